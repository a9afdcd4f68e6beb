import { CivilDate, Time } from 'eztime';
import * as internal from 'eztime/internal';
import rollupPlugin from 'eztime/rollup';
import { expect, test } from 'vitest';
import { bundle, outcome } from '../../support/bundles.js';

const app = (source) => ({ 'a.ts': `import { CivilDate, parse, Time, time } from 'eztime'; ${source}` });

test.each([
  [
    'calls',
    "console.log(Time.from('2003-12-20').plus({ days: 1 }).day, Time.now() > Time.utc(2003), CivilDate.today().year > 2003, Time['at']?.(0).year)",
    '21 true true 1970',
  ],
  ['a standard', "console.log(Time.iso8601('2003-12-20T17:45:23Z').hour)", '17'],
  [
    'instanceof',
    "console.log(time(0) instanceof Time, parse('2003', '%Y') instanceof Time, time(0).toCivilDate() instanceof CivilDate, time(0) instanceof CivilDate)",
    'true true true false',
  ],
  [
    'constants',
    'console.log(Time.MONTH_NAMES.at(-1), CivilDate.civil(1752, 9, 2, CivilDate.ENGLAND).plus(1).day)',
    'December 14',
  ],
  [
    'methods that are passed on',
    'const { at, DAY_NAMES: days } = Time; console.log([at(9), at(1)].sort(Time.compare)[0].second, days[0])',
    '1 Sunday',
  ],
  [
    'types',
    'const all: Time[] = [Time.at(0) as Time]; let made: typeof Time.at; console.log(all.length)',
    '1',
  ],
  [
    'a namespace, and the runtime',
    "import * as ez from 'eztime'; import { Time as T } from 'eztime/runtime'; console.log(ez.Time.at(0) instanceof T, T.at(5).second)",
    'true 5',
  ],
])('%s do without the whole class', async (_, source, line) => {
  expect(await outcome(app(source), { strict: true })).toMatchObject({ lines: [line], liveLines: [line] });
  const { code } = await bundle(app(source), { packages: 'external' });
  expect(code).not.toMatch(/import_(eztime|runtime)\d*\.(Time|CivilDate)\b|\bez\.Time/);
});

test.each([
  ['a key of run time', "console.log(Time[String('parse')]('5 May 2001').day, Time.at(0) instanceof Time)"],
  ['a class that is passed on', "console.log(((Class) => Class.parse('5 May 2001').day)(CivilDate), true)"],
  ['a member of your own', "Time.mine = () => Time.parse('5 May 2001').day; console.log(Time.mine(), true)"],
])('%s finds the whole class', async (_, source) => {
  expect(await outcome(app(source), { strict: true })).toMatchObject({
    lines: ['5 true'],
    hasCompiler: false,
  });
  delete Time.mine;
});

test('a class that an annotation names stays imported, for a loader that checks types', async () => {
  const source = "import { Time } from 'eztime'; export const first: Time = Time.at(0);";
  const { code } = await rollupPlugin().transform.call({}, source, '/app/a.ts');
  expect([code.includes("import { Time } from 'eztime'"), code.includes('Time.at')]).toEqual([true, false]);
});

test('functions that take no template keep no compiler, and draw no warning', async () => {
  const source = `import { findTimes, parseDuration, parseFields, parseValue } from 'eztime';
    console.log(time(0).year, parseValue('5 May 2001').day, findTimes('on 5 May 2001', { order: 'dmy' }).length, findTimes('1.2', { template: '%d.%m' })[0].time.month, parseDuration('1h'), parseFields('5 May').month);`;
  expect(await outcome(app(source))).toMatchObject({
    lines: ['1970 5 1 2 3600000 5'],
    hasCompiler: false,
    warnings: [],
  });
});

test("the private entry has Node's one copy of each class, and every static method", () => {
  const exported = { ...internal };
  for (const [name, Class] of Object.entries({ Time, CivilDate })) {
    expect(exported[name]).toBe(Class);
    const methods = Object.getOwnPropertyNames(Class).filter(
      (key) => typeof Class[key] === 'function' && key !== 'fromStamp',
    );
    expect(methods.filter((key) => !exported[`${name}$${key}`])).toEqual([]);
  }
});
