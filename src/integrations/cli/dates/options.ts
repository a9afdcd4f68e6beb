// What the command line says of how to read dates, and how to print them.

import { DateError, type DateValue, type ReadOptions, Time } from '../../../index.js';
import { describe } from '../../../quoting.js';
import { ORDERS, Series, type SeriesOptions } from '../../../series.js';
import { durationIn } from '../../duration-text.js';
import type { Setup } from '../commands/command.js';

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

/** The two forms that only the command knows: seconds since 1970, and `now`. */
export function readSpecial(text: string, { now }: ReadOptions): DateValue | undefined {
  if (text.startsWith('@')) return readEpoch(text);
  return text === 'now' ? (now ?? Date.now()) : undefined;
}

const readDate = ({ instance }: Setup, text: string, options: ReadOptions): DateValue =>
  readSpecial(text, options) ?? instance.parseValue(unquoted(text), options);

const zoneToReadIn = ({ args, instance }: Setup) => args.get('from-zone') ?? instance.timeZone;

export function presentIn(setup: Setup): DateValue | undefined {
  const text = setup.args.get('now');
  const options = { order: setup.args.choice('order', ORDERS), timeZone: zoneToReadIn(setup) };
  return text === undefined ? undefined : readDate(setup, text, options);
}

export function readOptions(setup: Setup): SeriesOptions {
  const { args, syntax } = setup;
  return {
    syntax,
    template: args.has('from') ? args.all('from') : undefined,
    timeZone: zoneToReadIn(setup),
    locale: args.get('from-locale'),
    order: args.choice('order', ORDERS),
    prefer: args.choice('prefer', ['past', 'future']),
    strict: args.has('strict'),
    now: presentIn(setup),
    // Its midnight could lie in another day where it is shown.
    keepsDays: args.has('from-zone'),
  };
}

/** For a text that stands alone. */
export function createReader(setup: Setup): (text: string) => DateValue {
  const { instance } = setup;
  const options = readOptions(setup);
  if (options.template) {
    const series = new Series(instance, options, 'lines');
    return (text) => series.read(text);
  }
  // A bad locale or zone is refused before any input is waited for.
  instance.compile('', { locale: options.locale, timeZone: options.timeZone });
  return (text) => readDate(setup, text, options);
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
  { args, instance, syntax }: Setup,
  template: string,
): (text: string) => string {
  const formatter = instance.compileDuration(template, { syntax });
  const [from, locale] = [args.all('from'), args.get('from-locale')];
  const read = (text: string) =>
    from.length > 0
      ? instance.parseDuration(text, from, { syntax, locale })
      : durationIn(unquoted(text), instance, locale);
  // A bad template or locale is refused before any input is waited for.
  instance.parseDuration('', from.length > 0 ? from : undefined, { syntax, locale, fallback: 0 });
  return (text) => formatter(read(text));
}
