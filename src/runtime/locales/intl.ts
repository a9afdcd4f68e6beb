import { plainSpaces } from '../text.js';
import { claimsLanguage, plainDateFormat } from './host-intl.js';
import type { Locale } from './locale.js';
import { ordinalRule } from './ordinals.js';
import { type CreateFormat, isNumeral, partOf, sample, times } from './samples.js';
import { keywordIn } from './tags.js';

/** The month's name as it stands beside a day, which Intl's `month` part does not always hold. */
function nameInDate(parts: Intl.DateTimeFormatPart[], alone: string): string {
  const index = parts.findIndex(({ type }) => type === 'month');
  const name = parts[index]?.value ?? alone;
  if (isNumeral(name)) {
    // Japanese and Chinese keep the 月 of 12月 in the next part; Czech has "20. 12." and no name at all.
    const sign = /^[月월]/.exec(parts[index + 1]?.value ?? '');
    return sign ? name + sign[0] : alone;
  }
  // Catalan's "de desembre" and "d’abril", and Hebrew's months, carry a preposition, which is the template's to write.
  return name.endsWith(alone) && /[\s’'ב]$/.test(name.slice(0, -alone.length)) ? alone : name;
}

function learnMonths(
  createFormat: CreateFormat,
  month: 'long' | 'short',
  long?: [alone: string[], inDate: string[]],
): [alone: string[], inDate: string[]] {
  const aloneFormat = createFormat({ month });
  const inDateFormat = createFormat({ month, day: 'numeric' });
  // Asked for a month alone, Greek gives the genitive; the nominative stands beside a year.
  const withYear =
    /^el\b/.test(aloneFormat.resolvedOptions().locale) && createFormat({ month, year: 'numeric' });
  const forms = times(12, (index) => {
    const instant = sample({ month: index + 1 });
    const name = withYear ? partOf(withYear, instant, 'month') : aloneFormat.format(instant);
    // Bulgarian and Lithuanian have only a number for a short month.
    if (long && isNumeral(name)) return long.map((names) => names[index]);
    return [name, nameInDate(inDateFormat.formatToParts(instant), name)].map(plainSpaces);
  });
  return [0, 1].map((form) => forms.map((names) => names[form])) as [string[], string[]];
}

/** Reads a locale's words from `Intl`, once. Undefined if the host has none. */
export function learnLocale(tag: string): Locale | undefined {
  if (!claimsLanguage(tag)) return undefined;
  const numberingSystem = keywordIn(tag, 'nu') ?? 'latn';
  const createFormat: CreateFormat = (options) =>
    plainDateFormat(tag, { ...options, numberingSystem, calendar: 'gregory', timeZone: 'UTC' });
  const learnDays = (format: Intl.DateTimeFormat) =>
    times(7, (wday) => plainSpaces(format.format(sample({ wday }))));
  const [months, monthsInDate] = learnMonths(createFormat, 'long');
  // Chromium claims some languages for which it has only CLDR's placeholders: M01 to M12.
  if (months.every((name) => /^M\p{Nd}/u.test(name))) return undefined;
  const [monthAbbrs, monthAbbrsInDate] = learnMonths(createFormat, 'short', [months, monthsInDate]);
  const clock = createFormat({ hour: 'numeric', minute: 'numeric', hourCycle: 'h12' });
  const numbers = new Intl.NumberFormat(tag, { numberingSystem });
  return {
    tag,
    months,
    monthsInDate,
    monthAbbrs,
    monthAbbrsInDate,
    days: learnDays(createFormat({ weekday: 'long' })),
    dayAbbrs: learnDays(createFormat({ weekday: 'short' })),
    // Some locales name more periods than two; these hours give plain morning and afternoon.
    // The kind of space in `a. m.` changes with the version of ICU.
    meridians: [10, 15].map((hour) => partOf(clock, sample({ hour }), 'dayPeriod').replace(/\s/g, ' ')),
    ordinal: ordinalRule(tag),
    digits: numberingSystem === 'latn' ? undefined : times(10, (value) => numbers.format(value)),
  };
}
