// Relative time by a rule: rounded, in one unit, or with other names than the usual.

import { dayOf, GREGORIAN, gregorianDate, modulo, monthOf, weekStart, yearOf } from '../calendar/days.js';
import { wholeMonthsBetween, wholeSecondsBetween } from '../calendar/distances.js';
import { DAY, epochSeconds, type Stamp, type Zone } from '../calendar/stamp.js';
import type { WeekRule } from '../calendar/weeks.js';
import type { DateValue } from '../caller-types.js';
import type { SpanUnit } from './english-units.js';
import { type Distance, haveClocks, presentFor, wholeDistance } from './relative.js';
import type { RelativeWords } from './relative-words.js';

export interface RelativeRule {
  unit?: SpanUnit | undefined;
  round?: boolean | undefined;
  numeric?: 'auto' | 'always' | undefined;
}

/** What each unit is counted in, and how many of that it is. */
const SIZES: Record<SpanUnit, ['seconds' | 'days' | 'months', number]> = {
  second: ['seconds', 1],
  minute: ['seconds', 60],
  hour: ['seconds', 3600],
  day: ['days', 1],
  week: ['days', 7],
  month: ['months', 1],
  quarter: ['months', 3],
  year: ['months', 12],
};

/** A half goes away from zero, so that past and future are alike. */
const nearest = (count: number) => Math.sign(count) * Math.round(Math.abs(count));

const wallSeconds = (from: Stamp, to: Stamp) =>
  (to.days - from.days) * DAY + to.seconds - from.seconds + (to.nsec - from.nsec) / 1e9;

/** A date alone has no instant, and stands for its midnight on the other's clock. */
const elapsedSeconds = (from: Stamp, to: Stamp) =>
  haveClocks(from, to)
    ? epochSeconds(to) - epochSeconds(from) + (to.nsec - from.nsec) / 1e9
    : wallSeconds(from, to);

const elapsedDays = (from: Stamp, to: Stamp) =>
  haveClocks(from, to) ? wallSeconds(from, to) / DAY : to.days - from.days;

/** Since the year 0. */
function monthIndex({ days }: Stamp): number {
  const date = gregorianDate(days);
  return yearOf(date) * 12 + monthOf(date) - 1;
}

/** How many days it is to the same day of another month, or to that month's last. */
function daysIn(months: number, from: Stamp): number {
  const index = monthIndex(from) + months;
  const startOf = (later: number) =>
    GREGORIAN.monthStart(Math.floor(index / 12), modulo(index, 12) + 1 + later);
  return Math.min(startOf(0) + dayOf(gregorianDate(from.days)), startOf(1)) - 1 - from.days;
}

function wholeCount(unit: SpanUnit, from: Stamp, to: Stamp): number {
  const [measure, size] = SIZES[unit];
  if (measure === 'days') return Math.trunc((to.days - from.days) / size);
  if (measure === 'months') return Math.trunc(wholeMonthsBetween(GREGORIAN, from.days, to.days) / size);
  return Math.trunc((haveClocks(from, to) ? wholeSecondsBetween(from, to) : wallSeconds(from, to)) / size);
}

function nearestCount(unit: SpanUnit, from: Stamp, to: Stamp): number {
  const [measure, size] = SIZES[unit];
  if (measure === 'seconds') return nearest(elapsedSeconds(from, to) / size);
  const days = elapsedDays(from, to);
  if (measure === 'days') return nearest(days / size);
  const whole = wholeCount(unit, from, to);
  const next = whole + Math.sign(days);
  const gapTo = (count: number) => Math.abs(daysIn(count * size, from) - days);
  return gapTo(next) <= gapTo(whole) ? next : whole;
}

function nearestDistance(from: Stamp, to: Stamp): Distance {
  const below = (limit: number, unit: SpanUnit): Distance | undefined => {
    const count = nearestCount(unit, from, to);
    return Math.abs(count) < limit ? [count, unit] : undefined;
  };
  if (haveClocks(from, to)) {
    if (!nearestCount('minute', from, to)) return [nearestCount('second', from, to), 'second'];
    const byClock = below(60, 'minute') ?? below(24, 'hour');
    if (byClock) return byClock;
  }
  const days = nearestCount('day', from, to);
  if (Math.abs(days) < 7) return [days, 'day'];
  // Four weeks give way to a month half-way between the two.
  const lastOfWeeks = (28 + Math.abs(daysIn(Math.sign(days), from))) / 2;
  if (Math.abs(days) < lastOfWeeks) return [nearestCount('week', from, to), 'week'];
  return below(12, 'month') ?? [nearestCount('year', from, to), 'year'];
}

/** How many days, weeks, months or years of the calendar lie from the one that holds `from` to that of `to`. */
function periodsBetween(unit: SpanUnit, from: Stamp, to: Stamp, weeks: WeekRule | undefined): number {
  const [measure, size] = SIZES[unit];
  const indexOf = (t: Stamp) =>
    measure === 'months'
      ? monthIndex(t)
      : unit === 'week'
        ? weekStart(t.days, weeks?.weekStart ?? 1)
        : t.days;
  return Math.floor(indexOf(to) / size) - Math.floor(indexOf(from) / size);
}

/** `weeks` is needed only for `numeric: 'auto'`, which may say `last week`. */
export function relativeTextBy(
  say: RelativeWords,
  { unit: only, round, numeric }: RelativeRule,
  t: Stamp,
  zone?: Zone,
  now?: DateValue,
  weeks?: WeekRule,
): string {
  const present = presentFor(t, zone, now);
  const [count, unit]: Distance = only
    ? [(round ? nearestCount : wholeCount)(only, present, t), only]
    : (round ? nearestDistance : wholeDistance)(present, t);
  if (numeric ? numeric === 'auto' : unit === 'second' || unit === 'day') {
    if (SIZES[unit][0] === 'seconds') {
      if (!count || (!only && unit === 'second')) return say(0, unit, true);
    } else {
      // `tomorrow` and `last month` name places on the calendar, and not distances.
      const periods = periodsBetween(unit, present, t, weeks);
      if (periods === count || !count) return say(periods, unit, true);
    }
  }
  const isPast = (SIZES[unit][0] === 'seconds' ? elapsedSeconds : elapsedDays)(present, t) < 0;
  return say(count || (isPast ? -0 : 0), unit, false);
}
