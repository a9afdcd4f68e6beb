// Reads CSV with csv-parse, and keeps each record's own text beside its cells, so that it can be written back unchanged.

import { finished } from 'node:stream/promises';
import { Parser } from 'csv-parse';
import { unicodeEscape } from '../../../quoting.js';

export const MAX_RECORD_SIZE = 16 * 2 ** 20;

export interface CsvRecord {
  cells: string[];
  /** With its line ending. */
  text: string;
}

/** For a file of one column, in which even a comma is text. */
export const NO_DELIMITER = '\0';

/** Takes records as they are made, where a stream would queue each. */
class Collector extends Parser {
  records: string[][] = [];

  override push(record: string[] | null): boolean {
    if (record) this.records.push(record);
    return record ? true : super.push(null);
  }
}

export class CsvReader {
  /** What has been written, and is in no record yet. */
  rest = '';
  readonly #parser: Collector;
  readonly #cell: RegExp;
  readonly #record: RegExp;

  constructor(readonly delimiter: string) {
    this.#parser = new Collector({
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      ltrim: true,
      relax_quotes: true,
      relax_column_count: true,
    });
    // Its one fault is a quote that is never closed, which `rest` shows.
    this.#parser.on('error', () => {}).resume();
    const mark = unicodeEscape(delimiter);
    const cell = `(?:[^\\S\\r\\n${mark}]*"[^"]*(?:""[^"]*)*")?[^\\r\\n${mark}]*`;
    this.#cell = new RegExp(cell, 'y');
    this.#record = new RegExp(`${cell}(?:${mark}${cell})*\\r?\\n?`, 'y');
  }

  /** Where the cell that starts at an index ends, as it is written. */
  endOfCell(text: string, start: number): number {
    this.#cell.lastIndex = start;
    this.#cell.test(text);
    return this.#cell.lastIndex;
  }

  write(text: string): CsvRecord[] {
    this.rest += text;
    this.#parser.write(text);
    return this.#take();
  }

  async end(): Promise<CsvRecord[]> {
    await finished(this.#parser.end()).catch(() => {});
    return this.#take();
  }

  #take(): CsvRecord[] {
    const { rest } = this;
    let start = 0;
    const records = this.#parser.records.splice(0).map((cells) => {
      this.#record.lastIndex = start;
      this.#record.test(rest);
      const text = rest.slice(start, this.#record.lastIndex);
      start += text.length;
      return { cells, text };
    });
    if (start) this.rest = rest.slice(start);
    return records;
  }
}
