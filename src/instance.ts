import { Compiler } from './compiler/compiler.js';
import type { ParserOptions } from './compiler/read/parser.js';
import { withPlugins } from './compiler/resolve/plugins.js';
import type { CheckedTemplate, TokenName } from './compiler/tokens/checked-template.js';
import { BUILTINS } from './compiler/tokens/registry.js';
import {
  compile,
  compileDuration,
  compileParser,
  convert,
  eztime,
  findTimes,
  format,
  formatDuration,
  formatRange,
  inferTemplate,
  listTokens,
  parse,
  parseFields,
  parseTemplate,
  parseValue,
  strftime,
  strptime,
  token,
} from './functions.js';
import type { Syntax } from './grammar/ast.js';
import { checkSyntax } from './grammar/scan.js';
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

const FUNCTIONS = {
  findTimes,
  parseValue,
  compile,
  compileDuration,
  compileParser,
  convert,
  eztime,
  format,
  formatDuration,
  formatRange,
  inferTemplate,
  listTokens,
  parse,
  parseFields,
  parseTemplate,
  strftime,
  strptime,
  token,
};

type Functions = typeof FUNCTIONS;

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

const compilers = /* @__PURE__ */ new WeakMap<object, Compiler>();

export const compilerOfInstance = (instance: EZTime): Compiler => compilers.get(instance) as Compiler;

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
  const bound = Object.entries(FUNCTIONS).map(([name, call]) => [
    name,
    (call as () => unknown).bind(compiler),
  ]);
  const instance = Object.freeze({ timeZone: zoneNameIn(options), ...Object.fromEntries(bound) });
  compilers.set(instance, compiler);
  return instance;
}
