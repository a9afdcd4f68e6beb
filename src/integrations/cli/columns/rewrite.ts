// Rewrites the dates in some columns of a CSV file, and keeps all else as it is written.

import { Cache } from '../../../cache.js';
import { describe } from '../../../quoting.js';
import type { Conversion, Converter } from '../dates/conversion.js';
import { Faults } from '../dates/faults.js';
import { adviceOnNumber } from '../dates/plain-numbers.js';
import { WaitingRows } from '../dates/waiting.js';
import { labelOf, type Source } from '../files/source.js';
import type { Destination } from '../output/destination.js';
import { Outbox } from '../output/outbox.js';
import { type CsvRecord, NO_DELIMITER } from './dialect.js';
import { type CsvLayout, type CsvOptions, DATE_SHAPE } from './layout.js';
import { type Row, Table } from './table.js';

/** A column of days has the same few thousand over and over. Times, which are longer, seldom come twice. */
function remembering(convert: Converter['convert']): typeof convert {
  const known = new Cache<string, string>(16_384);
  return (text) => {
    const result = text.length > 12 ? undefined : known.get(text);
    if (result !== undefined) return result;
    const made = convert(text);
    return text.length > 12 || typeof made !== 'string' ? made : known.add(text, made);
  };
}

/** In some order. A word alone, such as `May`, is a fair name for a column. */
function isReadable(cell: string, { convert }: Conversion): boolean {
  const result = /\p{Nd}/u.test(cell) ? convert(cell) : undefined;
  return typeof result === 'string' || result?.code === 'AMBIGUOUS_DATE';
}

function doubtAboutHeader(
  { columns, skipped, dialect }: CsvLayout,
  options: CsvOptions,
  conversion: Conversion,
): string | undefined {
  const dated = columns.find(
    ({ name }) => isReadable(name, conversion) || DATE_SHAPE.test(name) || adviceOnNumber(name),
  );
  if (dated)
    return `row ${skipped.length} is kept as the header, but holds ${describe(dated.name)}. If there is none, pass --no-header`;
  // Only a name shows the header surely. Above one that was guessed may lie another table, or a title's date.
  if (!options.columns.every((column) => /^\d+$/.test(column))) return undefined;
  const isData = (record: CsvRecord) =>
    !!dialect.cellAt(record, 1) &&
    columns.some(
      ({ index }) =>
        isReadable(dialect.cellAt(record, index), conversion) &&
        DATE_SHAPE.test(dialect.cellAt(record, index)),
    );
  const row = skipped.findIndex(isData);
  return row < 0
    ? undefined
    : `row ${row + 1} holds a date, but is kept as it lies above the header. Pass --column NAME, or --no-header`;
}

class ColumnRewriter {
  readonly #faults: Faults;
  readonly #waiting: WaitingRows<Row>;
  readonly #converters: Converter['convert'][];
  readonly #needsQuotes: (text: string) => boolean;
  #hasWarnedOfQuote = false;

  constructor(
    private readonly outbox: Outbox,
    private readonly label: string,
    private readonly layout: CsvLayout,
    conversion: Conversion,
  ) {
    const converters = layout.columns.map((column) =>
      conversion.converterFor('row', (note) => outbox.report(`${label}${column.label}: ${note}`)),
    );
    this.#converters = converters.map(({ convert }) => remembering(convert));
    this.#waiting = new WaitingRows(converters, (row) => this.#write(row));
    this.#faults = new Faults(outbox, label, 'cells', conversion.remedy);
    const { delimiter } = layout.dialect;
    this.#needsQuotes = (text) =>
      /["\r\n]/.test(text) || (delimiter === NO_DELIMITER ? /[,;|\t]/.test(text) : text.includes(delimiter));
  }

  add(row: Row): void {
    if (row.holdsRows && !this.#hasWarnedOfQuote) {
      this.#hasWarnedOfQuote = true;
      this.outbox.report(
        `${this.label}warning: in row ${row.number}, a quoted cell runs over lines that look like rows, and is kept as one cell. If its quote is a stray one, take it out`,
      );
    }
    this.#waiting.add(row, row.text.length);
  }

  /** Gives the exit status. */
  end(): number {
    this.#waiting.end();
    return this.#faults.end();
  }

  #write(row: Row): void {
    const { text, dates, number } = row;
    const { dialect, columns } = this.layout;
    let written = 0;
    for (const [place, { index, label }] of columns.entries()) {
      const date = dates[place];
      const result = date && this.#converters[place]?.(date);
      if (!date || result === undefined) continue;
      if (typeof result !== 'string') {
        this.#faults.add(`row ${number}, ${label}`, date, result);
        continue;
      }
      const start = dialect.startOfCell(row, index);
      const isQuoted = text[start] === '"' || this.#needsQuotes(result);
      this.outbox.print(text.slice(written, start));
      this.outbox.print(isQuoted ? `"${result.replaceAll('"', '""')}"` : result);
      written = dialect.endOfCell(row, start);
    }
    this.outbox.print(text.slice(written));
  }
}

/** Gives the exit status. */
export async function convertColumns(
  source: Source,
  destination: Destination,
  options: CsvOptions,
  conversion: Conversion,
): Promise<number> {
  const table = await Table.open(source, options);
  const { layout } = table;
  const [outbox, label] = [new Outbox(destination), labelOf(source)];
  const doubt = doubtAboutHeader(layout, options, conversion);
  if (doubt) outbox.report(`${label}warning: ${doubt}`);
  outbox.print(table.preamble);
  const rewriter = new ColumnRewriter(outbox, label, layout, conversion);
  for await (const rows of table.rows()) {
    for (const row of rows) rewriter.add(row);
    await outbox.flush();
  }
  const status = rewriter.end();
  outbox.print(table.remainder);
  await outbox.flush();
  table.check();
  return status;
}
