// Whatever a caller passes as an amount of time, as one record.

import { invalidArgument } from '../../errors.js';
import { isRecord } from '../../quoting.js';
import type { Units } from '../caller-types.js';

/** Months and days are counted on the calendar; the rest is elapsed time. */
export interface Amounts {
  months: number;
  days: number;
  nanoseconds: bigint;
}

export type Measure = keyof Amounts;

/** What a unit is counted in, and how many of that it is. */
export type Unit = readonly [Measure, number];

/** From the largest. */
export const UNITS: Record<keyof Units & `${string}s`, Unit> = {
  years: ['months', 12],
  quarters: ['months', 3],
  months: ['months', 1],
  weeks: ['days', 7],
  days: ['days', 1],
  hours: ['nanoseconds', 3600e9],
  minutes: ['nanoseconds', 60e9],
  seconds: ['nanoseconds', 1e9],
  milliseconds: ['nanoseconds', 1e6],
  microseconds: ['nanoseconds', 1e3],
  nanoseconds: ['nanoseconds', 1],
};

const BY_NAME = /* @__PURE__ */ (() =>
  new Map<unknown, Unit>(
    Object.entries(UNITS).flatMap(([plural, unit]) => [
      [plural, unit],
      [plural.slice(0, -1), unit],
    ]),
  ))();

/** By its name in the singular or the plural. */
export const unitNamed = (name: unknown): Unit | undefined => BY_NAME.get(name);

/** The little that is read of other libraries' durations. */
interface LibraryDuration extends Units {
  /** Temporal's. */
  blank?: boolean;
  isLuxonDuration?: boolean;
  isValid?: unknown;
  toObject(): Units;
  /** Moment's. */
  _milliseconds?: number;
  _isValid: boolean;
  _days: number;
  _months: number;
  /** Day.js's. */
  $ms?: number;
  $d: Units;
}

/** Undefined for what is no duration of Temporal, Luxon, Moment or Day.js. */
export function libraryUnits(value: object): Units | undefined {
  const own = value as LibraryDuration;
  if (typeof own.blank === 'boolean')
    return Object.fromEntries(Object.keys(UNITS).map((unit) => [unit, own[unit as keyof Units]]));
  if (own.isLuxonDuration ? !own.isValid : own._milliseconds !== undefined && !own._isValid)
    return { milliseconds: NaN };
  if (own.isLuxonDuration) return own.toObject();
  if (own._milliseconds !== undefined)
    return { months: own._months, days: own._days, milliseconds: own._milliseconds };
  if (!('$ms' in own && own.$d && !(own.$d instanceof Date))) return undefined;
  // Day.js spreads a count of milliseconds over every unit but weeks, with months of its own length.
  const isSpread = 'years' in own.$d && 'milliseconds' in own.$d && !('weeks' in own.$d);
  return isSpread ? { milliseconds: own.$ms } : own.$d;
}

/** The whole part apart, so that no digit of a large count is lost. */
export const nanosecondsIn = (count: number, size: number): bigint =>
  BigInt(Math.trunc(count)) * BigInt(size) + BigInt(Math.round((count % 1) * size));

export function amountsOf(units: Units): Amounts {
  const amounts = { months: 0, days: 0, nanoseconds: 0n };
  for (const name of Object.keys(units)) {
    const unit = unitNamed(name);
    if (!unit) throw invalidArgument('A unit', `one of ${Object.keys(UNITS).join(', ')}`, name);
    const count = units[name as keyof Units];
    if (count === undefined) continue;
    if (!Number.isFinite(count)) throw invalidArgument(name, 'a finite number', count);
    if (unit[0] === 'nanoseconds') amounts.nanoseconds += nanosecondsIn(count, unit[1]);
    else if (unit[0] === 'days') amounts.days += count * unit[1];
    else amounts.months += count * unit[1];
  }
  return amounts;
}

/** Whether it is an object as a literal makes one, in any realm. */
export const isPlainObject = (value: unknown): value is object =>
  isRecord(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
