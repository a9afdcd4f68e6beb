import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { CLI, cli, read, scratch } from '../../support/files.js';
import { IS_WINDOWS } from '../../support/programs.js';

describe('-o', () => {
  test.each([
    ['lines', [], (date) => `${date}\n`.repeat(9000)],
    ['columns', ['--column', 'd'], (date) => `n,d\n${`1,${date}\n`.repeat(9000)}`],
    ['text', ['--in-text'], (date) => `on ${date}\r\n`.repeat(9000)],
  ])('rewrites %s in place, and keeps the mode', (_name, args, content) => {
    const cwd = scratch({ file: content('2003-12-20') });
    chmodSync(join(cwd, 'file'), 0o764);
    // Windows keeps less of it.
    const { mode } = statSync(join(cwd, 'file'));
    expect(cli(['%Y', '-f', 'file', '-o', 'file', ...args], { cwd })).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
    expect([read(cwd, 'file'), statSync(join(cwd, 'file')).mode, readdirSync(cwd)]).toEqual([
      content('2003'),
      mode,
      ['file'],
    ]);
  });

  // Windows lets only some accounts make one.
  test.skipIf(IS_WINDOWS)('writes through a link', () => {
    const cwd = scratch({ 'real/file': '2003-12-20\n' });
    symlinkSync('real/file', join(cwd, 'link'));
    cli(['%Y', '-f', 'link', '-o', 'link'], { cwd });
    expect([read(cwd, 'real/file'), lstatSync(join(cwd, 'link')).isSymbolicLink()]).toEqual(['2003\n', true]);
  });

  test("writes to the system's null device", () => {
    const cwd = scratch();
    expect(cli(['%Y', '-o', IS_WINDOWS ? 'NUL' : '/dev/null'], { cwd })).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
    expect(readdirSync(cwd)).toEqual([]);
  });

  test('writes a new file, with the lines that it could not read', () => {
    const cwd = scratch();
    expect(cli(['%Y', '-f', '-', '-o', 'new'], { cwd, input: 'soon\n2003-12-20\n' }).status).toBe(1);
    expect(read(cwd, 'new')).toBe('soon\n2003\n');
  });

  test.each([
    ['an unclosed quote', ['--column', 'd']],
    ['an unknown column', ['--column', 'x']],
    ['a missing second file', ['--in-text', '-f', 'missing']],
  ])('leaves the original whole after %s', (_name, args) => {
    const file = 'n,d\n1,2003-12-20\n"2,2003-12-21\n';
    const cwd = scratch({ file });
    expect(cli(['%Y', '-f', 'file', '-o', 'file', ...args], { cwd }).stderr).toContain(
      'Nothing is written to "file"',
    );
    expect([read(cwd, 'file'), readdirSync(cwd)]).toEqual([file, ['file']]);
  });

  test.each([
    ['SIGKILL', 2],
    // On Windows, any signal from another process kills outright.
    ['SIGTERM', IS_WINDOWS ? 2 : 1],
    ['SIGINT', IS_WINDOWS ? 2 : 1],
  ])('leaves the original whole when %s ends it halfway', async (signal, filesLeft) => {
    const file = '2003-12-20\n'.repeat(9000);
    const cwd = scratch({ file });
    // It has done the file, and waits for its second input.
    const child = spawn(process.execPath, [CLI, '%Y', '-f', 'file', '-f', '-', '-o', 'file'], { cwd });
    const exit = once(child, 'exit');
    const hasDraft = () => readdirSync(cwd).some((name) => name !== 'file' && read(cwd, name));
    while (child.exitCode === null && !hasDraft()) await setTimeout(10);
    child.kill(signal);
    expect(await exit).toEqual([null, signal]);
    expect([read(cwd, 'file'), readdirSync(cwd).length]).toEqual([file, filesLeft]);
  });

  test.each(['missing/file', '.'])('says that it cannot write %s', (out) => {
    expect(cli(['%Y', '-o', out], { cwd: scratch() })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`Cannot write "${out}"`),
    });
  });
});

describe('progress', () => {
  /** Starts the command with some streams taken for terminals, and with a clock that runs fast. */
  function start(terminals, ...args) {
    const setUp = `for (const name of ${JSON.stringify(terminals)}) process[name].isTTY = true;
      const repeat = setInterval;
      globalThis.setInterval = (action) => (action(), repeat(action, 1));`;
    const flags = ['--import', `data:text/javascript,${encodeURIComponent(setUp)}`];
    const child = spawn(process.execPath, [...flags, CLI, '%Y', '-f', '-', ...args], { cwd: scratch() });
    child.stdin.end('2003-12-20\nsoon\n');
    return text(child.stderr);
  }

  test.each([[['stderr']], [['stderr', 'stdout'], '-o', 'file']])(
    'is shown and cleared where %j are terminals',
    async (...args) => {
      const [first, ...rest] = (await start(...args)).split('\r\x1b[K').slice(1);
      expect(first).toBe('eztime: 0.0 MB read');
      expect(rest.filter((line) => line.startsWith('eztime: line 2'))).toHaveLength(1);
      expect(rest.at(-1)).not.toContain('MB read');
    },
  );

  test.each([[[]], [['stdout']], [['stderr', 'stdout']]])(
    'is not shown where %j are terminals',
    async (terminals) => {
      expect(await start(terminals)).toMatch(/^eztime: line 2[^\r]*$/);
    },
  );
});

test.skipIf(IS_WINDOWS)('-o /dev/stdout keeps the file that the shell appends to', () => {
  const cwd = scratch({ log: 'earlier\n' });
  spawnSync('sh', ['-c', `"${process.execPath}" "${CLI}" %F 2024-01-05 -o /dev/stdout >> log`], { cwd });
  expect(read(cwd, 'log')).toBe('earlier\n2024-01-05\n');
});
