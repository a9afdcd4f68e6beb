import {
  type Calendar,
  commercialYearStart,
  GREGORIAN,
  gregorianDate,
  modulo,
  type PackedDate,
  UNIX_EPOCH_JD,
  weekdayOf,
  yearOf,
} from './days.js';
import { epochSeconds, type Stamp } from './stamp.js';

export const calendarOf = (t: Stamp): Calendar => t.calendar ?? GREGORIAN;

export const dateOf = (t: Stamp): PackedDate =>
  t.calendar ? t.calendar.dateOf(t.days) : gregorianDate(t.days);
export const centuryOf = (year: number): number => Math.floor(year / 100);
export const shortYearOf = (year: number): number => modulo(year, 100);
export const quarterOf = (month: number): number => ((month + 2) / 3) | 0;

export const hourOf = (t: Stamp): number => (t.seconds / 3600) | 0;
export const hour12Of = (hour: number): number => hour % 12 || 12;
export const minuteOf = (t: Stamp): number => ((t.seconds / 60) | 0) % 60;
export const secondOf = (t: Stamp): number => t.seconds % 60;
/** The fraction of the second, counted in units of so many nanoseconds. */
export const subsecondOf = (t: Stamp, unit: number): number => (t.nsec / unit) | 0;

export const wdayOf = (t: Stamp): number => weekdayOf(t.days);
export const cwdayOf = (t: Stamp): number => weekdayOf(t.days) || 7;

// Here and in `cwyearOf` the inner result has a name, since the minifier of webpack 5.114 breaks `f(g(t))` where
// that is the only use of both.
export const ydayOf = (t: Stamp): number => {
  const date = dateOf(t);
  return t.days - calendarOf(t).monthStart(yearOf(date), 1) + 1;
};

/** Week 1 starts on the year's first weekday `firstDay`; the days before it are week 0. */
export const weekOf = (t: Stamp, firstDay: number): number =>
  ((ydayOf(t) + 6 - weekdayOf(t.days - firstDay)) / 7) | 0;

/** An ISO week belongs to the year of its Thursday. */
export const cwyearOf = (t: Stamp): number => {
  const thursday = calendarOf(t).dateOf(t.days + 4 - cwdayOf(t));
  return yearOf(thursday);
};

export const cweekOf = (t: Stamp): number =>
  (((t.days - commercialYearStart(calendarOf(t), cwyearOf(t))) / 7) | 0) + 1;

/** The Julian day numbers of day 0 in the modified Julian count, and in the Lilian count. */
export const MJD_ORIGIN = 2_400_001;
export const LD_ORIGIN = 2_299_160;
export const julianDayOf = (t: Stamp, origin = 0): number => t.days + UNIX_EPOCH_JD - origin;

export const epochMilliseconds = (t: Stamp): number => epochSeconds(t) * 1000 + subsecondOf(t, 1e6);
export const offsetOf = (t: Stamp): number => t.offset;

/** The year as an era counts it: 0 is 1 BC. */
export const eraYearOf = (year: number): number => (year > 0 ? year : 1 - year);

export const BUDDHIST_YEARS_AHEAD = 543;
export const buddhistYearOf = (year: number): number => year + BUDDHIST_YEARS_AHEAD;

export const hour11Of = (hour: number): number => hour % 12;
export const hour24Of = (hour: number): number => hour || 24;

export const epochTowardZero = (t: Stamp): number => Math.trunc(epochMilliseconds(t) / 1000) + 0;
