// Follows an expression to where its value is written, through the app's other files too.
import { readFile } from 'node:fs/promises';
import type { Binding, NodePath } from '@babel/traverse';
import type { ImportDeclaration } from '@babel/types';
import { Cache } from '../../../cache.js';
import type { Plugin } from '../../../index.js';
import type { PluginFile } from '../../plugin-files.js';
import { paths } from '../paths.js';
import { keyOf, memberOf } from './constants.js';
import { isDependency, readModule, SCRIPTS, type SourceModule } from './module.js';
import { isUnref } from './uses.js';

export interface Written {
  kind: 'written';
  module: SourceModule;
  path: NodePath;
}

export type Value =
  | Written
  /** Of something that is not written out, such as an instance. */
  | { kind: 'member'; object: Value; name: string }
  | { kind: 'namespace'; importer: SourceModule; specifier: string }
  /** One of those that the option `plugins` names. */
  | { kind: 'plugin'; plugin: Plugin }
  /** An export of a package. */
  | { kind: 'dependency'; specifier: string; name: string }
  | { kind: 'unknown' };

export interface Resolver {
  /** The file that an import means, as the bundler finds it. */
  resolve(specifier: string, importer: string): Promise<string | undefined>;
  /** The result depends on this file too. */
  watch(file: string): void;
}

export const written = (module: SourceModule, path: NodePath): Written => ({ kind: 'written', module, path });

/** The key that a name is taken from an object by, as in `{ key: name }`. */
export function patternKeyOf({ path, identifier }: Binding): string | undefined {
  const pattern = path.isVariableDeclarator() ? path.node.id : path.node;
  const properties = pattern.type === 'ObjectPattern' ? pattern.properties : [];
  const property = properties.find((each) => each.type === 'ObjectProperty' && each.value === identifier);
  return property?.type === 'ObjectProperty' ? keyOf(property.key, property.computed) : undefined;
}

/** Where a Vue component's script declares a name: among its imports, or in its `setup`. */
function setupNameIn({ program }: SourceModule, name: string): NodePath | undefined {
  let binding = program.scope.getBinding(name);
  program.traverse({
    ObjectMethod({ node, scope }) {
      if (keyOf(node.key, node.computed) === 'setup') binding = scope.getBinding(name);
    },
  });
  return binding?.path.getBindingIdentifierPaths()[name] as NodePath | undefined;
}

const UNKNOWN: Value = { kind: 'unknown' };
const MAX_DEPTH = 32;

/** Many files import the same few. They are kept by their text, and weighed by its length. */
const parsed = new Cache<string, SourceModule>(1_000_000);

async function moduleIn(file: string): Promise<SourceModule | undefined> {
  try {
    const code = await readFile(file, 'utf8');
    const key = `${file}\n${code}`;
    return parsed.get(key) ?? parsed.add(key, readModule(code, file), key.length);
  } catch {
    // The bundler says what is wrong with it.
    return undefined;
  }
}

export class Links {
  constructor(
    private readonly resolver: Resolver,
    private readonly plugins: readonly PluginFile[],
  ) {}

  async follow({ module, path: given }: Written, depth = 0): Promise<Value> {
    if (depth > MAX_DEPTH) return UNKNOWN;
    const path = module.sharedConstants.resolve(given);
    const next = (inner: NodePath) => this.follow(written(module, inner), depth + 1);
    if (path.isCallExpression()) {
      const [first] = path.get('arguments');
      const isDefining = module.direct.some(
        ({ name, call }) => name === 'definePlugin' && call?.node === path.node,
      );
      if (first && (isDefining || isUnref(path.node))) return next(first);
    }
    if (path.isMemberExpression() || path.isOptionalMemberExpression()) {
      const name = keyOf(path.node.property, path.node.computed);
      if (name === undefined) return UNKNOWN;
      const object = (path as NodePath).get('object') as NodePath;
      // While developing, Vue's markup reaches the script's names through this.
      const outer = object.isIdentifier({ name: '$setup' }) && setupNameIn(module, name);
      return outer ? next(outer) : this.#member(await next(object), name, depth);
    }
    const binding = path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined;
    if (binding?.kind === 'module') return this.#imported(module, binding, depth);
    if (!binding?.constant) return written(module, path);
    if (binding.path.isFunctionDeclaration() || binding.path.isClassDeclaration())
      return written(module, binding.path);
    const key = patternKeyOf(binding);
    if (key === undefined) return written(module, path);
    const source = binding.path.isVariableDeclarator() ? binding.path.get('init') : undefined;
    return this.#member(source?.node ? await next(source as NodePath) : UNKNOWN, key, depth);
  }

  async #member(object: Value, name: string, depth: number): Promise<Value> {
    if (object.kind === 'namespace')
      return this.#exported(object.importer, object.specifier, name, depth + 1);
    const member = object.kind === 'written' && memberOf(object.path, name);
    return member ? this.follow(written(object.module, member), depth + 1) : { kind: 'member', object, name };
  }

  async #imported(importer: SourceModule, { path }: Binding, depth: number): Promise<Value> {
    const specifier = (path.parent as ImportDeclaration).source?.value;
    if (!specifier) return UNKNOWN;
    if (path.isImportNamespaceSpecifier()) return { kind: 'namespace', importer, specifier };
    const name = path.isImportSpecifier() ? (keyOf(path.node.imported, false) as string) : 'default';
    return this.#exported(importer, specifier, name, depth + 1);
  }

  async #exported(importer: SourceModule, specifier: string, name: string, depth: number): Promise<Value> {
    const isEZTime = /^eztime(\/|$)/.test(specifier);
    const file = isEZTime
      ? undefined
      : await this.resolver.resolve(specifier, importer.file).catch(() => undefined);
    const known = this.plugins.find((each) =>
      each.isPackage ? each.specifier === specifier : file && paths.includes([each.file], file),
    );
    if (known && name === 'default') return { kind: 'plugin', plugin: known.plugin };
    if (file ? isDependency(file) : /^[@\w]/.test(specifier)) return { kind: 'dependency', specifier, name };
    const module = file && SCRIPTS.test(file) && depth <= MAX_DEPTH ? await moduleIn(file) : undefined;
    if (!module) return UNKNOWN;
    this.resolver.watch(module.file);
    return this.#exportOf(module, name, depth + 1);
  }

  async #exportOf(module: SourceModule, name: string, depth: number): Promise<Value> {
    const follow = (path: NodePath) => this.follow(written(module, path), depth);
    const wholes: string[] = [];
    for (const statement of module.program.get('body')) {
      if (statement.isExportDefaultDeclaration() && name === 'default')
        return follow(statement.get('declaration'));
      if (statement.isExportAllDeclaration()) wholes.push(statement.node.source.value);
      if (!statement.isExportNamedDeclaration()) continue;
      const declaration = statement.get('declaration');
      const declared = declaration.node && declaration.getOuterBindingIdentifierPaths()[name];
      if (declared) return follow(declared);
      const specifier = statement.node.source?.value;
      const found = statement.get('specifiers').find(({ node }) => keyOf(node.exported, false) === name);
      if (!found) continue;
      if (!specifier) return follow(found.get('local') as NodePath);
      return found.isExportSpecifier()
        ? this.#exported(module, specifier, found.node.local.name, depth)
        : { kind: 'namespace', importer: module, specifier };
    }
    for (const specifier of wholes) {
      // A package that is passed on whole may not have it. One that does is out of our reach anyway.
      const value = await this.#exported(module, specifier, name, depth);
      if (value.kind !== 'unknown' && value.kind !== 'dependency') return value;
    }
    return UNKNOWN;
  }
}
