// The command with no name: it prints dates, from its arguments, a file's lines, a column or running text.

import { describe } from '../../../quoting.js';
import { type Arguments, Failure } from '../arguments.js';
import type { CsvOptions } from '../columns/layout.js';
import { convertColumns } from '../columns/rewrite.js';
import { type Conversion, converterFor } from '../dates/conversion.js';
import {
  createDurationPrinter,
  createFinder,
  createPrinter,
  createReader,
  presentIn,
} from '../dates/options.js';
import { type Rewriter, rewriteSaved, rewriteText } from '../files/in-text.js';
import { convertLines } from '../files/lines.js';
import { readSavedLines } from '../files/text-files.js';
import { print, printBytes, report } from '../output.js';
import { asUsage, type Command, type Setup } from './command.js';

/** Options, each with those that it cannot go with. */
const CLASHES = { duration: ['in-text', 'from', 'until'], column: ['in-text'] };

/** Options, each with one that it needs. */
const NEEDS = { column: 'file', delimiter: 'column', 'no-header': 'column', strict: 'from' };

function checkOptions(args: Arguments): void {
  for (const [name, others] of Object.entries(CLASHES)) {
    const other = args.has(name) && others.find((each) => args.has(each));
    if (other) throw new Failure(2, `--${name} does not go with --${other}`);
  }
  for (const [name, other] of Object.entries(NEEDS)) {
    if (args.has(name) && !args.has(other)) throw new Failure(2, `--${name} needs --${other}`);
  }
}

function csvOptions(args: Arguments): CsvOptions {
  const delimiter = args.get('delimiter')?.replace(/^(tab|\\t)$/i, '\t');
  if (delimiter !== undefined && !/^[^"\r\n]$/.test(delimiter)) {
    throw new Failure(2, `--delimiter must be one character, or tab, not ${describe(delimiter)}`);
  }
  return { columns: args.all('column'), delimiter, hasHeader: !args.has('no-header') };
}

function conversionOf(setup: Setup, template: string): Conversion {
  const { args } = setup;
  if (args.has('duration')) return { convert: createDurationPrinter(setup, template) };
  const [printer, read] = [createPrinter(setup, template), createReader(setup)];
  const isSettled = args.has('order') || args.has('from') || !args.has('file');
  return isSettled ? { convert: (text) => printer(read(text)) } : { read, print: printer };
}

async function convertArguments(texts: string[], conversion: Conversion): Promise<number> {
  const { convert } = converterFor(conversion, 'line', () => {});
  let status = 0;
  for (const result of texts.map((text) => convert(text.trim()))) {
    if (typeof result !== 'string') status = 1;
    await (typeof result === 'string' ? print(`${result}\n`) : report(result.message));
  }
  return status;
}

async function rewriteAll(texts: string[], files: string[], rewriter: Rewriter): Promise<number> {
  if (texts.length + files.length === 0) throw new Failure(2, '--in-text needs text or --file');
  for (const text of texts) await print(`${rewriteText(text, rewriter)}\n`);
  for (const file of files) {
    for await (const lines of readSavedLines(file))
      await printBytes(rewriteSaved(lines, rewriter), lines.utf16);
  }
  return 0;
}

export const printDates: Command = {
  options:
    'file column delimiter no-header in-text from from-locale order prefer strict now until duration zone locale syntax plugin'.split(
      ' ',
    ),

  async run(setup) {
    const { args } = setup;
    const [template, ...dates] = args.positionals;
    const files = args.all('file');
    if (template === undefined) throw new Failure(2, 'Missing TEMPLATE. Try eztime --help');
    if (files.length && dates.length) throw new Failure(2, 'Give dates or --file, not both');
    checkOptions(args);
    // Left alone, the heap's young generation grows with the input, though nothing is kept.
    if (files.length && !args.has('column'))
      (await import('node:v8')).setFlagsFromString('--semi-space-growth-factor=1');
    if (args.has('in-text')) {
      return rewriteAll(
        dates,
        files,
        await asUsage(() => ({ print: createPrinter(setup, template), find: createFinder(setup) })),
      );
    }
    const conversion = await asUsage(() => conversionOf(setup, template));
    if (dates.length) return convertArguments(dates, conversion);
    if (files.length === 0) {
      if (args.has('duration')) throw new Failure(2, '--duration needs a duration, or --file');
      return print(`${createPrinter(setup, template)(presentIn(setup) ?? Date.now())}\n`).then(() => 0);
    }
    let status = 0;
    for (const file of files) {
      status |= await (args.has('column')
        ? convertColumns(file, csvOptions(args), conversion)
        : convertLines(file, conversion));
    }
    return status;
  },
};
