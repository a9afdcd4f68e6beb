// The functions of the package and of its instances, each written once. They are bound to a scope, whose programs
// come from a compiler or from a precompiled table. They stand alone, so that a bundler keeps only those that are called.

import type { Syntax } from './grammar/ast.js';
import type {
  DateValue,
  DurationFormatter,
  DurationValue,
  Fallback,
  FallbackFormatter,
  FormatOptions,
  Formatter,
  Maybe,
  ParseOptions,
  ReadOptions,
  ZoneOptions,
} from './runtime/caller-types.js';
import type { CivilDate, Time } from './runtime/classes/classes.js';
import type { FallbackParser, Parser } from './runtime/parser.js';
import { createDurationFormatter, runDuration } from './runtime/print/duration-formatter.js';
import { createFormatter, run } from './runtime/print/formatter.js';
import type { RangeOptions } from './runtime/print/range.js';
import { runRange } from './runtime/print/range.lazy.js';
import { readDuration, readDurationBy } from './runtime/read/durations/durations.lazy.js';
import type { DurationTextOptions } from './runtime/read/durations/parser.js';
import { timeOf } from './runtime/statics/time-of.js';
import { fallbackFor, fallbackForValue } from './runtime/values/fallback.js';
import { settle } from './runtime/values/options.js';
import type { DateFields } from './runtime/values/stated-fields.js';
import type { FindOptions, FoundTime } from './scope/finder.js';
import type { ParserOptions, Templates } from './scope/readings.js';
import {
  checkTemplates,
  createParser,
  findIn,
  programsOf,
  readFunction,
  readWith,
  statedFields,
  valueOfText,
} from './scope/readings.lazy.js';
import { type CompileOptions, Scope, type SyntaxOptions, scopeOf } from './scope/scope.js';

function print(
  { programs, settings }: Scope,
  template: string,
  syntax: Syntax | undefined,
  value: unknown,
  options: FormatOptions | undefined,
): string {
  return run(programs.format(template, syntax, true), value, options, settings);
}

/** Prints a value by a template of `:tokens` and `%` directives, mixed freely. */
export function format<Else>(
  template: string,
  value: Maybe<DateValue>,
  options: CompileOptions & Fallback<Else>,
): string | Else;
export function format(template: string, value: DateValue, options?: CompileOptions): string;
export function format(this: unknown, template: string, value: unknown, options?: CompileOptions): string {
  return print(scopeOf(this), template, options?.syntax, value, options);
}

/** As `format`, with `%` directives only: colons are text, as in Ruby. */
export function strftime<Else>(
  template: string,
  value: Maybe<DateValue>,
  options: FormatOptions & Fallback<Else>,
): string | Else;
export function strftime(template: string, value: DateValue, options?: FormatOptions): string;
export function strftime(this: unknown, template: string, value: unknown, options?: FormatOptions): string {
  return print(scopeOf(this), template, 'strftime', value, options);
}

/** As `format`, with `:tokens` only: percent signs are text. */
export function eztime<Else>(
  template: string,
  value: Maybe<DateValue>,
  options: FormatOptions & Fallback<Else>,
): string | Else;
export function eztime(template: string, value: DateValue, options?: FormatOptions): string;
export function eztime(this: unknown, template: string, value: unknown, options?: FormatOptions): string {
  return print(scopeOf(this), template, 'eztime', value, options);
}

/** Turns a template into a function that prints values. */
export function compile<Else>(
  template: string,
  options: CompileOptions & Fallback<Else>,
): FallbackFormatter<Else>;
export function compile(template: string, options?: CompileOptions): Formatter;
export function compile(this: unknown, template: string, options?: CompileOptions): Formatter {
  const { programs, settings } = scopeOf(this);
  return createFormatter(template, programs.format(template, options?.syntax), settle(options, settings));
}

/** Prints a duration by the tokens for days, hours, minutes, seconds and fractions, or by `:duration`. */
export function formatDuration<Else>(
  template: string,
  duration: Maybe<DurationValue>,
  options: CompileOptions & Fallback<Else>,
): string | Else;
export function formatDuration(template: string, duration: DurationValue, options?: CompileOptions): string;
export function formatDuration(
  this: unknown,
  template: string,
  duration: unknown,
  options?: CompileOptions,
): string {
  const { programs, settings } = scopeOf(this);
  return runDuration(programs.duration(template, options?.syntax), duration, options, settings);
}

/** Turns a template into a function that prints durations. */
export function compileDuration<Else>(
  template: string,
  options: CompileOptions & Fallback<Else>,
): FallbackFormatter<Else, DurationValue>;
export function compileDuration(template: string, options?: CompileOptions): DurationFormatter;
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

/** The milliseconds in a text: by a template, by the first of a list that fits, or else in any usual form. */
export function parseDuration<Else>(
  text: Maybe<string>,
  template: Templates | undefined,
  options: DurationTextOptions & SyntaxOptions & Fallback<Else>,
): number | Else;
export function parseDuration(
  text: string,
  template?: Templates,
  options?: DurationTextOptions & SyntaxOptions,
): number;
export function parseDuration(
  this: unknown,
  text: unknown,
  template?: Templates,
  options?: DurationTextOptions & SyntaxOptions,
): number {
  const { programs, settings } = scopeOf(this);
  if (template === undefined) return readDuration(text, options, settings);
  const readers = checkTemplates(template).map((each) => programs.parseDuration(each, options?.syntax));
  return readDurationBy(readers, text, options, settings);
}

