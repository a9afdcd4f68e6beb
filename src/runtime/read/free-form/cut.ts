// Cuts text into numbers, words and marks. It makes no objects: a piece is a place in four lists, and a shape.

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
import { kindOf, type Meaning, NO_MEANING, WordTree } from './words.js';

/**
 * A shape has two bits for one of these; two for the spaces before the piece; sixteen for a number's digits, or for
 * the code of a mark or a lone letter; and above them, the kind of a word.
 */
export const [END, NUMBER, WORD, MARK] = [0, 1, 2, 3];
/** Three spaces or more, or a tab. */
export const WIDE = 3;
const MAX_DIGITS = 99;

/** A piece, or some of a number's digits. */
export interface Ref {
  readonly index: number;
  /** The first digit that it takes; -1 for a whole word, mark or small number. */
  readonly from: number;
  readonly digits: number;
}

const runsOn = (last: number, code: number) =>
  isDigit(last) ? isDigit(code) : isSpacedLetter(last) && isSpacedLetter(code);

export class Cut {
  text = '';
  /** Where the last word that was looked up ends. */
  wordEnd = 0;
  #words = new WordTree();
  #limit = 0;
  #position = 0;
  #count = 0;
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];
  /** A number's digits, as the text may have more than its shape tells; and its value, if it has at most nine. */
  readonly #lengths: number[] = [];
  readonly #values: number[] = [];
  readonly #meanings: Meaning[] = [];

  open(text: string, start: number, end: number, words: WordTree): void {
    this.text = text;
    this.#position = start;
    this.#limit = end;
    this.#words = words;
    this.#count = 0;
  }

  /** Cuts one more piece, and gives its shape. */
  next(): number {
    const { text } = this;
    const limit = this.#limit;
    let start = this.#position;
    let gap = 0;
    let code = IGNORED;
    for (; start < limit; start++) {
      code = plainCodeAt(text, start);
      if (code > SPACE) break;
      if (code === SPACE) gap = gap === WIDE || text.charCodeAt(start) === 9 ? WIDE : gap + 1;
      else if (code === ESCAPE && lastOfColourCode(text, start) > start)
        start = lastOfColourCode(text, start);
      else if (code !== IGNORED) break;
    }
    const index = this.#count++;
    // The second half of a surrogate pair is the one that has a plain code.
    this.#starts[index] =
      start > 0 && start < limit && (text.charCodeAt(start) & 0xfc00) === 0xdc00 ? start - 1 : start;
    this.#meanings[index] = NO_MEANING;
    this.#values[index] = this.#lengths[index] = 0;
    this.#position = Math.min(start + 1, limit);
    let shape = END;
    if (start < limit) {
      const isWordStart =
        code > 127 || (code >= 97 && code <= 122) || (isDigit(code) && this.#words.hasNumbers);
      const meaning = isWordStart ? this.wordAt(start) : undefined;
      if (meaning || isLetter(code)) shape = this.#cutWord(index, start, code, meaning);
      else shape = isDigit(code) ? this.#cutNumber(index, start) : MARK | (Math.min(code, 0xffff) << 4);
    }
    this.#ends[index] = this.#position;
    return shape | (gap << 2);
  }

  /** The longest word or phrase of the vocabulary that does not end in the middle of another. */
  wordAt(start: number): Meaning | undefined {
    const { text } = this;
    const limit = this.#limit;
    let found: Meaning | undefined;
    let node: WordTree | undefined = this.#words;
    let last = IGNORED;
    for (let index = start; node; index++) {
      const code = index < limit ? plainCodeAt(text, index) : 0;
      if (code === IGNORED || (code === SPACE && last === SPACE)) continue;
      const { meaning } = node;
      // An ordinal's ending may run on into the month, as in `22ndMay`.
      if (
        meaning &&
        (!runsOn(last, code) || (meaning.isSuffix && /^\d(st|nd|rd|th)$/i.test(text.slice(start - 1, index))))
      ) {
        found = meaning;
        this.wordEnd = index;
      }
      node = node.next(code);
      last = code;
    }
    return found;
  }

  #cutWord(index: number, start: number, first: number, meaning = NO_MEANING): number {
    let end = this.wordEnd;
    if (meaning === NO_MEANING) {
      // Where the script changes, a word ends with no space.
      const isSpaced = isSpacedLetter(first);
      for (let at = start; at < this.#limit; at++) {
        const code = plainCodeAt(this.text, at);
        if (code === IGNORED) continue;
        if (!isLetter(code) || isSpacedLetter(code) !== isSpaced) break;
        end = at + 1;
      }
    }
    this.#position = end;
    this.#meanings[index] = meaning;
    this.#values[index] = meaning.month ?? 0;
    return (
      WORD | (end === start + 1 && first < 128 ? first << 4 : 0) | ((meaning.kind ?? kindOf(meaning)) << 20)
    );
  }

  #cutNumber(index: number, start: number): number {
    const { text } = this;
    let [value, digits, end] = [0, 0, start];
    for (let at = start; at < this.#limit; at++) {
      const code = plainCodeAt(text, at);
      if (isDigit(code)) {
        if (++digits < 10) value = value * 10 + (code - 48);
        end = at + 1;
      } else if (code !== IGNORED || (text.codePointAt(at) as number) <= 0xffff) break;
    }
    this.#position = end;
    this.#values[index] = value;
    this.#lengths[index] = digits;
    return NUMBER | (Math.min(digits, MAX_DIGITS) << 4);
  }

  /** Where one of a number's digits starts. Some scripts' take two code units. */
  #digitAt(index: number, digit: number): number {
    const start = this.#starts[index] as number;
    return (
      start + Math.floor((digit * ((this.#ends[index] as number) - start)) / (this.#lengths[index] as number))
    );
  }

  start({ index, from }: Ref): number {
    return from > 0 ? this.#digitAt(index, from) : (this.#starts[index] as number);
  }

  end({ index, from, digits }: Ref): number {
    return from >= 0 && digits < MAX_DIGITS
      ? this.#digitAt(index, from + digits)
      : (this.#ends[index] as number);
  }

  /** That of a number, or of a month's name; 0 for no piece. */
  value(piece: Ref | undefined): number {
    if (!piece || piece.from < 0) return piece ? (this.#values[piece.index] as number) : 0;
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
