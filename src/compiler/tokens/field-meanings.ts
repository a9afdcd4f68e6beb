// What each field of the AST means. Every back end, and the parser, works from these two tables.

import type { NumberField, OffsetPart, RelativePart, WordField } from '../../grammar/ast.js';
import { LD_ORIGIN, MJD_ORIGIN } from '../../runtime/calendar/stamp-fields.js';
import { zoneStyleOf } from '../../runtime/locales/intl-text.js';
import type { DayForm, MonthForm, NameList } from '../../runtime/locales/locale.js';
import type { PeriodForm } from '../../runtime/locales/name-lists.js';
import type { Standard } from '../../runtime/read/standards/forms.js';
import type { Slot } from '../../runtime/read/statement.js';
import {
  call,
  constant,
  type Expression,
  type Helper,
  LOCALE,
  NOW,
  once,
  type Range,
  STAMP,
  type Variable,
  variable,
  ZONE,
} from './expression.js';

export interface NumberMeaning {
  value: Variable;
  /** Its natural width, if it has one. */
  width: number | undefined;
  /** What it states when it is read back. */
  slot: Slot;
  /** Whether it is counted by the locale's rule for weeks. */
  isByWeekRule?: true;
}

function number(slot: Slot, value: Expression, width?: number, range?: Range): NumberMeaning {
  return { value: variable(slot, value, range), width, slot };
}

const date = variable('date', call('dateOf', STAMP));
const year = number('year', call('yearOf', date), 4);
const month = number('month', call('monthOf', date), 2, [1, 12]);
const hour = number('hour', call('hourOf', STAMP), 2, [0, 23]);
const wday = number('wday', call('wdayOf', STAMP), 1, [0, 6]);
const cwyear = number('cwyear', call('cwyearOf', STAMP), 4);

const WEEK_RULE = once(call('weekRuleOf', LOCALE));
const byWeekRule = (meaning: NumberMeaning): NumberMeaning => ({ ...meaning, isByWeekRule: true });
const weekYear = byWeekRule(number('weekYear', call('weekYearOf', STAMP, WEEK_RULE), 4));

const buddhistYear = number('buddhistYear', call('buddhistYearOf', year.value), 4);

export const NUMBERS: Record<NumberField, NumberMeaning> = {
  year,
  syear: number('shortYear', call('shortYearOf', year.value), 2, [0, 99]),
  era_year: number('eraYear', call('eraYearOf', year.value), 4),
  buddhist_year: buddhistYear,
  sbuddhist_year: number('shortBuddhistYear', call('shortYearOf', buddhistYear.value), 2, [0, 99]),
  century: number('century', call('centuryOf', year.value), 2),
  quarter: number('quarter', call('quarterOf', month.value), 1, [1, 4]),
  month,
  day: number('day', call('dayOf', date), 2, [1, 31]),
  hour,
  hour12: number('hour12', call('hour12Of', hour.value), 2, [1, 12]),
  hour11: number('hour11', call('hour11Of', hour.value), 2, [0, 11]),
  hour24: number('hour24', call('hour24Of', hour.value), 2, [1, 24]),
  minute: number('minute', call('minuteOf', STAMP), 2, [0, 59]),
  second: number('second', call('secondOf', STAMP), 2, [0, 59]),
  msec: number('msec', call('subsecondOf', STAMP, 1e6), 3, [0, 999]),
  usec: number('usec', call('subsecondOf', STAMP, 1e3), 6, [0, 999_999]),
  nsec: number('nsec', call('subsecondOf', STAMP, 1), 9, [0, 999_999_999]),
  wday,
  yday: number('yday', call('ydayOf', STAMP), 3, [1, 366]),
  cwday: number('cwday', call('cwdayOf', STAMP), 1, [1, 7]),
  cweek: number('cweek', call('cweekOf', STAMP), 2, [1, 53]),
  cwyear,
  scwyear: number('shortCwyear', call('shortYearOf', cwyear.value), 2, [0, 99]),
  sunday_week: number('sundayWeek', call('weekOf', STAMP, 0), 2, [0, 53]),
  monday_week: number('mondayWeek', call('weekOf', STAMP, 1), 2, [0, 53]),
  week: byWeekRule(number('week', call('localWeekOf', STAMP, WEEK_RULE), 2, [1, 53])),
  week_year: weekYear,
  sweek_year: byWeekRule(number('shortWeekYear', call('shortYearOf', weekYear.value), 2, [0, 99])),
  day_of_week: byWeekRule(number('dayOfWeek', call('dayOfWeekOf', STAMP, WEEK_RULE, 1), 1, [1, 7])),
  days_into_week: byWeekRule(number('daysIntoWeek', call('dayOfWeekOf', STAMP, WEEK_RULE, 0), 1, [0, 6])),
  jd: number('jd', call('julianDayOf', STAMP)),
  mjd: number('mjd', call('julianDayOf', STAMP, MJD_ORIGIN)),
  ld: number('ld', call('julianDayOf', STAMP, LD_ORIGIN)),
  epoch: number('epoch', call('epochSeconds', STAMP)),
  epoch_toward_zero: {
    value: variable('wholeEpoch', call('epochTowardZero', STAMP)),
    width: undefined,
    slot: 'epoch',
  },
  epoch_ms: number('epochMs', call('epochMilliseconds', STAMP)),
  utc_offset: number('utcOffset', call('offsetOf', STAMP)),
};

/** The fractions that are also fields, by their digits. */
export const SUBSECONDS: Partial<Record<number, NumberField>> = { 3: 'msec', 6: 'usec', 9: 'nsec' };

