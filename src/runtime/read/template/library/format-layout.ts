// What a local format holds, and the words that may stand between its fields.

import { perLocale } from '../../../locales/find.js';
import { usualCalendar } from '../../../locales/host-intl.js';
import type { IntlOptions } from '../../../locales/intl-text.js';
import { dayPrefixesOf, type Library } from '../../../locales/library-locale.js';
import { type Locale, ordinal, type PatternPart } from '../../../locales/locale.js';
import { patternOf } from '../../../locales/patterns.js';
import { times } from '../../../locales/samples.js';
import { type Finder, nameFinder } from '../name-finder.js';
import { wholeWords } from './loose-names.js';
import { libraryFillers, libraryLayout } from './wordings.js';

export interface DigitLayout {
  /** Such as `dmy`. */
  order: string;
  /** What follows the first number. */
  mark: string;
}

export interface Layout {
  hasDate: boolean;
  hasWeekday: boolean;
  hasClock: boolean;
  hasSeconds: boolean;
  /** Whether the month can only be a number. */
  isNumeric: boolean;
  /** The locale's date in digits. */
  digits: DigitLayout;
  /** The library's, where that is another. */
  rival: DigitLayout | undefined;
  /** That which the library prints in. */
  calendar: string;
}

function partsOf(locale: Locale, options: IntlOptions): readonly PatternPart[] {
  const { parts = [] } = patternOf(locale, options);
  return 'template' in parts ? [] : parts;
}

const INITIALS: Record<string, string | undefined> = { era_year: 'y', month: 'm', day: 'd' };

function digitLayoutOf(locale: Locale, month: IntlOptions['month'] & IntlOptions['day']): DigitLayout {
  const parts = partsOf(locale, { year: 'numeric', month, day: month });
  return {
    order: parts.map((part) => (typeof part === 'string' ? '' : (INITIALS[part.field] ?? ''))).join(''),
    mark: parts.slice(1).find((part) => typeof part === 'string') ?? '',
  };
}

/** Luxon leaves the calendar to `Intl`, which gives Thai and Persian their own. */
const calendarOf = ({ tag }: Locale, library: Library) =>
  library === 'luxon' && tag ? usualCalendar(tag) : 'gregory';

export function layoutOf(locale: Locale, options: IntlOptions, library: Library): Layout {
  const { dateStyle, timeStyle, month, weekday, hour, second } = options;
  const isNumeric = month === 'numeric' || month === '2-digit';
  const digits = digitLayoutOf(locale, isNumeric ? month : '2-digit');
  const own = isNumeric ? libraryLayout(locale, library) : undefined;
  return {
    hasDate: !!(dateStyle ?? month),
    hasWeekday: dateStyle === 'full' || !!weekday,
    hasClock: !!(timeStyle ?? hour),
    hasSeconds: (timeStyle ?? 'short') !== 'short' || !!second,
    isNumeric,
    digits,
    calendar: calendarOf(locale, library),
    rival: own ? { order: own.replace(/\W/g, ''), mark: own.charAt(1) } : undefined,
  };
}

/** Whether the library's text fits the layout that eztime prints, and means another date. */
export function mayBeMisread(locale: Locale, options: IntlOptions, library: Library): boolean {
  if (/buddhist|persian/.test(calendarOf(locale, library))) return true;
  if (!libraryLayout(locale, library)) return false;
  const { digits, rival = digits } = layoutOf(locale, options, library);
  return rival.order !== digits.order;
}

/** Between them, these have all the words of a locale's formats. */
const WORDY_FORMATS: IntlOptions[] = [
  { dateStyle: 'full', timeStyle: 'short' },
  { dateStyle: 'long', timeStyle: 'medium' },
  { dateStyle: 'medium', timeStyle: 'short' },
  { weekday: 'short', year: 'numeric', month: 'short', day: 'numeric', hour: 'numeric', minute: 'numeric' },
];

/** What is no field: `de`, `kl`, `年`, the name of our era, and what goes with an ordinal. */
export const fillerFinder = /* @__PURE__ */ perLocale((locale): Finder => {
  const texts = WORDY_FORMATS.flatMap((options) => partsOf(locale, options)).flatMap((part) =>
    typeof part === 'string' ? part : 'names' in part && part.field === 'era' ? part.names.slice(1) : [],
  );
  const words = [
    ...texts.flatMap((text) => text.match(/[\p{L}\p{M}]+(?:\.[\p{L}\p{M}]+)*/gu) ?? []),
    ...times(31, (index) => ordinal(locale, index + 1, true).replace(/^[- ]/, '')).filter((suffix) =>
      /\p{L}/u.test(suffix),
    ),
    ...locale.months.flatMap((name) => /^\d+(.+)/.exec(name)?.[1] ?? []),
    ...dayPrefixesOf(locale),
    ...libraryFillers(locale),
  ];
  return nameFinder(
    wholeWords(
      locale,
      words.map((word) => [word, 0]),
    ),
  );
});
