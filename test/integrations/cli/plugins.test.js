// `--plugin` loads what a bundler would, with no warning from any version of Node.
import { expect, test } from 'vitest';
import { cli, scratch } from '../../support/files.js';

const plugin = (word) => `{ name: 'own', tokens: { word: ${word} } }`;

const PACKAGE = {
  'node_modules/words/package.json': '{ "exports": { "import": "./a.mjs", "require": "./a.cjs" } }',
  'node_modules/words/a.mjs': `export default ${plugin("'imported'")};`,
  'node_modules/words/a.cjs': `module.exports = ${plugin("'required'")};`,
};

test.each([
  [
    'TypeScript, with imports that lack their endings',
    'tokens.ts',
    'a b c',
    {
      'tokens.ts': `import { a } from './a'; import { b } from './b.js'; import c from './c.json';
        export default ${plugin("[a, b, c as string].join(' ')")};`,
      'a/index.ts': "export enum Letter { A = 'a' }; export const a = Letter.A;",
      'b.ts': "export const b: string = 'b';\r\n",
      'c.json': '\ufeff"c"',
    },
  ],
  [
    'an ES module in a package with no type',
    'a folder/tokens #1.js',
    'a',
    { 'a folder/tokens #1.js': `export default ${plugin("'a'")};` },
  ],
  [
    'CommonJS, which requires by its own rules',
    'tokens.js',
    'a required',
    {
      ...PACKAGE,
      'tokens.js': `module.exports = ${plugin("require('./a') + ' ' + require('words').tokens.word")};`,
      'a.json': '"a"',
    },
  ],
  ['a package', 'words', 'imported', PACKAGE],
])('loads %s', (_what, specifier, printed, files) => {
  const cwd = scratch({ 'package.json': '{}', ...files });
  expect(cli([':word', '--plugin', specifier], { cwd })).toEqual({
    status: 0,
    stdout: `${printed}\n`,
    stderr: '',
  });
});

test('names the import that is missing', () => {
  const cwd = scratch({ 'tokens.ts': "export { default } from './gone';" });
  expect(cli([':word', '--plugin', 'tokens.ts'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^eztime: Cannot load the plugin "tokens.ts": Cannot find module .*gone/),
  });
});
