// With the option `templates`: calls on what may be an instance from elsewhere, such as an import or a parameter.
// That instance has only the listed templates, and the lighter methods, so each such call brings what more it needs.
import type { NodePath } from '@babel/traverse';
import type { CallExpression, Node } from '@babel/types';
import type { Syntax } from '../../../index.js';
import { lookalikeOf } from '../../lookalike.js';
import { inside, keyOf } from '../source/constants.js';
import { patternKeyOf, type Value, written } from '../source/links.js';
import { type Shape, shapeOf } from '../source/shapes.js';
import { isUnref, type Use } from '../source/uses.js';
import type { Context } from './context.js';
import { OF_COMPILER, type Request, requestOf, SIGNATURES } from './jobs.js';
import { Table } from './table.js';
import { mayBePattern } from './vetting.js';

const METHODS = [...SIGNATURES.keys(), ...OF_COMPILER];

/** A file without this has no such call. */
export const MAY_CALL_METHOD = new RegExp(`\\b(${METHODS.join('|')})\\b`);

/** Other objects have methods of these names, for which no app should get the compiler. */
const COMMON = ['convert'];

const isMember = (path: NodePath) => path.isMemberExpression() || path.isOptionalMemberExpression();

function methodNameOf(callee: NodePath): string | undefined {
  if (isMember(callee)) return keyOf(Object(callee.node).property, Object(callee.node).computed);
  if (callee.isCallExpression() && isUnref(callee.node))
    return methodNameOf(callee.get('arguments')[0] as NodePath);
  const binding = callee.isIdentifier() ? callee.scope.getBinding(callee.node.name) : undefined;
  if (binding?.path.isImportSpecifier()) return keyOf(binding.path.node.imported, false);
  return binding && (patternKeyOf(binding) ?? binding.identifier.name);
}

function candidatesIn({ module }: Context): Use[] {
  const known = [...module.direct, ...module.indirect, ...module.instances.flatMap(({ uses }) => uses)];
  const taken = new Set(known.map(({ path }) => inside(path).node));
  const found: Use[] = [];
  const add = (path: NodePath, call?: NodePath) => {
    const name = methodNameOf(path);
    if (name && METHODS.includes(name) && !taken.has(path.node))
      found.push({ name, path, call: call as NodePath<CallExpression> | undefined });
    taken.add(path.node);
  };
  const addCall = (call: NodePath) => add(inside(call.get('callee') as NodePath), call);
  // As in `texts.map(ez.parseValue)`.
  const addArgument = (path: NodePath) =>
    path.listKey === 'arguments' &&
    methodNameOf(path)?.startsWith('parse') &&
    !isUnref(path.parent) &&
    add(path);
  module.program.traverse({
    CallExpression: addCall,
    OptionalCallExpression: addCall,
    MemberExpression: (path) => void addArgument(path),
    Identifier: (path) => void addArgument(path),
  });
  return found;
}

/** Whether it is seen to be something other than an instance, or than one of its methods. */
function isForeign(value: Value): boolean {
  if (value.kind === 'member') return isForeign(value.object) && !isHolder(value.object);
  if (value.kind !== 'written') return value.kind !== 'unknown';
  const { path } = value;
  if (path.isIdentifier())
    return !path.scope.getBinding(path.node.name) && !/^(globalThis|window|self)$/.test(path.node.name);
  return (
    path.isFunction() ||
    path.isClass() ||
    path.isLiteral() ||
    path.isSuper() ||
    Object(path.node).callee?.object?.name === 'Intl'
  );
}

/** A class of the app's may keep an instance in a static member. */
const isHolder = (value: Value) => value.kind === 'written' && value.path.isClass();

/** The shape of the instance whose method it is; undefined if it is surely none, and null if that is not known. */
async function ownerOf({ path }: Use, context: Context, topLevel: Shape): Promise<Shape | undefined | null> {
  const value = await context.links.follow(written(context.module, path));
  if (value.kind === 'dependency' && value.specifier === 'eztime') return topLevel;
  const object = value.kind === 'member' && value.object.kind === 'written' ? value.object : undefined;
  if (object?.module.instances.some(({ creation }) => creation.call?.node === object.path.node))
    return shapeOf(context.links, object);
  return isForeign(value) ? undefined : null;
}

