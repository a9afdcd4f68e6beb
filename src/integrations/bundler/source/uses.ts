// Finds what a file does with eztime, by its syntax tree and scopes.
import type { NodePath } from '@babel/traverse';
import type { CallExpression, ImportDeclaration, Node, Program } from '@babel/types';
import { inside, isShadowedInTypeScript, keyOf, outside } from './constants.js';

/** A place where an export of eztime is used. `*` is the whole module, passed on out of sight. */
export interface Use {
  name: string;
  path: NodePath;
  /** Set where it is called. */
  call: NodePath<CallExpression> | undefined;
}

export interface Import {
  declaration: ImportDeclaration;
  specifiers: { node: ImportDeclaration['specifiers'][number]; uses: Use[]; isUsedAsType: boolean }[];
}

/** A call of `createEZTime`, and the uses of what it makes. */
export interface Instance {
  creation: Use;
  uses: Use[];
}

export interface Uses {
  /** Whether it is an ES module, and so can be given imports. */
  isModule: boolean;
  imports: Import[];
  /** Through those. */
  direct: Use[];
  instances: Instance[];
  /** `require('eztime')` and `import('eztime')`. */
  loads: NodePath<CallExpression>[];
  /** Through those, through re-exports, and through `eztime/extend`. No call among them can be rewritten. */
  indirect: Use[];
}

const isType = (reference: NodePath) =>
  !!reference.findParent((parent) => parent.isTSType() || parent.isTSExpressionWithTypeArguments());

function referencesTo(path: NodePath, name: string): NodePath[] {
  return (path.scope.getBinding(name)?.referencePaths ?? []).filter(
    (reference) => !isShadowedInTypeScript(reference, name),
  );
}

/** Vue wraps each import that its markup uses. */
export const isUnref = (node: Node): boolean => /^_?unref$/.test(Object(node).callee?.name);

function useAt(reference: NodePath, name: string): Use {
  let path = outside(reference);
  if (path.listKey === 'arguments' && isUnref(path.parent)) path = path.parentPath as NodePath;
  const isCalled = path.key === 'callee' && /^(Optional)?CallExpression$/.test(path.parent.type);
  return { name, path, call: isCalled ? (path.parentPath as NodePath<CallExpression>) : undefined };
}

/** Of a name or a pattern that the whole module, or an instance, is bound to. */
function usesOfBound(target: NodePath): Use[] {
  const valuesOf = (path: NodePath, name: string) => referencesTo(path, name).filter((each) => !isType(each));
  const isConstant = (path: NodePath, name: string) => path.scope.getBinding(name)?.constant;
  if (target.isIdentifier() && isConstant(target, target.node.name))
    return valuesOf(target, target.node.name).flatMap(usesOfModule);
  if (target.isIdentifier()) return [useAt(target, '*')];
  if (!target.isObjectPattern()) return [useAt(target, '*')];
  return target.get('properties').flatMap((property) => {
    if (!property.isObjectProperty()) return useAt(property, '*');
    const { key, computed, value } = property.node;
    const name = keyOf(key, computed) ?? '*';
    return value.type === 'Identifier' && isConstant(property, value.name)
      ? valuesOf(property, value.name).map((reference) => useAt(reference, name))
      : useAt(property, name);
  });
}

/** Of an expression whose value is the whole module, a promise of it, or an instance. */
function usesOfModule(reference: NodePath): Use[] {
  const path = outside(reference);
  const parent = path.parentPath as NodePath;
  if (parent.isAwaitExpression() || (path.listKey === 'arguments' && isUnref(parent.node)))
    return usesOfModule(parent);
  if (parent.isVariableDeclarator()) return usesOfBound(parent.get('id'));
  if (path.key !== 'object' || !(parent.isMemberExpression() || parent.isOptionalMemberExpression()))
    return [useAt(path, '*')];
  const use = useAt(parent, keyOf(parent.node.property, parent.node.computed) ?? '*');
  if (use.name !== 'then') return [use];
  const callback = use.call?.get('arguments')[0];
  const parameter = callback?.isFunction() ? callback.get('params')[0] : undefined;
  return parameter ? usesOfBound(parameter) : [useAt(path, '*')];
}

