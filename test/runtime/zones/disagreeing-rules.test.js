// The table of abbreviations is of one release of the tz database, and the host's rules are of another.
import { expect, test, vi } from 'vitest';
import { format, Time } from '../../../src/index.js';

vi.mock('../../../src/runtime/zones/abbreviations.generated.js', async () => {
  const { hashOfName } = await import('../../../src/runtime/zones/name-hash.js');
  const since2024 = (Date.UTC(2024, 0) / 3_600_000).toString(36);
  return {
    ZONES: ['Europe/Berlin', 'America/Phoenix', 'America/Denver'].map(hashOfName).join('\n'),
    LABELS: [
      // Newer than the host: it has Berlin stay on summer time for good, under a new name.
      `1CET 2CEST* 2EET@${since2024}`,
      // Older: it takes Phoenix's one offset for Pacific summer time, and Denver's summer for Central standard.
      '-8PST -7PDT*',
      '-6CST -5CDT*',
    ].join('\n'),
  };
});

test.each([
  ['Europe/Berlin', '+0100 CET', '+0200 CEST'],
  ['America/Phoenix', '-0700 -07', '-0700 -07'],
  ['America/Denver', '-0700 -07', '-0600 -06'],
])('%s is named only by the rules that the host has', (timeZone, ...expected) => {
  const seasons = [Date.UTC(2025, 0, 15), Date.UTC(2025, 6, 15)];
  expect(seasons.map((value) => format('%z %Z', value, { timeZone }))).toEqual(expected);
  vi.stubEnv('TZ', timeZone);
  expect(seasons.map((value) => format('%z %Z', value))).toEqual(expected);
});

test("the host's zone is stored by name only if that name gives its offset", () => {
  vi.stubEnv('TZ', 'GMT+3');
  expect(Time.at(0).toJSON()).toBe('1969-12-31T21:00:00-03:00');
  expect(Time.fromJSON('1969-12-31T21:00:00-03:00[GMT+03:00]').toJSON()).toBe('1969-12-31T21:00:00-03:00');
});
