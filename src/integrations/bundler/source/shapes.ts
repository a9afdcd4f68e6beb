// What the options of `createEZTime` say of syntax and tokens. Precompiling never calls a token, so its shape is enough.
import type { NodePath } from '@babel/traverse';
import type { Plugin, Syntax } from '../../../index.js';
import { keyOf } from './constants.js';
import { type Links, type Value, type Written, written } from './links.js';

export interface Shape {
  /** Undefined where it is chosen at run time. */
  syntax: Syntax | undefined;
  plugins: Plugin[];
  /** False where some options are out of sight, and are taken to hold neither. */
  isSure: boolean;
  mayHaveLocale: boolean;
}

class OutOfSight extends Error {}

/** Enough for `plugins[0].tokens.name.parse.fields`, and for spreads on the way. */
const MAX_DEPTH = 16;

/** An object's members, and whether those are all. */
async function membersOf(
  links: Links,
  value: Value,
  depth: number,
): Promise<{ members: Map<string, Written>; isWhole: boolean }> {
  const members = new Map<string, Written>();
  if (value.kind !== 'written' || !value.path.isObjectExpression() || depth > MAX_DEPTH)
    return { members, isWhole: false };
  let isWhole = true;
  for (const property of value.path.get('properties')) {
    if (property.isSpreadElement()) {
      const spread = await membersOf(
        links,
        await links.follow(written(value.module, property.get('argument'))),
        depth + 1,
      );
      for (const [key, member] of spread.members) members.set(key, member);
      isWhole &&= spread.isWhole;
      continue;
    }
    const key = keyOf(Object(property.node).key, Object(property.node).computed);
    if (key === undefined || key === '__proto__') isWhole = false;
    else
      members.set(key, written(value.module, property.isObjectProperty() ? property.get('value') : property));
  }
  return { members, isWhole };
}

/** As plain data, with a stand-in for each function. */
async function outlineOf(links: Links, given: Written, depth = 0): Promise<unknown> {
  const value = await links.follow(given);
  if (value.kind === 'plugin') return value.plugin;
  if (value.kind !== 'written' || depth > MAX_DEPTH) throw new OutOfSight();
  const { module, path } = value;
  const inner = (member: NodePath) => outlineOf(links, written(module, member), depth + 1);
  if (path.isFunction() && Object(path.node).kind !== 'get') return () => '';
  if (path.isRegExpLiteral()) return new RegExp(path.node.pattern, path.node.flags);
  if (path.isNumericLiteral() || path.isBooleanLiteral()) return path.node.value;
  if (path.isIdentifier({ name: 'undefined' })) return undefined;
  if (path.isArrayExpression()) {
    const items = (path.get('elements') as NodePath[]).map(async (each) =>
      each.isSpreadElement() ? inner(each.get('argument')) : [await inner(each)],
    );
    return (await Promise.all(items)).flat();
  }
  const [text, other] = module.constants.texts(path) ?? [];
  if (text !== undefined && other === undefined) return text;
  const { members, isWhole } = await membersOf(links, value, depth);
  if (!isWhole) throw new OutOfSight();
  const entries = [...members].map(async ([key, member]) => [key, await outlineOf(links, member, depth + 1)]);
  return Object.fromEntries(await Promise.all(entries));
}

/** Undefined where the options are seen to have tokens, but those cannot be read. */
export async function shapeOf(links: Links, { module, path }: Written): Promise<Shape | undefined> {
  const [options] = path.get('arguments') as NodePath[];
  if (!options) return { syntax: 'mixed', plugins: [], isSure: true, mayHaveLocale: false };
  const { members, isWhole } = await membersOf(links, await links.follow(written(module, options)), 0);
  const read = async (key: string, usual: unknown) => {
    const member = members.get(key);
    try {
      return (member && (await outlineOf(links, member))) ?? usual;
    } catch (error) {
      if (error instanceof OutOfSight) return undefined;
      throw error;
    }
  };
  const [syntax, plugins, tokens] = [
    await read('syntax', 'mixed'),
    await read('plugins', []),
    await read('tokens', {}),
  ];
  if (!Array.isArray(plugins) || !tokens) return undefined;
  return {
    syntax: syntax as Syntax | undefined,
    plugins: [...plugins, { name: 'tokens', tokens }],
    isSure: isWhole,
    mayHaveLocale: members.has('locale'),
  };
}
