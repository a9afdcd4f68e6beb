// What the code of a formatter calls. See `v1.ts`.
export { dayOf, monthOf, yearOf } from '../calendar/days.js';
export { epochSeconds } from '../calendar/stamp.js';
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
} from '../calendar/stamp-fields.js';
export { ENGLISH } from '../locales/english.js';
export {
  dayName,
  lower,
  meridian,
  monthName,
  numerals,
  ordinal,
  upper,
} from '../locales/locale.js';
export { localized } from '../locales/patterns.js';
export { digit, fromCharCode, initial, padNumber, padText, pairs, table } from '../text.js';
export { zoneAbbreviation } from '../zones/abbreviation.js';
export { zoneId } from '../zones/id.js';
export { offsetText } from '../zones/offset.js';
export { importToken, tokenOrdinal, tokenShortValue, tokenText, tokenValue } from './custom-token.js';
export {
  asctime,
  httpdate,
  iso8601,
  jisx0301,
  plainText,
  rfc2822,
  rfc3339,
} from './standard-formats.js';
