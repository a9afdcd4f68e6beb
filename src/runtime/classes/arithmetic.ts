// Moving about the calendar, for a date alone and for a time alike. Temporal is the judge.

import { DateError, invalidArgument } from '../../errors.js';
import { MAX_EPOCH_DAYS } from '../../limits.js';
import { isRecord } from '../../quoting.js';
import { wholeNumber } from '../arguments.js';
import { checkYear, dayOrEarlier, monthsLater } from '../calendar/day-forms.js';
import { type Calendar, dayOf, monthOf, weekStart, yearOf } from '../calendar/days.js';
import { wholeMonthsBetween } from '../calendar/distances.js';
import {
  clampInstant,
  DATE_ALONE,
  DAY,
  dateAlone,
  epochSeconds,
  outOfRange,
  STAMP,
  type Stamp,
  stampWithin,
  type Zone,
} from '../calendar/stamp.js';
import { calendarOf, dateOf, hourOf, minuteOf, secondOf } from '../calendar/stamp-fields.js';
import type { Units } from '../caller-types.js';
import { amountsOf, isPlainObject, libraryUnits, type Measure, UNITS } from '../values/amounts.js';
import { splitNanoseconds } from '../values/to-stamp.js';
import {
  checkFieldNames,
  clockOfFields,
  monthNumber,
  stampOfWallClock,
  type TimeFields,
} from '../values/wall-clock.js';
import { zoneOf } from '../zones/find.js';
import { transitionBetween } from '../zones/named.js';

export type DateUnitName = 'year' | 'quarter' | 'month' | 'week' | 'day';
export type TimeUnitName = DateUnitName | 'hour' | 'minute' | 'second';
/** A unit's name, in the singular or the plural. */
export type Named<Unit extends string> = Unit | `${Unit}s`;

export interface WeekOptions {
  /** 0 for Sunday to 6. Default: 1, Monday. */
  weekStart?: number | undefined;
}

const isDateAlone = (t: Stamp) => t.zone === DATE_ALONE;

export function dateWithin(days: number, calendar: Calendar | undefined): Stamp {
  if (!(Math.abs(days) <= MAX_EPOCH_DAYS)) throw outOfRange('The date');
  return dateAlone(days, calendar);
}

function measureOf(t: Stamp, unit: unknown, smallest: keyof Units): readonly [Measure, number] {
  const names = Object.keys(UNITS);
  const allowed = names.slice(0, names.indexOf(isDateAlone(t) ? 'days' : smallest) + 1);
  const name = allowed.find((plural) => plural === unit || plural.slice(0, -1) === unit);
  if (name) return UNITS[name as keyof Units];
  throw invalidArgument('unit', `one of ${allowed.map((plural) => plural.slice(0, -1)).join(', ')}`, unit);
}

/** The same clock on another day. */
export function onCalendar(t: Stamp, months: number, days: number): Stamp {
  if (!months && !days) return t;
  const day = (months ? monthsLater(calendarOf(t), t.days, months) : t.days) + days;
  return isDateAlone(t)
    ? dateWithin(day, t.calendar)
    : stampOfWallClock(zoneOf(t), day * DAY + t.seconds, t.nsec);
}

export function elapsed(t: Stamp, seconds: number, nanoseconds: number, zone = zoneOf(t)): Stamp {
  const nsec = t.nsec + nanoseconds;
  const carried = Math.floor(nsec / 1e9);
  return stampWithin(zone, epochSeconds(t) + seconds + carried, nsec - carried * 1e9);
}

/** The units that a value holds, or undefined if it is a number or a date. */
export function unitsIn(value: unknown): Units | undefined {
  if (!isRecord(value)) return undefined;
  const isDate = [STAMP, 'toDate', 'toJSDate', 'epochNanoseconds', 'calendarId'].some((key) => key in value);
  return libraryUnits(value) ?? (isPlainObject(value) && !isDate ? value : undefined);
}

/** The calendar's units first, and then elapsed time. */
export function shifted(t: Stamp, units: Units, sign: 1 | -1): Stamp {
  const { months, days, nanoseconds } = amountsOf(units);
  const moved = onCalendar(t, sign * wholeNumber('months', months), sign * wholeNumber('days', days));
  if (!nanoseconds) return moved;
  if (isDateAlone(t))
    throw new DateError('INVALID_ARGUMENT', 'A CivilDate has no unit smaller than days. Use toTime() first');
  return elapsed(moved, ...splitNanoseconds(BigInt(sign) * nanoseconds));
}

