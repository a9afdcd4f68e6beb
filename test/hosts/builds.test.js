// Real builds of small apps, with the packed package.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { HAS_OHM, read, run, writeFiles } from '../support/files.js';
import { app, HOSTS, installed, OPTIONS, QUIET, runIn, scriptsIn } from './support.js';

const IMPORT = "import { format, formatDuration, parse } from 'eztime';";
const SCRIPT = `${IMPORT}
const DAY = ':term :day:ordinal';
const due = parse('20.12.2003', 'DD.MM.YYYY', { syntax: 'moment', timeZone: 'UTC' });
const text = format(DAY, due) + ' ' + formatDuration('%R', 6e6);`;
const PRINTS = 'H2 20th 01:40 Dec';
const VITE = installed('vite/bin/vite.js');

function expectPrecompiled(code) {
  expect(code).toContain('December');
  expect(HAS_OHM.test(code)).toBe(false);
}

const FRAMEWORKS = {
  Vue: {
    plugin: "import framework from '@vitejs/plugin-vue';",
    file: 'App.vue',
    component: (script) =>
      `<template><p>{{ text }} {{ format('%b', due) }}</p></template>\n<script setup lang="ts">\n${script}\nconst unused: number = 1;\n</script>`,
    main: `import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer'; import App from './App.vue';
      renderToString(createSSRApp(App)).then(console.log);`,
  },
  Svelte: {
    plugin: "import { svelte as framework } from '@sveltejs/vite-plugin-svelte';",
    file: 'App.svelte',
    component: (script) =>
      `<p>{text} {format('%b', due)}</p>\n<script lang="ts">\n${script}\nconst unused: number = 1;\n</script>`,
    main: "import { render } from 'svelte/server'; import App from './App.svelte'; console.log(render(App).body);",
  },
};

describe.each(Object.entries(FRAMEWORKS))('Vite with %s', (_, { plugin, file, component, main }) => {
  const appWith = (script) =>
    app({
      [file]: component(script),
      'main.js': main,
      'index.html': `<script type="module">import App from './${file}'; window.App = App;</script>`,
      'vite.config.js': `${plugin} import eztime from 'eztime/vite'; export default { plugins: [framework(), eztime(${OPTIONS})], ssr: { noExternal: ['eztime'] } };`,
    });

  test('precompiles the script and the markup, for the server and the browser', () => {
    const cwd = appWith(SCRIPT);
    runIn(cwd, VITE, 'build', '--ssr', 'main.js', '--outDir', 'server');
    runIn(cwd, VITE, 'build');
    expect(runIn(cwd, 'server/main.js')).toContain(PRINTS);
    for (const folder of ['server', 'dist']) expectPrecompiled(scriptsIn(cwd, folder));
  });

  test('names the line that was written', () => {
    const { status, stderr } = run(process.execPath, [VITE, 'build'], {
      cwd: appWith(`${SCRIPT}\nconsole.log(format(':mnth', due));`),
      env: QUIET,
    });
    expect(stderr).toContain(`${file}:7:20: Unknown token :mnth`);
    expect(status).toBe(1);
  });
});

const SWC = "loader: 'builtin:swc-loader', options: { jsc: { parser: { syntax: 'typescript' } } }";

const vueLoader = (options) => ({
  head: "import { VueLoaderPlugin } from 'vue-loader'; const others = [new VueLoaderPlugin()];",
  rule: `{ test: /\\.vue$/, loader: 'vue-loader', options: ${options} }`,
});
const svelteLoader = {
  head: 'const others = [];',
  rule: "{ test: /\\.svelte$/, loader: 'svelte-loader', options: { compilerOptions: { generate: 'server' } } }",
};

