// Where the programs that tests start are, on Windows too. There, npm and a package's commands are batch files.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const IS_WINDOWS = process.platform === 'win32';

/** The program and its arguments, for `spawn`. */
export const npmCommand = (args) =>
  IS_WINDOWS
    ? [process.execPath, [join(dirname(process.execPath), 'node_modules/npm/bin/npm-cli.js'), ...args]]
    : ['npm', args];

/** The script behind a command of a package. */
export function binOf(folder, command) {
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return join(folder, bin[command] ?? bin);
}

function shellOfGit() {
  const { stdout } = spawnSync('git', ['--exec-path'], { encoding: 'utf8' });
  return [join(stdout?.trim() ?? '', '../../../bin/sh.exe')].find(existsSync);
}

/** A POSIX shell. Windows has one only with Git. */
export const SHELL = IS_WINDOWS ? shellOfGit() : 'sh';
