// Finds a CSV file's delimiter, its header and the columns that were asked for, from its first lines.

import { describe } from '../../../quoting.js';
import { Failure } from '../failure.js';
import { type CsvRecord, Dialect, MAX_COLUMNS, NO_DELIMITER } from './dialect.js';
import { linesOf, RecordCutter } from './records.js';

export interface CsvOptions {
  /** Names, or numbers from 1. */
  columns: string[];
  delimiter: string | undefined;
  hasHeader: boolean;
}

export interface CsvLayout {
  dialect: Dialect;
  /** The records before the data. */
  skipped: CsvRecord[];
  /** Those of a full row: the header's, and the commonest. */
  widths: number[];
  /** `name` is empty where there is no header. */
  columns: { index: number; name: string; label: string }[];
}

/** Of two that fit equally, the earlier is less likely to be a cell's own text. */
const DELIMITERS = ['\t', ';', '|', ','];

/** How far down a header may lie. */
export const HEAD_LINES = 100;

const SEP_LINE = /^"?sep=(.)"?[^\S\r\n]*[\r\n]/i;

const isNumber = (column: string) => /^\d+$/.test(column);
const plain = (name: string) =>
  name
    .normalize()
    .trim()
    .replace(/^"(.*)"$/s, '$1')
    .replace(/\s+/g, ' ')
    .toLowerCase();
const filled = (row: string[]) => row.filter((cell) => cell.trim()).length;

/** The first lines, cut by one delimiter. */
interface Sample {
  delimiter: string;
  records: CsvRecord[];
  rows: string[][];
  /** The commonest, and how many rows have it. */
  width: number;
  agreement: number;
}

function sampleOf(head: string, delimiter: string): Sample {
  const dialect = new Dialect(delimiter);
  // The header is not known yet, and the widest line stands in for it.
  const widths = linesOf(head, HEAD_LINES).map((text) => dialect.widthOf({ text, isPlain: false }));
  const cutter = new RecordCutter(dialect, [Math.max(2, ...widths)]);
  const records = [...cutter.write(head), ...cutter.end()].slice(0, HEAD_LINES);
  const rows = records.map((record) => dialect.cellsOf(record));
  if (SEP_LINE.test(head)) rows[0] = [];
  const counts = new Map<number, number>();
  for (const { length } of rows.filter(filled))
    if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [width, agreement] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [1, 0];
  // A quote that is left in a cell shows that the cell has been cut in the wrong place.
  const broken = rows.filter((row) => row.some((cell) => /^"|"$/.test(cell) && row.length > 1)).length;
  return { delimiter, records, rows, width, agreement: agreement - broken / 2 };
}

/** The first row that is more than a title. */
function firstFullRow({ rows, width }: Sample): number {
  const full = rows.findIndex((row) => row.length >= width && filled(row) >= Math.min(2, width));
  return full >= 0 ? full : Math.max(0, rows.findIndex(filled));
}

/** Dates, even those that need an option to be read, such as another language's. */
export const DATE_SHAPE = /\d[-/.]\d+[-/.]\d|\d:\d\d|\d,? \d{4}$|^\d\d?\W+\p{L}+\W+\d\d|^\d{8}$/u;

/** Rows may be wider than their header or their title, which then lies just above the first that has a date. */
function headerRow(sample: Sample, columns: string[]): number {
  const { rows } = sample;
  const holdsDate = (row: string[] = []) =>
    columns.some((column) => DATE_SHAPE.test(row[Number(column) - 1] ?? ''));
  const full = firstFullRow(sample);
  const above = holdsDate(rows[full])
    ? rows.findLastIndex((row, index) => index < full && filled(row) && !holdsDate(row))
    : -1;
  return above < 0 ? full : above;
}

/** A line that is one date with commas of its own, as `Dec 20, 2003` is. */
const DATE_WITH_COMMAS = /^[^,]*\p{L}[^,]*(, [^,]*\d[^,]*)+$/u;

/** Where no name shows the header. `samples` has the likeliest first. */
function findByShape(samples: Sample[], columns: string[]): [Sample, number] {
  const best = samples[0] as Sample;
  const uncut = samples.find(({ delimiter }) => delimiter === NO_DELIMITER);
  const lines = uncut?.rows.slice(firstFullRow(best)).filter(filled) ?? [];
  const isOneColumn =
    best.delimiter === ',' &&
    columns.every((column) => column === '1') &&
    lines.every(([line = '']) => line.length < 100 && DATE_WITH_COMMAS.test(line));
  const sample = (isOneColumn && uncut) || best;
  return [sample, headerRow(sample, columns)];
}

function findByNames(samples: Sample[], names: string[]): [Sample, number] | undefined {
  const hasNames = (row: string[]) => names.every((name) => row.some((cell) => plain(cell) === plain(name)));
  // A title may be the very name of a column, so a row of several cells comes first.
  const tests = [
    (row: string[]) => filled(row) > 1,
    (row: string[]) => row.length > 1,
    (_: string[], { delimiter }: Sample) => delimiter === NO_DELIMITER || samples.length === 1,
  ];
  for (const isHeader of tests) {
    for (const sample of samples) {
      const index = sample.rows.findIndex((row) => hasNames(row) && isHeader(row, sample));
      if (index >= 0) return [sample, index];
    }
  }
  return undefined;
}

function indexOf(column: string, header: string[], width: number): number {
  if (isNumber(column) && Number(column) >= 1 && Number(column) <= width) return Number(column) - 1;
  const indexes = (test: (cell: string) => boolean) =>
    header.flatMap((cell, index) => (test(cell) ? index : []));
  const exact = indexes((cell) => cell.trim() === column);
  const [index, twin] = exact.length ? exact : indexes((cell) => plain(cell) === plain(column));
  if (index !== undefined && twin === undefined) return index;
  if (index !== undefined)
    throw new Failure(
      2,
      `Columns ${index + 1} and ${(twin as number) + 1} are both ${describe(column)}. Give the number of one`,
    );
  const names = header.slice(0, 200).map((cell) => describe(cell.trim()));
  const known = names.length ? `The columns are ${names.join(', ')}` : `Give a number from 1 to ${width}`;
  const limit =
    width >= MAX_COLUMNS ? ` among the first ${MAX_COLUMNS} cells of a row, which is the limit` : '';
  throw new Failure(2, `There is no column ${describe(column)}${limit}. ${known}`);
}

export function layoutOf(
  head: string,
  { columns, delimiter = SEP_LINE.exec(head)?.[1], hasHeader }: CsvOptions,
): CsvLayout {
  const samples = (delimiter ? [delimiter] : [NO_DELIMITER, ...DELIMITERS]).map((each) =>
    sampleOf(head, each),
  );
  samples.sort((a, b) => b.agreement - a.agreement);
  const names = columns.filter((column) => !isNumber(column));
  const [sample, row] =
    (hasHeader && names.length > 0 && findByNames(samples, names)) || findByShape(samples, columns);
  const header = hasHeader ? (sample.rows[row] ?? []) : [];
  const width = Math.max(...sample.rows.map(({ length }) => length));
  const indexes = [...new Set(columns.map((column) => indexOf(column, header, width)))].sort((a, b) => a - b);
  return {
    dialect: new Dialect(sample.delimiter),
    skipped: sample.records.slice(0, hasHeader ? row + 1 : Number(SEP_LINE.test(head))),
    widths: [header.length, sample.width],
    columns: indexes.map((index) => {
      const name = header[index]?.trim() ?? '';
      return { index, name, label: `column ${name ? describe(name) : index + 1}` };
    }),
  };
}
