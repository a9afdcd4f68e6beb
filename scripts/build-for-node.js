// Makes the CommonJS build that Node loads, by `require` and by `import`, out of the built ES modules.
//
// Node pays for each file and each kilobyte, so the code is cut into a few parts: one for each entry, and one for
// each `*.lazy.ts`, whose functions load their part when first called. A part's file holds no state. It is a function,
// which `copy.cjs` runs once; so a part that loads late joins the copy that asked for it, whatever has become of
// Node's module cache since.
import { readdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { rollup } from 'rollup';
import { CORE, PRIVATE_CORE } from './entries.js';

const LAZY = '.lazy.js';
/** Marks the id that an import of a lazy module is given instead. */
const STAND_IN = '\0stand-in:';

const entries = Object.entries({ ...CORE, ...PRIVATE_CORE }).map(([name, path]) => ({
  name,
  id: resolve('dist', `${path}.js`),
}));
const lazyModules = readdirSync('dist', { recursive: true })
  .filter((file) => file.endsWith(LAZY))
  .sort()
  .map((file) => ({ name: file.slice(0, -LAZY.length).replace(/[\\/]/g, '-'), id: resolve('dist', file) }));

const exportsOf = (id) => import(pathToFileURL(id).href);

/** Functions of the same names as the lazy module's, which call those. */
async function standIn({ name: part, id }) {
  const functions = Object.entries(await exportsOf(id)).map(([name, value]) => {
    if (typeof value !== 'function' || /^class\b/.test(value))
      throw new Error(`${id} may export only functions, and ${name} is not one`);
    return `export function ${name}(...args) { return (part ??= require('./${part}.cjs')).${name}(...args); }`;
  });
  return ['let part;', ...functions].join('\n');
}

const imports = new Map();

const bundle = await rollup({
  input: Object.fromEntries([...entries, ...lazyModules].map(({ name, id }) => [name, id])),
  preserveEntrySignatures: 'allow-extension',
  treeshake: { moduleSideEffects: (id) => id.includes('ohm-bundle') },
  plugins: [
    {
      name: 'lazy modules',
      resolveId: (source, importer) =>
        importer && source.endsWith(LAZY) ? STAND_IN + resolve(importer, '..', source) : null,
      load: (id) =>
        id.startsWith(STAND_IN) ? standIn(lazyModules.find((lazy) => STAND_IN + lazy.id === id)) : null,
      moduleParsed: ({ id, importedIds }) => void imports.set(id, importedIds),
    },
  ],
  // `test/layers.test.js` judges those.
  onwarn: (warning, warn) => warning.code === 'CIRCULAR_DEPENDENCY' || warn(warning),
});

function withReach(part) {
  const reach = new Set([part.id]);
  for (const id of reach) for (const imported of imports.get(id)) reach.add(imported);
  return { ...part, reach };
}

// A module goes to the first part that reaches it, so parts import only earlier ones. What `import 'eztime'` needs
// comes first, so that it loads nothing else; then the rest, from the smallest.
const parts = [...entries, ...lazyModules].map(withReach);
const eager = parts.splice(0, parts.findIndex(({ name }) => name === 'index') + 1);
const ordered = [...eager, ...parts.sort((a, b) => a.reach.size - b.reach.size)];

const { output } = await bundle.write({
  dir: 'dist/node',
  format: 'cjs',
  entryFileNames: '[name].cjs',
  chunkFileNames: '[name].cjs',
  manualChunks: (id) => ordered.find(({ reach }) => reach.has(id)).name,
  hoistTransitiveImports: false,
  generatedCode: { constBindings: true },
  // The brackets tell V8 to compile it at once, and not to scan it first.
  banner: 'module.exports = (function (exports, require) {',
  footer: '});',
});

// Each `require` is spelt out, for the tools that trace or bundle a package's files.
writeFileSync(
  'dist/node/copy.cjs',
  `'use strict';
const FILES = {
${output.map(({ fileName }) => `  './${fileName}': () => require('./${fileName}'),`).join('\n')}
};
const parts = {};

module.exports = function load(file) {
  if (!parts[file]) {
    const exported = {};
    FILES[file]()(exported, load);
    // V8 keeps an object with so many properties as a slow dictionary, unless it is a prototype.
    parts[file] = Object.create(exported);
  }
  return parts[file];
};
`,
);

for (const { name, id } of entries) {
  const names = Object.keys(await exportsOf(id));
  writeFileSync(
    `dist/${name}.cjs`,
    `'use strict';
const part = require('./node/copy.cjs')('./${name}.cjs');
${names.map((each) => `exports.${each} = part.${each};`).join('\n')}
`,
  );
  if (name in CORE) {
    writeFileSync(
      `dist/${name}.node.js`,
      `import load from './node/copy.cjs';\nexport const { ${names.join(', ')} } = load('./${name}.cjs');\n`,
    );
  }
}
