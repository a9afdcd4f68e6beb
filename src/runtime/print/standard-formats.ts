// Each prints what Ruby's method of that name does: Date's for a date alone, otherwise Time's, and
// DateTime's where Time has none. They are English in every locale.
import { dayOf, monthOf, type PackedDate, yearOf } from '../calendar/days.js';
import { ERAS } from '../calendar/eras.js';
import { DATE_ALONE, epochSeconds, IN_UTC, type Stamp, stampAt } from '../calendar/stamp.js';
import { dateOf, epochMilliseconds, hourOf, minuteOf, secondOf, wdayOf } from '../calendar/stamp-fields.js';
import { ABBR_DAY_NAMES, ABBR_MONTH_NAMES } from '../locales/english.js';
import { digit, fromCharCode, padNumber, twoDigits } from '../text.js';
import { offsetText } from '../zones/offset.js';

const isDateAlone = (t: Stamp) => t.zone === DATE_ALONE;
const yearText = (date: PackedDate) => padNumber(yearOf(date), 4, '0', true);
const monthText = (date: PackedDate) => ABBR_MONTH_NAMES[monthOf(date) - 1];

export function isoDate(t: Stamp): string {
  const date = dateOf(t);
  const month = monthOf(date);
  const day = dayOf(date);
  return (
    yearText(date) + fromCharCode(45, digit(month, 10), digit(month, 1), 45, digit(day, 10), digit(day, 1))
  );
}

export function clock(t: Stamp, digits = 0): string {
  const whole = `${twoDigits(hourOf(t))}:${twoDigits(minuteOf(t))}:${twoDigits(secondOf(t))}`;
  return digits ? `${whole}.${padNumber(t.nsec, 9).padEnd(digits, '0').slice(0, digits)}` : whole;
}

export function iso8601(t: Stamp, digits = 0): string {
  if (isDateAlone(t)) return isoDate(t);
  return t.zone === IN_UTC ? `${isoDate(t)}T${clock(t, digits)}Z` : rfc3339(t, digits);
}

export const rfc3339 = (t: Stamp, digits = 0): string =>
  `${isoDate(t)}T${clock(t, digits)}${offsetText(t.offset, 1)}`;

function mailDate(t: Stamp, dayWidth: number, zone: string): string {
  const date = dateOf(t);
  const day = padNumber(dayOf(date), dayWidth);
  return `${ABBR_DAY_NAMES[wdayOf(t)]}, ${day} ${monthText(date)} ${yearText(date)} ${clock(t)} ${zone}`;
}

export const rfc2822 = (t: Stamp): string =>
  mailDate(t, isDateAlone(t) ? 1 : 2, t.zone === IN_UTC ? '-0000' : offsetText(t.offset, 0));

export const httpdate = (t: Stamp): string =>
  mailDate(t.offset ? stampAt(epochSeconds(t), 0, 0, IN_UTC) : t, 2, 'GMT');

export function asctime(t: Stamp): string {
  const date = dateOf(t);
  const day = padNumber(dayOf(date), 2, ' ');
  return `${ABBR_DAY_NAMES[wdayOf(t)]} ${monthText(date)} ${day} ${clock(t)} ${yearText(date)}`;
}

export function jisx0301(t: Stamp, digits = 0): string {
  const date = dateOf(t);
  const era = ERAS.findLast(({ firstDay }) => firstDay <= t.days);
  const day = era
    ? `${era.letter}${padNumber(yearOf(date) - era.firstYear + 1, 2)}.${twoDigits(monthOf(date))}.${twoDigits(dayOf(date))}`
    : isoDate(t);
  return isDateAlone(t) ? day : `${day}T${clock(t, digits)}${offsetText(t.offset, 1)}`;
}

const withZone = (t: Stamp, digits: number) =>
  `${isoDate(t)} ${clock(t, digits)} ${t.zone === IN_UTC ? 'UTC' : offsetText(t.offset, 0)}`;

/** Ruby's `to_s`. */
export function plainText(t: Stamp): string {
  return isDateAlone(t) ? isoDate(t) : withZone(t, 0);
}

/** As `plainText`, with whatever more it takes for `Date` to read the same instant. */
export function exactText(t: Stamp): string {
  if (isDateAlone(t)) return isoDate(t);
  // `Date` takes a year below 100 for a short one, and knows no offset with seconds.
  if (yearOf(dateOf(t)) < 100 || t.offset % 60) return new Date(epochMilliseconds(t)).toISOString();
  return withZone(t, t.nsec < 1e6 ? 0 : 3);
}
