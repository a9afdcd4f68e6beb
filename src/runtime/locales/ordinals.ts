import { ENGLISH } from './english.js';
import type { Locale } from './locale.js';

type Suffixes = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** Suffixes by CLDR ordinal category. `days` is for languages that count days of the month otherwise. */
const RULES: readonly { languages: string; suffixes: Suffixes; days?: Suffixes }[] = [
  { languages: 'fr', suffixes: { one: 'er', other: 'e' }, days: { one: 'er', other: '' } },
  { languages: 'es gl it pt', suffixes: { other: 'º' } },
  { languages: 'nl', suffixes: { other: 'e' } },
  { languages: 'sv', suffixes: { one: ':a', other: ':e' } },
  { languages: 'bs cs da de et fi fo hr hu is lv nb nn no pl sk sl sr tr', suffixes: { other: '.' } },
];

export function ordinalRule(tag: string): Locale['ordinal'] {
  const { language } = new Intl.Locale(tag);
  if (language === 'en') return ENGLISH.ordinal;
  const rule = RULES.find(({ languages }) => languages.split(' ').includes(language));
  if (!rule) return () => '';
  const plurals = new Intl.PluralRules(tag, { type: 'ordinal' });
  const known: Intl.LDMLPluralRule[] = [];
  // Intl is slow, and the days of a year cover most numbers that get a suffix.
  const categoryOf = (value: number) => {
    if (value > 366 || value % 1) return plurals.select(value);
    known[value] ??= plurals.select(value);
    return known[value];
  };
  return (value, isDayOfMonth) => {
    const suffixes = (isDayOfMonth && rule.days) || rule.suffixes;
    return suffixes[categoryOf(value)] ?? suffixes.other;
  };
}
