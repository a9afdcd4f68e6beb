// A spreadsheet's day number in the 1900 system, with the wall clock as its fraction.

import { DateError } from '../../errors.js';
import { DAY, type Stamp } from '../calendar/stamp.js';
import { subsecondOf } from '../calendar/stamp-fields.js';

/** That of 1970-01-01. */
export const UNIX_EPOCH_SERIAL = 25_569;
/** That of 1900-03-01. Some spreadsheets count a February 29 before it, which never was. */
export const FIRST_SERIAL = 61;
export const BEFORE_FIRST_SERIAL = `A serial day must be ${FIRST_SERIAL} (1900-03-01) or later: spreadsheets disagree about the days before`;

export const MILLISECONDS_IN_DAY = DAY * 1000;
/** The decimals of a day that tell one millisecond from the next. */
const MILLISECOND_DECIMALS = 8;

/** To the millisecond, as spreadsheets keep it. */
export function serialOf(t: Stamp): number {
  const day = t.days + UNIX_EPOCH_SERIAL;
  if (day < FIRST_SERIAL) throw new DateError('OUT_OF_RANGE', BEFORE_FIRST_SERIAL);
  return day + (t.seconds * 1000 + subsecondOf(t, 1e6)) / MILLISECONDS_IN_DAY;
}

/** Milliseconds keep their zeros, since fewer decimals would be read as a rounded second. */
export function serialText(serial: number, msec: number): string {
  const text = `${serial}`;
  return msec ? text.padEnd(text.indexOf('.') + 1 + MILLISECOND_DECIMALS, '0') : text;
}
