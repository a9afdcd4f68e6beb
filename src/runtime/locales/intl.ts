import { DateError } from '../../errors.js';
import { describe } from '../../quoting.js';
import type { Locale, LocalizedFormat, Pattern } from './locale.js';
import { ordinalRule } from './ordinals.js';
import { learnPattern } from './patterns.js';
import { type CreateFormat, isNumeral, partOf, sample, times } from './samples.js';

function supportedTag(tag: string): { tag: string; numberingSystem: string } {
  try {
    const [supported] = Intl.DateTimeFormat.supportedLocalesOf(tag);
    const numberingSystem = new Intl.Locale(tag).numberingSystem ?? 'latn';
    const hasDigits = new Intl.NumberFormat(tag, { numberingSystem }).resolvedOptions().numberingSystem;
    if (supported && hasDigits === numberingSystem) return { tag: supported, numberingSystem };
  } catch {
    // A malformed tag is as unsupported as an unknown one.
  }
  throw new DateError(
    'INVALID_LOCALE',
    `Unsupported locale ${describe(tag)}: expected a tag such as "de" or "pt-BR"`,
  );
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
): [alone: string[], inDate: string[]] {
  const aloneFormat = createFormat({ month });
  const inDateFormat = createFormat({ month, day: 'numeric' });
  const alone = times(12, (index) => aloneFormat.format(sample({ month: index + 1 })));
  return [
    alone,
    alone.map((name, index) => nameInDate(inDateFormat.formatToParts(sample({ month: index + 1 })), name)),
  ];
}

/** Reads a locale's words from `Intl`, once. */
export function learnLocale(requested: string): Locale {
  const { tag, numberingSystem } = supportedTag(requested);
  const createFormat: CreateFormat = (options) =>
    new Intl.DateTimeFormat(tag, { ...options, numberingSystem, calendar: 'gregory', timeZone: 'UTC' });
  const learnDays = (format: Intl.DateTimeFormat) => times(7, (wday) => format.format(sample({ wday })));
  const [months, monthsInDate] = learnMonths(createFormat, 'long');
  const [monthAbbrs, monthAbbrsInDate] = learnMonths(createFormat, 'short');
  const clock = createFormat({ hour: 'numeric', hourCycle: 'h12' });
  const numbers = new Intl.NumberFormat(tag, { numberingSystem });
  const patterns: Partial<Record<LocalizedFormat, Pattern>> = {};

  const locale: Locale = {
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
    pattern(format) {
      patterns[format] ??= learnPattern(locale, format, createFormat);
      return patterns[format];
    },
  };
  return locale;
}
