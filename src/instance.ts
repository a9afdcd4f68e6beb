import { Compiler } from './compiler/compiler.js';
import {
  durationParsers,
  durations,
  formats,
  parsers,
  programsFrom,
  ranges,
  tokenValues,
} from './compiler/programs.js';
import { withPlugins } from './compiler/resolve/plugins.js';
import { BUILTINS } from './compiler/tokens/registry.js';
import * as functions from './functions.js';
import type { Syntax } from './grammar/ast.js';
import { checkSyntax } from './grammar/scan.js';
import type { EZTime } from './instance-type.js';
import { convert, inferTemplate, listTokens, parseTemplate } from './live.js';
import type { Fallback, FormatOptions } from './runtime/caller-types.js';
import type { Plugin, TokenDefinition } from './runtime/print/plugin.js';
import { settle, zoneNameIn } from './runtime/values/options.js';
import { boundTo, Scope } from './scope/scope.js';

export type { EZTime };

export interface InstanceOptions<
  Plugins extends readonly Plugin[] = readonly Plugin[],
  Name extends string = string,
  Usual extends Syntax = Syntax,
> extends FormatOptions {
  /** That of every template for which a call gives none. */
  syntax?: Usual | undefined;
  plugins?: Plugins;
  /** These win over the plugins' tokens. */
  tokens?: Record<Name, TokenDefinition>;
}

/** These are about templates themselves, and are bound to the compiler. */
const OF_COMPILER = { convert, inferTemplate, listTokens, parseTemplate };

type NamesIn<P> = P extends { tokens?: infer Tokens } ? keyof NonNullable<Tokens> & string : never;

const scopes = /* @__PURE__ */ new WeakMap<object, Scope>();

export const scopeOfInstance = (instance: EZTime): Scope => scopes.get(instance) as Scope;

/** An instance that nothing can change, and that changes no other. */
export function createEZTime<
  Else,
  const Plugins extends readonly Plugin[] = [],
  Name extends string = never,
  Usual extends Syntax = 'mixed',
>(
  options: InstanceOptions<Plugins, Name, Usual> & Fallback<Else>,
): EZTime<Name | NamesIn<Plugins[number]>, Usual, Else>;
export function createEZTime<
  const Plugins extends readonly Plugin[] = [],
  Name extends string = never,
  Usual extends Syntax = 'mixed',
>(options?: InstanceOptions<Plugins, Name, Usual>): EZTime<Name | NamesIn<Plugins[number]>, Usual>;
export function createEZTime(options?: InstanceOptions): EZTime {
  const settings = settle(options);
  const { plugins = [], tokens = {}, syntax = 'mixed' } = options ?? {};
  const registry = withPlugins(
    BUILTINS,
    Array.isArray(plugins) ? [...plugins, { name: 'tokens', tokens }] : plugins,
  );
  const compiler = new Compiler(registry, settings, checkSyntax(syntax));
  const scope = new Scope(
    programsFrom(() => compiler, [formats, tokenValues, durations, durationParsers, ranges, parsers]),
    settings,
  );
  const instance = Object.freeze({
    timeZone: zoneNameIn(options),
    ...boundTo(scope, functions),
    ...boundTo(compiler, OF_COMPILER),
  }) as EZTime;
  scopes.set(instance, scope);
  return instance;
}
