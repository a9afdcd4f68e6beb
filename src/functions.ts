// The functions of the package and of its instances, each written once. They are bound to a scope, whose programs
// come from a compiler or from a precompiled table. They stand alone, so that a bundler keeps only those that are called.

import type { Syntax } from './grammar/ast.js';
import type {
  DateValue,
  DurationFormatter,
  DurationValue,
  FormatOptions,
  Formatter,
} from './runtime/caller-types.js';
import type { CivilDate } from './runtime/civil-date.js';
import type { Parser } from './runtime/parser.js';
import { createDurationFormatter, runDuration } from './runtime/print/duration-formatter.js';
import { createFormatter, run } from './runtime/print/formatter.js';
import { runRange } from './runtime/print/range.js';
import type { ParseOptions, ReadOptions } from './runtime/read/options.js';
import type { Time } from './runtime/time.js';
import { settle } from './runtime/values/options.js';
import type { DateFields } from './runtime/values/stated-fields.js';
import type { FindOptions, FoundTime } from './scope/finder.js';
import type { ParserOptions, Templates } from './scope/readings.js';
import {
  createParser,
  findIn,
  programsOf,
  readFunction,
  readWith,
  statedFields,
  valueOfText,
} from './scope/readings.lazy.js';
import { type CompileOptions, type Scope, scopeOf } from './scope/scope.js';

function print(
  { programs, settings }: Scope,
  template: string,
  syntax: Syntax | undefined,
  value: DateValue,
  options: FormatOptions | undefined,
): string {
  return run(programs.format(template, syntax, true), value, options, settings);
}

/** Prints a value by a template of `:tokens` and `%` directives, mixed freely. */
export function format(this: unknown, template: string, value: DateValue, options?: CompileOptions): string {
  return print(scopeOf(this), template, options?.syntax, value, options);
}

/** As `format`, with `%` directives only: colons are text, as in Ruby. */
export function strftime(this: unknown, template: string, value: DateValue, options?: FormatOptions): string {
  return print(scopeOf(this), template, 'strftime', value, options);
}

/** As `format`, with `:tokens` only: percent signs are text. */
export function eztime(this: unknown, template: string, value: DateValue, options?: FormatOptions): string {
  return print(scopeOf(this), template, 'eztime', value, options);
}

/** Turns a template into a function that prints values. */
export function compile(this: unknown, template: string, options?: CompileOptions): Formatter {
  const { programs, settings } = scopeOf(this);
  return createFormatter(template, programs.format(template, options?.syntax), settle(options, settings));
}

/** Prints a duration by the tokens for days, hours, minutes, seconds and fractions, or by `:duration`. */
export function formatDuration(
  this: unknown,
  template: string,
  duration: DurationValue,
  options?: CompileOptions,
): string {
  const { programs, settings } = scopeOf(this);
  return runDuration(programs.duration(template, options?.syntax), duration, options, settings);
}

/** Turns a template into a function that prints durations. */
export function compileDuration(
  this: unknown,
  template: string,
  options?: CompileOptions,
): DurationFormatter {
  const { programs, settings } = scopeOf(this);
  return createDurationFormatter(
    template,
    programs.duration(template, options?.syntax),
    settle(options, settings),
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
  const { programs, settings } = scopeOf(this);
  const program = programs.format(template, options?.syntax);
  return runRange(program, programs.range(template, options?.syntax), start, end, settle(options, settings));
}

/** One token's own value: a number if it is one and is not padded, and otherwise text. */
export function token(
  this: unknown,
  name: string,
  value: DateValue,
  options?: FormatOptions,
): string | number {
  const { programs, settings } = scopeOf(this);
  return run(programs.token(name), value, options, settings);
}

/** Reads text by a template, or by the first of a list that fits. `timeZone` is for text that names none. */
export function parse(this: unknown, text: string, template: Templates, options?: ParserOptions): Time {
  const scope = scopeOf(this);
  return readFunction(programsOf(scope, template, options?.syntax), options, scope.settings)(text);
}

/** As `parse`, with `%` directives only. */
export function strptime(this: unknown, text: string, template: Templates, options?: ParseOptions): Time {
  const scope = scopeOf(this);
  return readFunction(programsOf(scope, template, 'strftime'), options, scope.settings)(text);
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
  const scope = scopeOf(this);
  return createParser(template, programsOf(scope, template, options?.syntax), options, scope.settings);
}

/** Just the fields that a text states, by a template or else free-form. */
export function parseFields(
  this: unknown,
  text: string,
  template?: Templates,
  options?: ParserOptions,
): DateFields {
  const scope = scopeOf(this);
  return readWith(scope, text, template, options, (statement) =>
    statedFields(statement, options, scope.settings.zone),
  );
}

/** Reads free-form text as what it is: a `CivilDate` if it has no time of day, and otherwise a `Time`. */
export function parseValue(this: unknown, text: string, options?: ReadOptions): Time | CivilDate {
  return valueOfText(scopeOf(this), text, options);
}

/** Each date in a text of any length, free-form or by `options.template`. */
export function findTimes(this: unknown, text: string, options?: FindOptions): FoundTime[] {
  return findIn(scopeOf(this), text, options);
}
