// Nuxt builds its pages with Vite, and its server routes apart from them, with Nitro's Rollup.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { HAS_OHM, ROOT, read, run } from '../support/files.js';
import { freePort } from '../support/ports.js';
import { binOf } from '../support/programs.js';
import { app, installed, QUIET, scriptsIn } from './support.js';

const NUXT = binOf(installed('nuxt'), 'nuxt');

/** The set-up is the one that the docs give. */
const [, CONFIG] = /file=nuxt\.config\.js\r?\n(.*?)```/s.exec(read(ROOT, 'docs/precompiling.md'));

/** `template` is code, which both the page and the route print by. */
const site = (options, template) =>
  app({
    'nuxt.config.js': CONFIG.replace(/(?<=const options = ).*/, JSON.stringify(options)),
    'halves.js':
      "export default { name: 'halves', tokens: { half: (t) => Math.ceil(t.month / 6), term: 'H:half' } };",
    'shared/utils/period.ts': `import { format } from 'eztime';
      export const period = (day: string): string => format(':term :year', day);`,
    'app/app.vue': `<template><p>{{ text }}|{{ format('%b', due) }}|{{ period(due) }}|{{ age }}</p></template>
      <script setup lang="ts">
      import { format } from 'eztime';
      const due: string = '2003-12-20';
      const query = useRoute().query;
      const now = useState('now', () => Date.UTC(2003, 11, 23));
      const text = format(${template}, due);
      const age = format(':relative', due, { timeZone: 'UTC', locale: 'de', now: now.value });
      </script>`,
    'server/api/due.ts': `import { format, parse } from 'eztime';
      export default defineEventHandler((event): string => {
        const query = getQuery(event);
        const due = parse('20.12.2003', '%d.%m.%Y', { timeZone: 'UTC' });
        const local = format(':term %B %R', due, { locale: 'de', timeZone: 'Asia/Tokyo' });
        return [format(${template}, due), local, period('2003-01-01')].join('|');
      });`,
  });

function build(cwd) {
  const { status, stdout, stderr } = run(process.execPath, [NUXT, 'build'], { cwd, env: QUIET });
  expect(status, stdout + stderr).toBe(0);
  expect(stdout + stderr).not.toMatch(/plugin:? ?eztime/);
}

/** Starts a server on loopback, and asks it for the page and the route. */
async function expectServed(cwd, args, env) {
  const port = await freePort();
  const server = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, ...QUIET, ...env, HOST: '127.0.0.1', PORT: port },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const exit = once(server, 'exit');
  onTestFinished(async () => {
    server.kill('SIGKILL');
    await exit;
  });
  async function get(path) {
    while (server.exitCode === null) {
      const response = await fetch(`http://127.0.0.1:${port}${path}?t=:term+:day:ordinal`).catch(() => {});
      // The development server answers so while it builds.
      if (response && response.status !== 503) return response.text();
      await setTimeout(200);
    }
    throw new Error('The server ended');
  }
  expect(await get('/api/due')).toBe('H2 20th|H2 Dezember 09:00|H1 2003');
  expect(await get('/')).toMatch(/<p[^>]*>H2 20th\|Dec\|H2 2003\|vor 3 Tagen<\/p>/);
}

test('pages, routes and the code that they share are precompiled, with tokens in TypeScript', async () => {
  const cwd = site({ plugins: ['./tokens.ts'], strict: true }, "':term :day:ordinal'");
  build(cwd);
  for (const folder of ['public', 'server']) {
    const code = scriptsIn(cwd, '.output', folder);
    expect([folder, code.includes('December'), HAS_OHM.test(code)]).toEqual([folder, true, false]);
  }
  await expectServed(cwd, ['.output/server/index.mjs']);
});

test('templates that are known only at run time see the tokens', async () => {
  const cwd = site({ plugins: ['./halves.js'], allowCompiler: true }, 'String(query.t)');
  build(cwd);
  await expectServed(cwd, ['.output/server/index.mjs']);
});

test('so they do in development', async () => {
  const cwd = site({ plugins: ['./halves.js'], allowCompiler: true }, 'String(query.t)');
  await expectServed(cwd, [NUXT, 'dev', '--no-fork'], { NODE_ENV: 'development' });
});
