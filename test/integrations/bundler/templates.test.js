import { join } from 'node:path';
import { context } from 'esbuild';
import { createEZTime } from 'eztime';
import eztime from 'eztime/esbuild';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { OF_COMPILER, SIGNATURES } from '../../../src/integrations/bundler/rewrite/jobs.ts';
import { bundle, linesOf, outcome } from '../../support/bundles.js';
import { ROOT, scratch, writeFiles } from '../../support/files.js';

/** Read once for all the tests that do not change it. */
const LIST = join(ROOT, 'test/fixtures/bundler/formats.ts');
const FISCAL = join(ROOT, 'examples/fiscal.js');
const OPTIONS = { templates: [LIST], plugins: [FISCAL], strict: true };

const HEAD = "const D = '2003-12-20T17:45:23Z', v = (text) => text;\n";
const SHARED = {
  'ez.js': `import { createEZTime } from 'eztime';
    export const ez = createEZTime({ timeZone: String('Asia/Tokyo'), tokens: { next: (t) => t.day + 1 } });
    export const old = createEZTime({ syntax: 'moment', locale: 'de' });
    export const { format, time, parseValue } = createEZTime({ timeZone: 'Asia/Tokyo' });`,
  'hook.js':
    "import { createEZTime } from 'eztime'; export const useDates = (options) => createEZTime(options);",
  'barrel.js':
    "import { compile } from 'eztime'; export { format as show, format, DateError } from 'eztime'; export { compile };",
};

const app = (source) => ({ 'a.ts': HEAD + source, ...SHARED });
const from = (names, source) => `import { ${names} } from 'eztime'; ${source}`;

