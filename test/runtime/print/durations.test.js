import dayjs from 'dayjs';
import dayjsDuration from 'dayjs/plugin/duration.js';
import { Duration } from 'luxon';
import moment from 'moment';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { toClosures } from '../../../src/compiler/emit/closures.js';
import { durationPlan } from '../../../src/compiler/print/duration.js';
import { resolveTemplate } from '../../../src/compiler/resolve/resolver.js';
import { BUILTINS } from '../../../src/compiler/tokens/registry.js';
import { compileDuration, createEZTime, format, formatDuration } from '../../../src/index.js';
import { precompile } from '../../../src/precompile.js';
import { durationFormatter } from '../../../src/runtime/v1.js';
import { importSource } from '../../support/backends.js';
import { thrown } from '../../support/errors.js';

dayjs.extend(dayjsDuration);

const BACKENDS = {
  generated: compileDuration,
  closures: (template) =>
    durationFormatter(
      template,
      toClosures(durationPlan(resolveTemplate(template, 'mixed', BUILTINS), BUILTINS)),
    ),
  precompiled: async (duration) => (await importSource(precompile({ print: { duration } }).code)).print,
};

describe.each(Object.keys(BACKENDS))('%s', (name) => {
  test.each([
    ['%H:%M:%S', { hours: 100 }, '100:00:00'],
    ['%T.%L', 3_723_456.9, '01:02:03.456'],
    [':day days, :hour h', 'P2W1DT5H59M', '15 days, 5 h'],
    [':min::second', 3_723_000, '62:03'],
    [':{day}d :{min}m', 'P1DT2H3M', '1d 123m'],
    [':msec ms', 61_500, '61500 ms'],
    [':nsec', { days: 365, nanoseconds: 1 }, '31536000000000001'],
    ['%S.%N', 'PT123456789.123456789S', '123456789.123456789'],
    ['%d %T', 0, '00 00:00:00'],
    ['in %R', -3_900_000, 'in -01:05'],
    ['%k:%M', '-PT5M', ' -0:05'],
    ['%R', -59_999, '00:00'],
    ['%S.%1N', -100, '-00.1'],
    ['%S.%1N', -99, '00.0'],
    ['%R', { hours: 1, minutes: -15 }, '00:45'],
    ['%R', { days: 0.5, hours: 1.5 }, '13:30'],
    [':duration', 3_900_000, '1 hour, 5 minutes'],
    [':duration_short', 3_900_999, '1h 5m'],
    [':duration (%R)', -3_900_000, '-1 hour, 5 minutes (01:05)'],
    [':duration', { years: 1, months: 2, days: 0 }, '1 year, 2 months'],
    [':duration', { years: -1, months: -14, days: -3 }, '-1 year, 14 months, 3 days'],
    [':duration', { years: 1.5, quarters: 1 }, '1 year, 9 months'],
    [':duration', moment.duration(14, 'months'), '1 year, 2 months'],
    [':duration_short', '-P2MT2M', '-2mo 2m'],
    [':duration', { year: 1, month: 2 }, '1 year, 2 months'],
    [':duration', -999, '0 seconds'],
    [':uduration', { weeks: 1, seconds: 1 }, '7 DAYS, 1 SECOND'],
  ])('%s of %j', async (template, duration, expected) => {
    expect((await BACKENDS[name](template))(duration)).toBe(expected);
  });

  test('a fallback stands in for what is no duration, or none that the template can print', async () => {
    const print = (await BACKENDS[name]('%R')).with({ fallback: '–' });
    expect([null, { hours: NaN }, 'P1M', 0].map(print)).toEqual(['–', '–', '–', '00:00']);
  });

  test("in a locale's words and digits", async () => {
    expect((await BACKENDS[name](':duration')).with({ locale: 'de' })('PT1H5M')).toBe('1 Stunde, 5 Minuten');
    expect((await BACKENDS[name]('%R')).with({ locale: 'ar-u-nu-arab' })('PT1H5M')).toBe('٠١:٠٥');
  });
});

test("the other libraries' durations are taken", () => {
  const units = { days: 40, hours: 2, milliseconds: 5 };
  const durations = [
    Temporal.Duration.from(units),
    Duration.fromObject(units),
    moment.duration(units),
    dayjs.duration(units),
    dayjs.duration(3_463_200_005),
  ];
  expect(durations.map(compileDuration('%d %T.%L'))).toEqual(durations.map(() => '40 02:00:00.005'));
});

test.each([
  ['P1M'],
  [{ years: 1 }],
  [{ years: 1, months: -12 }],
  [Temporal.Duration.from({ months: 1 })],
  [Duration.fromObject({ quarters: 1 })],
  [moment.duration(1, 'month')],
  [dayjs.duration({ months: 1 })],
  [dayjs.duration('P1Y')],
])('months and years are refused in %j', (duration) => {
  expect(thrown(() => formatDuration('%T', duration))).toMatchObject({
    name: 'DateError',
    message: expect.stringContaining('no fixed length'),
  });
});

test.each([[{ months: 1.5 }], [{ months: 1, days: -1 }], [{ years: 1e300 }]])('%j has no words', (duration) =>
  expect(thrown(() => formatDuration(':duration', duration)).name).toBe('DateError'),
);

test.each([
  [NaN],
  ['P'],
  ['PT'],
  ['1h'],
  [null],
  [new Date(0)],
  [[1]],
  [{ huors: 1 }],
  [{ hours: '1' }],
  [{ days: 1e300 }],
  [Duration.invalid('no')],
  [moment.duration(NaN)],
  [dayjs()],
  [moment()],
])('%j is no duration', (duration) =>
  expect(thrown(() => formatDuration('%T', duration)).name).toBe('DateError'),
);

test.each(['%Y', ':month_name', '%I', '%p', '%z', '%X', ':date_short', ':relative', ':ordinal', ':mine'])(
  '%s is refused where it stands',
  (name) => {
    const ez = createEZTime({ tokens: { mine: () => 1 } });
    expect(thrown(() => ez.compileDuration(`%H ${name}`))).toMatchObject({
      code: 'MISPLACED_TOKEN',
      offset: 3,
    });
  },
);

test('a template token may hold a duration, which no date prints', () => {
  expect(createEZTime({ tokens: { took: 'took :duration_short' } }).formatDuration(':took', 61_000)).toBe(
    'took 1m 1s',
  );
  expect(thrown(() => format(':duration', 0)).message).toContain('formatDuration');
});
