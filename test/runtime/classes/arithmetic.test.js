import fc from 'fast-check';
import { Duration } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { CivilDate, Time } from '../../../src/index.js';
import { thrown } from '../../support/errors.js';

/** Among them: a skipped midnight, a skipped day, a half-hour shift, and a skip that starts before midnight. */
const TRANSITIONS = [
  ['America/New_York', 2021],
  ['America/Sao_Paulo', 2017],
  ['Pacific/Apia', 2011],
  ['Australia/Lord_Howe', 2019],
  ['America/Havana', 2020],
  ['Asia/Beirut', 2022],
  ['Pacific/Chatham', 2015],
  ['America/Toronto', 1919],
  ['Europe/Berlin', 2024],
].flatMap(([zone, year]) => {
  const found = [Temporal.ZonedDateTime.from(`${year}-01-01[${zone}]`)];
  while (found.length < 4) found.push(found.at(-1).getTimeZoneTransition('next'));
  return found.slice(1);
});

const near = (size) => fc.integer({ min: -size, max: size });
const moment = fc
  .tuple(
    fc.constantFrom(...TRANSITIONS),
    fc.constantFrom(0, 0, 0, 1, -1, 7, -28, 30, -31, 365),
    near(12),
    fc.constantFrom(0, 1, -1),
  )
  .map(([at, days, quarters, nanoseconds]) =>
    at
      .add({ hours: days * 24 })
      .add({ minutes: quarters * 15 })
      .add({ nanoseconds }),
  );

const same = (ours, theirs) =>
  expect([ours.epochNanoseconds, ours.zoneId], `${theirs}`).toEqual([
    theirs.epochNanoseconds,
    theirs.timeZoneId,
  ]);
const holds = (...args) => fc.assert(fc.property(...args), { numRuns: 1500 });
const counts = (limits) =>
  fc.record(
    Object.fromEntries(Object.entries(limits).map(([key, [min, max]]) => [key, fc.integer({ min, max })])),
    { requiredKeys: [] },
  );

describe('around real transitions, as Temporal', () => {
  test('plus and minus', () => {
    const units = counts({
      years: [0, 1],
      months: [0, 2],
      weeks: [0, 1],
      days: [0, 2],
      hours: [0, 25],
      minutes: [0, 90],
      nanoseconds: [0, 5],
    });
    holds(moment, units, (t, amount) => {
      same(Time.from(t).plus(amount), t.add({ seconds: 0, ...amount }));
      same(Time.from(t).minus(amount), t.subtract({ seconds: 0, ...amount }));
    });
  });

  test('nextDay to prevYear', () => {
    holds(moment, near(2), fc.constantFrom('Day', 'Month', 'Year'), (t, n, unit) => {
      const amount = { [`${unit.toLowerCase()}s`]: n };
      same(Time.from(t)[`next${unit}`](n), t.add(amount));
      same(Time.from(t)[`prev${unit}`](n), t.subtract(amount));
    });
  });

  test('with', () => {
    holds(moment, counts({ month: [1, 12], day: [1, 31], hour: [0, 3], minute: [0, 59] }), (t, fields) => {
      same(Time.from(t).with(fields), t.with({ second: t.second, ...fields }));
    });
  });

  test('startOf and endOf, from a day up', () => {
    const FIRST_DAYS = {
      day: (date) => [date, { days: 1 }],
      week: (date, weekStart) => [date.subtract({ days: (date.dayOfWeek + 7 - weekStart) % 7 }), { days: 7 }],
      month: (date) => [date.with({ day: 1 }), { months: 1 }],
      quarter: (date) => [date.with({ day: 1, month: date.month - ((date.month - 1) % 3) }), { months: 3 }],
      year: (date) => [date.with({ day: 1, month: 1 }), { years: 1 }],
    };
    holds(
      moment,
      fc.constantFrom('day', 'day', ...Object.keys(FIRST_DAYS)),
      fc.nat(6),
      (t, unit, weekStart) => {
        const [first, length] = FIRST_DAYS[unit](t.toPlainDate(), weekStart);
        same(Time.from(t).startOf(unit, { weekStart }), first.toZonedDateTime(t.timeZoneId));
        same(
          Time.from(t).endOf(unit, { weekStart }),
          first.add(length).toZonedDateTime(t.timeZoneId).subtract({ nanoseconds: 1 }),
        );
        const date = CivilDate.from(t);
        expect(`${date.startOf(unit, { weekStart })} ${date.endOf(unit, { weekStart }).nextDay()}`).toBe(
          `${first} ${first.add(length)}`,
        );
      },
    );
  });

  test('startOf and endOf, below a day', () => {
    const LAST = { millisecond: 999, microsecond: 999, nanosecond: 999 };
    const ENDS = { second: LAST, minute: { ...LAST, second: 59 }, hour: { ...LAST, second: 59, minute: 59 } };
    holds(moment, fc.constantFrom(...Object.keys(ENDS)), (t, unit) => {
      same(Time.from(t).startOf(unit), t.round({ smallestUnit: unit, roundingMode: 'floor' }));
      same(Time.from(t).endOf(unit), t.with(ENDS[unit]));
    });
  });

  test('diff', () => {
    const unit = fc.constantFrom('year', 'month', 'week', 'day', 'day', 'hour', 'minute', 'second');
    holds(
      moment,
      fc.constantFrom(0, 1, 2, 7, 28, 29, 30, 31, 365, 366),
      near(8),
      fc.boolean(),
      unit,
      (t, days, quarters, isBack, name) => {
        const other = t.add({ hours: days * 24 }).add({ minutes: quarters * 15 });
        const [a, b] = isBack ? [t, other] : [other, t];
        // Apia's skipped day counts as one when the polyfill rounds, and not when it does not.
        fc.pre(a.subtract({ days: 1 }).day !== a.day);
        const expected = b.until(a, { largestUnit: name, smallestUnit: name, roundingMode: 'trunc' })[
          `${name}s`
        ];
        expect(Time.from(a).diff(b, name), `${a} ${b} ${name}`).toBe(expected);
      },
    );
  });
});