describe.each([
  ['webpack', 'Vue', vueLoader('{}')],
  ['webpack', 'Svelte', svelteLoader],
  ['rspack', 'Vue', vueLoader('{ experimentalInlineMatchResource: true }')],
  ['rspack', 'Svelte', svelteLoader],
])('%s with %s', (bundler, framework, { head, rule }) => {
  const { file, component, main } = FRAMEWORKS[framework];
  const typeScript =
    bundler === 'rspack'
      ? SWC
      : "loader: 'ts-loader', options: { appendTsSuffixTo: [/\\.vue$/], transpileOnly: true }";
  const appWith = (script, options = OPTIONS) =>
    app({
      [file]: component(script),
      'main.js': main,
      'tsconfig.json':
        '{ "compilerOptions": { "module": "esnext", "target": "es2022", "verbatimModuleSyntax": true } }',
      'build.js': `import bundle from '${bundler === 'rspack' ? '@rspack/core' : bundler}'; import eztime from 'eztime/${bundler}'; ${head}
        bundle({
          mode: 'production', target: 'node', entry: './main.js', output: { filename: 'main.cjs' }, optimization: { minimize: false },
          resolve: { extensions: ['.ts', '.js'] }, plugins: [...others, eztime(${options})],
          module: { rules: [${rule}, { test: /\\.ts$/, ${typeScript} }] },
        }, (error, stats) => { if (error || stats.hasErrors()) throw error ?? new Error(stats.toString()); });`,
    });

  test('precompiles the script and the markup', () => {
    const cwd = appWith(SCRIPT);
    runIn(cwd, 'build.js');
    expect(runIn(cwd, 'dist/main.cjs')).toContain(PRINTS);
    expectPrecompiled(scriptsIn(cwd, 'dist'));
  });

  test('a dynamic call sees the tokens', () => {
    const cwd = appWith(SCRIPT.replace('format(DAY,', 'format(DAY.trim(),'), "{ plugins: ['./tokens.ts'] }");
    runIn(cwd, 'build.js');
    expect(runIn(cwd, 'dist/main.cjs')).toContain(PRINTS);
  });

  test('names the line that was written', () => {
    const cwd = appWith(`${SCRIPT}\nconsole.log(format(':mnth', due));`);
    const { stderr } = run(process.execPath, ['build.js'], { cwd, env: QUIET });
    expect(stderr).toContain(`${file}:7:20: Unknown token :mnth`);
  });
});

test('Astro precompiles the front matter, the markup and scripts', () => {
  const cwd = app({
    'astro.config.js': `import eztime from 'eztime/vite'; export default { vite: { plugins: [eztime(${OPTIONS})], build: { assetsInlineLimit: 0 } } };`,
    'src/pages/index.astro': `---\n${SCRIPT}\n---\n<p>{text} {format('%b', due)}</p>\n<script>${SCRIPT}\ndocument.title = text as string;</script>`,
  });
  runIn(cwd, installed('astro/astro.js'), 'build');
  expect(read(cwd, 'dist/index.html')).toContain(PRINTS);
  expectPrecompiled(scriptsIn(cwd, 'dist'));
});

test('Next.js with Turbopack precompiles server and client components', () => {
  const cwd = app({
    'next.config.js': `export default { turbopack: { root: ${JSON.stringify(HOSTS)}, rules: { '*.{js,jsx,ts,tsx}': { loaders: [{ loader: 'eztime/loader', options: ${OPTIONS} }] } } } };`,
    'app/layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>;',
    'app/page.jsx': `import Due from './due'; ${IMPORT} export default () => <main><Due /><b>{format(':term of %Y', 0, { timeZone: 'UTC' })}</b></main>;`,
    'app/due.jsx': `'use client'\n${SCRIPT}\nexport default function Due() { return <p>{text + ' ' + format('%b', due)}</p>; }`,
  });
  runIn(cwd, installed('next/dist/bin/next'), 'build', '--turbopack');
  expect(read(cwd, '.next/server/app/index.html')).toContain(`<p>${PRINTS}</p><b>H1 of 1970</b>`);
  for (const folder of ['static', 'server']) expectPrecompiled(scriptsIn(cwd, '.next', folder));
});

const MAIN = `${SCRIPT}\nconsole.log(text, format('%b', due));`;

