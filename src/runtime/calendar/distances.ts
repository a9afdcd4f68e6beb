// Whole units from one day or time to another, toward zero.

import { type Calendar, dayOf, monthOf, yearOf } from './days.js';
import { epochSeconds, type Stamp } from './stamp.js';

export function wholeSecondsBetween(from: Stamp, to: Stamp): number {
  const seconds = epochSeconds(to) - epochSeconds(from);
  return seconds * (to.nsec - from.nsec) < 0 ? seconds - Math.sign(seconds) : seconds;
}

/** The most months that can be added to `from` without passing `to`. January 31 to February 28 is one. */
export function wholeMonthsBetween(calendar: Calendar, from: number, to: number): number {
  const start = calendar.dateOf(from);
  const end = calendar.dateOf(to);
  const months = (yearOf(end) - yearOf(start)) * 12 + monthOf(end) - monthOf(start);
  const isLastDay = dayOf(end) > 27 && dayOf(calendar.dateOf(to + 1)) === 1;
  const beyond = isLastDay && dayOf(start) > dayOf(end) ? 0 : dayOf(end) - dayOf(start);
  return months * beyond < 0 ? months - Math.sign(months) : months;
}
