// The functions of the package and of its instances. An instance binds each to a compiler of its own.
// They stand alone, so that a bundler keeps only those that an app calls.

import { type CompileOptions, Compiler, type SyntaxOptions } from './compiler/compiler.js';
import { Finder, type FindOptions, type FoundTime } from './compiler/read/finder.js';
import {
  type ParserOptions,
  programsOf,
  readWith,
  type Templates,
  valueOfText,
} from './compiler/read/parser.js';
import { withPlugins } from './compiler/resolve/plugins.js';
import { resolveTemplate } from './compiler/resolve/resolver.js';
import { durationPrograms, joinerPrograms } from './compiler/span-caches.js';
import { catalogue, type TokenInfo } from './compiler/tokens/catalogue.js';
import { BUILTINS } from './compiler/tokens/registry.js';
import { convertTemplate } from './compiler/write/convert.js';
import { type InferOptions, inferFrom } from './compiler/write/infer.js';
import type { Syntax, Template } from './grammar/ast.js';
import { checkSyntax } from './grammar/scan.js';
import type {
  DateValue,
  DurationFormatter,
  DurationValue,
  FormatOptions,
  Formatter,
} from './runtime/caller-types.js';
import type { CivilDate } from './runtime/civil-date.js';
import { createParser, type Parser, readFunction } from './runtime/parser.js';
import { createDurationFormatter, runDuration } from './runtime/print/duration-formatter.js';
import { createFormatter, run } from './runtime/print/formatter.js';
import type { Plugin, TokenDefinition } from './runtime/print/plugin.js';
import { runRange } from './runtime/print/range.js';
import { statedFields } from './runtime/read/assemble.js';
import type { ParseOptions, ReadOptions } from './runtime/read/options.js';
import type { Time } from './runtime/time.js';
import { settle } from './runtime/values/options.js';
import type { DateFields } from './runtime/values/stated-fields.js';

/** Registering replaces it whole, caches and all; what was compiled before keeps its tokens. */
let shared = new Compiler(BUILTINS);

const compilerOf = (bound: unknown): Compiler => (bound instanceof Compiler ? bound : shared);

/** Prints a value by a template of `:tokens` and `%` directives, mixed freely. */
export function format(this: unknown, template: string, value: DateValue, options?: CompileOptions): string {
  return compilerOf(this).print(template, options?.syntax, value, options);
}

/** As `format`, with `%` directives only: colons are text, as in Ruby. */
export function strftime(this: unknown, template: string, value: DateValue, options?: FormatOptions): string {
  return compilerOf(this).print(template, 'strftime', value, options);
}

/** As `format`, with `:tokens` only: percent signs are text. */
export function eztime(this: unknown, template: string, value: DateValue, options?: FormatOptions): string {
  return compilerOf(this).print(template, 'eztime', value, options);
}

/** Turns a template into a function that prints values. */
export function compile(this: unknown, template: string, options?: CompileOptions): Formatter {
  const { programs, settings } = compilerOf(this);
  return createFormatter(template, programs.of(options?.syntax).get(template), settle(options, settings));
}

/** Prints a duration by the tokens for days, hours, minutes, seconds and fractions, or by `:duration`. */
export function formatDuration(
  this: unknown,
  template: string,
  duration: DurationValue,
  options?: CompileOptions,
): string {
  const compiler = compilerOf(this);
  return runDuration(
    durationPrograms(compiler, options?.syntax).get(template),
    duration,
    options,
    compiler.settings,
  );
}

/** Turns a template into a function that prints durations. */
export function compileDuration(
  this: unknown,
  template: string,
  options?: CompileOptions,
): DurationFormatter {
  const compiler = compilerOf(this);
  return createDurationFormatter(
    template,
    durationPrograms(compiler, options?.syntax).get(template),
    settle(options, compiler.settings),
  );
}

/** Prints two values as a range. A template that is one local format leaves out what they share. */
export function formatRange(
  this: unknown,
  template: string,
  start: DateValue,
  end: DateValue,
  options?: CompileOptions,
): string {
  const compiler = compilerOf(this);
  const program = compiler.programs.of(options?.syntax).get(template);
  return runRange(
    program,
    joinerPrograms(compiler, options?.syntax).get(template),
    start,
    end,
    settle(options, compiler.settings),
  );
}

