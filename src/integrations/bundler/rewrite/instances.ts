// Replaces `createEZTime` by a function that makes the same instance from a table.
import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import { written } from '../source/links.js';
import { shapeOf } from '../source/shapes.js';
import type { Instance, Use } from '../source/uses.js';
import type { Context } from './context.js';
import { rangeOf } from './inline.js';
import { OF_COMPILER, requestOf } from './jobs.js';
import { Table } from './table.js';

/** Why an instance keeps the compiler. */
interface Reason {
  node: Node;
  what: string;
}

export const describeUse = ({ name, path, call }: Use): Reason => ({
  node: (call ?? path).node,
  what: call ? `call of ${name}()` : `use of ${name === '*' ? 'eztime' : name}`,
});

const isExport = ({ name, path }: Use) =>
  name === '*' &&
  (path.parentPath?.isExportSpecifier() ||
    path.parentPath?.isExportDefaultDeclaration() ||
    (path.isExportNamedDeclaration() && Object(path.node.declaration).declarations?.length === 1));

/**
 * Other files may ask anything of it, so they get an instance with the compiler and the same options. If none imports
 * it, the bundler drops that.
 */
function exportLiveTwin(exports: Use[], local: string, { edits }: Context): void {
  const twin = edits.newName();
  const options = `/* @__PURE__ */ ${edits.imported('optionsOf')}(${local})`;
  const live = `/* @__PURE__ */ ${edits.imported('createEZTime', 'eztime')}(${options})`;
  const statements = [`const ${twin}${edits.typed(`typeof ${local}`)} = ${live};`];
  for (const { path } of exports) {
    if (!path.isExportNamedDeclaration()) edits.replace(path, twin);
    else {
      edits.text.update(rangeOf(path.node)[0], rangeOf(path.node.declaration as Node)[0], '');
      statements.push(`export { ${twin} as ${local} };`);
    }
  }
  const declaration = exports[0]?.path.scope.getBinding(local)?.path.parent as Node;
  edits.addAfter(declaration, statements);
}

/** Says whether the creation was replaced, and what keeps the compiler. */
export async function replaceInstance(
  { creation, uses }: Instance,
  context: Context,
): Promise<{ isReplaced: boolean; reasons: Reason[] }> {
  const { module, edits, links, listed } = context;
  const call = creation.call as NodePath;
  const because = (why: string) => ({ node: call.node, what: `instance (${why})` });
  const kept = (...reasons: Reason[]) => ({ isReplaced: false, reasons });

  const shape = await shapeOf(links, written(module, call));
  if (!shape)
    return kept(because('the build cannot read its tokens: name their module in the option plugins'));
  if (!shape.isSure && !listed) return kept(because('its options are out of sight: write out each of them'));
  const table = Table.of(context, shape.plugins);
  if (!table) return kept(because('its tokens are faulty'));

  const unserved = uses.filter((use) => {
    const request = requestOf(use, module.constants, shape.syntax);
    if (!request) return OF_COMPILER.includes(use.name);
    return !table.serve(
      { ...request, isSyntaxSure: request.isSyntaxSure && shape.isSure },
      shape.mayHaveLocale || request.hasOptions,
    );
  });
  if (unserved.length) return kept(...unserved.map(describeUse));

  const escapes = uses.filter(({ name }) => name === '*');
  const local: string | undefined = Object(call.findParent((each) => each.isVariableDeclarator())?.node).id
    ?.name;
  const isTwinned = !listed && escapes.length > 0;
  if (isTwinned && !(local && escapes.every((use) => isExport(use) && namesOnly(use.path, local))))
    return kept(because('it is passed on'));
  if (listed && (escapes.length > 0 || uses.some((use) => !use.call && use.name !== 'timeZone')))
    table.open(shape.syntax);

  const name = edits.newName();
  table.define(name, 'typeof import("eztime").createEZTime');
  edits.replace(creation.path, `${name}()`);
  if (isTwinned) exportLiveTwin(escapes, local as string, context);
  return { isReplaced: true, reasons: isTwinned ? [because('it is exported')] : [] };
}

/** Whether it is this very name that is exported, and no alias of it. */
const namesOnly = (path: NodePath, local: string) =>
  path.isIdentifier({ name: local }) ||
  (path.isExportNamedDeclaration() && local in path.get('declaration').getBindingIdentifiers());
