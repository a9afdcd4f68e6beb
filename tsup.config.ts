import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';
import { licences, redirect } from './scripts/build-plugins.js';
import { ADAPTERS, COMMON_JS, CORE, PRIVATE_CORE, PROGRAMS } from './scripts/entries.js';
import { ohmMatcher } from './scripts/ohm-patches.js';

const sources = (entries: Record<string, string>) =>
  Object.fromEntries(Object.entries(entries).map(([name, path]) => [name, `src/${path}.ts`]));

const coreModules = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((file) => /^(?!integrations|extend).*(?<!\.d)\.ts$/.test(file))
  .map((file) => `src/${file.replaceAll('\\', '/')}`);

const toBuilt = (name: string, extension: string) =>
  redirect(new RegExp(`/${name}\\.js$`), `./${name}.${extension}`);

/** What the integrations import, and must not hold copies of. */
const builtApart = [
  redirect(/\.\/index\.js$/, 'eztime'),
  redirect(/\.\/precompile\.js$/, 'eztime/precompile'),
  redirect(/\.\/internal\.js$/, 'eztime/internal'),
  ...Object.keys({ ...PRIVATE_CORE, ...COMMON_JS }).map((name) => toBuilt(name, 'cjs')),
  // The command loads it only when it needs it.
  toBuilt('likely-encodings', 'js'),
];

const common: Options = {
  target: 'es2022',
  platform: 'node',
  removeNodeProtocol: false,
  // Rollup, unlike the default converter, writes CommonJS without lowering syntax or `import()`.
  treeshake: { moduleSideEffects: false },
};

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');

export default defineConfig([
  // Apart from the code, where Rollup has already made a lone default export the module itself.
  {
    entry: sources({ ...CORE, ...ADAPTERS }),
    format: ['esm', 'cjs'],
    // `npm run typecheck` does the checking.
    dts: { only: true, compilerOptions: { noCheck: true } },
    cjsInterop: true,
  },
  // For bundlers, a module for each source file: all of them can drop a whole module that is not used.
  { target: 'es2022', entry: coreModules, format: 'esm', bundle: false },
  {
    target: 'es2022',
    entry: { 'grammar/template.ohm-bundle': 'src/grammar/template.ohm-bundle.js' },
    format: 'esm',
    esbuildPlugins: [ohmMatcher(), licences('ohm')],
  },
  {
    ...common,
    entry: sources(ADAPTERS),
    format: ['esm', 'cjs'],
    splitting: true,
    esbuildPlugins: builtApart,
  },
  {
    ...common,
    entry: sources(PROGRAMS),
    splitting: false,
    format: 'esm',
    esbuildPlugins: [...builtApart, licences('cli')],
  },
  {
    ...common,
    entry: sources({ 'likely-encodings': 'integrations/cli/files/likely-encodings' }),
    format: 'esm',
    minify: true,
    esbuildPlugins: [licences('likely-encodings')],
  },
  {
    ...common,
    entry: sources(COMMON_JS),
    format: 'cjs',
    treeshake: false,
    minify: true,
    // An optional peer of a logger inside Babel.
    external: ['supports-color'],
    esbuildPlugins: [...builtApart, licences('syntax-tools')],
  },
]);
