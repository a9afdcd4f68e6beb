// Finds a CSV file's delimiter, its header and the columns that were asked for, from its first lines.

import { describe } from '../../../quoting.js';
import { Failure } from '../arguments.js';
import { CsvReader, NO_DELIMITER } from './records.js';

export interface CsvOptions {
  /** Names, or numbers from 1. */
  columns: string[];
  delimiter: string | undefined;
  hasHeader: boolean;
}

export interface CsvLayout {
  delimiter: string;
  /** How many records come before the data. */
  skipped: number;
  columns: { index: number; label: string }[];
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
interface Table {
  delimiter: string;
  rows: string[][];
  /** The commonest, and how many rows have it. */
  width: number;
  agreement: number;
}

async function tableOf(head: string, delimiter: string): Promise<Table> {
  const reader = new CsvReader(delimiter);
  const rows = [...reader.write(head), ...(await reader.end())]
    .slice(0, HEAD_LINES)
    .map(({ cells }) => cells);
  if (SEP_LINE.test(head)) rows[0] = [];
  const counts = new Map<number, number>();
  for (const { length } of rows.filter(filled))
    if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [width, agreement] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [1, 0];
  // A quote that is left in a cell shows that the cell has been cut in the wrong place.
  const broken = rows.filter((row) => row.some((cell) => /^"|"$/.test(cell) && row.length > 1)).length;
  return { delimiter, rows, width, agreement: agreement - broken / 2 };
}

/** The first row that is more than a title. */
function firstFullRow({ rows, width }: Table): number {
  const full = rows.findIndex((row) => row.length >= width && filled(row) >= Math.min(2, width));
  return full >= 0 ? full : Math.max(0, rows.findIndex(filled));
}

/** A line that is one date with commas of its own, as `Dec 20, 2003` is. */
const DATE_WITH_COMMAS = /^[^,]*\p{L}[^,]*(, [^,]*\d[^,]*)+$/u;

/** Where no name shows the header. `tables` has the likeliest first. */
function findByShape(tables: Table[], columns: string[]): [Table, number] {
  const best = tables[0] as Table;
  const uncut = tables.find(({ delimiter }) => delimiter === NO_DELIMITER);
  const lines = uncut?.rows.slice(firstFullRow(best)).filter(filled) ?? [];
  const isOneColumn =
    best.delimiter === ',' &&
    columns.every((column) => column === '1') &&
    lines.every(([line = '']) => line.length < 100 && DATE_WITH_COMMAS.test(line));
  const table = (isOneColumn && uncut) || best;
  return [table, firstFullRow(table)];
}

function findByNames(tables: Table[], names: string[]): [Table, number] | undefined {
  const hasNames = (row: string[]) => names.every((name) => row.some((cell) => plain(cell) === plain(name)));
  // A title may be the very name of a column, so a row of several cells comes first.
  const tests = [
    (row: string[]) => filled(row) > 1,
    (row: string[]) => row.length > 1,
    (_: string[], { delimiter }: Table) => delimiter === NO_DELIMITER || tables.length === 1,
  ];
  for (const isHeader of tests) {
    for (const table of tables) {
      const index = table.rows.findIndex((row) => hasNames(row) && isHeader(row, table));
      if (index >= 0) return [table, index];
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
  throw new Failure(2, `There is no column ${describe(column)}. ${known}`);
}

export async function layoutOf(
  head: string,
  { columns, delimiter = SEP_LINE.exec(head)?.[1], hasHeader }: CsvOptions,
): Promise<CsvLayout> {
  const tables = await Promise.all(
    (delimiter ? [delimiter] : [NO_DELIMITER, ...DELIMITERS]).map((each) => tableOf(head, each)),
  );
  tables.sort((a, b) => b.agreement - a.agreement);
  const names = columns.filter((column) => !isNumber(column));
  const [table, row] =
    (hasHeader && names.length > 0 && findByNames(tables, names)) || findByShape(tables, columns);
  const header = hasHeader ? (table.rows[row] ?? []) : [];
  const width = Math.max(...table.rows.map(({ length }) => length));
  const indexes = [...new Set(columns.map((column) => indexOf(column, header, width)))].sort((a, b) => a - b);
  return {
    delimiter: table.delimiter,
    skipped: hasHeader ? row + 1 : Number(SEP_LINE.test(head)),
    columns: indexes.map((index) => ({
      index,
      label: `column ${header[index]?.trim() ? describe(header[index].trim()) : index + 1}`,
    })),
  };
}
