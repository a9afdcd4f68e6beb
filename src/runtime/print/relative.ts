// How far a time is from the present, in the locale's words.

import { GREGORIAN } from '../calendar/days.js';
import { wholeMonthsBetween, wholeSecondsBetween } from '../calendar/distances.js';
import { DATE_ALONE, DAY, type Stamp, type Zone } from '../calendar/stamp.js';
import type { DateValue } from '../caller-types.js';
import { toStamp } from '../values/to-stamp.js';
import { zoneOf } from '../zones/find.js';
import type { SpanUnit } from './english-units.js';
import type { RelativeWords } from './relative-words.js';

/** A count below zero is in the past. */
export type Distance = [count: number, unit: SpanUnit];

/** The present, on the clock that shows `t`. */
export const presentFor = (t: Stamp, zone: Zone | undefined, now: DateValue = Date.now()): Stamp =>
  toStamp(now, zone ?? (t.zone === DATE_ALONE ? undefined : zoneOf(t)));

export const haveClocks = (from: Stamp, to: Stamp): boolean =>
  from.zone !== DATE_ALONE && to.zone !== DATE_ALONE;

/** In the largest unit of which there is a whole one. */
export function wholeDistance(from: Stamp, to: Stamp): Distance {
  if (haveClocks(from, to)) {
    const seconds = wholeSecondsBetween(from, to);
    const size = Math.abs(seconds);
    if (size < 60) return [seconds, 'second'];
    if (size < 3600) return [(seconds / 60) | 0, 'minute'];
    if (size < DAY) return [(seconds / 3600) | 0, 'hour'];
  }
  const days = to.days - from.days;
  if (Math.abs(days) < 7) return [days, 'day'];
  const months = wholeMonthsBetween(GREGORIAN, from.days, to.days);
  if (months === 0) return [(days / 7) | 0, 'week'];
  return Math.abs(months) < 12 ? [months, 'month'] : [(months / 12) | 0, 'year'];
}

export function relativeText(say: RelativeWords, t: Stamp, zone?: Zone, now?: DateValue): string {
  const [count, unit] = wholeDistance(presentFor(t, zone, now), t);
  // "Last month" names a month of the calendar, and not a distance.
  return unit === 'second' ? say(0, unit, true) : say(count, unit, unit === 'day');
}

/** Yesterday, today or tomorrow; undefined for any other day. */
export function nearDayText(say: RelativeWords, t: Stamp, zone?: Zone, now?: DateValue): string | undefined {
  const days = t.days - presentFor(t, zone, now).days;
  return Math.abs(days) <= 1 ? say(days, 'day', true) : undefined;
}
