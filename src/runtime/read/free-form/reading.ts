import type { Slot } from '../statement.js';
import type { Cut } from './cut.js';
import type { Piece, Pieces, Question } from './pieces.js';
import type { Vocabulary } from './vocabulary.js';
import type { DateUnit } from './words.js';

/** One of the up to three numbers or names that give the day. */
export interface DatePart {
  piece: Piece;
  /** What the text itself shows it to be. */
  unit: DateUnit | undefined;
  /** The mark between it and the part before, if there is one. */
  joint: string;
  /** What a year has before it: a sign, an apostrophe, or an era's letter. */
  lead: Piece | undefined;
}

export interface Run {
  first: Piece;
  last: Piece;
}

export interface Offset extends Run {
  isWest: boolean;
  hours: Piece;
  minutes: Piece | undefined;
  seconds: Piece | undefined;
  /** Of an hour, as in `+5.5`. */
  decimals: Piece | undefined;
}

/** In seconds, without its sign. */
export const sizeOf = (cut: Cut, { hours, minutes, seconds, decimals }: Offset): number =>
  cut.value(hours) * 3600 +
  cut.value(minutes) * 60 +
  cut.value(seconds) +
  (decimals ? (cut.value(decimals) * 3600) / 10 ** decimals.digits : 0);

export type Unit = 'weekday' | 'date' | 'clock' | 'period' | 'zone' | 'other';

/** Takes the pieces that it knows, and gives the one after them. */
export type Rule = (reading: Reading, piece: Piece) => Piece | undefined;

/** Which piece is which field. It holds no values, so it serves every text of its shape, and no rule throws. */
export class Reading {
  readonly parts: DatePart[] = [];
  /** How the parts are laid out: `iso` is year first with dashes; `numeric` has other marks. */
  form: 'loose' | 'numeric' | 'iso' | 'packed' = 'loose';
  /** A date in a form with no month and day to tell apart. */
  stated: [slot: Slot, piece: Piece, isNegative?: boolean][] | undefined;
  era: Piece | undefined;
  weekday: Piece | undefined;

  /** A number, or a word such as `noon`. */
  hour: Piece | undefined;
  minute: Piece | undefined;
  second: Piece | undefined;
  fraction: Piece | undefined;
  /** The nanoseconds that one of the fraction counts. */
  fractionUnit = 1;
  /** The `h` of `17h45` or `17:45h`. */
  hourMark: Piece | undefined;
  period: Run | undefined;
  /** Whether a `T` or the like brought the clock in, as only programs write. */
  hasT = false;

  offset: Offset | undefined;
  zoneName: Piece | undefined;
  zoneId: Run | undefined;
  /** The zone's name again, in round brackets. */
  remark: Run | undefined;
  /** RFC 9557's brackets. */
  suffixes: Run | undefined;

  last: Unit | undefined;
  /** The piece that the last unit ended with. */
  end: Piece | undefined;
  /** The marks between and around the units. */
  readonly marks: Piece[] = [];
  /** The last mark since the last unit, and how many marks and fillers there have been. */
  joint = '';
  skipped = 0;

  constructor(
    readonly pieces: Pieces,
    readonly vocabulary: Vocabulary,
  ) {}

  get hasDate(): boolean {
    return this.parts.length > 0 || this.stated !== undefined;
  }

  get hasWholeDate(): boolean {
    return this.parts.length === 3 || this.stated !== undefined;
  }

  get hasDayAndMonth(): boolean {
    return this.hasWholeDate || (this.parts.length === 2 && !this.hasYear);
  }

  get hasYear(): boolean {
    return this.parts.length === 3 || this.parts.some(({ unit }) => unit === 'y');
  }

  get monthName(): Piece | undefined {
    return this.parts.find(({ piece }) => !piece.digits)?.piece;
  }

  ask(question: Question): boolean {
    return this.pieces.ask(question);
  }

  /** Whether the text from one piece to another matches. */
  isWritten(pattern: RegExp, first: Piece, last = first): boolean {
    return this.ask((cut) => pattern.test(cut.written(first, last)));
  }

  /** Three digits can only be a year. */
  addPart(piece: Piece, unit?: DateUnit, joint = this.joint, lead?: Piece): void {
    this.parts.push({ piece, unit: unit ?? (piece.digits > 2 ? 'y' : undefined), joint, lead });
  }

  /** Notes a unit that ends with a piece, and gives the next. */
  took(unit: Unit, last: Piece): Piece {
    this.last = unit;
    this.end = last;
    this.joint = '';
    this.skipped = 0;
    return last.next;
  }

  /** The last dot of `p.m.` or `B.C.` is the word's own. */
  withOwnDot(word: Piece): Piece {
    const dot = word.followedBy('.');
    return dot && this.isWritten(/\./, word) ? dot : word;
  }
}
