import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { expect, test } from 'vitest';
import { node, ROOT, read, script } from '../support/files.js';

/** A module cache of a test runner's own, as Jest has. `reset` is its `resetModules`. */
function moduleRegistry() {
  const modules = new Map();
  const requireFrom = (parent) => (specifier) => {
    const file = createRequire(parent).resolve(specifier);
    if (!modules.has(file)) {
      const module = { exports: {} };
      modules.set(file, module);
      const run = compileFunction(readFileSync(file, 'utf8'), ['module', 'exports', 'require']);
      run(module, module.exports, requireFrom(file));
    }
    return modules.get(file).exports;
  };
  return { load: requireFrom(join(ROOT, 'package.json')), reset: () => modules.clear() };
}

const TIMES = {
  parse: (ez) => ez.parse('20.12.2003', '%d.%m.%Y'),
  "parse of another library's pattern": (ez) => ez.parse('Dec 20', 'MMM D', { syntax: 'moment' }),
  compileParser: (ez) => ez.createEZTime().compileParser('%F')('2003-12-20'),
  parseValue: (ez) => ez.parseValue('20 Dec 2003 17:45'),
  findTimes: (ez) => ez.findTimes('on 2003-12-20 17:45, then')[0].time,
  'Time.parse': (ez) => ez.Time.parse('20 Dec 2003'),
  'Time.fromJSON': (ez) => ez.Time.fromJSON('2003-12-20T17:45:00Z'),
};

test.each(Object.entries(TIMES))('after the module cache is emptied, %s gives its own Time', (_, make) => {
  const { load, reset } = moduleRegistry();
  const ez = load('eztime');
  reset();
  const later = load('eztime');
  expect(later.Time).not.toBe(ez.Time);
  expect(make(ez)).toBeInstanceOf(ez.Time);
  expect(make(later)).toBeInstanceOf(later.Time);
  expect(make(ez).toCivilDate()).toBeInstanceOf(ez.CivilDate);
});

const FAULTS = [
  ['format', 'TemplateError', (ez) => ez.format(':dya', 0)],
  [
    "format of another library's pattern",
    'TemplateError',
    (ez) => ez.format('jj', 0, { syntax: 'date-fns' }),
  ],
  ['convert', 'TemplateError', (ez) => ez.convert('%U', 'eztime')],
  ['inferTemplate', 'DateError', (ez) => ez.inferTemplate('01/02/03')],
  ['parse', 'DateError', (ez) => ez.parse('never', '%F')],
  ['CivilDate.parse', 'DateError', (ez) => ez.CivilDate.parse('never')],
];

test.each(FAULTS)('after the module cache is emptied, %s throws its own %s', (_, name, fail) => {
  const { load, reset } = moduleRegistry();
  const ez = load('eztime');
  reset();
  expect(() => fail(ez)).toThrow(ez[name]);
  expect(() => fail(ez)).toThrow(ez.EZTimeError);
});

test('the entry points stay one copy with each other', () => {
  const { load, reset } = moduleRegistry();
  const [runtime, { precompile }, ez] = ['eztime/runtime', 'eztime/precompile', 'eztime'].map(load);
  reset();
  expect(ez.strptime('2003', '%Y')).toBeInstanceOf(runtime.Time);
  expect(() => precompile({ stamp: ':dya' })).toThrow(runtime.TemplateError);
});

test("import and require give one copy, which imports keep when Node's own cache is emptied", () => {
  const printed = script(`import { createRequire } from 'node:module';
    import { parse, Time } from 'eztime';
    const require = createRequire(import.meta.url);
    const isOne = require('eztime/runtime').Time === Time;
    for (const file of Object.keys(require.cache)) delete require.cache[file];
    const runtime = await import('eztime/runtime');
    console.log(isOne, runtime.Time === Time, parse('2003', '%Y') instanceof Time);`);
  expect(printed).toBe('true true true\n');
});

test.each([
  ['eztime', "format('%F %T', 0)", 400_000],
  ['eztime/runtime/v1', 'padNumber(7, 2)', 150_000],
])('%s loads no reader for %s, and little in all', (entry, call, mostBytes) => {
  const files = JSON.parse(
    node(['--print', `require('${entry}').${call}; JSON.stringify(Object.keys(require.cache))`]),
  );
  const code = files.map((file) => read(file)).join('');
  expect(code.includes('class Statement')).toBe(false);
  expect(code.length).toBeLessThan(mostBytes);
});
