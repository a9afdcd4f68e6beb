// What the command line says of how to read dates, and how to print them.

import { DateError, type DateValue, type ReadOptions, Time } from '../../../index.js';
import { describe } from '../../../quoting.js';
import type { Setup } from '../commands/command.js';
import type { Rewriter } from '../files/in-text.js';
import { ORDERS, type Read } from './order.js';

const EPOCH = /^@([+-]?)(\d+)(?:[.,](\d+))?$/;

/** Through a bigint, since a number cannot hold seconds to the nanosecond. */
function readEpoch(text: string): Time {
  const [, sign, seconds, fraction = ''] = EPOCH.exec(text) ?? [];
  if (!seconds) throw new DateError('UNREADABLE_TEXT', `Expected seconds after the @ of ${describe(text)}`);
  return Time.fromEpochNanoseconds(BigInt(sign + seconds + fraction.padEnd(9, '0').slice(0, 9)));
}

/** A spreadsheet quotes a cell that holds a comma. */
export const unquoted = (text: string): string =>
  text.length > 1 && text.startsWith('"') && text.endsWith('"') ? text.slice(1, -1).trim() : text;

/** Free-form text, seconds since 1970, or `now`. */
function readDate({ instance }: Setup, text: string, options: ReadOptions): DateValue {
  if (text.startsWith('@')) return readEpoch(text);
  if (text === 'now') return options.now ?? Date.now();
  return instance.parseValue(unquoted(text), options);
}

export function presentIn(setup: Setup): DateValue | undefined {
  const text = setup.args.get('now');
  return text === undefined
    ? undefined
    : readDate(setup, text, { order: setup.args.choice('order', ORDERS) });
}

function readOptions(setup: Setup) {
  const { args, instance, syntax } = setup;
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

export function createFinder(setup: Setup): Rewriter['find'] {
  const { args, instance } = setup;
  const options = { ...readOptions(setup), template: args.has('from') ? args.all('from') : undefined };
  const find = (text: string) => instance.findTimes(text, options);
  // Bad options are refused before any input is waited for.
  find('');
  return find;
}

export function createReader(setup: Setup): Read {
  const { args, instance } = setup;
  const options = readOptions(setup);
  if (args.has('from')) return instance.compileParser(args.all('from'), options);
  // A bad locale is refused before any input is waited for.
  instance.compile('', { locale: options.locale });
  const inOrder = Object.fromEntries(ORDERS.map((order) => [order, { ...options, order }]));
  return (text, order) => readDate(setup, text, (order && inOrder[order]) || options);
}

export function createPrinter(setup: Setup, template: string): (value: DateValue) => string {
  const { args, instance, syntax } = setup;
  const options = { syntax, now: presentIn(setup) };
  const formatter = instance.compile(template, options);
  const until = args.get('until');
  if (until === undefined) return formatter;
  const end = readDate(setup, until, readOptions(setup));
  return (start) => instance.formatRange(template, start, end, options);
}

export function createDurationPrinter(
  { instance, syntax }: Setup,
  template: string,
): (text: string) => string {
  const formatter = instance.compileDuration(template, { syntax });
  return (text) => formatter(/^[+-]?\d+(\.\d+)?$/.test(text) ? Number(text) : text);
}
