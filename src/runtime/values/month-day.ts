// `Temporal.PlainMonthDay`, which is a date only to a template that needs no year.

import { gregorianDays } from '../calendar/days.js';
import { dateAlone, type Stamp } from '../calendar/stamp.js';
import type { TemporalMonthDay } from '../caller-types.js';
import type { Locale } from '../locales/locale.js';
import { type OrElse, refuse } from './to-stamp.js';

/** Temporal's own choice: the first leap year since 1970. */
const ANY_YEAR = 1972;

/** One of another calendar falls on a different day of ours each year. */
export const isMonthDay = (value: unknown): value is TemporalMonthDay =>
  /^(iso8601|gregory)$/.test(Object(value).calendarId) &&
  'monthCode' in Object(value) &&
  !('year' in Object(value));

export const monthDayStamp = <Else = Stamp>(value: unknown, orElse: OrElse<Else> = refuse): Stamp | Else =>
  isMonthDay(value)
    ? dateAlone(gregorianDays(ANY_YEAR, Number(value.monthCode.slice(1)), value.day))
    : orElse(value);

/** Marks the printer of a template that needs no year, unless the locale's own calendar would. */
export const yearless = <Print extends object>({ tag = '' }: Locale, print: Print): Print =>
  /-ca-(?!gregory|iso8601)/.test(tag) ? print : Object.assign(print, { orElse: monthDayStamp });
