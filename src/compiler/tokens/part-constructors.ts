// Constructors for AST parts. Going through them is what makes `:zday` and `%d` come out equal.

import type {
  IntlPart,
  NumberField,
  NumberPart,
  OffsetPart,
  Pad,
  Part,
  StyledPart,
  WordField,
  WordPart,
} from '../../grammar/ast.js';
import { NUMBERS } from './field-meanings.js';

export const text = (value: string): Part => ({ type: 'text', text: value });

export const word = (field: WordField): WordPart => ({ type: 'word', field });

export const fraction = (digits: number): Part => ({ type: 'fraction', digits });

export function number(field: NumberField, width = 1, pad: Pad = '0', signOutside = false): NumberPart {
  return { type: 'number', field, width, pad: width > 1 ? pad : '0', signOutside };
}

/** At its natural width. Years keep four digits beside a minus sign. */
export const padded = (field: NumberField, pad: Pad = '0'): NumberPart =>
  number(field, NUMBERS[field].width, pad, NUMBERS[field].width === 4);

export const offset = (colons: number, hourDigits = 2, width = 1, pad: Pad = '0'): OffsetPart => ({
  type: 'offset',
  colons,
  hourDigits,
  width,
  pad,
});

type Style = Partial<Omit<StyledPart, 'type' | 'parts'>>;

export function styled(parts: Part[], style: Style): Part[] {
  const [only] = parts;
  // A style around an unpadded style is one style: `%^P` is `:umeridian`.
  const merges = parts.length === 1 && only?.type === 'styled' && only.width === 0;
  const inner = merges && (style.letterCase !== 'capital' || only.letterCase === 'kept') ? only : undefined;
  const part: StyledPart = {
    type: 'styled',
    parts: inner?.parts ?? parts,
    initial: style.initial ?? inner?.initial ?? false,
    letterCase: style.letterCase ?? inner?.letterCase ?? 'kept',
    width: style.width ?? 0,
    pad: (style.width && style.pad) || ' ',
  };
  return part.initial || part.letterCase !== 'kept' || part.width ? [part] : parts;
}

export const intl = (options: Intl.DateTimeFormatOptions, parts: Part[] = []): IntlPart => ({
  type: 'intl',
  options,
  parts,
});
