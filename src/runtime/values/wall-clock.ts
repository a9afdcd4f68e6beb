import { invalidArgument } from '../../errors.js';
import { MAX_EPOCH_SECONDS } from '../../limits.js';
import { splitSeconds, wholeNumber } from '../arguments.js';
import { checkYear } from '../calendar/day-forms.js';
import { validGregorianDays } from '../calendar/days.js';
import {
  DATE_ALONE,
  DAY,
  epochSeconds,
  IN_HOST_ZONE,
  instantOfWallClock,
  type Resolver,
  type Stamp,
  stampAt,
  stampWithin,
  type Zone,
} from '../calendar/stamp.js';
import { ABBR_MONTH_NAMES, MONTH_NAMES } from '../locales/english.js';
import { zoneOf } from '../zones/find.js';
import { HOST } from '../zones/host.js';
import { toStamp } from './to-stamp.js';

/** A wall clock. What is left out is at its minimum. */
export interface TimeFields {
  year: number;
  /** 1 to 12, or an English name: `'jan'`. */
  month?: number | string | undefined;
  day?: number | undefined;
  hour?: number | undefined;
  minute?: number | undefined;
  /** May have a fraction, if there is no `millisecond` or `nsec`. */
  second?: number | undefined;
  millisecond?: number | undefined;
  /** The whole fraction of the second, in place of `millisecond`. */
  nsec?: number | undefined;
}

const FIELD_NAMES = ['year', 'month', 'day', 'hour', 'minute', 'second', 'millisecond', 'nsec'];

export function stampOfWallClock(zone: Zone, wall: number, nsec: number, resolve?: Resolver): Stamp {
  // The host's zone is slow to ask. Unless its clock has just changed, twice is enough.
  if (!resolve && Math.abs(wall) < MAX_EPOCH_SECONDS - DAY) {
    const before = zone.offsetAt(wall - DAY);
    if (zone.offsetAt(wall - before) === before) return stampAt(wall - before, nsec, before, zone.id);
  }
  return stampWithin(zone, (resolve ?? instantOfWallClock)(zone, wall), nsec);
}

export function monthNumber(month: unknown): number {
  if (typeof month !== 'string') return wholeNumber('month', month, 1, 12);
  const index = [...ABBR_MONTH_NAMES, ...MONTH_NAMES].findIndex(
    (name) => name.toLowerCase() === month.toLowerCase(),
  );
  if (index < 0) throw invalidArgument('month', 'from 1 to 12, or an English name', month);
  return (index % 12) + 1;
}

/** `kept` is the fraction so far, of which whatever is not given stays. */
function secondAndNsec(
  { second = 0, millisecond, nsec }: Partial<TimeFields>,
  kept: number,
): [number, number] {
  if (millisecond !== undefined && nsec !== undefined)
    throw invalidArgument('nsec', 'left out where there is a millisecond', nsec);
  if (millisecond !== undefined || nsec !== undefined || Number.isInteger(second)) {
    const fraction =
      millisecond === undefined ? kept : wholeNumber('millisecond', millisecond, 0, 999) * 1e6 + (kept % 1e6);
    return [
      wholeNumber('second', second, 0, 59),
      nsec === undefined ? fraction : wholeNumber('nsec', nsec, 0, 999_999_999),
    ];
  }
  const split = splitSeconds('second', second);
  if (split[0] < 0 || split[0] > 59) throw invalidArgument('second', 'from 0 up to 60', second);
  return split;
}

/** Only the first `count` names are taken, if that is given. */
export function checkFieldNames(fields: unknown, count?: number): void {
  if (typeof fields !== 'object' || !fields) throw invalidArgument('fields', 'an object', fields);
  const names = FIELD_NAMES.slice(0, count);
  const stray = Object.keys(fields).find((key) => !names.includes(key));
  if (stray) throw invalidArgument('A field', `one of ${names.join(', ')}`, stray);
}

export function clockOfFields(fields: Partial<TimeFields>, keptNsec = 0): [seconds: number, nsec: number] {
  const { hour = 0, minute = 0 } = fields;
  const minutes = wholeNumber('hour', hour, 0, 23) * 60 + wholeNumber('minute', minute, 0, 59);
  const [seconds, fraction] = secondAndNsec(fields, keptNsec);
  return [minutes * 60 + seconds, fraction];
}

export function stampOfFields(fields: TimeFields, zone: Zone, resolve?: Resolver): Stamp {
  checkFieldNames(fields);
  const { year, month = 1, day = 1 } = fields;
  const days = validGregorianDays(
    checkYear('year', year),
    monthNumber(month),
    wholeNumber('day', day, 1, 31),
  );
  if (days === undefined) throw invalidArgument('day', `a day that month ${month} of ${year} has`, day);
  const [seconds, nsec] = clockOfFields(fields);
  return stampOfWallClock(zone, days * DAY + seconds, nsec, resolve);
}

export const instantOf = (value: unknown, zone?: Zone): Stamp => instantOfStamp(toStamp(value, zone), zone);

/** A value's stamp as an instant: a date alone is the start of its day. */
export function instantOfStamp(t: Stamp, zone: Zone | undefined): Stamp {
  if (t.zone === DATE_ALONE) return stampOfWallClock(zone ?? HOST, t.days * DAY, 0);
  // The zone that an option would give has the name's proper letter case.
  return zone || t.zone === IN_HOST_ZONE ? t : stampWithin(zoneOf(t), epochSeconds(t), t.nsec);
}
