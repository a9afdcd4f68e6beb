import type { Stamp, Zone } from '../calendar/stamp.js';
import type { DateValue, FormatOptions, Formatter } from '../caller-types.js';
import { ENGLISH } from '../locales/english.js';
import { perLocale } from '../locales/find.js';
import type { Locale } from '../locales/locale.js';
import { localeOption, type Settings, settle, zoneOption } from '../values/options.js';
import { quickStamp } from '../values/quick-text.js';
import { toStamp } from '../values/to-stamp.js';

/** A compiled template: given a locale it builds its tables, and returns the function that prints. */
export type Program<Output = string> = (locale: Locale) => (t: Stamp, zone?: Zone, now?: DateValue) => Output;

export function createFormatter(template: string, program: Program, settings: Settings): Formatter {
  const { zone, now } = settings;
  const print = program(settings.locale);
  return Object.assign((value: DateValue) => print(quickStamp(value, zone), zone, now), {
    template,
    with: (options?: FormatOptions) => createFormatter(template, program, settle(options, settings)),
  });
}

export function run<Output>(
  program: Program<Output>,
  value: DateValue,
  options: FormatOptions | undefined,
  defaults: Settings,
): Output {
  const zone = zoneOption(options) ?? defaults.zone;
  const t = quickStamp(value, zone);
  return program(localeOption(options) ?? defaults.locale)(t, zone, options?.now ?? defaults.now);
}

// The three ways in which a precompiled module wraps a program.

export const formatter = (template: string, program: Program, options?: FormatOptions): Formatter =>
  createFormatter(template, perLocale(program), settle(options));

export function withOptions(
  program: Program,
  defaults?: FormatOptions,
): (value: DateValue, options?: FormatOptions) => string {
  const remembered = perLocale(program);
  const settings = settle(defaults);
  return (value, options) => {
    const { zone, locale, now } = settle(options, settings);
    return remembered(locale)(toStamp(value, zone), zone, now);
  };
}

/** Takes no options, and so carries no code for named zones or locales. */
export function bare(program: Program): (value: DateValue) => string {
  const print = program(ENGLISH);
  return (value) => print(toStamp(value));
}
