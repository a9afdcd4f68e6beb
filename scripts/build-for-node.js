// Makes the one CommonJS copy that Node loads, by `require` and by `import`, out of the built ES modules.
// Node pays for each file and for each kilobyte, so there are few files, and each is loaded when it is first used.
import { writeFileSync } from 'node:fs';
import { parse } from '@babel/parser';
import MagicString from 'magic-string';
import { rollup } from 'rollup';

const ENTRIES = {
  index: 'index.js',
  precompile: 'precompile.js',
  runtime: 'runtime/index.js',
  v1: 'runtime/v1.js',
  // The command's own, which the package does not export.
  series: 'series.js',
};

/** The first that matches a module's path holds it. */
const CHUNKS = {
  readers: /^(runtime\/(read\/|parser|classes\/json)|scope\/(finder|readings))/,
  'other-compilers':
    /^compiler\/(read\/|write\/|emit\/(module|template-entry)|tokens\/catalogue|resolve\/(plugins|suggest))/,
  dialects: /^compiler\/tokens\/dialects\/(?!dialects)/,
  compiler: /^(compiler\/|grammar\/|functions|live|instance)/,
  base: /./,
};

function chunkOf(id) {
  const path = id.replaceAll('\\', '/').replace(/.*\/dist\//, '');
  return Object.values(ENTRIES).includes(path)
    ? undefined
    : Object.keys(CHUNKS).find((name) => CHUNKS[name].test(path));
}

/**
 * A chunk's variable stands in for it until its first use. Then it inherits from the chunk: V8 keeps an object with
 * so many exports as a slow dictionary, unless it is a prototype.
 */
const withLazyChunks = (code) =>
  code
    .replace(/^require\('.*'\);\n/gm, '')
    .replace(
      /^var (\S+) = (require\('.*'\));$/gm,
      'var $1 = new Proxy({}, { get: (_, name) => ($1 = Object.create($2))[name] });',
    );

/** Node checks each regular expression as it loads a file, and a class of Unicode costs as much as 10 kB of code. */
function withLazyRegExps(code) {
  const { tokens } = parse(code, { tokens: true });
  const literals = tokens.filter(
    ({ type, value }) => type.label === 'regexp' && /\\p\{/i.test(value.pattern),
  );
  const text = new MagicString(code);
  for (const [index, { start, end, value }] of literals.entries()) {
    text.overwrite(
      start,
      end,
      `(regExp$${index} ??= new RegExp(${JSON.stringify(value.pattern)}, "${value.flags}"))`,
    );
    text.append(`var regExp$${index};\n`);
  }
  return `${text}`;
}

const bundle = await rollup({
  input: Object.fromEntries(Object.entries(ENTRIES).map(([name, path]) => [name, `dist/${path}`])),
  plugins: [
    {
      name: 'lazy',
      renderChunk: (code, { isEntry }) => (isEntry ? code : withLazyRegExps(withLazyChunks(code))),
    },
  ],
  treeshake: { moduleSideEffects: (id) => id.includes('ohm') },
  // The classes call the readers, and the readers make the classes, but neither as it loads.
  onwarn: (warning, warn) => warning.code.startsWith('CIRCULAR') || warn(warning),
});
const { output } = await bundle.write({
  dir: 'dist',
  format: 'cjs',
  entryFileNames: '[name].cjs',
  chunkFileNames: 'node-[name].cjs',
  manualChunks: chunkOf,
  hoistTransitiveImports: false,
  externalLiveBindings: false,
});

for (const { name, exports } of output.filter(({ isEntry }) => isEntry)) {
  writeFileSync(
    `dist/${name}.node.js`,
    `import all from './${name}.cjs';\nexport const { ${exports.join(', ')} } = all;\n`,
  );
}
