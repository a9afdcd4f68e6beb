import { matchAt } from '../characters.js';
import type { Hours } from '../spellings.js';
import type { Slot } from '../statement.js';
import { Piece, type Source, type Written } from './pieces.js';
import type { Vocabulary } from './vocabulary.js';
import type { DateUnit } from './words.js';

/** One of the up to three numbers or names that give the day. */
export interface DatePart extends Written {
  /** What the text itself shows it to be. */
  unit: DateUnit | undefined;
  /** The mark between it and the part before, if there is one. */
  joint: string;
  /** Set for a month's name. */
  name: Piece | undefined;
}

export interface Span {
  start: number;
  end: number;
}

export interface WrittenOffset extends Span {
  isWest: boolean;
  /** Hours, minutes and seconds. */
  size: number[];
}

export type Unit = 'weekday' | 'date' | 'clock' | 'period' | 'zone' | 'other';

/** Takes the pieces that it knows, and gives the one after them. */
export type Rule = (reading: Reading, piece: Piece) => Piece | undefined;

/** What the rules have found so far. Nothing in it has been judged yet, so no rule throws. */
export class Reading {
  readonly parts: DatePart[] = [];
  /** How the parts are laid out: `iso` is year first with dashes; `numeric` has other marks. */
  form: 'loose' | 'numeric' | 'iso' | 'packed' = 'loose';
  /** A date in a form with no month and day to tell apart. */
  stated: [Slot, Written][] | undefined;
  era: Piece | undefined;
  weekday: Piece | undefined;

  hour: Written | undefined;
  minute: Written | undefined;
  second: Written | undefined;
  fraction: Written | undefined;
  period: (Span & { hours: Hours }) | undefined;
  /** Whether a `T` brought the clock in, as only programs write. */
  hasT = false;

  offset: WrittenOffset | undefined;
  zoneName: Piece | undefined;
  zoneId: Span | undefined;
  /** RFC 9557's brackets. */
  suffixes: Span | undefined;

  last: Unit | undefined;
  /** Where the last unit ended. */
  end = 0;
  /** The last mark since then, and how many marks and fillers there have been. */
  joint = '';
  skipped = 0;

  /** `isSearch` is set inside other text, where the rules take only what can hardly be anything else. */
  constructor(
    readonly source: Source,
    readonly vocabulary: Vocabulary,
    readonly isSearch: boolean,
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

  get hasMonthName(): boolean {
    return this.parts.some(({ name }) => name);
  }

  /** Three digits can only be a year. */
  addPart({ value, start, end, digits }: Written, unit?: DateUnit, joint = this.joint, name?: Piece): void {
    this.parts.push({ value, start, end, digits, unit: unit ?? (digits > 2 ? 'y' : undefined), joint, name });
  }

  /** Notes a unit that ends with a piece, and gives the next. */
  took(unit: Unit, last: Piece): Piece {
    this.#ended(unit, last.end);
    return last.next;
  }

  /** As `took`, for a unit that was matched in the text itself. */
  tookUntil(unit: Unit, end: number): Piece {
    this.#ended(unit, end);
    return new Piece(this.source, end);
  }

  #ended(unit: Unit, end: number): void {
    this.last = unit;
    this.end = end;
    this.joint = '';
    this.skipped = 0;
  }

  match(regex: RegExp, { start }: Piece): RegExpExecArray | undefined {
    const match = matchAt(regex, this.source.text, start);
    return match && start + match[0].length <= this.source.end ? match : undefined;
  }
}
