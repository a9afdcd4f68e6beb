// What every reader of durations counts in: nanoseconds, exactly.

import { DateError } from '../../../errors.js';
import { describe } from '../../../quoting.js';
import { DAY } from '../../calendar/stamp.js';
import { noFixedLength } from '../../values/duration.js';

export const SECOND = 1_000_000_000n;

/** Months and years have none. */
const LENGTHS = {
  year: undefined,
  month: undefined,
  week: 7 * DAY * 1e9,
  day: DAY * 1e9,
  hour: 3600e9,
  minute: 60e9,
  second: 1e9,
  millisecond: 1e6,
  microsecond: 1e3,
  nanosecond: 1,
};
export type TextUnit = keyof typeof LENGTHS;

/** Gives the nanoseconds in a text, or else where it stopped. */
export type DurationReader = (text: string) => bigint | number;

const tooLong = () => new DateError('OUT_OF_RANGE', 'The duration has more milliseconds than a number holds');

/** The nanoseconds in `whole.fraction` units of so many each. */
export function scaled(whole: string, fraction: string, size: bigint): bigint {
  // Before a bigint is made of it, which takes more than linear time.
  if (Number(whole) > 1e40) throw tooLong();
  const kept = fraction.slice(0, 20);
  return (BigInt(whole + kept) * size) / 10n ** BigInt(kept.length);
}

export function nanosecondsOf(unit: TextUnit, whole: string, fraction = ''): bigint {
  const length = LENGTHS[unit];
  if (!length && Number(`0${whole}.${fraction}`)) throw noFixedLength();
  return scaled(whole, fraction, BigInt(length ?? 0));
}

/** Through decimal text, which gives the nearest number. */
export function toMilliseconds(nanoseconds: bigint): number {
  const milliseconds = Number(`${nanoseconds}e-6`);
  if (Math.abs(milliseconds) > Number.MAX_SAFE_INTEGER) throw tooLong();
  return milliseconds;
}

export const unreadableDuration = (
  text: string,
  why: string,
  code: 'UNREADABLE_TEXT' | 'AMBIGUOUS_DATE' = 'UNREADABLE_TEXT',
): DateError => new DateError(code, `Cannot read ${describe(text)} as a duration: ${why}`);

/** What a sticky pattern matches at a position. */
export function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}
