import { expect, test } from 'vitest';
import { APPS, sizes } from '../../bench/sizes.js';

/** In bytes, minified and gzipped, in the order of the benchmark's table. */
const LIMITS = [2800, 7700, 12_200, 48_500, 10_100, 53_000];

test('each small app stays within its size', async () => {
  const rows = await sizes(APPS);
  expect(rows).toHaveLength(LIMITS.length);
  expect(rows.filter(([, bytes], index) => bytes > LIMITS[index])).toEqual([]);
});
