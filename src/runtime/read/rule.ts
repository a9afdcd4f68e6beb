// The shape of the free-form reader's rules, and the pieces that their patterns share.
import { pattern } from './groups.js';
import type { Written } from './numeric-dates.js';
import type { Order } from './options.js';
import type { Statement } from './statement.js';

/** A text has at most one of each. `yearless` marks a month's name and a day, with the year still to come. */
export type Unit = 'weekday' | 'date' | 'yearless' | 'year' | 'clock' | 'zone' | 'remark';

export interface Reading {
  statement: Statement;
  order: Order | undefined;
  /** Those read so far, in order. */
  units: Unit[];
}

export type Group = (name: string) => Written | undefined;

/** A rule's named groups are stated as `groups.ts` says; `read` is for whatever else it finds. */
export interface Rule {
  unit: Unit;
  pattern: RegExp;
  /** These must have been read. */
  needs?: Unit[];
  /** One of these must come directly before it, with no punctuation between. */
  follows?: Unit[];
  /** Whether it may start with no space before it. */
  mayTouch?: boolean;
  read?(reading: Reading, group: Group): void;
}

export const rule = (unit: Unit, source: string, rest?: Omit<Rule, 'unit' | 'pattern'>): Rule => ({
  unit,
  pattern: pattern(source),
  ...rest,
});

export const WORD_END = '(?![a-z])';
export const MERIDIAN = String.raw`[ap](?:m${WORD_END}|\.m\.)`;
/** Ends a number that is not the start of a clock. */
export const NOT_A_CLOCK = String.raw`(?![\d:]|\s*${MERIDIAN}|h${WORD_END})`;
