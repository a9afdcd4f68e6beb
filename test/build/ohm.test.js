import { join } from 'node:path';
import { build } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as patched from '../../dist/grammar/scan.js';
import { ohmMatcher, PATCHES } from '../../scripts/ohm-patches.js';
import * as stock from '../../src/grammar/scan.js';
import { anyTemplate } from '../support/arbitraries.js';
import { ROOT, read } from '../support/files.js';

const MARKS = [..."%:{}[]'\\_-^#0EOzaYd7 \né", '\u2028', '😀', '\ud800', "''", ':{', '::z', 'day', 'MMM'];
const marks = fc.array(fc.constantFrom(...MARKS), { maxLength: 24, size: 'max' });
const anyText = fc.oneof(
  anyTemplate,
  marks.map((list) => list.join('')),
  fc.string({ unit: 'binary' }),
);

test.each(['mixed', 'strftime', 'eztime', 'moment', 'date-fns', 'luxon'])(
  'the patched matcher cuts %s templates as stock Ohm does',
  (syntax) => {
    fc.assert(
      fc.property(anyText, (text) => {
        expect(patched.scan(text, syntax)).toEqual(stock.scan(text, syntax));
      }),
    );
  },
);

test('the patched matcher refuses the names that stock Ohm refuses', () => {
  const spelling = fc.array(fc.constantFrom(...MARKS), { maxLength: 3 }).map((list) => list.join(''));
  fc.assert(
    fc.property(fc.constantFrom('name', 'conversion'), spelling, (rule, text) => {
      expect(patched.isSpelling(rule, text)).toBe(stock.isSpelling(rule, text));
    }),
  );
});

test.each([
  ['text', ['ohm-js/src/Grammar.js', /no such code/g, '']],
  ['file', ['ohm-js/src/Gone.js', /./g, '']],
])('the build fails when a patch does not find its %s', async (_, edit) => {
  const building = build({
    entryPoints: [join(ROOT, 'src/grammar/template.ohm-bundle.js')],
    bundle: true,
    write: false,
    logLevel: 'silent',
    plugins: [ohmMatcher({ ...PATCHES, stale: [edit] })],
  });
  await expect(building).rejects.toThrow(/1 error.*The patch "stale" no longer matches/s);
});

test("Ohm's version is exact", () => {
  expect(JSON.parse(read(ROOT, 'package.json')).devDependencies['ohm-js']).toMatch(/^\d+\.\d+\.\d+$/);
});
