import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import { defineConfig, type Options } from 'tsup';

const inFolder = (folder: string, names: string[]) =>
  Object.fromEntries(names.map((name) => [name, `src/integrations/${folder}/${name}.ts`]));

const entry = {
  index: 'src/index.ts',
  runtime: 'src/runtime/index.ts',
  v1: 'src/runtime/v1.ts',
  precompile: 'src/precompile.ts',
  extend: 'src/extend.ts',
  ...inFolder('bundler', ['vite', 'rollup', 'esbuild', 'webpack']),
  ...inFolder('engines', ['liquid', 'nunjucks', 'handlebars', 'eleventy']),
};

/** Leaves an import to be met at run time, by another specifier. */
const redirect = (filter: RegExp, path: string): Plugin => ({
  name: `redirect to ${path}`,
  setup: (build) => build.onResolve({ filter }, () => ({ path, external: true })),
});

/** Built once, for both formats. */
const COMMON_JS = ['syntax-tools', 'map-loader'];
const toCommonJs = COMMON_JS.map((name) => redirect(new RegExp(`/${name}\\.js$`), `./${name}.cjs`));

const common: Options = {
  target: 'es2022',
  platform: 'node',
  removeNodeProtocol: false,
  // Rollup, unlike the default converter, writes CommonJS without lowering syntax or `import()`.
  treeshake: { moduleSideEffects: false },
};

/** The licences of the packages that a bundle holds. */
const writeNotices: Plugin = {
  name: 'notices',
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      const inputs = Object.keys(metafile?.inputs ?? {});
      const folders = new Set(
        inputs.flatMap((file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []),
      );
      const notices = [...folders].sort().map((folder) => {
        const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
        return `${folder.replace(/.*node_modules\//, '')}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
      });
      writeFileSync('dist/syntax-tools.LICENSE.txt', notices.join('\n\n'));
    });
  },
};

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
// Node loads Ohm's one CommonJS file much faster than its many ES modules. See "imports" in package.json.
writeFileSync('dist/ohm.cjs', "exports.makeRecipe = require('ohm-js').makeRecipe;\n");

export default defineConfig([
  // Apart from the code, where Rollup has already made a lone default export the module itself.
  { entry, format: ['esm', 'cjs'], dts: { only: true }, cjsInterop: true },
  {
    ...common,
    entry,
    format: ['esm', 'cjs'],
    splitting: true,
    noExternal: ['ohm-js'],
    esbuildPlugins: [redirect(/^ohm-js$/, '#ohm'), ...toCommonJs],
  },
  {
    ...common,
    entry: { cli: 'src/integrations/cli/main.ts' },
    format: 'esm',
    // It shares the package's own copy, as the plugins that it loads do.
    esbuildPlugins: [
      redirect(/\/index\.js$/, './index.js'),
      redirect(/\/precompile\.js$/, './precompile.js'),
    ],
  },
  {
    ...common,
    entry: inFolder('bundler', COMMON_JS),
    format: 'cjs',
    treeshake: false,
    minify: true,
    // An optional peer of a logger inside Babel.
    external: ['supports-color'],
    esbuildPlugins: [writeNotices, ...toCommonJs],
  },
]);
