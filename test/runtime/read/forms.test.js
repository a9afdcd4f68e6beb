import { describe, expect, test } from 'vitest';
import { createEZTime, parseValue, Time } from '../../../src/index.js';
import { thrown } from '../../support/errors.js';

const OPTIONS = { timeZone: 'UTC', now: '2020-06-15T10:20:30Z' };
const read = (text, options) =>
  Time.parse(text, { ...OPTIONS, ...options })
    .iso8601(3)
    .replace('.000', '');

/** Texts by the time that their writers meant. */
const FORMS = {
  'people type': {
    '2003-12-20T17:45:00Z': [
      '5:45pm December 20 2003',
      '20 Dec 2003 5.45pm',
      '20 Dec 2003 17h45',
      'Dec 20,2003,5:45 p.m',
      '(20 Dec 2003 17:45)',
      '[2003-12-20 17:45]',
      'Dec. 20th 2003 @ 5:45p',
      '２００３/１２/２０ １７:４５',
      '2003年12月20日 17時45分',
      '2003년 12월 20일 오후 5:45',
      '17:45 on the 20th of December, 2003',
      '20 Dec 2003 1745hrs',
      '2003-12-20 17:45h',
    ],
    '2003-12-20T12:00:00Z': ['noon, 20 Dec 2003', '20 Dec 2003 12 noon'],
    '2003-12-20T00:00:00Z': ['20 Dec 2003 at midnight', '2003-354', '031220'],
    '2003-12-20T17:45:00+09:00': ['JST 20 Dec 2003 17:45', '17:45 JST 20 Dec 2003', '20031220T174500 JST'],
    '0044-02-03T00:00:00Z': ['3 Feb 44 AD'],
  },
  'programs write': {
    '2003-12-20T17:45:23Z': [
      '2003/12/20 17:45:23',
      'Sat Dec 20 17:45:23 2003',
      '2003:12:20 17:45:23',
      'Dec 20 2003  5:45:23PM',
      '20-DEC-03 05.45.23 PM',
      '2003-12-20-17.45.23.000000',
      'D:20031220174523Z',
      '20031220_174523',
      '2003-12-20_17-45-23',
      '/Date(1071942323000)/',
      'Dec 20, 2003 5:45:23 PM',
      'Saturday, 20-Dec-03 17:45:23 UTC',
    ],
    '2003-12-20T17:45:23.120Z': [
      '2003-12-20 17:45:23,120',
      '20 Dec 2003 17:45:23,120',
      'Dec 20 2003  5:45:23:120PM',
    ],
    '2003-12-20T17:45:23+01:00': [
      '[20/Dec/2003:17:45:23 +0100]',
      '2003-12-20 17:45:23 +0100 CET m=+0.000012345',
      '2003-12-20 17:45:23+01',
      "D:20031220174523+01'00'",
      '/Date(1071938723000+0100)/',
      '12/20/2003 5:45:23 PM +01:00',
      "12/20 05:45:23PM '03 +0100",
      '2003-12-20T16:45:23Z[Europe/Paris][u-ca=iso8601]',
      '2003-12-20T17:45:23[Europe/Paris]',
    ],
    '2003-12-20T00:00:00-05:00': ['2003-12-20-05:00'],
    '2020-12-20T17:45:23Z': ['Dec 20 17:45:23'],
  },
  'zones are named in': {
    '2021-07-01T10:00:00-07:00': [
      '2021-07-01 10:00 Pacific Time',
      '2021-07-01 10:00 PT',
      '2021-07-01 10:00 America/Los_Angeles',
      '2021-07-01 10:00 PDT -0700',
      '2021-07-01 10:00 -07:00 (PDT)',
    ],
    '2021-07-01T10:00:00+05:45': ['2021-07-01 10:00 Nepal Time', '2021-07-01 10:00 UTC+5:45'],
    '2016-07-01T10:00:00+03:00': ['2016-07-01 10:00 MSK'],
    '1850-07-01T10:00:00+03:00': ['1850-07-01 10:00 MSK'],
    '2024-01-01T10:00:00-02:00': ['2024-01-01 10:00 WGT'],
    '2020-01-01T10:00:00-03:00': ['2020-01-01 10:00 WGT'],
  },
};

describe.each(Object.entries(FORMS))('forms that %s', (_, forms) => {
  const rows = Object.entries(forms).flatMap(([meant, texts]) => texts.map((text) => [text, meant]));
  test.each(rows)('%s', (text, meant) => expect(read(text)).toBe(meant));
});

test.each([
  ['th', '20 ธันวาคม 2546'],
  ['th', '20/12/2546'],
  ['de', 'am 20. Dezember 2003'],
  ['de', 'Dec 20 2003'],
  ['en-US', '12/20/03'],
  ['ja', '03/12/20'],
  ['fa', '۱۳۸۲/۹/۲۹'],
])('in %s, %s is December 20, 2003', (locale, text) => {
  expect(read(text, { locale })).toBe('2003-12-20T00:00:00Z');
});

test("order wins over the locale's, and a locale that is set for printing settles none", () => {
  expect(read('03/04/2021', { locale: 'en-GB', order: 'mdy' })).toBe('2021-03-04T00:00:00Z');
  const german = createEZTime({ locale: 'de' });
  expect(thrown(() => german.parseValue('03/04/2021')).code).toBe('AMBIGUOUS_DATE');
  expect(`${german.parseValue('3. Mai 2021')}`).toBe('2021-05-03');
});

test.each([
  ['Dec 31', 'past', '2019-12-31T00:00:00Z'],
  ['Jan 5', 'future', '2021-01-05T00:00:00Z'],
  ['11:00', 'past', '2020-06-14T11:00:00Z'],
  ['9:00', 'future', '2020-06-16T09:00:00Z'],
  ['Feb 29', 'future', '2024-02-29T00:00:00Z'],
  ['Sat Dec 20', 'past', '2014-12-20T00:00:00Z'],
  ['Friday', 'past', '2020-06-12T00:00:00Z'],
  ['Dec 31 2030', 'past', '2030-12-31T00:00:00Z'],
])('%s, preferring the %s', (text, prefer, meant) => expect(read(text, { prefer })).toBe(meant));

test('parseValue keeps a date alone a date, and four digits are a year in ISO 8601 too', () => {
  expect(['20 Dec 2003', '20 Dec 2003 5pm'].map((text) => parseValue(text).constructor.name)).toEqual([
    'CivilDate',
    'Time',
  ]);
  expect(Time.iso8601('2014', OPTIONS).iso8601()).toBe('2014-01-01T00:00:00Z');
});
