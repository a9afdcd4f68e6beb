import { inspect } from 'node:util';
import { Temporal } from 'temporal-polyfill';
import { expect, test, vi } from 'vitest';
import { CivilDate, Time } from '../../../src/runtime/index.js';
import { thrown } from '../../support/errors.js';
import { script } from '../../support/files.js';

const date = CivilDate.civil(2001, 2, 3);
const time = Time.utc(2001, 'feb', 3, 4, 5, 6.5);

test.each([
  ['month', () => CivilDate.civil(2001, 13, 1)],
  ['day', () => CivilDate.civil(1582, 10, 10)],
  ['day', () => CivilDate.civil(2001, 1, 1.5)],
  ['year', () => CivilDate.civil(Number.NaN)],
  ['yday', () => CivilDate.ordinal(2001, 366)],
  ['cweek', () => CivilDate.commercial(2001, 53)],
  ['start', () => CivilDate.jd(1, 0.5)],
  ['days', () => date.plus(0.5)],
  ['n', () => date.nextMonth('1')],
  ['step', () => date.step(date, 0)],
  ['month', () => Time.utc(2001, 'foo')],
  ['day', () => Time.utc(2001, 2, 29)],
  ['hour', () => Time.of({ year: 2001, hour: 24 })],
  ['seconds', () => Time.at(Number.NaN)],
  ['digits', () => time.round(-1)],
  ['json', () => Time.fromJSON('2001-02-03')],
])('a wrong %s is an error that names it (%#)', (name, action) => {
  expect(thrown(action)).toMatchObject({
    name: 'DateError',
    message: expect.stringMatching(`^${name} must be`),
  });
});

test('nothing moves past the range of Date', () => {
  const actions = [
    () => date.plus(1e8),
    () => date.nextYear(3e5),
    () => time.plus(1e13),
    () => Time.at(-1e13),
  ];
  expect(actions.map((action) => thrown(action).code)).toEqual(Array(4).fill('OUT_OF_RANGE'));
});

test('iteration is lazy, includes its limit and crosses the reform', () => {
  const days = (dates) => Array.from(dates, ({ day }) => day);
  expect(days(CivilDate.civil(1582, 10, 3).upto(CivilDate.civil(1582, 10, 16)))).toEqual([3, 4, 15, 16]);
  expect(days(date.downto('2001-02-01'))).toEqual([3, 2, 1]);
  expect(days(date.step('2001-02-16', 7))).toEqual([3, 10]);
  expect(days(date.upto('2001-02-01'))).toEqual([]);
  expect(date.upto('+275000-01-01').next().value.day).toBe(3);
});

test('a change of calendar keeps the day', () => {
  expect(`${date.julian()} ${date.julian().gregorian()} ${date.england().italy()}`).toBe(
    '2001-01-21 2001-02-03 2001-02-03',
  );
  expect([date.julian().equals(date), date.equals(time), date.equals(null)]).toEqual([true, false, false]);
  expect([CivilDate.isGregorianLeap(1900), CivilDate.isJulianLeap(1900)]).toEqual([false, true]);
});

test('values compare, subtract and show themselves', () => {
  const later = time.plus(1e-9).inZone('Asia/Tokyo');
  expect([time.compare(later), later.minus(time), later.equals(time), later.floor(1).equals(time)]).toEqual([
    -1,
    1e-9,
    false,
    true,
  ]);
  expect([
    date < date.nextDay(),
    date.minus('2001-01-01'),
    [date, date.prevDay()].sort(CivilDate.compare)[0].day,
  ]).toEqual([true, 33, 2]);
  expect(inspect([date, later], { breakLength: 200 })).toBe(
    '[ CivilDate(2001-02-03), Time(2001-02-03T13:05:06.500000001+09:00[Asia/Tokyo]) ]',
  );
  expect(time.toArray()).toEqual([6, 5, 4, 3, 2, 2001, 6, 34, false, 'UTC']);
});

