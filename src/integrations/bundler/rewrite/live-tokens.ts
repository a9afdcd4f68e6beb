// The build's tokens, for the calls that are left to the compiler.
import type { NodePath } from '@babel/traverse';
import { paths } from '../paths.js';
import { defaultImportOf, type Use } from '../source/uses.js';
import type { Context } from './context.js';
import { RUNTIME } from './edits.js';

const PACKAGE = 'typeof import("eztime")';

/** Whether it is `use` of a module that the build has been given. */
export function isKnownPlugin({ name, call }: Use, { plugins, module }: Context): boolean {
  const given = name === 'use' ? defaultImportOf(call?.get('arguments')[0]) : undefined;
  return !!given && plugins.some((plugin) => paths.isImportOf(plugin, given, module.file));
}

export function registerPlugins({ plugins, module, edits }: Context, isImported: boolean): void {
  const specifiers = plugins.map((plugin) => paths.specifierOf(plugin, module.file));
  if (specifiers.length === 0) return;
  const isRequire = ({ node }: NodePath) => Object(node).callee.type !== 'Import';
  const loadedBy = (call: string) => specifiers.map((from) => `${call}(${JSON.stringify(from)})`);
  const [now, later] = [edits.newName(), edits.newName()];
  // Nothing that was loaded late is loaded any earlier, and no import stands in a CommonJS file.
  if (isImported) {
    const names = specifiers.map((from) => edits.imported('default', from));
    edits.define(`${edits.imported('useOnce', RUNTIME)}(${edits.imported('use', 'eztime')}, [${names}]);`);
  }
  if (module.loads.some(isRequire))
    edits.define(
      `function ${now}(all)${edits.typed(PACKAGE)} { require("${RUNTIME}").useOnce(all.use, [${loadedBy('require')}]); return all; }`,
    );
  if (!module.loads.every(isRequire))
    edits.define(
      `async function ${later}(all)${edits.typed(`Promise<${PACKAGE}>`)} { const [{ use }, { useOnce }, ...plugins] = await Promise.all([all, import("${RUNTIME}"), ${loadedBy('import')}]); useOnce(use, plugins); return all; }`,
    );
  for (const load of module.loads) edits.wrap(load.node, `${isRequire(load) ? now : later}(`, ')');
}
