import { Compiler } from './compiler/compiler.js';
import { durations, formats, parsers, programsFrom, ranges, tokenValues } from './compiler/programs.js';
import { withPlugins } from './compiler/resolve/plugins.js';
import type { CheckedTemplate, TokenName } from './compiler/tokens/checked-template.js';
import { BUILTINS } from './compiler/tokens/registry.js';
import * as functions from './functions.js';
import type { Syntax } from './grammar/ast.js';
import { checkSyntax } from './grammar/scan.js';
import { convert, inferTemplate, listTokens, parseTemplate } from './live.js';
import type {
  DateValue,
  DurationFormatter,
  DurationValue,
  FormatOptions,
  Formatter,
} from './runtime/caller-types.js';
import type { Parser } from './runtime/parser.js';
import type { Plugin, TokenDefinition } from './runtime/print/plugin.js';
import type { ParseOptions } from './runtime/read/options.js';
import type { Time } from './runtime/time.js';
import { settle, zoneNameIn } from './runtime/values/options.js';
import type { DateFields } from './runtime/values/stated-fields.js';
import type { ParserOptions } from './scope/readings.js';
import { boundTo, Scope } from './scope/scope.js';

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

type Functions = typeof functions & typeof OF_COMPILER;

/**
 * The top-level functions, with tokens of their own. Those that take such tokens are narrowed here, so that a
 * misspelt one in a literal is a type error.
 */
export interface EZTime<Own extends string = string, Usual extends Syntax = 'mixed'>
  extends Omit<Functions, 'compileParser'> {
  /** The default zone, if one was given. */
  readonly timeZone: string | undefined;
  format<T extends string, S extends Syntax = Usual>(
    template: CheckedTemplate<T, Own, S>,
    value: DateValue,
    options?: FormatOptions & { syntax?: S | undefined },
  ): string;
  eztime<T extends string>(
    template: CheckedTemplate<T, Own, 'eztime'>,
    value: DateValue,
    options?: FormatOptions,
  ): string;
  compile<T extends string, S extends Syntax = Usual>(
    template: CheckedTemplate<T, Own, S>,
    options?: FormatOptions & { syntax?: S | undefined },
  ): Formatter;
  formatDuration<T extends string, S extends Syntax = Usual>(
    template: CheckedTemplate<T, Own, S>,
    duration: DurationValue,
    options?: FormatOptions & { syntax?: S | undefined },
  ): string;
  compileDuration<T extends string, S extends Syntax = Usual>(
    template: CheckedTemplate<T, Own, S>,
    options?: FormatOptions & { syntax?: S | undefined },
  ): DurationFormatter;
  formatRange<T extends string, S extends Syntax = Usual>(
    template: CheckedTemplate<T, Own, S>,
    start: DateValue,
    end: DateValue,
    options?: FormatOptions & { syntax?: S | undefined },
  ): string;
  token<T extends string>(
    name: string extends T ? T : T extends TokenName<Own> ? T : `Unknown token :${T}`,
    value: DateValue,
    options?: FormatOptions,
  ): string | number;
  parse<T extends string, S extends Syntax = Usual>(
    text: string,
    template: CheckedTemplate<T, Own, S> | readonly string[],
    options?: ParseOptions & { syntax?: S | undefined },
  ): Time;
  compileParser(template: readonly string[], options?: ParserOptions): Parser<readonly string[]>;
  compileParser<T extends string, S extends Syntax = Usual>(
    template: CheckedTemplate<T, Own, S>,
    options?: ParseOptions & { syntax?: S | undefined },
  ): Parser;
  parseFields<T extends string, S extends Syntax = Usual>(
    text: string,
    template?: CheckedTemplate<T, Own, S> | readonly string[],
    options?: ParseOptions & { syntax?: S | undefined },
  ): DateFields;
}

type NamesIn<P> = P extends { tokens?: infer Tokens } ? keyof NonNullable<Tokens> & string : never;

const scopes = /* @__PURE__ */ new WeakMap<object, Scope>();

export const scopeOfInstance = (instance: EZTime): Scope => scopes.get(instance) as Scope;

/** An instance that nothing can change, and that changes no other. */
export function createEZTime<
  const Plugins extends readonly Plugin[] = [],
  Name extends string = never,
  Usual extends Syntax = 'mixed',
>(options?: InstanceOptions<Plugins, Name, Usual>): EZTime<Name | NamesIn<Plugins[number]>, Usual> {
  const settings = settle(options);
  const { plugins = [], tokens = {}, syntax = 'mixed' } = options ?? {};
  const registry = withPlugins(
    BUILTINS,
    Array.isArray(plugins) ? [...plugins, { name: 'tokens', tokens }] : plugins,
  );
  const compiler = new Compiler(registry, settings, checkSyntax(syntax));
  const scope = new Scope(
    programsFrom(() => compiler, [formats, tokenValues, durations, ranges, parsers]),
    settings,
  );
  const instance = Object.freeze({
    timeZone: zoneNameIn(options),
    ...boundTo(scope, functions),
    ...boundTo(compiler, OF_COMPILER),
  }) as EZTime<never, never>;
  scopes.set(instance, scope);
  return instance;
}
