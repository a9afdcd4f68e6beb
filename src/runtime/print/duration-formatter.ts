// What a duration's program is wrapped in, live and precompiled alike.

import type { DurationFormatter, DurationValue, FormatOptions } from '../caller-types.js';
import { perLocale } from '../locales/find.js';
import type { Locale } from '../locales/locale.js';
import { type Duration, toDuration } from '../values/duration.js';
import { type Settings, settle } from '../values/options.js';

export type DurationProgram = (locale: Locale) => (duration: Duration) => string;

export function createDurationFormatter(
  template: string,
  program: DurationProgram,
  settings: Settings,
): DurationFormatter {
  const print = program(settings.locale);
  return Object.assign((duration: DurationValue) => print(toDuration(duration)), {
    template,
    with: (options?: FormatOptions) => createDurationFormatter(template, program, settle(options, settings)),
  });
}

export const runDuration = (
  program: DurationProgram,
  duration: DurationValue,
  options: FormatOptions | undefined,
  defaults: Settings,
): string => program(settle(options, defaults).locale)(toDuration(duration));

// The two ways in which a precompiled module wraps a program.

export const durationFormatter = (
  template: string,
  program: DurationProgram,
  options?: FormatOptions,
): DurationFormatter => createDurationFormatter(template, perLocale(program), settle(options));

export function durationWithOptions(
  program: DurationProgram,
  defaults?: FormatOptions,
): (duration: DurationValue, options?: FormatOptions) => string {
  const [remembered, settings] = [perLocale(program), settle(defaults)];
  return (duration, options) => runDuration(remembered, duration, options, settings);
}
