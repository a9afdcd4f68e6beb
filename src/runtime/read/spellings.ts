// The ways in which a language's months and weekdays are written, for both readers.

import { ENGLISH } from '../locales/english.js';
import { perLocale } from '../locales/find.js';
import type { Locale } from '../locales/locale.js';
import { partOf, sample } from '../locales/samples.js';
import { plainSpelling } from './characters.js';

export type Spelling = readonly [text: string, value: number];

export const numbered = (first: number, list: readonly string[]): Spelling[] =>
  list.map((text, index) => [text, first + index]);

export interface Spellings {
  long: Spelling[];
  short: Spelling[];
  /** What nothing here prints, but people and other systems do. */
  informal: Spelling[];
}

/** Short months that are not the start of the long name, by language. */
const CONTRACTIONS: Record<string, Record<string, number>> = {
  de: { Jän: 1, Jänner: 1, Feber: 2, Mrz: 3, Maerz: 3 },
  es: { mzo: 3, agto: 8, set: 9, setiembre: 9 },
  fr: { jun: 6, jul: 7 },
  nl: { mrt: 3 },
};

const INFORMAL_MONTHS: Spelling[] = [['Sept', 9]];
const INFORMAL_DAYS: Spelling[] = [
  ['Tues', 2],
  ['Weds', 3],
  ['Thurs', 4],
  ['Thur', 4],
];

const isEnglish = ({ months, days }: Locale) =>
  months[8] === ENGLISH.months[8] && days[2] === ENGLISH.days[2];

export const languageOf = ({ tag = 'en' }: Locale): string => tag.split('-')[0] as string;

/** Each system cuts names at a length of its own. Any start that fits one name alone is taken. */
function startsOf(names: Spelling[], shortest: number): Spelling[] {
  const plain = names.map(([text, value]): Spelling => [plainSpelling(text), value]);
  const starts = plain.flatMap(([text, value]) =>
    [0, 1, 2].map((more): Spelling => [text.slice(0, shortest + more), value]),
  );
  return starts.filter(
    ([start, value]) =>
      /^\p{L}+$/u.test(start) && !plain.some(([text, other]) => other !== value && text.startsWith(start)),
  );
}

export function monthSpellings(locale: Locale): Spellings {
  const long = [...numbered(1, locale.months), ...numbered(1, locale.monthsInDate)];
  const short = [...numbered(1, locale.monthAbbrs), ...numbered(1, locale.monthAbbrsInDate)];
  const informal = isEnglish(locale)
    ? [...numbered(1, ENGLISH.monthAbbrs), ...INFORMAL_MONTHS]
    : [...Object.entries(CONTRACTIONS[languageOf(locale)] ?? {}), ...startsOf(long, 3)];
  return { long, short, informal };
}

export function weekdaySpellings(locale: Locale): Spellings {
  const long = numbered(0, locale.days);
  return {
    long,
    short: numbered(0, locale.dayAbbrs),
    informal: isEnglish(locale) ? INFORMAL_DAYS : startsOf(long, 2),
  };
}

/** The hours of the day that a word such as `pm` or `晚上` covers, a bit for each. */
export type Hours = number;

export const hoursBetween = (first: number, last: number): Hours => (2 << last) - (1 << first);
export const AM = 0xfff;
export const PM = 0xfff000;

/** Not the `PM` that `Intl` gives most languages, but their own words: `오후`, `abends`. */
export const periodSpellings = /* @__PURE__ */ perLocale(({ tag }): Spelling[] => {
  if (!tag) return [];
  const hours = new Map<string, Hours>();
  for (const dayPeriod of [undefined, 'short', 'long'] as const) {
    const format = new Intl.DateTimeFormat(tag, {
      hour: 'numeric',
      minute: 'numeric',
      hourCycle: 'h12',
      dayPeriod,
      timeZone: 'UTC',
    });
    // The last is noon on the dot, which may have a word of its own.
    for (let index = 0; index <= 24; index++) {
      const hour = index < 24 ? index : 12;
      const word = partOf(format, index < 24 ? sample({ hour }) : Date.UTC(2001, 0, 1, 12), 'dayPeriod');
      if (word) hours.set(word, (hours.get(word) ?? 0) | (1 << hour));
    }
  }
  return [...hours];
});
