import { expect, test } from 'vitest';
import { bundle, HAS_COMPILER, linesOf, outcome } from '../../support/bundles.js';

const HEAD = `import { createEZTime, definePlugin } from 'eztime';
const D = '2003-12-20T17:45:23Z', [timeZone, locale] = ['Asia/Tokyo', 'de'].map(String);\n`;

const OTHERS = {
  'halves.js': `import { definePlugin } from 'eztime'; const label = 'H';
    export const half = (t) => Math.ceil(t.month / 6);
    export default definePlugin({ name: 'halves', tokens: { half, term: label + ':half' }, directives: { q: { value: half, width: 2 } } });`,
  'settings.js': "export const settings = { syntax: 'moment', timeZone: 'Asia/Tokyo' };",
  'all.js': "export * from './settings.js'; export { default as halves } from './halves.js';",
};

const app = (source, others) => ({ 'a.ts': HEAD + source, ...OTHERS, ...others });

test.each([
  [
    'a zone and a locale of run time',
    "const ez = createEZTime({ timeZone, locale }); console.log(ez.format('%A %R', D), ez.timeZone)",
    'Sonntag 02:45 Asia/Tokyo',
  ],
  [
    "a call's own options",
    "const ez = createEZTime({ timeZone, locale }); console.log(ez.format('%A %R', D, { locale: 'fr', timeZone: null }))",
    'dimanche 02:45',
  ],
  [
    'its syntax',
    "const ez = createEZTime({ syntax: 'luxon' }); console.log(ez.format('dd', D), ez.format('dd', D, { syntax: 'moment' }), ez.strftime('dd %d', D))",
    '20 Sa dd 20',
  ],
  [
    'tokens of each kind',
    `const ez = createEZTime({ tokens: { a: (t) => t.day + 1, b: ':a!', c: { value: (t) => t.month / 4, width: 2 }, d: { intl: { month: 'long' } }, e: { relative: { unit: 'day' } }, f(t) { return t.year; } }, now: '2004-01-24T17:45:23Z' });
    console.log(ez.format(':a :b :zc :d :e :f', D), ez.token('a', D) + 1)`,
    '21 21! 03 December 35 days ago 2003 22',
  ],
  [
    'a token that hides a built-in',
    "const ez = createEZTime({ tokens: { day: () => 'x' } }); console.log(ez.format(':day %d', D))",
    'x 20',
  ],
  [
    'tokens that close over a parameter',
    "const show = (n) => { const ez = createEZTime({ tokens: { n: () => n } }); return ez.compile(':n'); }; const all = [1, 2].map(show); console.log(all[0](D), all[1](D))",
    '1 2',
  ],
  [
    'a token that is read back',
    "const ez = createEZTime({ tokens: { half: { value: () => 1, parse: { pattern: /[12]/, fields: (text) => ({ month: text * 6 - 5 }) } } } }); console.log(ez.parse('2003 2', '%Y :half').month)",
    '7',
  ],
  [
    'an imported plugin',
    "import halves from './halves.js'; const ez = createEZTime({ plugins: [halves] }); console.log(ez.format(':term %q', D))",
    'H2 02',
  ],
  [
    'options from another file, by way of a third',
    "import * as all from './all.js'; const ez = createEZTime({ ...all.settings, plugins: [all.halves] }); console.log(ez.format('Do :{term}', D))",
    '21st H2',
  ],
  [
    'a plugin of its own file',
    "const own = definePlugin({ name: 'own', tokens: { x: '%y' } }), tokens = { y: ':x:x' }; const ez = createEZTime({ plugins: [own], tokens }); console.log(ez.format(':y', D))",
    '0303',
  ],
  [
    'destructured methods',
    "const { format, parse: read } = createEZTime({ timeZone }); console.log(format('%R %z', read('2003-12-20 09:00', '%F %R')))",
    '09:00 +0900',
  ],
  [
    'optional chains',
    "const ez = createEZTime(); console.log(ez?.format('%d', D), ez.format?.('%m', D))",
    '20 12',
  ],
  ['a method of what was just made', "console.log(createEZTime({ locale }).format('%B', D))", 'Dezember'],
  [
    'constants and choices',
    "const ez = createEZTime(), T = { a: '%d' }, L = ['%F', '%d.%m.%Y']; console.log(ez.format(D ? T.a : '%m', D), ez.compileParser(L)('1.2.2003').month)",
    '20 2',
  ],
  [
    'durations and ranges',
    `const ez = createEZTime({ locale });
    console.log(ez.formatDuration(':duration', 6e4), ez.parseDuration('1:40', '%H:%M'), ez.formatRange('%-d %b %Y', '2023-05-08', '2023-05-09', { collapse: true }))`,
    '1 Minute 6000000 8 – 9 Mai 2023',
  ],
  [
    'functions that take no template',
    `const ez = createEZTime({ timeZone, now: D });
    console.log(ez.time().hour, ez.time('2003-01-01T00:00').utcOffset, ['5 May'].map((text) => ez.parseValue(text).year), ez.findTimes('at 5 May 2001').length, ez.parseDuration('1h'), ez.parseFields('5 May').day)`,
    '2 32400 2003 1 3600000 5',
  ],
  [
    'a fallback',
    "const ez = createEZTime({ fallback: '–' }); console.log(ez.format('%F', null), ez.parse('x', '%F', { fallback: null }))",
    '– null',
  ],
  [
    'disambiguation',
    "const ez = createEZTime({ timeZone: 'Europe/Berlin', disambiguation: 'later' }); console.log(ez.format('%z', '2023-10-29T02:30'))",
    '+0100',
  ],
])('an instance is precompiled with %s', async (_, source, line, others) => {
  expect(await outcome(app(source, others))).toMatchObject({
    lines: [line],
    liveLines: [line],
    hasCompiler: false,
    warnings: [],
  });
});

