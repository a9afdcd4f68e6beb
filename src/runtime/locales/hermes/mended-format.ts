// For a host whose `DateTimeFormat` can only be trusted to give whole texts. Parts are found by changing one field
// of the date at a time, and seeing which of the text changes.

import { digitValue, fromCharCode } from '../../text.js';
import { sample, times } from '../samples.js';

type Options = Intl.DateTimeFormatOptions;
type Part = { type: string; value: string };
export type Printer = (instant: number) => string;
/** A part that is found by its text, and the ways to guess that. The first guess that the whole holds is taken. */
export type Namer = [type: string, guesses: Printer[]];

const DAY_MS = 864e5;

/** A number, a word with its dots (`a. m.`), or any other character. */
const PIECE = /\p{Nd}+|[\p{L}\p{M}][\p{L}\p{M}.]*(?:\sm\.)?|./gsu;
const isNumber = (piece = '') => /^\p{Nd}/u.test(piece);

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
export function printerOf(tag: string, options: Options): Printer {
  const { format } = new Intl.DateTimeFormat(tag, options);
  const digits = times(10, new Intl.NumberFormat(tag, { numberingSystem: options.numberingSystem }).format);
  return (instant) => format(instant).replace(/\p{Nd}/gu, (digit) => digits[digitValue(digit)] as string);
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
  const types = pieces.map((piece) => (isNumber(piece) && numberTypes.shift()) || 'literal');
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
export function mendedFormat(tag: string, options: Options, namers: Namer[]): Intl.DateTimeFormat {
  const format = printerOf(tag, options);
  const formatToParts = (instant: number) => {
    // A control character stands for each name, which may be several pieces.
    const named = new Map<string, Part>();
    for (const [type, guesses] of namers) {
      const value = guesses
        .map((guess) => guess(instant))
        .find((each) => each && format(instant).includes(each));
      if (value) named.set(fromCharCode(named.size), { type, value });
    }
    const piecesAt = (other: number) =>
      [...named].reduce((text, [mark, { value }]) => text.replace(value, mark), format(other)).match(PIECE) ??
      [];
    const types = typesOf(instant, options, piecesAt);
    const parts: Part[] = [];
    for (const [index, value] of piecesAt(instant).entries()) {
      const [last, part] = [parts.at(-1), named.get(value) ?? { type: types[index] as string, value }];
      if (last?.type === part.type) last.value += part.value;
      else parts.push(part);
    }
    return parts;
  };
  return Object.defineProperties(new Intl.DateTimeFormat(tag, options), {
    format: { value: format },
    formatToParts: { value: formatToParts },
  });
}
