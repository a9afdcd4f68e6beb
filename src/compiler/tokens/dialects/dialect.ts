// What a table of another library's symbols is made of.

import type { NumberField, Part, WordField } from '../../../grammar/ast.js';
import { times } from '../../../runtime/locales/samples.js';
import type { Manner } from '../../../runtime/read/template/reader.js';
import type { Helper } from '../expression.js';
import { NUMBERS } from '../field-meanings.js';
import { fraction, number, styled, word } from '../part-constructors.js';

/** Parts; or a local format, with the pattern that stands for it where there is no locale; or why it is refused. */
export type SymbolMeaning =
  Part | Part[] | { local: Intl.DateTimeFormatOptions; english: string } | { fault: string };

export interface Symbols {
  /** Cuts a stretch of letters as the library does. */
  symbols: RegExp;
  /** Where two mean the same, `convert` writes the first. */
  table: Record<string, SymbolMeaning>;
  /** For a symbol that the table lacks. With no meaning, it is text. */
  otherwise?(symbol: string): SymbolMeaning | undefined;
}

export interface Dialect extends Symbols {
  /** How it reads a duration's pattern, if that is not as it reads a date's. */
  duration?: Symbols;
  /** How it gives a short year its century, if not as Ruby does. */
  century?: Manner['century'];
  /** The numbers that it reads otherwise than it prints them: the symbols, their field, and what wraps its item. */
  readings?: [symbols: RegExp, field: NumberField, helper: Helper][];
  /** Text, as a pattern that prints it. */
  quote(text: string): string;
  /** What prints nothing, and parts two symbols that would run together. */
  gap?: string;
}

/** With zeros up to a width. A minus comes on top of that. */
export const digits = (field: NumberField, width: number): Part =>
  number(field, width, '0', width > 1 && !NUMBERS[field].value.range);

export const counted = (field: NumberField): Part[] => [number(field), { type: 'ordinal' }];

export const lowered = (field: WordField): Part[] => styled([word(field)], { letterCase: 'lower' });

/** Rows for each letter alone, doubled to pad to two digits, and so on, and with `o` for an ordinal. */
export function numberRows(
  fields: Record<string, NumberField>,
  endings: readonly (number | 'o')[],
): Record<string, SymbolMeaning> {
  return Object.fromEntries(
    Object.entries(fields).flatMap(([letter, field]) =>
      endings.map((ending): [string, SymbolMeaning] =>
        ending === 'o' ? [`${letter}o`, counted(field)] : [letter.repeat(ending), digits(field, ending)],
      ),
    ),
  );
}

/** A run of one of these letters counts that unit of a duration, padded to the run's length. */
export const unitRuns =
  (units: Record<string, NumberField>) =>
  (symbol: string): Part | undefined => {
    const field = units[symbol[0] as string];
    return field && number(field, symbol.length);
  };

export const DURATION_UNITS: Record<string, NumberField> = {
  w: 'week',
  d: 'day',
  h: 'hour',
  H: 'hour',
  m: 'minute',
  s: 'second',
};

export const fractionRows = (): Record<string, SymbolMeaning> =>
  Object.fromEntries(times(9, (index) => ['S'.repeat(index + 1), fraction(index + 1)]));

/** The locale's date in digits, with the whole year, which its short style may cut. */
export const PADDED_DATE: Intl.DateTimeFormatOptions = { year: 'numeric', month: '2-digit', day: '2-digit' };
