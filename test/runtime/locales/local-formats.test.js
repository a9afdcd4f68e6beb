import { describe, expect, test } from 'vitest';
import { CivilDate, compile, createEZTime, format, formatRange, parse, Time } from '../../../src/index.js';
import { BACKENDS, PARSER_BACKENDS } from '../../support/backends.js';
import { thrown } from '../../support/errors.js';
import { EVERY_LANGUAGE } from '../../support/locales.js';

const STYLES = ['short', 'medium', 'long', 'full'];
const TOKENS = {
  ...Object.fromEntries(
    STYLES.flatMap((style) => [
      [`:date_${style}`, { dateStyle: style }],
      [`:time_${style}`, { timeStyle: style }],
      [`:datetime_${style}`, { dateStyle: style, timeStyle: 'short' }],
    ]),
  ),
  ':month_day': { month: 'short', day: 'numeric' },
  ':month_year': { month: 'long', year: 'numeric' },
};
const plain = (text) => text.replace(/[\u2009\u202f]/g, ' ');
const intl = (tag, options, timeZone) =>
  new Intl.DateTimeFormat(tag, { numberingSystem: 'latn', calendar: 'gregory', timeZone, ...options });

/** Every month and hour, noon and midnight on the dot, and a week that lies across New Year. */
const INSTANTS = [
  ...Array.from({ length: 24 }, (_, hour) =>
    Date.UTC(1998 + hour, hour % 12, 1 + hour, hour, hour * 2, 59 - hour),
  ),
  ...['2003-12-20T11:00Z', '2003-12-19T23:00Z', '2024-12-31T10:00Z'].map(Date.parse),
];

/** Each language, and each region that words a format otherwise than its language does. */
function everyLocale() {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const regions = [
    '001',
    '150',
    '419',
    'Latn',
    'Cyrl',
    'Arab',
    'Hant',
    'Hant-HK',
    'Adlm',
    'Deva',
    ...letters.flatMap((a) => letters.map((b) => a + b)),
  ];
  const isOwn = (tag) => new Intl.ListFormat(tag).resolvedOptions().locale === tag;
  const widespread =
    'en es fr ar pt de nl it ru zh sr bs uz az pa sw ms ta ur bn ff ca sv ko el tr ro so qu hi'.split(' ');
  return [
    ...EVERY_LANGUAGE,
    ...widespread.flatMap((language) => regions.map((region) => `${language}-${region}`).filter(isOwn)),
  ];
}

test("the local formats are Intl's in every locale, over all months and hours", { timeout: 120_000 }, () => {
  const locales = everyLocale();
  expect(locales.length).toBeGreaterThan(400);
  const wrong = [];
  // Locale by locale, since there are more of them than stay learnt.
  for (const locale of locales) {
    for (const [token, options] of Object.entries(TOKENS)) {
      const ours = compile(token, { locale, timeZone: 'Europe/Berlin' });
      const theirs = intl(locale, options, 'Europe/Berlin');
      const instant = INSTANTS.find((each) => ours(each) !== plain(theirs.format(each)));
      if (instant) wrong.push([locale, token, ours(instant), theirs.format(instant)]);
    }
  }
  expect(wrong).toEqual([]);
});

const WHEN = '2003-12-20T17:45:23Z';

describe.each(Object.keys(BACKENDS))('%s', (name) => {
  test.each([
    [':datetime_medium', {}, 'Dec 20, 2003, 5:45 PM'],
    [':udate_long', { locale: 'de' }, '20. DEZEMBER 2003'],
    [':cmonth_year|:cmonth_name', { locale: 'fr' }, 'Décembre 2003|Décembre'],
    [
      ':zone_short|:zone_name|:zone_generic|:era',
      { timeZone: 'America/New_York' },
      'EST|Eastern Standard Time|Eastern Time|AD',
    ],
    [':time_long|:zone_name', { timeZone: '+05:45' }, '11:30:23 PM GMT+5:45|GMT+05:45'],
    [':time_full', { timeZone: '-03:00', locale: 'fr' }, '14:45:23 UTC−03:00'],
    [':date_long|%Y', { locale: 'th-u-ca-buddhist' }, '20 ธันวาคม 2546|2003'],
    [':date_short', { locale: 'fa-u-ca-persian' }, '1382/9/29'],
    [':date_short', { locale: 'ar-u-nu-arab' }, '٢٠\u200f/١٢\u200f/٢٠٠٣'],
    [':week_year-:week-:day_of_week', {}, '2003-51-7'],
    [':sweek_year-:zweek-:day_of_week', { locale: 'de' }, '03-51-6'],
  ])('%s with %j', async (template, options, expected) => {
    const [print] = await BACKENDS[name]([template], options);
    expect(print(WHEN)).toBe(expected);
  });

  test('local formats and weeks are read back', async () => {
    const templates = [
      ':datetime_short',
      ':datetime_full',
      ':date_medium :time_medium',
      ':week_year :week :day_of_week %R',
    ];
    for (const locale of [undefined, 'de', 'ja', 'ru', 'ko', 'ar-EG', 'es', 'zh-TW']) {
      const options = { locale, timeZone: 'UTC' };
      const parsers = await PARSER_BACKENDS[name](templates, options);
      for (const instant of INSTANTS.map((each) => each - (each % 60_000))) {
        expect(parsers.map((read) => +read(format(read.template, instant, options)))).toEqual(
          templates.map(() => instant),
        );
      }
    }
  });
});

