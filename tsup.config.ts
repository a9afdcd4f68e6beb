import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';
import { licences, ohmMatcher, redirect } from './scripts/build-plugins.js';

const inFolder = (folder: string, names: string[]) =>
  Object.fromEntries(names.map((name) => [name, `src/integrations/${folder}/${name}.ts`]));

/** These hold state and classes, so a process must load only one copy of them. See `build-for-node.js`. */
const core = {
  index: 'src/index.ts',
  runtime: 'src/runtime/index.ts',
  v1: 'src/runtime/v1.ts',
  precompile: 'src/precompile.ts',
};

/** These hold none, and import the core by the package's name. */
const adapters = {
  extend: 'src/extend.ts',
  ...inFolder('bundler/entries', ['vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack', 'loader']),
  ...inFolder('engines', ['liquid', 'nunjucks', 'handlebars', 'eleventy']),
};

const coreModules = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((file) => /^(?!integrations|extend).*(?<!\.d)\.ts$/.test(file))
  .map((file) => `src/${file.replaceAll('\\', '/')}`);

const byName = [redirect(/\.\/index\.js$/, 'eztime'), redirect(/\.\/precompile\.js$/, 'eztime/precompile')];

/** Built once, for both formats. */
const COMMON_JS = {
  ...inFolder('bundler/source', ['syntax-tools']),
  ...inFolder('.', ['built-files', 'strip-types']),
};
const toCommonJs = Object.keys(COMMON_JS).map((name) =>
  redirect(new RegExp(`/${name}\\.js$`), `./${name}.cjs`),
);

/** The command loads it only when it needs it. */
const toDetector = redirect(/\/likely-encodings\.js$/, './likely-encodings.js');

/** A private entry of the core, which `build-for-node.js` makes. */
const toSeries = redirect(/\/series\.js$/, './series.node.js');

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
  { entry: { ...core, ...adapters }, format: ['esm', 'cjs'], dts: { only: true }, cjsInterop: true },
  // For bundlers, a module for each source file: all of them can drop a whole module that is not used.
  { target: 'es2022', entry: coreModules, format: 'esm', bundle: false },
  {
    target: 'es2022',
    entry: { 'grammar/template.ohm-bundle': 'src/grammar/template.ohm-bundle.js' },
    format: 'esm',
    esbuildPlugins: [ohmMatcher, licences('ohm')],
  },
  {
    ...common,
    entry: adapters,
    format: ['esm', 'cjs'],
    splitting: true,
    esbuildPlugins: [...byName, ...toCommonJs],
  },
  {
    ...common,
    entry: {
      cli: 'src/integrations/cli/main.ts',
      ...inFolder('.', ['module-hooks']),
      ...inFolder('bundler/modules', ['outline-process']),
    },
    splitting: false,
    format: 'esm',
    esbuildPlugins: [...byName, ...toCommonJs, toDetector, toSeries, licences('cli')],
  },
  {
    ...common,
    entry: inFolder('cli/files', ['likely-encodings']),
    format: 'esm',
    minify: true,
    esbuildPlugins: [licences('likely-encodings')],
  },
  {
    ...common,
    entry: COMMON_JS,
    format: 'cjs',
    treeshake: false,
    minify: true,
    // An optional peer of a logger inside Babel.
    external: ['supports-color'],
    esbuildPlugins: [licences('syntax-tools'), ...toCommonJs],
  },
]);