test('a number means what it did, and a date is still subtracted', () => {
  const [t, date] = [Time.utc(2024, 1, 31), CivilDate.civil(2024, 1, 31)];
  expect([
    `${t.plus(60)}`,
    t.minus({ toDate: () => new Date(+t - 1000) }),
    `${date.plus(1)}`,
    date.minus('2024-01-01'),
  ]).toEqual(['2024-01-31 00:01:00 UTC', 1, '2024-02-01', 30]);
  expect(`${t.plus(Duration.fromObject({ months: 1, hours: 1.5 }))}`).toBe('2024-02-29 01:30:00 UTC');
});

test('a CivilDate keeps its calendar', () => {
  const date = CivilDate.civil(1582, 10, 4);
  expect(
    [date.plus({ days: 1 }), date.endOf('month'), date.with({ year: 1500, month: 2, day: 31 })].map(String),
  ).toEqual(['1582-10-15', '1582-10-31', '1500-02-29']);
  expect([date.nextYear().diff(date, 'quarters'), date.diff(date.nextDay(13), 'week')]).toEqual([4, -1]);
});

test.each([
  [() => Time.now().plus({ month: 1 }), 'months'],
  [() => Time.now().plus({ days: 1.5 }), 'whole number'],
  [() => Time.now().plus({ years: 1e6 }), 'outside the range'],
  [() => Time.now().startOf('fortnight'), 'unit must be one of year'],
  [() => Time.now().startOf('week', { weekStart: 7 }), 'weekStart'],
  [() => Time.now().with({ hours: 1 }), 'A field'],
  [() => Time.now().diff(0), 'unit'],
  [() => CivilDate.today().plus({ hours: 24 }), 'no unit smaller'],
  [() => CivilDate.today().startOf('hour'), 'week, day, not'],
  [() => CivilDate.today().with({ hour: 1 }), 'A field'],
])('%s is refused', (action, message) => {
  expect(thrown(action)).toMatchObject({ name: 'DateError', message: expect.stringContaining(message) });
});
