// How far a time is from the present, in the locale's words.

import { GREGORIAN } from '../calendar/days.js';
import { wholeMonthsBetween, wholeSecondsBetween } from '../calendar/distances.js';
import { DATE_ALONE, DAY, type Stamp, type Zone } from '../calendar/stamp.js';
import type { DateValue } from '../caller-types.js';
import { toStamp } from '../values/to-stamp.js';
import { zoneOf } from '../zones/find.js';
import type { RelativeWords } from './relative-words.js';

/** The present, on the clock that shows `t`. */
const presentFor = (t: Stamp, zone: Zone | undefined, now: DateValue = Date.now()): Stamp =>
  toStamp(now, zone ?? (t.zone === DATE_ALONE ? undefined : zoneOf(t)));

export function relativeText(say: RelativeWords, t: Stamp, zone?: Zone, now?: DateValue): string {
  const present = presentFor(t, zone, now);
  if (t.zone !== DATE_ALONE && present.zone !== DATE_ALONE) {
    const seconds = wholeSecondsBetween(present, t);
    const size = Math.abs(seconds);
    if (size < 60) return say(0, 'second', true);
    if (size < 3600) return say((seconds / 60) | 0, 'minute', false);
    if (size < DAY) return say((seconds / 3600) | 0, 'hour', false);
  }
  const days = t.days - present.days;
  if (Math.abs(days) < 7) return say(days, 'day', true);
  const months = wholeMonthsBetween(GREGORIAN, present.days, t.days);
  if (months === 0) return say((days / 7) | 0, 'week', false);
  return Math.abs(months) < 12 ? say(months, 'month', false) : say((months / 12) | 0, 'year', false);
}

/** Yesterday, today or tomorrow; undefined for any other day. */
export function nearDayText(say: RelativeWords, t: Stamp, zone?: Zone, now?: DateValue): string | undefined {
  const days = t.days - presentFor(t, zone, now).days;
  return Math.abs(days) <= 1 ? say(days, 'day', true) : undefined;
}
