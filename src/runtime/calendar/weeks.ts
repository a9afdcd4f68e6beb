// Weeks as a locale counts them.

import { type Calendar, weekdayOf, weekStart, yearOf } from './days.js';
import type { Stamp } from './stamp.js';
import { calendarOf } from './stamp-fields.js';

export interface WeekRule {
  /** 0 for Sunday. */
  weekStart: number;
  /** How many days of the new year its first week must have. */
  minimalDays: number;
}

export const ISO_WEEKS: WeekRule = { weekStart: 1, minimalDays: 4 };

/** The first day of a year's first week. */
export const weekYearStart = (calendar: Calendar, year: number, rule: WeekRule): number =>
  weekStart(calendar.monthStart(year, 1) + rule.minimalDays - 1, rule.weekStart);

/** A week belongs to the later year if it has enough of that year's days. */
export const weekYearOf = (t: Stamp, rule: WeekRule): number =>
  yearOf(calendarOf(t).dateOf(weekStart(t.days, rule.weekStart) + 7 - rule.minimalDays));

export const localWeekOf = (t: Stamp, rule: WeekRule): number =>
  (((t.days - weekYearStart(calendarOf(t), weekYearOf(t, rule), rule)) / 7) | 0) + 1;

/** `first` is the number of the week's first day. */
export const dayOfWeekOf = (t: Stamp, rule: WeekRule, first: number): number =>
  weekdayOf(t.days - rule.weekStart) + first;
