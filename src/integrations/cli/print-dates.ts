import { DateError, type DateValue, EZTimeError, Time } from '../../index.js';
import { describe } from '../../quoting.js';
import { Failure } from './arguments.js';
import { asUsage, type Command, type Setup } from './command.js';
import { type Rewriter, rewriteSaved, rewriteText } from './in-text.js';
import { print, printBytes, report } from './output.js';
import { readLines, readSavedLines } from './text-files.js';

const EPOCH = /^@([+-]?)(\d+)(?:[.,](\d+))?$/;

/** Through a bigint, since a number cannot hold seconds to the nanosecond. */
function readEpoch(text: string): Time {
  const [, sign, seconds, fraction = ''] = EPOCH.exec(text) ?? [];
  if (!seconds) throw new DateError('UNREADABLE_TEXT', `Expected seconds after the @ of ${describe(text)}`);
  return Time.fromEpochNanoseconds(BigInt(sign + seconds + fraction.padEnd(9, '0').slice(0, 9)));
}

/** A spreadsheet quotes a cell that holds a comma. */
const unquoted = (text: string) =>
  text.length > 1 && text.startsWith('"') && text.endsWith('"') ? text.slice(1, -1).trim() : text;

function readOptions({ args, instance, syntax }: Setup) {
  if (args.has('strict') && !args.has('from'))
    throw new Failure(2, '--strict needs --from, the template to hold to');
  return {
    syntax,
    timeZone: instance.timeZone,
    locale: args.get('from-locale'),
    order: args.choice('order', ['dmy', 'mdy', 'ymd']),
    prefer: args.choice('prefer', ['past', 'future']),
    strict: args.has('strict'),
  };
}

function createFinder(setup: Setup): Rewriter['find'] {
  const { args, instance } = setup;
  const options = { ...readOptions(setup), template: args.has('from') ? args.all('from') : undefined };
  const find = (text: string) => instance.findTimes(text, options);
  // Bad options are refused before any input is waited for.
  find('');
  return find;
}

function createReader(setup: Setup): (text: string) => DateValue {
  const { args, instance } = setup;
  const options = readOptions(setup);
  if (args.has('from')) return instance.compileParser(args.all('from'), options);
  if (options.locale !== undefined) createFinder(setup);
  return (text) => {
    if (text.startsWith('@')) return readEpoch(text);
    if (text === 'now') return Date.now();
    return instance.parseValue(unquoted(text), options);
  };
}

type Convert = (text: string) => string;

/** What cannot be read is passed through, so that the output keeps in step with the input. */
async function convertAll(batches: AsyncIterable<string[]> | string[][], convert: Convert, file?: string) {
  let status = 0;
  let number = 0;
  for await (const lines of batches) {
    let output = '';
    for (const line of lines) {
      number++;
      const text = line.trim();
      if (!text && file) continue;
      try {
        output += `${convert(text)}\n`;
      } catch (error) {
        if (!(error instanceof EZTimeError)) throw error;
        status = 1;
        await print(file ? `${output}${line}\n` : output);
        await report(`${file ? `${file === '-' ? '' : `${file}: `}line ${number}: ` : ''}${error.message}`);
        output = '';
      }
    }
    await print(output);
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
  options: [
    'file',
    'from',
    'from-locale',
    'order',
    'prefer',
    'strict',
    'in-text',
    'zone',
    'locale',
    'syntax',
    'plugin',
  ],
  async run(setup) {
    const { args, instance, syntax } = setup;
    const [template, ...dates] = args.positionals;
    if (template === undefined) throw new Failure(2, 'Missing TEMPLATE. Try eztime --help');
    if (args.has('file') && dates.length) throw new Failure(2, 'Give dates or --file, not both');
    const formatter = await asUsage(() => instance.compile(template, { syntax }));
    // Left alone, the heap's young generation grows with the input, though nothing is kept.
    if (args.has('file')) (await import('node:v8')).setFlagsFromString('--semi-space-growth-factor=1');
    if (args.has('in-text')) {
      const find = await asUsage(() => createFinder(setup));
      return rewriteAll(dates, args.all('file'), { find, print: formatter });
    }
    const read = await asUsage(() => createReader(setup));
    const convert = (text: string) => formatter(read(text));

    if (dates.length) return convertAll([dates], convert);
    if (!args.has('file')) return print(`${formatter(Date.now())}\n`).then(() => 0);
    let status = 0;
    for (const file of args.all('file')) status |= await convertAll(readLines(file), convert, file);
    return status;
  },
};
