// Cuts text into numbers, words and marks. It makes no objects: a piece is a row in a table, and a shape.

import {
  ESCAPE,
  IGNORED,
  isDigit,
  isLetter,
  isSpacedLetter,
  lastOfColourCode,
  plainCodeAt,
  SPACE,
} from '../characters.js';
import { kindOf, type Meaning, NO_MEANING, type WordNode, WordTree } from './words.js';

/**
 * A shape has two bits for one of these; two for the spaces before the piece; sixteen for a number's digits, or for
 * the code of a mark or a lone letter; and above them, the kind of a word.
 */
const END = 0;
export const NUMBER = 1;
export const WORD = 2;
export const MARK = 3;
/** Three spaces or more, or a tab. */
export const WIDE = 3;
const MAX_DIGITS = 99;
export const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

/** A piece, or some of a number's digits. */
export interface Ref {
  readonly index: number;
  /** The first digit that it takes; -1 for a whole word, mark or small number. */
  readonly from: number;
  readonly digits: number;
  /** What the whole number is divided by, to drop the digits after these; 0 if it is too long for that. */
  readonly divisor: number;
}

const runsOn = (last: number, code: number) =>
  isDigit(last) ? isDigit(code) : isSpacedLetter(last) && isSpacedLetter(code);

/** A piece has four entries in the table. A number's value counts only if it has at most nine digits. */
const START = 0;
const STOP = 1;
const VALUE = 2;
const DIGITS = 3;

/** The pieces of a text, for others that differ from it only in their ASCII digits. */
export interface Snapshot {
  /** For each character, its code; or for a digit, minus the place in the table of its number's value. */
  readonly plan: number[];
  readonly table: number[];
  readonly meanings: Meaning[];
}

export class Cut {
  text = '';
  /** Where the last word that was looked up ends. */
  #wordEnd = 0;
  #words = new WordTree([]);
  #limit = 0;
  #position = 0;
  #count = 0;
  readonly #own = { table: [] as number[], meanings: [] as Meaning[] };
  #table = this.#own.table;
  #meanings = this.#own.meanings;

  open(text: string, start: number, end: number, words: WordTree): void {
    this.text = text;
    this.#position = start;
    this.#limit = end;
    this.#words = words;
    this.#count = 0;
    this.#table = this.#own.table;
    this.#meanings = this.#own.meanings;
  }

  /** Undefined unless all of the text has been cut, and no word could depend on a digit. */
  snapshot(): Snapshot | undefined {
    const { text } = this;
    if (this.#position < text.length || this.#words.hasDigits || /[^\P{Nd}\d]/u.test(text)) return undefined;
    const table = this.#table.slice(0, 4 * this.#count);
    const plan = Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));
    for (let row = 0; row < table.length; row += 4) {
      if (isDigit(plan[table[row + START] as number] ?? 0))
        plan.fill(-(row + VALUE), table[row + START], table[row + STOP]);
    }
    return { plan, table, meanings: this.#meanings.slice(0, this.#count) };
  }

  /** Opens a text that is already cut, if it fits a snapshot. */
  restore(text: string, { plan, table, meanings }: Snapshot): boolean {
    if (text.length !== plan.length) return false;
    let value = 0;
    for (let index = 0; index < plan.length; index++) {
      const code = text.charCodeAt(index);
      const planned = plan[index] as number;
      if (planned >= 0 ? code !== planned : !isDigit(code)) return false;
      value = planned >= 0 ? 0 : (value * 10 + code - 48) & 0x3fffffff;
      if (planned < 0) table[-planned] = value;
    }
    this.text = text;
    this.#limit = text.length;
    this.#table = table;
    this.#meanings = meanings;
    return true;
  }

  /** Cuts one more piece, and gives its shape. */
  next(): number {
    const { text } = this;
    const limit = this.#limit;
    let start = this.#position;
    let gap = 0;
    let code = start < limit ? text.charCodeAt(start) : 0;
    if (code === SPACE) {
      gap = 1 << 2;
      code = ++start < limit ? text.charCodeAt(start) : 0;
    }
    if (code <= SPACE || code > 127) {
      gap = this.#skipSpace(start, gap >> 2) << 2;
      start = this.#position;
      code = start < limit ? plainCodeAt(text, start) : IGNORED;
    }
    const row = 4 * this.#count++;
    const table = this.#table;
    if (row === table.length) {
      table.push(0, 0, 0, 0);
      this.#meanings.push(NO_MEANING);
    }
    let end = start + 1;
    let shape = MARK | (code << 4);
    if (isDigit(code) && !(this.#words.hasDigits && this.#wordAt(start))) {
      let value = code - 48;
      let digits = 1;
      for (let at = end; at < limit; at++) {
        code = text.charCodeAt(at);
        if (code > 127) code = (code & 0xfc00) === 0xd800 ? plainCodeAt(text, ++at) : plainCodeAt(text, at);
        if (!isDigit(code)) break;
        if (++digits < 10) value = value * 10 + (code - 48);
        end = at + 1;
      }
      table[row + VALUE] = value;
      table[row + DIGITS] = digits;
      shape = NUMBER | (Math.min(digits, MAX_DIGITS) << 4);
    } else if (code > 127 || isDigit(code) || isLetter(code | 32)) {
      shape = this.#cutWord(row, start, plainCodeAt(text, start));
      end = this.#wordEnd;
    } else if (code === IGNORED) {
      shape = END;
      end = start;
    }
    table[row + START] = start;
    table[row + STOP] = this.#position = end;
    return shape | gap;
  }

  /** Goes on past spaces, invisible marks and colour codes, and gives the gap that they make. */
  #skipSpace(from: number, spaces: number): number {
    const { text } = this;
    let [at, gap] = [from, spaces];
    for (; at < this.#limit; at++) {
      const code = plainCodeAt(text, at);
      if (code === SPACE) gap = gap === WIDE || text[at] === '\t' ? WIDE : gap + 1;
      else if (code === ESCAPE && lastOfColourCode(text, at) > at) at = lastOfColourCode(text, at);
      else if (code !== IGNORED) break;
    }
    this.#position = at;
    return gap;
  }