interface WordMeaning {
  text: Expression;
  /** The number that `token` gives for it, if it is one. */
  value?: Expression;
  /** Its form beside a day of the month, if that may differ. */
  inDate?: Expression;
  /** The locale's list that it comes from. Only such words have a small form. */
  list?: NameList;
  /** What reads it back, if it comes from no list. */
  item?: Expression;
  /** It is the same in every locale, and so changes case by English rules. */
  isEnglish?: true;
}

const monthIn = (list: MonthForm): WordMeaning => ({
  text: call('monthName', LOCALE, list, month.value),
  list,
});
const dayIn = (list: DayForm): WordMeaning => ({ text: call('dayName', LOCALE, list, wday.value), list });

const standard = (name: Standard, helper: Helper): WordMeaning => ({
  text: call(helper, STAMP),
  item: call('standardItem', name),
  isEnglish: true,
});

const INDEXES = { month: month.value, wday: wday.value, period: hour.value };

/** One of a list of names that is made for each locale. */
const listed = (field: keyof typeof INDEXES, names: Expression): WordMeaning => ({
  text: call('nameOf', once(names), INDEXES[field], field === 'month' ? 1 : 0),
  item: call('patternNameItem', LOCALE, field, names),
});
const periodIn = (form: PeriodForm) => listed('period', call('periodNames', LOCALE, form));

const relativeWords = (style: string) => once(call('relativeWords', LOCALE, style));
const relativeIn = (style: 'long' | 'short'): WordMeaning => ({
  text: call('relativeText', relativeWords(style), STAMP, ZONE, NOW),
});

export function relativeBy(
  { style = 'long', ...rule }: RelativePart['options'],
  words = relativeWords(style),
): Expression {
  const weeks = rule.numeric === 'auto' ? [WEEK_RULE] : [];
  return call('relativeTextBy', words, once(constant(rule)), STAMP, ZONE, NOW, ...weeks);
}

/** The words alone: a duration's printer adds the rest. */
const durationIn = (style: 'long' | 'narrow'): WordMeaning => ({
  text: once(call('durationWords', LOCALE, style)),
});

/** The locale's format for these options, found once. */
export const patternFor = (options: Intl.DateTimeFormatOptions): Expression =>
  once(call(zoneStyleOf(options) ? 'patternOf' : 'zonelessPatternOf', LOCALE, constant(options)));

const serial = call('serialOf', STAMP);

export const WORDS: Record<WordField, WordMeaning> = {
  month_name: { ...monthIn('months'), inDate: monthIn('monthsInDate').text },
  month_abbr: { ...monthIn('monthAbbrs'), inDate: monthIn('monthAbbrsInDate').text },
  month_name_alone: monthIn('months'),
  month_abbr_alone: monthIn('monthAbbrs'),
  month_name_in_date: monthIn('monthsInDate'),
  month_abbr_in_date: monthIn('monthAbbrsInDate'),
  day_name: dayIn('days'),
  day_abbr: dayIn('dayAbbrs'),
  meridian: { text: call('meridian', LOCALE, hour.value), list: 'meridians' },
  month_narrow: listed('month', call('narrowNames', LOCALE, 'months')),
  day_narrow: listed('wday', call('narrowNames', LOCALE, 'days')),
  day_letters: listed('wday', call('dayLetters', LOCALE)),
  meridian_dotted: periodIn('meridian_dotted'),
  meridian_or_noon: periodIn('meridian_or_noon'),
  meridian_or_noon_dotted: periodIn('meridian_or_noon_dotted'),
  meridian_or_noon_narrow: periodIn('meridian_or_noon_narrow'),
  part_of_day: periodIn('part_of_day'),
  quarter_word: {
    text: once(call('quarterWord', LOCALE)),
    item: call('textItem', LOCALE, call('quarterWord', LOCALE)),
  },
  year_plus: { text: call('plusFor', year.value), item: call('plusItem') },
  zone: { text: call('zoneAbbreviation', STAMP), item: call('zoneItem'), isEnglish: true },
  zone_id: { text: call('zoneId', STAMP), item: call('zoneItem', true), isEnglish: true },
  iso8601: standard('iso8601', 'iso8601'),
  rfc3339: standard('rfc3339', 'rfc3339'),
  rfc2822: standard('rfc2822', 'rfc2822'),
  httpdate: standard('httpdate', 'httpdate'),
  asctime: standard('asctime', 'asctime'),
  jisx0301: standard('jisx0301', 'jisx0301'),
  to_s: standard('to_s', 'plainText'),
  serial: {
    text: call('numerals', LOCALE, call('serialText', serial, NUMBERS.msec.value)),
    value: serial,
    item: call('serialItem'),
  },
  relative: relativeIn('long'),
  relative_short: relativeIn('short'),
  relative_day: {
    text: {
      op: 'orElse',
      args: [
        call('nearDayText', relativeWords('long'), STAMP, ZONE, NOW),
        call('printPattern', patternFor({ dateStyle: 'medium' }), STAMP),
      ],
    },
  },
  relative_rounded: { text: relativeBy({ round: true }) },
  distance: { text: relativeBy({ round: true, numeric: 'always' }, once(call('distanceWords', LOCALE))) },
  duration: durationIn('long'),
  duration_short: durationIn('narrow'),
};

/** The arguments for an offset in one of the other libraries' own forms, if it is in one. */
export const patternOffset = ({
  colons,
  hourDigits,
  brief,
  zulu,
}: OffsetPart): [number, number, boolean, boolean] | undefined =>
  brief || zulu ? [colons, hourDigits, !!brief, !!zulu] : undefined;
