import { describe, expect, test, vi } from 'vitest';
import { compile, format, Time } from '../../../src/index.js';
import { thrown, unlessRefused } from '../../support/errors.js';
import { recorded } from '../../support/files.js';

const two = (value) => `${Math.floor(value)}`.padStart(2, '0');

function expectedLine(epoch, [, offset, abbreviation]) {
  const wall = new Date((epoch + offset) * 1000).toISOString().slice(0, 19).replace('T', ' ');
  const size = Math.abs(offset);
  const long = `${offset < 0 ? '-' : '+'}${two(size / 3600)}:${two((size / 60) % 60)}:${two(size % 60)}`;
  return `${wall} ${long} ${abbreviation || long.replace(/(:00)+$/, '').replaceAll(':', '')}`;
}

/** The second before each transition, and its own. */
const probesOf = (periods) =>
  periods.flatMap((period, index) => [
    ...(index ? [[period[0] - 1, periods[index - 1]]] : []),
    [period[0], period],
  ]);

describe('against the tz database', () => {
  const { histories } = recorded('transitions');
  const line = compile('%F %T %::z %Z');

  test('every zone agrees at every transition from 1970 to 2024, where Intl has the same rule', () => {
    const wrong = [];
    let [compared, total] = [0, 0];
    for (const { zones, periods } of histories) {
      for (const timeZone of zones) {
        const probes = probesOf(periods);
        total += probes.length;
        // A zone may be newer than this Node.
        const print = unlessRefused(() => line.with({ timeZone }));
        const intl =
          print && new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
        for (const [epoch, period] of print ? probes : []) {
          const expected = `${expectedLine(epoch, period)} ${period[3] === 1}`;
          if (!expected.startsWith(intl.format(epoch * 1000))) continue;
          compared++;
          const actual = `${print(epoch * 1000)} ${Time.at(epoch, { timeZone }).isDst}`;
          if (actual !== expected) wrong.push(`${timeZone}: ${actual}, not ${expected}`);
        }
      }
    }
    expect(wrong.slice(0, 20)).toEqual([]);
    expect(compared / total).toBeGreaterThan(0.98);
  });

  test.each(['Europe/Berlin', 'Africa/Monrovia', 'Pacific/Apia', 'Asia/Kolkata', 'America/St_Johns'])(
    'the host zone follows a change of TZ to %s',
    (zone) => {
      line(0);
      vi.stubEnv('TZ', zone);
      const probes = probesOf(histories.find(({ zones }) => zones.includes(zone)).periods);
      expect(probes.map(([epoch]) => line(new Date(epoch * 1000)))).toEqual(
        probes.map((p) => expectedLine(...p)),
      );
    },
  );
});

test('transitions three days apart are both found', () => {
  const timeZone = 'Africa/Freetown';
  const intl = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
  const hours = Array.from({ length: 24 * 20 }, (_, hour) => Date.UTC(1939, 7, 25, hour));
  expect(hours.map(compile('%F %T', { timeZone }))).toEqual(hours.map((hour) => intl.format(hour)));
});

test.each([
  ['UTC', '+0000 UTC UTC'],
  ['utc', '+0000 UTC UTC'],
  ['+09:00', '+0900 +09:00 +09:00'],
  ['-00:30', '-0030 -00:30 -00:30'],
  ['asia/tokyo', '+0900 JST Asia/Tokyo'],
  ['Asia/Kolkata', '+0530 IST Asia/Kolkata'],
  ['America/Sao_Paulo', '-0300 -03 America/Sao_Paulo'],
  ['Asia/Kathmandu', '+0545 +0545 Asia/Kathmandu'],
])('timeZone %s', (timeZone, text) => {
  expect(format('%z %Z :zone_id', '2022-07-01T12:00:00Z', { timeZone })).toBe(text);
});

test('an offset that the table does not know prints as a number', () => {
  expect(format('%Z', '1945-07-01T12:00:00Z', { timeZone: 'Europe/Berlin' })).toBe('+03');
});

test.each(['Europe/Berlinn', ' ', '+24:00', '+09:60', 'UTC+24', 'BST', 'constructor', 9, false])(
  'refuses zone %j',
  (timeZone) => {
    expect(thrown(() => format('%F', 0, { timeZone }))).toMatchObject({
      name: 'DateError',
      code: 'INVALID_ZONE',
    });
  },
);

test.each([
  ['2021-03-28T02:30', 'Europe/Berlin', '2021-03-28 03:30 +0200'],
  ['2021-10-31T02:30', 'Europe/Berlin', '2021-10-31 02:30 +0200'],
  ['2021-03-14T02:30', 'America/New_York', '2021-03-14 03:30 -0400'],
  ['2021-11-07T01:30', 'America/New_York', '2021-11-07 01:30 -0400'],
  ['2021-11-07T02:00', 'America/New_York', '2021-11-07 02:00 -0500'],
  ['2011-12-30T12:00', 'Pacific/Apia', '2011-12-31 12:00 +1400'],
])('a skipped clock moves forward and a repeated one is the earlier: %s in %s', (value, timeZone, text) => {
  expect(format('%F %R %z', value, { timeZone })).toBe(text);
  vi.stubEnv('TZ', timeZone);
  expect(format('%F %R %z', value)).toBe(text);
});
