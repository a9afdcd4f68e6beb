// Installs the package as users do, outside the checkout.
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { node, output, ROOT, read, run, writeFiles } from '../support/files.js';
import { binOf, SHELL } from '../support/programs.js';
import { typeErrors } from '../support/typescript.js';
import { commitCopy, INSTALL, npm } from './support.js';

const BUNDLERS = ['vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack'];
const DEFAULT_EXPORTS = [...BUNDLERS, 'loader', 'liquid', 'nunjucks', 'handlebars', 'eleventy'];

const folder = mkdtempSync(join(tmpdir(), 'eztime-'));
const clone = join(folder, 'clone');
const tarball = join(folder, `eztime-${JSON.parse(read(ROOT, 'package.json')).version}.tgz`);
let readmePrints;

beforeAll(() => {
  commitCopy(clone);
  const [, command] = /```sh\n(.+)/.exec(read(ROOT, 'README.md'));
  readmePrints = output(SHELL, ['-c', command], { cwd: clone });
  npm(['pack', '--pack-destination', folder], { cwd: clone });
}, 600_000);
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("the README's first command works in a fresh clone", () => {
  expect(readmePrints).toBe('20th of December, 2003\n');
});

test.each([
  ['publint', 'publint', ['run', tarball, '--strict']],
  ['attw', '@arethetypeswrong/cli', [tarball]],
])('%s finds no fault in the tarball', (tool, name, args) => {
  expect(run(process.execPath, [binOf(join(ROOT, 'node_modules', name), tool), ...args])).toMatchObject({
    status: 0,
  });
});

describe.each([
  ['npm pack', 'packed', tarball],
  ['a git URL', 'cloned', `git+${pathToFileURL(clone)}`],
])('installed from %s', (_name, name, source) => {
  const cwd = join(folder, name);

  beforeAll(() => {
    mkdirSync(cwd);
    writeFiles(cwd, { 'package.json': '{ "private": true }' });
    npm([...INSTALL, source], { cwd });
  }, 600_000);

  test('brings no other package, and holds only the build', () => {
    const visible = (path) => readdirSync(join(cwd, path)).filter((entry) => !entry.startsWith('.'));
    expect(visible('node_modules')).toEqual(['eztime']);
    expect(visible('node_modules/eztime')).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
  });

  test('the CLI works', () => {
    expect(npm(['exec', '--no', '--', 'eztime', ':day:ordinal', '2003-12-20'], { cwd })).toBe('20th\n');
  });

  test.each([
    ['import', 'mjs', (name, entry) => `import * as ${name} from '${entry}';`, (name) => `${name}.default`],
    ['require', 'cjs', (name, entry) => `const ${name} = require('${entry}');`, (name) => name],
  ])('every entry point loads by %s, with its types', (_how, extension, load, defaultOf) => {
    const entries = { ez: '', runtime: '/runtime', v1: '/runtime/v1', pre: '/precompile', extend: '/extend' };
    for (const entry of DEFAULT_EXPORTS) entries[entry] = `/${entry}`;
    const loads = Object.entries(entries).map(([local, entry]) => load(local, `eztime${entry}`));
    const uses = `const results = [
      ez.format('%F', runtime.CivilDate.civil(2003)), v1.padNumber(7, 2), pre.precompile({}).code.length > 0,
      runtime.Time.utc(2003).eztime(':year'), [${DEFAULT_EXPORTS.map(defaultOf)}].every((f) => f.name.length > 0)];`;
    const typed = loads.map((line) => line.replace(/^const/, 'import'));
    writeFiles(cwd, {
      [`use.${extension}`]: `${loads.join('\n')}\n${uses}\nconsole.log(...results);`,
      [`use.${extension.replace('j', 't')}`]: `ez.format(1, 0);\n${typed.join('\n')}\n${uses}`,
    });
    expect(node([`use.${extension}`], { cwd })).toBe('2003-01-01 07 true 2003 true\n');
    expect(typeErrors(join(cwd, `use.${extension.replace('j', 't')}`))).toMatchObject([{ line: 1 }]);
  });

  test('the bundler plugins need no other package', () => {
    const args = [
      '--print',
      `${JSON.stringify(BUNDLERS)}.map((name) => typeof require('eztime/' + name)()).join()`,
    ];
    expect(node(args, { cwd })).toBe(`${BUNDLERS.map(() => 'object')}\n`);
  });
});
