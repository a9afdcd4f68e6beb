// `Temporal.PlainMonthDay`, which is a date only to a template that needs no year.

import { gregorianDays } from '../calendar/days.js';
import { dateAlone, type Stamp } from '../calendar/stamp.js';
import type { TemporalMonthDay } from '../caller-types.js';
import type { Locale } from '../locales/locale.js';
import { refuse } from './to-stamp.js';

/** Temporal's own choice: the first leap year since 1970. */
const ANY_YEAR = 1972;

function monthDayStamp(value: unknown): Stamp {
  const { calendarId, monthCode, day }: TemporalMonthDay = Object(value);
  // Another calendar's day falls on a different one of ours each year.
  return /^(iso8601|gregory)$/.test(calendarId) && day && !('year' in (value as object))
    ? dateAlone(gregorianDays(ANY_YEAR, Number(monthCode.slice(1)), day))
    : refuse(value);
}

/** Marks the printer of a template that needs no year, unless the locale's own calendar would. */
export const yearless = <Print extends object>({ tag = '' }: Locale, print: Print): Print =>
  /-ca-(?!gregory|iso8601)/.test(tag) ? print : Object.assign(print, { orElse: monthDayStamp });
