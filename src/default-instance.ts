// The top-level functions. Each stands alone, so that a bundler keeps only those that an app calls.
import { catalogue, type TokenInfo } from './compiler/catalogue.js';
import { convertTemplate, type SingleSyntax } from './compiler/convert.js';
import {
  createParser,
  fieldsOfText,
  type ParseOptions,
  type Parser,
  type ParserOptions,
  parseFunction,
} from './compiler/parsing/parser.js';
import { withPlugins } from './compiler/plugins.js';
import { BUILTINS } from './compiler/registry.js';
import { type CompileOptions, Scope, type SyntaxOptions } from './compiler/scope.js';
import type { Template } from './grammar/ast.js';
import { checkSyntax } from './grammar/scan.js';
import type { Formatter } from './runtime/formatter.js';
import type { FormatOptions } from './runtime/options.js';
import type { Plugin, TokenDefinition } from './runtime/plugin.js';
import type { DateFields } from './runtime/reading/date-fields.js';
import type { Time } from './runtime/time.js';
import type { DateValue } from './runtime/value.js';

/** Registering replaces it whole, caches and all; what was compiled before keeps its tokens. */
let defaultScope = new Scope(BUILTINS);

/** Prints a value by a template of `:tokens` and `%` directives, mixed freely. */
export function format(template: string, value: DateValue, options?: FormatOptions): string {
  return defaultScope.format(template, value, options);
}

/** As `format`, with `%` directives only: colons are text, as in Ruby. */
export function strftime(template: string, value: DateValue, options?: FormatOptions): string {
  return defaultScope.strftime(template, value, options);
}

/** As `format`, with `:tokens` only: percent signs are text. */
export function eztime(template: string, value: DateValue, options?: FormatOptions): string {
  return defaultScope.eztime(template, value, options);
}

/** Turns a template into a function that prints values. */
export function compile(template: string, options?: CompileOptions): Formatter {
  return defaultScope.compile(template, options);
}

/** One token's own value: a number if it is one and is not padded, and otherwise text. */
export function token(name: string, value: DateValue, options?: FormatOptions): string | number {
  return defaultScope.token(name, value, options);
}

/** A template's AST, as plain data with source spans. */
export function parseTemplate(template: string, options?: SyntaxOptions): Template {
  return defaultScope.parseTemplate(template, options);
}

/** The same template in one syntax. Throws a `TemplateError` naming a part that has no equivalent. */
export function convert(template: string, to: SingleSyntax, options?: SyntaxOptions): string {
  return convertTemplate(template, checkSyntax(options?.syntax), to, defaultScope.registry);
}

/** Every token and directive, for help texts and pickers. */
export function listTokens(): TokenInfo[] {
  return catalogue(defaultScope.registry);
}

/** Adds a plugin's tokens and directives to the top-level functions. */
export function use(plugin: Plugin): void {
  defaultScope = new Scope(withPlugins(defaultScope.registry, [plugin]));
}

/** Adds `:name` to the top-level functions, or redefines it. */
export function registerToken(name: string, definition: TokenDefinition): void {
  use({ name: 'registerToken', tokens: { [typeof name === 'string' ? name : '']: definition } });
}

/** Reads text by a template of `:tokens` and `%` directives. `timeZone` is for text that names none. */
export function parse(text: string, template: string, options?: ParseOptions): Time {
  return parseFunction(defaultScope, 'mixed', template, options)(text);
}

/** As `parse`, with `%` directives only. */
export function strptime(text: string, template: string, options?: ParseOptions): Time {
  return parseFunction(defaultScope, 'strftime', template, options)(text);
}

/** Turns a template into a function that reads text. One that cannot be read back is refused. */
export function compileParser(template: string, options?: ParserOptions): Parser {
  return createParser(defaultScope, template, options);
}

/** Just the fields that a text states, by a template or else free-form. */
export function parseFields(text: string, template?: string, options?: ParserOptions): DateFields {
  return fieldsOfText(defaultScope, text, template, options);
}
