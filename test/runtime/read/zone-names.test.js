import { expect, test, vi } from 'vitest';
import { parse, Time } from '../../../src/index.js';

/** Hours east. */
const USUAL = {
  EST: -5,
  EDT: -4,
  CST: -6,
  CDT: -5,
  MST: -7,
  MDT: -6,
  PST: -8,
  PDT: -7,
  AKST: -9,
  HST: -10,
  AST: -4,
  ADT: -3,
  NST: -3.5,
  GMT: 0,
  BST: 1,
  WET: 0,
  CET: 1,
  CEST: 2,
  EET: 2,
  MSK: 3,
  GST: 4,
  IST: 5.5,
  JST: 9,
  KST: 9,
  AEST: 10,
  NZDT: 13,
};

/** The zones that go by one of those names at another offset. */
const OWN = {
  CST: { Shanghai: 8, Taipei: 8, Macau: 8, Havana: -5 },
  CDT: { Havana: -4 },
  PST: { Manila: 8 },
  IST: { Dublin: 1, Jerusalem: 2 },
  BST: { Dhaka: 6 },
  GST: { Guam: 10, Saipan: 10, South_Georgia: -2 },
  AST: { Riyadh: 3, Aden: 3, Baghdad: 3, Bahrain: 3, Kuwait: 3, Qatar: 3 },
};

test.each(['2024-02-06', '2024-07-06'])(
  'on %s, an abbreviation means the same in every zone that does not go by it',
  (day) => {
    const zones = Intl.supportedValuesOf('timeZone');
    const faults = zones.flatMap((timeZone) =>
      Object.entries(USUAL).flatMap(([name, usual]) => {
        const text = `${day} 09:30 ${name}`;
        const hours = [Time.parse(text, { timeZone }), parse(text, '%F %R %Z', { timeZone })].map(
          (time) => time.utcOffset / 3600,
        );
        const meant = OWN[name]?.[timeZone.split('/').at(-1)] ?? usual;
        return hours.every((each) => each === meant) ? [] : `${name} in ${timeZone}: ${hours}, not ${meant}`;
      }),
    );
    expect(faults).toEqual([]);
    expect(zones.length).toBeGreaterThan(400);
  },
);

test('the name says which of two like wall clocks is meant, and the time stays in its own zone', () => {
  const read = (name) => Time.parse(`3 Nov 2024 1:30 ${name}`, { timeZone: 'America/New_York' }).toJSON();
  expect(['EDT', 'EST'].map(read)).toEqual([
    '2024-11-03T01:30:00-04:00[America/New_York]',
    '2024-11-03T01:30:00-05:00[America/New_York]',
  ]);
});

test("the host's zone counts as the reader's own", () => {
  const offsets = ['Asia/Shanghai', 'Asia/Singapore'].map((zone) => {
    vi.stubEnv('TZ', zone);
    return Time.parse('6 Feb 2024 09:30 CST').utcOffset / 3600;
  });
  expect(offsets).toEqual([8, -6]);
});
