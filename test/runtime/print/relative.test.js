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
