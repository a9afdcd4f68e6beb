import { TemplateError } from '../../../errors.js';
import type { Slot, Statement } from '../statement.js';

/** Reads at a position, and gives where it stopped, or -1. None goes back over text, so time is linear. */
export type Step = (statement: Statement, text: string, position: number) => number;

/** Where an item stands, and how it is to read. */
export interface Setting {
  next: Item | undefined;
  /** The digits that are printed directly after it: 0, so many, or Infinity if that varies. */
  following: number;
  isStrict: boolean;
  /** Inside other text, a sign, a comma or a word that is only like a name may be a neighbour's. */
  isSearch: boolean;
}

/** One thing that a template reads. Precompiled parsers make these, and know nothing of their shape. */
export interface Item {
  /** What an error says was expected. */
  expected: string;
  step(setting: Setting): Step;
  /** How many digits it starts with: Infinity if that varies. */
  leadingDigits?: number;
  /** Whether digits before and after it can meet, as they do across a number or an empty suffix. */
  isAllDigits?: boolean;
  /** Its text, folded, if it is only text. */
  literal?: string;
  isNumber?: boolean;
  /** What it states, if it is a number. */
  slot?: Slot;
  /** Set on a looser stand-in where the item that it stands in for would misread. */
  supersedes?: boolean;
  /** Why it cannot be read, or cannot where it stands. */
  faultIn?(following: number, afterNext: number): string | undefined | false;
}

export const unreadable = (template: string, offset: number, why: string): TemplateError =>
  new TemplateError('UNREADABLE_TEMPLATE', `The template cannot be read back: ${why}`, { template, offset });

/** An item that makes its template unreadable. */
export const faultyItem = (why: string): Item => ({ expected: '', step: () => () => -1, faultIn: () => why });
