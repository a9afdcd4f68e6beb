// Temporal's values that are less than a date, and calendars that a text insists on.
import { Temporal } from 'temporal-polyfill/full';
import { describe, expect, test } from 'vitest';
import { createEZTime, format, formatRange, Time, token } from '../../../src/index.js';
import { precompile } from '../../../src/precompile.js';
import { BACKENDS, importSource } from '../../support/backends.js';
import { thrown } from '../../support/errors.js';

const LEAP_DAY = Temporal.PlainMonthDay.from('02-29');
const NO_YEAR = { code: 'INVALID_VALUE', message: expect.stringContaining('has no year') };

test.each(['2022-08', '0000-01', '-000044-03', '2022-08-01[u-ca=gregory]'])(
  'a PlainYearMonth of %s prints as that text',
  (text) => {
    const options = { timeZone: 'America/Los_Angeles' };
    expect(format('%F %T %B', Temporal.PlainYearMonth.from(text), options)).toBe(
      format('%F %T %B', text, options),
    );
  },
);

describe.each(Object.keys(BACKENDS))('a PlainMonthDay, %s', (name) => {
  test('prints by a template that needs no year', async () => {
    const prints = await BACKENDS[name]([':day:ordinal :umonth_name', '--%m-%d', ':month_day, Q:quarter'], {
      timeZone: 'Pacific/Apia',
    });
    expect(prints.map((print) => print(LEAP_DAY))).toEqual(['29th FEBRUARY', '--02-29', 'Feb 29, Q1']);
    expect(prints[2].with({ locale: 'de' })(Temporal.PlainMonthDay.from('1972-12-20[u-ca=gregory]'))).toBe(
      '20. Dez., Q4',
    );
    expect(thrown(() => prints[0]({ day: 1 })).code).toBe('INVALID_VALUE');
  });

  test('is refused by any other', async () => {
    const templates = [
      '%F',
      '%d %y',
      '%A',
      '%j',
      '%V',
      '%s',
      '%x',
      ':date_short',
      ':era',
      ':relative',
      ':iso8601',
    ];
    for (const print of await BACKENDS[name](templates))
      expect(thrown(() => print(LEAP_DAY))).toMatchObject(NO_YEAR);
  });
});

test('a PlainMonthDay prints by each function and shape', async () => {
  const modules = ['bare', 'withOptions'].map((shape) =>
    importSource(precompile({ day: '%b %-d' }, { shape }).code),
  );
  expect([
    ...(await Promise.all(modules)).map(({ day }) => day(LEAP_DAY)),
    format('MMM D', LEAP_DAY, { syntax: 'moment' }),
    `${token('month_abbr', LEAP_DAY)} ${token('day', LEAP_DAY)}`,
  ]).toEqual(Array(4).fill('Feb 29'));
});

test('two of them make a range', () => {
  expect(formatRange(':month_day', Temporal.PlainMonthDay.from('02-03'), LEAP_DAY)).toBe('Feb 3 – 29');
  expect(formatRange(':month_day', Temporal.PlainMonthDay.from('12-20'), LEAP_DAY)).toBe('Dec 20 – Feb 29');
});

test('a PlainMonthDay is refused where its day would depend on a year', () => {
  const calls = [
    () => format('%m-%d', Temporal.PlainMonthDay.from({ calendar: 'hebrew', monthCode: 'M01', day: 1 })),
    () => format(':month_day', LEAP_DAY, { locale: 'fa-u-ca-persian' }),
    () => createEZTime({ tokens: { age: ({ year }) => 2000 - year } }).format(':age', LEAP_DAY),
    () => formatRange(':month_day', LEAP_DAY, '2024-03-02'),
    () => Time.from(LEAP_DAY),
  ];
  for (const call of calls) expect(thrown(call)).toMatchObject(NO_YEAR);
});

describe('a calendar in brackets', () => {
  const TEXT = '2022-07-08T00:14:07Z';
  const READERS = [(text) => Time.from(text), (text) => Time.parse(text), (text) => Time.iso8601(text)];

  test.each(['[!u-ca=iso8601]', '[UTC][!u-ca=gregory]', '[u-ca=hebrew]', '[!UTC][u-ca=hebrew][u-ca=roc]'])(
    '%s is taken',
    (suffix) => {
      for (const read of READERS) expect(read(TEXT + suffix).iso8601()).toBe(TEXT);
    },
  );

  test.each([
    '[!u-ca=hebrew]',
    '[UTC][!u-ca=japanese]',
    '[!u-ca=gregoryx]',
    '[!u-ca=iso8601][u-ca=roc]',
    '[u-ca=roc][!u-ca=iso8601]',
  ])('%s is refused', (suffix) => {
    for (const read of READERS) expect(thrown(() => read(TEXT + suffix)).name).toBe('DateError');
  });
});
