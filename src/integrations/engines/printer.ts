// What every engine's adapter has in common.

import {
  type CompileOptions,
  createEZTime,
  type DateValue,
  type DurationValue,
  type EZTime,
  format,
  formatDuration,
  formatRange,
  type InstanceOptions,
  parseDuration,
  type ReadOptions,
  type Syntax,
  strftime,
  token,
} from '../../index.js';
import { isRecord } from '../../quoting.js';
import { durationIn } from '../duration-text.js';
import { invalidOption } from '../invalid-option.js';

export interface EngineOptions extends InstanceOptions, Pick<ReadOptions, 'order'> {
  /** In place of `plugins` and `tokens`. With none of the three, the top-level functions print. */
  instance?: Printer | undefined;
}

/** What the adapters need of an instance. */
export type Printer = Pick<EZTime<string, Syntax>, 'format' | 'strftime' | 'token' | 'timeZone'> &
  Partial<Reader & Spans>;

/** Its locale lends its words to text, but settles no order. */
export type Reader = Pick<EZTime, 'parseValue' | 'parseFields'>;

type Spans = Pick<EZTime, 'formatDuration' | 'formatRange'>;

/** Checks the options now, so that a bad one does not fail in the middle of a page. */
export function setUp(options: EngineOptions): {
  printer: Printer & Spans;
  defaults: CompileOptions;
  reader: Reader;
} {
  const { instance, plugins = [], tokens, order, now, syntax } = options;
  const locale = options.locale || undefined;
  const hasTokens = plugins.length > 0 || tokens !== undefined;
  if (instance && hasTokens) throw invalidOption('instance', 'given without plugins and tokens', instance);
  const own = createEZTime(options);
  own.parseValue('1 Jan 2000', { order });
  const printer = instance ?? (hasTokens ? own : { format, strftime, token, timeZone: undefined });
  return {
    printer:
      'formatRange' in printer
        ? (printer as Printer & Spans)
        : Object.assign(Object.create(printer), { formatDuration, formatRange }),
    defaults: { timeZone: own.timeZone ?? printer.timeZone, locale, now, syntax },
    reader: locale === undefined && instance?.parseValue ? (instance as Reader) : own,
  };
}

export const isNothing = (value: unknown): value is null | undefined | '' =>
  value === undefined || value === null || value === '';

/** Engines wrap the strings that they have marked as safe. */
const unwrap = (value: unknown) =>
  typeof value === 'object' && (value instanceof String || typeof Object(value).toHTML === 'function')
    ? String(value)
    : value;

/** The names that a call may use, and the option that each sets. */
const OPTIONS: Record<string, string> = {
  timeZone: 'timeZone',
  timezone: 'timeZone',
  tz: 'timeZone',
  zone: 'timeZone',
  locale: 'locale',
  syntax: 'syntax',
  now: 'now',
  until: 'until',
  collapse: 'collapse',
};

type CallOptions = Partial<Record<'timeZone' | 'locale' | 'syntax' | 'now' | 'until' | 'collapse', unknown>>;

function setOption(options: CallOptions, name: string, value: unknown): void {
  if (name === '__keywords' || isNothing(value)) return;
  if (!Object.hasOwn(OPTIONS, name)) {
    throw invalidOption('An option', 'zone, timeZone, locale, syntax, now, until or collapse', name);
  }
  options[OPTIONS[name] as keyof CallOptions] = unwrap(value);
}

const IN_ORDER = ['timeZone', 'locale'];

/** A filter's arguments after the template: a zone and a locale, in that order or by name. */
export function callOptions(args: readonly unknown[]): CallOptions {
  const options: CallOptions = {};
  args.forEach((arg, index) => {
    // In the locale's place, a list may be one of tags.
    // Liquid gives each named argument as a pair, Nunjucks all in an object, and Handlebars all in `hash`.
    if (Array.isArray(arg) && !(index === 1 && /^[a-z]{2,3}(?![a-z])(?<!^tz|^now)/i.test(arg[0])))
      setOption(options, arg[0], arg[1]);
    else if (typeof unwrap(arg) === 'object' && isRecord(arg))
      for (const [name, value] of Object.entries(Object(arg).hash ?? arg)) setOption(options, name, value);
    else setOption(options, IN_ORDER[index] ?? `argument ${index + 2}`, arg);
  });
  return options;
}

export type Filter = (value: unknown, template: unknown, ...args: unknown[]) => string;

/** How a site generator hands dates to its engines. */
export interface SiteDates {
  /** For when neither the call, the options nor the instance names one. */
  zone: string;
  /** A value of a page as its author wrote it, given the zone that it is to be shown in. */
  asWritten(value: unknown, zone: unknown): unknown;
}

/** Up to eight digits are a date. So are 14 and 17, and 12 that make one, which have a clock after the day. */
const MILLISECONDS =
  /^(?!\d{14}$|\d{17}$|[12]\d{3}(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])([01]\d|2[0-3])[0-5]\d$)-?\d{9,}$/;

function readText(reader: Reader, text: string, options: ReadOptions): DateValue {
  if (text === 'now') return Date.now();
  return MILLISECONDS.test(text) ? Number(text) : reader.parseValue(text, options);
}

export function createFilter(options: EngineOptions, site?: SiteDates): Filter {
  const { printer, defaults, reader } = setUp(options);
  defaults.timeZone ??= site?.zone;
  return (input, template, ...args) => {
    const value = unwrap(input);
    if (isNothing(value)) return '';
    const { until, now, ...named } = { ...defaults, now: undefined, ...callOptions(args) };
    const reading = { timeZone: named.timeZone as string | undefined, order: options.order };
    const read = (given: unknown) =>
      (typeof given === 'string' ? readText(reader, given, reading) : given) as DateValue;
    const dateOf = (given: unknown) => read(site ? site.asWritten(given, named.timeZone) : given);
    const call = { ...named, now: now === undefined ? read(defaults.now) : dateOf(now) } as CompileOptions;
    const source = unwrap(template) as string;
    return until === undefined
      ? printer.format(source, dateOf(value), call)
      : printer.formatRange(source, dateOf(value), dateOf(until), call);
  };
}

export function createDurationFilter(options: EngineOptions): Filter {
  const { printer, defaults } = setUp(options);
  return (input, template, ...args) => {
    const value = unwrap(input);
    if (isNothing(value)) return '';
    // Handlebars passes its own object last, in the place of a template that is left out.
    const isLeftOut = template === undefined || (typeof unwrap(template) !== 'string' && args.length === 0);
    const call = {
      ...defaults,
      ...callOptions(isLeftOut ? [template, ...args] : args),
      ...(isLeftOut && { syntax: 'mixed' }),
    };
    return printer.formatDuration(
      isLeftOut ? ':duration' : (unwrap(template) as string),
      typeof value === 'string'
        ? durationIn(value.trim(), { parseDuration }, call.locale as string)
        : (value as DurationValue),
      call as CompileOptions,
    );
  };
}
