// A locale's words for a count of a unit, before or after the present.

import { Cache } from '../../cache.js';
import { digitsOf, plainSpaces } from '../locales/intl-text.js';
import { type Locale, nextLocale, tagsOf } from '../locales/locale.js';
import {
  englishAmount,
  englishUnit,
  isRootPhrase,
  type SpanUnit,
  tagFor,
  type WordStyle,
} from './english-units.js';

/** A count below zero, or -0, is in the past. With `isNamed`, it is `yesterday` where there is such a word. */
export type RelativeWords = (count: number, unit: SpanUnit, isNamed: boolean) => string;

/** Phrases are kept for counts below this. */
const KEPT_COUNTS = 128;

const isPast = (count: number) => 1 / count < 0;

function englishName(count: number, unit: SpanUnit, style: WordStyle): string | undefined {
  if (unit === 'day') return ['yesterday', 'today', 'tomorrow'][count + 1];
  if (unit === 'second') return count ? undefined : 'now';
  if (unit === 'minute' || unit === 'hour') return count ? undefined : `this ${unit}`;
  const which = ['last', 'this', 'next'][count + 1];
  return which && `${which} ${englishUnit(unit, style)}`;
}

const englishWords =
  (style: WordStyle): RelativeWords =>
  (count, unit, isNamed) => {
    const amount = englishAmount(Math.abs(count), unit, style);
    return (isNamed && englishName(count, unit, style)) || (isPast(count) ? `${amount} ago` : `in ${amount}`);
  };

/** The language's own phrase, if the host has one. */
export function hostPhrases(
  locale: Locale,
  style: WordStyle,
): (...asked: Parameters<RelativeWords>) => string | undefined {
  const tag = tagFor(globalThis.Intl?.RelativeTimeFormat, locale);
  if (!tag) return () => undefined;
  const formatsIn = (style: WordStyle) =>
    (['always', 'auto'] as const).map(
      (numeric) => new Intl.RelativeTimeFormat(tag, { ...digitsOf(tag), style, numeric }),
    );
  const long = formatsIn('long');
  const styled = style === 'long' ? long : formatsIn(style);
  return (count, unit, isNamed) => {
    const sayBy = (formats: Intl.RelativeTimeFormat[]) =>
      plainSpaces((formats[Number(isNamed)] as Intl.RelativeTimeFormat).format(count, unit));
    // A narrow `-3 h` is good French, so the long form tells. The root's `yesterday` is English.
    const text = sayBy(long);
    const isRootName =
      text === englishName(count, unit, 'long') && isRootPhrase(long[0]?.format(count, unit) ?? '');
    return isRootName || isRootPhrase(text) ? undefined : sayBy(styled);
  };
}

/** Asks for each of the commoner phrases once. */
export function remembering(ask: RelativeWords): RelativeWords {
  const phrases: Partial<Record<SpanUnit, string[]>> = {};
  return (count, unit, isNamed) => {
    const size = Math.abs(count);
    if (size >= KEPT_COUNTS) return ask(count, unit, isNamed);
    phrases[unit] ??= new Array(4 * KEPT_COUNTS);
    const kept = phrases[unit];
    const index = 4 * size + (isPast(count) ? 2 : 0) + (isNamed ? 1 : 0);
    kept[index] ??= ask(count, unit, isNamed);
    return kept[index];
  };
}

function learnWords(locale: Locale, style: WordStyle): RelativeWords {
  const next = nextLocale(locale);
  const [own, other] = [hostPhrases(locale, style), next ? relativeWords(next, style) : englishWords(style)];
  return remembering((...asked) => own(...asked) ?? other(...asked));
}

const known = /* @__PURE__ */ new Cache<string, RelativeWords>(128);

export const relativeWords = (locale: Locale, style: WordStyle): RelativeWords =>
  known.get(style + tagsOf(locale)) ?? known.add(style + tagsOf(locale), learnWords(locale, style));
