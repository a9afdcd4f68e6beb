// Standard output and standard error.
import { once } from 'node:events';
import { printable } from '../../../quoting.js';

/** Keeps lines and tabs, but nothing else that a terminal would obey. */
const tame = (text: string) => text.replace(/[^\n\t]+/g, printable);

async function write(stream: NodeJS.WriteStream, text: string | Buffer): Promise<void> {
  // Waiting for a slow reader is what keeps memory flat.
  if (text.length && !stream.write(text)) await once(stream, 'drain');
}

/** A pipe or a file gets the text exactly. */
export const print = (text: string | Buffer): Promise<void> =>
  write(process.stdout, process.stdout.isTTY ? tame(`${text}`) : text);

const CLEAR_LINE = '\r\x1b[K';
let hasStatus = false;

/** Shows one line, in place of the last. A message takes it away. */
export function showStatus(status: string): void {
  // A line that wrapped could not be cleared.
  const room = (process.stderr.columns || 80) - 1;
  process.stderr.write(CLEAR_LINE + printable(`eztime: ${status}`).slice(0, room));
  hasStatus = true;
}

export function clearStatus(): void {
  if (hasStatus) process.stderr.write(CLEAR_LINE);
  hasStatus = false;
}

export function report(message: string): Promise<void> {
  clearStatus();
  return write(process.stderr, `eztime: ${tame(message)}\n`);
}

/** Rows of cells, in columns. */
export function columns(rows: string[][]): string {
  const cells = rows.map((row) => row.map(printable));
  const widthOf = (column: number) =>
    cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0);
  const widths = (cells[0] ?? []).map((_, column) => widthOf(column));
  const lineOf = (row: string[]) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ');
  return cells.map((row) => `${lineOf(row).trimEnd()}\n`).join('');
}
