// Whatever a caller passes as a duration, as one record.

import { DateError } from '../../errors.js';
import { describe, isRecord } from '../../quoting.js';
import { DAY } from '../calendar/stamp.js';
import type { Units } from '../caller-types.js';
import { amountsOf, isPlainObject, libraryUnits, nanosecondsIn } from './amounts.js';
import { splitNanoseconds } from './to-stamp.js';

export interface Duration {
  isNegative: boolean;
  /** Its size: whole seconds, and the nanoseconds left. */
  seconds: number;
  nsec: number;
}

const COUNT = '(?:([+-]?\\d+(?:[.,]\\d+)?)';
const ISO = /* @__PURE__ */ (() =>
  new RegExp(
    `^([+-]?)P(?=.)${COUNT}Y)?${COUNT}M)?${COUNT}W)?${COUNT}D)?(?:T(?=.)${COUNT}H)?${COUNT}M)?${COUNT}S)?)?$`,
    'i',
  ))();
const ISO_UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'];

function isoUnits(text: string): Units | undefined {
  const [, sign, ...counts] = ISO.exec(text) ?? [];
  if (sign === undefined) return undefined;
  const signed = (count = '0') => (sign === '-' ? -1 : 1) * Number(count.replace(',', '.'));
  const units = Object.fromEntries(ISO_UNITS.map((unit, index) => [unit, signed(counts[index])]));
  // A number cannot hold many seconds to the nanosecond.
  const [whole = '0', fraction = ''] = counts[6]?.split(/[.,]/) ?? [];
  const nanoseconds = signed(whole.replace(/\d+/, fraction.padEnd(9, '0').slice(0, 9)));
  return { ...units, seconds: signed(whole), nanoseconds };
}

function unitsOf(value: unknown): Units | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? { milliseconds: value } : undefined;
  if (typeof value === 'string') return isoUnits(value);
  return isRecord(value) ? (libraryUnits(value) ?? (isPlainObject(value) ? value : undefined)) : undefined;
}

export function toDuration(value: unknown): Duration {
  if (Number.isSafeInteger(value)) {
    const size = Math.abs(value as number);
    return {
      isNegative: (value as number) < 0,
      seconds: (size - (size % 1000)) / 1000,
      nsec: (size % 1000) * 1e6,
    };
  }
  const units = unitsOf(value);
  if (!units)
    throw new DateError(
      'INVALID_VALUE',
      `Not a valid duration: ${describe(value)}. Expected milliseconds, ISO 8601 text or an object of units`,
    );
  const { days, nanoseconds } = amountsOf(units);
  if (units.years || units.quarters || units.months) {
    throw new DateError(
      'INVALID_VALUE',
      'Months and years have no fixed length. Give the duration in weeks or smaller units',
    );
  }
  const total = Number.isFinite(days) ? nanoseconds + nanosecondsIn(days, DAY * 1e9) : undefined;
  const [seconds, nsec] = total === undefined ? [Infinity, 0] : splitNanoseconds(total < 0n ? -total : total);
  if (!Number.isSafeInteger(seconds))
    throw new DateError('OUT_OF_RANGE', 'The duration has more seconds than a number holds');
  return { isNegative: (total as bigint) < 0n, seconds, nsec };
}