/** Builds main.ts into dist/main.cjs. */
const webpackLike = (
  bundler,
  name,
  rule,
  more = '',
) => `import bundle from '${bundler}'; import eztime from 'eztime/${name}';
const compiler = bundle({
  mode: 'production', target: 'node', entry: './main.ts', output: { filename: 'main.cjs' }, resolve: { extensions: ['.ts', '.js'] }, ${more}
  module: { rules: [{ test: /\\.ts$/, ${rule} }, { resourceQuery: /raw/, type: 'asset/source' }, { test: /sample\\.js$/, type: 'asset/source' }] },
  plugins: [eztime(${OPTIONS})],
});
compiler.run((error, stats) => compiler.close(() => { if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString()); }));`;

const TS_CONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    module: 'esnext',
    moduleResolution: 'bundler',
    target: 'es2022',
    types: [],
  },
});

const FILE_CACHE = "cache: { type: 'filesystem', cacheDirectory: process.cwd() + '/cache' },";

const BUNDLERS = {
  'webpack with ts-loader': webpackLike('webpack', 'webpack', "loader: 'ts-loader'", FILE_CACHE),
  Rspack: webpackLike('@rspack/core', 'rspack', SWC),
  Rolldown: `import { build } from 'rolldown'; import eztime from 'eztime/rolldown';
    await build({ input: 'main.ts', plugins: [eztime(${OPTIONS})], output: { file: 'dist/main.cjs', format: 'cjs' } });`,
};

describe.each(Object.entries(BUNDLERS))('%s', (name, config) => {
  const printed = (cwd) => runIn(cwd, 'build.js') + runIn(cwd, 'dist/main.cjs');

  test("builds an app, and then again with the edit of a token module's import", () => {
    const cwd = app({ 'build.js': config, 'tsconfig.json': TS_CONFIG, 'main.ts': MAIN });
    expect(printed(cwd)).toBe(`${PRINTS}\n`);
    expectPrecompiled(scriptsIn(cwd, 'dist'));
    writeFiles(cwd, { 'label.ts': "export const label: string = 'Half ';" });
    expect(printed(cwd)).toBe(`Half ${PRINTS.slice(1)}\n`);
  });

  test.runIf(name !== 'Rolldown')('leaves alone a file that is imported as text', () => {
    const source = `${IMPORT} format('%F', 0);`;
    const cwd = app({
      'build.js': config,
      'tsconfig.json': TS_CONFIG,
      'modules.d.ts': "declare module '*?raw'; declare module '*sample.js';",
      'main.ts': "import a from './other.js?raw'; import b from './sample.js'; console.log(a + b);",
      'other.js': source,
      'sample.js': source,
    });
    expect(printed(cwd)).toBe(`${source}${source}\n`);
  });
});

/** For main.js. */
const plainWebpack = (more) => webpackLike('webpack', 'webpack', '', more).replace('main.ts', 'main.js');

test.each([
  ['%j', '354'],
  ['%V', '51'],
])("webpack's minifier keeps %s whole, where it is an app's only field", (template, printed) => {
  const cwd = app({
    'build.js': plainWebpack(),
    'main.js': `import { format } from 'eztime'; console.log(format('${template}', '2003-12-20'));`,
  });
  runIn(cwd, 'build.js');
  expect(runIn(cwd, 'dist/main.cjs')).toBe(`${printed}\n`);
});

test("webpack's cache sees a change of the plugin's options", () => {
  const config = (list) => plainWebpack(FILE_CACHE).replace(OPTIONS, `{ templates: ['./${list}.js'] }`);
  const cwd = app({
    'main.js': "import { format } from 'eztime'; console.log(format(process.argv[2], 0));",
    'years.js': "export default ['%Y'];",
    'months.js': "export default ['%b'];",
  });
  const printed = (list, template) => {
    writeFiles(cwd, { 'build.js': config(list) });
    return runIn(cwd, 'build.js') + runIn(cwd, 'dist/main.cjs', template);
  };
  expect([printed('years', '%Y'), printed('months', '%b')]).toEqual(['1970\n', 'Jan\n']);
});

