// `date` and `eztime` by LiquidJS's conventions, so that existing templates keep working.
import { invalidArgument } from '../../errors.js';
import {
  DateError,
  type DateValue,
  type FormatOptions,
  parseFields,
  type ReadOptions,
  strftime,
} from '../../index.js';
import { readDateText } from '../date-text.js';
import { withSuffixes } from './liquid-suffix.js';
import { callOptions, type EngineOptions, isNothing, printerFor } from './printer.js';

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

export type LiquidFilter = (this: FilterContext, value: unknown, ...args: unknown[]) => unknown;

/** What an engine that was given no locale takes from a host that has none. Ruby's formats then stand. */
const NO_LOCALE = /^(en-US|und)$/;

/** Liquid's `nil`, and a user's own wrapped values, are drops. */
const undrop = (value: unknown): unknown =>
  typeof Object(value).liquidMethodMissing === 'function' ? Object(value).valueOf() : value;

/** A number is minutes west of UTC. */
function zoneOf(zone: unknown): string | undefined {
  if (typeof zone !== 'number') return zone as string | undefined;
  if (!(Math.abs(zone) < 24 * 60))
    throw invalidArgument('The zone', 'minutes west of UTC, within a day', zone);
  return strftime(zone > 0 ? '-%T' : '+%T', Math.abs(zone) * 60_000, { timeZone: 'UTC' });
}

/** Undefined for what is no date. */
function readValue(value: unknown, options: ReadOptions): DateValue | undefined {
  if (value === 'now' || value === 'today') return Date.now();
  const isSeconds = typeof value === 'number' || (typeof value === 'string' && /^\d+$/.test(value));
  try {
    const text = typeof value === 'string' && !isSeconds ? readDateText(value, options) : undefined;
    const date = isSeconds ? Math.round(Number(value) * 1e6) / 1e3 : (text ?? (value as DateValue));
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

/** Whether text has been read as an instant in a zone of its own. */
const statesZone = (value: unknown, date: DateValue, options: ReadOptions) =>
  typeof value === 'string' &&
  typeof date !== 'number' &&
  parseFields(value, undefined, options).zone !== undefined;

export function createLiquidFilters(
  options: EngineOptions,
  fallbackZone?: string,
): Record<'date' | 'eztime', LiquidFilter> {
  const printer = printerFor(options);
  const filter = (name: 'date' | 'eztime'): LiquidFilter =>
    function (input, template, ...args) {
      const { opts, memoryLimit } = this.context;
      const call = callOptions(args.map(undrop));
      const ownZone = options.timeZone ?? printer.timeZone ?? opts.timezoneOffset ?? fallbackZone;
      const timeZone = zoneOf(call.timeZone ?? ownZone);
      const value = undrop(input);
      const reading = { timeZone, order: options.order };
      const date = isNothing(value) ? undefined : readValue(value, reading);
      if (date === undefined) return input;

      const keepsOffset =
        opts.preserveTimezones && call.timeZone === undefined && statesZone(value, date, reading);
      const locale =
        call.locale ?? options.locale ?? (NO_LOCALE.test(opts.locale ?? '') ? undefined : opts.locale);
      const settings = { timeZone: keepsOffset ? undefined : timeZone, locale } as FormatOptions;
      const source = String(undrop(template) ?? opts.dateFormat);
      const text =
        name === 'date'
          ? printer.strftime(withSuffixes(source, printer, date, settings), date, settings)
          : printer.format(source, date, settings);
      memoryLimit?.use(text.length);
      return text;
    };
  return { date: filter('date'), eztime: filter('eztime') };
}
