// Where the cells and records of CSV text lie, so that all but a few cells can be written back as they were.
// What a cell holds is csv-parse's to say; it neither gives places, nor can take a quote back.
import { parse } from 'csv-parse/sync';

export interface CsvRecord {
  /** With its line ending. */
  text: string;
  /** Whether a quote in it is only text, and holds no delimiter. */
  isPlain: boolean;
}

/** For a file of one column, in which even a comma is text. */
export const NO_DELIMITER = '\0';

/** How many of a row's cells are read in search of a header. */
export const MAX_COLUMNS = 100_000;
const LONG_CELL = 1000;

const QUOTE_OR_BREAK = /["\r\n]/g;
const SPACE = /[^\S\r\n]/;

/** Where the cell that a quote opens is closed, or -1. */
function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** The length of a record, without its line ending. */
function contentLength(text: string): number {
  const length = text.endsWith('\n') ? text.length - 1 : text.length;
  return text[length - 1] === '\r' ? length - 1 : length;
}

export class Dialect {
  constructor(readonly delimiter: string) {}

  /** Whether only spaces lie between a quote and the start of its cell. */
  #opensCell(text: string, quote: number, start: number): boolean {
    let at = quote - 1;
    while (at >= start && text[at] !== this.delimiter && SPACE.test(text[at] as string)) at--;
    return at < start || text[at] === this.delimiter;
  }

  /** Where the line ending is of the record that starts at an index. It is -1 if a quote is still open. */
  endOfRecord(text: string, start: number): number {
    QUOTE_OR_BREAK.lastIndex = start;
    while (QUOTE_OR_BREAK.test(text)) {
      const at = QUOTE_OR_BREAK.lastIndex - 1;
      if (text[at] !== '"') return at;
      if (!this.#opensCell(text, at, start)) continue;
      QUOTE_OR_BREAK.lastIndex = closingQuote(text, at) + 1;
      if (QUOTE_OR_BREAK.lastIndex === 0) return -1;
    }
    return text.length;
  }

  /** Where the cell that starts at an index ends. A quote that the record does not close is text. */
  endOfCell({ text, isPlain }: CsvRecord, start: number): number {
    let at = start;
    while (text[at] !== this.delimiter && SPACE.test(text[at] ?? '')) at++;
    if (text[at] === '"' && !isPlain) at = Math.max(at, closingQuote(text, at));
    const end = text.indexOf(this.delimiter, at);
    return end < 0 ? contentLength(text) : end;
  }

  /** Where the next cell starts, or -1. */
  #nextCell(record: CsvRecord, start: number): number {
    const end = this.endOfCell(record, start);
    return record.text[end] === this.delimiter ? end + 1 : -1;
  }

  /** Where a cell starts, or -1 in a record that is too short. */
  startOfCell(record: CsvRecord, index: number): number {
    let start = 0;
    for (let cell = 0; cell < index && start >= 0; cell++) start = this.#nextCell(record, start);
    return start;
  }

  widthOf(record: CsvRecord): number {
    let width = 0;
    for (let start = 0; start >= 0; start = this.#nextCell(record, start)) width++;
    return width;
  }

  /** A very long record, with only its first cells, and none of those long. No name and no date is. */
  #abridged(record: CsvRecord): string {
    if (record.text.length < MAX_COLUMNS) return record.text;
    const cells = [];
    for (let start = 0; start >= 0 && cells.length < MAX_COLUMNS; start = this.#nextCell(record, start)) {
      const end = this.endOfCell(record, start);
      cells.push(end - start > LONG_CELL ? '…' : record.text.slice(start, end));
    }
    return cells.join(this.delimiter);
  }

  cellsOf(record: CsvRecord): string[] {
    const [cells = ['']] = parse(this.#abridged(record), {
      delimiter: this.delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      quote: !record.isPlain,
      ltrim: true,
      relax_quotes: true,
      relax_column_count: true,
    });
    return cells;
  }

  /** What `cellsOf` gives for one cell, without spaces around it. It is a short way, for all but odd cells. */
  cellAt(record: CsvRecord, index: number): string {
    const start = this.startOfCell(record, index);
    const text = start < 0 ? '' : record.text.slice(start, this.endOfCell(record, start)).trim();
    if (text[0] !== '"') return text;
    if (text.indexOf('"', 1) === text.length - 1) return text.slice(1, -1).trim();
    return this.cellsOf({ ...record, text })[0]?.trim() ?? '';
  }
}
