// The command with no name: it prints dates, from its arguments, a file's lines, a column or running text.

import { convertColumns } from '../columns/rewrite.js';
import { conversionOf } from '../dates/conversion.js';
import { createPrinter, presentIn } from '../dates/options.js';
import { Failure } from '../failure.js';
import type { Source } from '../files/source.js';
import { type Destination, writeTo } from '../output/destination.js';
import { report } from '../output/terminal.js';
import { rewriteFile, rewriteText } from '../text/in-text.js';
import { convertLines } from '../text/lines.js';
import { rewritersOf } from '../text/rewriter.js';
import { asUsage, type Command, type Setup } from './command.js';
import { csvOptions, FILE_NEEDS, FILE_OPTIONS, sourcesOf } from './file-options.js';

/** Options, each with those that it cannot go with. */
const CLASHES = { duration: ['in-text', 'strict', 'from-zone', 'until'], column: ['in-text'] };

const NEEDS = { ...FILE_NEEDS, strict: 'from', first: 'in-text' };

/** How an argument and a file are converted. Each gives the exit status. */
interface Mode {
  argument(text: string, destination: Destination): Promise<number>;
  file(source: Source, destination: Destination): Promise<number>;
}

function textMode(setup: Setup, template: string): Mode {
  const rewriterFor = rewritersOf(setup, template);
  return {
    async argument(text, destination) {
      await destination.write(
        `${rewriteText(
          text,
          rewriterFor(() => {}),
        )}\n`,
      );
      return 0;
    },
    file: (source, destination) => rewriteFile(source, destination, rewriterFor).then(() => 0),
  };
}

function dateMode(setup: Setup, template: string): Mode {
  const conversion = conversionOf(setup, template);
  const csv = setup.args.has('column') && csvOptions(setup.args);
  return {
    async argument(text, destination) {
      const result = conversion.convert(text.trim());
      await (typeof result === 'string' ? destination.write(`${result}\n`) : report(result.message));
      return typeof result === 'string' ? 0 : 1;
    },
    file: (source, destination) =>
      csv
        ? convertColumns(source, destination, csv, conversion)
        : convertLines(source, destination, conversion),
  };
}

async function tuneForFiles(): Promise<void> {
  // Left alone, the heap's young generation grows with the input, though nothing is kept.
  (await import('node:v8')).setFlagsFromString('--semi-space-growth-factor=1');
  // No stack is ever shown, and taking one is most of the cost of a bad line.
  Error.stackTraceLimit = 0;
}

export const printDates: Command = {
  options: [
    ...FILE_OPTIONS,
    ...'out in-text first from from-zone from-locale order prefer strict'.split(' '),
    ...'now until duration zone locale syntax plugin'.split(' '),
  ],

  async run(setup) {
    const { args } = setup;
    const [template, ...dates] = args.positionals;
    if (template === undefined) throw new Failure(2, 'Missing TEMPLATE. Try eztime --help');
    if (args.has('file') && dates.length) throw new Failure(2, 'Give dates or --file, not both');
    args.forbid(CLASHES);
    args.require(NEEDS);
    const mode = await asUsage(() => (args.has('in-text') ? textMode : dateMode)(setup, template));
    const hasInput = args.has('file') || dates.length > 0;
    if (!hasInput && args.has('in-text')) throw new Failure(2, '--in-text needs text or --file');
    if (!hasInput && args.has('duration')) throw new Failure(2, '--duration needs a duration, or --file');
    if (args.has('file')) await tuneForFiles();

    return writeTo(args.get('out'), async (destination) => {
      if (!hasInput)
        await destination.write(`${createPrinter(setup, template)(presentIn(setup) ?? Date.now())}\n`);
      let status = 0;
      for (const text of dates) status |= await mode.argument(text, destination);
      for (const source of sourcesOf(args, process.stderr.isTTY && !destination.isTerminal))
        status |= await mode.file(source, destination);
      return status;
    });
  },
};
