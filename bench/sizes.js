// What small apps bundle to with esbuild, in bytes, minified and gzipped.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import eztime from 'eztime/esbuild';

const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Each app exports one function. Its `options` hold a zone and a locale. */
const app = (imports, body) => ({
  source: `import ${imports}; export default (value, options, template) => ${body};`,
});
const ours = (body) => app("{ createEZTime, format, parse, Time, time } from 'eztime'", body);

const PROSE = "':day:ordinal of :month_name, :year'";
const LATER = ".plus(7, 'days').startOf('day')";
const three = (print, made, rest) =>
  `[${print}(${PROSE}, ${made}${LATER}${rest}), ${print}(':date_medium', value${rest}), ${print}(':relative', value${rest})]`;

/** examples/settings, with its helpers or with a peer's. */
const withSettings = (helpers) => ({
  source: `export { default } from ${JSON.stringify(inPackage('examples/settings/src/invoice.js'))};`,
  ...(helpers
    ? { helpers: inPackage(helpers) }
    : { templates: [inPackage('examples/settings/src/formats.js')] }),
});

export const APPS = {
  'One precompiled call': ours(`format(${PROSE}, value)`),
  'The same, with options for any zone and locale': ours(`format(${PROSE}, value, options)`),
  'The same, printing `%Z`': ours("format('%F %T %Z', value, options)"),
  'One precompiled local format': ours("format(':date_medium', value, options)"),
  '`time()` and arithmetic, with no plugin': { ...ours(`time(value, options)${LATER}`), hasPlugin: false },
  '`Time.from` and arithmetic': ours(`Time.from(value, options)${LATER}`),
  'One precompiled parser, of digits alone': ours("parse(value, '%d.%m.%Y %H:%M', options)"),
  "One precompiled parser, with a month's name and a zone": ours("parse(value, '%d/%b/%Y:%T %z', options)"),
  'Three literal templates and arithmetic': ours(three('format', 'time(value, options)', ', options')),
  'The same through an instance': ours(
    `{ const { timeZone, locale, now } = options, ez = createEZTime({ timeZone, locale, now }); return ${three('ez.format', 'ez.time(value)', '')}; }`,
  ),
  'An app with a wrapper, and formats from its settings': withSettings(),
  '`Time.parse`': ours('Time.parse(value, options)'),
  'A template known only at run time, with Ohm and the compiler': ours('format(template, value)'),
  'The same through an instance, which has every function': ours(
    'createEZTime(options).format(template, value)',
  ),
};

export const PEER_APPS = {
  'The app with settings, in Day.js with four languages': withSettings('bench/settings/dayjs.js'),
  'The app with settings, in date-fns with four languages': withSettings('bench/settings/date-fns.js'),
  'The app with settings, in Luxon': withSettings('bench/settings/luxon.js'),
  "Day.js's `format`, in English": app("dayjs from 'dayjs'", 'dayjs(value).format(template)'),
  "date-fns's `format`, in English": app("{ format } from 'date-fns'", 'format(value, template)'),
  "date-fns's `parse`, in English": app("{ parse } from 'date-fns'", 'parse(value, template, 0)'),
  'Luxon, whole': app("{ DateTime } from 'luxon'", 'DateTime.fromJSDate(value, options).toFormat(template)'),
};

const withHelpers = (path) => ({
  name: 'helpers',
  setup: (bundler) => bundler.onResolve({ filter: /^\.\/dates\.js$/ }, () => ({ path })),
});

/** Each app's name, size and code. Apps with the same plugins share a build, in which each is a bundle of its own. */
export async function sizes(apps) {
  // Inside the package, where `eztime` names it.
  mkdirSync(inPackage('.scratch'), { recursive: true });
  const folder = mkdtempSync(inPackage('.scratch/sizes-'));
  const builds = new Map();
  for (const [index, { source, ...setting }] of Object.values(apps).entries()) {
    const key = JSON.stringify(setting);
    writeFileSync(join(folder, `${index}.js`), source);
    builds.set(key, [...(builds.get(key) ?? []), join(folder, `${index}.js`)]);
  }
  const codes = new Map();
  for (const [key, entryPoints] of builds) {
    const { hasPlugin = true, helpers, templates } = JSON.parse(key);
    const plugins = helpers
      ? [withHelpers(helpers)]
      : hasPlugin
        ? [eztime({ templates, allowCompiler: true })]
        : [];
    const outdir = join(folder, 'out');
    const { outputFiles } = await build({
      entryPoints,
      plugins,
      outdir,
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    });
    for (const { path, text } of outputFiles) codes.set(Number(/(\d+)\.js$/.exec(path)[1]), text);
  }
  rmSync(folder, { recursive: true });
  return Object.keys(apps).map((name, index) => [name, gzipSync(codes.get(index)).length, codes.get(index)]);
}
