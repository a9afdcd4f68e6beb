// A file with a date on each line.

import type { Conversion } from '../dates/conversion.js';
import { Faults } from '../dates/faults.js';
import { WaitingRows } from '../dates/waiting.js';
import { labelOf, type Source } from '../files/source.js';
import { readLines } from '../files/text-files.js';
import type { Destination } from '../output/destination.js';
import { Outbox } from '../output/outbox.js';

/** What cannot be read is passed through, so that the output keeps in step with the input. Gives the exit status. */
export async function convertLines(
  source: Source,
  destination: Destination,
  conversion: Conversion,
): Promise<number> {
  const [outbox, label] = [new Outbox(destination), labelOf(source)];
  const converter = conversion.converterFor('line', (note) => outbox.report(label + note));
  const faults = new Faults(outbox, label, 'lines', conversion.remedy);
  const waiting = new WaitingRows<{ line: string; dates: [string]; number: number }>(
    [converter],
    ({ line, dates, number }) => {
      const result = converter.convert(dates[0]);
      outbox.print(typeof result === 'string' ? result : line);
      outbox.print('\n');
      if (typeof result !== 'string') faults.add(`line ${number}`, line, result);
    },
  );
  let number = 0;
  for await (const lines of readLines(source)) {
    for (const line of lines) {
      const text = line.trim();
      number++;
      if (text) waiting.add({ line, dates: [text], number }, line.length);
    }
    await outbox.flush();
  }
  waiting.end();
  const status = faults.end();
  await outbox.flush();
  return status;
}
