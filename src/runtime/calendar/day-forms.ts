// From the ways of naming a day to the day. Negative parts count from the end, as in Ruby.
// The forms give undefined when the calendar has no such day.
import { DateError, invalidArgument } from '../../errors.js';
import { wholeNumber } from '../arguments.js';
import { type Calendar, commercialYearStart, dayOf, monthOf, weekStart, yearOf } from './days.js';
import { outOfRange } from './stamp.js';

/** The years that `Date` reaches. */
export const MIN_YEAR = -271_821;
export const MAX_YEAR = 275_760;

export const checkYear = (name: string, year: unknown): number => wholeNumber(name, year, MIN_YEAR, MAX_YEAR);

/** The `index`th day of those from `start` up to `end`, counting from 1 or back from -1. */
function nth(start: number, end: number, index: number): number | undefined {
  const days = index < 0 ? end + index : start + index - 1;
  return days >= start && days < end ? days : undefined;
}

export function civilDays(calendar: Calendar, year: number, month: number, day: number): number | undefined {
  const inYear = month < 0 ? month + 13 : month;
  if (inYear < 1 || inYear > 12 || day > 31) return undefined;
  if (day > 0) return calendar.daysOf(year, inYear, day);
  return nth(calendar.monthStart(year, inYear), calendar.monthStart(year, inYear + 1), day);
}

/** As `civilDays`, for a caller's arguments: it names the one that is wrong. */
export function checkedCivilDays(calendar: Calendar, year: number, month: number, day: number): number {
  const days = civilDays(
    calendar,
    checkYear('year', year),
    wholeNumber('month', month),
    wholeNumber('day', day),
  );
  if (days !== undefined) return days;
  if (month === 0 || Math.abs(month) > 12)
    throw invalidArgument('month', 'from 1 to 12, or -12 to -1', month);
  throw invalidArgument('day', `a day that month ${month} of ${year} has`, day);
}

export const ordinalDays = (calendar: Calendar, year: number, yday: number): number | undefined =>
  nth(calendar.monthStart(year, 1), calendar.monthStart(year + 1, 1), yday);

export function commercialDays(
  calendar: Calendar,
  cwyear: number,
  cweek: number,
  cwday: number,
): number | undefined {
  const start = commercialYearStart(calendar, cwyear);
  const week = nth(0, (commercialYearStart(calendar, cwyear + 1) - start) / 7, cweek);
  return week === undefined ? undefined : nth(start + week * 7, start + week * 7 + 7, cwday);
}

/** The start of a week as `%U` and `%W` count them. Week 0 starts in the year before. */
export const numberedWeekStart = (calendar: Calendar, year: number, week: number, firstDay: number): number =>
  weekStart(calendar.monthStart(year, 1) + 6, firstDay) + (week - 1) * 7;

/** The same day of another month, or else the last one before it that the month has. */
export function monthsLater(calendar: Calendar, days: number, count: number): number {
  const date = calendar.dateOf(days);
  const months = yearOf(date) * 12 + monthOf(date) - 1 + count;
  const year = Math.floor(months / 12);
  if (year < MIN_YEAR || year > MAX_YEAR) throw outOfRange('The date');
  return dayOrEarlier(calendar, year, months - year * 12 + 1, dayOf(date));
}

export function dayOrEarlier(calendar: Calendar, year: number, month: number, latest: number): number {
  for (let day = latest; day > 0; day--) {
    const found = calendar.daysOf(year, month, day);
    if (found !== undefined) return found;
  }
  throw new DateError('NO_SUCH_DATE', `The calendar reform took the first days of month ${month} of ${year}`);
}
