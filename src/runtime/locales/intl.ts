import type { Locale } from './locale.js';
import { ordinalRule } from './ordinals.js';
import { type CreateFormat, isNumeral, partOf, sample, times } from './samples.js';

/** POSIX's modifiers that name a script. */
const SCRIPTS: Record<string, string> = { latin: '-Latn', cyrillic: '-Cyrl' };

/** The tag that `Intl` takes for a language tag or a POSIX name, if it has that locale and its digits. */
export function supportedTag(name: string): string | undefined {
  const [, language, rest = '', modifier = ''] = /^([a-z]*)([^.@]*)[^@]*@?(.*)/is.exec(name) as string[];
  const tag = language + (SCRIPTS[modifier] ?? '') + rest.replaceAll('_', '-');
  try {
    const { numberingSystem } = new Intl.Locale(tag);
    const hasDigits =
      !numberingSystem || new Intl.NumberFormat(tag).resolvedOptions().numberingSystem === numberingSystem;
    return hasDigits ? Intl.DateTimeFormat.supportedLocalesOf(tag)[0] : undefined;
  } catch {
    // A malformed tag is as unsupported as an unknown one.
    return undefined;
  }
}

/** The month's name as it stands beside a day, which Intl's `month` part does not always hold. */
function nameInDate(parts: Intl.DateTimeFormatPart[], alone: string): string {
  const index = parts.findIndex(({ type }) => type === 'month');
  const name = parts[index]?.value ?? alone;
  if (isNumeral(name)) {
    // Japanese and Chinese keep the 月 of 12月 in the next part; Czech has "20. 12." and no name at all.
    const sign = /^[月월]/.exec(parts[index + 1]?.value ?? '');
    return sign ? name + sign[0] : alone;
  }
  // Catalan's "de desembre" and "d’abril" carry a preposition, which is the template's to write.
  return name.endsWith(alone) && /[\s’']$/.test(name.slice(0, -alone.length)) ? alone : name;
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
    return [name, nameInDate(inDateFormat.formatToParts(instant), name)];
  });
  return [0, 1].map((form) => forms.map((names) => names[form])) as [string[], string[]];
}

/** Reads a locale's words from `Intl`, once. */
export function learnLocale(tag: string): Locale {
  const { numberingSystem = 'latn' } = new Intl.Locale(tag);
  const createFormat: CreateFormat = (options) =>
    new Intl.DateTimeFormat(tag, { ...options, numberingSystem, calendar: 'gregory', timeZone: 'UTC' });
  const learnDays = (format: Intl.DateTimeFormat) => times(7, (wday) => format.format(sample({ wday })));
  const [months, monthsInDate] = learnMonths(createFormat, 'long');
  const [monthAbbrs, monthAbbrsInDate] = learnMonths(createFormat, 'short', [months, monthsInDate]);
  const clock = createFormat({ hour: 'numeric', hourCycle: 'h12' });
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
    meridians: [10, 15].map((hour) => partOf(clock, sample({ hour }), 'dayPeriod')),
    ordinal: ordinalRule(tag),
    digits: numberingSystem === 'latn' ? undefined : times(10, (value) => numbers.format(value)),
  };
}
