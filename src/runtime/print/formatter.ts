import type { Stamp, Zone } from '../calendar/stamp.js';
import type { DateValue, FormatOptions, Formatter, Maker } from '../caller-types.js';
import { ENGLISH } from '../locales/english.js';
import { perLocale } from '../locales/find.js';
import type { Locale } from '../locales/locale.js';
import { resolverOption } from '../values/disambiguation.js';
import { fallbackFor, inPlaceOf } from '../values/fallback.js';
import type { monthDayStamp } from '../values/month-day.js';
import { localeOption, type Settings, settle, zoneOption } from '../values/options.js';
import { quickStamp } from '../values/quick-text.js';
import { nothing, stampIfAny, toStamp } from '../values/to-stamp.js';

/** A compiled template: given a locale it builds its tables, and returns the function that prints. */
export type Program<Output = string> = (locale: Locale) => {
  (t: Stamp, zone?: Zone, now?: DateValue): Output;
  /** Set by `yearless`. */
  orElse?: typeof monthDayStamp;
};

export function createFormatter(template: string, program: Program, settings: Settings): Formatter {
  const { zone, now } = settings;
  const print = program(settings.locale);
  const resolve = resolverOption(settings);
  const printValue = (value: DateValue) => {
    try {
      const t = quickStamp(value, zone, resolve) ?? print.orElse?.(value, nothing);
      return t ? print(t, zone, now) : inPlaceOf(value, undefined, settings);
    } catch (error) {
      return fallbackFor(error, undefined, settings);
    }
  };
  return Object.assign(printValue, {
    template,
    with: (options?: FormatOptions) => createFormatter(template, program, settle(options, settings)),
  }) as Formatter;
}

export function run<Output>(
  program: Program<Output>,
  value: unknown,
  options: FormatOptions | undefined,
  defaults: Settings,
): Output {
  const zone = zoneOption(options) ?? defaults.zone;
  try {
    const print = program(localeOption(options) ?? defaults.locale);
    const t = quickStamp(value, zone, resolverOption(options, defaults)) ?? print.orElse?.(value, nothing);
    return t ? print(t, zone, options?.now ?? defaults.now) : inPlaceOf(value, options, defaults);
  } catch (error) {
    return fallbackFor(error, options, defaults);
  }
}

// The three ways in which a precompiled module wraps a program.

export const formatter = (template: string, program: Program, options?: FormatOptions): Formatter =>
  createFormatter(template, perLocale(program), settle(options));

export function withOptions(
  program: Program,
  defaults?: FormatOptions,
): Maker<DateValue, FormatOptions, string> {
  const remembered = perLocale(program);
  const settings = settle(defaults);
  return (value: unknown, options?: FormatOptions) => {
    const { zone, locale, now } = settle(options, settings);
    try {
      const print = remembered(locale);
      const t = stampIfAny(value, zone, resolverOption(options, settings)) ?? print.orElse?.(value, nothing);
      return t ? print(t, zone, now) : inPlaceOf(value, options, settings);
    } catch (error) {
      return fallbackFor(error, options, settings);
    }
  };
}

/** Takes no options, and so carries no code for named zones or locales. */
export function bare(program: Program): (value: DateValue) => string {
  const print = program(ENGLISH);
  return (value) => print(toStamp<Stamp>(value, undefined, undefined, print.orElse));
}
