// What an app stored with its old library, read back by the same pattern and locale.
import { DateTime } from 'luxon';
import { describe, expect, test } from 'vitest';
import { compileParser, findTimes, format, parse } from '../../../src/index.js';
import { PARSER_BACKENDS } from '../../support/backends.js';
import { thrown, unlessRefused } from '../../support/errors.js';
import { PRINTERS, WIDELY_USED } from '../../support/libraries.js';

/** Those with no clock, and those with one. */
const PATTERNS = {
  moment: [
    ['L', 'LL', 'll', 'Do MMMM YYYY', 'dddd, MMMM Do YYYY', 'ddd, D MMM YYYY', 'dd DD.MM.YYYY'],
    ['LLL', 'LLLL', 'llll', 'L LT', 'YYYY-MM-DD h:mm A', 'MMM D, YYYY h:mm a'],
  ],
  'date-fns': [
    ['P', 'PP', 'PPP', 'PPPP', 'do MMMM yyyy', 'EEE, d MMM yyyy', 'EEEEEE dd.MM.yyyy'],
    ['Pp', 'PPpp', 'PPPPp', 'P p', 'yyyy-MM-dd h:mm a', 'EEEE, MMM d, yyyy h:mm aaa'],
  ],
};

/** Each month, each weekday, and each part of the day. */
const TIMES = [1, 2, 3, 8, 10, 17, 21, 22, 23, 28, 30, 25].map(
  (day, month) =>
    new Date(Date.UTC(2022, month, day, [0, 2, 4, 7, 9, 11, 12, 14, 16, 18, 20, 22][month], 5 + 4 * month)),
);

/** Day.js calls the hour after noon morning in Arabic. */
const isLibraryWrong = (library, locale, date) =>
  library === 'Day.js' && locale === 'ar' && date.getUTCHours() === 12;

const cellsOf = (syntax) =>
  WIDELY_USED.flatMap((locale) =>
    PATTERNS[syntax].flatMap((patterns, hasClock) =>
      patterns.map((pattern) => ({
        pattern,
        options: { syntax, locale, now: '2026-01-01' },
        meant: (date) => (hasClock ? +date : date - (date % 864e5)),
      })),
    ),
  );

test('the times cover each weekday', () => {
  expect(new Set(TIMES.map((date) => date.getUTCDay())).size).toBe(7);
});

test.each(Object.entries(PRINTERS))(
  'what %s printed is read, and never misread',
  (library, { syntax, print }) => {
    const cells = cellsOf(syntax);
    const faults = cells.flatMap(({ pattern, options, meant }) => {
      const read = compileParser(pattern, options);
      return TIMES.filter((date) => !isLibraryWrong(library, options.locale, date))
        .map((date) => [print(pattern, date, options.locale), meant(date)])
        .filter(([text, time]) => unlessRefused(() => +read(text)) !== time)
        .map(([text]) => `${options.locale} ${pattern}: ${text}`);
    });
    expect(cells).toHaveLength(325);
    expect(faults).toEqual([]);
  },
);

test.each(Object.keys(PATTERNS))(
  "what eztime prints by %s's patterns is read too, and strictly",
  (syntax) => {
    for (const { pattern, options, meant } of cellsOf(syntax)) {
      for (const strict of [false, true]) {
        const read = compileParser(pattern, { ...options, strict });
        const texts = TIMES.map((date) => format(pattern, date, options));
        expect(
          texts.map((text) => +read(text)),
          `${options.locale} ${pattern}`,
        ).toEqual(TIMES.map(meant));
      }
    }
  },
);

