import { TZDate } from '@date-fns/tz';
import { UTCDate } from '@date-fns/utc';
import { format as dateFnsFormat } from 'date-fns';
import dayjs from 'dayjs';
import timezone from 'dayjs/plugin/timezone.js';
import utc from 'dayjs/plugin/utc.js';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import moment from 'moment-timezone';
import { expect, test, vi } from 'vitest';
import { format, Time } from '../../../src/index.js';
import { thrown } from '../../support/errors.js';

dayjs.extend(utc);
dayjs.extend(timezone);

const byMethod = (value) => [value, value.format('YYYY-MM-DD HH:mm:ss.SSS Z')];
const byLuxon = (value) => [value, value.toFormat('yyyy-MM-dd HH:mm:ss.SSS ZZ')];
const byDateFns = (value) => [value, dateFnsFormat(value, 'yyyy-MM-dd HH:mm:ss.SSS xxx')];

/** Each makes an object, and gives it with what its own library prints. */
const MAKERS = {
  'a local Moment': (ms) => byMethod(moment(ms)),
  'a Moment in UTC': (ms) => byMethod(moment.utc(ms)),
  'a Moment at an offset': (ms, _, minutes) => byMethod(moment(ms).utcOffset(minutes)),
  'a Moment in a zone': (ms, zone) => byMethod(moment.tz(ms, zone)),
  'a local Day.js': (ms) => byMethod(dayjs(ms)),
  'a Day.js in UTC': (ms) => byMethod(dayjs.utc(ms)),
  'a Day.js at an offset': (ms, _, minutes) => byMethod(dayjs.utc(ms).utcOffset(minutes)),
  'a Day.js in a zone': (ms, zone) => byMethod(dayjs(ms).tz(zone)),
  'a Day.js moved out of its season': (ms, zone) => byMethod(dayjs(ms).tz(zone).add(6, 'month')),
  'a local Luxon': (ms) => byLuxon(DateTime.fromMillis(ms)),
  'a Luxon at an offset': (ms, _, minutes) => byLuxon(DateTime.fromMillis(ms).toUTC(minutes)),
  'a Luxon in a zone': (ms, zone) => byLuxon(DateTime.fromMillis(ms, { zone })),
  'a TZDate': (ms, zone) => byDateFns(new TZDate(ms, zone)),
  'a TZDate at an offset': (ms) => byDateFns(new TZDate(ms, '-03:30')),
  'a UTCDate': (ms) => byDateFns(new UTCDate(ms)),
};

test.each(Object.entries(MAKERS))('%s prints the clock and offset that its library gives', (_name, make) => {
  vi.stubEnv('TZ', 'America/Phoenix');
  const zone = fc.constantFrom(
    'Europe/London',
    'Asia/Kathmandu',
    'America/St_Johns',
    'Australia/Lord_Howe',
    'UTC',
  );
  fc.assert(
    fc.property(
      fc.noBias(fc.integer({ min: 1e11, max: 2e12 })),
      zone,
      fc.constantFrom(0, 60, -210, 345),
      (...given) => {
        const [value, expected] = make(...given);
        expect(format('%F %T.%L %:z', value)).toBe(expected);
        expect(format('%Q', value, { timeZone: 'Asia/Tokyo' })).toBe(`${+value}`);
      },
    ),
    { numRuns: 150 },
  );
});

test("an object keeps its zone's name, and not its locale", () => {
  const [ms, zone] = [1071942323000, 'Europe/Paris'];
  const values = [
    moment.tz(ms, zone),
    dayjs(ms).tz(zone),
    DateTime.fromMillis(ms, { zone, locale: 'fr' }),
    new TZDate(ms, zone),
  ];
  expect(values.map((value) => `${format('%B %Z', value)} ${Time.from(value).zoneId}`)).toEqual(
    Array(4).fill('December CET Europe/Paris'),
  );
});

test('any object whose toDate gives a Date is that instant', () => {
  expect(format('%s', { seconds: 5, toDate: () => new Date(5000) })).toBe('5');
});

test.each(
  [
    moment.invalid(),
    dayjs('no'),
    DateTime.invalid('no'),
    new TZDate(0, 'Mars/Base'),
    { toDate: () => 5 },
  ].map((value) => [value]),
)('an invalid object is refused (%#)', (value) => {
  expect(thrown(() => format('%F', value))).toMatchObject({ name: 'DateError', code: 'INVALID_VALUE' });
});
