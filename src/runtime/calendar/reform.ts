import { wholeNumber } from '../arguments.js';
import {
  type Calendar,
  dayOf,
  gregorianDate,
  gregorianDays,
  julianDate,
  julianDays,
  monthOf,
  type PackedDate,
  UNIX_EPOCH_JD,
  validGregorianDays,
  yearOf,
} from './days.js';

/** Julian before one day, and Gregorian from it on. */
export class ReformCalendar implements Calendar {
  /** The first Gregorian day, counted from 1970. */
  readonly firstDay: number;

  /** `start` is that day's Julian day number, or an infinity for a calendar that never changes. */
  constructor(readonly start: number) {
    this.firstDay = start - UNIX_EPOCH_JD;
  }

  dateOf(days: number): PackedDate {
    return days >= this.firstDay ? gregorianDate(days) : julianDate(days);
  }

  monthStart(year: number, month: number): number {
    const gregorian = gregorianDays(year, month, 1);
    // The reform may have swallowed the 1st.
    return gregorian >= this.firstDay ? gregorian : Math.min(julianDays(year, month, 1), this.firstDay);
  }

  daysOf(year: number, month: number, day: number): number | undefined {
    if (gregorianDays(year, month, day) >= this.firstDay) return validGregorianDays(year, month, day);
    const days = julianDays(year, month, day);
    const date = this.dateOf(days);
    return yearOf(date) === year && monthOf(date) === month && dayOf(date) === day ? days : undefined;
  }
}

export const ITALY = 2_299_161;
export const ENGLAND = 2_361_222;
const ITALIAN = new ReformCalendar(ITALY);

/** The calendar that a `start` argument names. */
export function calendarFrom(start: unknown = ITALY): ReformCalendar {
  if (start === ITALY) return ITALIAN;
  return new ReformCalendar(start === Infinity || start === -Infinity ? start : wholeNumber('start', start));
}