describe.each(Object.keys(PARSER_BACKENDS))('%s', (backend) => {
  test.each([
    ['17 août 2022 16:05', 'LLL', 'fr', '2022-08-17T16:05'],
    ['17 août 2022 à 4:05 PM', 'LLL', 'fr', '2022-08-17T16:05'],
    ['August 17, 2022 at 4:05 PM', 'LLL', 'en', '2022-08-17T16:05'],
    ['August 17, 2022 16:05', 'LLL', 'en-US', '2022-08-17T16:05'],
    ['mar., 1 de mar. de 2022 16:05', 'llll', 'es', '2022-03-01T16:05'],
    ['2022年1月1日星期六凌晨12点05分', 'LLLL', 'zh-cn', '2022-01-01T00:05'],
    ['(17 августа 2022 г., 16:05).', '(LLL).', 'ru', '2022-08-17T16:05'],
    ['17-го августа 2022', 'Do MMMM YYYY', 'ru', '2022-08-17T00:00'],
    ['3-й 2022', 'Qo YYYY', 'ru', '2022-07-01T00:00'],
    ['17 avgust 2022', 'D MMMM YYYY', 'sr', '2022-08-17T00:00'],
    ['Pt 15.08.2022', 'dd DD.MM.YYYY', 'tr', '2022-08-15T00:00'],
    ['Pz', 'dd', 'tr', '2022-08-14T00:00'],
    ['08/17/2022', 'L', 'es-us', '2022-08-17T00:00'],
    ['17/08/2022', 'L', 'es-us', '2022-08-17T00:00'],
    ['9:15a', 'h:mma', undefined, '2022-08-17T09:15'],
    ['9:15 P', 'h:mm A', undefined, '2022-08-17T21:15'],
    ['1660752300.25', 'X', undefined, '2022-08-17T16:05:00.250'],
    ['1660752300.250', 'X.SSS', undefined, '2022-08-17T16:05:00.250'],
    ['-1.25', 'X', undefined, '1969-12-31T23:59:58.750'],
  ])("%s is read by Moment's %s in %s", async (text, pattern, locale, time) => {
    const [read] = await PARSER_BACKENDS[backend]([pattern], { syntax: 'moment', locale, now: '2022-08-17' });
    expect(read(text).toDate()).toEqual(new Date(`${time}Z`));
  });
});

test.each([
  ['the start of two weekdays', 'Pa', 'dd', 'tr', 'UNREADABLE_TEXT'],
  ['the start of two months', '17 jui 2022', 'LL', 'fr', 'UNREADABLE_TEXT'],
  ['a word that may be a meridian', '17 août 2022 soirée 4:05', 'LLL', 'fr', 'UNREADABLE_TEXT'],
  ['a zone that the format lacks', '17 août 2022 16:05 EST', 'LLL', 'fr', 'UNREADABLE_TEXT'],
  ['a minus before the year', '17 août -2022 16:05', 'LLL', 'fr', 'UNREADABLE_TEXT'],
  ['a clock that is missing', '17 août 2022', 'LLL', 'fr', 'UNREADABLE_TEXT'],
  ["another country's marks", '03.04.2022', 'L', 'en', 'UNREADABLE_TEXT'],
  ['a day in the place of the month', '08/17/2022', 'L', 'fr', 'NO_SUCH_DATE'],
  ['a wrong weekday', 'Montag, 17. August 2022 16:05', 'LLLL', 'de', 'NO_SUCH_DATE'],
  ['an order that Moment and Intl differ on', '04/08/2022', 'L', 'es-us', 'AMBIGUOUS_DATE'],
])('%s is refused', (_, text, pattern, locale, code) => {
  expect(thrown(() => parse(text, pattern, { syntax: 'moment', locale })).code).toBe(code);
});

const wallOf = (text, pattern, syntax, locale) =>
  format('%F %R', parse(text, pattern, { syntax, locale, now: '2024-06-01' }));

test.each([
  ['03/05/2024', ['L', 'MM/DD/YYYY'], 'moment', 'de', '2024-03-05 00:00'],
  ['03/05/2024', ['L', 'MM/DD/YYYY'], 'moment', 'he', '2024-03-05 00:00'],
  ['03/05/2024', ['L', 'MM/DD/YYYY'], 'moment', 'af', '2024-03-05 00:00'],
  ['03/05/2024', ['P', 'MM/dd/yyyy'], 'date-fns', 'da', '2024-03-05 00:00'],
  ['05.03.24', ['LTS', 'L'], 'moment', 'de', '2024-03-05 00:00'],
  ['05.03', ['LT', 'MM.DD'], 'moment', 'en', '2024-05-03 00:00'],
  ['17 août 2022 16:05', ['L', 'LLL'], 'moment', 'fr', '2022-08-17 16:05'],
])('%s is read by the pattern of %j that fits it best', (text, template, syntax, locale, wall) => {
  expect(wallOf(text, template, syntax, locale)).toBe(wall);
  const found = findTimes(`( ${text} )`, { template, syntax, locale, now: '2024-06-01' });
  expect(found.map(({ time }) => format('%F %R', time))).toEqual([wall]);
});

