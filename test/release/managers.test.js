// Installs the package with the other package managers. Each install from git fetches the tools and runs a build.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { output, ROOT, read, writeFiles } from '../support/files.js';
import { freePort } from '../support/ports.js';
import { commitCopy, INSTALL, npm } from './support.js';

/** `fromGit` gives the arguments and the files that docs/installing.md asks of a project. */
const MANAGERS = {
  'npm 10': {
    from: 'npm@10.8.2',
    add: 'npm install --prefer-offline',
    exec: 'npm exec --no --',
    fromGit: (url) => [url],
  },
  pnpm: {
    from: 'pnpm@12.30.1',
    add: 'pnpm add',
    exec: 'pnpm exec',
    fromGit: (url, commit) => [
      url,
      { 'pnpm-workspace.yaml': `allowBuilds: { "eztime@git+${url}#${commit}": true }` },
    ],
  },
  'Yarn 4': {
    from: '@yarnpkg/cli-dist@4.18.1',
    add: 'yarn add',
    exec: 'yarn run',
    fromGit: (url) => [`eztime@${url}`, { '.yarnrc.yml': `approvedGitRepositories: ["${url}"]` }],
  },
  // From git it takes the newest of every tool, so that a test would not say the same from day to day.
  'Yarn 1': { from: 'yarn@1.22.22', add: 'yarn add', exec: 'yarn --silent run' },
  Bun: { from: 'bun@1.5.0', add: 'bun add', exec: 'bun run --silent', fromGit: (url) => [`--trust ${url}`] },
};

const folder = mkdtempSync(join(tmpdir(), 'eztime-'));
const repository = join(folder, 'eztime.git');
const registry = npm(['config', 'get', 'registry']).trim();

/** No tool may report anything, look for an update, or keep anything outside the folder. */
const SETTINGS = {
  DO_NOT_TRACK: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  npm_config_registry: registry,
  pnpm_config_update_notifier: 'false',
  XDG_CACHE_HOME: join(folder, 'cache'),
  XDG_DATA_HOME: join(folder, 'data'),
  XDG_STATE_HOME: join(folder, 'state'),
  BUN_INSTALL_CACHE_DIR: join(folder, 'cache/bun'),
  YARN_GLOBAL_FOLDER: join(folder, 'data/yarn'),
  YARN_ENABLE_TELEMETRY: '0',
  YARN_NPM_REGISTRY_SERVER: registry,
};

let tarball;
let url;
let daemon;

beforeAll(async () => {
  commitCopy(repository);
  // npm 10 builds even when told not to, which must not happen under the other tests' feet.
  cpSync(join(ROOT, 'dist'), join(repository, 'dist'), { recursive: true });
  const packed = npm(['pack', '--ignore-scripts', '--pack-destination', folder], { cwd: repository });
  tarball = packed.trim().split('\n').at(-1);
  // Yarn takes no file: URL of a repository.
  const port = await freePort();
  url = `git://127.0.0.1:${port}/eztime.git`;
  const program = join(output('git', ['--exec-path']).trim(), 'git-daemon');
  const flags = [
    '--listen=127.0.0.1',
    `--port=${port}`,
    '--export-all',
    `--base-path=${folder}`,
    '--verbose',
  ];
  daemon = spawn(program, flags, { stdio: ['ignore', 'ignore', 'pipe'] });
  await once(daemon.stderr, 'data');
});

afterAll(() => {
  daemon?.kill();
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

describe.each(Object.entries(MANAGERS))('%s', (_name, { from, add, exec, fromGit }) => {
  const tools = mkdtempSync(join(folder, 'tools-'));

  beforeAll(() => {
    writeFiles(tools, { 'package.json': '{ "private": true }' });
    npm([...INSTALL, from], { cwd: tools });
  });

  function expectInstalls(source, files) {
    const cwd = mkdtempSync(join(folder, 'app-'));
    writeFiles(cwd, {
      'package.json': '{ "private": true, "scripts": { "start": "node use.mjs" } }',
      '.yarnrc': 'disable-self-update-check true',
      'use.mjs': "import { format } from 'eztime'; console.log(format(':month_name', '2003-12-20'));",
      ...files,
    });
    const env = { ...SETTINGS, PATH: join(tools, 'node_modules/.bin') + delimiter + process.env.PATH };
    const shell = (line) => output(line, [], { cwd, env, shell: true });
    shell(`${add} ${source}`);
    expect(shell(`${exec} eztime :day:ordinal 2003-12-20`)).toMatch(/^20th$/m);
    expect(shell(`${add.split(' ')[0]} run start`)).toMatch(/^December$/m);
  }

  test('installs the tarball', () => {
    expectInstalls(`eztime@file:../${tarball}`);
  });

  test.runIf(fromGit)('installs from a git URL', { timeout: 900_000 }, () => {
    expectInstalls(...fromGit(url, output('git', ['rev-parse', 'HEAD'], { cwd: repository }).trim()));
  });
});

test('Yarn 1, which cannot link Vitest where it finds two versions of Vite, is held to ours', () => {
  const { resolutions, devDependencies } = JSON.parse(read(ROOT, 'package.json'));
  expect(resolutions.vite).toBe(devDependencies.vite);
});
