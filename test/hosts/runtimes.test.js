// The packed package, live, away from Node.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { output, read } from '../support/files.js';
import { IS_WINDOWS } from '../support/programs.js';
import { app, HOSTS, installed, QUIET, runIn } from './support.js';

const WORK = `import { format, parse, Time } from 'eztime';
const work = () => [
  format(':day_name :date_long %R %Z', parse('20/Dec/2003:17:45 +0000', '%d/%b/%Y:%R %z'), { timeZone: 'Europe/Berlin', locale: 'de' }),
  format(':relative', Time.parse('5pm June 25 2021 ET'), { now: '2021-06-28T12:00Z' }),
].join('|');`;
const PRINTS = 'Samstag 20. Dezember 2003 18:45 CET|3 days ago';

/** No install script has run, so a program is taken from its package for this platform. */
function programIn(scope, path) {
  const packages = readdirSync(installed(scope)).filter((name) => !name.includes('musl'));
  return packages
    .map((name) => installed(`${scope}/${name}/${path}${IS_WINDOWS ? '.exe' : ''}`))
    .find(existsSync);
}

test.each([
  ['Bun', () => [programIn('@oven', 'bin/bun'), ['--no-install']]],
  ['Deno', () => [programIn('@deno', 'deno'), ['run', '--cached-only', '--node-modules-dir=manual']]],
])('%s prints and reads, with no permission granted', (_, commandOf) => {
  const cwd = app({ 'main.js': `${WORK} console.log(work());` });
  const [program, args] = commandOf();
  expect(
    output(program, [...args, 'main.js'], { cwd, env: { ...QUIET, DENO_DIR: join(cwd, 'cache') } }),
  ).toBe(`${PRINTS}\n`);
});

test('workerd, which allows generated code only while it starts, prints and reads in a request', async () => {
  const cwd = app({
    'main.js': `${WORK} const early = format('%Y', 0); export default { fetch: () => new Response(early + work()) };`,
    'config.capnp': `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "main", worker = (modules = [(name = "worker", esModule = embed "worker.js")], compatibilityDate = "2025-09-01"))],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`,
  });
  buildSync({
    absWorkingDir: cwd,
    entryPoints: ['main.js'],
    outfile: 'worker.js',
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    tsconfigRaw: {},
  });
  const program = createRequire(installed('any'))('workerd').default;
  const server = spawn(program, ['serve', 'config.capnp', '--control-fd=3'], {
    cwd,
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
  });
  onTestFinished(() => server.kill('SIGKILL'));
  const { port } = JSON.parse(await once(server.stdio[3], 'data'));
  expect(await (await fetch(`http://127.0.0.1:${port}/`)).text()).toBe(`1970${PRINTS}`);
});

test.each([
  ['require', true],
  ['require', false],
  ['import', true],
])('Metro bundles it for Hermes by %s, with package exports %s', (by, hasExports) => {
  const work =
    by === 'import' ? WORK : WORK.replace(/import (.*) from 'eztime'/, "const $1 = require('eztime')");
  const cwd = app({
    'package.json': '{}',
    'main.js': `${work} console.log(work());`,
    'build.js': `const Metro = require('metro'); const { getDefaultConfig, mergeConfig } = require('metro-config');
getDefaultConfig(__dirname).then((defaults) => Metro.runBuild(
  mergeConfig(defaults, {
    watchFolders: [__dirname, ${JSON.stringify(join(HOSTS, 'node_modules'))}], cacheStores: [], maxWorkers: 1, reporter: { update() {} }, fileMapCacheDirectory: __dirname,
    resolver: { useWatchman: false, unstable_enablePackageExports: ${hasExports}, resolverMainFields: ['react-native', 'browser', 'main'] },
    transformer: { getTransformOptions: async () => ({ transform: { experimentalImportSupport: true } }) },
  }),
  { entry: 'main.js', out: 'bundle.js', platform: 'ios', minify: false },
));`,
  });
  runIn(cwd, 'build.js');
  expect(runIn(cwd, 'bundle.js')).toBe(`${PRINTS}\n`);
  expect(read(cwd, 'bundle.js')).toContain('function mendedFormat');
});