test.each([
  [
    'strings of arrays, objects and maps',
    from('format', "console.log(['%F', '%d.%m.%Y', ':month_name', '%b %-d'].map((t) => format(t, D)))"),
    '2003-12-20,20.12.2003,December,Dec 20',
  ],
  [
    'a wrapper with options',
    from(
      'format',
      "const show = (t, options) => format(t, D, options); console.log(show(':month_name', { locale: 'de' }), show('Do MMM', { syntax: 'moment' }))",
    ),
    'Dezember 20th Dec',
  ],
  [
    'each function that prints',
    from(
      'compile, compileDuration, eztime, formatDuration, formatRange, strftime, token',
      `console.log(strftime(v('%F'), D), eztime(v('%F'), D), compile(v('%F')).with({ timeZone: 'Asia/Tokyo' })(D), token(v('month_name'), D),
    formatDuration(v(':duration'), 6e4), compileDuration(v('%H:%M'))(6e6), formatRange(v('%b %-d'), D, '2003-12-24', { collapse: true }))`,
    ),
    '2003-12-20 %F 2003-12-21 December 1 minute 01:40 Dec 20 – 24',
  ],
  [
    'each function that reads',
    from(
      'compileParser, findTimes, parse, parseDuration, parseFields, strptime',
      `const T = v('%d/%m/%Y'), text = '01/02/2003';
    console.log(parse(text, T).month, strptime(text, [T]).day, compileParser(T)(text).year, parseFields(text, T).month, findTimes('on ' + text, { template: T })[0].index, parseDuration('1.40', v('%H.%M')))`,
    ),
    '2 1 2003 2 3 6000000',
  ],
  [
    'what is listed for reading, in print',
    from('format, parse', "console.log(format(v('%d/%m/%Y'), parse('20031220', v('%Y%m%d'))))"),
    '20/12/2003',
  ],
  [
    'defaults and arms that are not listed',
    from(
      'format',
      "const M = { y: '%y' }, show = (t = '%j', k) => format(k ? M[k] : t || '%H', D); console.log(show(), show(''), show('', 'y'), show('%F'))",
    ),
    '354 17 03 2003-12-20',
  ],
  [
    'a literal pattern whose syntax is out of sight',
    from(
      'format',
      "const show = (options) => format('dd', D, options); console.log(show({ syntax: 'luxon' }), show({ syntax: 'moment' }))",
    ),
    '20 Sa',
  ],
  [
    'a function that is passed on',
    from('format', "const all = { format }; console.log(all.format(v('%F'), D), all.format('%j', D))"),
    '2003-12-20 354',
  ],
  [
    'functions that are exported again',
    "import { compile, format, show } from './barrel.js'; console.log(show(v('%F'), D), compile(v('%F'))(D), format('%j', D))",
    '2003-12-20 2003-12-20 354',
  ],
  [
    'an instance of another file',
    "import { ez } from './ez.js'; console.log(ez.format(v('%F'), D), ez.parse('01/02/2003', v('%d/%m/%Y')).utcOffset, ez.timeZone)",
    '2003-12-21 32400 Asia/Tokyo',
  ],
  [
    'its literals, with its tokens and its syntax',
    "import * as all from './ez.js'; const { ez } = all; console.log(ez.format(':next %j', D), all.old.format('dddd', D), all.old.format(v('Do MMM'), D), ez.parse('4', '%m').month)",
    '22 355 Samstag 20. Dez. 4',
  ],
  [
    'its other kinds of call',
    "import { ez } from './ez.js'; console.log(ez.strftime(v('%F'), D), ez.formatRange(v('%F'), 0, D), ez.token('next', D), ez.formatDuration(v('%H:%M'), 6e6))",
    '2003-12-21 1970-01-01 – 2003-12-21 22 01:40',
  ],
  [
    'its methods that take no template',
    "import { ez, parseValue, time } from './ez.js'; console.log(ez.time(D).hour, time(D).hour, ['5 May 2001 9:00'].map((t) => parseValue(t).utcOffset), ez.findTimes('5 May 2001').length, ez.parseDuration('1h'))",
    '2 2 32400 1 3600000',
  ],
  [
    'its methods, exported one by one',
    "import { format as f } from './ez.js'; console.log(f(v('%F'), D), f('%j', D))",
    '2003-12-21 355',
  ],
  [
    'an instance that a function gives',
    `import { useDates } from './hook.js'; const { format, time: at } = useDates({ timeZone: 'Asia/Tokyo' }), props = { ez: useDates({ syntax: 'date-fns' }) }, none = v(undefined);
    console.log(format(v('%F'), D), format('%j', D), at(D).hour, v(props)?.ez.format('EEE dd', D), none?.ez.format('%j', D))`,
    '2003-12-21 355 2 Sat 20 undefined',
  ],
  [
    "others' methods of the same names",
    "class Own { n = 1; format(a) { return a + this.n; } time() { return this.n; } } const own = v(new Own()); console.time('x'); console.log(own.format('%d', 0), (0, own).time(), JSON.parse('2'))",
    '%d1 1 2',
  ],
])('templates serves %s', async (_, source, line) => {
  expect(await outcome(app(source), OPTIONS)).toMatchObject({
    lines: [line],
    liveLines: [line],
    hasCompiler: false,
    warnings: [],
  });
});

const printed = async (source, options = OPTIONS) =>
  linesOf((await bundle(app(source), { options, packages: 'external' })).code);

test("a looked-up template has the build's tokens", async () => {
  const source = `import fiscal from ${JSON.stringify(FISCAL)}; use(fiscal); console.log(format(v('Q:fiscal_quarter'), D));`;
  expect(await printed(from('format, use', source), { ...OPTIONS, strict: false })).toEqual(['Q3']);
});

test.each([
  ["format(v('%j'), D)", 'Export { format: "%j" } from'],
  ["format(v('%j'), D, { fallback: '' })", 'Export { format: "%j" } from'],
  ["format(v('constructor'), D)", '"constructor" was not precompiled'],
  ["parse('2003-12-20', v('%F'))", 'Export { parse: "%F" } from'],
  ["format(v('Do MMM'), D, v({ syntax: 'luxon' }))", 'Export { format: "Do MMM", syntax: "luxon" } from'],
  ["ez.format(v('%j'), D)", '"%j" was not precompiled'],
  ["ez[v('findTimes')]('')", 'findTimes() was left out'],
  // The build took it to have no tokens, so it must not print the built-in one.
  ["useDates({ tokens: { month_name: () => 'x' } }).format(v(':month_name'), D)", 'was not precompiled'],
])('%s throws a TemplateError that names the option', async (call, words) => {
  const source = `import { ez } from './ez.js'; import { useDates } from './hook.js';
    try { ${call}; } catch (error) { console.log(error instanceof TemplateError, error.message); }`;
  const [line] = await printed(from('format, parse, TemplateError', source));
  expect(line).toMatch(/^true .*option templates/);
  expect(line).toContain(words);
});

