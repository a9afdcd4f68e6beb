import { DateError, type DateValue, EZTimeError, type ReadOptions, Time } from '../../index.js';
import { describe } from '../../quoting.js';
import { type Arguments, Failure } from './arguments.js';
import { asUsage, type Command, type Setup } from './command.js';
import { type Rewriter, rewriteSaved, rewriteText } from './in-text.js';
import { print, printBytes, report } from './output.js';
import { readLines, readSavedLines } from './text-files.js';

const ORDERS = ['dmy', 'mdy', 'ymd'] as const;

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

/** Free-form text, seconds since 1970, or `now`. */
function readDate({ instance }: Setup, text: string, options: ReadOptions): DateValue {
  if (text.startsWith('@')) return readEpoch(text);
  if (text === 'now') return options.now ?? Date.now();
  return instance.parseValue(unquoted(text), options);
}

function presentIn(setup: Setup): DateValue | undefined {
  const text = setup.args.get('now');
  return text === undefined
    ? undefined
    : readDate(setup, text, { order: setup.args.choice('order', ORDERS) });
}

function readOptions(setup: Setup) {
  const { args, instance, syntax } = setup;
  if (args.has('strict') && !args.has('from'))
    throw new Failure(2, '--strict needs --from, the template to hold to');
  return {
    syntax,
    timeZone: instance.timeZone,
    locale: args.get('from-locale'),
    order: args.choice('order', ORDERS),
    prefer: args.choice('prefer', ['past', 'future']),
    strict: args.has('strict'),
    now: presentIn(setup),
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
  return (text) => readDate(setup, text, options);
}

function createPrinter(setup: Setup, template: string): (value: DateValue) => string {
  const { args, instance, syntax } = setup;
  const options = { syntax, now: presentIn(setup) };
  const formatter = instance.compile(template, options);
  const until = args.get('until');
  if (until === undefined) return formatter;
  const end = readDate(setup, until, readOptions(setup));
  return (start) => instance.formatRange(template, start, end, options);
}

function createDurationPrinter({ args, instance, syntax }: Setup, template: string): Convert {
  const stray = ['in-text', 'from', 'until'].find((name) => args.has(name));
  if (stray) throw new Failure(2, `--duration does not go with --${stray}`);
  if (args.positionals.length < 2 && !args.has('file'))
    throw new Failure(2, '--duration needs a duration, or --file');
  const formatter = instance.compileDuration(template, { syntax });
  return (text) => formatter(/^[+-]?\d+(\.\d+)?$/.test(text) ? Number(text) : text);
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

async function convertInput(args: Arguments, convert: Convert): Promise<number> {
  let status = await convertAll([args.positionals.slice(1)], convert);
  for (const file of args.all('file')) status |= await convertAll(readLines(file), convert, file);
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
    'now',
    'until',
    'duration',
    'zone',
    'locale',
    'syntax',
    'plugin',
  ],
  async run(setup) {
    const { args } = setup;
    const [template, ...dates] = args.positionals;
    if (template === undefined) throw new Failure(2, 'Missing TEMPLATE. Try eztime --help');
    if (args.has('file') && dates.length) throw new Failure(2, 'Give dates or --file, not both');
    // Left alone, the heap's young generation grows with the input, though nothing is kept.
    if (args.has('file')) (await import('node:v8')).setFlagsFromString('--semi-space-growth-factor=1');
    if (args.has('duration'))
      return convertInput(args, await asUsage(() => createDurationPrinter(setup, template)));
    const formatter = await asUsage(() => createPrinter(setup, template));
    if (args.has('in-text')) {
      const find = await asUsage(() => createFinder(setup));
      return rewriteAll(dates, args.all('file'), { find, print: formatter });
    }
    const read = await asUsage(() => createReader(setup));
    if (!dates.length && !args.has('file'))
      return print(`${formatter(presentIn(setup) ?? Date.now())}\n`).then(() => 0);
    return convertInput(args, (text) => formatter(read(text)));
  },
};