test.each([
  [
    'a template of run time',
    "const ez = createEZTime({ timeZone }); console.log(ez.format(String('%d'), D))",
    'a.ts:3:52: This call of format()',
  ],
  [
    'options that are out of sight',
    "const make = (options) => { const ez = createEZTime(options); return ez.format(':day', D); }; console.log(make({ tokens: { day: () => 21 } }))",
    'out of sight',
  ],
  [
    'tokens that are added to',
    "const tokens = {}; tokens.day = () => 21; const ez = createEZTime({ tokens }); console.log(ez.format(':day', D))",
    'cannot read its tokens',
  ],
  [
    'a token that is made at run time',
    "const ez = createEZTime({ tokens: { day: String('21') } }); console.log(ez.format(':day', D))",
    'cannot read its tokens',
  ],
  [
    'being passed on',
    "const ez = createEZTime({ timeZone }); console.log(((given) => given.format('%d', D))(ez))",
    'passed on',
  ],
  [
    'being set again',
    "let ez = createEZTime(); ez = createEZTime({ syntax: 'moment', timeZone }); console.log(ez.format('DD', D))",
    'passed on',
  ],
  [
    'a method about templates',
    "const ez = createEZTime({ timeZone }); console.log(ez.format('%d', D) + ez.convert('', 'moment'))",
    'call of convert()',
  ],
  [
    'an export that is imported',
    "import { ez } from './b.js'; console.log(ez.format(':next', D))",
    'b.js:1:58: This instance (it is exported)',
    {
      'b.js':
        "import { createEZTime } from 'eztime'; export const ez = createEZTime({ tokens: { next: (t) => t.day + 1 } }); ez.format('%F', 0);",
    },
  ],
])('an instance keeps the compiler for %s, and a strict build says so', async (_, source, words, others) => {
  expect(await outcome(app(source, others))).toMatchObject({ lines: ['21'], hasCompiler: true });
  await expect(outcome(app(source, others), { strict: true })).rejects.toThrow(words);
});

test('an exported instance that nothing imports leaves no compiler in the bundle', async () => {
  const { code, warnings } = await bundle(
    app("import { day } from './b.js'; console.log(day(D))", {
      'b.js':
        "import { createEZTime } from 'eztime'; export const ez = createEZTime({ timeZone: 'Asia/Tokyo' }); export const day = (value) => ez.format('%d', value); export { ez as other }; export default ez;",
    }),
  );
  expect([linesOf(code), HAS_COMPILER.test(code), warnings]).toEqual([['21'], false, []]);
});

test("a bad template fails the build with its place, and the instance's tokens are suggested", async () => {
  const source = "const ez = createEZTime({ tokens: { season: () => 1 } });\nez.format(':seasn', D);";
  await expect(bundle(app(source))).rejects.toThrow('a.ts:4:11: Unknown token :seasn. Did you mean :season?');
});

test('a plugin that only running can show is taken from the option plugins', async () => {
  const files = app(
    "import made from './made.js'; const ez = createEZTime({ plugins: [made] }); console.log(ez.format(':x', D));",
    {
      'made.js': "export default { name: 'made', tokens: Object.fromEntries([['x', (t) => t.day]]) };",
    },
  );
  expect(await outcome(files, { plugins: ['made.js'], strict: true })).toMatchObject({
    lines: ['20'],
    hasCompiler: false,
  });
});