test('an instance that is passed on brings no reader that the app does not call', async () => {
  const files = {
    'a.js': "import { ez } from './ez.js'; console.log(ez.format('%F', 0));",
    'ez.js': "import { createEZTime } from 'eztime'; export const ez = createEZTime();",
  };
  const { code } = await bundle(files, { options: { templates: [], strict: true } });
  expect([linesOf(code), /TEXT_TOO_LONG|toCivilDate/.test(code)]).toEqual([['1970-01-01'], false]);
});

test("a method about templates, on another file's instance, works and is reported", async () => {
  const source =
    "import { ez } from './ez.js'; console.log(ez.listTokens().some(({ name }) => name.includes('next')));";
  expect(await printed(source, { ...OPTIONS, strict: false })).toEqual(['true']);
  await expect(printed(source)).rejects.toThrow('a.ts:2:43: This call of listTokens()');
});

test('files that look templates up share one copy of the list', async () => {
  const files = {
    'a.js':
      "import * as b from './b.js'; import * as c from './c.js'; console.log(b.show('%F'), c.show('%b %-d'));",
    'b.js': LOOKING_UP,
    'c.js': LOOKING_UP,
  };
  const { code } = await bundle(files, { options: OPTIONS, packages: 'external' });
  expect([linesOf(code), code.split('"%d.%m.%Y"').length - 1]).toEqual([['1970-01-01 Jan 1'], 1]);
});

test('the plugin knows every method of an instance', () => {
  expect(['timeZone', ...SIGNATURES.keys(), ...OF_COMPILER].sort()).toEqual(
    Object.keys(createEZTime()).sort(),
  );
});

const LOOKING_UP = "import { format } from 'eztime'; export const show = (t) => format(t, 0);";

test.each([
  [
    'list.js',
    "export const all = { day: [':mnth'] };",
    /list\.js, at all\.day\[0\]: Unknown token :mnth\. Did you mean/,
  ],
  ['list.json', '{ "day": ":quux_quux" }', /list\.json, at default\.day: Unknown token :quux_quux/],
  [
    'list.js',
    "export default [{ parse: ':relative' }];",
    /at default\[0\]\.parse: .*does not say which time/,
  ],
  ['list.js', "throw new Error('no');", /Cannot load the templates of ".*": no\n.*a module of their own/],
  ['list.js', "export * from '@/nowhere';", /Cannot load the templates of ".*": .*@\/nowhere/],
  ['list.js', "export default { title: ':mnth' };", /at default\.title: Unknown token :mnth/],
])('a bad list fails the build: %s, %s', async (name, list, message) => {
  await expect(
    bundle({ 'a.js': LOOKING_UP, [name]: list }, { packages: 'external', options: { templates: [name] } }),
  ).rejects.toThrow(message);
});

const withList = (source, list) =>
  outcome(
    { 'a.js': HEAD + from('format, parse', source), 'list.js': list },
    { templates: ['list.js'], strict: true },
  );

test("a list may hold a menu's labels, and words that are no pattern", async () => {
  const list =
    "export default [{ text: 'MM/DD/YYYY', value: 'MM/dd/yyyy' }, { hint: 'Day first' }, 'BROWSER'];";
  expect(
    await withList("console.log(format(v('MM/dd/yyyy'), D, { syntax: 'date-fns' }))", list),
  ).toMatchObject({
    lines: ['12/20/2003'],
    warnings: [],
  });
});

test('a listed pattern serves a call whose syntax is out of sight', async () => {
  const source = "console.log(format(v('DD.MM.YYYY'), D, v({ syntax: 'moment' })))";
  expect(await withList(source, "export default ['DD.MM.YYYY'];")).toMatchObject({
    lines: ['20.12.2003'],
    warnings: [],
  });
});

