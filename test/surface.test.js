import { expect, test } from 'vitest';
import { REPORT, surface } from '../scripts/surface.js';
import { read } from './support/files.js';

test('the report of the public surface is current: `npm run surface` writes it', async () => {
  expect(await surface()).toBe(read(REPORT));
  expect(read(REPORT)).toContain('Time#inZone(zone: string): Time');
});