test('both classes hold the English names', () => {
  expect([CivilDate.MONTH_NAMES[date.month - 1], Time.ABBR_DAY_NAMES[time.wday]]).toEqual([
    'February',
    'Sat',
  ]);
});

test('values are immutable', () => {
  expect(() => Object.assign(date, { year: 1 })).toThrow(TypeError);
  expect(() => Object.assign(time, { nsec: 1 })).toThrow(TypeError);
});

test('values convert to and from Date and Temporal', () => {
  vi.stubEnv('TZ', 'America/Los_Angeles');
  expect(date.toDate()).toEqual(new Date(2001, 1, 3));
  expect(`${CivilDate.from(time.toDate())} ${time.toLocal()} ${Time.local(2001, 7)}`).toBe(
    '2001-02-02 2001-02-02 20:05:06 -0800 2001-07-01 00:00:00 -0700',
  );
  expect(`${date.toTime({ timeZone: 'Asia/Tokyo' })}`).toBe('2001-02-03 00:00:00 +0900');
  expect(`${CivilDate.from(Temporal.PlainDate.from('1500-01-01'))}`).toBe('1500-01-01');
  const zoned = Temporal.ZonedDateTime.from('2021-03-27T12:00:00.000000001+01:00[Europe/Berlin]');
  expect(Time.from(zoned).plus(86_400).toJSON()).toBe('2021-03-28T13:00:00.000000001+02:00[Europe/Berlin]');
  expect(Temporal.ZonedDateTime.from(Time.from(zoned).toJSON()).equals(zoned)).toBe(true);
});

test('now and today follow the clock and the zone', () => {
  vi.setSystemTime('2003-12-20T17:45:23Z');
  const options = { timeZone: 'Asia/Tokyo' };
  expect(`${CivilDate.today(options)} ${Time.now(options)}`).toBe('2003-12-21 2003-12-21 02:45:23 +0900');
  vi.useRealTimers();
});

test("Ruby's JSON is read", () => {
  expect(CivilDate.fromJSON('{"json_class":"Date","y":1700,"m":2,"d":29,"sg":2361222.0}').isJulian).toBe(
    true,
  );
  expect(Time.fromJSON({ json_class: 'Time', s: 1, n: 5 }).epochNanoseconds).toBe(1_000_000_005n);
  const stored = { json_class: 'DateTime', y: 2001, m: 2, d: 3, H: 4, M: 5, S: 6, of: '3/8', sg: 2299161 };
  expect(`${Time.fromJSON(stored)}`).toBe('2001-02-03 04:05:06 +0900');
});

test('only eztime/extend touches a prototype, and not enumerably', () => {
  const printed = script(`import { CivilDate, Time } from 'eztime';
    const before = 'eztime' in Date.prototype;
    await import('eztime/extend');
    const values = [new Date(0), CivilDate.civil(1970), Time.utc(1970)];
    const keys = values.flatMap((value) => Object.keys(Object.getPrototypeOf(value)));
    console.log(before, keys.length, ...values.map((value) => value.eztime(':day%') + value.strftime(':y%y')));`);
  expect(printed).toBe('false 0 1%:y70 1%:y70 1%:y70\n');
});

test('eztime/runtime loads no Ohm', () => {
  const loadsOhm = (entry) =>
    script(`import '${entry}'; import { createRequire } from 'node:module'; import { readFileSync } from 'node:fs';
      console.log(Object.keys(createRequire(process.cwd()).cache).some((file) => readFileSync(file).includes('makeRecipe')));`);
  expect(['eztime/runtime', 'eztime/runtime/v1', 'eztime'].map(loadsOhm)).toEqual([
    'false\n',
    'false\n',
    'true\n',
  ]);
});

test('a value works behind a proxy, as reactive state has it', () => {
  const [t, date] = [Time.utc(2001, 2, 3), CivilDate.civil(2001, 2, 3)].map((value) => new Proxy(value, {}));
  expect([t.plus(1.6).round().second, date.toJSON(), [...date.upto('2001-02-04')].length]).toEqual([
    2,
    '2001-02-03',
    2,
  ]);
});
