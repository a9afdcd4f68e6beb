import { invalidArgument } from '../../errors.js';
import type { Zone } from '../calendar/stamp.js';
import type { DateValue, Disambiguation, Fallback, FormatOptions, ZoneOptions } from '../caller-types.js';
import { ENGLISH } from '../locales/english.js';
import { findLocale } from '../locales/find.js';
import type { Locale } from '../locales/locale.js';
import { findZone, plainZone } from '../zones/find.js';
import { resolverOption } from './disambiguation.js';

/** Options, looked up. */
export interface Settings {
  readonly zone: Zone | undefined;
  readonly locale: Locale;
  readonly now?: DateValue | undefined;
  readonly disambiguation?: Disambiguation | undefined;
  /** Holds the option `fallback`, which counts even as `undefined`. */
  readonly otherwise?: Fallback<unknown> | undefined;
}

export const DEFAULT_SETTINGS: Settings = { zone: undefined, locale: ENGLISH };

const isZoneName = (name: unknown) => typeof name === 'string' && (name === 'local' || plainZone(name));

/** Settings that were never filled in arrive empty or null. */
const isSet = <Value>(setting: Value): setting is NonNullable<Value> => (setting ?? '') !== '';

/** A bare zone name or locale in place of the options must not be ignored. */
export function checkOptions<Options>(options: Options): Options {
  if (options === undefined || typeof options === 'object') return options;
  throw invalidArgument('options', 'an object', options);
}

/** `timeZone`, or else a zone under a name that other libraries give this option. */
export function zoneNameIn(options: ZoneOptions | undefined): string | undefined {
  checkOptions(options);
  if (!options) return undefined;
  if (isSet(options.timeZone)) return options.timeZone;
  const { timezone, tz, zone } = options as Record<string, string | undefined>;
  return (timezone ?? tz ?? zone) === undefined ? undefined : [timezone, tz, zone].find(isZoneName);
}

export function zoneOption(options: ZoneOptions | undefined): Zone | undefined {
  const name = zoneNameIn(options);
  return name === undefined ? undefined : findZone(name);
}

export const localeOption = (options: FormatOptions | undefined): Locale | undefined =>
  isSet(options?.locale) ? findLocale(options.locale) : undefined;

export const otherwiseIn = (
  options: object | undefined,
  base: Settings | undefined,
): Settings['otherwise'] =>
  'fallback' in Object(options) ? { fallback: (options as Fallback<unknown>).fallback } : base?.otherwise;

export const settle = (options: FormatOptions | undefined, base = DEFAULT_SETTINGS): Settings => ({
  zone: zoneOption(options) ?? base.zone,
  locale: localeOption(options) ?? base.locale,
  now: options?.now ?? base.now,
  disambiguation: resolverOption(options, base) && (options?.disambiguation ?? base.disambiguation),
  otherwise: otherwiseIn(options, base),
});
