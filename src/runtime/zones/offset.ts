import type { Pad } from '../text.js';
import { padSigned, twoDigits } from '../text.js';

/** Seconds east of UTC for `±HH`, `±HH:MM` or `±HH:MM:SS`, with or without the colons. */
export function readOffset(text = ''): number | undefined {
  const [, sign, hours, minutes = 0, seconds = 0] =
    /^([+-])([01]\d|2[0-3])(?::?([0-5]\d)(?::?([0-5]\d))?)?$/.exec(text) ?? [];
  const size = +(hours as string) * 3600 + +minutes * 60 + +seconds;
  return sign ? (sign === '-' ? 0 - size : size) : undefined;
}

/** Ruby's `%z`, `%:z`, `%::z` and `%:::z`, the last being as short as the offset allows. */
export function offsetText(
  offset: number,
  colons: number,
  hourDigits = 2,
  width = 0,
  pad: Pad = '0',
): string {
  const size = Math.abs(offset);
  const hours = `${(size / 3600) | 0}`;
  let rest = '';
  if (colons < 3 || size % 3600) rest = (colons ? ':' : '') + twoDigits(((size / 60) | 0) % 60);
  if (colons === 2 || (colons === 3 && size % 60)) rest += `:${twoDigits(size % 60)}`;
  return padSigned(offset < 0 ? '-' : '+', hours, Math.max(hourDigits + 1, width - rest.length), pad) + rest;
}

/** `±HH:MM`, with seconds only if it has them. */
export const exactOffsetText = (offset: number): string => offsetText(offset, offset % 60 ? 2 : 1);

/** The forms of other libraries, which never show seconds. A brief one leaves out minutes that are zero. */
export function patternOffsetText(
  offset: number,
  colons: number,
  hourDigits: number,
  isBrief: boolean,
  isZulu: boolean,
): string {
  if (isZulu && offset === 0) return 'Z';
  const minutes = offset - (offset % 60);
  return offsetText(minutes, isBrief && minutes % 3600 === 0 ? 3 : colons, hourDigits);
}
