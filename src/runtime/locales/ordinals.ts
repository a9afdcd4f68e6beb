import { ENGLISH } from './english.js';
import type { Locale } from './locale.js';
import { byLanguage, languageIn } from './tags.js';

/** Each rule, by the languages that have it. */
const RULES: Record<string, Locale['ordinal']> = {
  en: (value) => ENGLISH.ordinal(value, false),
  fr: (value, isDayOfMonth) => (value === 1 ? 'er' : isDayOfMonth ? '' : 'e'),
  'es gl it pt': () => 'º',
  nl: () => 'e',
  // Swedish's first and second end alike, and have English's exceptions.
  sv: (value) => (/[sn]/.test(ENGLISH.ordinal(value, false)) ? ':a' : ':e'),
  'bs cs da de et fi fo hr hu is lv nb nn no pl sk sl sr tr': () => '.',
};

const NO_SUFFIX = () => '';

export const ordinalRule = (tag: string): Locale['ordinal'] =>
  byLanguage(RULES, languageIn(tag)) ?? NO_SUFFIX;
