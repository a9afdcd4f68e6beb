// What the code of a formatter calls. See `v1.ts`.
export { dayOf, monthOf, yearOf } from '../calendar/days.js';
export { epochSeconds } from '../calendar/stamp.js';
export {
  buddhistYearOf,
  centuryOf,
  cwdayOf,
  cweekOf,
  cwyearOf,
  dateOf,
  epochMilliseconds,
  epochTowardZero,
  eraYearOf,
  hour11Of,
  hour12Of,
  hour24Of,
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
export { dayOfWeekOf, localWeekOf, weekYearOf } from '../calendar/weeks.js';
export { ENGLISH } from '../locales/english.js';
export { dayPrefix, libraryLocale } from '../locales/library-locale.js';
export {
  capital,
  dayName,
  lower,
  meridian,
  monthName,
  numerals,
  ordinal,
  upper,
} from '../locales/locale.js';
export { dayLetters, nameOf, narrowNames, periodNames, quarterWord } from '../locales/name-lists.js';
export {
  localized,
  patternIfTagged,
  patternOf,
  printPattern,
  zonelessPatternOf,
} from '../locales/patterns.js';
export { weekRuleOf } from '../locales/week-rule.js';
export { fromCharCode, initial, padNumber, padText, pairs, plusFor, table } from '../text.js';
export { yearless } from '../values/month-day.js';
export { zoneAbbreviation } from '../zones/abbreviation.js';
export { byUtc, zoneId } from '../zones/id.js';
export { offsetText, patternOffsetText } from '../zones/offset.js';
export { importToken, tokenOrdinal, tokenShortValue, tokenText, tokenValue } from './custom-token.js';
export { distanceWords } from './distance-words.js';
export { nearDayText, relativeText } from './relative.js';
export { relativeTextBy } from './relative-rules.js';
export { relativeWords } from './relative-words.js';
export { serialOf, serialText } from './serial.js';
export {
  asctime,
  httpdate,
  iso8601,
  jisx0301,
  plainText,
  rfc2822,
  rfc3339,
} from './standard-formats.js';
