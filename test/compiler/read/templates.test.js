import { expect, test } from 'vitest';
import { compileParser, createEZTime, parse, parseFields, strptime } from '../../../src/index.js';
import { thrown } from '../../support/errors.js';

const OPTIONS = { timeZone: 'UTC', now: '2020-06-15T10:20:30Z' };

test.each([
  ['  SEPT.  5TH,\u00a02003 5:45\u202fp.m. ', '%b :day:ordinal, %Y %-l:%M %p', '2003-09-05T17:45:00Z'],
  ['12-20', '%m-%d', '2020-12-20T00:00:00Z'],
  ['45', '%M', '2020-06-15T10:45:00Z'],
  ['7', '%S', '2020-06-15T10:20:07Z'],
  ['68', '%y', '2068-01-01T00:00:00Z'],
  ['69', '%y', '1969-01-01T00:00:00Z'],
  ['1910 10', '%Y %y', '1910-01-01T00:00:00Z'],
  ['2003 Q4', ':year Q:quarter', '2003-10-01T00:00:00Z'],
  ['2003-12-20 24:00', '%F %R', '2003-12-21T00:00:00Z'],
  ['2016-12-31 23:59:60', '%F %T', '2016-12-31T23:59:59Z'],
  ['2003-12-20 17:45 JST', '%F %R %Z', '2003-12-20T17:45:00+09:00'],
  ['2003-07-20 17:45 Europe/Berlin', '%F %R :zone_id', '2003-07-20T17:45:00+02:00'],
  ['-1', '%Q', '1969-12-31T23:59:59Z'],
])('reads %j by %s', (text, template, expected) => {
  expect(parse(text, template, OPTIONS).iso8601()).toBe(expected);
});

test.each([
  ['2023-02-30', '%F', 'NO_SUCH_DATE', 8, 'no day 30 in month 2'],
  ['26/1/2017', '%m/%d/%Y', 'NO_SUCH_DATE', 0, 'month must be from 1 to 12'],
  ['Mon 2003-12-20', '%a %F', 'NO_SUCH_DATE', 0, 'wday'],
  ['2003-12-20 x', '%F', 'UNREADABLE_TEXT', 11, 'the end of the text'],
  ['2003/12/20', '%F', 'UNREADABLE_TEXT', 4, 'Expected "-"'],
  ['20 Dex', '%d %b', 'UNREADABLE_TEXT', 3, "a month's name"],
  ['2003 53 1', '%G %V %u', 'NO_SUCH_DATE', 5, 'no cweek 53'],
  ['2003 05', '%Y %V', 'AMBIGUOUS_DATE', 5, '%G'],
  ['17:45 XYZ', '%R %Z', 'INVALID_ZONE', 6, 'XYZ'],
])('refuses %j by %s', (text, template, code, offset, words) => {
  const error = thrown(() => parse(text, template, OPTIONS));
  expect(error).toMatchObject({ name: 'DateError', code, offset, message: expect.stringContaining(words) });
});

test.each([':day:month:year', ':smonth_name', '%F :season'])(
  '%s is refused when it is compiled',
  (template) => {
    const instance = createEZTime({ tokens: { season: () => 'Winter' } });
    expect(thrown(() => instance.compileParser(template)).code).toBe('UNREADABLE_TEMPLATE');
  },
);

test('a parser is safe in map, and takes a zone and a locale', () => {
  const read = compileParser(':day :month_name :year', { timeZone: 'Europe/Warsaw', locale: 'pl' });
  expect(['14 lutego 2024', '1 LIPIEC 2024'].map(read).map(String)).toEqual([
    '2024-02-14 00:00:00 +0100',
    '2024-07-01 00:00:00 +0200',
  ]);
});

test('strptime leaves colons as text', () => {
  expect(strptime('2003:day', '%Y:day', OPTIONS).year).toBe(2003);
});

test('parseFields gives only what the text states', () => {
  expect(parseFields('5:45 pm JST', '%I:%M %p %Z')).toEqual({
    hour: 17,
    minute: 45,
    zone: 'JST',
    utcOffset: 32400,
  });
  expect(parseFields('Feb 3rd')).toEqual({ month: 2, day: 3 });
});
