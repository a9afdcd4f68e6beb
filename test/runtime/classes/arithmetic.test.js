import fc from 'fast-check';
import { Duration } from 'luxon';
import { describe, expect, test } from 'vitest';
import { CivilDate, Time } from '../../../src/index.js';
import { thrown } from '../../support/errors.js';
import { counts, holds, near, same, zoned } from '../../support/transitions.js';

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
    holds(zoned, units, (t, amount) => {
      same(Time.from(t).plus(amount), t.add({ seconds: 0, ...amount }));
      same(Time.from(t).minus(amount), t.subtract({ seconds: 0, ...amount }));
    });
  });

  test('a unit as the second argument, and in the singular', () => {
    const unit = fc.constantFrom('year', 'month', 'week', 'day', 'hour', 'minute', 'second', 'millisecond');
    holds(zoned, near(30), unit, (t, count, name) => {
      same(Time.from(t).plus(count, name), t.add({ [`${name}s`]: count }));
      same(Time.from(t).minus(count, `${name}s`), t.subtract({ [`${name}s`]: count }));
      same(Time.from(t).plus({ [name]: count }), t.add({ [`${name}s`]: count }));
    });
  });

  test('diff in several units', () => {
    const UNITS = ['years', 'months', 'days', 'hours', 'minutes', 'seconds', 'nanoseconds'];
    const apart = fc.constantFrom(0, 1, 2, 28, 30, 31, 59, 365, 400, 800);
    holds(zoned, apart, near(8), fc.boolean(), fc.nat(4), (t, days, quarters, isBack, largest) => {
      const other = t.add({ hours: days * 24 }).add({ minutes: quarters * 15 });
      const [a, b] = isBack ? [t, other] : [other, t];
      // The ends of months differ on purpose; and a day that Apia skipped is no day to count.
      fc.pre(b.day < 29 && a.timeZoneId !== 'Pacific/Apia');
      const units = UNITS.slice(largest);
      const expected = b.until(a, { largestUnit: units[0] });
      const nanoseconds = expected.milliseconds * 1e6 + expected.microseconds * 1e3 + expected.nanoseconds;
      expect(Time.from(a).diff(b, units), `${a} ${b}`).toEqual({
        ...Object.fromEntries(units.map((unit) => [unit, expected[unit]])),
        nanoseconds,
      });
    });
  });

  test('the getters', () => {
    holds(zoned, (t) => {
      const { millisecond, quarter, daysInMonth } = Time.from(t);
      expect([millisecond, quarter, daysInMonth]).toEqual([
        t.millisecond,
        Math.ceil(t.month / 3),
        t.daysInMonth,
      ]);
    });
  });

  test('nextDay to prevYear', () => {
    holds(zoned, near(2), fc.constantFrom('Day', 'Month', 'Year'), (t, n, unit) => {
      const amount = { [`${unit.toLowerCase()}s`]: n };
      same(Time.from(t)[`next${unit}`](n), t.add(amount));
      same(Time.from(t)[`prev${unit}`](n), t.subtract(amount));
    });
  });

  test('with', () => {
    holds(
      zoned,
      counts({ month: [1, 12], day: [1, 31], hour: [0, 3], minute: [0, 59], millisecond: [0, 999] }),
      (t, fields) => {
        same(Time.from(t).with(fields), t.with({ second: t.second, ...fields }));
      },
    );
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
      zoned,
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
    holds(zoned, fc.constantFrom(...Object.keys(ENDS)), (t, unit) => {
      same(Time.from(t).startOf(unit), t.round({ smallestUnit: unit, roundingMode: 'floor' }));
      same(Time.from(t).endOf(unit), t.with(ENDS[unit]));
    });
  });

  test('diff', () => {
    const unit = fc.constantFrom('year', 'month', 'week', 'day', 'day', 'hour', 'minute', 'second');
    holds(
      zoned,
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

test('diff gives the units that it is asked for, which add up again', () => {
  const [born, today] = [CivilDate.civil(1990, 1, 31), CivilDate.civil(2024, 3, 20)];
  expect(today.diff(born, ['days', 'years'])).toEqual({ years: 34, days: 49 });
  expect(today.diff(born, ['year', 'quarter', 'month', 'week', 'day'])).toEqual({
    year: 34,
    quarter: 0,
    month: 1,
    week: 2,
    day: 6,
  });
  expect(born.plus(today.diff(born, ['years', 'months', 'days'])).equals(today)).toBe(true);
  expect(CivilDate.civil(2023, 2, 28).diff('2023-01-31', ['months', 'days'])).toEqual({ months: 1, days: 0 });
});

test.each([
  [undefined, '2024-05-06'],
  ['', '2024-05-06'],
  ['de', '2024-05-06'],
  ['en', '2024-05-05'],
  ['en-GB', '2024-05-06'],
  ['ar-EG', '2024-05-04'],
  [{ weekStart: 3 }, '2024-05-08'],
  [{ tag: 'de', months: undefined }, '2024-05-06'],
  [['zz', 'pt_BR'], '2024-05-05'],
  [new Intl.Locale('fa'), '2024-05-04'],
  [{ code: 'de', localize: {}, options: { weekStartsOn: 4 } }, '2024-05-09'],
  [{ name: 'he', weekdays: [] }, '2024-05-05'],
  ['C', '2024-05-05'],
])('the week of the locale %o starts on %s', (locale, first) => {
  const date = CivilDate.civil(2024, 5, 9);
  expect(`${date.startOf('week', { locale })}`).toBe(first);
  expect(date.toTime().endOf('week', { locale }).toCivilDate().minus(first)).toBe(6);
  expect(`${date.startOf('week', { locale, weekStart: 2 })}`).toBe('2024-05-07');
  expect(`${date.startOf('week', { locale, weekStartsOn: 2 })}`).toBe('2024-05-07');
});

test('a CivilDate keeps its calendar', () => {
  const date = CivilDate.civil(1582, 10, 4);
  expect(
    [date.plus({ days: 1 }), date.endOf('month'), date.with({ year: 1500, month: 2, day: 31 })].map(String),
  ).toEqual(['1582-10-15', '1582-10-31', '1500-02-29']);
  expect([date.nextYear().diff(date, 'quarters'), date.diff(date.nextDay(13), 'week')]).toEqual([4, -1]);
});

test.each([
  [() => Time.now().plus({ mnths: 1 }), 'months'],
  [() => Time.now().plus(1, 'fortnight'), 'unit must be one of year'],
  [() => Time.now().plus('1', 'day'), 'must be a number'],
  [() => Time.now().minus(new Date(), 'days'), 'diff()'],
  [() => Time.now().with({ millisecond: 1000 }), 'millisecond'],
  [() => Time.now().with({ millisecond: 1, nsec: 1 }), 'left out'],
  [() => Time.now().inZone('UTC', true), 'keepClock'],
  [() => Time.now().inZone('UTC', { keepLocalTime: true }), 'keepClock'],
  [() => Time.now().startOf('week', { locale: 'zz' }), 'Unsupported locale'],
  [() => Time.now().diff(0, []), 'one or more'],
  [() => Time.now().diff(0, ['day', 'days']), 'different units'],
  [() => Time.now().startOf('week', 'de'), 'options must be an object'],
  [() => CivilDate.today().plus(1, 'hour'), 'week, day, not'],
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
