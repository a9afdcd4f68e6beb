import type { Destination } from './destination.js';
import { report } from './terminal.js';

/** Rows that have waited come all at once, and joining them would double their memory. */
const MAX_JOINED = 2 ** 18;

/** Gathers output and reports without waiting, and writes them in their order. */
export class Outbox {
  #items: [output: string, message?: string][] = [];
  #output = '';

  constructor(private readonly destination: Destination) {}

  print(text: string): void {
    if (this.#output.length + text.length > MAX_JOINED) {
      this.#items.push([this.#output]);
      this.#output = '';
    }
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
      await this.destination.write(output);
      if (message) await report(message);
    }
    await this.destination.write(rest);
  }
}
