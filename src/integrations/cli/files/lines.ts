// A file with a date on each line.

import { type Conversion, converterFor, labelOf } from '../dates/conversion.js';
import { WaitingRows } from '../dates/order.js';
import { Outbox } from '../output.js';
import { readLines } from './text-files.js';

/** What cannot be read is passed through, so that the output keeps in step with the input. Gives the exit status. */
export async function convertLines(file: string, conversion: Conversion): Promise<number> {
  const outbox = new Outbox();
  const { settlers, convert } = converterFor(conversion, 'line', (note) =>
    outbox.report(labelOf(file) + note),
  );
  let status = 0;
  const waiting = new WaitingRows<{ line: string; dates: [string]; number: number }>(
    settlers,
    ({ line, dates, number }) => {
      const result = convert(dates[0]);
      outbox.print(`${typeof result === 'string' ? result : line}\n`);
      if (typeof result === 'string') return;
      status = 1;
      outbox.report(`${labelOf(file)}line ${number}: ${result.message}`);
    },
  );
  let number = 0;
  for await (const lines of readLines(file)) {
    for (const line of lines) {
      const text = line.trim();
      number++;
      if (text) waiting.add({ line, dates: [text], number }, line.length);
    }
    await outbox.flush();
  }
  waiting.end();
  await outbox.flush();
  return status;
}
