import { readdirSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT, read } from './support/files.js';

const LEAF = /^(cache|errors|limits|quoting)\./;

const MAY_IMPORT = {
  grammar: /^(grammar\/|ohm-js$)/,
  compiler: /^((compiler|grammar|runtime)\/|scope\/scope\.js$)/,
  scope: /^((scope|runtime)\/|grammar\/ast\.js$)/,
  runtime: /^runtime\//,
  integrations:
    /^(integrations\/|(index|internal|precompile|series|table-compiler)\.js$|node:|@babel\/|magic-string$|csv-parse\/sync$|jschardet$|sucrase$|@jridgewell\/|\.\.\/package\.json$)/,
};

/** From the top. A stage may import from itself and from those after it. */
const STAGES = {
  compiler: [
    'programs.',
    'plans.',
    'write/',
    'read/',
    'span-caches.',
    'compiler.',
    'print/',
    'emit/',
    'resolve/',
    'tokens/',
  ],
  runtime: [
    '(index|parser|v1)\\.',
    'statics/',
    'read/',
    'classes/',
    'print/',
    'values/',
    'locales/',
    'zones/',
    'caller-types.',
    'calendar/',
    '(arguments|text)\\.',
  ],
};

const imports = readdirSync(join(ROOT, 'src'), { recursive: true })
  .filter((file) => /\.[jt]s$/.test(file))
  .map((file) => file.replaceAll('\\', '/'))
  .flatMap((file) =>
    ts.preProcessFile(read(ROOT, 'src', file), true, true).importedFiles.map(({ fileName }) => ({
      file: file.replace(/\.ts$/, '.js'),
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

test.each(Object.entries(STAGES))("the %s's imports point down its stages", (layer, stages) => {
  const stageOf = (file) => stages.findIndex((stage) => new RegExp(`^${layer}/${stage}`).test(file));
  const own = imports.filter(({ file }) => file.startsWith(`${layer}/`));
  expect(own.filter(({ file }) => stageOf(file) < 0)).toEqual([]);
  expect(
    own.filter(({ file, target }) => target.startsWith(`${layer}/`) && stageOf(target) < stageOf(file)),
  ).toEqual([]);
});

/** The arrows that lie on a circle, or between two: what is left when every dead end is cut off. */
function circling(arrows) {
  const kept = arrows.filter(
    ({ file, target }) =>
      arrows.some((next) => next.file === target) && arrows.some((last) => last.target === file),
  );
  return kept.length === arrows.length ? kept : circling(kept);
}

test('no imports run in a circle', () => {
  expect(circling(imports)).toEqual([]);
  const [{ file, target }] = imports;
  expect(circling([...imports, { file: target, target: file }])).not.toEqual([]);
});
