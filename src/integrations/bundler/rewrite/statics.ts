// Replaces plain uses of `Time` and `CivilDate`. Naming a class brings all its static methods, and so every reader.
import type { NodePath } from '@babel/traverse';
import * as internal from '../../../internal.js';
import { keyOf, outside } from '../source/constants.js';
import type { Use } from '../source/uses.js';
import type { Edits } from './edits.js';

const CLASSES = new Map<string, object>([
  ['Time', internal.Time],
  ['CivilDate', internal.CivilDate],
]);

const methodOf = (name: string, key: string | undefined) =>
  Object.hasOwn(internal, `${name}$${key}`) ? `${name}$${key}` : undefined;

/** A constant, which the class has without its methods. */
const isConstant = (name: string, key: string | undefined) =>
  !!key && /^[A-Z_]+$/.test(key) && key in (CLASSES.get(name) as object);

function isAssigned(member: NodePath): boolean {
  const { key, parent, parentPath } = outside(member);
  if (key === 'left') return !parentPath?.isBinary();
  return (
    Object(parent).operator === 'delete' ||
    /^(ArrayPattern|RestElement)$/.test(parent.type) ||
    (key === 'value' && !!parentPath?.parentPath?.isObjectPattern())
  );
}

/** Whether the use could be replaced. */
export function replaceStatic({ name, path }: Use, edits: Edits): boolean {
  const parent = path.parentPath as NodePath;
  if (!CLASSES.has(name)) return false;
  const replace = (target: NodePath, expression: string) => {
    edits.replace(target, expression);
    return true;
  };
  if (path.key === 'right' && parent.isBinaryExpression({ operator: 'instanceof' }))
    return replace(path, edits.imported(name));
  if (path.key === 'object' && (parent.isMemberExpression() || parent.isOptionalMemberExpression())) {
    const key = keyOf(parent.node.property, parent.node.computed);
    const method = methodOf(name, key);
    if (isAssigned(parent)) return false;
    return method
      ? replace(parent, edits.imported(method))
      : isConstant(name, key) && replace(path, edits.imported(name));
  }
  const pattern = parent.isVariableDeclarator() ? parent.node.id : undefined;
  if (pattern?.type !== 'ObjectPattern') return false;
  const keys = pattern.properties.map((each) =>
    each.type === 'ObjectProperty' ? keyOf(each.key, each.computed) : undefined,
  );
  if (!keys.every((key) => methodOf(name, key) || isConstant(name, key))) return false;
  const members = [...new Set(keys)].map((key) => {
    const method = methodOf(name, key);
    return `${key}: ${method ? edits.imported(method) : `${edits.imported(name)}.${key}`}`;
  });
  return replace(path, `{ ${members} }`);
}