/** An instance that is passed on has the listed templates in its own syntax, for printing dates and as their entries say. */
const needsList = ({ kind, syntax }: Request, usual: Syntax | undefined) =>
  syntax !== usual || kind === 'duration' || kind === 'range' || kind === 'token';

/** Adds what the call needs, and says whether it needs anything. */
function provide(table: Table, use: Use, owner: Shape | null, context: Context): boolean {
  const { constants } = context.module;
  const usual = owner ? owner.syntax : 'mixed';
  const request = requestOf(use, constants, usual) as Request;
  const { template, parameters, isOptional, kind } = request;
  const texts = template ? (constants.list(template) ?? constants.texts(template)) : undefined;
  if (owner?.isSure && (texts || template === undefined)) return table.serve(request, false);
  const count = use.call?.node.arguments.length ?? Infinity;
  if (kind && !isOptional && count < parameters.length - 1) return false;
  // Text with no token, and like no pattern, is given to somebody else's method.
  const isTemplate = (text: string) => kind === 'token' || !mayBePattern(text) || !!lookalikeOf(text);
  if (texts && !texts.some(isTemplate)) return false;
  const hasLiterals = table.offerLiterals({
    ...request,
    isSyntaxSure: request.isSyntaxSure && !!owner?.isSure,
  });
  if (owner?.isSure && !hasLiterals) table.warnIfNoneSuits(request);
  const isListing = !texts && template !== undefined && needsList(request, usual);
  if (isListing) table.addListed(request, false);
  const isNeeded = hasLiterals || isListing || !kind || !!isOptional;
  if (isNeeded) table.addMethod(use.name);
  return isNeeded;
}

/** `sibling(ez, "format").format(…)`, or `sibling(format)(…)`. */
function route({ name, path }: Use, sibling: string, { edits }: Context): void {
  const object = isMember(path) ? (Object(path.node).object as Node) : undefined;
  // A chain such as `a?.b.format` must still stop at its `?.`.
  const isChained = object?.type.startsWith('Optional') && !Object(path.node).optional;
  if (!object) edits.wrap(path.node, `${sibling}()(`, ')');
  else edits.wrap(object, `${sibling}()((`, `), "${name}")`);
  if (object && isChained) {
    const between = edits.text.original.slice(object.end ?? 0, path.node.end ?? 0);
    const mark = (object.end ?? 0) + between.search(/[.[]/);
    edits.text.appendLeft(mark, Object(path.node).computed ? '?.' : '?');
  }
}

const SIBLING = '<Given>(given: Given, name?: string) => Given';

/** Functions have no bearing on what is compiled. */
const keyOfTokens = ({ plugins }: Shape) =>
  JSON.stringify(plugins, (_, value) => (typeof value === 'function' ? 'function' : value));

/** Gives the uses that keep the compiler. */
export async function serveStrangers(context: Context): Promise<Use[]> {
  const { edits } = context;
  const plugins = context.plugins.map(({ plugin }) => plugin);
  const topLevel: Shape = { syntax: 'mixed', plugins, isSure: true, mayHaveLocale: false };
  /** One for each set of tokens. */
  const tables = new Map<string, Table | undefined>();
  /** The name of what gives the siblings of each table that is needed, and of those with the compiler. */
  const names = new Map<Table | 'compiler', string>();
  const live: Use[] = [];
  const routeTo = (source: Table | 'compiler', use: Use) => {
    const name = names.get(source) ?? edits.newName();
    names.set(source, name);
    route(use, name, context);
  };

  for (const use of candidatesIn(context)) {
    const owner = await ownerOf(use, context, topLevel);
    if (owner === undefined) continue;
    if (OF_COMPILER.includes(use.name)) {
      if (owner === topLevel || (!owner && COMMON.includes(use.name))) continue;
      routeTo('compiler', use);
      live.push(use);
      continue;
    }
    const shape = owner ?? topLevel;
    const table = tables.get(keyOfTokens(shape)) ?? Table.of(context, shape.plugins);
    tables.set(keyOfTokens(shape), table);
    if (table && provide(table, use, owner, context)) routeTo(table, use);
  }

  const siblingsBy = (maker: string) => `${edits.imported('siblings')}(${maker})`;
  for (const [source, name] of names) {
    if (source === 'compiler')
      edits.inline(name, '', siblingsBy(edits.imported('createEZTime', 'eztime')), SIBLING);
    else source.define(name, SIBLING, siblingsBy);
  }
  return live;
}
