// What users have stored must open in every later release. Never write these fixtures again: add new ones.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { CivilDate, Time } from 'eztime/runtime';
import * as v1 from 'eztime/runtime/v1';
import { expect, test } from 'vitest';
import { prose as bare } from '../fixtures/stored/v1/bare.js';
import { clock } from '../fixtures/stored/v1/duration-with-options.js';
import * as formatters from '../fixtures/stored/v1/formatter.js';
import * as moving from '../fixtures/stored/v1/moving.js';
import { day as readDay } from '../fixtures/stored/v1/parser-with-options.js';
import * as parsers from '../fixtures/stored/v1/parsers.js';
import * as patterns from '../fixtures/stored/v1/patterns.js';
import * as rules from '../fixtures/stored/v1/relative-rules.js';
import * as serial from '../fixtures/stored/v1/serial.js';
import * as showing from '../fixtures/stored/v1/showing.js';
import * as spans from '../fixtures/stored/v1/spans.js';
import { prose as withOptions } from '../fixtures/stored/v1/with-options.js';
import { birthday } from '../fixtures/stored/v1/yearless.js';
import { cases, ROOT, read } from '../support/files.js';

test.each(cases('stored/v1/printed'))(
  'a stored module still prints $name for $value',
  ({ name, value, text }) => {
    expect({ ...formatters }[name](value)).toBe(text);
  },
);

test('a stored module still prints a month and a day alone', () => {
  expect(birthday({ calendarId: 'iso8601', monthCode: 'M02', day: 29 })).toBe('February 29th');
});

test('each shape of stored module still takes its options', () => {
  const day = '2003-12-20';
  expect([
    bare(day),
    withOptions(day),
    withOptions(day, { locale: 'fr' }),
    formatters.prose.with({ locale: 'nl' })(day),
  ]).toEqual([
    'Saturday, 20th of December, 2003',
    'Samstag, 20. of Dezember, 2003',
    'samedi, 20 of décembre, 2003',
    'zaterdag, 20e of december, 2003',
  ]);
});

test.each([
  ['log', '10/Oct/2000:13:55:36 -0700', '2000-10-10T13:55:36.000-07:00'],
  ['log', '1/october/2000:13:55:36 Z', '2000-10-01T13:55:36.000Z'],
  ['mail', 'Sat 20 Dec 03 17:45:23.250', '2003-12-20T17:45:23.250Z'],
  ['prose', '20th of December 2003 17:45 JST', '2003-12-20T17:45:00.000+09:00'],
  ['local', '12/20/03', '2003-12-20T00:00:00.000Z'],
  ['local', '1071942323', '2003-12-20T17:45:23.000Z'],
  ['half', 'H2 2003', '2003-07-01T00:00:00.000Z'],
  ['wide', '  2003-12-20', '2003-12-20T00:00:00.000Z'],
  ['http', 'Sat, 20 Dec 2003 17:45:23 GMT', '2003-12-20T17:45:23.000+00:00'],
])('a stored parser %s still reads %s', (name, text, time) => {
  expect({ ...parsers }[name](text).iso8601(3)).toBe(time);
});

test('a stored parser still takes its options', () => {
  expect(readDay('20 Dezember 2003', { locale: 'de' }).iso8601()).toBe('2003-12-20T00:00:00Z');
});

const WHEN = '2003-12-20T17:45:23Z';

test.each([
  ['local', [WHEN], 'Dec 20, 2003, 5:45 PM|December 2003|Coordinated Universal Time'],
  ['weeks', [WHEN], '2003-51-7'],
  ['moment', [WHEN], 'Sa December 20, 2003 5:45 pm|+002003 2546 17'],
  ['dateFns', [WHEN], '2003 4th quarter D 5 p.m. Z 1071942323'],
  ['luxon', [WHEN], 'UTC'],
  ['clock', [-3_723_456], '-01:02:03.456'],
  ['words', ['PT1H5M'], '1 hour, 5 minutes'],
  ['days', [WHEN, '2003-12-24T00:00Z'], 'Dec 20 – 24, 2003'],
  ['joined', [WHEN, '2003-12-24'], '2003-12-20 – 2003-12-24'],
  ['readLocal', ['Dec 20, 2003, 5:45 PM'], '2003-12-20 17:45:00 UTC'],
  ['readWeek', ['2003-51-7'], '2003-12-20 00:00:00 UTC'],
  ['readMoment', ['Sa +002003-12-20'], '2003-12-20 00:00:00 UTC'],
  ['readDateFns', ['12/20/2003 12 noon +01:00'], '2003-12-20 12:00:00 +0100'],
])('a stored %s still gives the same for %j', (name, args, text) => {
  expect(`${{ ...showing }[name](...args)}`).toBe(text);
});

