import type { DurationValue, EZTime, FormatOptions } from '../index.js';

/** A duration as files and forms hold one. ISO 8601 stays as it is, since `:duration` can print its months. */
export function durationIn(
  text: string,
  reader: Pick<EZTime, 'parseDuration'>,
  locale: FormatOptions['locale'],
): DurationValue {
  if (/^[+-]?\d+(\.\d+)?$/.test(text)) return Number(text);
  return /^[+-]?P[T\d+-]/i.test(text) ? text : reader.parseDuration(text, undefined, { locale });
}
