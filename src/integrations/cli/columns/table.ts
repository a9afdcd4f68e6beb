// Opens a CSV file: its layout, and then its rows as they are read.
import { describe } from '../../../quoting.js';
import { Failure } from '../failure.js';
import { labelOf, type Source } from '../files/source.js';
import { readPieces } from '../files/text-files.js';
import { type CsvLayout, type CsvOptions, HEAD_LINES, layoutOf } from './layout.js';
import { type CutRecord, MAX_RECORD_SIZE, RecordCutter } from './records.js';

const MAX_HEAD = 2 ** 20;

/** Enough of the file to find its layout in. */
async function readHead(pieces: AsyncIterator<string>): Promise<string> {
  let head = '';
  for (let lines = 0; lines < HEAD_LINES && head.length < MAX_HEAD; ) {
    const { done, value } = await pieces.next();
    if (done) break;
    head += value;
    lines += value.match(/\r\n?|\n/g)?.length ?? 0;
  }
  return head;
}

export interface Row extends CutRecord {
  /** From 1. */
  number: number;
  /** What each of the layout's columns holds. */
  dates: string[];
}

export class Table {
  /** How many records have been read. */
  #count: number;
  readonly #cutter: RecordCutter;

  private constructor(
    private readonly source: Source,
    readonly layout: CsvLayout,
    /** All before the first row of data, as it is written. */
    readonly preamble: string,
    private readonly start: string,
    private readonly pieces: AsyncIterable<string>,
  ) {
    this.#count = layout.skipped.length;
    this.#cutter = new RecordCutter(layout.dialect, layout.widths);
  }

  static async open(source: Source, options: CsvOptions): Promise<Table> {
    const pieces = readPieces(source, { chunkBytes: 2 ** 15, maxLine: MAX_RECORD_SIZE });
    const marked = await readHead(pieces);
    const head = marked.replace(/^\uFEFF/, '');
    if (!head.trim()) throw new Failure(1, `${describe(source.file)} is empty`);
    const layout = layoutOf(head, options);
    const length = layout.skipped.reduce((sum, { text }) => sum + text.length, marked.length - head.length);
    return new Table(source, layout, marked.slice(0, length), marked.slice(length), pieces);
  }

  #rowsOf(records: CutRecord[]): Row[] {
    const { dialect, columns } = this.layout;
    return records.map((record) => ({
      text: record.text,
      isPlain: record.isPlain,
      holdsRows: record.holdsRows,
      number: ++this.#count,
      dates: columns.map(({ index }) => dialect.cellAt(record, index)),
    }));
  }

  get #isOverfull(): boolean {
    return this.#cutter.rest.length > MAX_RECORD_SIZE;
  }

  /** A batch at a time. They stop at a quote that is never closed; `check` then throws. */
  async *rows(): AsyncGenerator<Row[]> {
    yield this.#rowsOf(this.#cutter.write(this.start));
    for await (const piece of this.pieces) {
      yield this.#rowsOf(this.#cutter.write(piece));
      if (this.#isOverfull) return;
    }
    yield this.#rowsOf(this.#cutter.end());
  }

  /** The end of the file, from the row with a quote that is never closed. */
  get remainder(): string {
    return this.#isOverfull ? '' : this.#cutter.rest;
  }

  /** Refuses a file whose rows have stopped early. */
  check(): void {
    if (!this.#cutter.rest) return;
    const fault = this.#isOverfull
      ? 'is over 16 MB long, most likely because a quote in it is never closed'
      : 'has a quote that is never closed. From there on, the file is kept as it was';
    throw new Failure(
      1,
      `${labelOf(this.source)}row ${this.#count + 1} ${fault}. Close that quote, or take it out`,
    );
  }
}