test("a zone's name and another calendar are not read back", () => {
  expect(thrown(() => parse('x', ':time_full')).code).toBe('UNREADABLE_TEMPLATE');
  expect(thrown(() => parse('x', ':date_long', { locale: 'th-u-ca-buddhist' })).code).toBe(
    'UNREADABLE_TEMPLATE',
  );
});

test('a token may be a local format, and its options are checked and copied', () => {
  const options = { weekday: 'short', day: 'numeric' };
  const ez = createEZTime({ tokens: { short_day: { intl: options } } });
  options.weekday = 'long';
  expect(ez.format(':short_day', WHEN, { locale: 'en-GB' })).toBe('Sat 20');
  for (const bad of [
    { weekDay: 'short' },
    { month: 'wide' },
    { dateStyle: 'long', hour: 'numeric' },
    'long',
    { day: {} },
  ]) {
    expect(thrown(() => createEZTime({ tokens: { bad: { intl: bad } } })).code).toBe('INVALID_DEFINITION');
  }
});

test("a user's token goes on winning over a new built-in, with a prefix too", () => {
  const ez = createEZTime({ tokens: { week: () => 'mine', one_name: () => 7, duration: () => 'long' } });
  expect(ez.format(':week :zone_name :duration', WHEN)).toBe('mine 07 long');
});

describe('weeks', () => {
  const days = [
    ...CivilDate.civil(2020, 12, 20).upto('2021-01-12'),
    ...CivilDate.civil(2024, 12, 25).upto('2025-01-08'),
  ];
  const texts = (locale) => days.map(compile(':week_year :week :day_of_week', { locale }));

  test('follow the rule that Intl has for each locale, where it has one', () => {
    const tags = [
      'en-US',
      'en-GB',
      'de',
      'pt',
      'pt-PT',
      'ar',
      'fa',
      'he',
      'ja',
      'zh',
      'dv',
      'es-419',
      'en-u-ca-iso8601',
      'en-u-fw-mon',
      'en-US-u-rg-gbzzzz',
    ];
    for (const tag of Intl.DateTimeFormat.supportedLocalesOf(tags)) {
      const locale = new Intl.Locale(tag);
      const { firstDay, minimalDays } = locale.weekInfo ?? locale.getWeekInfo();
      if (minimalDays) expect(texts(tag), tag).toEqual(texts({ weekStart: firstDay % 7, minimalDays }));
    }
    expect(texts('de')).toEqual(days.map(compile(':cwyear :cweek :cwday')));
  });

  test('with no locale start on Sunday, and the first holds January 1', () => {
    expect(
      ['2020-12-26', '2020-12-27', '2022-01-01', '2022-01-02'].map(compile(':week_year :week :day_of_week')),
    ).toEqual(['2020 52 7', '2021 1 1', '2022 1 7', '2022 2 1']);
  });

  test('refuse a bad rule, a week that the year lacks, and a week beside the wrong kind of year', () => {
    expect(thrown(() => texts({ weekStart: 7 })).message).toContain('locale.weekStart');
    expect(thrown(() => parse('2021 53', ':week_year :week')).code).toBe('NO_SUCH_DATE');
    expect(thrown(() => parse('2021 5', ':year :week')).code).toBe('AMBIGUOUS_DATE');
  });
});

describe('ranges', () => {
  test('of one local format collapse as Intl does, in every language', { timeout: 60_000 }, () => {
    const start = Date.parse(WHEN);
    for (const locale of EVERY_LANGUAGE) {
      const theirs = intl(locale, TOKENS[':datetime_medium'], 'Asia/Tokyo');
      for (const end of [start, start + 6e5, start + 4e8]) {
        expect(formatRange(':datetime_medium', start, end, { locale, timeZone: 'Asia/Tokyo' })).toBe(
          plain(theirs.formatRange(start, end)),
        );
      }
    }
  });

  test.each([
    [':date_medium', '2003-12-20', '2003-12-24', { timeZone: 'America/Los_Angeles' }, 'Dec 20 – 24, 2003'],
    [':time_short', '2003-12-20T09:00+05:45', '2003-12-20T11:30+05:45', {}, '9:00 – 11:30 AM'],
    [
      ':time_long',
      '2003-12-20T09:00+02:00',
      '2003-12-20T11:30-03:00',
      {},
      '9:00:00 AM GMT+2 – 11:30:00 AM GMT-3',
    ],
    [
      ':time_long',
      '2003-12-20T09:00+02:00',
      '2003-12-20T11:30+02:00',
      {},
      '9:00:00 AM GMT+2 – 11:30:00 AM GMT+2',
    ],
    ['%F', '2003-12-20', '2003-12-24', {}, '2003-12-20 – 2003-12-24'],
    ['%F', '2003-12-20', '2003-12-24', { locale: 'ja' }, '2003-12-20～2003-12-24'],
    ['%B', '2003-12-20', '2003-12-24', {}, 'December'],
    [':era', '2003-12-20', '2004-12-24', {}, 'AD'],
    [
      ':date_medium',
      CivilDate.civil(1500, 2, 28),
      CivilDate.civil(1500, 2, 29),
      {},
      'Feb 28, 1500 – Feb 29, 1500',
    ],
    [':date_medium', Time.utc(1500, 2, 20), Time.utc(1500, 2, 24), {}, 'Feb 20 – 24, 1500'],
  ])('%s from %s to %s', (template, start, end, options, expected) => {
    expect(formatRange(template, start, end, options)).toBe(expected);
  });
});
