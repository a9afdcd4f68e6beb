import { invalidArgument } from '../errors.js';

export function wholeNumber(name: string, value: unknown, min = -Infinity, max = Infinity): number {
  if (Number.isSafeInteger(value) && (value as number) >= min && (value as number) <= max)
    return value as number;
  throw invalidArgument(
    name,
    max === Infinity ? 'a whole number' : `a whole number from ${min} to ${max}`,
    value,
  );
}

/**
 * Whole seconds, rounded down, and nanoseconds. A number is read as the decimal that it prints as, so
 * that 0.1 is a tenth of a second however large the whole part.
 */
export function splitSeconds(name: string, value: unknown): [seconds: number, nsec: number] {
  if (typeof value === 'bigint' || Number.isInteger(value)) return [Number(value), 0];
  if (!Number.isFinite(value)) throw invalidArgument(name, 'a finite number', value);
  const size = Math.abs(value as number);
  // Below 1 the number is its own fraction, and may print with an exponent.
  const fraction = size < 1 ? size : Number(`0.${`${size}`.split('.')[1]}`);
  const nanoseconds = Math.round(fraction * 1e9) * Math.sign(value as number);
  const carried = Math.floor(nanoseconds / 1e9);
  return [Math.trunc(value as number) + carried, nanoseconds - carried * 1e9];
}
