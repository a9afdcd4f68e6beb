// What an expression is known to be at build time.
import type { Binding, NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';

const isWrapper = ({ type }: Node) => /^TS(As|Satisfies|NonNull)Expression$|^TSTypeAssertion$/.test(type);

/** Without what only TypeScript reads. */
export const inside = (path: NodePath): NodePath =>
  isWrapper(path.node) ? inside(path.get('expression') as NodePath) : path;

/** With it. */
export const outside = (path: NodePath): NodePath =>
  path.parentPath && isWrapper(path.parent) ? outside(path.parentPath) : path;

export const keyOf = (key: Node, isComputed: boolean): string | undefined =>
  key.type === 'Identifier' && !isComputed ? key.name : key.type === 'StringLiteral' ? key.value : undefined;

/** Babel's scopes leave out the values that only TypeScript can declare. */
export function isShadowedInTypeScript(reference: NodePath, name: string): boolean {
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

/** An object's member: undefined if it has none, and null if that cannot be known. */
export function memberOf(object: NodePath, name: string): NodePath | undefined | null {
  if (!object.isObjectExpression()) return null;
  // The last to set it wins, and a spread or a computed key might.
  for (const property of object.get('properties').toReversed()) {
    const key = property.isSpreadElement()
      ? undefined
      : keyOf(Object(property.node).key, Object(property.node).computed);
    if (key === undefined || key === '__proto__') return null;
    if (key === name) return property.isObjectProperty() ? property.get('value') : null;
  }
  return undefined;
}

const isFreezing = (path: NodePath) =>
  path.isCallExpression() && path.get('callee').matchesPattern('Object.freeze');
const isData = (path: NodePath) => path.isObjectExpression() || path.isArrayExpression();
const isReadOnly = (path: NodePath) =>
  !!path.find(
    ({ node }) => node.type === 'TSAsExpression' && Object(node.typeAnnotation).typeName?.name === 'const',
  );

const isSharing = (path: NodePath) =>
  path.isExportDeclaration() ||
  /^(Export\w+|ArrayExpression|ObjectProperty|SpreadElement)$/.test(path.parent.type) ||
  (path.key === 'init' && Object(path.parent).id.type === 'ObjectPattern');

/** A component may reach us with each `const` turned into a `var`, which is set once and on no condition. */
function isConstant({ kind, constant, path, scope }: Binding): boolean {
  const body = scope.path.isProgram() ? scope.block : Object(scope.block).body;
  return kind === 'const' || (kind === 'var' && constant && path.parentPath?.parent === body);
}

const MAX_STEPS = 32;
const MAX_CHOICES = 16;

export class Constants {
  #steps = 0;

  /** `calls` are eztime's own, which change no argument. With `mayShare`, exporting or holding an object changes nothing. */
  constructor(
    private readonly calls: ReadonlySet<Node>,
    private readonly mayShare = false,
  ) {}

  /** Whether a reference to an object or a list can leave it, or anything in it, changed. */
  #mayChange(reference: NodePath, data: NodePath): boolean {
    const path = outside(reference);
    const parent = path.parentPath as NodePath;
    if (parent.isTSTypeQuery() || (path.listKey === 'arguments' && this.calls.has(parent.node))) return false;
    if (this.mayShare && isSharing(path)) return false;
    if (!parent.isMemberExpression() || path.key !== 'object') return true;
    const member = outside(parent);
    const isWritten = ['left', 'callee'].includes(`${member.key}`) && !member.parentPath?.isBinary();
    if (
      isWritten ||
      /^(Update|Unary)Expression$|Pattern$|^RestElement$/.test(member.parent.type) ||
      member.parentPath?.parentPath?.isObjectPattern()
    )
      return true;
    const key = keyOf(parent.node.property, parent.node.computed);
    const inner = key === undefined ? null : memberOf(data, key);
    const members = inner
      ? [inner]
      : data.isObjectExpression()
        ? data.get('properties').map((each) => each.get('value') as NodePath)
        : [];
    return members.some((each) => each.node && isData(inside(each)) && this.#mayChange(member, inside(each)));
  }

  /** Follows names and members to the expression that they stand for. With `isTrusting`, also where it may have changed. */
  resolve(wrapped: NodePath, isTrusting = false): NodePath {
    const path = inside(wrapped);
    if (this.#steps >= MAX_STEPS) return path;
    this.#steps++;
    const next = this.#follow(path, isTrusting);
    const found = next ? this.resolve(next, isTrusting) : path;
    this.#steps--;
    return found;
  }

  #follow(path: NodePath, isTrusting: boolean): NodePath | undefined | null {
    if (isFreezing(path)) return (path.get('arguments') as NodePath[])[0];
    if (path.isMemberExpression()) {
      const key = keyOf(path.node.property, path.node.computed);
      return key === undefined ? undefined : memberOf(this.resolve(path.get('object'), isTrusting), key);
    }
    if (!path.isIdentifier() || isShadowedInTypeScript(path, path.node.name)) return undefined;
    const binding = path.scope.getBinding(path.node.name);
    if (
      !binding ||
      !isConstant(binding) ||
      !binding.path.isVariableDeclarator() ||
      binding.path.node.id.type !== 'Identifier' ||
      !binding.path.node.init
    )
      return undefined;
    const value = binding.path.get('init') as NodePath;
    const data = this.resolve(value, isTrusting);
    const isFlat = () =>
      !(
        data.isObjectExpression() &&
        data.node.properties.some((each) => /^(Object|Array)Expression$/.test(Object(each).value?.type))
      );
    const isFixed = isReadOnly(data) || (isFreezing(outside(data).parentPath as NodePath) && isFlat());
    return isTrusting ||
      !isData(data) ||
      isFixed ||
      !binding.referencePaths.some((each) => this.#mayChange(each, data))
      ? data
      : undefined;
  }

  /** Every text that an expression can be, or undefined if that is not known. */
  texts(wrapped: NodePath, depth = 0): string[] | undefined {
    const path = this.resolve(wrapped);
    if (path.isStringLiteral()) return [path.node.value];
    const all = (paths: NodePath[]) => {
      const choices = depth < 8 ? paths.map((each) => this.texts(each, depth + 1)) : [undefined];
      return choices.every((each) => each !== undefined) ? choices : undefined;
    };
    let found: string[] | undefined;
    if (path.isConditionalExpression()) found = all([path.get('consequent'), path.get('alternate')])?.flat();
    else if (path.isBinaryExpression({ operator: '+' }))
      found = all([path.get('left'), path.get('right')])?.reduce(product);
    else if (path.isTemplateLiteral()) {
      const [first, ...rest] = path.node.quasis.map(({ value }) => value.cooked ?? '');
      found = all(path.get('expressions'))?.reduce(
        (heads, tails, index) => product(product(heads, tails), [rest[index] ?? '']),
        [first ?? ''],
      );
    }
    return found && found.length <= MAX_CHOICES ? [...new Set(found)] : undefined;
  }

  /** Texts that an expression, or a list's members, are seen to be at times: a default, one arm, an object's members. */
  possibleTexts(wrapped: NodePath, depth = 0): string[] {
    const known = this.texts(wrapped);
    if (known || depth > 8) return known ?? [];
    const path = this.resolve(wrapped, true);
    const textsIn = (paths: NodePath[]) =>
      paths.flatMap((each) => (each.node ? this.possibleTexts(each, depth + 1) : []));
    const within = (...keys: string[]) =>
      textsIn(keys.flatMap((key) => path.get(key) as NodePath | NodePath[]));
    if (path.isStringLiteral()) return [path.node.value];
    if (path.isConditionalExpression()) return within('consequent', 'alternate');
    if (path.isLogicalExpression())
      return path.node.operator === '&&' ? within('right') : within('left', 'right');
    if (path.isArrayExpression()) return within('elements');
    if (path.isObjectExpression()) return within('properties');
    if (path.isObjectProperty()) return within('value');
    if (path.isMemberExpression({ computed: true })) return within('object');
    const binding = path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined;
    if (!binding) return [];
    const name = binding.path.getBindingIdentifierPaths()[binding.identifier.name] as NodePath | undefined;
    const setters = [name?.parentPath, ...binding.constantViolations];
    const values = setters.flatMap((each) =>
      each?.isVariableDeclarator() ? each.get('init') : (each?.get('right') ?? []),
    );
    return textsIn(values as NodePath[]);
  }

  /** A list whose every text is known. */
  list(wrapped: NodePath): string[] | undefined {
    const path = this.resolve(wrapped);
    const texts = path.isArrayExpression()
      ? path.get('elements').map((each) => (each.node ? this.texts(each as NodePath) : undefined))
      : undefined;
    return texts?.every((each) => each?.length === 1) ? (texts.flat() as string[]) : undefined;
  }
}

/** Cut just past the most that is taken. */
const product = (heads: string[], tails: string[]) =>
  heads.flatMap((head) => tails.map((tail) => head + tail)).slice(0, MAX_CHOICES + 1);
