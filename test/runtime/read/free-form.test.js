import { expect, test } from 'vitest';
import { CivilDate, Time } from '../../../src/runtime/index.js';
import { thrown } from '../../support/errors.js';

const OPTIONS = { timeZone: 'UTC', now: '2020-06-15T10:20:30Z' };

test.each([
  ["July 4, '79", '1979-07-04 00:00:00 UTC'],
  ['08-DEC-1988', '1988-12-08 00:00:00 UTC'],
  ['19990523T235521.99+0900', '1999-05-23 23:55:21 +0900'],
  ['H13.02.03', '2001-02-03 00:00:00 UTC'],
  ['2001-W05-6', '2001-02-03 00:00:00 UTC'],
  ['4:00 p.m., Jan. 12, 1990', '1990-01-12 16:00:00 UTC'],
  ['15 March 44 BC', '-0043-03-15 00:00:00 UTC'],
  ['25/12/2021', '2021-12-25 00:00:00 UTC'],
  ['3.2.2001', '2001-02-03 00:00:00 UTC'],
  ['01-02-03', '2001-02-03 00:00:00 UTC'],
  ['  sept.\u00a0 5TH ,2003   5:45\u202fPM ', '2003-09-05 17:45:00 UTC'],
  ['Sat Dec 20 2003 17:45:23 GMT+0100 (Central European Standard Time)', '2003-12-20 17:45:23 +0100'],
  ['Sat Dec 20 17:45:23 CET 2003', '2003-12-20 17:45:23 +0100'],
  ['Sat Dec 20 17:45:23 -03 2003', '2003-12-20 17:45:23 -0300'],
  ['Sat 20 Dec 2003 05:45:23 PM UTC', '2003-12-20 17:45:23 UTC'],
  ['2003-12-20 17:45:23 +0100 CET', '2003-12-20 17:45:23 +0100'],
  ['12/20/2003 5:45:23 PM', '2003-12-20 17:45:23 UTC'],
  ['12/20/03, 17:45', '2003-12-20 17:45:00 UTC'],
  ['20-Dec-03', '2003-12-20 00:00:00 UTC'],
  ['Saturday, December 20, 2003 at 5:45 PM', '2003-12-20 17:45:00 UTC'],
  ['17:45, 20 December 2003.', '2003-12-20 17:45:00 UTC'],
  ['2003-07-20T17:45:23+02:00[Europe/Berlin]', '2003-07-20 17:45:23 +0200'],
  // Ruby drops part of each of these.
  ['Sat Dec 20 17:45:23 2003 +0100', '2003-12-20 17:45:23 +0100'],
  ['Dec 20 17:45:23 2003 GMT', '2003-12-20 17:45:23 +0000'],
  ['20-Dec', '2020-12-20 00:00:00 UTC'],
  ['20th of December, 2003', '2003-12-20 00:00:00 UTC'],
  ['December the 20th', '2020-12-20 00:00:00 UTC'],
])('reads %j', (text, expected) => {
  expect(`${Time.parse(text, OPTIONS)}`).toBe(expected);
});

test.each([
  ['', 'UNREADABLE_TEXT'],
  ['maybe', 'UNREADABLE_TEXT'],
  ['3 Feb 2001 or so', 'UNREADABLE_TEXT'],
  ['3 Feb 2001 4', 'UNREADABLE_TEXT'],
  ['Dec-03', 'AMBIGUOUS_DATE'],
  ['3', 'UNREADABLE_TEXT'],
  ['365', 'UNREADABLE_TEXT'],
  ['-2014', 'UNREADABLE_TEXT'],
  ['Dec 3-5', 'UNREADABLE_TEXT'],
  ['1 Jul 2021 9:00-17:00', 'UNREADABLE_TEXT'],
  ['1 Jul 2021 22:00-06:00', 'UNREADABLE_TEXT'],
  ['1 Jul 2021 9-5pm', 'UNREADABLE_TEXT'],
  ['37975', 'UNREADABLE_TEXT'],
  ['1071942323', 'UNREADABLE_TEXT'],
  ['03/04/2021', 'AMBIGUOUS_DATE'],
  ['03-04-2021', 'AMBIGUOUS_DATE'],
  ['01.02.03', 'AMBIGUOUS_DATE'],
  ['2/3', 'AMBIGUOUS_DATE'],
  ['30 Feb 2001', 'NO_SUCH_DATE'],
  ['3 Feb 2001 13:00 am', 'NO_SUCH_DATE'],
  ['3 Feb 2001 10:00 sharp', 'INVALID_ZONE'],
])('refuses %j', (text, code) => {
  const expected = { name: 'DateError', code, offset: expect.any(Number) };
  expect(thrown(() => Time.parse(text, OPTIONS))).toMatchObject(expected);
  expect(thrown(() => CivilDate.parse(text, OPTIONS))).toMatchObject({ name: 'DateError' });
});

test('a date that is in an unusual order is refused with the order that reads it', () => {
  expect(thrown(() => Time.parse('3.31.2014'))).toMatchObject({
    code: 'NO_SUCH_DATE',
    message: expect.stringContaining('"mdy"'),
  });
});

test('order settles a numeric date, and is then held to', () => {
  const read = (text, order) => `${CivilDate.parse(text, { order })}`;
  expect([read('03/04/2021', 'dmy'), read('03/04/2021', 'mdy')]).toEqual(['2021-04-03', '2021-03-04']);
  expect(thrown(() => read('12/25/2021', 'dmy')).code).toBe('NO_SUCH_DATE');
});

test("an abbreviation is the reader's own zone's before it is Ruby's", () => {
  const offsetIn = (timeZone) => Time.parse('2003-12-20 12:00 CST', { timeZone }).utcOffset / 3600;
  expect(['Asia/Shanghai', 'UTC'].map(offsetIn)).toEqual([8, -6]);
});

test('a date is the day as written, in its calendar', () => {
  expect(`${CivilDate.parse('2003-12-20T23:30-11:00', OPTIONS)}`).toBe('2003-12-20');
  expect(CivilDate.parse('1582-10-04').nextDay().day).toBe(15);
  expect(thrown(() => CivilDate.iso8601('1582-10-10')).code).toBe('NO_SUCH_DATE');
  expect(CivilDate.iso8601('1582-10-10', { start: CivilDate.ENGLAND }).isJulian).toBe(true);
});

test.each(['parse', 'iso8601', 'xmlschema'])('%s keeps to its limit', (name) => {
  const text = '2001-02-03'.padEnd(129);
  expect(thrown(() => CivilDate[name](text)).code).toBe('TEXT_TOO_LONG');
  expect([CivilDate[name](text.slice(0, 128)).day, CivilDate[name](text, { limit: 129 }).day]).toEqual([
    3, 3,
  ]);
});
