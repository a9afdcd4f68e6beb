// Days are counted from 1970-01-01. Inside the arithmetic a year starts in March, which puts the leap
// day last and makes month lengths repeat every 153 days.

/** Year, month and day in one small integer, so that finding them allocates nothing. */
export type PackedDate = number;

export const yearOf = (date: PackedDate): number => date >> 9;
export const monthOf = (date: PackedDate): number => (date >> 5) & 15;
export const dayOf = (date: PackedDate): number => date & 31;

export interface Calendar {
  dateOf(days: number): PackedDate;
  /** The first day of a month; month 13 is next January. */
  monthStart(year: number, month: number): number;
  /** Undefined when the calendar has no such day. */
  daysOf(year: number, month: number, day: number): number | undefined;
}

/** The Julian day number of 1970-01-01. */
export const UNIX_EPOCH_JD = 2_440_588;

/** Years added so that every dividend is positive, yet fits 31 bits over the range of `Date`. */
const YEAR_SHIFT = 280_000;

/** `quarterDays` is 4 × days + 3, counted from March of `firstYear` with a leap day every fourth year. */
function dateInLeapCycles(firstYear: number, quarterDays: number): PackedDate {
  const years = (quarterDays / 1461) | 0;
  const dayOfYear = (quarterDays - years * 1461) >> 2;
  const months = ((5 * dayOfYear + 2) / 153) | 0;
  const day = dayOfYear - (((153 * months + 2) / 5) | 0) + 1;
  // January and February carry into the year's bits, which is the year that they belong to.
  return ((firstYear + years) << 9) + ((months + (months < 10 ? 3 : 7)) << 5) + day;
}

export function gregorianDate(days: number): PackedDate {
  // 102,987,368 days lie between March 1 of the year -YEAR_SHIFT and 1970; 400 years have 146,097.
  const quarterDays = 4 * (days + 102_987_368) + 3;
  const centuries = (quarterDays / 146_097) | 0;
  return dateInLeapCycles(centuries * 100 - YEAR_SHIFT, (quarterDays - centuries * 146_097) | 3);
}

export function julianDate(days: number): PackedDate {
  return dateInLeapCycles(-YEAR_SHIFT, 4 * (days + 719_470 + YEAR_SHIFT * 365.25) + 3);
}

export function julianDays(year: number, month: number, day: number): number {
  const marchYear = month < 3 ? year - 1 : year;
  const daysBeforeMonth = ((153 * ((month + 9) % 12) + 2) / 5) | 0;
  return marchYear * 365 + (marchYear >> 2) + daysBeforeMonth + day - 719_471;
}

export function gregorianDays(year: number, month: number, day: number): number {
  const centuries = Math.floor((month < 3 ? year - 1 : year) / 100);
  return julianDays(year, month, day) - centuries + (centuries >> 2) + 2;
}

export function validGregorianDays(year: number, month: number, day: number): number | undefined {
  const days = gregorianDays(year, month, day);
  const exists =
    month >= 1 && month <= 12 && day >= 1 && (day < 29 || days < gregorianDays(year, month + 1, 1));
  return exists ? days : undefined;
}

export const GREGORIAN: Calendar = {
  dateOf: gregorianDate,
  monthStart: (year, month) => gregorianDays(year, month, 1),
  daysOf: validGregorianDays,
};

export const modulo = (dividend: number, divisor: number): number =>
  ((dividend % divisor) + divisor) % divisor;

/** 0 for Sunday. The constant is 4, for the Thursday that 1970 began on, plus enough weeks to stay positive. */
export const weekdayOf = (days: number): number => (days + 140_000_004) % 7;

/** The start of the week that holds a day; weeks start on weekday `firstDay`. */
export const weekStart = (days: number, firstDay: number): number => days - weekdayOf(days - firstDay);

/** The Monday of ISO week 1, the week that holds the year's fourth day. */
export const commercialYearStart = (calendar: Calendar, cwyear: number): number =>
  weekStart(calendar.monthStart(cwyear, 1) + 3, 1);
