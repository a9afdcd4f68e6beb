// Rewrites the dates in some columns of a CSV file, and keeps all else as it is written.

import { Cache } from '../../../cache.js';
import { describe } from '../../../quoting.js';
import { Failure } from '../arguments.js';
import { type Conversion, converterFor, labelOf } from '../dates/conversion.js';
import { type DatedRow, WaitingRows } from '../dates/order.js';
import { readPieces } from '../files/text-files.js';
import { Outbox } from '../output.js';
import { type CsvLayout, type CsvOptions, HEAD_LINES, layoutOf } from './layout.js';
import { CsvReader, type CsvRecord, MAX_RECORD_SIZE, NO_DELIMITER } from './records.js';

/** Past so many, unreadable cells are only counted. */
const MAX_REPORTS = 10;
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

/** A column of days has the same few thousand over and over. Times, which are longer, seldom come twice. */
function remembering(convert: (text: string) => string | Error): typeof convert {
  const known = new Cache<string, string | Error>(16_384);
  return (text) => {
    const result = text.length > 12 ? undefined : known.get(text);
    if (result !== undefined) return result;
    const made = convert(text);
    return text.length > 12 || typeof made !== 'string' ? made : known.add(text, made);
  };
}

interface Row extends DatedRow, CsvRecord {}

class ColumnRewriter {
  readonly outbox = new Outbox();
  faults = 0;
  count = 0;
  readonly waiting: WaitingRows<Row>;
  readonly #converters: ((text: string) => string | Error)[];
  readonly #needsQuotes: (text: string) => boolean;

  constructor(
    private readonly label: string,
    private readonly layout: CsvLayout,
    private readonly reader: CsvReader,
    conversion: Conversion,
  ) {
    const made = layout.columns.map((column) =>
      converterFor(conversion, 'row', (note) => this.outbox.report(`${label}${column.label}: ${note}`)),
    );
    this.#converters = made.map(({ convert }) => remembering(convert));
    this.waiting = new WaitingRows(
      made.flatMap(({ settlers }) => settlers),
      (row) => this.#write(row),
    );
    const isSingle = layout.delimiter === NO_DELIMITER;
    this.#needsQuotes = (text) =>
      /["\r\n]/.test(text) || (isSingle ? /[,;|\t]/.test(text) : text.includes(layout.delimiter));
  }

  add(records: CsvRecord[]): void {
    const { skipped, columns } = this.layout;
    for (const { cells, text } of records) {
      const number = ++this.count;
      const dates = columns.map(({ index }) => cells[index]?.trim() ?? '');
      if (number > skipped) this.waiting.add({ cells, text, number, dates }, text.length);
      else {
        if (number === skipped) this.#checkHeader(dates);
        this.outbox.print(text);
      }
    }
  }

  #checkHeader(names: string[]): void {
    const date = names.find((name) => /\d[-/.]\d+[-/.]\d|\d:\d\d|\d,? \d{4}$/.test(name));
    if (date)
      this.outbox.report(
        `${this.label}warning: row ${this.count} is kept as the header, but holds ${describe(date)}. If there is none, pass --no-header`,
      );
  }

  #write({ text, dates, number }: Row): void {
    const { reader, layout } = this;
    let [written, start, cell] = [0, 0, 0];
    for (const [place, { index, label }] of layout.columns.entries()) {
      const date = dates[place];
      const result = date && this.#converters[place]?.(date);
      if (!date || result === undefined) continue;
      if (typeof result !== 'string') {
        if (++this.faults <= MAX_REPORTS)
          this.outbox.report(`${this.label}row ${number}, ${label}: ${result.message}`);
        continue;
      }
      for (; cell < index; cell++) start = reader.endOfCell(text, start) + layout.delimiter.length;
      const isQuoted = text[start] === '"' || this.#needsQuotes(result);
      this.outbox.print(
        text.slice(written, start) + (isQuoted ? `"${result.replaceAll('"', '""')}"` : result),
      );
      written = reader.endOfCell(text, start);
    }
    this.outbox.print(text.slice(written));
  }
}

/** Gives the exit status. */
export async function convertColumns(
  file: string,
  options: CsvOptions,
  conversion: Conversion,
): Promise<number> {
  const pieces = readPieces(file, () => {}, { chunkBytes: 2 ** 15, maxLine: MAX_RECORD_SIZE });
  const marked = await readHead(pieces);
  const head = marked.replace(/^\uFEFF/, '');
  if (!head.trim()) throw new Failure(1, `${describe(file)} is empty`);
  const label = labelOf(file);
  const layout = await layoutOf(head, options);
  const reader = new CsvReader(layout.delimiter);
  const rewriter = new ColumnRewriter(label, layout, reader, conversion);
  const { outbox, waiting } = rewriter;
  outbox.print(marked.slice(0, marked.length - head.length));

  rewriter.add(reader.write(head));
  for await (const piece of pieces) {
    await outbox.flush();
    rewriter.add(reader.write(piece));
    if (reader.rest.length > MAX_RECORD_SIZE) break;
  }
  const isTooLong = reader.rest.length > MAX_RECORD_SIZE;
  if (!isTooLong) rewriter.add(await reader.end());
  waiting.end();
  if (!isTooLong) outbox.print(reader.rest);

  const { faults, count } = rewriter;
  if (faults > MAX_REPORTS)
    outbox.report(
      `${label}${faults - MAX_REPORTS} more cells could not be read, ${faults} in all. Each is kept as it was`,
    );
  await outbox.flush();
  if (isTooLong)
    throw new Failure(
      1,
      `${label}row ${count + 1} is over 16 MB long, most likely because a quote in it is never closed`,
    );
  if (reader.rest.trim())
    throw new Failure(
      1,
      `${label}row ${count + 1} has a quote that is never closed. From there on, the file is kept as it was`,
    );
  return faults ? 1 : 0;
}
