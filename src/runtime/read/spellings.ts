// The ways in which a language's months and weekdays are written, for both readers.

import { ENGLISH } from '../locales/english.js';
import { perLocale } from '../locales/find.js';
import { dateFormat } from '../locales/host-intl.js';
import { type Locale, languageOf } from '../locales/locale.js';
import { partOf, sample, times } from '../locales/samples.js';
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

/** How many hours a part of the day may be stretched, and by how many its other reading must be further off. */
const [REACH, MARGIN] = [3, 2];

/**
 * The hours that a word does not contradict, given those at which `Intl` prints it. People's evenings start
 * earlier and end later, so an hour counts if it is near those, and the hour twelve away from it is clearly not.
 */
export function hoursAllowedBy(printed: Hours): Hours {
  const hours = times(24, (hour) => hour).filter((hour) => printed & (1 << hour));
  // Noon and midnight are no spans.
  if (hours.length < 2) return printed;
  const isMorning = !(printed & PM) && (printed & hoursBetween(7, 11)) > 0;
  const distanceOf = (hour: number) =>
    Math.min(...hours.map((own) => 12 - Math.abs(Math.abs(own - hour) - 12)));
  const isNear = (hour: number) =>
    distanceOf(hour) <= REACH && distanceOf(hour) + MARGIN <= distanceOf((hour + 12) % 24);
  const near = times(24, (hour) => Number(isNear(hour)) << hour).reduce((all, bit) => all | bit);
  // A morning runs up to noon and no further. Only a word for midday starts before it.
  if (isMorning) return (printed | near | hoursBetween(1, 11)) & AM;
  const isMidday = printed & (1 << 12) && printed < 1 << 16;
  return printed | (isMidday || printed & AM ? near : near & ~hoursBetween(6, 11));
}

/** Everyday words that `Intl` lacks, or gives fewer hours than people do, by language. */
const PERIODS: Record<string, Record<string, Hours> | undefined> = /* @__PURE__ */ (() => ({
  de: { 'vorm.': AM, 'nachm.': PM, mittags: hoursBetween(11, 14) },
  es: { 'del mediodía': hoursBetween(12, 15) },
  he: { 'לפנה״צ': AM, 'אחה״צ': PM },
  hi: { पूर्वाह्न: AM, अपराह्न: PM },
  ko: { 오전: AM, 오후: PM, 아침: hoursBetween(3, 11), 새벽: hoursBetween(0, 7), 낮: hoursBetween(9, 18) },
  ru: { ДП: AM, ПП: PM, дня: hoursBetween(10, 20) },
  ta: { முற்பகல்: AM, பிற்பகல்: PM },
  th: { ก่อนเที่ยง: AM, หลังเที่ยง: PM },
  uk: { дня: hoursBetween(10, 20) },
  uz: { кечаси: hoursBetween(18, 23) | hoursBetween(0, 5) },
  zh: { 中午: hoursBetween(10, 14) },
}))();

/** Not the `PM` that `Intl` gives most languages, but their own words: `오후`, `abends`. */
export const periodSpellings = /* @__PURE__ */ perLocale((locale): Spelling[] => {
  const { tag } = locale;
  if (!tag) return [];
  const hours = new Map<string, Hours>();
  for (const dayPeriod of [undefined, 'short', 'long'] as const) {
    const format = dateFormat(tag, {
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
  const allowed = [...hours].map(([word, printed]): Spelling => [word, hoursAllowedBy(printed)]);
  return [...new Map([...allowed, ...Object.entries(PERIODS[languageOf(locale)] ?? {})])];
});
