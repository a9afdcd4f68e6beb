// An edit of a token module, of the list of templates, or of a template, reaches builds that keep running.
import { spawn } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { writeFiles } from '../support/files.js';
import { app, HOSTS, QUIET } from './support.js';

const OPTIONS = "{ plugins: ['./tokens.ts'], templates: ['./list.js'] }";
const LOOKING_UP = `import { format } from 'eztime';
const show = (template: string) => { try { return format(template, '2003-12-20'); } catch { return 'unlisted'; } };
export default show('%j');`;
const FILES = {
  'list.js': "export default ['%F'];",
  'main.js': "export { default } from './term.ts';",
  'term.ts': "import { format } from 'eztime'; export default format(':term', '2003-12-20');",
  'index.html': '<script type="module" src="/main.js"></script>',
};
const PATIENCE = { timeout: 60_000, interval: 200 };

/** Runs a script until the test ends, and gives a function that gives all it has printed. */
function start(cwd, source) {
  writeFiles(cwd, { 'start.js': source });
  const child = spawn(process.execPath, ['start.js'], {
    cwd,
    env: { ...process.env, ...QUIET, NODE_ENV: 'development' },
  });
  onTestFinished(() => child.kill('SIGKILL'));
  let printed = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (data) => {
      printed += data;
    });
  return () => printed;
}

/** The next build may already have emptied the folder. */
const SHOW =
  "const show = async () => console.log('prints', (await import('./dist/main.js?' + Math.random()).catch(() => ({}))).default);";

const webpackLike = (
  bundler,
  name,
) => `import bundle from '${bundler}'; import eztime from 'eztime/${name}'; ${SHOW}
bundle({ mode: 'development', devtool: false, entry: './main.js', resolve: { extensions: ['.ts', '.js'] }, experiments: { outputModule: true },
  output: { filename: 'main.js', library: { type: 'module' } }, plugins: [eztime(${OPTIONS})],
  module: { rules: [{ test: /\\.ts$/, loader: ${name === 'rspack' ? "'builtin:swc-loader'" : "'ts-loader'"} }] },
}).watch({}, show);`;

test.each(
  Object.entries({
    webpack: webpackLike('webpack', 'webpack'),
    Rspack: webpackLike('@rspack/core', 'rspack'),
    Rolldown: `import { watch } from 'rolldown'; import eztime from 'eztime/rolldown'; ${SHOW}
      watch({ input: 'main.js', plugins: [eztime(${OPTIONS})], output: { dir: 'dist' } }).on('event', ({ code }) => code === 'END' && show());`,
    'Vite, and so Rollup': `import { build } from 'vite'; import eztime from 'eztime/vite'; ${SHOW}
      (await build({ plugins: [eztime(${OPTIONS})], build: { watch: {}, lib: { entry: 'main.js', formats: ['es'], fileName: 'main' } } })).on('event', ({ code }) => code === 'END' && show());`,
    esbuild: `import { context } from 'esbuild'; import eztime from 'eztime/esbuild'; ${SHOW}
      (await context({ entryPoints: ['main.js'], bundle: true, format: 'esm', outdir: 'dist', plugins: [eztime(${OPTIONS}), { name: 'show', setup: (build) => build.onEnd(show) }] })).watch();`,
  }),
)('a watching build of %s', async (_, source) => {
  const cwd = app({
    ...FILES,
    'tsconfig.json':
      '{ "compilerOptions": { "module": "esnext", "moduleResolution": "bundler", "types": [], "target": "es2022" } }',
  });
  const printed = start(cwd, source);
  await expect.poll(printed, PATIENCE).toContain('prints H2');
  const edit = (files, shown) =>
    // Again and again, since a watcher may start only after its first build has been shown.
    expect
      .poll(() => printed().includes(shown) || writeFiles(cwd, files), { ...PATIENCE, interval: 2000 })
      .toBe(true);
  await edit({ 'label.ts': "export const label = 'S';" }, 'prints S2');
  await edit({ 'term.ts': FILES['term.ts'].replace(':term', ':term of :year') }, 'prints S2 of 2003');
  await edit({ 'term.ts': LOOKING_UP }, 'prints unlisted');
  await edit({ 'list.js': "export default ['%F', '%j'];" }, 'prints 354');
});

test("Vite's dev server optimises dependencies once, and picks up an edit", async () => {
  const cwd = app(FILES);
  const printed = start(
    cwd,
    `import { createServer } from 'vite'; import eztime from 'eztime/vite';
    const server = await createServer({ plugins: [eztime(${OPTIONS})], server: { host: '127.0.0.1', port: 0 } });
    console.log((await server.listen()).resolvedUrls.local[0]);`,
  );
  await expect.poll(printed, PATIENCE).toContain('http:');
  const get = async (path) => (await fetch(new URL(path, /http:\S+/.exec(printed())[0]))).text();
  const load = async (path) => {
    const code = await get(path);
    for (const [, next] of code.matchAll(/from "(\/[^"]+)"/g))
      await (next.includes('/deps/') ? get(next) : load(next));
    return code;
  };
  expect(await load('/term.ts')).toContain('"H" + ');
  writeFiles(cwd, { 'label.ts': "export const label = 'S';" });
  await expect.poll(() => load('/term.ts'), PATIENCE).toContain('"S" + ');
  const { optimized } = JSON.parse(await get('/node_modules/.vite/deps/_metadata.json'));
  expect(Object.keys(optimized)).toContain('eztime/runtime/v1');
  expect(printed()).not.toMatch(/new dependencies optimized|reloading/);
});

// No hot-reloading client connects, which is what would make it look for an update.
test("Next.js's dev server, with Turbopack, picks up an edit", async () => {
  const cwd = app({
    'list.js': FILES['list.js'],
    'next.config.js': `export default { turbopack: { root: ${JSON.stringify(HOSTS)}, rules: { '*.{js,jsx,ts,tsx}': { loaders: [{ loader: 'eztime/loader', options: ${OPTIONS} }] } } } };`,
    'app/layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>;',
    'app/page.jsx':
      "import { format } from 'eztime'; export default () => <b>{format(':term', '2003-12-20')}</b>;",
  });
  const printed = start(
    cwd,
    `import { createServer } from 'node:http'; import next from 'next';
    const site = next({ dev: true, turbopack: true });
    await site.prepare();
    const server = createServer(site.getRequestHandler()).listen(0, '127.0.0.1', () => console.log('port', server.address().port));`,
  );
  await expect.poll(printed, PATIENCE).toContain('port ');
  const page = async () => (await fetch(`http://127.0.0.1:${/port (\d+)/.exec(printed())[1]}`)).text();
  expect(await page()).toContain('<b>H2</b>');
  writeFiles(cwd, { 'label.ts': "export const label = 'S';" });
  await expect.poll(page, PATIENCE).toContain('<b>S2</b>');
  writeFiles(cwd, {
    'app/shown.ts': LOOKING_UP,
    'app/page.jsx': "import shown from './shown'; export default () => <b>{shown}</b>;",
  });
  await expect.poll(page, PATIENCE).toContain('<b>unlisted</b>');
  writeFiles(cwd, { 'list.js': "export default ['%j'];" });
  await expect.poll(page, PATIENCE).toContain('<b>354</b>');
});
