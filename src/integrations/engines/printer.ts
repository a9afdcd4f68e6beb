// What every engine's adapter has in common.
import { invalidArgument } from '../../errors.js';
import {
  createEZTime,
  type DateValue,
  type EZTime,
  type FormatOptions,
  format,
  type InstanceOptions,
  type ReadOptions,
  strftime,
  token,
} from '../../index.js';
import { readDateText } from '../date-text.js';

export interface EngineOptions extends InstanceOptions, Pick<ReadOptions, 'order'> {
  /** In place of `plugins` and `tokens`. With none of the three, the top-level functions print. */
  instance?: Printer | undefined;
}

/** What the adapters need of an instance. */
export type Printer = Pick<EZTime, 'format' | 'strftime' | 'token' | 'timeZone'>;

export function printerFor({
  instance,
  plugins = [],
  tokens,
  timeZone,
  locale,
  order,
}: EngineOptions): Printer {
  const hasTokens = plugins.length > 0 || tokens !== undefined;
  if (instance && hasTokens) throw invalidArgument('instance', 'given without plugins and tokens', instance);
  // A bad option fails now, and not in the middle of a page.
  const own = createEZTime({ plugins, tokens: tokens ?? {}, timeZone, locale });
  readDateText('1 Jan 2000', { order });
  return instance ?? (hasTokens ? own : { format, strftime, token, timeZone: undefined });
}

export const isNothing = (value: unknown): value is null | undefined | '' =>
  value === undefined || value === null || value === '';

/** Engines wrap the strings that they have marked as safe. */
const unwrap = (value: unknown) =>
  value instanceof String || typeof Object(value).toHTML === 'function' ? String(value) : value;

/** A filter's arguments after the template: a zone and a locale, in that order or by name. */
export function callOptions(args: readonly unknown[]): { timeZone?: unknown; locale?: unknown } {
  const named = args.flatMap((arg, index): [string, unknown][] => {
    // Liquid gives each named argument as a pair, Nunjucks all in an object, and Handlebars all in `hash`.
    if (Array.isArray(arg)) return [[arg[0], arg[1]]];
    if (typeof unwrap(arg) === 'object' && arg) return Object.entries(Object(arg).hash ?? arg);
    return [[['timeZone', 'locale'][index] ?? `argument ${index + 2}`, arg]];
  });
  const options: Record<string, unknown> = {};
  for (const [name, value] of named) {
    if (name === '__keywords' || isNothing(value)) continue;
    if (!['zone', 'timeZone', 'locale'].includes(name)) {
      throw invalidArgument('An option', 'zone, timeZone or locale', name);
    }
    options[name === 'zone' ? 'timeZone' : name] = unwrap(value);
  }
  return options;
}

export type Filter = (value: unknown, template: unknown, ...args: unknown[]) => string;

/** `fallbackZone` is for when neither the call, the options nor the instance names one. */
export function createFilter(options: EngineOptions, fallbackZone?: string): Filter {
  const printer = printerFor(options);
  const defaults = { timeZone: options.timeZone ?? printer.timeZone ?? fallbackZone, locale: options.locale };
  return (input, template, ...args) => {
    const value = unwrap(input);
    if (isNothing(value)) return '';
    const call = { ...defaults, ...callOptions(args) } as FormatOptions;
    const date =
      typeof value === 'string'
        ? readDateText(value, { timeZone: call.timeZone, order: options.order })
        : value;
    return printer.format(unwrap(template) as string, date as DateValue, call);
  };
}
