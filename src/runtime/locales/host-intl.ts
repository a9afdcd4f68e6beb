// The one place that knows what this host's `Intl` lacks. Browsers have fewer languages than Node. Hermes has only
// `DateTimeFormat`, `NumberFormat` and `Collator`, and on iOS neither sound parts nor a choice of digits.

import { dateFormat } from './hermes/mends.js';
import { keywordIn } from './tags.js';

export { dateFormat, plainDateFormat } from './hermes/mends.js';

/** Asked for a language that it lacks, `Intl` would print the host's own. */
export const claimsLanguage = (tag: string): boolean =>
  Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0;

/** False if a tag names digits that the host says it does not know. */
export function knowsDigits(tag: string): boolean {
  const numberingSystem = keywordIn(tag, 'nu');
  const known = numberingSystem && new Intl.NumberFormat('en', { numberingSystem }).resolvedOptions();
  return !known || (known.numberingSystem ?? numberingSystem) === numberingSystem;
}

/** The region that a tag names or suggests. Undefined for an unknown language, and where the host cannot say. */
export const likelyRegion = (tag: string): string | undefined =>
  Intl.Locale && new Intl.Locale(tag).maximize().region;

export const isIntlLocale = (value: unknown): boolean => !!Intl.Locale && value instanceof Intl.Locale;

/** The calendar in which a locale's people count years. Hermes on iOS does not say, but its years show it. */
export function usualCalendar(tag: string): string {
  const format = dateFormat(tag, { year: 'numeric', numberingSystem: 'latn', timeZone: 'UTC' });
  const year = format.format(0);
  return (
    format.resolvedOptions().calendar ??
    (year.includes('2513') ? 'buddhist' : year.includes('1348') ? 'persian' : 'gregory')
  );
}

/** What the first of some languages that the host can name it in calls a field of a date. */
export const fieldName = (tags: string[], field: string): string | undefined =>
  Intl.DisplayNames && new Intl.DisplayNames(tags, { type: 'dateTimeField' }).of(field);

/** Undefined where the host does not list them. */
export const listedZones = (): string[] | undefined => Intl.supportedValuesOf?.('timeZone');
