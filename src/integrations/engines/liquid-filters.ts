// `date` and `eztime` by LiquidJS's conventions, so that existing templates keep working.

import {
  type CompileOptions,
  DateError,
  type DateValue,
  type FormatOptions,
  type ReadOptions,
  strftime,
  Time,
} from '../../index.js';
import { withSuffixes } from './liquid-suffix.js';
import { liquidZone } from './liquid-zone.js';
import {
  callOptions,
  createDurationFilter,
  type EngineOptions,
  isNothing,
  type Reader,
  type SiteDates,
  setUp,
} from './printer.js';

interface FilterContext {
  context: {
    opts: {
      dateFormat: string;
      timezoneOffset?: number | string;
      locale?: string;
      preserveTimezones?: boolean;
    };
    memoryLimit?: { use(count: number): void };
  };
}

interface Drop {
  liquidMethodMissing?: unknown;
}

export type LiquidFilter = (this: FilterContext, value: unknown, ...args: unknown[]) => unknown;

const NO_LOCALE = ['en-US', 'und', 'en-US-u-va-posix', 'und-u-va-posix'];

/** What an engine that was given no locale takes from a host that has none. Ruby's formats then stand.
 * One that `Intl` lacks is no fault to the engine, and gives English. */
const engineLocale = (tag = 'und') => (NO_LOCALE.includes(tag) ? undefined : [tag, 'C']);

/** Liquid's `nil`, and a user's own wrapped values, are drops. */
const undrop = (value: unknown): unknown =>
  typeof value === 'object' && typeof (value as Drop | null)?.liquidMethodMissing === 'function'
    ? Object(value).valueOf()
    : value;

/** Undefined for what is no date. */
function readValue(reader: Reader, value: unknown, options: ReadOptions): DateValue | undefined {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : value;
  if (value === 'now' || value === 'today') return Date.now();
  const isSeconds = typeof value === 'number' || (typeof value === 'string' && /^\d+$/.test(value));
  try {
    if (typeof value === 'string' && !isSeconds) return reader.parseValue(value, options);
    const date = isSeconds ? Math.round(Number(value) * 1e6) / 1e3 : (value as DateValue);
    strftime('', date, { timeZone: 'UTC' });
    return date;
  } catch (error) {
    // A bad zone in the options, unlike one in the text, is the template's fault.
    const isOptionFault =
      error instanceof DateError && error.code === 'INVALID_ZONE' && error.offset === undefined;
    if (error instanceof DateError && !isOptionFault) return undefined;
    throw error;
  }
}

/** An argument that is no date is passed on, to be refused. */
const optionalDate = (reader: Reader, given: unknown, options: ReadOptions) =>
  given === undefined ? given : (readValue(reader, given, options) ?? (given as DateValue));

/** Whether text has been read as an instant in another zone than the one that it was given. */
const statesZone = (value: unknown, date: DateValue, zone: string | undefined) =>
  typeof value === 'string' && !!zone && date instanceof Time && date.zoneId !== date.inZone(zone).zoneId;

/** Jekyll's `date_to_string: 'ordinal', 'US'`. */
const jekyllTemplate = (month: string, [type, style]: unknown[]) =>
  type !== 'ordinal' ? `%d ${month} %Y` : style === 'US' ? `${month} %-d%q, %Y` : `%-d%q ${month} %Y`;

export function createLiquidFilters(options: EngineOptions, site?: SiteDates): Record<string, LiquidFilter> {
  const { printer, defaults, reader } = setUp(options);
  const filter = (name: 'date' | 'eztime'): LiquidFilter =>
    function (input, template, ...args) {
      const { opts, memoryLimit } = this.context;
      const call = callOptions(args.map(undrop));
      const timeZone = liquidZone(call.timeZone ?? defaults.timeZone ?? opts.timezoneOffset ?? site?.zone);
      const asWritten = (given: unknown) => (site ? site.asWritten(undrop(given), timeZone) : undrop(given));
      const value = asWritten(input);
      const reading = { timeZone, order: options.order };
      const date = isNothing(value) ? undefined : readValue(reader, value, reading);
      if (date === undefined) return input;

      const keepsOffset =
        opts.preserveTimezones && call.timeZone === undefined && statesZone(value, date, timeZone);
      const locale = call.locale ?? defaults.locale ?? engineLocale(opts.locale);
      const now = optionalDate(reader, asWritten(call.now) ?? defaults.now, reading);
      const until = optionalDate(reader, asWritten(call.until), reading);
      const settings = { timeZone: keepsOffset ? undefined : timeZone, locale, now } as FormatOptions;
      const syntax = (
        isNothing(undrop(template)) ? 'mixed' : (call.syntax ?? defaults.syntax)
      ) as CompileOptions['syntax'];
      const source = String(undrop(template) ?? opts.dateFormat);
      let text: string;
      if (name === 'date')
        text = printer.strftime(withSuffixes(source, printer, date, settings), date, settings);
      else if (until === undefined) text = printer.format(source, date, { ...settings, syntax });
      else
        text = printer.formatRange(source, date, until, {
          ...settings,
          syntax,
          collapse: call.collapse as boolean,
        });
      memoryLimit?.use(text.length);
      return text;
    };
  const date = filter('date');
  const duration = createDurationFilter(options);
  const preset = (templateFor: (args: unknown[]) => string, ...fixed: unknown[]): LiquidFilter =>
    function (input, ...args) {
      return date.call(this, input, templateFor(args.map(undrop)), ...fixed);
    };
  // Programs read these two, so they are English in Latin digits, whatever the locale.
  const english = ['locale', 'C'];
  return {
    date,
    eztime: filter('eztime'),
    eztime_duration(input, template, ...args) {
      const { opts, memoryLimit } = this.context;
      // With no template, a named argument comes first.
      const [source, rest] = Array.isArray(template)
        ? [undefined, [template, ...args]]
        : [undrop(template), args];
      const call = { locale: defaults.locale ?? engineLocale(opts.locale), ...callOptions(rest.map(undrop)) };
      const text = duration(undrop(input), source ?? undefined, call);
      memoryLimit?.use(text.length);
      return text;
    },
    date_to_string: preset((args) => jekyllTemplate('%b', args)),
    date_to_long_string: preset((args) => jekyllTemplate('%B', args)),
    date_to_xmlschema: preset(() => '%FT%T%:z', english),
    date_to_rfc822: preset(() => '%a, %d %b %Y %T %z', english),
  };
}