test.each([
  ['03/05/2024', 'L', 'moment', 'he', '2024-05-03 00:00'],
  ['2024-03-05', 'L', 'moment', 'de', '2024-03-05 00:00'],
  ['24-03-05', 'P', 'date-fns', 'zh-CN', '2024-03-05 00:00'],
  ['2ème mars 2024', 'do MMMM yyyy', 'date-fns', 'fr', '2024-03-02 00:00'],
  ['1 de gener 2024', 'D MMMM YYYY', 'moment', 'ca', '2024-01-01 00:00'],
  ['1 d’abr. 2024', 'd MMM yyyy', 'luxon', 'ca', '2024-04-01 00:00'],
  ['5 11 2024', 'd MMM yyyy', 'luxon', 'cs', '2024-11-05 00:00'],
  ['12:00 minuit', 'h:mm b', 'date-fns', 'fr', '2024-06-01 00:00'],
  ['12:00 Mittag', 'h:mm b', 'date-fns', 'de', '2024-06-01 12:00'],
  ['12:07 vormittags', 'h:mm aaaa', 'date-fns', 'de', '2024-06-01 00:07'],
  ['1:07 ö.s.', 'h:mm aaaa', 'date-fns', 'tr', '2024-06-01 13:07'],
  ['6:43 кечаси', 'h:mm B', 'date-fns', 'uz-Cyrl', '2024-06-01 18:43'],
  ['Sê', 'ddd', 'moment', 'ku-kmr', '2024-05-28 00:00'],
  ['Ta', 'ddd', 'moment', 'mi', '2024-05-26 00:00'],
])('%s is read by %s of %s in %s', (text, pattern, syntax, locale, wall) => {
  expect(wallOf(text, pattern, syntax, locale)).toBe(wall);
});

test.each([
  ['03/05/2024', 'P', 'date-fns', 'de'],
  ['03/05/2024', 'D', 'luxon', 'de'],
  ['05/03/24', 'L', 'moment', 'en-ca'],
  ['17h', 'Do', 'moment', 'fr'],
  ['3月', 'Do', 'moment', 'ja'],
  ['5Mai 2024', 'Do YYYY', 'moment', 'de'],
  ['5 11 2024', 'd MMM yyyy', 'luxon', 'de'],
  ['5/3/67', 'D', 'luxon', 'th'],
  ['እ', 'dd', 'moment', 'am-et'],
  ['सु', 'dd', 'moment', 'gom-deva'],
])('%s is not guessed at by %s of %s in %s', (text, pattern, syntax, locale) => {
  expect(thrown(() => wallOf(text, pattern, syntax, locale)).code).toMatch(/UNREADABLE_TEXT|AMBIGUOUS_DATE/);
});

test("Luxon's own calendars are never taken for the Gregorian", () => {
  const printed = (pattern, locale) => DateTime.fromJSDate(TIMES[7], { locale }).toFormat(pattern);
  for (const pattern of ['f', 'ff', 'DDD T']) {
    const [thai, persian] = ['th', 'fa'].map((locale) => compileParser(pattern, { syntax: 'luxon', locale }));
    expect(thai(printed(pattern, 'th')).toDate()).toEqual(TIMES[7]);
    expect(thrown(() => persian(printed(pattern, 'fa'))).code).toBe('UNREADABLE_TEXT');
    expect(persian(format(pattern, TIMES[7], { syntax: 'luxon', locale: 'fa' })).toDate()).toEqual(TIMES[7]);
  }
});

test("a strict reading takes only eztime's wording", () => {
  const options = { syntax: 'moment', strict: true };
  expect(thrown(() => parse('17 août 2022 16:05', 'LLL', { ...options, locale: 'fr' })).code).toBe(
    'UNREADABLE_TEXT',
  );
  expect(parse('04/08/2022', 'L', { ...options, locale: 'es-us' }).month).toBe(8);
});

test('a search finds either wording, without the words around it', () => {
  const text = 'Vu à 17 août 2022 16:05, à revoir le 18 août 2022 à 09:30.';
  const found = findTimes(text, { template: 'LLL', syntax: 'moment', locale: 'fr' });
  expect(found.map((each) => each.text)).toEqual(['17 août 2022 16:05', '18 août 2022 à 09:30']);
});
