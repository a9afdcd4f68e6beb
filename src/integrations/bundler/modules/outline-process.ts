// Loads token modules and lists of templates in a process of its own, since no process can import an edited module afresh.
import { createRequire } from 'node:module';
import { messageOf } from '../../../quoting.js';
import { addHooksOnce, loadPlugins } from '../../plugin-files.js';
import { FUNCTION, mapLeaves, noOutlines, type Outlines } from './outlines.js';
import { loadList } from './template-lists.js';

let questions = 0;

/** The hooks' answer, where Node has them. */
const ask = (question: string) => import(`eztime:${question}`).catch(() => ({ default: noOutlines() }));

/** All that has been read so far. */
async function seen(): Promise<Pick<Outlines, 'files' | 'packages' | 'unresolved'>> {
  const { default: known } = await ask(`seen?${++questions}`);
  const required = Object.keys(createRequire(import.meta.url).cache);
  return {
    ...known,
    files: [...new Set([...outlines.plugins.map(({ file }) => file), ...known.files, ...required])],
  };
}

const outlines = noOutlines();
const [plugins, templates]: [string[], string[]] = JSON.parse(process.argv[2] as string);
try {
  await addHooksOnce();
  await ask(`aliases?${new URLSearchParams({ list: process.argv[3] as string })}`);
  outlines.plugins = (await loadPlugins(plugins)).map((file) => ({
    ...file,
    plugin: mapLeaves(file.plugin, (leaf) => (typeof leaf === 'function' ? FUNCTION : leaf)),
  }));
  ({ files: outlines.tokenFiles, packages: outlines.packages } = await seen());
  outlines.listed = (await Promise.all(templates.map(loadList))).flat();
} catch (error) {
  outlines.fault = messageOf(error);
}
const { files, unresolved } = await seen();
process.send?.({ ...outlines, files, unresolved }, () => process.exit());
