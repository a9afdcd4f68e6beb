/**
 * What generated code calls. Precompiled modules are stored by users, so this list is only ever added
 * to, and no signature changes. Stamps, dates and locales are opaque to that code.
 */
export { dayOf, monthOf, yearOf } from './calendar/days.js';
export { epochSeconds } from './calendar/stamp.js';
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
} from './calendar/stamp-fields.js';
export type { DateValue, FormatOptions, Formatter } from './caller-types.js';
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
export { importToken, tokenOrdinal, tokenShortValue, tokenText, tokenValue } from './print/custom-token.js';
export { bare, formatter, withOptions } from './print/formatter.js';
export {
  asctime,
  httpdate,
  iso8601,
  jisx0301,
  plainText,
  rfc2822,
  rfc3339,
} from './print/standard-formats.js';
export { digit, fromCharCode, initial, padNumber, padText, pairs, table } from './text.js';
export { zoneAbbreviation } from './zones/abbreviation.js';
export { zoneId } from './zones/id.js';
export { offsetText } from './zones/offset.js';
