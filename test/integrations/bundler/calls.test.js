import { join } from 'node:path';
import eztime from 'eztime/esbuild';
import { precompile } from 'eztime/precompile';
import { describe, expect, test } from 'vitest';
import { bundle, HAS_COMPILER, linesOf } from '../../support/bundles.js';
import { CLI, node, ROOT, scratch } from '../../support/files.js';

const USES_PACKAGE = /import_eztime\d*\.|__toESM\(require\("eztime"\)/;

/** What a file prints, and whether it still imports the compiler. */
async function outcome(files, options) {
  const { code } = await bundle(files, { packages: 'external', ...options });
  return { prints: linesOf(code).join('\n'), isLive: USES_PACKAGE.test(code) };
}

const D = "'2003-12-20'";

test.each([
  [
    'renamed',
    'a.js',
    `import { format as f, eztime } from 'eztime'; console.log(f('%d', ${D}), eztime(\`:day%d\`, ${D}))`,
    '20 20%d',
  ],
  [
    'through a namespace',
    'a.js',
    `import * as ez from 'eztime'; console.log(ez.strftime(':%d', ${D}), ez['format']('%m', ${D}))`,
    ':20 12',
  ],
  [
    'nested',
    'a.js',
    `import { format } from 'eztime'; console.log(format('%b', (format('%F', ${D})), (0, { locale: 'de' }),))`,
    'Dez',
  ],
  [
    'with a spread',
    'a.js',
    `import { format } from 'eztime'; console.log(format('%b', ...[${D}, { locale: 'de' }]))`,
    'Dez',
  ],
  [
    'before its import',
    'a.js',
    `const print = () => format('%d', ${D})\nconsole.log(print())\nimport { format } from 'eztime'`,
    '20',
  ],
  [
    'compile',
    'a.js',
    `import { compile } from 'eztime'; const o = {}; console.log(compile('a:b', { ...o, syntax: 'strftime' })(0), compile('%d').template)`,
    'a:b %d',
  ],
  [
    'beside its names',
    'a.js',
    `import { format } from 'eztime'; const table = 1, print = 2, locale = 3; console.log(format('%b', ${D}), table, print, locale)`,
    'Dec 1 2 3',
  ],
  [
    'in TypeScript',
    'a.ts',
    `import { format, type DateValue } from 'eztime'; const d = <DateValue>${D}; console.log(format('%d' as const, d!))`,
    '20',
  ],
  [
    'in JSX',
    'a.tsx',
    `/** @jsx h */ import { format } from 'eztime'; const h = (...all: unknown[]) => all[2]; console.log(<p>{format('%d', ${D})}</p>)`,
    '20',
  ],
])('precompiles a call %s', async (_name, file, source, prints) => {
  expect(await outcome({ [file]: source })).toEqual({ prints, isLive: false });
});

test.each([
  ['a dynamic template', `let t = '%d'; console.log(format(t, ${D}), format(\`\${t}!\`, ${D}))`, '20 20!'],
  ['a var that is set again', `var t = '%d'; t = '%m'; console.log(format(t, ${D}))`, '12'],
  [
    'a var that may not be set',
    `if (!Date) { var t = '%d'; } try { format(t, ${D}); } catch ({ code }) { console.log(code); }`,
    'INVALID_TEMPLATE',
  ],
  [
    'an unknown syntax',
    `const o = { syntax: 'strftime' } as const; console.log(compile('a:b', o)(0), compile('a:b', { ...o })(0))`,
    'a:b a:b',
  ],
  ['a parameter', "console.log(((format) => format(':nope'))(String), typeof format)", ':nope function'],
  [
    'a hoisted function',
    "{ console.log(format(':nope')); function format(t) { return t; } } console.log(typeof format)",
    ':nope\nfunction',
  ],
  [
    'a parameter property',
    "new (class { constructor(private format: any) { console.log(format(':nope'), typeof compile); } })(String)",
    ':nope function',
  ],
  [
    "a namespace's own",
    "namespace N { export const format = String; console.log(format(':nope'), typeof compile); }",
    ':nope function',
  ],
])('leaves alone %s', async (_name, source, prints) => {
  const files = { 'a.ts': `import { compile, format } from 'eztime'; ${source}` };
  expect(await outcome(files)).toEqual({ prints, isLive: true });
});

const ALL =
  "import { compile, compileDuration, compileParser, format, formatDuration, formatRange, parse, strptime } from 'eztime';";

test.each([
  ['a constant', `const T = '%d', U = \`\${T}.\` + '%m'; console.log(format(U, ${D}))`, '20.12'],
  [
    'a constant that has become a var',
    `var T = '%d'; (function () { var U = T + '.%m'; console.log(format(U, ${D})); })()`,
    '20.12',
  ],
  [
    'a member of a constant object',
    `const F = { a: { b: '%d' }, 'c d': '%m' }; console.log(format(F.a.b, ${D}), format(F['c d'], ${D}))`,
    '20 12',
  ],
  [
    'an exported object that cannot change',
    `export const F = { a: '%d' } as const, G = Object.freeze({ a: '%m' }); console.log(format(F.a, ${D}), format(G.a, ${D}))`,
    '20 12',
  ],
  [
    'either arm of a conditional',
    `console.log(...[0, 1, 2].map((n) => format(n ? (n > 1 ? '%d' : format('%d', ${D}) ? '%m' : '') : '%y', ${D})))`,
    '03 12 20',
  ],
  [
    'a literal syntax',
    `const o = { syntax: 'luxon' } as const; console.log(format('Do', ${D}, { syntax: 'moment' }), compile('dd', o)(${D}))`,
    '20th 20',
  ],
  [
    'the parsers',
    "const L = ['%F', '%d.%m.%Y']; console.log(parse('2003', ':year').year, strptime('a:b 4', 'a:b %d').day, compileParser(L)('20.12.2003').month)",
    '2003 4 12',
  ],
  [
    'durations and ranges',
    `console.log(formatDuration('%R', 6e6), compileDuration(':duration', { locale: 'de' })(6e4), formatRange(':month_day', ${D}, '2003-12-24'))`,
    '01:40 1 Minute Dec 20 – 24',
  ],
  [
    'a range that collapses, and a reader of durations',
    `import { parseDuration } from 'eztime'; console.log(formatRange('%-d %b', ${D}, '2003-12-24', { collapse: true }), parseDuration('1:30', ['%T', '%R']))`,
    '20 – 24 Dec 5400000',
  ],
  ['a present', `console.log(format(':relative', ${D}, { now: '2003-12-21' }))`, 'yesterday'],
])('precompiles %s', async (_name, source, prints) => {
  expect(await outcome({ 'a.ts': `${ALL} ${source}` })).toEqual({ prints, isLive: false });
});

test.each([
  ['an object that is written to', `const F = { a: '%d' }; F.a = '%m'; console.log(format(F.a, ${D}))`],
  [
    'an object that is passed on',
    `const F = { a: { b: '%d' } }; Object.assign(F.a, { b: '%m' }); console.log(format(F.a.b, ${D}))`,
  ],
  [
    'an object that is destructured into',
    `const F = { a: '%d' }; [F.a] = ['%m']; console.log(format(F.a, ${D}))`,
  ],
  ['a list that is added to', "const L = ['%F']; L.push('%m'); console.log(parse('12', L).month)"],
  ['a syntax that is chosen', `const syntax = String('moment'); console.log(format('MM', ${D}, { syntax }))`],
  [
    'a pattern with options that are out of sight',
    `console.log(((o) => format('MM', ${D}, o))({ syntax: 'moment' }))`,
  ],
  [
    'a pattern with words in it, and such options',
    `console.log(((o) => format('MM Uhr H:mm', ${D}, o))({ syntax: 'luxon' }).slice(0, 2))`,
  ],
  [
    'a token that is registered at run time',
    `import { registerToken } from 'eztime'; registerToken('dozenth', '%m'); const T = ':dozenth'; console.log(format(T, ${D}))`,
  ],
])('leaves alone %s', async (_name, source) => {
  expect(await outcome({ 'a.ts': `${ALL} ${source}` })).toEqual({ prints: '12', isLive: true });
});

const FISCAL = join(ROOT, 'examples/fiscal.js');
const withFiscal = (more) => ({ options: { plugins: [FISCAL], ...more }, packages: 'external' });

describe.each([
  ['a dynamic call', "import { format } from 'eztime';\nconsole.log(format(T, D));"],
  [
    'a function that is passed on',
    "import * as ez from 'eztime';\nconsole.log(Reflect.apply(ez.format, null, [T, D]));",
  ],
  ['a late import', "\nimport('eztime').then(({ format }) => console.log(format(T, D)));"],
  ['a require', "const { format } = require('eztime');\nconsole.log(format(T, D));"],
  ['the methods of eztime/extend', "\nimport 'eztime/extend'; console.log(new Date(D).eztime(T));"],
])('%s', (_name, source) => {
  const files = { 'a.js': `let T = 'Q:fiscal_quarter', D = ${D}; ${source}` };

  test("sees the build's tokens", async () => {
    expect(node(['--input-type=commonjs'], { input: (await bundle(files, withFiscal())).code })).toBe('Q3\n');
  });

  test('fails a strict build, with its file and line', async () => {
    await expect(bundle(files, withFiscal({ strict: true }))).rejects.toThrow(
      /a\.js:2:\d+: This .* cannot be precompiled/,
    );
  });
});

test.each([
  ["import { registerToken as add } from 'eztime'; const again = add;", 1],
  ["import { use } from 'eztime'; [{ name: 'x' }].forEach(use);", 1],
  ["import * as ez from 'eztime'; const { use } = ez; use({ name: 'x' });", 1],
  ["require('eztime').registerToken?.('x', 'y');", 1],
  ["export { registerToken } from 'eztime';", 1],
  ["import { use } from 'eztime'; export type Use = typeof use;", 0],
  [
    `import { use } from 'eztime'; import * as all from ${JSON.stringify(FISCAL.slice(0, -3))}; use(all.default as never);`,
    0,
  ],
  [
    `import * as ez from 'eztime'; import { default as fiscal } from ${JSON.stringify(FISCAL)}; ez.use(fiscal);`,
    0,
  ],
  ["import { format } from 'eztime'; format('YYYY-MM-DD', 0);", 1],
])('%s gets %i warning', async (source, count) => {
  expect((await bundle({ 'a.ts': source }, withFiscal())).warnings).toHaveLength(count);
});

test.each([
  ['only an import entry', { import: './esm.js' }, 'esm'],
  ['both', { require: './cjs.cjs', import: './esm.js' }, 'esm'],
])('a token package with %s is loaded as the bundler loads it', (_name, exports, prints) => {
  const cwd = scratch({
    'node_modules/kinds/package.json': JSON.stringify({ name: 'kinds', type: 'module', exports }),
    'node_modules/kinds/esm.js': "export default { name: 'kinds', tokens: { kind: 'esm' } };",
    'node_modules/kinds/cjs.cjs': "module.exports = { name: 'kinds', tokens: { kind: 'cjs' } };",
    'a.js': "import { format } from 'eztime'; console.log(format(':kind', 0));",
    'build.js': `import { build } from 'esbuild'; import eztime from 'eztime/esbuild';
      await build({ entryPoints: ['a.js'], outfile: 'out.js', bundle: true, plugins: [eztime({ plugins: ['kinds'], strict: true })] });`,
  });
  node(['build.js'], { cwd });
  expect([node(['out.js'], { cwd }), node([CLI, ':kind', '--plugin', 'kinds'], { cwd })]).toEqual([
    `${prints}\n`,
    `${prints}\n`,
  ]);
});

test('esbuild keeps a file that is loaded as text, and passes on one with nothing to rewrite', async () => {
  const source = `import { format } from 'eztime'; format('%d', 0);`;
  const other = {
    name: 'other',
    setup: (bundler) => bundler.onLoad({ filter: /c\.js$/ }, () => ({ contents: 'export default 7' })),
  };
  const files = {
    'a.js': "import b from './b.mjs'; import c from './c.js'; console.log(b + ' ' + c);",
    'b.mjs': source,
    'c.js': "import 'eztime';",
  };
  expect((await outcome(files, { loader: { '.mjs': 'text' }, plugins: [eztime(), other] })).prints).toBe(
    `${source} 7`,
  );
});

test('a call works in a cycle of imports, and in JSX within a .js file', async () => {
  const files = {
    'a.js': `import { format } from 'eztime'; import './b.js'; export function day() { return format('%d', ${D}); } export const p = () => <p />;`,
    'b.js': "import { day } from './a.js'; console.log(day());",
  };
  expect(await outcome(files, { loader: { '.js': 'jsx' }, ignoreAnnotations: true })).toEqual({
    prints: '20',
    isLive: false,
  });
});

test.each([
  ["format('D (:{relative})', 0, { syntax: 'moment' })", undefined, false],
  ["format('D (:relative)', 0, { syntax: 'moment' })", 'Write :{relative}', false],
  ["format('D :{half}', 0, { syntax: 'moment' })", 'left to the compiler', true],
  ["format('D MMM :{year}', 0, globalThis.options)", undefined, true],
])(
  'a token in a pattern, as in %s, is warned of only where it would be mangled',
  async (call, words, isLive) => {
    const source = `import { format } from 'eztime'; console.log(${call});`;
    const { code, warnings } = await bundle({ 'a.js': source }, { packages: 'external' });
    expect(warnings).toEqual(words ? [expect.stringContaining(words)] : []);
    expect(USES_PACKAGE.test(code)).toBe(isLive);
  },
);

test('warns of tokens registered at run time, unless the plugin knows them', async () => {
  const fiscal = join(ROOT, 'examples/fiscal.js');
  const source = `import { use, registerToken } from 'eztime'; import fiscal from ${JSON.stringify(fiscal)};\nuse(fiscal);\nregisterToken('x', 'y');`;
  const { warnings } = await bundle({ 'a.js': source }, withFiscal());
  expect(warnings).toEqual([
    expect.stringContaining('a.js:3:1: registerToken() registers tokens at run time'),
  ]);
});

test('an unused formatter is shaken out, and takes the zone table with it', async () => {
  const formats = precompile({ day: '%d', zone: '%Z' }).code;
  const using = async (name) =>
    (await bundle({ 'a.js': `export { ${name} } from './f.js';`, 'f.js': formats })).code;
  expect([await using('day'), await using('zone')].map((code) => code.includes('CEST'))).toEqual([
    false,
    true,
  ]);
});

test('an app that only formats bundles neither the classes nor the readers', async () => {
  const using = async (name) =>
    (await bundle({ 'a.js': `export { ${name} } from 'eztime';` }, { plugins: [] })).code;
  const codes = [await using('format'), await using('parse')];
  expect(codes.map((code) => /nextMonth|toCivilDate|TEXT_TOO_LONG/.test(code))).toEqual([false, true]);
  expect(codes[0]).toMatch(HAS_COMPILER);
});

test('a strict build drops the use of a plugin that it knows, and the compiler with it', async () => {
  const source = `import { format, use } from 'eztime'; import fiscal from ${JSON.stringify(FISCAL)}; use(fiscal); console.log(format(':fiscal_quarter', ${D}));`;
  const { code } = await bundle({ 'a.js': source }, { ...withFiscal({ strict: true }), packages: 'bundle' });
  expect([linesOf(code), HAS_COMPILER.test(code)]).toEqual([['3'], false]);
});

test('a file with CRLF line ends prints and is placed as one with LF', async () => {
  const lines = [
    "import { format } from 'eztime';",
    `console.log(JSON.stringify(format(\`%d`,
    `%m\`, ${D})));`,
  ];
  expect(await outcome({ 'a.js': lines.join('\r\n') })).toEqual({ prints: '"20\\n12"', isLive: false });
  await expect(bundle({ 'a.js': [...lines, "format(':mnth', 0);"].join('\r\n') })).rejects.toThrow(
    'a.js:4:8',
  );
});
