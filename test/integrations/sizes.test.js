import { beforeAll, expect, test } from 'vitest';
import { APPS, sizes } from '../../bench/sizes.js';
import { HAS_COMPILER } from '../support/bundles.js';

const SENT = '2003-12-20T17:45:23Z';
const NOW = '2003-12-23T18:00:00Z';
const OPTIONS = { timeZone: 'Asia/Tokyo', locale: 'de', now: NOW, date: 'words', clock: 24 };
const LATER = '2003-12-28 00:00:00 +0900';
const THREE = '28. of Dezember, 2003,21.12.2003,vor 3 Tagen';

/** In the order of the benchmark's table: the most bytes, minified and gzipped; the value; and what is printed. */
const EXPECTED = [
  [2800, '2003-12-20', '20th of December, 2003'],
  [6850, SENT, '21. of Dezember, 2003'],
  [10_900, SENT, '2003-12-21 02:45:23 JST'],
  [8600, SENT, '21.12.2003'],
  [15_000, SENT, LATER],
  [15_000, SENT, LATER],
  [25_000, '20.12.2003 17:45', '2003-12-20 17:45:00 +0900'],
  [32_200, '20/Dez/2003:17:45:23 +0100', '2003-12-20 17:45:23 +0100'],
  [20_000, SENT, THREE],
  [22_000, SENT, THREE],
  [23_000, SENT, '21 Dezember 2003 02:45 | vor 3 Tagen | 4. Januar 2004', NOW],
  [45_000, '20. Dezember 2003, 17:45', '2003-12-20 17:45:00 +0900'],
  [51_500, '2003-12-20', '354', '%j'],
  [120_000, SENT, '355', '%j'],
];

let rows;
beforeAll(async () => {
  rows = await sizes(APPS);
  expect(rows).toHaveLength(EXPECTED.length);
});

test.each(Object.keys(APPS).map((name, index) => [name, index]))(
  '%s: stays small, and prints',
  async (name, index) => {
    const [[, bytes, code], [limit, value, printed, more]] = [rows[index], EXPECTED[index]];
    const { default: app } = await import(
      /* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`
    );
    expect(`${app(value, OPTIONS, more)}`).toBe(printed);
    expect(HAS_COMPILER.test(code)).toBe(/the compiler|every function/.test(name));
    expect(bytes).toBeLessThanOrEqual(limit);
  },
);
