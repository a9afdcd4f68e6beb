// What the readers of durations are wrapped in, live and precompiled alike.

import { DateError } from '../../../errors.js';
import { DEFAULT_TEXT_LIMIT } from '../../../limits.js';
import { describe, excerpt } from '../../../quoting.js';
import type { FormatOptions, Maker, ReadOptions } from '../../caller-types.js';
import { perLocale } from '../../locales/find.js';
import type { Locale } from '../../locales/locale.js';
import { fallbackFor } from '../../values/fallback.js';
import { type Settings, settle } from '../../values/options.js';
import { checkText } from '../options.js';
import { type DurationReader, toMilliseconds, unreadableDuration } from './counts.js';
import { readPlainDuration } from './plain.js';

export type DurationTextOptions = FormatOptions & Pick<ReadOptions, 'limit'>;

/** A compiled template: given a locale, it gives a function that gives the reader. */
export type DurationReadProgram = (locale: Locale) => () => DurationReader;

/** Gives nanoseconds, or throws. */
type Read = (text: string, locale: Locale) => bigint;

function run(
  read: Read,
  limit: number,
  text: unknown,
  options: DurationTextOptions | undefined,
  defaults: Settings,
): number {
  const settings = settle(options, defaults);
  try {
    if (typeof text !== 'string')
      throw new DateError('INVALID_VALUE', `A duration's text must be a string, not ${describe(text)}`);
    return toMilliseconds(read(checkText(text, options?.limit ?? limit), settings.locale));
  } catch (error) {
    return fallbackFor(error, undefined, settings);
  }
}

/** By the first that fits. */
function readByAny(programs: readonly DurationReadProgram[], text: string, locale: Locale): bigint {
  let offset = 0;
  for (const program of programs) {
    const read = program(locale)()(text);
    if (typeof read === 'bigint') return read;
    offset = Math.min(Math.max(offset, read), text.length);
  }
  throw Object.assign(
    unreadableDuration(text, `it does not fit the template here\n${excerpt(text, offset)}`),
    { offset },
  );
}

export const readDurationBy = (
  programs: readonly DurationReadProgram[],
  text: unknown,
  options: DurationTextOptions | undefined,
  defaults: Settings,
): number =>
  run((checked, locale) => readByAny(programs, checked, locale), Infinity, text, options, defaults);

export const readDuration = (
  text: unknown,
  options: DurationTextOptions | undefined,
  defaults: Settings,
): number => run(readPlainDuration, DEFAULT_TEXT_LIMIT, text, options, defaults);

export type DurationParser = Maker<string, DurationTextOptions, number>;

/** How a precompiled module wraps programs. */
export function durationParser(programs: DurationReadProgram[], defaults?: FormatOptions): DurationParser {
  const [remembered, settings] = [programs.map(perLocale), settle(defaults)];
  return (text: unknown, options?: DurationTextOptions) =>
    readDurationBy(remembered, text, options, settings);
}
