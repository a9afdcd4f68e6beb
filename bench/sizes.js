// What small apps bundle to with esbuild, in bytes, minified and gzipped.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import eztime from 'eztime/esbuild';

const PROSE = "':day:ordinal of :month_name, :year'";
const app = (imports, call) => `import ${imports}; export default (value, options, template) => ${call};`;
const ours = (call) => app("{ format, parse } from 'eztime'", call);

export const APPS = {
  'One precompiled call': ours(`format(${PROSE}, value)`),
  'The same, with options for any zone and locale': ours(`format(${PROSE}, value, options)`),
  'The same, printing `%Z`': ours("format('%F %T %Z', value, options)"),
  'One precompiled parser': ours("parse(value, '%d/%b/%Y:%T %z', options)"),
  'One precompiled local format': ours("format(':date_medium', value, options)"),
  'A template known only at run time, with Ohm and the compiler': ours('format(template, value)'),
};

export const PEER_APPS = {
  "Day.js's `format`, in English": app("dayjs from 'dayjs'", 'dayjs(value).format(template)'),
  "date-fns's `format`, in English": app("{ format } from 'date-fns'", 'format(value, template)'),
  "date-fns's `parse`, in English": app("{ parse } from 'date-fns'", 'parse(value, template, 0)'),
  'Luxon, whole': app("{ DateTime } from 'luxon'", 'DateTime.fromJSDate(value, options).toFormat(template)'),
};

export async function sizes(apps) {
  // Inside the package, where `eztime` names it.
  const folder = fileURLToPath(new URL('../.scratch/sizes', import.meta.url));
  const entry = `${folder}/app.js`;
  mkdirSync(folder, { recursive: true });
  const rows = [];
  for (const [name, source] of Object.entries(apps)) {
    writeFileSync(entry, source);
    const settings = {
      entryPoints: [entry],
      plugins: [eztime()],
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    };
    rows.push([name, gzipSync((await build(settings)).outputFiles[0].text).length]);
  }
  rmSync(folder, { recursive: true });
  return rows;
}
