// Amounts of time in English, as `Intl` has them in `en-US`. They need no host, and stand in where it has no words.

import type { Locale } from '../locales/locale.js';

export type SpanUnit = 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year';
export type WordStyle = 'long' | 'short' | 'narrow';

/** Short and narrow. A narrow month is never `m`, which is a minute. */
const ABBREVIATIONS: Record<SpanUnit, [short: string, narrow: string]> = {
  second: ['sec.', 's'],
  minute: ['min.', 'm'],
  hour: ['hr.', 'h'],
  day: ['day', 'd'],
  week: ['wk.', 'w'],
  month: ['mo.', 'mo'],
  quarter: ['qtr.', 'q'],
  year: ['yr.', 'y'],
};

export const englishUnit = (unit: SpanUnit, style: WordStyle): string =>
  style === 'long' ? unit : ABBREVIATIONS[unit][0];

export function englishAmount(count: number, unit: SpanUnit, style: WordStyle): string {
  const number = `${Object.is(count, -0) ? '-0' : count}`.replace(/\B(?=(\d{3})+$)/g, ',');
  if (style === 'narrow') return number + ABBREVIATIONS[unit][1];
  const name = englishUnit(unit, style);
  return `${number} ${Math.abs(count) === 1 ? name : name.replace(/^[a-z]+$|qtr/, '$&s')}`;
}

/** The tag to ask one of `Intl`'s services by. Undefined where the host lacks either, or our English will do. */
export function tagFor(
  service: { supportedLocalesOf(tag: string): string[] } | undefined,
  { tag = 'en' }: Locale,
): string | undefined {
  return tag === 'en' || tag === 'en-US' ? undefined : service?.supportedLocalesOf(tag)[0];
}

/** CLDR's root locale, which a language with no words of its own inherits, has only a sign and a symbol. */
export const isRootPhrase = (text: string): boolean => /^[+-]?\P{L}+ (s|min|h|d|w|m|Q|y)$/u.test(text);
