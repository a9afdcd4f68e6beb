import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test, vi } from 'vitest';
import { compile, createEZTime, format, parse, token } from '../../../src/index.js';
import { BACKENDS } from '../../support/backends.js';
import { thrown } from '../../support/errors.js';

const now = '2024-03-15T12:00:00Z';

/** Each edge of the table, from both sides. */
const EDGES = {
  '2024-03-15T11:59:00.000000001Z': 'now',
  '2024-03-15T11:59:00Z': '1 minute ago',
  '2024-03-15T12:00:59.999Z': 'now',
  '2024-03-15T12:01:00Z': 'in 1 minute',
  '2024-03-15T11:00:00.001Z': '59 minutes ago',
  '2024-03-15T11:00:00Z': '1 hour ago',
  '2024-03-16T11:59:59Z': 'in 23 hours',
  '2024-03-16T12:00:00Z': 'tomorrow',
  '2024-03-14T12:00:01Z': '23 hours ago',
  '2024-03-14T12:00:00Z': 'yesterday',
  '2024-03-14T00:00:00Z': 'yesterday',
  '2024-03-13T23:59:59Z': '2 days ago',
  '2024-03-21T23:59:59Z': 'in 6 days',
  '2024-03-22T00:00:00Z': 'in 1 week',
  '2024-03-09T00:00:00Z': '6 days ago',
  '2024-03-08T12:00:00Z': '1 week ago',
  '2024-02-16T12:00:00Z': '4 weeks ago',
  '2024-02-15T12:00:00Z': '1 month ago',
  '2024-04-14T12:00:00Z': 'in 4 weeks',
  '2024-04-15T12:00:00Z': 'in 1 month',
  '2023-03-16T12:00:00Z': '11 months ago',
  '2023-03-15T12:00:00Z': '1 year ago',
  '2025-03-14T12:00:00Z': 'in 11 months',
  '2028-03-14T12:00:00Z': 'in 3 years',
  '0024-03-15T12:00:00Z': '2,000 years ago',
  '2024-03-15': 'today',
  '2024-03-16': 'tomorrow',
};

describe.each(Object.keys(BACKENDS))('%s', (name) => {
  const printer = async (template, options) =>
    (await BACKENDS[name]([template]))[0].with({ now, ...options });

  test('each row of the table holds on both sides of its edge', async () => {
    const print = await printer(':relative');
    expect(Object.fromEntries(Object.keys(EDGES).map((value) => [value, print(value)]))).toEqual(EDGES);
  });

  test.each([
    [':relative_short', {}, '2024-03-15T11:55Z', '5 min. ago'],
    [':relative', { locale: 'de' }, '2024-03-13T11:55Z', 'vorgestern'],
    [':relative', { locale: 'ar-EG' }, '2024-03-15T11:55Z', 'قبل 5 دقائق'],
    [':crelative_day at %R', {}, '2024-03-14T23:55Z', 'Yesterday at 23:55'],
    [':relative_day', { timeZone: 'Asia/Tokyo' }, '2024-03-14T23:55Z', 'today'],
    [':relative_day', { locale: 'de' }, '2024-03-13T11:55Z', '13.03.2024'],
    [':relative', { timeZone: 'Pacific/Auckland' }, '2024-03-15', 'yesterday'],
    [':urelative', { locale: 'tr' }, '2024-03-15T12:00Z', 'ŞİMDİ'],
  ])('%s with %j', async (template, options, value, expected) => {
    expect((await printer(template, options))(value)).toBe(expected);
  });
});

const ROUNDED = {
  '2024-03-15T12:00:29Z': 'now|29 seconds',
  '2024-03-15T11:59:30Z': '1 minute ago|1 minute',
  '2024-03-15T12:59:29Z': 'in 59 minutes|59 minutes',
  '2024-03-15T12:59:59Z': 'in 1 hour|1 hour',
  '2024-03-15T14:59:59.999Z': 'in 3 hours|3 hours',
  '2024-03-16T11:29:59Z': 'in 23 hours|23 hours',
  '2024-03-16T11:30:00Z': 'tomorrow|1 day',
  '2024-03-18T11:59:59Z': 'in 3 days|3 days',
  '2024-03-22T11:59:59Z': 'in 1 week|1 week',
  '2024-03-26T12:00:00Z': 'in 2 weeks|2 weeks',
  '2024-04-13T12:00:00Z': 'in 4 weeks|4 weeks',
  '2024-04-14T12:00:00Z': 'in 1 month|1 month',
  '2024-02-15T12:00:01Z': '1 month ago|1 month',
  '2024-05-01T12:00:00Z': 'in 2 months|2 months',
  '2025-02-27T12:00:00Z': 'in 11 months|11 months',
  '2025-03-02T12:00:00Z': 'in 1 year|1 year',
  '2022-04-15T12:00:00Z': '2 years ago|2 years',
  '2024-03-15': 'today|0 days',
  '2024-03-14': 'yesterday|1 day',
};

