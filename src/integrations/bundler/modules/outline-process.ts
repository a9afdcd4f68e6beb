// Loads token modules in a process of its own, since no process can import an edited module afresh.
import { createRequire } from 'node:module';
import { messageOf } from '../../../quoting.js';
import { loadPlugins } from '../../plugin-files.js';
import { FUNCTION, mapLeaves, type Outlines } from './outlines.js';

const SEEN = 'eztime:seen';

const outlines: Outlines = { plugins: [], files: [], packages: [] };
try {
  const loaded = await loadPlugins(process.argv.slice(2));
  outlines.plugins = loaded.map((file) => ({
    ...file,
    plugin: mapLeaves(file.plugin, (leaf) => (typeof leaf === 'function' ? FUNCTION : leaf)),
  }));
} catch (error) {
  outlines.fault = messageOf(error);
}
const seen: Pick<Outlines, 'files' | 'packages'> = await import(SEEN).then(
  (module) => module.default,
  () => outlines,
);
const required = Object.keys(createRequire(import.meta.url).cache);
const files = new Set([...outlines.plugins.map(({ file }) => file), ...seen.files, ...required]);
process.send?.({ ...outlines, files: [...files], packages: seen.packages }, () => process.exit());
