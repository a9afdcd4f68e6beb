// Turns a precompiled module into statements that can stand at the top of another file.
import type { Node } from '@babel/types';
import { MagicString, parse, traverse } from '../source/syntax-tools.js';

export const rangeOf = (node: Node): [start: number, end: number] => [node.start ?? 0, node.end ?? 0];

/**
 * The result defines `name()`, which gives the expression `value` over the exports of `code`. That is a hoisted
 * function, so that it works as early as the call that it replaces did, even in a cycle of imports.
 */
export function inlineModule(code: string, name: string, value: string, annotation: string): string {
  const ast = parse(code, { sourceType: 'module' });
  const text = new MagicString(code);
  traverse(ast, {
    ImportDeclaration({ node, scope }) {
      for (const { type, local } of node.specifiers) {
        const renamed = `${name}_${local.name}`;
        text.overwrite(
          ...rangeOf(local),
          type === 'ImportSpecifier' ? `${local.name} as ${renamed}` : renamed,
        );
        for (const use of scope.getBinding(local.name)?.referencePaths ?? []) {
          text.overwrite(...rangeOf(use.node), renamed);
        }
      }
    },
  });
  const sourceOf = (nodes: Node[]) => nodes.map((node) => text.slice(...rangeOf(node))).join(' ');
  const statements = ast.program.body.map((node) => ('declaration' in node && node.declaration) || node);
  const imports = sourceOf(statements.filter(({ type }) => type === 'ImportDeclaration'));
  const body = sourceOf(statements.filter(({ type }) => type !== 'ImportDeclaration'));
  const made = `${name}Made`;
  const lazy = `var ${made}; function ${name}()${annotation} { if (${made}) return ${made}; ${body} return ${made} = ${value}; }`;
  return `${imports} ${lazy}`.replace(/\n\s*/g, ' ');
}
