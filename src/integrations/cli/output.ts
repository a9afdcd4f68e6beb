import { once } from 'node:events';
import { printable } from '../../quoting.js';

/** Keeps lines and tabs, but nothing else that a terminal would obey. */
const tame = (text: string) => text.replace(/[^\n\t]+/g, printable);

async function write(stream: NodeJS.WriteStream, text: string | Buffer): Promise<void> {
  // Waiting for a slow reader is what keeps memory flat.
  if (text.length && !stream.write(text)) await once(stream, 'drain');
}

/** A pipe or a file gets the text exactly. */
export const print = (text: string): Promise<void> =>
  write(process.stdout, process.stdout.isTTY ? tame(text) : text);

/** A terminal gets them as text. */
export const printBytes = (bytes: Buffer, encoding = 'utf-8'): Promise<void> =>
  process.stdout.isTTY
    ? print(new TextDecoder(encoding).decode(bytes).replaceAll('\r\n', '\n'))
    : write(process.stdout, bytes);

export const report = (message: string): Promise<void> => write(process.stderr, `eztime: ${tame(message)}\n`);

/** Rows of cells, in columns. */
export function columns(rows: string[][]): string {
  const cells = rows.map((row) => row.map(printable));
  const widthOf = (column: number) =>
    cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0);
  const widths = (cells[0] ?? []).map((_, column) => widthOf(column));
  const lineOf = (row: string[]) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ');
  return cells.map((row) => `${lineOf(row).trimEnd()}\n`).join('');
}

/** Gathers output and reports without waiting, and writes them in their order. */
export class Outbox {
  #items: [output: string, message: string][] = [];
  #output = '';

  print(text: string): void {
    this.#output += text;
  }

  report(message: string): void {
    this.#items.push([this.#output, message]);
    this.#output = '';
  }

  async flush(): Promise<void> {
    const [items, rest] = [this.#items, this.#output];
    [this.#items, this.#output] = [[], ''];
    for (const [output, message] of items) {
      await print(output);
      await report(message);
    }
    await print(rest);
  }
}