test('ts-loader sees the types of rewritten calls, and no unused import', () => {
  const main = `import { compile, compileParser, format, Time, type Formatter } from 'eztime';
const F = { day: '%d' } as const;
const print: Formatter = compile('%b', { syntax: 'strftime', timeZone: 'UTC' });
console.log(format(F.day, Time.utc(2003)).split('').map((digit) => digit.length), print(0), compileParser(['%Y'])('2003').year);
`;
  const cwd = app({
    'build.js': BUNDLERS['webpack with ts-loader'],
    'tsconfig.json': TS_CONFIG,
    'main.ts': main,
  });
  runIn(cwd, 'build.js');
  expect(runIn(cwd, 'dist/main.cjs')).toBe('[ 1, 1 ] Jan 2003\n');
  writeFiles(cwd, { 'main.ts': `${main}export const wrong: number = format('%d', 0);` });
  expect(run(process.execPath, ['build.js'], { cwd, env: QUIET }).stderr).toContain(
    "'string' is not assignable to type 'number'",
  );
});

test('ts-loader sees the types of instances, lookups and static methods', () => {
  const cwd = app({
    'build.js': BUNDLERS['webpack with ts-loader'].replace(
      'strict: true',
      "templates: ['./list.ts'], strict: true",
    ),
    'tsconfig.json': TS_CONFIG,
    'list.ts': "export const LIST: string[] = ['%F'];",
    'ez.ts': `import { createEZTime } from 'eztime'; export { format } from 'eztime';
      export const ez = createEZTime({ timeZone: 'UTC', tokens: { next: (t) => t.day + 1 } });`,
    'main.ts': `import { Time } from 'eztime'; import { ez, format } from './ez'; import { LIST } from './list';
      const first: Time = ez.time(0), none: Time | null = Time.from(null, { fallback: null });
      console.log(LIST.map((each) => ez.format(each, first) + format(each, first)).join(), ez.format(':next', Time.at(0)).length, first instanceof Time, none);`,
  });
  runIn(cwd, 'build.js');
  expect(runIn(cwd, 'dist/main.cjs')).toBe('1970-01-011970-01-01 1 true null\n');
});

test.each(['production', 'development'])("Vue's markup has its literals with templates, in %s", (mode) => {
  const cwd = app({
    'list.js': "export default ['%F'];",
    'ez.js':
      "import { createEZTime } from 'eztime'; export const ez = createEZTime({ syntax: 'moment', tokens: { next: (t) => t.day + 1 } });",
    'App.vue': `<template><p>{{ format(':term', D) }} {{ format(chosen, D) }} {{ ez.format('DD :{next}', D) }} {{ own.format(':last', D) }} {{ ez.time(D).day }}</p></template>
      <script setup>import { createEZTime, format } from 'eztime'; import { ez } from './ez.js';
      const D = '2003-12-20', chosen = String('%F'), own = createEZTime({ tokens: { last: (t) => t.day - 1 } });</script>`,
    'main.js': FRAMEWORKS.Vue.main,
    'vite.config.js': `${FRAMEWORKS.Vue.plugin} import eztime from 'eztime/vite';
      export default { plugins: [framework(), eztime({ plugins: ['./tokens.ts'], templates: ['./list.js'], strict: true })] };`,
    'serve.js': `import { createServer } from 'vite';
      const server = await createServer({ server: { middlewareMode: true, ws: false, watch: null }, logLevel: 'error' });
      await server.ssrLoadModule('/main.js'); await server.close();`,
  });
  if (mode === 'production') runIn(cwd, VITE, 'build', '--ssr', 'main.js', '--outDir', 'server');
  const entry = mode === 'production' ? 'server/main.js' : 'serve.js';
  const { stdout, stderr } = run(process.execPath, [entry], { cwd, env: { ...QUIET, NODE_ENV: mode } });
  expect(stdout + stderr).toContain('H2 2003-12-20 20 21 19 20');
});

test('the package installs beside unplugin 3', () => {
  expect(JSON.parse(read(installed('unplugin/package.json'))).version).toMatch(/^3\./);
  expect(JSON.parse(read(join(installed('eztime'), 'package.json'))).peerDependencies).toBeUndefined();
});
