// Small apps, built by esbuild and run in this process.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { format } from 'node:util';
import { build } from 'esbuild';
import eztime from 'eztime/esbuild';
import { node, scratch } from './files.js';

export const HAS_COMPILER = /makeRecipe|takesE|new Function|\bFunction\(/;

/** The first file is the entry. `options` are the plugin's, and name files of the app. */
export async function bundle(files, { options = {}, ...more } = {}) {
  const absWorkingDir = scratch(files);
  const within = (names) => names?.map((name) => (name in files ? join(absWorkingDir, name) : name));
  const { outputFiles, warnings } = await build({
    absWorkingDir,
    entryPoints: [Object.keys(files)[0]],
    plugins: [eztime({ ...options, plugins: within(options.plugins), templates: within(options.templates) })],
    bundle: true,
    write: false,
    format: 'cjs',
    logLevel: 'silent',
    ...more,
  });
  return { code: outputFiles[0].text, warnings: warnings.map(({ text }) => text) };
}

/** The lines that a bundle logs. */
export function linesOf(code) {
  // Tokens would stay registered on the package, which the test files of a worker share.
  if (/import_eztime\d*\.(registerToken|use)\b/.test(code))
    return node([], { input: code }).trimEnd().split('\n');
  const lines = [];
  const console = { log: (...values) => lines.push(format('%s', values.map(String).join(' '))), time() {} };
  new Function('require', 'module', 'console', code)(createRequire(import.meta.url), {}, console);
  return lines;
}

/** Any name that a bundle takes from the package itself, but for those that need no compiler. */
const TAKES_COMPILER = /import_eztime\d*\.(?!(time|parseValue|Time|CivilDate|definePlugin|\w+Error)\b)/;

/**
 * What an app prints once the plugin has built it, whether it still uses the compiler, and what it prints with no
 * plugin. The package is left out of the bundle, which is far quicker.
 */
export async function outcome(files, options) {
  const { code, warnings } = await bundle(files, { options, packages: 'external' });
  const live = await bundle(files, { plugins: [], packages: 'external' });
  return {
    lines: linesOf(code),
    liveLines: linesOf(live.code),
    hasCompiler: TAKES_COMPILER.test(code),
    warnings,
  };
}
