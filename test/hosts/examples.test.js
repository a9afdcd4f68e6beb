// The examples of the docs, built by each bundler's own command.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { describe, expect, test } from 'vitest';
import { HAS_COMPILER } from '../support/bundles.js';
import { node, ROOT, read, run, scratch, writeFiles } from '../support/files.js';

const COMMANDS = {
  vite: [join(ROOT, 'node_modules/vite/bin/vite.js'), 'build'],
  rollup: [join(ROOT, 'node_modules/rollup/dist/bin/rollup'), '--config'],
  esbuild: ['esbuild.js'],
  webpack: ['webpack.cjs'],
};

function exampleApp() {
  const folder = scratch();
  cpSync(join(ROOT, 'examples'), folder, { recursive: true });
  return join(folder, 'bundlers');
}

describe.each(Object.entries(COMMANDS))('%s', (_name, command) => {
  test('builds the example app with no compiler in it', () => {
    const cwd = exampleApp();
    node(command, { cwd });
    expect(node(['--disallow-code-generation-from-strings', 'out/main.js'], { cwd }).split('\n')).toEqual([
      '20th of December, 2003',
      '2003-12-20 17:45:23 UTC',
      '2003-12-21 02:45:23 JST',
      'Samstag, 20. Dezember',
      'FY04 Q3',
      '',
    ]);
    const code = read(cwd, 'out/main.js');
    expect(code).not.toMatch(HAS_COMPILER);
    const before = code.slice(0, code.lastIndexOf('console.log')).split('\n');
    const place = { line: before.length, column: before.at(-1).length };
    expect(originalPositionFor(new TraceMap(read(cwd, 'out/main.js.map')), place)).toMatchObject({
      source: expect.stringContaining('src/main.js'),
      line: 10,
    });
  });

  test('fails on a bad template, with its file, line and a suggestion', () => {
    const cwd = exampleApp();
    writeFiles(cwd, { 'src/main.js': "import { format } from 'eztime';\n\nformat(':mnth', 0);" });
    const { status, stderr } = run(process.execPath, command, { cwd });
    expect(stderr).toContain('main.js:3:8: Unknown token :mnth. Did you mean :month?');
    expect(status).toBe(1);
  });
});
