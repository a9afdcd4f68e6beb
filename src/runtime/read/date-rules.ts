// The free-form reader's rules for the day.
import { FRACTION, MONTH, WEEKDAY } from './groups.js';
import { isPlainlyYear, stateNumericDate, yearValue } from './numeric-dates.js';
import { type Group, NOT_A_CLOCK, type Reading, rule, WORD_END } from './rule.js';

const { raw } = String;

const END = raw`(?!\d)`;
const ON = '(?:on )?';
const YEAR_MARK = "['’]";
const SUFFIX = '(?:st|nd|rd|th)';
const DAY = raw`(?<day>\d\d?)${NOT_A_CLOCK}(?:${SUFFIX}(?![-/]))?`;
const NAME = raw`${MONTH}\.?`;
const WEEK = raw`w(?<cweek>\d\d)(?:-?(?<cwday>\d))?`;
const ERA = raw`(?:bce?|ad|ce|b\.c\.(?:e\.)?|a\.d\.|c\.e\.)${WORD_END}`;

const yearOf = (digits: string) =>
  raw`(?<written>${YEAR_MARK}\d\d|${digits})${NOT_A_CLOCK}(?:\s*(?<eraAfter>${ERA}))?`;
const YEAR = raw`(?:(?<eraBefore>${ERA})\s*)?${yearOf(raw`(?:(?<=\s)-)?\d{1,6}`)}`;
/** One that cannot be taken for a day. */
const LONG_YEAR = yearOf(raw`\d{3,6}`);
/** In a week or ordinal date, Ruby reads the year 0053 as 2053. */
const ISO_YEAR = raw`(?!00)\d{4}|\d\d`;

function readYear({ statement, units }: Reading, group: Group): void {
  const [year, era] = [group('written'), group('eraAfter') ?? group('eraBefore')];
  if (!year) {
    if (group('day')) units.push('yearless');
    return;
  }
  const count = era ? Number(year.text) : yearValue(year);
  if (era && (!(count >= 1) || (group('eraAfter') && group('eraBefore')))) {
    statement.failExpecting('a year from 1 up, with one era', year.position);
  }
  const isBc = /^b/i.test(era?.text ?? '');
  if (era && !isBc && !isPlainlyYear(year)) {
    statement.fail(
      'AMBIGUOUS_DATE',
      `Year ${count} could be short for a recent one; write it in full`,
      year.position,
    );
  }
  statement.state('year', isBc ? 1 - count : count, year.position);
}

const named = (source: string) => rule('date', ON + source, { read: readYear });

const yearMonthDay = named(
  raw`(?<written>\d{4})(?:(?<gap>[-/.])|\s*)${MONTH}(?:\k<gap>|(?<![-/.].*) )${DAY}`,
);
const dayMonthYear = named(raw`${DAY}(?<gap>[-/.])${MONTH}\k<gap>${YEAR}`);
const monthDayYear = named(raw`${MONTH}(?<gap>[-/.])${DAY}\k<gap>${YEAR}`);
/** A spreadsheet's `20-Dec`. Its `Dec-03` has no rule, since that could be a year or a day. */
const dayDashMonth = named(`${DAY}-${MONTH}`);
const dayFirst = named(raw`(?:the )?${DAY}(?: of |\.?\s*)${NAME}(?:,?\s*${YEAR})?`);
const monthAndYear = named(raw`${NAME}(?:,?\s*|(?<!\.)[-/])${LONG_YEAR}`);
const monthFirst = named(raw`${NAME}\s*(?:the )?${DAY}(?:(?:\s*,\s*| )${YEAR})?`);
const yearAndMonth = named(raw`(?<written>\d{4}) ${NAME}`);
/** As in `Sat Aug 28 02:29:34 JST 1999`. */
const trailingYear = rule('year', YEAR, { needs: ['yearless'], follows: ['clock', 'zone'], read: readYear });