/** Prints two values as a range. What they share is printed once with `collapse`, and by a lone local format. */
export function formatRange<Else>(
  template: string,
  start: Maybe<DateValue>,
  end: Maybe<DateValue>,
  options: RangeOptions & SyntaxOptions & Fallback<Else>,
): string | Else;
export function formatRange(
  template: string,
  start: DateValue,
  end: DateValue,
  options?: RangeOptions & SyntaxOptions,
): string;
export function formatRange(
  this: unknown,
  template: string,
  start: unknown,
  end: unknown,
  options?: RangeOptions & SyntaxOptions,
): string {
  const { programs, settings } = scopeOf(this);
  const program = programs.format(template, options?.syntax);
  return runRange(program, programs.range(template, options?.syntax), start, end, options, settings);
}

/** One token's own value: a number if it is one and is not padded, and otherwise text. */
export function token<Else>(
  name: string,
  value: Maybe<DateValue>,
  options: FormatOptions & Fallback<Else>,
): string | number | Else;
export function token(name: string, value: DateValue, options?: FormatOptions): string | number;
export function token(this: unknown, name: string, value: unknown, options?: FormatOptions): string | number {
  const { programs, settings } = scopeOf(this);
  return run(programs.token(name), value, options, settings);
}

/** Reads text by a template, or by the first of a list that fits. `timeZone` is for text that names none. */
export function parse<Else>(
  text: Maybe<string>,
  template: Templates,
  options: ParserOptions & Fallback<Else>,
): Time | Else;
export function parse(text: string, template: Templates, options?: ParserOptions): Time;
export function parse(this: unknown, text: unknown, template: Templates, options?: ParserOptions): Time {
  const scope = scopeOf(this);
  return readFunction(programsOf(scope, template, options?.syntax), options, scope.settings)(text);
}

/** As `parse`, with `%` directives only. */
export function strptime<Else>(
  text: Maybe<string>,
  template: Templates,
  options: ParseOptions & Fallback<Else>,
): Time | Else;
export function strptime(text: string, template: Templates, options?: ParseOptions): Time;
export function strptime(this: unknown, text: unknown, template: Templates, options?: ParseOptions): Time {
  const scope = scopeOf(this);
  return readFunction(programsOf(scope, template, 'strftime'), options, scope.settings)(text);
}

/** Turns a template, or a list, into a function that reads text. One that cannot be read back is refused. */
export function compileParser<Else>(
  template: readonly string[],
  options: ParserOptions & Fallback<Else>,
): FallbackParser<readonly string[], Else>;
export function compileParser<Else>(
  template: string,
  options: ParserOptions & Fallback<Else>,
): FallbackParser<string, Else>;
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
export function parseFields<Else>(
  text: Maybe<string>,
  template: Templates | undefined,
  options: ParserOptions & Fallback<Else>,
): DateFields | Else;
export function parseFields(text: string, template?: Templates, options?: ParserOptions): DateFields;
export function parseFields(
  this: unknown,
  text: unknown,
  template?: Templates,
  options?: ParserOptions,
): DateFields {
  const scope = scopeOf(this);
  try {
    return readWith(scope, text as string, template, options, (statement) =>
      statedFields(statement, options, scope.settings.zone),
    );
  } catch (error) {
    return fallbackFor(error, options, scope.settings);
  }
}

/** Reads free-form text as what it is: a `CivilDate` if it has no time of day, and otherwise a `Time`. */
export function parseValue<Else>(
  text: Maybe<string>,
  options: ReadOptions & Fallback<Else>,
): Time | CivilDate | Else;
export function parseValue(text: string, options?: ReadOptions): Time | CivilDate;
export function parseValue(this: unknown, text: unknown, options?: ReadOptions): Time | CivilDate {
  const scope = scopeOf(this);
  try {
    return valueOfText(scope, text as string, options);
  } catch (error) {
    return fallbackFor(error, options, scope.settings);
  }
}

/** Each date in a text of any length, free-form or by `options.template`. */
export function findTimes<Else>(
  text: Maybe<string>,
  options: FindOptions & Fallback<Else>,
): FoundTime[] | Else;
export function findTimes(text: string, options?: FindOptions): FoundTime[];
export function findTimes(this: unknown, text: unknown, options?: FindOptions): FoundTime[] {
  const scope = scopeOf(this);
  try {
    return findIn(scope, text as string, options);
  } catch (error) {
    return fallbackFor(error, options, scope.settings);
  }
}

/** A `Time` from any value that `format` takes. With no argument it is now, but a missing value never is. */
export function time<Else>(value: Maybe<DateValue>, options: ZoneOptions & Fallback<Else>): Time | Else;
export function time(value: DateValue, options?: ZoneOptions): Time;
export function time(): Time;
export function time(this: unknown, ...args: [value?: unknown, options?: ZoneOptions | undefined]): Time {
  // Not by `scopeOf`, whose defaults would bring a locale.
  const settings = this instanceof Scope ? this.settings : undefined;
  const value = args.length ? args[0] : (settings?.now ?? Date.now());
  const options = args[1];
  try {
    return timeOf(value, options, settings);
  } catch (error) {
    return fallbackForValue(error, options, settings);
  }
}
