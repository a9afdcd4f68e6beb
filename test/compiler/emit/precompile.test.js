import { join } from 'node:path';
import { expect, test } from 'vitest';
import { precompile } from '../../../src/precompile.js';
import { importSource } from '../../support/backends.js';
import { thrown } from '../../support/errors.js';
import { scratch } from '../../support/files.js';
import { typeErrors } from '../../support/typescript.js';

test('a module is deterministic, and imports only what it needs', () => {
  const { code } = precompile({ year: ':year' });
  expect(precompile({ year: ':year' }).code).toBe(code);
  expect(code).toContain('import { dateOf, formatter, numerals, yearOf } from "eztime/runtime/v1";');
});

test('a module is safe inside a script element or a comment', () => {
  const { code, declarations } = precompile({ odd: '</script> */ \u2028 <!-- \ud800' });
  expect((code + declarations).replaceAll('/* @__PURE__ */', '').replaceAll('" */', '')).not.toMatch(
    /<|\*\/|[\u2028\ud800]/,
  );
});

test('any identifier can name a formatter, with types to match', async () => {
  const names = ['default', 'class', 'table', 'locale', 't', 'token1', '$', '$default', 'größe', '__proto__'];
  const { code, declarations } = precompile(Object.fromEntries(names.map((name) => [name, `%d %b ${name}`])));
  const module = await importSource(code);
  expect(names.map((name) => module[name]('2003-12-20'))).toEqual(names.map((name) => `20 Dec ${name}`));
  const use =
    "import first, { table } from './formats.js';\nfirst(0).length;\ntable.with({ locale: 'de' })(null);";
  const folder = scratch({ 'formats.d.ts': declarations, 'use.ts': use });
  expect(typeErrors(join(folder, 'use.ts'))).toMatchObject([{ line: 3 }]);
});

test("a plugin's functions are imported, with their closures", async () => {
  const source = "let calls = 0; export default { name: 'counter', tokens: { count: () => ++calls } };";
  const from = `data:text/javascript,${encodeURIComponent(source)}`;
  const { default: plugin } = await importSource(source);
  const { code } = precompile({ print: ':count' }, { plugins: [{ plugin, from }] });
  expect([0, 0].map((await importSource(code)).print)).toEqual(['1', '2']);
  expect(thrown(() => precompile({ print: ':count' }, { plugins: [plugin] })).message).toContain(
    '{ plugin, from }',
  );
});

test.each([
  [{ long: ':mnth' }, {}, 'In template "long": Unknown token :mnth'],
  [{ 'no name': '%F' }, {}, 'no identifier'],
  [['%F'], {}, 'templates by name'],
  [{ long: '%F' }, { timeZone: 'Mars' }, 'Unknown time zone'],
])('refuses %j with %j', (templates, options, words) => {
  expect(thrown(() => precompile(templates, options)).message).toContain(words);
});
