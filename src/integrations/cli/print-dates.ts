import { DateError, type DateValue, EZTimeError, Time } from '../../index.js';
import { describe } from '../../quoting.js';
import { Failure } from './arguments.js';
import { asUsage, type Command, type Setup } from './command.js';
import { print, report } from './output.js';
import { readLines } from './text-files.js';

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

function createReader({ args, instance, syntax }: Setup): (text: string) => DateValue {
  const from = args.get('from');
  const options = { timeZone: instance.timeZone, order: args.choice('order', ['dmy', 'mdy', 'ymd']) };
  if (from !== undefined) return instance.compileParser(from, { syntax, locale: args.get('from-locale') });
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

export const printDates: Command = {
  options: ['file', 'from', 'from-locale', 'order', 'zone', 'locale', 'syntax', 'plugin'],
  async run(setup) {
    const { args, instance, syntax } = setup;
    const [template, ...dates] = args.positionals;
    if (template === undefined) throw new Failure(2, 'Missing TEMPLATE. Try eztime --help');
    if (args.has('file') && dates.length) throw new Failure(2, 'Give dates or --file, not both');
    const formatter = await asUsage(() => instance.compile(template, { syntax }));
    const read = await asUsage(() => createReader(setup));
    const convert = (text: string) => formatter(read(text));

    if (dates.length) return convertAll([dates], convert);
    if (!args.has('file')) return print(`${formatter(Date.now())}\n`).then(() => 0);
    // Left alone, the heap's young generation grows with the input, though nothing is kept.
    (await import('node:v8')).setFlagsFromString('--semi-space-growth-factor=1');
    let status = 0;
    for (const file of args.all('file')) status |= await convertAll(readLines(file), convert, file);
    return status;
  },
};
