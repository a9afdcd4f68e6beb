// What the package is built from: each entry's name in `dist/`, and its source under `src/`.

const inFolder = (folder, names) =>
  Object.fromEntries(names.map((name) => [name, `integrations/${folder}${name}`]));

/** These hold state and classes, so a process must load only one copy of them. See `build-for-node.js`. */
export const CORE = {
  v1: 'runtime/v1',
  runtime: 'runtime/index',
  index: 'index',
  precompile: 'precompile',
  internal: 'internal',
};

/** More of the core, for our own integrations. The package does not export it. */
export const PRIVATE_CORE = {
  series: 'series',
  'table-compiler': 'table-compiler',
};

/** These hold no state, and import the core by the package's name. */
export const ADAPTERS = {
  extend: 'extend',
  ...inFolder('bundler/entries/', ['vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack', 'loader']),
  ...inFolder('engines/', ['liquid', 'nunjucks', 'handlebars', 'eleventy']),
};

/** Each runs in a process or thread of its own. */
export const PROGRAMS = {
  cli: 'integrations/cli/main',
  ...inFolder('', ['module-hooks']),
  ...inFolder('bundler/modules/', ['outline-process']),
};

/** Built once, as CommonJS, for the adapters and programs of both formats. */
export const COMMON_JS = {
  ...inFolder('bundler/source/', ['syntax-tools']),
  ...inFolder('', ['built-files', 'strip-types']),
};
