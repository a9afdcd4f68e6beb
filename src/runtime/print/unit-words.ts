// A locale's words for a count of a unit, and for a list of such.

import { Cache } from '../../cache.js';
import { digitsOf, plainSpaces } from '../locales/intl-text.js';
import { type Locale, languageOf, nextLocale, tagsOf } from '../locales/locale.js';
import { englishAmount, isRootPhrase, tagFor, type WordStyle } from './english-units.js';

/** From the largest. */
const UNITS = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second'] as const;
export type WordUnit = (typeof UNITS)[number];

type Say = (count: number) => string;

export interface DurationWords {
  say: Record<WordUnit, Say>;
  list(phrases: string[]): string;
  /** The language that they are in, unless they are our English. */
  tag: string | undefined;
}

const byUnit = (sayerOf: (unit: WordUnit) => Say) =>
  Object.fromEntries(UNITS.map((unit) => [unit, sayerOf(unit)])) as DurationWords['say'];

function hostSayer(tag: string, unit: WordUnit, unitDisplay: WordStyle): Say {
  const numbers = new Intl.NumberFormat(tag, { ...digitsOf(tag), style: 'unit', unit, unitDisplay });
  return (count) => plainSpaces(numbers.format(count));
}

/** A host may refuse units, pass over them, turn days into seconds, or have no words for them in the language. */
function hasUnits(tag: string): boolean {
  try {
    const [days, five] = [
      hostSayer(tag, 'day', 'long')(5),
      new Intl.NumberFormat(tag, digitsOf(tag)).format(5),
    ];
    return days !== five && days.includes(five) && !isRootPhrase(days);
  } catch {
    return false;
  }
}

/** Where a unit would look like a smaller one, as a narrow month often does like a minute, it has a longer form. */
function distinctSayer(locale: Locale, tag: string, unit: WordUnit, style: WordStyle): Say {
  const say = hostSayer(tag, unit, style);
  if (style !== 'narrow') return say;
  const smaller = UNITS.slice(UNITS.indexOf(unit) + 1).filter((other) => other !== 'week');
  const samplesOf = (sayer: Say) => [1, 2, 5].map((count) => sayer(count).toLowerCase().replace(/\s/g, ''));
  const taken = smaller.flatMap((other) => samplesOf(hostSayer(tag, other, style)));
  const isDistinct = (sayer: Say) => !samplesOf(sayer).some((sample) => taken.includes(sample));
  if (isDistinct(say)) return say;
  if (languageOf(locale) === 'en') return (count) => englishAmount(count, unit, style);
  return [hostSayer(tag, unit, 'short')].find(isDistinct) ?? hostSayer(tag, unit, 'long');
}

function learnWords(locale: Locale, style: WordStyle): DurationWords {
  const tag = tagFor(globalThis.Intl?.NumberFormat, locale);
  const plainList = (phrases: string[]) => phrases.join(style === 'narrow' ? ' ' : ', ');
  if (!tag || !hasUnits(tag)) {
    const next = nextLocale(locale);
    if (next) return durationWords(next, style);
    return {
      say: byUnit((unit) => (count) => englishAmount(count, unit, style)),
      list: plainList,
      tag: undefined,
    };
  }
  const lists = tagFor(Intl.ListFormat, locale) && new Intl.ListFormat(tag, { type: 'unit', style });
  return {
    say: byUnit((unit) => distinctSayer(locale, tag, unit, style)),
    list: lists ? (phrases) => plainSpaces(lists.format(phrases)) : plainList,
    tag,
  };
}

const known = /* @__PURE__ */ new Cache<string, DurationWords>(128);

export const durationWords = (locale: Locale, style: WordStyle): DurationWords =>
  known.get(style + tagsOf(locale)) ?? known.add(style + tagsOf(locale), learnWords(locale, style));
