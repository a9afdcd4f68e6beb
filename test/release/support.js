import { cpSync } from 'node:fs';
import { relative } from 'node:path';
import { output, ROOT } from '../support/files.js';
import { npmCommand } from '../support/programs.js';

export const npm = (args, options) => output(...npmCommand(args), options);

export const INSTALL = ['install', '--no-audit', '--no-fund', '--prefer-offline'];

/** A repository of the files as they are now, committed or not. */
export function commitCopy(cwd) {
  const isIgnored = (path) => /^(\.git|dist)$|(\.scratch|node_modules)$/.test(relative(ROOT, path));
  cpSync(ROOT, cwd, { recursive: true, filter: (path) => !isIgnored(path) });
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '--message=copy']])
    output('git', args, { cwd });
}