test('stored relative time and durations still take their options', () => {
  expect(showing.relative.with({ now: '2003-12-20T17:50:23Z' })(WHEN)).toBe('5 minutes ago|5 min. ago|today');
  expect(clock(6e6, { locale: 'ar-u-nu-arab' })).toBe('٠١:٤٠');
});

test('stored rules of relative time still hold', () => {
  expect(rules.left.with({ now: '2003-12-13T17:45:24Z' })(WHEN)).toBe('in 1 week|1 week|next wk.');
});

test('stored durations are still read, and stored ranges still collapse', () => {
  expect([spans.readClock('-013005.5'), spans.readWords('took 1 Stunde', { locale: 'de' })]).toEqual([
    -5_405_500, 3.6e6,
  ]);
  expect(spans.hours(WHEN, '2003-12-20T19:00Z', { collapse: true })).toBe(
    'DECEMBER 20, 2003 17:45:23 – 19:00:00',
  );
  expect(showing.words({ years: 1 })).toBe('1 year');
  expect(() => showing.clock({ years: 1 })).toThrow('no fixed length');
});

test('stored local formats, fallbacks and strict offsets still hold', () => {
  expect([moving.due(WHEN), moving.due.with({ fallback: '–' })(null)]).toEqual(['20.12.2003, 18:45', '–']);
  expect(moving.due.with({ disambiguation: 'later' })('2003-03-30T02:30')).toBe('30.03.2003, 03:30');
  const read = moving.iso.with({ strict: true, fallback: null });
  expect(
    ['Z', '+0100', '+01:00', '+1', 'CET'].map((zone) => read(`2003-12-20T17:45${zone}`)?.utcOffset),
  ).toEqual([0, 3600, 3600, undefined, undefined]);
});

test('a stored serial still prints and reads', () => {
  expect(serial.print('2025-02-12T18:00Z')).toBe('45700.75');
  expect(serial.read('45700.75').iso8601()).toBe('2025-02-12T18:00:00Z');
});

test.each([
  ['counted', '2022-08-17', 'id', 'ke-17 Agustus'],
  ['readLocal', '17 août 2022 16:05', 'fr', '2022-08-17 16:05:00 UTC'],
  ['readWords', '17-го авг. 24', 'ru', '2024-08-17 00:00:00 UTC'],
  ['readEpoch', '1660752300.5', 'en', '2022-08-17 16:05:00 UTC'],
  ['readLuxon', '7/9/65', 'en', '1965-07-09 00:00:00 UTC'],
  ['readNearest', '07/09/72', 'en', '2072-07-09 00:00:00 UTC'],
])('a stored pattern %s still gives the same for %s in %s', (name, input, locale, text) => {
  expect(`${{ ...patterns }[name].with({ locale, now: '2026-12-01' })(input)}`).toBe(text);
});

test('the stored modules use every helper, so that none can change unseen', () => {
  const folder = join(ROOT, 'test/fixtures/stored/v1');
  const imported = readdirSync(folder).flatMap(
    (file) => /^import \{ (.*) }/m.exec(read(folder, file))?.[1].split(', ') ?? [],
  );
  // Only the bundler plugins call this one, in code that nobody stores.
  expect([...new Set([...imported, 'useOnce'])].sort()).toEqual(Object.keys(v1).sort());
});

test.each(cases('stored/v1/json'))('$json still opens whole', ({ type, json, holds }) => {
  const value = { CivilDate, Time }[type].fromJSON(json);
  expect(Object.fromEntries(Object.keys(holds).map((key) => [key, `${value[key]}`]))).toEqual(holds);
});