/** Babel's scopes leave out the names in some annotations. */
function namesInTypes(program: NodePath): Set<string> {
  const names = new Set<string>();
  program.traverse({
    Identifier(path) {
      if (/^(typeName|exprName|left|expression)$/.test(`${path.key}`) && isType(path))
        names.add(path.node.name);
    },
  });
  return names;
}

function importOf(path: NodePath<ImportDeclaration>): Import {
  const inTypes = namesInTypes(path.parentPath);
  const specifiers = path.node.specifiers.map((node) => {
    const references = referencesTo(path, node.local.name);
    const values = references.filter((reference) => !isType(reference));
    const name = node.type === 'ImportSpecifier' ? (keyOf(node.imported, false) as string) : undefined;
    const uses = values.flatMap((reference) => (name ? useAt(reference, name) : usesOfModule(reference)));
    // A reference that seems shadowed may be kept by a compiler that does not see that.
    const isUsedAsType =
      inTypes.has(node.local.name) ||
      values.length < (path.scope.getBinding(node.local.name)?.references ?? 0);
    return { node, uses, isUsedAsType };
  });
  return { declaration: path.node, specifiers };
}

const isOfTypes = (node: Node) => Object(node).importKind === 'type' || Object(node).exportKind === 'type';

export function usesIn(program: NodePath<Program>): Uses {
  const found: Pick<Uses, 'imports' | 'loads' | 'indirect'> = { imports: [], loads: [], indirect: [] };
  program.traverse({
    StringLiteral({ node: { value }, parentPath: parent, key }) {
      if (value === 'eztime/extend' && key === 'source') found.indirect.push(useAt(parent, 'strftime'));
      if (value === 'eztime/runtime' && parent.isImportDeclaration() && !isOfTypes(parent.node))
        found.imports.push(importOf(parent));
      if (value !== 'eztime' || isOfTypes(parent.node)) return;
      if (parent.isImportDeclaration()) found.imports.push(importOf(parent));
      else if (parent.isExportAllDeclaration()) found.indirect.push(useAt(parent, '*'));
      else if (parent.isExportNamedDeclaration()) {
        const values = parent.get('specifiers').filter(({ node }) => !isOfTypes(node));
        found.indirect.push(...values.map((path) => useAt(path, Object(path.node).local?.name ?? '*')));
      } else if (
        parent.isCallExpression() &&
        (parent.node.callee.type === 'Import' || Object(parent.node.callee).name === 'require')
      ) {
        found.loads.push(parent);
        found.indirect.push(...usesOfModule(parent));
      }
    },
  });
  const direct = found.imports.flatMap(({ specifiers, declaration }) =>
    // The runtime has nothing but its classes to replace, and no compiler to keep.
    specifiers
      .flatMap(({ uses }) => uses)
      .filter(({ name }) => declaration.source.value === 'eztime' || name !== '*'),
  );
  const instances = direct.flatMap((creation) =>
    creation.name === 'createEZTime' && creation.call ? { creation, uses: usesOfModule(creation.call) } : [],
  );
  const isModule = program
    .get('body')
    .some((each) => each.isImportDeclaration() || each.isExportDeclaration());
  return { ...found, direct, instances, isModule };
}

/** The specifier of the module whose default export an expression is, if it is one. */
export function defaultImportOf(wrapped: NodePath | undefined): string | undefined {
  const path = wrapped && inside(wrapped);
  const isMember = path?.isMemberExpression() && keyOf(path.node.property, path.node.computed) === 'default';
  const name = isMember ? Object(path?.node).object.name : Object(path?.node).name;
  const binding = name ? path?.scope.getBinding(name)?.path : undefined;
  const isDefault = isMember
    ? binding?.isImportNamespaceSpecifier()
    : binding?.isImportDefaultSpecifier() ||
      (binding?.isImportSpecifier() && keyOf(binding.node.imported, false) === 'default');
  return isDefault ? (binding?.parent as ImportDeclaration | undefined)?.source.value : undefined;
}
