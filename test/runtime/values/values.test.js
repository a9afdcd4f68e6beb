import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { Temporal } from 'temporal-polyfill/full';
import { expect, test, vi } from 'vitest';
import { CivilDate, format, Time } from '../../../src/index.js';
import { thrown } from '../../support/errors.js';

const otherCopy = createRequire(import.meta.url)('eztime');
const TEMPLATE = '%F %T.%N %Z';
const INSTANT = ['2003-12-20 09:45:23.500000000 PST', '2003-12-21 02:45:23.500000000 JST'];
const ZONED = ['2003-12-20 18:45:23.500000000 CET', INSTANT[1]];
const WALL = ['2003-12-20 17:45:23.000000001 PST', '2003-12-20 17:45:23.000000001 JST'];
const DAY = Array(2).fill('2003-12-20 00:00:00.000000000 +00:00');
const MS = 1071942323500;

test.each([
  ['a Date', new Date(MS), INSTANT],
  ['a Date from another realm', runInNewContext(`new Date(${MS})`), INSTANT],
  ['a subclass of Date', new (class extends Date {})(MS), INSTANT],
  ['milliseconds', MS, INSTANT],
  ['an Instant', Temporal.Instant.fromEpochMilliseconds(MS), INSTANT],
  [
    'text with an offset',
    '2003-12-20 12:15:23.5-05:30',
    ['2003-12-20 12:15:23.500000000 -05:30', INSTANT[1]],
  ],
  ['a Time', Time.from(MS, { timeZone: 'Europe/Berlin' }), ZONED],
  ["another copy's Time", otherCopy.Time.from(MS, { timeZone: 'Europe/Berlin' }), ZONED],
  ['a ZonedDateTime', Temporal.Instant.fromEpochMilliseconds(MS).toZonedDateTimeISO('Europe/Berlin'), ZONED],
  ['text with no offset', '2003-12-20T17:45:23.000000001', WALL],
  ['a PlainDateTime', Temporal.PlainDateTime.from('2003-12-20T17:45:23.000000001'), WALL],
  ['a date as text', '+002003-12-20', DAY],
  ['a CivilDate', CivilDate.civil(2003, 12, 20), DAY],
  ["another copy's CivilDate", otherCopy.CivilDate.civil(2003, 12, 20), DAY],
  ['a PlainDate in another calendar', Temporal.PlainDate.from('2003-12-20[u-ca=hebrew]'), DAY],
])('%s, in the host zone and in a given one', (_name, value, expected) => {
  vi.stubEnv('TZ', 'America/Los_Angeles');
  expect([format(TEMPLATE, value), format(TEMPLATE, value, { timeZone: 'Asia/Tokyo' })]).toEqual(expected);
});

test.each([
  [8.64e15, '275760-09-13 00:00:00.000000000 UTC'],
  [-8.64e15, '-271821-04-20 00:00:00.000000000 UTC'],
  [0.25, '1970-01-01 00:00:00.000250000 UTC'],
  [-1e-20, '1969-12-31 23:59:59.999999999 UTC'],
])('%d milliseconds', (value, expected) => {
  expect(format(TEMPLATE, value, { timeZone: 'UTC' })).toBe(expected);
});

test.each([
  [undefined, 'undefined'],
  [null, 'null'],
  [Number.NaN, 'NaN'],
  [8.64e15 + 1, '8640000000000001'],
  [new Date(Number.NaN), 'Invalid Date'],
  [true, 'true'],
  [{}, 'Object'],
  [Object.create(null), 'Object'],
  [Symbol('now'), 'Symbol(now)'],
  [Temporal.PlainTime.from('10:00'), 'PlainTime'],
  [Temporal.PlainMonthDay.from('12-20'), 'PlainMonthDay'],
  ...[
    '',
    '2003',
    '2023-02-30',
    '2003-13-01',
    '2003-12-20T24:30',
    '2003-12-20T10:00+25:00',
    'Dec 20 2003',
  ].map((text) => [text, `"${text}"`]),
])('refuses value %#, and names it', (value, name) => {
  const message = expect.stringContaining(name);
  expect(thrown(() => format('%F', value))).toMatchObject({
    name: 'DateError',
    code: 'INVALID_VALUE',
    message,
  });
});