const japaneseEra = rule('date', raw`(?<era>[mtshr])(?<eraYear>\d\d?)\.(?<month>\d\d?)\.(?<day>\d\d?)${END}`);
const weekDate = rule('date', raw`(?:(?<cwyear>${ISO_YEAR})-?|-)${WEEK}${END}`);
const weekdayOfThisWeek = rule('date', raw`-w-(?<cwday>\d)${END}`);
const withoutYear = rule('date', raw`--(?:-|(?<month>\d\d)-?)(?<day>\d\d)${END}`);
const ordinalDate = rule('date', raw`(?:(?<year>${ISO_YEAR})|(?<=^\s*))-(?<yday>\d{3})(?![\d-])`);

/** After a packed time, Ruby drops a zone in any other form. */
const PACKED_ZONE_NEXT = raw`(?=\s*(?:z|[+-]\d\d(?:\d\d)?)?\s*$)`;
const PACKED_CLOCK = raw`(?<hour>\d\d)(?:(?<minute>\d\d)(?:(?<second>\d\d)${FRACTION})?)?${PACKED_ZONE_NEXT}`;
/** Five digits are more often a spreadsheet's day count, and ten a Unix time, so neither is a packed date. */
const packedDate = rule(
  'date',
  raw`(?<=^\s*)(?=(?:\d{6}|(?!00)\d{7}|\d{8}|\d{12}|\d{14})${END})(?<year>\d{4}(?=\d{3,4}${END}|\d{8})|\d\d)` +
    raw`(?:(?<yday>\d{3})${END}|(?<month>\d\d)(?<day>\d\d))(?:(?:t| )?${PACKED_CLOCK}|(?=t\d\d:|\s*$| \d[^,]*(?:$|,\d)))`,
  {
    read({ units }, group) {
      if (group('hour')) units.push('clock');
    },
  },
);

function readNumbers({ statement, order }: Reading, group: Group): void {
  const numbers = ['first', 'middle', 'last'].flatMap((name) => group(name) ?? []);
  stateNumericDate(statement, numbers, group('separator')?.text ?? '', order);
}

const threeNumbers = rule(
  'date',
  raw`${ON}(?<first>(?:${YEAR_MARK}|[+-])?\d{1,6})(?<separator>[-/.])(?!(?<=-)\s)\s*(?<middle>\d\d?)\k<separator>(?!(?<=-)\s)\s*` +
    raw`(?<last>${YEAR_MARK}?\d{1,6})${NOT_A_CLOCK}`,
  { read: readNumbers },
);
/** To Ruby, `1110-08` is November 10 at offset -08. */
const twoNumbers = rule(
  'date',
  raw`(?<first>\d{4}(?=/)|(?!0|1[0-2])\d{4}(?=-)|\d\d?(?=/))[-/](?<last>\d{4}|\d\d?)(?![/-])${NOT_A_CLOCK}`,
  {
    read: readNumbers,
  },
);

const dayAlone = rule('date', raw`${ON}(?:the )?(?<day>\d\d?)${SUFFIX}`);
/** A bare number, month or week means something only as the whole text. */
const wholeText = (source: string) => rule('date', raw`(?<=^\s*)${source}(?=\s*$)`, { read: readYear });
const bareParts = [
  NAME,
  WEEK,
  raw`(?<day>\d\d?)`,
  raw`(?<yday>\d{3})`,
  raw`(?<month>\d\d)(?<day>\d\d)`,
  raw`(?<written>${YEAR_MARK}\d\d)`,
].map(wholeText);

const weekday = rule('weekday', raw`${ON}${WEEKDAY}\.?(?!\.?,[a-z])`);

export const DATE_RULES = [
  weekday,
  trailingYear,
  yearMonthDay,
  dayMonthYear,
  monthDayYear,
  dayDashMonth,
  dayFirst,
  monthAndYear,
  monthFirst,
  yearAndMonth,
  japaneseEra,
  weekDate,
  weekdayOfThisWeek,
  withoutYear,
  threeNumbers,
  ordinalDate,
  twoNumbers,
  packedDate,
  dayAlone,
  ...bareParts,
];