/** Where the clock shows `wall` twice, this keeps the offset that `t` has. */
function atWallClock(t: Stamp, wall: number, nsec: number): Stamp {
  const zone = zoneOf(t);
  const keepsOffset = zone.offsetAt(clampInstant(wall - t.offset)) === t.offset;
  return keepsOffset ? stampWithin(zone, wall - t.offset, nsec) : stampOfWallClock(zone, wall, nsec);
}

/** A day's first instant. Where midnight is skipped, that is the instant of the skip. */
function startOfDay(zone: Zone, day: number): Stamp {
  const t = stampOfWallClock(zone, day * DAY, 0);
  const skipped = (t.days - day) * DAY + t.seconds;
  if (!skipped) return t;
  const epoch = epochSeconds(t);
  return stampWithin(
    zone,
    transitionBetween((at) => zone.offsetAt(at), t.offset - skipped, epoch - skipped, epoch),
    0,
  );
}

/** The first day of the unit that holds `t`, or of the one after it. */
function firstDay(
  t: Stamp,
  [measure, size]: readonly [Measure, number],
  later: 0 | 1,
  firstWeekday: number,
): number {
  if (measure === 'days') return (size === 7 ? weekStart(t.days, firstWeekday) : t.days) + later * size;
  const date = dateOf(t);
  return calendarOf(t).monthStart(yearOf(date), monthOf(date) - ((monthOf(date) - 1) % size) + later * size);
}

/** The first day or nanosecond of a unit; or with `isEnd`, its last. */
export function edgeOf(t: Stamp, unit: unknown, options: WeekOptions | undefined, isEnd: boolean): Stamp {
  const measure = measureOf(t, unit, 'seconds');
  if (options !== undefined && !isRecord(options)) throw invalidArgument('options', 'an object', options);
  const firstWeekday = wholeNumber('weekStart', options?.weekStart ?? 1, 0, 6);
  if (measure[0] === 'nanoseconds') {
    const size = measure[1] / 1e9;
    const start = t.days * DAY + t.seconds - (t.seconds % size);
    return isEnd ? atWallClock(t, start + size - 1, 999_999_999) : atWallClock(t, start, 0);
  }
  const day = firstDay(t, measure, isEnd ? 1 : 0, firstWeekday);
  if (isDateAlone(t)) return dateWithin(isEnd ? day - 1 : day, t.calendar);
  const start = startOfDay(zoneOf(t), day);
  return isEnd ? elapsed(start, 0, -1) : start;
}

/** A day that the month lacks becomes the last one before it. */
export function withFields(t: Stamp, fields: Partial<TimeFields>): Stamp {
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
  const {
    hour = hourOf(t),
    minute = minuteOf(t),
    second = secondOf(t),
    nsec = Number.isInteger(second) ? t.nsec : undefined,
  } = fields;
  const [seconds, fraction] = clockOfFields({ hour, minute, second, nsec });
  return atWallClock(t, days * DAY + seconds, fraction);
}

export const compareStamps = (a: Stamp, b: Stamp): number =>
  Math.sign(epochSeconds(a) - epochSeconds(b) || a.nsec - b.nsec);

export const nanosecondsBetween = (from: Stamp, to: Stamp): bigint =>
  BigInt(epochSeconds(to) - epochSeconds(from)) * 1_000_000_000n + BigInt(to.nsec - from.nsec);

/** The most whole units that can be added to `from` without passing `to`. Both are on one clock. */
export function unitsBetween(from: Stamp, to: Stamp, unit: unknown): number {
  const [measure, size] = measureOf(to, unit, 'nanoseconds');
  if (measure === 'nanoseconds') return Number(nanosecondsBetween(from, to) / BigInt(size));
  const sign = compareStamps(to, from);
  const isMonths = measure === 'months';
  const passes = (count: number) =>
    compareStamps(onCalendar(from, isMonths ? count : 0, isMonths ? 0 : count), to) === sign;
  // The dates alone give the most that there can be. A clock that is set back over midnight may turn their order.
  let count =
    sign *
    Math.max(
      0,
      sign * (isMonths ? wholeMonthsBetween(calendarOf(to), from.days, to.days) : to.days - from.days),
    );
  while (count && passes(count)) count -= sign;
  return Math.trunc(count / size) + 0;
}
