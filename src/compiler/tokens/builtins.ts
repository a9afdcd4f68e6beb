// The whole language. A meaning is an AST part, or a template of other built-ins.

import type { LetterCase, LocalizedPart, Part } from '../../grammar/ast.js';
import { fraction, intl, number, offset, padded, word } from './part-constructors.js';

export interface Builtin {
  means: Part | string;
  about: string;
  aliases?: readonly string[];
  /** It is for durations alone, and so is left out of the list of tokens. */
  printsNoDate?: true;
  /** What the `#` flag does to a directive. */
  swap?: LetterCase;
  /** Under a locale, this format of the locale's takes its place. */
  localized?: LocalizedPart['format'];
}

const FIRST_TOKENS = {
  year: { means: number('year'), about: 'year' },
  syear: { means: padded('syear'), about: 'last two digits of the year' },
  century: { means: number('century'), about: 'year divided by 100' },
  quarter: { means: number('quarter'), about: 'quarter, 1 to 4' },
  month: { means: number('month'), aliases: ['mon'], about: 'month, 1 to 12' },
  month_name: { means: word('month_name'), aliases: ['nmonth'], about: 'name of the month' },
  month_abbr: { means: word('month_abbr'), aliases: ['amonth'], about: 'short name of the month' },
  day: { means: number('day'), aliases: ['mday'], about: 'day of the month' },
  day_name: { means: word('day_name'), aliases: ['nday'], about: 'name of the weekday' },
  day_abbr: { means: word('day_abbr'), aliases: ['aday'], about: 'short name of the weekday' },
  ordinal: {
    means: { type: 'ordinal' },
    aliases: ['ord'],
    about: 'suffix of the number before it, or of the day',
  },
  hour: { means: number('hour'), about: 'hour, 0 to 23' },
  hour12: { means: number('hour12'), about: 'hour, 1 to 12' },
  meridian: { means: word('meridian'), about: 'AM or PM' },
  minute: { means: padded('minute'), about: 'minute, padded' },
  second: { means: padded('second'), about: 'second, padded' },
  min: { means: number('minute'), about: 'minute' },
  sec: { means: number('second'), about: 'second' },
  msec: { means: number('msec'), about: 'milliseconds' },
  usec: { means: number('usec'), about: 'microseconds' },
  nsec: { means: number('nsec'), about: 'nanoseconds' },
  wday: { means: number('wday'), about: 'weekday, 0 for Sunday to 6' },
  yday: { means: number('yday'), about: 'day of the year' },
  cwday: { means: number('cwday'), about: 'weekday, 1 for Monday to 7' },
  cweek: { means: number('cweek'), about: 'ISO week' },
  cwyear: { means: number('cwyear'), about: 'year of the ISO week' },
  jd: { means: number('jd'), about: 'Julian day number' },
  mjd: { means: number('mjd'), about: 'modified Julian day number' },
  ld: { means: number('ld'), about: 'Lilian day number' },
  epoch: { means: number('epoch'), aliases: ['to_i'], about: 'seconds since 1970' },
  zone: { means: word('zone'), about: 'abbreviation of the zone' },
  zone_id: { means: word('zone_id'), about: 'name of the zone' },
  offset: { means: offset(1), about: 'offset from UTC' },
  utc_offset: { means: number('utc_offset'), about: 'offset from UTC in seconds' },
  iso8601: { means: word('iso8601'), aliases: ['xmlschema'], about: 'ISO 8601' },
  rfc3339: { means: word('rfc3339'), about: 'RFC 3339' },
  rfc2822: { means: word('rfc2822'), aliases: ['rfc822'], about: 'mail date' },
  httpdate: { means: word('httpdate'), about: 'HTTP date, in GMT' },
  asctime: { means: word('asctime'), aliases: ['ctime'], about: "C's asctime" },
  jisx0301: { means: word('jisx0301'), about: 'JIS X 0301, with the Japanese era' },
  to_s: { means: word('to_s'), about: "Ruby's to_s" },
} as const satisfies Record<string, Builtin>;

type Style = 'short' | 'medium' | 'long' | 'full';

const dateIn = (dateStyle: Style) => ({ means: intl({ dateStyle }), about: `local date, ${dateStyle}` });
const timeIn = (timeStyle: Style) => ({ means: intl({ timeStyle }), about: `local time, ${timeStyle}` });
const dateTimeIn = (dateStyle: Style) => ({
  means: intl({ dateStyle, timeStyle: 'short' }),
  about: `local date, ${dateStyle}, with the time`,
});