describe.each(Object.keys(BACKENDS))('%s, by a rule', (name) => {
  test('rounded time and distance go to the nearest unit', async () => {
    const print = (await BACKENDS[name]([':relative_rounded|:distance']))[0].with({ now });
    expect(Object.fromEntries(Object.keys(ROUNDED).map((value) => [value, print(value)]))).toEqual(ROUNDED);
  });

  test.each([
    [{ unit: 'day' }, '2024-04-19T01:00Z', {}, 'in 35 days'],
    [{ unit: 'days' }, '2024-03-16T01:00Z', {}, 'tomorrow'],
    [{ unit: 'day', numeric: 'always' }, '2024-03-15T01:00Z', {}, '0 days ago'],
    [{ unit: 'hour' }, '2024-03-17T11:59Z', {}, 'in 47 hours'],
    [{ unit: 'hour', round: true, style: 'narrow' }, '2024-03-17T11:59Z', {}, 'in 48h'],
    [{ unit: 'hour' }, '2024-03-16', { timeZone: 'Asia/Tokyo' }, 'in 3 hours'],
    [{ unit: 'second' }, '2024-03-15T11:00Z', {}, '3,600 seconds ago'],
    [{ unit: 'quarter', style: 'short' }, '2024-09-20', {}, 'in 2 qtrs.'],
    [{ numeric: 'always' }, '2024-03-15T11:59:40Z', {}, '20 seconds ago'],
    [{ round: true }, '2024-03-17T00:30Z', { now: '2024-03-15T23:30Z' }, 'in 1 day'],
    [{ round: true }, '2024-03-15T23:50Z', { now: '2024-03-15T00:10Z' }, 'in 1 day'],
    [{ numeric: 'auto' }, '2024-02-10', {}, 'last month'],
    [{ numeric: 'auto' }, '2024-01-20', {}, '1 month ago'],
    [{ unit: 'month', numeric: 'auto' }, '2024-02-20', { locale: 'fr' }, 'le mois dernier'],
    [{ unit: 'week', numeric: 'auto' }, '2024-03-17', {}, 'next week'],
    [{ unit: 'week', numeric: 'auto' }, '2024-03-17', { locale: 'de' }, 'diese Woche'],
  ])('%j of %s with %j', async (relative, value, options, expected) => {
    const plugins = [{ plugin: { name: 'own', tokens: { own: { relative } } } }];
    expect((await BACKENDS[name]([':own'], { plugins }))[0].with({ now, ...options })(value)).toBe(expected);
  });
});

test('a rounded count is that of Temporal', () => {
  const units = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year'];
  const tokens = Object.fromEntries(
    units.map((unit) => [`in_${unit}`, { relative: { unit, round: true, numeric: 'always' } }]),
  );
  const ez = createEZTime({ tokens, timeZone: 'UTC' });
  const instant = fc.integer({ min: 1.6e12, max: 1.8e12 });
  const at = (ms) => Temporal.Instant.fromEpochMilliseconds(ms).toZonedDateTimeISO('UTC');
  fc.assert(
    fc.property(instant, instant, fc.constantFrom(...units), (from, to, unit) => {
      const options = { largestUnit: unit, smallestUnit: unit, roundingMode: 'halfExpand' };
      const count = Math.abs(at(from).until(at(to), options)[`${unit}s`]);
      expect(Number(ez.format(`:in_${unit}`, to, { now: from }).replace(/\D/g, ''))).toBe(count);
    }),
  );
});

test.each([
  ['de', '3 Tage'],
  ['ru', '3 дня'],
  ['ar-u-nu-arab', '٣ أيام'],
  ['tg', '3 рӯз'],
  ['lg', '3 days'],
])('a distance in %s', (locale, expected) => {
  expect(format(':distance', '2024-03-12', { now, locale })).toBe(expected);
});

test.each([
  [null, 'relative must be an object'],
  [{ units: 'day' }, '"units"'],
  [{ unit: 'fortnight' }, 'unit must be one of second'],
  [{ round: 'up' }, 'round must be one of true, false'],
  [{ style: 'tiny' }, '"tiny"'],
  [{ numeric: true }, 'numeric must be'],
])('%j defines no relative token', (relative, reason) => {
  expect(thrown(() => createEZTime({ tokens: { own: { relative } } }))).toMatchObject({
    code: 'INVALID_DEFINITION',
    message: expect.stringContaining(reason),
  });
});

test('a relative token takes the prefixes of case, and is neither read back nor part of a duration', () => {
  const ez = createEZTime({ now, tokens: { own: { relative: { unit: 'day' } } } });
  expect(ez.format(':cown', '2024-03-16')).toBe('Tomorrow');
  const refused = [
    () => ez.compile(':sown'),
    () => ez.compileParser(':own'),
    () => ez.compileDuration(':own'),
  ];
  expect(refused.map((call) => thrown(call).code)).toEqual([
    'INVALID_PREFIX',
    'UNREADABLE_TEMPLATE',
    'MISPLACED_TOKEN',
  ]);
});

test('the present is that of each call, unless a call or an instance gives one', () => {
  const print = compile(':relative');
  const clock = vi.spyOn(Date, 'now').mockReturnValue(0);
  const before = print(0);
  clock.mockReturnValue(120_000);
  expect([before, print(0)]).toEqual(['now', '2 minutes ago']);
  clock.mockRestore();
  const ez = createEZTime({ now, timeZone: 'UTC' });
  expect(ez.format(':relative', '2024-03-16')).toBe('tomorrow');
  expect(ez.parse('May 4', '%b %d').year).toBe(2024);
  expect(token('relative', 0, { now: 7_200_000 })).toBe('2 hours ago');
});

test('a bad present is refused, and relative text is not read back', () => {
  expect(thrown(() => format(':relative', 0, { now: 'soon' })).message).toContain('"soon"');
  expect(thrown(() => parse('now', ':relative')).code).toBe('UNREADABLE_TEMPLATE');
});
