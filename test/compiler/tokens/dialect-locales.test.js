import { describe, expect, test } from 'vitest';
import {
  compile,
  compileParser,
  convert,
  createEZTime,
  format,
  parse,
  parseTemplate,
} from '../../../src/index.js';
import { precompile } from '../../../src/precompile.js';
import { BACKENDS } from '../../support/backends.js';
import { thrown } from '../../support/errors.js';
import { dateFnsLocale, dayjsLocale, PRINTERS, WIDELY_USED } from '../../support/libraries.js';

const DAYS = Array.from(
  { length: 31 },
  (_, index) => new Date(Date.UTC(2022, 7, index + 1, index % 24, 5, 9)),
);

describe.each(Object.keys(BACKENDS))('%s', (backend) => {
  test.each([
    ['Moment', ['LT', 'LTS', 'L', 'LL', 'LLL', 'LLLL', 'l', 'll', 'lll', 'llll', 'dd Do w']],
    ['date-fns', ['P', 'PP', 'PPP', 'PPPP', 'pppp', 'Pp', 'PPPPppp', 'B b aaaa']],
  ])("with English, %s's patterns print its default", async (library, patterns) => {
    const { syntax, print } = PRINTERS[library];
    for (const locale of ['en', 'en-US']) {
      for (const formatter of await BACKENDS[backend](patterns, { syntax, locale }))
        expect(DAYS.map(formatter)).toEqual(DAYS.map((date) => print(formatter.template, date, 'en')));
    }
  });

  test.each([
    ['Moment', 'Do', 'fr-ca bg ca cy el ka kk zh-tw'],
    ['date-fns', 'do', 'bg ca cy el hy ka kk zh-tw'],
  ])("a day's ordinal is %s's", async (library, pattern, others) => {
    const { syntax, print } = PRINTERS[library];
    const [formatter] = await BACKENDS[backend]([pattern], { syntax });
    // Two have digits of their own there, and date-fns's French has its ending only where no month follows.
    const unlike = ['ar', 'hi', ...(library === 'date-fns' ? ['fr'] : [])];
    for (const locale of [...WIDELY_USED, ...others.split(' ')].filter((name) => !unlike.includes(name)))
      expect(DAYS.map(formatter.with({ locale })), locale).toEqual(
        DAYS.map((date) => print(pattern, date, locale)),
      );
  });
});

test('two-letter weekdays are seven different names, and mostly the usual ones', () => {
  const week = DAYS.slice(0, 7);
  const unusual = WIDELY_USED.filter((locale) => {
    const names = week.map(compile('dd', { syntax: 'moment', locale }));
    expect(new Set(names).size).toBe(7);
    return `${names}` !== `${week.map((date) => PRINTERS.Moment.print('dd', date, locale))}`;
  });
  expect(unusual).toEqual(['pt-br', 'th']);
});

test("a library's locale object is taken for its tag", () => {
  const month = (locale) => format('%B', '2022-08-17', { locale });
  const objects = [
    dateFnsLocale('pt-br'),
    dateFnsLocale('sr'),
    dayjsLocale('de'),
    dayjsLocale('sr'),
    dayjsLocale('en'),
  ];
  expect(objects.map(month)).toEqual(['agosto', 'август', 'August', 'avgust', 'August']);
  expect(precompile({ month: '%B' }, { locale: dateFnsLocale('de') }).code).toContain('locale: "de"');
});

test.each([
  ['Moment', 'dd', 'az ug-cn mi'],
  ['date-fns', 'EEEEEE', 'id'],
])("%s's %s is its own in %s", (library, pattern, locales) => {
  const { syntax, print } = PRINTERS[library];
  for (const locale of locales.split(' '))
    expect(DAYS.map(compile(pattern, { syntax, locale }))).toEqual(
      DAYS.map((date) => print(pattern, date, locale)),
    );
});

test.each(['fr-ca', 'tr', 'ru', 'nl', 'sv', 'ka', 'en'])(
  "Day.js's object for %s brings its ordinal",
  (name) => {
    const options = { syntax: 'moment', locale: dayjsLocale(name) };
    const texts = DAYS.map((date) => PRINTERS['Day.js'].print('Do', date, name));
    expect(DAYS.map(compile('Do', options))).toEqual(texts);
    const read = compileParser('Do', { ...options, now: DAYS[0] });
    expect(texts.map((text) => read(text).day)).toEqual(DAYS.map((date) => date.getUTCDate()));
  },
);

