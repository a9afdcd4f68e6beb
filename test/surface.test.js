import { expect, test } from 'vitest';
import { namesIn, REPORT, surface } from '../scripts/surface.js';
import { ROOT, read } from './support/files.js';

test('the report of the public surface is current: `npm run surface` writes it', async () => {
  expect(await surface()).toBe(read(REPORT));
  expect(read(REPORT)).toContain('Time#toUtc(): Time');
});

test('every name that was released is still offered', () => {
  const released = read(ROOT, 'test/fixtures/stored/names.txt').trim().split('\n');
  const offered = new Set(namesIn(read(REPORT)));
  expect(released).toContain('eztime Time.parse');
  expect(released.filter((name) => !offered.has(name))).toEqual([]);
});
