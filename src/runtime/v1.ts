/**
 * What generated code calls. Precompiled modules are stored by users, so this list is only ever added
 * to, and no signature changes. Moments, dates and locales are opaque to that code.
 */
export { dayOf, monthOf, yearOf } from './calendar.js';
export { importToken, tokenOrdinal, tokenShortValue, tokenText, tokenValue } from './custom-token.js';
export {
  centuryOf,
  cwdayOf,
  cweekOf,
  cwyearOf,
  dateOf,
  epochMilliseconds,
  hour12Of,
  hourOf,
  julianDayOf,
  minuteOf,
  offsetOf,
  quarterOf,
  secondOf,
  shortYearOf,
  subsecondOf,
  wdayOf,
  weekOf,
  ydayOf,
} from './fields.js';
export { bare, type Formatter, formatter, withOptions } from './formatter.js';
export { ENGLISH } from './locales/english.js';
export {
  dayName,
  localized,
  lower,
  meridian,
  monthName,
  numerals,
  ordinal,
  upper,
} from './locales/locale.js';
export { epochSeconds } from './moment.js';
export type { FormatOptions } from './options.js';
export { asctime, httpdate, iso8601, jisx0301, plainText, rfc2822, rfc3339 } from './standard-formats.js';
export { digit, fromCharCode, initial, padNumber, padText, pairs, table } from './text.js';
export type { DateValue } from './value.js';
export { zoneAbbreviation } from './zones/abbreviation.js';
export { zoneId } from './zones/id.js';
export { offsetText } from './zones/offset.js';
