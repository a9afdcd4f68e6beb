// A text as the rules see it: the shapes of its pieces, and the answers to what they ask about their contents.

import { CUT, type Cut, MARK, NUMBER, POWERS, type Ref, WORD } from './cut.js';
import { KINDS, type Kind } from './words.js';

/** It is put again to later texts of the same shape, so it may hold pieces, and must not go on to their `next`. */
export type Question = (cut: Cut) => boolean;

/** What the rules came to know: a piece's shape, or the answer to a question. */
export type Step = [question: Question | undefined, outcome: number];

const SORTS = ['end', 'number', 'word', 'mark'] as const;

export class Piece implements Ref {
  readonly sort: (typeof SORTS)[number];
  /** The spaces before it, up to `WIDE`. */
  readonly gap: number;
  readonly touches: boolean;
  /** 0 for all but a number. */
  readonly digits: number;
  readonly from: number;
  /** A mark, or a word of one letter, as `plainCodeAt` gives it. */
  readonly sign: string;
  readonly kind: Kind;

  constructor(
    private readonly pieces: Pieces,
    readonly index: number,
    shape: number,
    from = -1,
    readonly divisor = 0,
  ) {
    const [sort, detail] = [shape & 3, (shape >> 4) & 0xffff];
    this.sort = SORTS[sort] as Piece['sort'];
    this.gap = (shape >> 2) & 3;
    this.touches = !this.gap;
    this.digits = sort === NUMBER ? detail : 0;
    this.from = this.digits > 9 ? Math.max(from, 0) : from;
    this.sign = (sort === MARK || sort === WORD) && detail ? String.fromCharCode(detail) : '';
    this.kind = KINDS[shape >> 20] as Kind;
  }

  get next(): Piece {
    return this.sort === 'end' ? this : this.pieces.at(this.index + 1);
  }

  /** The next piece, if no space comes between. */
  get joined(): Piece | undefined {
    return this.next.touches ? this.next : undefined;
  }

  /** The last of these marks or letters, if they come directly after this piece. */
  followedBy(signs: string): Piece | undefined {
    if (!signs) return this;
    const next = this.joined;
    return next?.sign === signs[0] ? next?.followedBy(signs.slice(1)) : undefined;
  }

  /** The number that these marks, with no space on either side, join to this piece. */
  numberAfter(signs: string, fewest = 1, most = fewest): Piece | undefined {
    const number = this.followedBy(signs)?.joined;
    return number && number.digits >= fewest && number.digits <= most ? number : undefined;
  }

  /** Some of a number's digits. */
  slice(from: number, digits: number): Piece {
    return new Piece(
      this.pieces,
      this.index,
      NUMBER | (digits << 4),
      from,
      this.digits > 9 ? 0 : POWERS[this.digits - from - digits],
    );
  }
}

/** The pieces of the text that `CUT` has open. They are cut only as far as the rules look. */
export class Pieces {
  readonly steps: Step[] = [];
  /** The text ends before the piece of this index, for a search that has the rules read a part of it. */
  limit = Infinity;
  readonly #all: Piece[] = [];

  at(index: number): Piece {
    if (index >= this.limit) return new Piece(this, index, 0);
    while (this.#all.length <= index) {
      const shape = CUT.next();
      this.steps.push([undefined, shape]);
      this.#all.push(new Piece(this, this.#all.length, shape));
    }
    return this.#all[index] as Piece;
  }

  ask(question: Question): boolean {
    const answer = question(CUT);
    this.steps.push([question, Number(answer)]);
    return answer;
  }
}
