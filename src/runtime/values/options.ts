import { invalidArgument } from '../../errors.js';
import type { Zone } from '../calendar/stamp.js';
import type { DateValue, FormatOptions, ZoneOptions } from '../caller-types.js';
import { ENGLISH } from '../locales/english.js';
import { findLocale } from '../locales/find.js';
import type { Locale } from '../locales/locale.js';
import { basicZone } from '../zones/basic.js';
import { findZone } from '../zones/find.js';

/** Options, looked up. */
export interface Settings {
  readonly zone: Zone | undefined;
  readonly locale: Locale;
  readonly now?: DateValue | undefined;
}

export const DEFAULT_SETTINGS: Settings = { zone: undefined, locale: ENGLISH };

const isZoneName = (name: unknown) => typeof name === 'string' && (name === 'local' || basicZone(name));

/** `timeZone`, or else a zone under a name that other libraries give this option. */
export function zoneNameIn(options: ZoneOptions | undefined): string | undefined {
  // A bare zone name in place of the options must not be ignored.
  if (options !== undefined && typeof options !== 'object')
    throw invalidArgument('options', 'an object', options);
  if (!options || options.timeZone !== undefined) return options?.timeZone;
  const { timezone, tz, zone } = options as Record<string, string | undefined>;
  return (timezone ?? tz ?? zone) === undefined ? undefined : [timezone, tz, zone].find(isZoneName);
}

export function zoneOption(options: ZoneOptions | undefined): Zone | undefined {
  const name = zoneNameIn(options);
  return name === undefined ? undefined : findZone(name);
}

export const localeOption = (options: FormatOptions | undefined): Locale | undefined =>
  options?.locale === undefined ? undefined : findLocale(options.locale);

export const settle = (options: FormatOptions | undefined, base = DEFAULT_SETTINGS): Settings => ({
  zone: zoneOption(options) ?? base.zone,
  locale: localeOption(options) ?? base.locale,
  now: options?.now ?? base.now,
});
