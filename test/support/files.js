import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { onTestFinished } from 'vitest';
import { commandInThread } from './command.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const read = (...path) => readFileSync(join(...path), 'utf8');

/** Answers that `npm run record` took from Ruby or the tz database. */
export const recorded = (name) =>
  JSON.parse(gunzipSync(readFileSync(join(ROOT, `test/fixtures/${name}.json.gz`))));

export const cases = (name) =>
  read(ROOT, `test/fixtures/${name}.jsonl`)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A folder for one test. It lies inside the package, where `eztime` names the built package itself. */
export function scratch(files = {}, parent = ROOT) {
  mkdirSync(join(parent, '.scratch'), { recursive: true });
  const folder = mkdtempSync(join(parent, '.scratch/test-'));
  // Windows holds a folder for a moment after the last process in it has ended.
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  writeFiles(folder, files);
  return folder;
}

export function run(command, args, { env, ...options } = {}) {
  const settings = {
    cwd: ROOT,
    encoding: 'utf8',
    maxBuffer: 1e9,
    env: { ...process.env, ...env },
    ...options,
  };
  const { status, stdout, stderr } = spawnSync(command, args, settings);
  return { status, stdout, stderr };
}

export const CLI = join(ROOT, 'dist/cli.js');

let inThread;

/**
 * Runs the built command. A case with any option besides `input`, such as `cwd` or `env`, gets a process of its own,
 * and so does one that loads a plugin or writes a file. The rest share a thread.
 */
export function cli(args, { input = '', ...options } = {}) {
  if (Object.keys(options).length || args.some((arg) => /^(--plugin|--out|-o)/.test(arg)))
    return run(process.execPath, [CLI, ...args], { input, ...options });
  inThread ??= commandInThread(CLI);
  return inThread(args, input);
}

/** What a command prints; it throws if the command fails. */
export function output(command, args, options) {
  const { status, stdout, stderr } = run(command, args, options);
  if (status !== 0) throw new Error(`${command} ended with status ${status}\n${stdout}${stderr}`);
  return stdout;
}

export const node = (args, options) => output(process.execPath, args, options);

export const script = (source, flags = [], options = {}) =>
  node([...flags, '--input-type=module', '--eval', source], options);

/** What a bundle holds if it has Ohm's grammar. */
export const HAS_OHM = /plain<|doubling|takesE/;