test("date-fns's object brings its rule for weeks", () => {
  const locale = { ...dateFnsLocale('de'), options: { weekStartsOn: 0, firstWeekContainsDate: 1 } };
  expect(format('Y-w e', '2021-01-03', { syntax: 'date-fns', locale })).toBe('2021-2 1');
});

test("a region keeps Moment's script, and a script wins", () => {
  const month = (locale) => format('MMMM', '2022-08-17', { syntax: 'moment', locale });
  expect(['sr-RS', 'sr-cyrl', 'uz-UZ', 'uz-latn'].map(month)).toEqual([
    'avgust',
    'август',
    month('uz'),
    'Avgust',
  ]);
});

test("a locale of one's own keeps its words in a pattern", () => {
  const locale = { tag: 'sr', ordinal: () => '!' };
  expect(format('Do MMMM', '2022-08-17', { syntax: 'moment', locale })).toBe('17! август');
  expect(format('Do', '2022-08-17', { syntax: 'moment', locale: { ...locale, tag: 'ja' } })).toBe('17!');
});

test.each([null, ''])('a setting of %j leaves the earlier one', (unset) => {
  const [earlier, later] = [
    { timeZone: 'Asia/Tokyo', locale: 'de' },
    { timeZone: unset, locale: unset },
  ];
  expect(createEZTime(earlier).format('%A %H', 0, later)).toBe('Donnerstag 09');
  expect(compileParser('%d %B %Y', earlier).with(later)('1 Mai 2022').iso8601()).toBe(
    '2022-05-01T00:00:00+09:00',
  );
  expect(createEZTime(later).timeZone).toBeUndefined();
  expect(precompile({ day: '%F' }, { ...later, shape: 'bare' }).code).toContain('bare(');
});

describe('a token in braces', () => {
  const half = {
    value: ({ month }) => (month < 7 ? 1 : 2),
    parse: { pattern: /[12]/, fields: (text) => ({ month: text === '1' ? 1 : 7 }) },
  };
  const ez = createEZTime({ syntax: 'moment', tokens: { half } });

  test('is printed, read and converted', () => {
    expect(ez.format('YYYY [H]:{half}', '2022-08-17')).toBe('2022 H2');
    expect(ez.parse('2022 H2', 'YYYY [H]:{half}').month).toBe(7);
    expect(ez.convert('YYYY:{half}D', 'luxon')).toBe('yyyy:{half}d');
    expect(ez.convert('YYYY :{half}', 'eztime')).toBe(':zyear :half');
  });

  test("is the library's letters where it is not known, and text to Ruby", () => {
    expect(format('[H]:{half}', '2022-08-17', { syntax: 'moment' })).toBe(
      PRINTERS.Moment.print('[H]:{half}', '2022-08-17', 'en'),
    );
    expect(format(convert(':{:}{year}', 'moment'), 0, { syntax: 'moment' })).toBe(':{year}');
    expect(format(':{year}', 0, { syntax: 'strftime' })).toBe(':{year}');
  });

  test('leaves no sign of the syntax in the AST', () => {
    expect(Object.keys(parseTemplate(':{year}', { syntax: 'luxon' }))).toEqual(['source', 'nodes']);
  });
});

test.each([
  ['moment', '2022 33', 'YYYY WW', '(GGGG)'],
  ['luxon', '2022 33', 'yyyy WW', '(kkkk)'],
  ['date-fns', '2022 33', 'yyyy II', '(RRRR)'],
  ['moment', '2022 33', 'YYYY ww', '(gggg)'],
  ['eztime', '2022 33', ':year :cweek', '(:cwyear)'],
  ['strftime', '2022 33', '%Y %V', '(%G)'],
  ['moment', 'Mon 2024-03-05', 'ddd YYYY-MM-DD', 'The weekday is given as Monday, but is Tuesday'],
  ['moment', '13:05 pm', 'hh:mm a', 'hh must be from 1 to 12'],
  ['date-fns', 'soon', 'yyyy', 'Expected a number for yyyy'],
  ['moment', '2022-13', 'YYYY-MM', 'month (MM) must be'],
  ['luxon', '24', 'yyyy', 'Expected four digits for year (yyyy)'],
  ['moment', 'now', ':{relative}', ':{relative} does not say'],
  ['date-fns', 'now', 'd (:relative)', 'write :{relative}'],
  ['date-fns', '1', ':{half}', 'No token is named half'],
])('an error in %s, for %s by %s, says %s', (syntax, text, pattern, words) => {
  expect(thrown(() => parse(text, pattern, { syntax })).message).toContain(words);
});
