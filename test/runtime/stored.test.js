// What users have stored must open in every later release. Never write these fixtures again: add new ones.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { CivilDate, Time } from 'eztime/runtime';
import * as v1 from 'eztime/runtime/v1';
import { expect, test } from 'vitest';
import { prose as bare } from '../fixtures/stored/v1/bare.js';
import * as formatters from '../fixtures/stored/v1/formatter.js';
import { prose as withOptions } from '../fixtures/stored/v1/with-options.js';
import { cases, ROOT, read } from '../support/files.js';

test.each(cases('stored/v1/printed'))(
  'a stored module still prints $name for $value',
  ({ name, value, text }) => {
    expect({ ...formatters }[name](value)).toBe(text);
  },
);

test('each shape of stored module still takes its options', () => {
  const day = '2003-12-20';
  expect([
    bare(day),
    withOptions(day),
    withOptions(day, { locale: 'fr' }),
    formatters.prose.with({ locale: 'nl' })(day),
  ]).toEqual([
    'Saturday, 20th of December, 2003',
    'Samstag, 20. of Dezember, 2003',
    'samedi, 20 of décembre, 2003',
    'zaterdag, 20e of december, 2003',
  ]);
});

test('the stored modules use every helper, so that none can change unseen', () => {
  const folder = join(ROOT, 'test/fixtures/stored/v1');
  const imported = readdirSync(folder).flatMap(
    (file) => /^import \{ (.*) }/m.exec(read(folder, file))?.[1].split(', ') ?? [],
  );
  expect([...new Set(imported)].sort()).toEqual(Object.keys(v1).sort());
});

test.each(cases('stored/v1/json'))('$json still opens whole', ({ type, json, holds }) => {
  const value = { CivilDate, Time }[type].fromJSON(json);
  expect(Object.fromEntries(Object.keys(holds).map((key) => [key, `${value[key]}`]))).toEqual(holds);
});
