import { toDate } from 'date-fns';
import dayjs from 'dayjs';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import moment from 'moment-timezone';
import { expect, test } from 'vitest';
import { CivilDate, Time, time } from '../../../src/index.js';
import { thrown } from '../../support/errors.js';
import { holds, near, zoned } from '../../support/transitions.js';

test('isSame, isBefore and isAfter agree with Luxon, around changes of offset', () => {
  const unit = fc.constantFrom(
    'year',
    'quarter',
    'month',
    'week',
    'day',
    'day',
    'hour',
    'minute',
    'millisecond',
  );
  holds(zoned, fc.constantFrom(0, 0, 0, 1, -1, 6, -30), near(8), unit, (t, days, quarters, name) => {
    // Luxon puts the start of a unit that the clock enters midway, or by a skip from the day before, outside it.
    fc.pre(!/Lord_Howe|Chatham|Toronto/.test(t.timeZoneId));
    const other = t.add({ hours: days * 24 }).add({ minutes: quarters * 15 });
    const [a, b] = [t, other].map((each) =>
      DateTime.fromMillis(each.epochMilliseconds, { zone: t.timeZoneId }),
    );
    const isSame = a.hasSame(b, name);
    const [ours, inTokyo] = [Time.from(t), Time.from(other).inZone('Asia/Tokyo')];
    expect(
      [ours.isSame(inTokyo, name), ours.isBefore(inTokyo, name), ours.isAfter(inTokyo, name)],
      `${t} ${other} ${name}`,
    ).toEqual([isSame, !isSame && a < b, !isSame && a > b]);
  });
});

test("any value is compared on the receiver's clock", () => {
  const t = time('2024-05-05T23:30', { timeZone: 'America/New_York' });
  expect([t.isSame('2024-05-05', 'day'), t.isSame('2024-05-05T23:30'), t.isAfter('2024-05-05')]).toEqual([
    true,
    true,
    true,
  ]);
  expect([t.isSame(new Date(+t)), t.isBefore(+t + 1), t.isSame(CivilDate.civil(2024, 5, 6), 'days')]).toEqual(
    [true, true, false],
  );
  expect([t.isSame('2024-05-06', 'week'), t.isSame('2024-05-06', 'week', { locale: 'en-US' })]).toEqual([
    false,
    true,
  ]);
  const date = CivilDate.civil(2024, 5, 5);
  expect([date.isSame(t), date.isBefore('2024-05-31', 'month'), date.isAfter('2023-12-31', 'year')]).toEqual([
    true,
    false,
    true,
  ]);
  expect(thrown(() => t.isBefore(undefined)).code).toBe('INVALID_VALUE');
});

test.each([
  '2022-08-17T16:05:09Z',
  '2022-08-17T16:05:09.123456+09:00[Asia/Tokyo]',
  '2022-08-17T16:05:09.050-03:30',
  '1850-08-17T16:05:09[Europe/Berlin]',
  '0050-08-17T16:05:09+01:00',
  '0150-08-17T16:05:09+01:00',
  '-000050-08-17T16:05:09Z',
  '+012022-08-17T16:05:09Z',
])('other libraries take the instant of %s, or call it invalid', (text) => {
  const t = time(text);
  expect([new Date(t), dayjs(t), toDate(t)].map(Number)).toEqual(Array(3).fill(t.epochMilliseconds));
  expect(t.toISOString()).toBe(new Date(t.epochMilliseconds).toISOString());
  const taken = [moment(t), moment.utc(t), moment.tz(t, 'Asia/Tokyo'), moment(t.toCivilDate())];
  expect(taken.map((each) => each.isValid())).toEqual([false, false, false, false]);
});

test('joined to text, a time prints as toString does, with its milliseconds if it has any', () => {
  const due = 'Due ';
  const join = (value) => due + value;
  const t = Time.utc(2001, 2, 3, 4, 5, 6);
  expect([t, t.plus(0.5), t.toCivilDate()].map(join)).toEqual([
    'Due 2001-02-03 04:05:06 UTC',
    'Due 2001-02-03 04:05:06.500 UTC',
    'Due 2001-02-03',
  ]);
  expect(`${t.plus(0.5)}`).toBe('2001-02-03 04:05:06 UTC');
});
