// Runs the examples of each page, in a folder of its own:
//   js              together as one module; `value; // → expected` and `call; // throws CODE` are checked
//   js file=NAME    written as that file, and then imported; so is json, which is only written
//   console         each `$` line is run, and must print what follows it
//   ts              type-checked; a line that ends in a comment must fail with those words
//   sh              npm commands, which `.ci/run` and the release tests run
import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { PAGE, withTokenTable } from '../scripts/token-table.js';
import { CLI, node, ROOT, read, run, scratch, writeFiles } from './support/files.js';
import { SHELL } from './support/programs.js';
import { announcedErrors, typeErrors } from './support/typescript.js';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

/** Every other page must yield an example. */
const PROSE = ['docs/architecture.md', 'docs/differences.md', 'docs/installing.md', 'docs/performance.md'];

const textOf = (...path) => read(...path).replaceAll('\r\n', '\n');

const blocksOf = (text) =>
  [...text.matchAll(/^```(\w*)(?: file=(\S+))?\n(.*?)^```$/gms)].map(([, language, file, code]) => ({
    language,
    file,
    code,
  }));

const withAssertions = (code) =>
  code
    .replace(/^(.+);\s+\/\/ → (.+)$/gm, 'assert.deepStrictEqual($1, $2);')
    .replace(/^(.+);\s+\/\/ throws (\w+)$/gm, "assert.throws(() => $1, { code: '$2' });");

function runConsole(code, cwd) {
  const env = { PATH: join(cwd, 'bin') + delimiter + process.env.PATH };
  for (const [, command, printed] of code.matchAll(/^\$ (.+)\n((?:(?!\$ ).*\n)*)/gm)) {
    expect(run(SHELL, ['-c', `{ ${command}; } 2>&1`], { cwd, env }).stdout, command).toBe(printed);
  }
}

test.each(PAGES)('every example in %s is found', (page) => {
  const text = textOf(ROOT, page);
  const blocks = blocksOf(text);
  expect(blocks).toHaveLength((text.match(/^ *```/gm)?.length ?? 0) / 2);
  if (!PROSE.includes(page))
    expect(blocks.filter(({ language }) => ['js', 'ts', 'console'].includes(language))).not.toEqual([]);
});

test.for(PAGES)('the examples in %s run', (page, { skip }) => {
  const blocks = blocksOf(textOf(ROOT, page));
  skip(!SHELL && blocks.some(({ language }) => language === 'console'), 'It needs a POSIX shell');
  const inline = (wanted) =>
    blocks.flatMap(({ language, file, code }) => (language === wanted && !file ? code : []));
  const files = blocks.filter(({ file }) => file);
  const imports = files.flatMap(({ language, file }) => (language === 'js' ? `import './${file}';` : []));
  const module = ["import assert from 'node:assert';", ...imports, ...inline('js').map(withAssertions)].join(
    '\n',
  );
  const cwd = scratch({
    'page.js': module,
    'bin/eztime': `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
  });
  writeFiles(cwd, Object.fromEntries(files.map(({ file, code }) => [file, code])));
  chmodSync(join(cwd, 'bin/eztime'), 0o755);

  for (const code of inline('console')) runConsole(code, cwd);
  expect(module).not.toMatch(/\/\/ (→|throws)/);
  node(['page.js'], { cwd });
  for (const code of inline('ts')) {
    writeFiles(cwd, { 'page.ts': code });
    expect(typeErrors(join(cwd, 'page.ts'))).toEqual(
      announcedErrors(code, (words) => expect.stringContaining(words)),
    );
  }
  expect(
    blocks.filter(({ language }) => !['js', 'json', 'console', 'ts', 'sh', 'text'].includes(language)),
  ).toEqual([]);
});

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const targets = [...read(ROOT, page).matchAll(/]\(([\w./-]+)(?:#[\w-]+)?\)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});

test('the token table is current: `npm run docs` writes it', () => {
  expect(textOf(PAGE)).toBe(withTokenTable(read(PAGE)));
  expect(read(PAGE)).toContain('`:month_name` `:nmonth`');
});

test('the API page names every export', async () => {
  const page = read(ROOT, 'docs/api.md');
  expect(Object.keys(await import('eztime')).filter((name) => !page.includes(`\`${name}`))).toEqual([]);
});
