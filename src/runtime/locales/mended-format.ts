// For a host whose `DateTimeFormat` can only be trusted to give whole texts. Parts are found by changing one field
// of the date at a time, or leaving it out, and seeing which of the text changes.

import { digitValue } from '../text.js';
import { sample, times } from './samples.js';

type Options = Intl.DateTimeFormatOptions;
type Printer = (instant: number) => string;

const DAY_MS = 864e5;

/** A number, a word with its dots (`a. m.`), or any other character. */
const PIECE = /\p{Nd}+|[\p{L}\p{M}][\p{L}\p{M}.]*(?:\sm\.)?|./gsu;
const isNumber = (piece = '') => /^\p{Nd}/u.test(piece);

/** These stand for the names of a zone and of an era, each of which may be several pieces. */
const ZONE = '\u0001';
const ERA = '\u0002';

/** A number belongs to the first of these steps that changes it. */
const STEPS = {
  fractionalSecond: 111,
  second: 1e3,
  minute: 6e4,
  hour: 36e5,
  day: DAY_MS,
  month: 31 * DAY_MS,
  year: 366 * DAY_MS,
};

/** The host's `format`, in the digits that the options ask for. */
function printerOf(tag: string, options: Options): Printer {
  const { format } = new Intl.DateTimeFormat(tag, options);
  const digits = times(10, new Intl.NumberFormat(tag, { numberingSystem: options.numberingSystem }).format);
  return (instant) => format(instant).replace(/\p{Nd}/gu, (digit) => digits[digitValue(digit)] as string);
}

/** What a text of some fields gains by a name. */
function gainOf(tag: string, fields: Options, name: Options): Printer {
  const [plain, named] = [printerOf(tag, fields), printerOf(tag, { ...fields, ...name })];
  return (instant) =>
    named(instant)
      .replace(plain(instant), '')
      .replace(/^[\s,]+|[\s,]+$/g, '')
      .replace(/^[([](.*)[)\]]$/, '$1');
}

/** Each mark, with the ways to guess its name. The first guess that the text holds is taken. */
function namersOf(tag: string, options: Options): [mark: string, guesses: Printer[]][] {
  const { timeZone, calendar, numberingSystem, timeZoneName, timeStyle, era } = options;
  const clock: Options = { timeZone, numberingSystem, minute: '2-digit', second: '2-digit' };
  const year: Options = { timeZone, numberingSystem, calendar, year: 'numeric' };
  const styles = timeZoneName ? [timeZoneName] : timeStyle ? (['long', 'short'] as const) : [];
  const beforeYear: Printer = (instant) =>
    printerOf(tag, { ...year, era })(instant).replace(/\s*\p{Nd}.*/u, '');
  return [
    [ZONE, styles.map((style) => gainOf(tag, clock, { timeZoneName: style }))],
    [
      ERA,
      era
        ? [
            gainOf(tag, { ...year, month: 'long', day: 'numeric' }, { era }),
            gainOf(tag, year, { era }),
            beforeYear,
          ]
        : [],
    ],
  ];
}

/** For each field that may be a word: instants that differ from this one in that word alone. */
function variantsOf(instant: number, { dateStyle, timeStyle, month, weekday, hour }: Options) {
  const date = new Date(instant);
  const secondWeekOf = (index: number) => new Date(instant).setUTCMonth(index, 8);
  const onSameWeekday = (other: number) =>
    other + ((date.getUTCDay() - new Date(other).getUTCDay() + 7) % 7) * DAY_MS;
  return {
    month: times(month || dateStyle ? 12 : 0, (index) => onSameWeekday(secondWeekOf(index))),
    weekday: times(weekday || dateStyle ? 7 : 0, (day) => secondWeekOf(date.getUTCMonth()) + day * DAY_MS),
    dayPeriod: times(hour || timeStyle ? 24 : 0, (index) => new Date(instant).setUTCHours(index)),
  };
}

/** How many pieces two texts start with in common, where one number is as good as another. */
const sharedStart = (pieces: string[], others: string[]) =>
  [...pieces, ''].findIndex(
    (piece, index) => piece !== others[index] && !(isNumber(piece) && isNumber(others[index])),
  );

function typesOf(instant: number, options: Options, piecesAt: (instant: number) => string[]): string[] {
  const pieces = piecesAt(instant);
  const numbersAt = (step: number) => piecesAt(sample({}) + step).filter(isNumber);
  const numberTypes = numbersAt(0).map(
    (number, index) => Object.entries(STEPS).find(([, step]) => numbersAt(step)[index] !== number)?.[0],
  );
  const types = pieces.map(
    (piece) =>
      (isNumber(piece) ? numberTypes.shift() : { [ZONE]: 'timeZoneName', [ERA]: 'era' }[piece]) ?? 'literal',
  );
  const backwards = [...pieces].reverse();
  for (const [type, instants] of Object.entries(variantsOf(instant, options))) {
    const variants = instants.map(piecesAt);
    const start = Math.min(...variants.map((others) => sharedStart(pieces, others)));
    const tail = Math.min(...variants.map((others) => sharedStart(backwards, others.reverse())));
    types.fill(type, start, pieces.length - tail);
  }
  return types;
}

/** Its parts are those of UTC's clock. In another zone, only the zone's name is sure. */
export function mendedFormat(tag: string, options: Options): Intl.DateTimeFormat {
  const format = printerOf(tag, options);
  const namers = namersOf(tag, options);
  const formatToParts = (instant: number) => {
    const names = new Map<string, string>();
    for (const [mark, guesses] of namers) {
      const name = guesses
        .map((guess) => guess(instant))
        .find((each) => each && format(instant).includes(each));
      if (name) names.set(mark, name);
    }
    const piecesAt = (other: number) =>
      [...names].reduce((text, [mark, name]) => text.replace(name, mark), format(other)).match(PIECE) ?? [];
    const types = typesOf(instant, options, piecesAt);
    const parts: { type: string | undefined; value: string }[] = [];
    for (const [index, piece] of piecesAt(instant).entries()) {
      const [last, type, value] = [parts.at(-1), types[index], names.get(piece) ?? piece];
      if (last && last.type === type) last.value += value;
      else parts.push({ type, value });
    }
    return parts;
  };
  return Object.defineProperties(new Intl.DateTimeFormat(tag, options), {
    format: { value: format },
    formatToParts: { value: formatToParts },
  });
}
