// A locale's own formats, learnt from `Intl` once and then printed from tables.

import { Cache } from '../../cache.js';
import { IN_UTC, type Stamp, stampAt } from '../calendar/stamp.js';
import { epochMilliseconds } from '../calendar/stamp-fields.js';
import { ENGLISH } from './english.js';
import { findLocale, perLocale } from './find.js';
import { createIntl, type IntlOptions, intlPrinter, offsetNamer, plainSpaces } from './intl-text.js';
import {
  isDefaultEnglish,
  type Locale,
  type LocalizedFormat,
  type Pattern,
  type PatternPart,
} from './locale.js';
import { patternPrinter } from './pattern-printer.js';
import { hasWeekYear, isNumeral, partOf, sample, times } from './samples.js';

const OPTIONS: Record<LocalizedFormat, IntlOptions> = {
  date: { year: 'numeric', month: 'numeric', day: 'numeric' },
  time: { hour: 'numeric', minute: 'numeric', second: 'numeric' },
  dateTime: {
    weekday: 'short',
    year: 'numeric',
    month: 'short',
    day: 'numeric',
    hour: 'numeric',
    minute: 'numeric',
    second: 'numeric',
  },
};

/** Undefined for a part that no table can print. `isSigned` gives years before 1 a minus, and no era. */
function learnPart(
  format: Intl.DateTimeFormat,
  { type, value }: Intl.DateTimeFormatPart,
  isSigned: boolean,
): PatternPart | undefined {
  const names = (instants: number[]) => instants.map((instant) => plainSpaces(partOf(format, instant, type)));
  const width = [...value].length;
  const hours = times(24, (hour) => sample({ hour }));
  switch (type as string) {
    case 'literal':
      return plainSpaces(value);
    case 'year':
      return width === 2 ? { field: 'syear', width } : { field: isSigned ? 'year' : 'era_year', width: 1 };
    case 'day':
    case 'minute':
    case 'second':
      return isNumeral(value) ? { field: type as 'day', width } : undefined;
    case 'fractionalSecond':
      return { field: 'fraction', width };
    case 'month':
      return { field: 'month', names: names(times(12, (index) => sample({ month: index + 1 }))) };
    case 'weekday':
      return { field: 'wday', names: names(times(7, (wday) => sample({ wday }))) };
    case 'hour':
      return { field: 'hour', names: names(hours) };
    case 'dayPeriod':
      return { field: 'period', names: names([...hours, Date.UTC(2001, 0, 1, 12)]) };
    case 'era':
      return { field: 'era', names: names([-1e14, 0]) };
    default:
      return undefined;
  }
}

/** An era or a zone's name that is asked for alone. Intl adds a date to it, which nobody can want. */
export function lonePartOf(options: IntlOptions): string | undefined {
  const asked = Object.keys(options).filter((key) => !/^(calendar|numberingSystem|timeZone)$/.test(key));
  return asked.length === 1 && /^(era|timeZoneName)$/.test(asked[0] as string) ? asked[0] : undefined;
}

/** 2018-12-31T21:43:56Z, which has no field in common with the sample that patterns are learnt from. */
const EVENING = /* @__PURE__ */ stampAt(1_546_292_636, 0, 0, IN_UTC);

function learnPattern(
  locale: Locale,
  options: IntlOptions,
  isSigned: boolean,
  namer?: typeof offsetNamer,
): Pattern {
  const { tag = 'en-US' } = locale;
  const only = lonePartOf(options);
  const whole: IntlOptions = only ? { ...options, [only === 'era' ? 'year' : 'second']: 'numeric' } : options;
  const format = createIntl(tag, whole);
  const isPlain =
    /^(gregory|iso8601)$/.test(format.resolvedOptions().calendar) &&
    !options.timeZone &&
    !options.numberingSystem &&
    !hasWeekYear(format);
  const parts = isPlain
    ? format
        .formatToParts(sample({}))
        .filter(({ type }) => !only || type === only)
        .map((part) => learnPart(format, part, isSigned))
    : [undefined];
  if (parts.every((part) => part !== undefined)) {
    const print = patternPrinter(parts, locale);
    // Hermes on Android takes a part of the day, such as Chinese's 晚上, for a literal.
    if (only || print(EVENING) === plainSpaces(format.format(epochMilliseconds(EVENING))))
      return { parts, print };
  }
  return { parts: undefined, print: intlPrinter(tag, whole, only, namer) };
}

const patterns = /* @__PURE__ */ new Cache<string, Pattern>(256);

function knownPattern(
  { tag }: Locale,
  options: IntlOptions,
  isSigned: boolean,
  namer?: typeof offsetNamer,
): Pattern {
  const key = `${tag}${isSigned}${JSON.stringify(options)}`;
  return (
    patterns.get(key) ??
    patterns.add(key, learnPattern(tag ? findLocale(tag) : ENGLISH, options, isSigned, namer))
  );
}

/** What `Intl` prints with these options in a locale. Names of a locale object's own play no part. */
export function patternOf(locale: Locale, options: IntlOptions, isSigned = false): Pattern {
  return knownPattern(locale, options, isSigned, offsetNamer);
}

/** The same for options that name no zone, without the code that words an offset. */
export const zonelessPatternOf = (locale: Locale, options: IntlOptions): Pattern =>
  knownPattern(locale, options, false);

const localizedPatterns = /* @__PURE__ */ perLocale((locale) => ({ ...locale.formats }));

/** A locale's `%c`, `%x` or `%X`. Undefined where it leaves the format to Ruby's. */
export function localizedPattern(locale: Locale, format: LocalizedFormat): Pattern | undefined {
  const known = localizedPatterns(locale);
  if (locale.tag) known[format] ??= knownPattern(locale, { ...OPTIONS[format], calendar: 'gregory' }, true);
  return known[format];
}

export const localized = (locale: Locale, format: LocalizedFormat, t: Stamp): string | undefined =>
  localizedPattern(locale, format)?.print(t);

/** Undefined where a library's own English pattern stands. */
export const patternIfTagged = (locale: Locale, options: IntlOptions): Pattern | undefined =>
  isDefaultEnglish(locale) ? undefined : patternOf(locale, options);

export const printPattern = (pattern: Pattern | undefined, t: Stamp): string | undefined => pattern?.print(t);