  /** The longest word or phrase of the vocabulary that does not end in the middle of another. */
  #wordAt(start: number): Meaning | undefined {
    const { text } = this;
    const limit = this.#limit;
    let found: Meaning | undefined;
    let node: WordNode | undefined = this.#words.root;
    let last = IGNORED;
    for (let index = start; node !== undefined; index++) {
      let code = index < limit ? text.charCodeAt(index) : 0;
      if (code < 97 || code > 122) code = index < limit ? plainCodeAt(text, index) : 0;
      if (code === IGNORED || (code === SPACE && last === SPACE)) continue;
      const { meaning } = node;
      if (
        meaning !== undefined &&
        (!runsOn(last, code) || (meaning.isSuffix && this.#isEnding(start, index)))
      ) {
        found = meaning;
        this.#wordEnd = index;
      }
      node = node.next(code);
      last = code;
    }
    return found;
  }

  /** An ordinal's ending may run on into the month, as in `22ndMay`. */
  #isEnding(start: number, end: number): boolean {
    return /^\d(st|nd|rd|th)$/i.test(this.text.slice(start - 1, end));
  }

  /** Or a mark beyond ASCII that is no word of the vocabulary. */
  #cutWord(row: number, start: number, first: number): number {
    const meaning = this.#wordAt(start) ?? NO_MEANING;
    if (meaning === NO_MEANING) {
      this.#wordEnd = start + 1;
      if (!isLetter(first)) return MARK | (Math.min(first, 0xffff) << 4);
      // Where the script changes, a word ends with no space.
      const isSpaced = isSpacedLetter(first);
      for (let at = start + 1; at < this.#limit; at++) {
        const code = plainCodeAt(this.text, at);
        if (code === IGNORED) continue;
        if (!isLetter(code) || (code < 128 || isSpacedLetter(code)) !== isSpaced) break;
        this.#wordEnd = at + 1;
      }
    }
    this.#meanings[row >> 2] = meaning;
    this.#table[row + VALUE] = meaning.month ?? 0;
    return (
      WORD |
      (this.#wordEnd === start + 1 && first < 128 ? first << 4 : 0) |
      ((meaning.kind ?? kindOf(meaning)) << 20)
    );
  }

  #entry(index: number, column: number): number {
    return this.#table[4 * index + column] as number;
  }

  /** The second half of a surrogate pair is the one that has a plain code, and so the one that is noted. */
  #startOf(index: number): number {
    const start = this.#entry(index, START);
    return start < this.#limit && (this.text.charCodeAt(start) & 0xfc00) === 0xdc00 && start > 0
      ? start - 1
      : start;
  }

  /** Where one of a number's digits starts. Some scripts' take two code units. */
  #digitAt(index: number, digit: number): number {
    const start = this.#startOf(index);
    return start + (this.#entry(index, STOP) - start > this.#entry(index, DIGITS) ? 2 * digit : digit);
  }

  start({ index, from }: Ref): number {
    return from > 0 ? this.#digitAt(index, from) : this.#startOf(index);
  }

  end({ index, from, digits }: Ref): number {
    return from >= 0 && digits < MAX_DIGITS ? this.#digitAt(index, from + digits) : this.#entry(index, STOP);
  }

  /** That of a number, or of a month's name; 0 for no piece. */
  value(piece: Ref | undefined): number {
    if (piece === undefined) return 0;
    const whole = this.#entry(piece.index, VALUE);
    if (piece.from < 0) return whole;
    return piece.divisor
      ? ((whole / piece.divisor) | 0) % (POWERS[piece.digits] as number)
      : this.#valueOfDigits(piece);
  }

  #valueOfDigits(piece: Ref): number {
    let value = 0;
    for (let index = this.start(piece), end = this.end(piece); index < end; index++) {
      const code = plainCodeAt(this.text, index);
      if (code !== IGNORED) value = value * 10 + (code - 48);
    }
    return value;
  }

  meaning({ index }: Ref): Meaning {
    return this.#meanings[index] as Meaning;
  }

  written(first: Ref, last = first): string {
    return this.text.slice(this.start(first), this.end(last));
  }
}

/** The text that is being read. Nothing that a caller supplies runs between cutting it and taking its values. */
export const CUT = /* @__PURE__ */ new Cut();