test.each([
  [
    'format(t, D)',
    "['YYYY-MM-DD', 'Long']",
    /a\.js:2:\d+: No listed template has a token.*Set syntax to "moment"/,
  ],
  ['format(t, D)', "() => ['%F']", /No listed template suits this call of format\(\)/],
  ["parse('', t)", "['%F']", /No listed template suits this call of parse\(\).*\{ parse: template }/],
])('%s is warned of, where the list is %s', async (call, list, warning) => {
  const { warnings } = await withList(`export const use = (t) => ${call};`, `export default ${list};`);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test("a call on another file's instance is warned of, where no listed template suits it", async () => {
  const files = {
    ...app("import { ez } from './ez.js'; export const read = (t) => ez.parse('', t);"),
    'list.js': "export default ['%F'];",
  };
  expect((await outcome(files, { templates: ['list.js'] })).warnings).toEqual([
    expect.stringContaining('No listed template suits this call of parse()'),
  ]);
});

test('a list that is named by an alias is refused with what to write', async () => {
  await expect(bundle({ 'a.js': LOOKING_UP }, { options: { templates: ['$lib/formats'] } })).rejects.toThrow(
    'a file by its whole path',
  );
});

test("a list may be a component's file, with the app's aliases, styles and markup", async () => {
  const files = {
    'a.js': `${LOOKING_UP} console.log(show(String('%j')), show(String('%y')));`,
    'tsconfig.json': JSON.stringify({ compilerOptions: { baseUrl: '.', paths: { '@/*': ['lib/*'] } } }),
    'lib/days.ts': "export { YEAR } from 'lib/years'; export const DAY: string = '%j';",
    'lib/years.ts': "export const YEAR = '%y';",
    'Settings.tsx': `import { DAY, YEAR } from '@/days'; import styles from './Settings.module.css';
      export const CHOICES = [{ label: <b className={styles.day}>Day</b>, value: DAY }, { label: <>Year</>, value: YEAR }];`,
  };
  const { code } = await bundle(files, { options: { templates: ['Settings.tsx'] }, packages: 'bundle' });
  expect(linesOf(code)).toEqual(['001 70']);
});

test('a listed template may have the tokens of one instance alone', async () => {
  const files = {
    ...app(`${LOOKING_UP} import { ez } from './ez.js'; console.log(ez.format(v(':next'), D));`),
    'list.js': "export default ':next';",
  };
  expect((await outcome(files, { templates: ['list.js'], strict: true })).lines).toEqual(['22']);
});

test('an instance that takes patterns does not vouch for a listed template', async () => {
  const files = {
    'a.js': `${LOOKING_UP} export * from './ez.js';`,
    'list.js': "export default ['h:mm a', ':quux_quux'];",
    ...SHARED,
  };
  const { errors } = await bundle(files, { options: { templates: ['list.js'] }, packages: 'external' }).catch(
    (error) => error,
  );
  expect(errors.map(({ text }) => text)).toEqual([expect.stringContaining('Unknown token :quux_quux')]);
});

test('a watching build sees an edit of the list', async () => {
  const absWorkingDir = scratch({
    'a.js': `${LOOKING_UP} console.log(show(String('%j')));`,
    'list.js': "export default ['%F'];",
  });
  const plugins = [eztime({ templates: [join(absWorkingDir, 'list.js')] })];
  const builder = await context({
    absWorkingDir,
    entryPoints: ['a.js'],
    plugins,
    bundle: true,
    packages: 'external',
    write: false,
    format: 'cjs',
  });
  onTestFinished(() => builder.dispose());
  const built = async () => (await builder.rebuild()).outputFiles[0].text;
  const first = await built();
  expect(() => linesOf(first)).toThrow('was not precompiled');
  writeFiles(absWorkingDir, { 'list.js': "export default ['%F', '%j'];" });
  expect(linesOf(await built())).toEqual(['001']);
});

test("Vite's dev server looks templates up as a build does", async () => {
  const { default: plugin } = await import('eztime/vite');
  const server = await createServer({
    root: scratch({
      'a.js': `${LOOKING_UP} import { ez } from './ez'; export const next = ez.format(':next', 0);`,
      ...SHARED,
    }),
    configFile: false,
    logLevel: 'silent',
    plugins: [plugin(OPTIONS)],
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true, exclude: ['eztime'] },
    ssr: { external: ['eztime'] },
  });
  onTestFinished(() => server.close());
  const { show, next } = await server.ssrLoadModule('/a.js');
  expect([show('%F'), next]).toEqual(['1970-01-01', '2']);
  expect(() => show('%j')).toThrow('option templates');
});
