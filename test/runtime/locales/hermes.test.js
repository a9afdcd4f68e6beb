// The main functions, with the `Intl` that Hermes has, on a German machine.
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import * as full from '../../../src/index.js';
import { thrown } from '../../support/errors.js';
import { hermesIntl, PLATFORMS, WITHOUT_STYLES } from '../../support/hermes-intl.js';
import { EVERY_LANGUAGE } from '../../support/locales.js';

const WHEN = '2003-12-20T21:45:23Z';
const now = '2003-12-23T12:00:00Z';
const LOCALES = ['en-GB', 'de', 'es', 'ru', 'ja', 'zh-TW', 'he', 'ar-EG', 'ar-u-nu-arab', 'th-u-ca-buddhist'];
const WEEK = ':week_year :week :day_of_week';
const WEEK_TAGS = [
  ...EVERY_LANGUAGE.filter((tag) => tag.length === 2),
  'fil',
  'zh-Hant',
  'zh-Hant-MO',
  'pt-PT',
  'en-u-fw-mon',
];

/** Each is to give what it does with the whole of `Intl`. */
const CALLS = {
  names: (ez) => LOCALES.map((locale) => ez.format('%B|%-d %B|%-d %b|%A %a|%p|:day:ord', WHEN, { locale })),
  'local formats': (ez) =>
    LOCALES.map((locale) => ez.format('%c|:datetime_medium|:date_full|:month_year|:era', WHEN, { locale })),
  zones: (ez) =>
    ['Europe/Berlin', 'America/St_Johns', '+05:45', '+00:00'].flatMap((timeZone) =>
      [undefined, 'fr', 'zh'].map((locale) =>
        ez.format('%T %z %Z|:time_long|:zone_name', WHEN, { timeZone, locale }),
      ),
    ),
  "other libraries' patterns": (ez) => [
    ez.format('dd Do MMMM LLL', WHEN, { syntax: 'moment', locale: 'sr' }),
    ez.format('EEEEEE do MMMMM PPPp', WHEN, { syntax: 'date-fns', locale: 'it' }),
    ez.format('DDD t ZZZZ', WHEN, { syntax: 'luxon', locale: 'nl', timeZone: 'Europe/Amsterdam' }),
  ],
  'reading by a template': (ez) =>
    ['de', 'ja', 'es', 'ar-EG'].flatMap((locale) =>
      ['%-d %B %Y %I:%M %p', ':datetime_full'].map((template) =>
        ez.parse(ez.format(template, WHEN, { locale }), template, { locale }).iso8601(),
      ),
    ),
  'free-form text': (ez) =>
    [
      ['Samstag, 20. Dezember 2003 um 17:45 Mitteleuropäische Normalzeit', 'de'],
      ['03/02/2001', 'fr'],
      ['20 ธันวาคม 2546', 'th'],
      ['20 Dec 2003 17:45 Japan Standard Time'],
      ['20 Jun 2003 17:45 Central European Summer Time'],
    ].map(([text, locale]) => ez.Time.parse(text, { locale }).iso8601()),
  searching: (ez) =>
    [...ez.findTimes('Am 20. Dezember 2003 ging es los', { locale: 'de' })].map(({ text }) => text),
  inferring: (ez) => ez.inferTemplate('20 décembre 2003', { locale: 'fr' }),
  arithmetic: (ez) =>
    ez.Time.from(WHEN, { timeZone: 'Europe/Berlin' }).plus({ months: 6 }).startOf('week').toJSON(),
  'reading durations': (ez) => [
    ez.parseDuration('1h30m'),
    ez.parseDuration('2 Tage, 1 Stunde', ':duration', { locale: 'de' }),
  ],
  suffixes: (ez) => ez.format('%F %R', `${WHEN}[!Asia/Tokyo][!u-ca=iso8601]`),
  'English spans': (ez) => [
    ez.format(':relative|:relative_short', WHEN, { now }),
    ez.formatDuration(':duration', 'PT1H5M'),
    ez.format(':relative_rounded|:distance', WHEN, { now }),
    ez.formatRange('%-d %b %Y', '2023-05-08', '2023-05-09', { collapse: true }),
  ],
};

const weeksBy = (ez) =>
  WEEK_TAGS.map((locale) => [
    locale,
    ...['2021-01-03', '2016-01-02'].map((day) => ez.format(WEEK, day, { locale })),
  ]);

const expected = Object.fromEntries(Object.entries(CALLS).map(([name, call]) => [name, call(full)]));
const expectedWeeks = weeksBy(full);

describe.each(Object.keys(PLATFORMS))('Hermes on %s', (platform) => {
  let ez;

  beforeAll(async () => {
    vi.stubGlobal('Intl', hermesIntl(PLATFORMS[platform], 'de'));
    vi.resetModules();
    ez = await import('../../../src/index.js');
  });
  afterAll(() => vi.unstubAllGlobals());

  // With no parts at all, the same code runs as on iOS.
  test.each(Object.keys(CALLS).slice(0, platform.includes('no formatToParts') ? 1 : undefined))(
    'gives the same %s',
    (name) => {
      expect(CALLS[name](ez)).toEqual(expected[name]);
    },
  );

  test('has English for relative time, and joins the ends of a range', () => {
    const de = { locale: 'de', now };
    expect([
      ez.format(':relative', WHEN, de),
      ez.formatDuration(':duration', 'PT1H5M', de),
      ez.formatRange(':date_long', '2003-12-20', '2004-01-24', de),
      ez.format('QQQQ', WHEN, { ...de, syntax: 'date-fns' }),
    ]).toEqual(['3 days ago', '1 Stunde, 5 Minuten', '20. Dezember 2003 – 24. Januar 2004', '4. quarter']);
  });

  test('tells a language that it lacks from none', () => {
    expect(['la', 'grc', ['la', 'fr']].map((locale) => ez.format('%B', WHEN, { locale }))).toEqual([
      'December',
      'December',
      'décembre',
    ]);
    for (const locale of ['xx', 'english', 'qaa', 'de-'])
      expect(thrown(() => ez.format('%B', WHEN, { locale })).code).toBe('INVALID_LOCALE');
  });

  if (platform === 'Android')
    test("counts each language's weeks alike", () => expect(weeksBy(ez)).toEqual(expectedWeeks));
});

test('on an Android that ignores styles, local formats have their fields', async () => {
  vi.stubGlobal('Intl', hermesIntl(WITHOUT_STYLES, 'de'));
  vi.resetModules();
  const ez = await import('../../../src/index.js');
  const de = { locale: 'de', timeZone: 'Europe/Berlin' };
  expect(ez.format(':time_short|:time_long|:date_full|:datetime_medium|%X', WHEN, de).split('|')).toEqual([
    '22:45',
    '22:45:23 MEZ',
    'Samstag, 20. Dezember 2003',
    '20. Dez. 2003, 22:45',
    '22:45:23',
  ]);
  expect(ez.Time.parse('20. Dezember 2003 um 22:45', de).minute).toBe(45);
});
