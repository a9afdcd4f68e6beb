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
  /** On top of those, and only where some were given. */
  calendar?: { years: number; months: number } | undefined;
}

const invalid = (reason: string) => new DateError('INVALID_VALUE', reason);

export const noFixedLength = (advice = ''): DateError =>
  invalid(`Months and years have no fixed length. Give the duration in weeks or smaller units${advice}`);

const COUNT = '(?:([+-]?\\d+(?:[.,]\\d+)?)';
const ISO = /* @__PURE__ */ (() =>
  new RegExp(
    `^([+-]?)P(?=.)${COUNT}Y)?${COUNT}M)?${COUNT}W)?${COUNT}D)?(?:T(?=.)${COUNT}H)?${COUNT}M)?${COUNT}S)?)?$`,
    'i',
  ))();
const ISO_UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'];

export function isoUnits(text: string): Units | undefined {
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

/** Years and months as they were given, but for a fraction of a year. Moment keeps its years as months. */
function calendarPart(value: unknown, units: Units, total: number): Duration['calendar'] {
  const given = (units.years ?? 0) + (units.year ?? 0);
  if (!given && !total) return undefined;
  const years = Math.trunc('_months' in Object(value) ? total / 12 : given);
  const months = total - years * 12;
  if (!Number.isInteger(months)) throw invalid('A fraction of a month has no fixed length');
  if (!Number.isSafeInteger(total))
    throw new DateError('OUT_OF_RANGE', 'The duration has more months than a number holds');
  return { years, months };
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
    throw invalid(
      `Not a valid duration: ${describe(value)}. Expected milliseconds, ISO 8601 text or an object of units`,
    );
  const amounts = amountsOf(units);
  const { days, nanoseconds } = amounts;
  const total = Number.isFinite(days) ? nanoseconds + nanosecondsIn(days, DAY * 1e9) : undefined;
  const [seconds, nsec] = total === undefined ? [Infinity, 0] : splitNanoseconds(total < 0n ? -total : total);
  if (!Number.isSafeInteger(seconds))
    throw new DateError('OUT_OF_RANGE', 'The duration has more seconds than a number holds');
  const calendar = calendarPart(value, units, amounts.months);
  const { years = 0, months = 0 } = calendar ?? {};
  const counts = [years, months, Number(total)];
  const isNegative = counts.some((count) => count < 0);
  if (isNegative && counts.some((count) => count > 0))
    throw invalid('Months and years have no fixed length, so all the units beside them must have one sign');
  return {
    isNegative,
    seconds,
    nsec,
    calendar: calendar && { years: Math.abs(years), months: Math.abs(months) },
  };
}