/** A template that means a prefix on a user's token must go on meaning that, so these give way to such. */
export const LATER_TOKENS = {
  month_name_alone: { means: word('month_name_alone'), about: 'name of the month, as it stands alone' },
  month_abbr_alone: { means: word('month_abbr_alone'), about: 'short name of the month, as it stands alone' },
  month_name_in_date: {
    means: word('month_name_in_date'),
    about: 'name of the month, as it stands beside a day',
  },
  month_abbr_in_date: {
    means: word('month_abbr_in_date'),
    about: 'short name of the month, as it stands beside a day',
  },
  date_short: dateIn('short'),
  date_medium: dateIn('medium'),
  date_long: dateIn('long'),
  date_full: dateIn('full'),
  time_short: timeIn('short'),
  time_medium: timeIn('medium'),
  time_long: timeIn('long'),
  time_full: timeIn('full'),
  datetime_short: dateTimeIn('short'),
  datetime_medium: dateTimeIn('medium'),
  datetime_long: dateTimeIn('long'),
  datetime_full: dateTimeIn('full'),
  month_day: { means: intl({ month: 'short', day: 'numeric' }), about: 'local month and day' },
  month_year: { means: intl({ year: 'numeric', month: 'long' }), about: 'local month and year' },
  zone_short: { means: intl({ timeZoneName: 'short' }), about: 'local short name of the zone' },
  zone_name: { means: intl({ timeZoneName: 'long' }), about: 'local name of the zone' },
  zone_generic: {
    means: intl({ timeZoneName: 'longGeneric' }),
    about: 'local name of the zone, the same all year',
  },
  era: { means: intl({ era: 'short' }), about: 'local short name of the era' },
  week: { means: number('week'), about: "week, by the locale's rule" },
  week_year: { means: number('week_year'), about: 'year of that week' },
  day_of_week: { means: number('day_of_week'), about: "weekday, 1 for the locale's first to 7" },
  serial: { means: word('serial'), about: "spreadsheet's day number, with the clock as its fraction" },
  relative: { means: word('relative'), about: 'distance from now' },
  relative_short: { means: word('relative_short'), about: 'distance from now, short' },
  relative_day: { means: word('relative_day'), about: 'yesterday, today, tomorrow, or else the date' },
  relative_rounded: { means: word('relative_rounded'), about: 'distance from now, to the nearest unit' },
  distance: { means: word('distance'), about: 'distance from now, to the nearest unit, with no direction' },
  duration: { means: word('duration'), printsNoDate: true, about: 'a duration in words' },
  duration_short: { means: word('duration_short'), printsNoDate: true, about: 'a duration, short' },
} as const satisfies Record<string, Builtin>;

export const TOKENS = { ...FIRST_TOKENS, ...LATER_TOKENS };

export const DIRECTIVES: Record<string, Builtin> = {
  Y: { means: padded('year'), about: 'year, at least four digits' },
  C: { means: padded('century'), about: 'year divided by 100' },
  y: { means: padded('syear'), about: 'last two digits of the year' },
  m: { means: padded('month'), about: 'month, 01 to 12' },
  B: { means: word('month_name'), swap: 'upper', about: 'name of the month' },
  b: { means: word('month_abbr'), swap: 'upper', aliases: ['h'], about: 'short name of the month' },
  d: { means: padded('day'), about: 'day of the month' },
  e: { means: padded('day', ' '), about: 'day of the month, padded with a space' },
  j: { means: padded('yday'), about: 'day of the year' },
  H: { means: padded('hour'), about: 'hour, 00 to 23' },
  k: { means: padded('hour', ' '), about: 'hour, 0 to 23, padded with a space' },
  I: { means: padded('hour12'), about: 'hour, 01 to 12' },
  l: { means: padded('hour12', ' '), about: 'hour, 1 to 12, padded with a space' },
  p: { means: word('meridian'), swap: 'lower', about: 'AM or PM' },
  P: { means: ':lmeridian', swap: 'upper', about: 'am or pm' },
  M: { means: padded('minute'), about: 'minute' },
  S: { means: padded('second'), about: 'second' },
  L: { means: fraction(3), about: 'fraction of the second; the width sets its digits' },
  N: { means: fraction(9), about: 'fraction of the second; the width sets its digits' },
  z: { means: offset(0), about: 'offset from UTC; also with one, two or three colons' },
  Z: { means: word('zone'), swap: 'lower', about: 'abbreviation of the zone' },
  A: { means: word('day_name'), swap: 'upper', about: 'name of the weekday' },
  a: { means: word('day_abbr'), swap: 'upper', about: 'short name of the weekday' },
  u: { means: number('cwday'), about: 'weekday, 1 for Monday to 7' },
  w: { means: number('wday'), about: 'weekday, 0 for Sunday to 6' },
  G: { means: padded('cwyear'), about: 'year of the ISO week' },
  g: { means: padded('scwyear'), about: 'last two digits of the year of the ISO week' },
  V: { means: padded('cweek'), about: 'ISO week' },
  U: { means: padded('sunday_week'), about: "week, counted from the year's first Sunday" },
  W: { means: padded('monday_week'), about: "week, counted from the year's first Monday" },
  s: { means: number('epoch'), about: 'seconds since 1970' },
  Q: { means: number('epoch_ms'), about: 'milliseconds since 1970' },
  c: { means: '%a %b %e %T %Y', localized: 'dateTime', about: "the locale's date and time" },
  x: { means: '%D', localized: 'date', about: "the locale's date" },
  X: { means: '%T', localized: 'time', about: "the locale's time" },
  D: { means: '%m/%d/%y', about: 'US date' },
  F: { means: '%Y-%m-%d', about: 'ISO date' },
  v: { means: '%e-%^b-%Y', about: 'VMS date' },
  T: { means: '%H:%M:%S', about: '24-hour time' },
  R: { means: '%H:%M', about: '24-hour time without seconds' },
  r: { means: '%I:%M:%S %p', about: '12-hour time' },
  '+': { means: '%a %b %e %T %:z %Y', about: "date and time, as Ruby's DateTime prints it" },
  n: { means: '\n', about: 'a newline' },
  t: { means: '\t', about: 'a tab' },
  '%': { means: { type: 'text', text: '%' }, about: 'a percent sign' },
};
