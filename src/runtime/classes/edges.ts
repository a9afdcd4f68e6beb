// Where the year, the week or the hour that holds a time starts and ends.

import { wholeNumber } from '../arguments.js';
import { monthOf, weekStart, yearOf } from '../calendar/days.js';
import { DATE_ALONE, DAY, epochSeconds, type Stamp, stampWithin, type Zone } from '../calendar/stamp.js';
import { calendarOf, dateOf } from '../calendar/stamp-fields.js';
import type { FormatOptions } from '../caller-types.js';
import { firstWeekdayOf } from '../locales/first-weekday.js';
import { UNITS, type Unit } from '../values/amounts.js';
import { checkOptions } from '../values/options.js';
import { stampOfWallClock } from '../values/wall-clock.js';
import { zoneOf } from '../zones/find.js';
import { transitionBetween } from '../zones/named.js';
import { atWallClock, compareStamps, dateWithin, elapsed } from './arithmetic.js';
import { unitOf } from './units.js';

export interface WeekOptions extends Pick<FormatOptions, 'locale'> {
  /** 0 for Sunday to 6. Default: the first day of `locale`, or with none, Monday. */
  weekStart?: number | undefined;
}

function firstWeekdayIn(options: WeekOptions | undefined): number {
  if (options === undefined) return 1;
  // The second name is date-fns's, which must not be ignored.
  const {
    locale,
    weekStartsOn,
    weekStart = weekStartsOn,
  }: WeekOptions & { weekStartsOn?: number } = checkOptions(options) ?? {};
  return wholeNumber('weekStart', weekStart ?? (locale ? firstWeekdayOf(locale) : 1), 0, 6);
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
function firstDay(t: Stamp, unit: Unit, later: 0 | 1, firstWeekday: number): number {
  const size = unit[1];
  if (unit[0] === 'days') return (size === 7 ? weekStart(t.days, firstWeekday) : t.days) + later * size;
  const date = dateOf(t);
  return calendarOf(t).monthStart(yearOf(date), monthOf(date) - ((monthOf(date) - 1) % size) + later * size);
}

/** For a unit below a day, of so many nanoseconds. */
function edgeOnClock(t: Stamp, size: number, isEnd: boolean): Stamp {
  const inDay = t.seconds * 1e9 + t.nsec;
  const edge = inDay - (inDay % size) + (isEnd ? size - 1 : 0);
  return atWallClock(t, t.days * DAY + Math.floor(edge / 1e9), edge % 1e9);
}

/** The first day or nanosecond of a unit; or with `isEnd`, its last. */
export function edgeOf(t: Stamp, name: unknown, options: WeekOptions | undefined, isEnd: boolean): Stamp {
  const unit = unitOf(t, name, UNITS.milliseconds);
  const firstWeekday = firstWeekdayIn(options);
  if (unit[0] === 'nanoseconds') return edgeOnClock(t, unit[1], isEnd);
  const day = firstDay(t, unit, isEnd ? 1 : 0, firstWeekday);
  if (t.zone === DATE_ALONE) return dateWithin(isEnd ? day - 1 : day, t.calendar);
  const start = startOfDay(zoneOf(t), day);
  return isEnd ? elapsed(start, 0, -1) : start;
}

/** -1, 0 or 1, by the unit that holds each, or with none by instant. Both are on one clock. */
export const compareBy = (a: Stamp, b: Stamp, name: unknown, options: WeekOptions | undefined): number =>
  name === undefined
    ? compareStamps(a, b)
    : compareStamps(edgeOf(a, name, options, false), edgeOf(b, name, options, false));
