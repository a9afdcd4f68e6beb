// Installs the tools of this folder's lock file, and then the packed build beside them, as a user would.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { npmCommand } from '../support/programs.js';

const cwd = fileURLToPath(new URL('.', import.meta.url));
const npm = (...args) =>
  execFileSync(...npmCommand([...args, '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error']), {
    cwd,
    encoding: 'utf8',
  });

if (!process.argv.includes('--package-only')) npm('ci');
const tarball = npm('pack', '../..').trim().split('\n').at(-1);
rmSync(join(cwd, 'node_modules/eztime'), { recursive: true, force: true });
npm('install', '--no-save', `./${tarball}`);
rmSync(join(cwd, tarball));
