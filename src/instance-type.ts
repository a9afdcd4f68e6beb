import type { CheckedTemplate, TokenName } from './compiler/tokens/checked-template.js';
import type { Syntax } from './grammar/ast.js';
import type * as live from './live.js';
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
import type { RangeOptions } from './runtime/print/range.js';
import type { DurationTextOptions } from './runtime/read/durations/parser.js';
import type { DateFields } from './runtime/values/stated-fields.js';
import type { FindOptions, FoundTime } from './scope/finder.js';
import type { ParserOptions, Templates } from './scope/readings.js';

type In<S> = { syntax?: S | undefined };
type CheckedName<T extends string, Own extends string> = string extends T
  ? T
  : T extends TokenName<Own>
    ? T
    : `Unknown token :${T}`;

// `Else` is the instance's own `fallback`, and `never` where it has none.
type Given<Value, Else> = [Else] extends [never] ? Value : Maybe<Value>;
type ParserOf<Template, Else> = [Else] extends [never] ? Parser<Template> : FallbackParser<Template, Else>;

/**
 * The top-level functions, with tokens of their own, so that a misspelt one in a literal is a type error.
 * Each has two signatures: with a `fallback` in the call, and without.
 */
export interface EZTime<Own extends string = string, Usual extends Syntax = 'mixed', Else = never>
  extends Pick<typeof live, 'convert' | 'inferTemplate' | 'listTokens' | 'parseTemplate'> {
  /** The default zone, if one was given. */
  readonly timeZone: string | undefined;
  format<Other, T extends string, S extends Syntax = Usual>(
    template: CheckedTemplate<T, Own, S>,
    value: Maybe<DateValue>,
    options: FormatOptions & In<S> & Fallback<Other>,
  ): string | Other;
  format<T extends string, S extends Syntax = Usual>(
    template: CheckedTemplate<T, Own, S>,
    value: Given<DateValue, Else>,
    options?: FormatOptions & In<S>,
  ): string | Else;
  strftime<Other>(
    template: string,
    value: Maybe<DateValue>,
    options: FormatOptions & Fallback<Other>,
  ): string | Other;
  strftime(template: string, value: Given<DateValue, Else>, options?: FormatOptions): string | Else;
  eztime<Other, T extends string>(
    template: CheckedTemplate<T, Own, 'eztime'>,
    value: Maybe<DateValue>,
    options: FormatOptions & Fallback<Other>,
  ): string | Other;
  eztime<T extends string>(
    template: CheckedTemplate<T, Own, 'eztime'>,
    value: Given<DateValue, Else>,
    options?: FormatOptions,
  ): string | Else;
  token<Other, T extends string>(
    name: CheckedName<T, Own>,
    value: Maybe<DateValue>,
    options: FormatOptions & Fallback<Other>,
  ): string | number | Other;
  token<T extends string>(
    name: CheckedName<T, Own>,
    value: Given<DateValue, Else>,
    options?: FormatOptions,
  ): string | number | Else;
  compile<Other, T extends string, S extends Syntax = Usual>(
    template: CheckedTemplate<T, Own, S>,
    options: FormatOptions & In<S> & Fallback<Other>,
  ): FallbackFormatter<Other>;
  compile<T extends string, S extends Syntax = Usual>(
    template: CheckedTemplate<T, Own, S>,
    options?: FormatOptions & In<S>,
  ): [Else] extends [never] ? Formatter : FallbackFormatter<Else>;
  formatDuration<Other, T extends string, S extends Syntax = Usual>(
    template: CheckedTemplate<T, Own, S>,
    duration: Maybe<DurationValue>,
    options: FormatOptions & In<S> & Fallback<Other>,
  ): string | Other;
  formatDuration<T extends string, S extends Syntax = Usual>(
    template: CheckedTemplate<T, Own, S>,
    duration: Given<DurationValue, Else>,
    options?: FormatOptions & In<S>,
  ): string | Else;
  compileDuration<Other, T extends string, S extends Syntax = Usual>(
    template: CheckedTemplate<T, Own, S>,
    options: FormatOptions & In<S> & Fallback<Other>,
  ): FallbackFormatter<Other, DurationValue>;
  compileDuration<T extends string, S extends Syntax = Usual>(
    template: CheckedTemplate<T, Own, S>,
    options?: FormatOptions & In<S>,
  ): [Else] extends [never] ? DurationFormatter : FallbackFormatter<Else, DurationValue>;
  formatRange<Other, T extends string, S extends Syntax = Usual>(
    template: CheckedTemplate<T, Own, S>,
    start: Maybe<DateValue>,
    end: Maybe<DateValue>,
    options: RangeOptions & In<S> & Fallback<Other>,
  ): string | Other;
  formatRange<T extends string, S extends Syntax = Usual>(
    template: CheckedTemplate<T, Own, S>,
    start: Given<DateValue, Else>,
    end: Given<DateValue, Else>,
    options?: RangeOptions & In<S>,
  ): string | Else;
  parseDuration<Other, T extends string, S extends Syntax = Usual>(
    text: Maybe<string>,
    template: CheckedTemplate<T, Own, S> | readonly string[] | undefined,
    options: DurationTextOptions & In<S> & Fallback<Other>,
  ): number | Other;
  parseDuration<T extends string, S extends Syntax = Usual>(
    text: Given<string, Else>,
    template?: CheckedTemplate<T, Own, S> | readonly string[],
    options?: DurationTextOptions & In<S>,
  ): number | Else;
  parse<Other, T extends string, S extends Syntax = Usual>(
    text: Maybe<string>,
    template: CheckedTemplate<T, Own, S> | readonly string[],
    options: ParseOptions & In<S> & Fallback<Other>,
  ): Time | Other;
  parse<T extends string, S extends Syntax = Usual>(
    text: Given<string, Else>,
    template: CheckedTemplate<T, Own, S> | readonly string[],
    options?: ParseOptions & In<S>,
  ): Time | Else;
  strptime<Other>(
    text: Maybe<string>,
    template: Templates,
    options: ParseOptions & Fallback<Other>,
  ): Time | Other;
  strptime(text: Given<string, Else>, template: Templates, options?: ParseOptions): Time | Else;
  compileParser<Other>(
    template: readonly string[],
    options: ParserOptions & Fallback<Other>,
  ): FallbackParser<readonly string[], Other>;
  compileParser(template: readonly string[], options?: ParserOptions): ParserOf<readonly string[], Else>;
  compileParser<Other, T extends string, S extends Syntax = Usual>(
    template: CheckedTemplate<T, Own, S>,
    options: ParseOptions & In<S> & Fallback<Other>,
  ): FallbackParser<string, Other>;
  compileParser<T extends string, S extends Syntax = Usual>(
    template: CheckedTemplate<T, Own, S>,
    options?: ParseOptions & In<S>,
  ): ParserOf<string, Else>;
  parseFields<Other, T extends string, S extends Syntax = Usual>(
    text: Maybe<string>,
    template: CheckedTemplate<T, Own, S> | readonly string[] | undefined,
    options: ParseOptions & In<S> & Fallback<Other>,
  ): DateFields | Other;
  parseFields<T extends string, S extends Syntax = Usual>(
    text: Given<string, Else>,
    template?: CheckedTemplate<T, Own, S> | readonly string[],
    options?: ParseOptions & In<S>,
  ): DateFields | Else;
  parseValue<Other>(text: Maybe<string>, options: ReadOptions & Fallback<Other>): Time | CivilDate | Other;
  parseValue(text: Given<string, Else>, options?: ReadOptions): Time | CivilDate | Else;
  findTimes<Other>(text: Maybe<string>, options: FindOptions & Fallback<Other>): FoundTime[] | Other;
  findTimes(text: Given<string, Else>, options?: FindOptions): FoundTime[] | Else;
  time<Other>(value: Maybe<DateValue>, options: ZoneOptions & Fallback<Other>): Time | Other;
  time(value: Given<DateValue, Else>, options?: ZoneOptions): Time | Else;
  time(): Time;
}
