// The app with settings, of examples/settings, in real builds: it prints the same, with no compiler.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { HAS_OHM, ROOT, read, run, writeFiles } from '../support/files.js';
import { app, HOSTS, installed, QUIET, runIn, scriptsIn } from './support.js';

const PRINTS = [
  '21 Dezember 2003 02:45 | vor 3 Tagen | 4. Januar 2004',
  '12/20/2003 12:45 PM | 3 days ago | January 3, 2004',
];
const OPTIONS = "{ templates: ['./src/formats.js'], strict: true }";

/** An instance and a class's statics, used from another file, and a template that is not listed. */
const MORE = {
  'src/tokyo.js': `import { createEZTime } from 'eztime';
    export const tokyo = createEZTime({ timeZone: 'Asia/Tokyo', syntax: 'moment', tokens: { next: (t) => t.day + 1 } });`,
  'src/more.js': `import { format, Time } from 'eztime'; import { tokyo } from './tokyo.js';
    const refusal = (template) => { try { return format(template, 0); } catch ({ name }) { return name; } };
    export default [tokyo.format('Do :{next}', Time.utc(2003, 12, 20, 17)), tokyo.time(0) instanceof Time, refusal('%j')].join(' ');`,
};
const MORE_PRINTS = '21st 22 true TemplateError';

function settingsApp(files) {
  const cwd = app({
    ...MORE,
    'main.js': "import './src/main.js'; import more from './src/more.js'; console.log(more);",
    ...files,
  });
  cpSync(join(ROOT, 'examples/settings/src'), join(cwd, 'src'), { recursive: true });
  return cwd;
}

const webpackLike = (bundler, name) => (options) =>
  `import bundle from '${bundler}'; import eztime from 'eztime/${name}';
  bundle({ mode: 'production', entry: './main.js', output: { filename: 'main.js' }, performance: false, plugins: [eztime(${options})] },
    (error, stats) => { if (error || stats.hasErrors()) throw error ?? new Error(stats.toString()); for (const { message } of stats.toJson().warnings) console.error(message); });`;

const BUILDS = {
  Vite: (options) => `import { build } from 'vite'; import eztime from 'eztime/vite';
    await build({ logLevel: 'warn', plugins: [eztime(${options})], build: { rollupOptions: { input: 'main.js', output: { entryFileNames: 'main.js' } } } });`,
  webpack: webpackLike('webpack', 'webpack'),
  Rspack: webpackLike('@rspack/core', 'rspack'),
  Rolldown: (options) => `import { build } from 'rolldown'; import eztime from 'eztime/rolldown';
    await build({ input: 'main.js', plugins: [eztime(${options})], output: { file: 'dist/main.js', minify: true } });`,
};

describe.each(Object.entries(BUILDS))('%s', (_, scriptWith) => {
  const build = (cwd) => run(process.execPath, ['build.js'], { cwd, env: QUIET });

  test('builds it small, and it runs with no eval', () => {
    const cwd = settingsApp({ 'build.js': scriptWith(OPTIONS) });
    expect(build(cwd)).toMatchObject({ status: 0, stderr: '' });
    expect(runIn(cwd, '--disallow-code-generation-from-strings', 'dist/main.js').split('\n')).toEqual([
      ...PRINTS,
      MORE_PRINTS,
      '',
    ]);
    expect(gzipSync(read(cwd, 'dist/main.js')).length).toBeLessThan(30_000);
  });

  test('warns once that the compiler stays, if the templates are not listed', () => {
    const { stderr } = build(settingsApp({ 'build.js': scriptWith('{}') }));
    expect(stderr.split('compiler stays')).toHaveLength(2);
    expect(stderr).toMatch(/dates\.js:\d+:\d+: this call of format\(\)/);
    expect(stderr).toContain('this instance (it is exported)');
  });

  test('fails on a listed template that no file can compile', () => {
    const cwd = settingsApp({
      'build.js': scriptWith("{ templates: ['./bad.js'] }"),
      'bad.js': "export default [':quux_quux'];",
    });
    expect(build(cwd)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('bad.js, at default[0]: Unknown token'),
    });
  });
});

test("the example's own config builds it", () => {
  const cwd = settingsApp({ 'vite.config.js': read(ROOT, 'examples/settings/vite.config.js') });
  runIn(cwd, installed('vite/bin/vite.js'), 'build');
  expect(runIn(cwd, 'out/main.js')).toBe(`${PRINTS.join('\n')}\n`);
});

test('Next.js with Turbopack builds it, for the server and the browser', () => {
  const config = (options) =>
    `export default { turbopack: { root: ${JSON.stringify(HOSTS)}, rules: { '*.{js,jsx,ts,tsx}': { loaders: [{ loader: 'eztime/loader', options: ${options} }] } } } };`;
  const invoice = (settings) => `describeInvoice('2003-12-20T17:45:23Z', ${settings}, '2003-12-23T18:00Z')`;
  const cwd = settingsApp({
    'next.config.js': config(OPTIONS),
    'app/layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>;',
    'app/page.jsx': `import describeInvoice from '../src/invoice.js'; import Due from './due';
      export default () => <main><p>{${invoice("{ timeZone: 'Asia/Tokyo', locale: 'de', date: 'words', clock: 24 }")}}</p><Due date="american" /></main>;`,
    'app/due.jsx': `'use client'\nimport describeInvoice from '../src/invoice.js'; import more from '../src/more.js';
      export default ({ date }) => <><p>{${invoice("{ timeZone: 'America/Lima', locale: 'en', date, clock: 12 }")}}</p><p>{more}</p></>;`,
  });
  const next = [installed('next/dist/bin/next'), 'build', '--turbopack'];
  runIn(cwd, ...next);
  expect(read(cwd, '.next/server/app/index.html')).toContain(
    [...PRINTS, MORE_PRINTS].map((line) => `<p>${line}</p>`).join(''),
  );
  for (const folder of ['static', 'server'])
    expect(HAS_OHM.test(scriptsIn(cwd, '.next', folder))).toBe(false);
  expect(scriptsIn(cwd, '.next', 'static').includes('TEXT_TOO_LONG')).toBe(false);

  writeFiles(cwd, { 'next.config.js': config('{}') });
  const { stdout, stderr } = run(process.execPath, next, { cwd, env: QUIET });
  expect(stdout + stderr).toContain('compiler stays');
});
