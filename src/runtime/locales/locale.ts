import type { Stamp } from '../calendar/stamp.js';
import { languageIn } from './tags.js';

export type LocalizedFormat = 'date' | 'time' | 'dateTime';
export type MonthForm = 'months' | 'monthsInDate' | 'monthAbbrs' | 'monthAbbrsInDate';
export type DayForm = 'days' | 'dayAbbrs';
export type NameList = MonthForm | DayForm | 'meridians';

/** Text, a number of some width, or a field with a text for each of its values. */
export type PatternPart =
  | string
  | { field: 'year' | 'era_year' | 'syear' | 'day' | 'minute' | 'second' | 'fraction'; width: number }
  | { field: 'month' | 'wday' | 'hour' | 'period' | 'era'; names: readonly string[] };

export type PatternField = Exclude<PatternPart, string>['field'];

/** One of a locale's formats: how to print it, and what it is made of, if it can be read back. */
export interface Pattern {
  print(t: Stamp): string;
  parts: readonly PatternPart[] | { template: string; locale: Locale } | undefined;
}

/** A locale as formatters use it: plain tables. Months start at January, days at Sunday. */
export interface Locale extends Record<NameList, readonly string[]> {
  /** One that the host has names for. */
  tag?: string | undefined;
  /** What followed that tag in the caller's list. */
  laterTags?: readonly string[];
  /** The tag that was asked for, where English stands in for it. Its region still has its rule for weeks. */
  unspoken?: string;
  ordinal(value: number, isDayOfMonth: boolean): string;
  /** What stands before a day's ordinal, in another library's patterns. */
  dayPrefix?(day: number): string;
  /** Set where a library's shortest weekdays are not the narrow ones, but the short ones cut to two letters. */
  cutsDays?: boolean;
  /** The library's object that named it, for date-fns's rule for weeks and Day.js's ordinal. */
  source?: { options?: Record<string, unknown>; ordinal?: unknown };
  /** Ten digits; undefined for Latin ones. */
  digits?: readonly string[] | undefined;
  /** A locale object's own rule for weeks, not yet checked. */
  weekStart?: unknown;
  minimalDays?: unknown;
  /** A locale object's own `%c`, `%x` and `%X`. */
  formats?: Partial<Record<LocalizedFormat, Pattern>>;
}

export const languageOf = ({ tag = 'en' }: Locale): string => languageIn(tag);

/** For a service of `Intl` that may lack the locale's language. It ends in English, or the host's own would follow. */
export const tagsOf = ({ tag, laterTags = [] }: Locale): string[] =>
  tag ? [tag, ...laterTags, 'en-US'] : ['en-US'];

/** Whether it is the English that the other libraries print when they are given no locale. */
export const isDefaultEnglish = ({ tag = 'en' }: Locale): boolean => tag === 'en' || tag === 'en-US';

/** What stands in for the words of `Intl`'s other services, where the host has none: the next in the caller's list. */
export function nextLocale(locale: Locale): Locale | undefined {
  const [tag, ...laterTags] = locale.laterTags ?? [];
  return tag && !isDefaultEnglish(locale) ? { ...locale, tag, laterTags } : undefined;
}

export const monthName = (locale: Locale, form: MonthForm, month: number): string =>
  locale[form][month - 1] as string;
export const dayName = (locale: Locale, form: DayForm, wday: number): string => locale[form][wday] as string;
export const meridian = (locale: Locale, hour: number): string =>
  locale.meridians[hour < 12 ? 0 : 1] as string;
export const ordinal = (locale: Locale, value: number, isDayOfMonth: boolean): string =>
  locale.ordinal(Math.abs(value), isDayOfMonth);

export const upper = ({ tag }: Locale, text: string): string =>
  tag ? text.toLocaleUpperCase(tag) : text.toUpperCase();
export const lower = ({ tag }: Locale, text: string): string =>
  tag ? text.toLocaleLowerCase(tag) : text.toLowerCase();

export const capital = (locale: Locale, text: string): string =>
  // Georgian has upper-case letters, but starts no word with one.
  text.replace(/^(?!\p{sc=Georgian})\p{L}/u, (letter) => upper(locale, letter));

const transliterate = (digits: readonly string[], text: string) =>
  text.replace(/\d/g, (latin) => digits[Number(latin)] as string);

/** A number, or text made of numbers, in the locale's digits. */
export const numerals = (locale: Locale, value: number | string): string =>
  locale.digits ? transliterate(locale.digits, `${value}`) : `${value}`;
