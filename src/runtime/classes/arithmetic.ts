// Moving about the calendar, for a date alone and for a time alike. Temporal is the judge.

import { DateError } from '../../errors.js';
import { MAX_EPOCH_DAYS } from '../../limits.js';
import { wholeNumber } from '../arguments.js';
import { checkYear, dayOrEarlier, monthsLater } from '../calendar/day-forms.js';
import { type Calendar, dayOf, monthOf, yearOf } from '../calendar/days.js';
import {
  clampInstant,
  DATE_ALONE,
  DAY,
  dateAlone,
  epochSeconds,
  outOfRange,
  type Resolver,
  type Stamp,
  stampWithin,
} from '../calendar/stamp.js';
import { calendarOf, dateOf, hourOf, minuteOf, secondOf } from '../calendar/stamp-fields.js';
import type { Units } from '../caller-types.js';
import { amountsOf } from '../values/amounts.js';
import { splitNanoseconds } from '../values/to-stamp.js';
import {
  checkFieldNames,
  clockOfFields,
  monthNumber,
  stampOfWallClock,
  type TimeFields,
} from '../values/wall-clock.js';
import { zoneOf } from '../zones/find.js';

const isDateAlone = (t: Stamp) => t.zone === DATE_ALONE;

export function dateWithin(days: number, calendar: Calendar | undefined): Stamp {
  if (!(Math.abs(days) <= MAX_EPOCH_DAYS)) throw outOfRange('The date');
  return dateAlone(days, calendar);
}

export const dayOnCalendar = (t: Stamp, months: number): number =>
  months ? monthsLater(calendarOf(t), t.days, months) : t.days;

/** The same clock on another day. */
export function onCalendar(t: Stamp, months: number, days: number, resolve?: Resolver): Stamp {
  if (!months && !days) return t;
  const day = dayOnCalendar(t, months) + days;
  return isDateAlone(t)
    ? dateWithin(day, t.calendar)
    : stampOfWallClock(zoneOf(t), day * DAY + t.seconds, t.nsec, resolve);
}

export function elapsed(t: Stamp, seconds: number, nanoseconds: number, zone = zoneOf(t)): Stamp {
  const nsec = t.nsec + nanoseconds;
  const carried = Math.floor(nsec / 1e9);
  return stampWithin(zone, epochSeconds(t) + seconds + carried, nsec - carried * 1e9);
}

/** The calendar's units first, and then elapsed time. */
export function shifted(t: Stamp, units: Units, sign: 1 | -1, resolve?: Resolver): Stamp {
  const { months, days, nanoseconds } = amountsOf(units);
  const moved = onCalendar(
    t,
    sign * wholeNumber('months', months),
    sign * wholeNumber('days', days),
    resolve,
  );
  if (!nanoseconds) return moved;
  if (isDateAlone(t))
    throw new DateError('INVALID_ARGUMENT', 'A CivilDate has no unit smaller than days. Use toTime() first');
  return elapsed(moved, ...splitNanoseconds(BigInt(sign) * nanoseconds));
}

/** Where the clock shows `wall` twice, this keeps the offset that `t` has. */
export function atWallClock(t: Stamp, wall: number, nsec: number, resolve?: Resolver): Stamp {
  const zone = zoneOf(t);
  const keepsOffset = zone.offsetAt(clampInstant(wall - t.offset)) === t.offset;
  return keepsOffset ? stampWithin(zone, wall - t.offset, nsec) : stampOfWallClock(zone, wall, nsec, resolve);
}

/** A day that the month lacks becomes the last one before it. */
export function withFields(t: Stamp, fields: Partial<TimeFields>, resolve?: Resolver): Stamp {
  checkFieldNames(fields, isDateAlone(t) ? 3 : undefined);
  const date = dateOf(t);
  const { year = yearOf(date), month = monthOf(date), day = dayOf(date) } = fields;
  const days = dayOrEarlier(
    calendarOf(t),
    checkYear('year', year),
    monthNumber(month),
    wholeNumber('day', day, 1, 31),
  );
  if (isDateAlone(t)) return dateWithin(days, t.calendar);
  const { hour = hourOf(t), minute = minuteOf(t), second = secondOf(t) } = fields;
  const [seconds, nsec] = clockOfFields({ ...fields, hour, minute, second }, t.nsec);
  return atWallClock(t, days * DAY + seconds, nsec, resolve);
}

export const compareStamps = (a: Stamp, b: Stamp): number =>
  Math.sign(epochSeconds(a) - epochSeconds(b) || a.nsec - b.nsec);
