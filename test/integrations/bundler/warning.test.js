import { expect, test } from 'vitest';
import { bundle } from '../../support/bundles.js';
import { run, scratch } from '../../support/files.js';

const calls = (count) =>
  `import { format } from 'eztime';\n${'console.log(format(globalThis.t, 0));\n'.repeat(count)}`;
const FILES = {
  'a.js': `export * from './b.js'; ${calls(3)}`,
  'b.js': `${calls(3)}export const b = format(globalThis.t, 0);`,
};

test('the compiler draws one warning: its cost, the first calls that keep it, and what to do', async () => {
  const { warnings } = await bundle(FILES);
  expect(warnings).toHaveLength(1);
  expect(warnings[0].replace(/\S+[\\/]/g, '').split('\n')).toEqual([
    expect.stringMatching(/compiler stays.* \d+ kB gzipped/),
    'It is kept by:',
    ...['a.js:2', 'a.js:3', 'a.js:4', 'b.js:2', 'b.js:3'].map(
      (line) => `  ${line}:13: this call of format()`,
    ),
    '  and 2 more',
    expect.stringContaining('option templates'),
    expect.stringContaining('allowCompiler: true'),
  ]);
});

test.each([
  ['it is allowed', FILES, { options: { allowCompiler: true } }],
  ['the build is for development', FILES, { define: { 'process.env.NODE_ENV': '"development"' } }],
  ['eztime is not bundled', FILES, { packages: 'external' }],
  [
    'the call is shaken out',
    { 'a.js': "import { format } from 'eztime'; const unused = (t) => format(t, 0);" },
    {},
  ],
])('there is none where %s', async (_, files, settings) => {
  expect((await bundle(files, settings)).warnings).toEqual([]);
});

test('a dependency that keeps it is told of too', async () => {
  const { warnings } = await bundle({ 'a.js': "export { default } from 'eztime/liquid';" });
  expect(warnings).toEqual([expect.stringContaining('kept by a dependency')]);
});

test('strict fails the build, whatever is allowed', async () => {
  await expect(bundle(FILES, { options: { strict: true, allowCompiler: true } })).rejects.toThrow(
    'option strict forbids',
  );
});

test.each([{ templates: './formats.js' }, { allowCompiler: 'yes' }])('%o is refused', async (options) => {
  const { default: eztime } = await import('eztime/rollup');
  expect(() => eztime(options)).toThrow(`${Object.keys(options)} must be`);
});

test("esbuild's warnings reach the terminal, each once", () => {
  const cwd = scratch({
    'a.js': `import { format, registerToken } from 'eztime'; registerToken('a', () => 1);
      format('D MMM :relative', 0, { syntax: 'moment' });`,
    'build.js': `import { build } from 'esbuild'; import eztime from 'eztime/esbuild';
      await build({ entryPoints: ['a.js'], outfile: 'out.js', bundle: true, plugins: [eztime()] });`,
  });
  const { stderr } = run(process.execPath, ['build.js'], { cwd });
  for (const words of ['Write :{relative}', 'registers tokens at run time', 'compiler stays'])
    expect(stderr.split(words)).toHaveLength(2);
});
