// What a duration's program is wrapped in, live and precompiled alike.

import type { DurationFormatter, DurationValue, FormatOptions, Maker } from '../caller-types.js';
import { perLocale } from '../locales/find.js';
import type { Locale } from '../locales/locale.js';
import { type Duration, toDuration } from '../values/duration.js';
import { fallbackForArgument } from '../values/fallback.js';
import { type Settings, settle } from '../values/options.js';

export type DurationProgram = (locale: Locale) => (duration: Duration) => string;

export type DurationFunction = Maker<DurationValue, FormatOptions, string>;

function printed(print: ReturnType<DurationProgram>, duration: unknown, settings: Settings): string {
  try {
    return print(toDuration(duration));
  } catch (error) {
    return fallbackForArgument(error, undefined, settings);
  }
}

export function createDurationFormatter(
  template: string,
  program: DurationProgram,
  settings: Settings,
): DurationFormatter {
  const print = program(settings.locale);
  return Object.assign((duration: DurationValue) => printed(print, duration, settings), {
    template,
    with: (options?: FormatOptions) => createDurationFormatter(template, program, settle(options, settings)),
  }) as DurationFormatter;
}

export function runDuration(
  program: DurationProgram,
  duration: unknown,
  options: FormatOptions | undefined,
  defaults: Settings,
): string {
  const settings = settle(options, defaults);
  return printed(program(settings.locale), duration, settings);
}

// The two ways in which a precompiled module wraps a program.

export const durationFormatter = (
  template: string,
  program: DurationProgram,
  options?: FormatOptions,
): DurationFormatter => createDurationFormatter(template, perLocale(program), settle(options));

export function durationWithOptions(program: DurationProgram, defaults?: FormatOptions): DurationFunction {
  const [remembered, settings] = [perLocale(program), settle(defaults)];
  return (duration: unknown, options?: FormatOptions) => runDuration(remembered, duration, options, settings);
}
