// Checks a literal template's token names at the level of types. It follows the grammar's rule for names.
import type { TOKENS } from './builtins.js';

type Tokens = typeof TOKENS;
type NamesOf<Key extends keyof Tokens> =
  Key | (Tokens[Key] extends { aliases: readonly (infer A)[] } ? A : never);
type NamesMeaning<Type> = {
  [Key in keyof Tokens]: Tokens[Key]['means'] extends { type: Type } ? NamesOf<Key> : never;
}[keyof Tokens] &
  string;

type Numbers = NamesMeaning<'number'>;
type Words = NamesMeaning<'word' | 'ordinal'>;

/** Every name that a template may use, given the names of an instance's own tokens. */
export type TokenName<Own extends string> =
  | NamesMeaning<string>
  | `z${Numbers}`
  | 'scwyear'
  | 'sweek_year'
  | `${'l' | 'u' | 'c'}${NamesMeaning<'intl'>}`
  | `${'l' | 'u' | 's' | 'ls' | 'us' | 'c'}${Words}`
  | `${'' | 'z' | 'l' | 'u' | 's' | 'ls' | 'us' | 'c'}${Own}`;

type Characters<Text> = Text extends `${infer Head}${infer Rest}` ? Head | Characters<Rest> : never;
type Letter = Characters<'abcdefghijklmnopqrstuvwxyz'>;
type Digit = Characters<'0123456789'>;

type WithDigits<Text, Name extends string> = Text extends `${infer Head extends Digit}${infer Rest}`
  ? WithDigits<Rest, `${Name}${Head}`>
  : [Name, Text];

/** Splits text into the name that it starts with, which may be empty, and the rest. */
type ReadName<Text, Name extends string = ''> = Text extends `${infer Head extends Letter}${infer Rest}`
  ? ReadName<Rest, `${Name}${Head}`>
  : Name extends ''
    ? ['', Text]
    : Text extends `_${infer Head extends Letter}${infer Rest}`
      ? ReadName<Rest, `${Name}_${Head}`>
      : WithDigits<Text, Name>;

type NameAfterColon<Text> = Text extends `{${infer Inside}`
  ? ReadName<Inside> extends [infer Name, `}${string}`]
    ? Name
    : ''
  : ReadName<Text>[0];

type AfterFlags<Text> = Text extends `${Digit | '-' | '_' | '^' | '#'}${infer Rest}`
  ? AfterFlags<Rest>
  : Text;

/** Whether text ends in a `%` that still waits for its conversion. */
type EndsInPercent<Text> = Text extends `${string}%${infer Rest}`
  ? AfterFlags<Rest> extends ''
    ? true
    : EndsInPercent<AfterFlags<Rest> extends `%${infer Later}` ? Later : Rest>
  : false;

/** What follows `%:z`, `%::z` or `%:::z`, if the colon between `Before` and `After` belongs to one. */
type AfterOffset<Before, After> =
  EndsInPercent<Before> extends true
    ? After extends `z${infer Rest}` | `:z${infer Rest}` | `::z${infer Rest}`
      ? Rest
      : false
    : false;

type FirstUnknown<Text, Known, HasDirectives> = Text extends `${infer Before}:${infer After}`
  ? (HasDirectives extends true ? AfterOffset<Before, After> : false) extends infer Rest extends string
    ? FirstUnknown<Rest, Known, HasDirectives>
    : NameAfterColon<After> extends Known | ''
      ? FirstUnknown<After, Known, HasDirectives>
      : NameAfterColon<After>
  : never;

/** The template itself, or else a message that it cannot be assigned to. */
export type CheckedTemplate<Text extends string, Own extends string, Syntax = 'mixed'> = [Syntax] extends [
  'mixed' | 'eztime',
]
  ? Checked<Text, Own, Syntax>
  : Text;

type Checked<Text extends string, Own extends string, Syntax> =
  FirstUnknown<Text, TokenName<Own>, 'mixed' extends Syntax ? true : false> extends infer Name extends string
    ? [Name] extends [never]
      ? Text
      : `Unknown token :${Name}`
    : Text;
