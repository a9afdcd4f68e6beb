// Cuts CSV text into records as it arrives, and sees that no stray quote swallows rows.
import type { CsvRecord, Dialect } from './dialect.js';

export const MAX_RECORD_SIZE = 16 * 2 ** 20;

export interface CutRecord extends CsvRecord {
  /** Whether a quoted cell in it runs over lines that look like rows. */
  holdsRows: boolean;
}

/** So many lines after a quote show whether it is a stray one. */
const LINES_JUDGED = 100;

/** A longer record that is still open is looked at again only once it has doubled, which keeps the work linear. */
const LONG = 2 ** 16;

const LINE_ENDING = /\r\n?|\n|$/g;

/** Just past the line ending at or after an index. */
function pastLine(text: string, from: number): number {
  LINE_ENDING.lastIndex = from;
  LINE_ENDING.test(text);
  return LINE_ENDING.lastIndex;
}

/** The first lines of a text, with their endings. */
export function linesOf(text: string, most: number): string[] {
  const lines = [];
  for (let start = 0; start < text.length && lines.length < most; ) {
    const end = pastLine(text, start);
    lines.push(text.slice(start, end));
    start = end;
  }
  return lines;
}

export class RecordCutter {
  /** What has been written, and is in no record yet. */
  rest = '';
  #nextLook = 0;
  /** Programs that write tabs seldom quote anything, so there a stray quote is likelier than a cell that looks like rows. */
  readonly #doubtsQuotes: boolean;

  /** `widths` are those that a full row may have. */
  constructor(
    private readonly dialect: Dialect,
    private readonly widths: readonly number[],
  ) {
    this.#doubtsQuotes = dialect.delimiter === '\t';
  }

  /** Gives the records that are now whole. */
  write(text: string): CutRecord[] {
    this.rest += text;
    return this.rest.length < this.#nextLook ? [] : this.#cut(false);
  }

  /** Gives the last records. A quote that is never closed leaves its own in `rest`. */
  end(): CutRecord[] {
    return this.#cut(true);
  }

  #isFull(text: string, isPlain: boolean): boolean {
    return this.widths.includes(this.dialect.widthOf({ text, isPlain }));
  }

  /** The first line must be a full row, and so must most of the others: real files have a few ragged ones. */
  #areRows(lines: string[]): boolean {
    const [first, ...others] = lines
      .filter((line) => line.trim())
      .map((line) => this.#isFull(line, true) || this.#isFull(line, false));
    return !!first && (others.length === 0 || others.filter(Boolean).length > others.length / 2);
  }

  #recordAt(start: number, isLast: boolean): CutRecord | undefined {
    const { rest } = this;
    const end = this.dialect.endOfRecord(rest, start);
    // A return at the very end may be half of a line ending.
    const isWhole = end >= 0 && (isLast || end < rest.length - Number(rest.endsWith('\r')));
    const text = rest.slice(start, isWhole ? pastLine(rest, end) : undefined);
    if (isWhole && (!text.includes('"') || pastLine(text, 0) === text.length)) {
      // Two stray quotes may also swallow the cells between them.
      const isPlain =
        this.#doubtsQuotes && text.includes('"') && !this.#isFull(text, false) && this.#isFull(text, true);
      return { text, isPlain, holdsRows: false };
    }
    const lines = linesOf(text, LINES_JUDGED + 1);
    if (!isWhole && !isLast && lines.length <= LINES_JUDGED) return undefined;
    const holdsRows = this.#areRows(lines.slice(0, LINES_JUDGED));
    if (holdsRows && this.#doubtsQuotes) return { text: lines[0] as string, isPlain: true, holdsRows: false };
    return isWhole ? { text, isPlain: false, holdsRows } : undefined;
  }

  #cut(isLast: boolean): CutRecord[] {
    const records = [];
    let start = 0;
    while (start < this.rest.length) {
      const record = this.#recordAt(start, isLast);
      if (!record) break;
      records.push(record);
      start += record.text.length;
    }
    this.rest = this.rest.slice(start);
    this.#nextLook = this.rest.length > LONG ? Math.min(2 * this.rest.length, MAX_RECORD_SIZE) : 0;
    return records;
  }
}
