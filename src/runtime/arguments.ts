import { DateError, invalidArgument, messageOf } from '../errors.js';
import { describe } from '../quoting.js';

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

/** What `toJSON` gave, or the object that Ruby stores; either may still be JSON text. */
export function unwrapJson(json: unknown): unknown {
  if (typeof json !== 'string' || !/^\s*[{"]/.test(json)) return json;
  try {
    return JSON.parse(json);
  } catch (error) {
    throw new DateError('INVALID_ARGUMENT', `json is not valid JSON: ${describe(messageOf(error))}`);
  }
}

export const isRubyObject = (json: unknown, rubyClass: string): json is Record<string, unknown> =>
  typeof json === 'object' && json !== null && 'json_class' in json && json.json_class === rubyClass;
