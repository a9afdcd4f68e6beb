// What small apps bundle to with esbuild, in bytes, minified and gzipped.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import eztime from 'eztime/esbuild';

const PROSE = "':day:ordinal of :month_name, :year'";

const APPS = {
  'One precompiled call': `format(${PROSE}, value)`,
  'The same, with options for any zone and locale': `format(${PROSE}, value, options)`,
  'The same, printing `%Z`': "format('%F %T %Z', value, options)",
  'One precompiled parser': "parse(value, '%d/%b/%Y:%T %z', options)",
  'One local format': "format(':date_medium', value, options)",
  'A template known only at run time, with Ohm and the compiler': 'format(template, value)',
};

export async function sizes() {
  // Inside the package, where `eztime` names it.
  const folder = fileURLToPath(new URL('../.scratch/sizes', import.meta.url));
  const entry = `${folder}/app.js`;
  mkdirSync(folder, { recursive: true });
  const rows = [];
  for (const [name, call] of Object.entries(APPS)) {
    writeFileSync(
      entry,
      `import { format, parse } from 'eztime'; export default (value, options, template) => ${call};`,
    );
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
