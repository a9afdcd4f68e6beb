import { readdirSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT, read } from './support/files.js';

const LEAF = /^(cache|errors|limits|quoting)\./;

const MAY_IMPORT = {
  grammar: /^(grammar\/|ohm-js$)/,
  compiler: /^(compiler|grammar|runtime)\//,
  runtime: /^runtime\//,
  integrations:
    /^(integrations\/|(index|precompile)\.js$|node:|@babel\/|magic-string$|unplugin$|\.\.\/package\.json$)/,
};

const imports = readdirSync(join(ROOT, 'src'), { recursive: true })
  .filter((file) => /\.[jt]s$/.test(file))
  .map((file) => file.replaceAll('\\', '/'))
  .flatMap((file) =>
    ts.preProcessFile(read(ROOT, 'src', file), true, true).importedFiles.map(({ fileName }) => ({
      file,
      target: fileName.startsWith('.') ? posix.join(dirname(file), fileName) : fileName,
    })),
  );

test.each(Object.entries(MAY_IMPORT))('%s imports only what lies beneath it', (layer, allowed) => {
  const own = imports.filter(({ file }) => file.startsWith(`${layer}/`));
  expect(own.length).toBeGreaterThan(3);
  expect(own.filter(({ target }) => !allowed.test(target) && !LEAF.test(target))).toEqual([]);
});

test('the leaf modules import only each other', () => {
  expect(imports.filter(({ file, target }) => LEAF.test(file) && !LEAF.test(target))).toEqual([]);
});
