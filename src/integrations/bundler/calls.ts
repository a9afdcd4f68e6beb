// Finds what a file does with eztime, by its syntax tree and scopes.
import type { NodePath, Scope } from '@babel/traverse';
import type { CallExpression, ImportDeclaration, Node, Program } from '@babel/types';
import type { Syntax } from '../../index.js';

/** A call of one of the exports of eztime. */
export interface Call {
  name: string;
  path: NodePath<CallExpression>;
}

export interface Import {
  declaration: ImportDeclaration;
  /** For each specifier: the calls through it, and how many uses it has in all. */
  specifiers: { node: Node; calls: Call[]; uses: number }[];
}

function withoutTypes(node: Node): Node {
  const isWrapper = /^TS(As|Satisfies|NonNull)Expression$|^TSTypeAssertion$/.test(node.type);
  return isWrapper && 'expression' in node ? withoutTypes(node.expression as Node) : node;
}

export function literalOf(wrapped: Node | undefined): string | undefined {
  const node = wrapped && withoutTypes(wrapped);
  if (node?.type === 'StringLiteral') return node.value;
  const isPlain = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlain ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

const keyOf = (key: Node, isComputed: boolean) =>
  key.type === 'Identifier' && !isComputed ? key.name : literalOf(key);

/** The `syntax` that the options of `compile` hold, or undefined if it cannot be known. */
export function syntaxIn(wrapped: Node | undefined): Syntax | undefined {
  const options = wrapped && withoutTypes(wrapped);
  if (!options) return 'mixed';
  if (options.type !== 'ObjectExpression') return undefined;
  // The last to set it wins, and a spread or a computed key might.
  for (const property of options.properties.toReversed()) {
    const key = property.type === 'SpreadElement' ? undefined : keyOf(property.key, property.computed);
    if (key === undefined || key === '__proto__') return undefined;
    if (key === 'syntax') return 'value' in property ? (literalOf(property.value) as Syntax) : undefined;
  }
  return 'mixed';
}

/** Babel's scopes leave out the values that only TypeScript can declare. */
function isShadowedInTypeScript(reference: NodePath, name: string): boolean {
  const declares = (node: Node | null | undefined): boolean => {
    if (node?.type === 'Identifier') return node.name === name;
    if (node?.type === 'AssignmentPattern') return declares(node.left);
    if (node?.type === 'TSParameterProperty') return declares(node.parameter);
    if (node?.type === 'ExportNamedDeclaration') return declares(node.declaration);
    return !!node && /^TS(Enum|Module|ImportEquals)Declaration$/.test(node.type) && declares(Object(node).id);
  };
  return reference.getAncestry().some(({ node }) => {
    if (node.type === 'ClassMethod') return node.params.some(declares);
    return (node.type === 'TSModuleBlock' || node.type === 'BlockStatement') && node.body.some(declares);
  });
}

function callThrough(reference: NodePath, imported: string | undefined): Call[] {
  const { parent, parentPath } = reference;
  const isMember = imported === undefined && parent.type === 'MemberExpression' && reference.key === 'object';
  const name = isMember ? keyOf(parent.property, parent.computed) : imported;
  const callee = isMember ? parentPath : reference;
  const path = callee?.key === 'callee' ? callee.parentPath : undefined;
  return name && path?.isCallExpression() ? [{ name, path }] : [];
}

export function importsOf(program: Program, scope: Scope): Import[] {
  return program.body.flatMap((declaration) => {
    if (declaration.type !== 'ImportDeclaration' || declaration.source.value !== 'eztime') return [];
    const specifiers = declaration.specifiers.map((node) => {
      const { name } = node.local;
      const references = scope.getBinding(name)?.referencePaths ?? [];
      const imported = node.type === 'ImportSpecifier' ? keyOf(node.imported, false) : undefined;
      const calls = references
        .filter(
          (reference) => node.type !== 'ImportDefaultSpecifier' && !isShadowedInTypeScript(reference, name),
        )
        .flatMap((reference) => callThrough(reference, imported));
      return { node, calls, uses: references.length };
    });
    return [{ declaration, specifiers }];
  });
}

/** The specifier of the module whose default export a call's first argument is, if it is one. */
export function defaultImportGiven({ path }: Call): string | undefined {
  const [argument] = path.node.arguments;
  const binding = argument?.type === 'Identifier' ? path.scope.getBinding(argument.name)?.path : undefined;
  return binding?.isImportDefaultSpecifier() ? (binding.parent as ImportDeclaration).source.value : undefined;
}
