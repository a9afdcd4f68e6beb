import { catalogue, type TokenInfo } from './compiler/catalogue.js';
import type { CheckedTemplate, TokenName } from './compiler/checked-template.js';
import { convertTemplate, type SingleSyntax } from './compiler/convert.js';
import {
  createParser,
  fieldsOfText,
  type ParseOptions,
  type Parser,
  parseFunction,
} from './compiler/parsing/parser.js';
import { withPlugins } from './compiler/plugins.js';
import { BUILTINS } from './compiler/registry.js';
import { Scope } from './compiler/scope.js';
import type { Syntax, Template } from './grammar/ast.js';
import { checkSyntax } from './grammar/scan.js';
import type { Formatter } from './runtime/formatter.js';
import { type FormatOptions, settle } from './runtime/options.js';
import type { Plugin, TokenDefinition } from './runtime/plugin.js';
import type { DateFields } from './runtime/reading/date-fields.js';
import type { Time } from './runtime/time.js';
import type { DateValue } from './runtime/value.js';

export interface InstanceOptions<
  Plugins extends readonly Plugin[] = readonly Plugin[],
  Name extends string = string,
> extends FormatOptions {
  plugins?: Plugins;
  /** These win over the plugins' tokens. */
  tokens?: Record<Name, TokenDefinition>;
}

/** The top-level functions, with tokens of their own. A misspelt token in a literal is a type error. */
export interface EZTime<Own extends string = string> {
  /** The default zone, if one was given. */
  readonly timeZone: string | undefined;
  format<T extends string>(
    template: CheckedTemplate<T, Own>,
    value: DateValue,
    options?: FormatOptions,
  ): string;
  strftime(template: string, value: DateValue, options?: FormatOptions): string;
  eztime<T extends string>(
    template: CheckedTemplate<T, Own, 'eztime'>,
    value: DateValue,
    options?: FormatOptions,
  ): string;
  compile<T extends string, S extends Syntax = 'mixed'>(
    template: CheckedTemplate<T, Own, S>,
    options?: FormatOptions & { syntax?: S | undefined },
  ): Formatter;
  token<T extends string>(
    name: string extends T ? T : T extends TokenName<Own> ? T : `Unknown token :${T}`,
    value: DateValue,
    options?: FormatOptions,
  ): string | number;
  parse<T extends string>(text: string, template: CheckedTemplate<T, Own>, options?: ParseOptions): Time;
  strptime(text: string, template: string, options?: ParseOptions): Time;
  compileParser<T extends string, S extends Syntax = 'mixed'>(
    template: CheckedTemplate<T, Own, S>,
    options?: ParseOptions & { syntax?: S | undefined },
  ): Parser;
  parseFields<T extends string, S extends Syntax = 'mixed'>(
    text: string,
    template?: CheckedTemplate<T, Own, S>,
    options?: ParseOptions & { syntax?: S | undefined },
  ): DateFields;
  parseTemplate(template: string, options?: { syntax?: Syntax | undefined }): Template;
  convert(template: string, to: SingleSyntax, options?: { syntax?: Syntax | undefined }): string;
  listTokens(): TokenInfo[];
}

type NamesIn<P> = P extends { tokens?: infer Tokens } ? keyof NonNullable<Tokens> & string : never;

/** An instance that nothing can change, and that changes no other. */
export function createEZTime<const Plugins extends readonly Plugin[] = [], Name extends string = never>(
  options?: InstanceOptions<Plugins, Name>,
): EZTime<Name | NamesIn<Plugins[number]>> {
  const settings = settle(options);
  const { plugins = [], tokens = {} } = options ?? {};
  const registry = withPlugins(
    BUILTINS,
    Array.isArray(plugins) ? [...plugins, { name: 'tokens', tokens }] : plugins,
  );
  const scope = new Scope(registry, settings);
  return Object.freeze<EZTime<Name | NamesIn<Plugins[number]>>>({
    timeZone: options?.timeZone,
    format: (template, value, options) => scope.format(template, value, options),
    strftime: (template, value, options) => scope.strftime(template, value, options),
    eztime: (template, value, options) => scope.eztime(template, value, options),
    compile: (template, options) => scope.compile(template, options),
    token: (name, value, options) => scope.token(name, value, options),
    parse: (text, template, options) => parseFunction(scope, 'mixed', template, options)(text),
    strptime: (text, template, options) => parseFunction(scope, 'strftime', template, options)(text),
    compileParser: (template, options) => createParser(scope, template, options),
    parseFields: (text, template, options) => fieldsOfText(scope, text, template, options),
    parseTemplate: (template, options) => scope.parseTemplate(template, options),
    convert: (template, to, options) => convertTemplate(template, checkSyntax(options?.syntax), to, registry),
    listTokens: () => catalogue(registry),
  });
}
