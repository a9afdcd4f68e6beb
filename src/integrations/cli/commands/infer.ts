import { DateError } from '../../../index.js';
import { MAX_EXAMPLES } from '../../../limits.js';
import { describe } from '../../../quoting.js';
import { ORDERS } from '../../../series.js';
import type { CsvOptions } from '../columns/layout.js';
import { Table } from '../columns/table.js';
import { unquoted } from '../dates/options.js';
import { adviceOnNumber } from '../dates/plain-numbers.js';
import { Failure } from '../failure.js';
import type { Source } from '../files/source.js';
import { readLines } from '../files/text-files.js';
import { columns, print } from '../output/terminal.js';
import type { Command } from './command.js';
import { csvOptions, FILE_NEEDS, FILE_OPTIONS, sourcesOf } from './file-options.js';

/** A day that no order can mistake. */
const SAMPLE = '2003-12-20T17:45:23.123Z';

async function* readCells(source: Source, options: CsvOptions): AsyncGenerator<string[]> {
  const table = await Table.open(source, options);
  for await (const rows of table.rows()) yield rows.flatMap(({ dates }) => dates);
  table.check();
}

/** A long file's first lines say all that it can. */
async function examplesIn(batches: AsyncIterable<string[]>): Promise<string[]> {
  const examples = new Set<string>();
  for await (const texts of batches) {
    for (const text of texts.map((each) => unquoted(each.trim()))) if (text) examples.add(text);
    if (examples.size >= MAX_EXAMPLES) break;
  }
  // A total or a note is no example.
  const numbered = [...examples].filter((text) => /\p{Nd}/u.test(text));
  return numbered.length ? numbered : [...examples];
}

export const infer: Command = {
  options: [...FILE_OPTIONS, 'order', 'locale', 'from-locale', 'syntax', 'plugin'],

  async run({ args, instance, syntax }) {
    args.require(FILE_NEEDS);
    if (args.positionals.length === 0 && !args.has('file'))
      throw new Failure(2, 'Missing EXAMPLE. Try eztime --help');
    const examples = [...args.positionals];
    for (const source of sourcesOf(args)) {
      const batches = args.has('column') ? readCells(source, csvOptions(args)) : readLines(source);
      examples.push(...(await examplesIn(batches)));
    }
    if (examples.length === 0)
      throw new Failure(1, `There is no example in ${args.all('file').map(describe).join(', ')}`);
    // Twelve digits may be a date and its clock, and five are no year.
    const advice = examples[0]?.length === 12 ? undefined : adviceOnNumber(examples[0] as string);
    if (advice) throw new Failure(1, advice);
    const options = { syntax, order: args.choice('order', ORDERS), locale: args.get('from-locale') };
    try {
      await print(`${instance.inferTemplate(examples.slice(0, MAX_EXAMPLES), options)}\n`);
      return 0;
    } catch (error) {
      if (!(error instanceof DateError && error.candidates)) throw error;
      await print(
        columns(error.candidates.map((template) => [template, instance.format(template, SAMPLE, options)])),
      );
      throw new Failure(
        1,
        'More than one template fits; each is shown for December 20, 2003. Give an example that decides it, or pass --order',
      );
    }
  },
};
