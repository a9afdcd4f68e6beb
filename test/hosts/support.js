import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { node, ROOT, read, scratch } from '../support/files.js';

export const HOSTS = join(ROOT, 'test/hosts');
export const installed = (path) => join(HOSTS, 'node_modules', path);

/** No tool may report anything, or look for an update. */
export const QUIET = {
  CI: '1',
  DO_NOT_TRACK: '1',
  NO_COLOR: '1',
  NO_UPDATE_NOTIFIER: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  DENO_NO_UPDATE_CHECK: '1',
  NODE_ENV: 'production',
};

/** A token module in TypeScript, with an import of its own. */
const TOKENS = {
  'package.json': '{ "type": "module" }',
  'label.ts': "export const label: string = 'H';",
  'tokens.ts': `import { definePlugin, type TokenInput } from 'eztime';
import { label } from './label';
export default definePlugin({ name: 'halves', tokens: { half: (t: TokenInput) => Math.ceil(t.month / 6), term: label + ':half' } });`,
};

export const OPTIONS = "{ plugins: ['./tokens.ts'], strict: true }";

/** An app's folder, from which the packed build and the tools are found. */
export const app = (files) => scratch({ ...TOKENS, ...files }, HOSTS);

export const runIn = (cwd, ...args) => node(args, { cwd, env: QUIET });

/** All the scripts under a folder, as one text. */
export const scriptsIn = (...path) =>
  readdirSync(join(...path), { recursive: true })
    .filter((name) => /\.[cm]?js$/.test(name))
    .map((name) => read(...path, name))
    .join('\n');