/** One token's own value: a number if it is one and is not padded, and otherwise text. */
export function token(
  this: unknown,
  name: string,
  value: DateValue,
  options?: FormatOptions,
): string | number {
  const { tokens, settings } = compilerOf(this);
  return run(tokens.get(name), value, options, settings);
}

/** A template's AST, as plain data with source spans. */
export function parseTemplate(this: unknown, template: string, options?: SyntaxOptions): Template {
  const compiler = compilerOf(this);
  const { source, nodes } = resolveTemplate(template, compiler.syntaxIn(options), compiler.registry);
  // A copy, since the parts of built-in and cached tokens are shared.
  return JSON.parse(JSON.stringify({ source, nodes }));
}

/** The same template in another syntax. Throws a `TemplateError` naming a part that has no equivalent. */
export function convert(this: unknown, template: string, to: Syntax, options?: SyntaxOptions): string {
  const compiler = compilerOf(this);
  return convertTemplate(
    template,
    compiler.syntaxIn(options),
    checkSyntax(to, 'The syntax to convert to'),
    compiler.registry,
  );
}

/** The template that prints an example, or all of several. Throws a `DateError` if more than one does. */
export function inferTemplate(
  this: unknown,
  examples: string | readonly string[],
  options?: InferOptions,
): string {
  return inferFrom(compilerOf(this), examples, options);
}

/** Every token and directive, for help texts and pickers. */
export function listTokens(this: unknown): TokenInfo[] {
  return catalogue(compilerOf(this).registry);
}

/** Adds a plugin's tokens and directives to the top-level functions. */
export function use(plugin: Plugin): void {
  shared = new Compiler(withPlugins(shared.registry, [plugin]));
}

/** Adds `:name` to the top-level functions, or redefines it. */
export function registerToken(name: string, definition: TokenDefinition): void {
  use({ name: 'registerToken', tokens: { [typeof name === 'string' ? name : '']: definition } });
}

/** Reads text by a template, or by the first of a list that fits. `timeZone` is for text that names none. */
export function parse(this: unknown, text: string, template: Templates, options?: ParserOptions): Time {
  const compiler = compilerOf(this);
  return readFunction(programsOf(compiler, template, options?.syntax), options, compiler.settings)(text);
}

/** As `parse`, with `%` directives only. */
export function strptime(this: unknown, text: string, template: Templates, options?: ParseOptions): Time {
  const compiler = compilerOf(this);
  return readFunction(programsOf(compiler, template, 'strftime'), options, compiler.settings)(text);
}

/** Turns a template, or a list, into a function that reads text. One that cannot be read back is refused. */
export function compileParser(
  this: unknown,
  template: readonly string[],
  options?: ParserOptions,
): Parser<readonly string[]>;
export function compileParser(this: unknown, template: string, options?: ParserOptions): Parser;
export function compileParser(
  this: unknown,
  template: Templates,
  options?: ParserOptions,
): Parser<Templates> {
  const compiler = compilerOf(this);
  return createParser(template, programsOf(compiler, template, options?.syntax), options, compiler.settings);
}

/** Just the fields that a text states, by a template or else free-form. */
export function parseFields(
  this: unknown,
  text: string,
  template?: Templates,
  options?: ParserOptions,
): DateFields {
  const compiler = compilerOf(this);
  return readWith(compiler, text, template, options, (statement) =>
    statedFields(statement, options, compiler.settings.zone),
  );
}

/** Reads free-form text as what it is: a `CivilDate` if it has no time of day, and otherwise a `Time`. */
export function parseValue(this: unknown, text: string, options?: ReadOptions): Time | CivilDate {
  return valueOfText(compilerOf(this), text, options);
}

/** Each date in a text of any length, free-form or by `options.template`. */
export function findTimes(this: unknown, text: string, options?: FindOptions): FoundTime[] {
  return new Finder(compilerOf(this), options).find(text, options?.limit ?? Infinity);
}
