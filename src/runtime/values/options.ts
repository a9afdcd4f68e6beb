import { invalidArgument } from '../../errors.js';
import type { Zone } from '../calendar/stamp.js';
import type { FormatOptions, ZoneOptions } from '../caller-types.js';
import { ENGLISH } from '../locales/english.js';
import { findLocale } from '../locales/find.js';
import type { Locale } from '../locales/locale.js';
import { findZone } from '../zones/find.js';

/** Options, looked up. */
export interface Settings {
  readonly zone: Zone | undefined;
  readonly locale: Locale;
}

export const DEFAULT_SETTINGS: Settings = { zone: undefined, locale: ENGLISH };

export function zoneOption(options: ZoneOptions | undefined): Zone | undefined {
  // A bare zone name in place of the options must not be ignored.
  if (options !== undefined && typeof options !== 'object')
    throw invalidArgument('options', 'an object', options);
  return options?.timeZone === undefined ? undefined : findZone(options.timeZone);
}

export const localeOption = (options: FormatOptions | undefined): Locale | undefined =>
  options?.locale === undefined ? undefined : findLocale(options.locale);

export const settle = (options: FormatOptions | undefined, base = DEFAULT_SETTINGS): Settings => ({
  zone: zoneOption(options) ?? base.zone,
  locale: localeOption(options) ?? base.locale,
});
