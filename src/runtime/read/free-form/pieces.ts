// Cuts text into numbers, words and marks: once, and only as far as the rules look.

import { IGNORED, isDigit, isLetter, isSpacedLetter, plainCodeAt, SPACE } from '../characters.js';
import { NO_MEANING, type WordTree } from './words.js';

/** What is being cut. */
export interface Source {
  text: string;
  end: number;
  words: WordTree;
}

/** A number and its place in the text. */
export interface Written {
  value: number;
  start: number;
  end: number;
  digits: number;
}

const runsOn = (last: number, code: number) =>
  isDigit(last) ? isDigit(code) : isSpacedLetter(last) && isSpacedLetter(code);

export class Piece implements Written {
  kind: 'number' | 'word' | 'mark' | 'end' = 'end';
  start: number;
  end: number;
  /** A number's value. */
  value = 0;
  /** 0 for all but a number. */
  digits = 0;
  /** A mark, or a word of one letter, as `plainCodeAt` gives it. */
  sign = '';
  meaning = NO_MEANING;
  /** Whether no space comes before it. */
  touches = true;
  readonly #source: Source;
  #next: Piece | undefined;

  /** The first piece at or after `from`. */
  constructor(source: Source, from: number) {
    this.#source = source;
    const { text, end } = source;
    let start = from;
    let code = IGNORED;
    for (; start < end; start++) {
      code = plainCodeAt(text, start);
      if (code === SPACE) this.touches = false;
      else if (code !== IGNORED) break;
    }
    this.start = start;
    this.end = start;
    if (start >= end) return;
    const isWordStart =
      code > 127 || (code >= 97 && code <= 122) || (isDigit(code) && source.words.hasNumbers);
    if (isWordStart && this.#cutKnownWord()) this.kind = 'word';
    else if (isDigit(code)) this.#cutNumber();
    else if (isLetter(code)) this.#cutWord();
    else {
      this.kind = 'mark';
      this.end++;
    }
    if (this.end === start + 1 && code < 0xffff && !this.digits) this.sign = String.fromCharCode(code);
    if (start > from && (text.codePointAt(start - 1) as number) > 0xffff) this.start--;
  }

  get next(): Piece {
    this.#next ??= this.kind === 'end' ? this : new Piece(this.#source, this.end);
    return this.#next;
  }

  get text(): string {
    return this.#source.text.slice(this.start, this.end);
  }

  /** The longest word or phrase of the vocabulary that does not end in the middle of another. */
  #cutKnownWord(): boolean {
    const { text, end, words } = this.#source;
    let node: WordTree | undefined = words;
    let last = IGNORED;
    for (let index = this.start; node; index++) {
      const code = index < end ? plainCodeAt(text, index) : 0;
      if (code === IGNORED || (code === SPACE && last === SPACE)) continue;
      if (node.meaning && (!runsOn(last, code) || (node.meaning.isSuffix && this.#isEndingAt(index)))) {
        this.meaning = node.meaning;
        this.end = index;
      }
      node = node.next(code);
      last = code;
    }
    return this.end > this.start;
  }

  /** An ordinal's ending may run on into the month, as in `22ndMay`. */
  #isEndingAt(end: number): boolean {
    const { text } = this.#source;
    return end === this.start + 2 && /^\d(st|nd|rd|th)$/i.test(text.slice(this.start - 1, end));
  }

  #cutNumber(): void {
    const { text, end } = this.#source;
    let value = 0;
    for (let index = this.start; index < end; index++) {
      const code = plainCodeAt(text, index);
      if (isDigit(code)) {
        value = value * 10 + (code - 48);
        this.digits++;
        this.end = index + 1;
      } else if (code !== IGNORED || (text.codePointAt(index) as number) <= 0xffff) break;
    }
    this.kind = 'number';
    this.value = value;
  }

  #cutWord(): void {
    const { text, end } = this.#source;
    // Where the script changes, a word ends with no space.
    const isSpaced = isSpacedLetter(plainCodeAt(text, this.start));
    for (let index = this.start; index < end; index++) {
      const code = plainCodeAt(text, index);
      if (code === IGNORED) continue;
      if (!isLetter(code) || isSpacedLetter(code) !== isSpaced) break;
      this.end = index + 1;
    }
    this.kind = 'word';
  }

  /** The number that this mark, with no space on either side, joins to this piece. */
  numberAfter(sign: string, fewest = 1, most = fewest): Piece | undefined {
    const mark = this.next;
    if (mark.sign !== sign || !mark.touches) return undefined;
    const number = mark.next;
    return number.touches && number.digits >= fewest && number.digits <= most ? number : undefined;
  }

  /** Some of a number's digits. */
  slice(from: number, digits: number): Written {
    const width = (this.end - this.start) / this.digits;
    const start = this.start + Math.floor(from * width);
    const end = start + Math.floor(digits * width);
    let value = 0;
    for (let index = start; index < end; index++) {
      const code = plainCodeAt(this.#source.text, index);
      if (code !== IGNORED) value = value * 10 + (code - 48);
    }
    return { value, start, end, digits };
  }
}
