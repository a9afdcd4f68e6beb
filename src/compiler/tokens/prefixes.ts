import type { LetterCase, NumberField, Part } from '../../grammar/ast.js';
import { LATER_TOKENS } from './builtins.js';
import { NUMBERS, SUBSECONDS, WORDS } from './field-meanings.js';
import { fraction, padded, styled } from './part-constructors.js';
import { customTokenOf, type Registry } from './registry.js';

export const PREFIXES = ['', 'z', 'l', 'u', 's', 'ls', 'us', 'c'] as const;

/** What `z` pads a plugin's number to when its definition gives no width. */
const DEFAULT_WIDTH = 2;

/** The new parts, or the reason why the prefix makes no sense. */
type Rule = (parts: Part[], only: Part | undefined, registry: Registry) => Part[] | string;

const zeroPad: Rule = (parts, only, registry) => {
  if (only?.type === 'fraction') return parts;
  if (only?.type === 'custom') {
    return [{ ...only, width: customTokenOf(registry, only.name).width ?? DEFAULT_WIDTH, pad: 'digits' }];
  }
  if (only?.type !== 'number') return 'z pads a number, and this is not one';
  const { width } = NUMBERS[only.field];
  if (!width) return 'z pads to a natural width, and this number has none';
  return [SUBSECONDS[width] === only.field ? fraction(width) : padded(only.field)];
};

function isNumeric(part: Part | undefined, registry: Registry): boolean {
  if (part?.type === 'custom') return !part.short && customTokenOf(registry, part.name).width !== undefined;
  return part?.type === 'number' || part?.type === 'fraction' || part?.type === 'offset';
}

const changeCase =
  (letterCase: LetterCase): Rule =>
  (parts, only, registry) =>
    isNumeric(only, registry)
      ? 'l, u and c change letters, and this is a number'
      : styled(parts, { letterCase });

const SHORT_YEARS: Partial<Record<NumberField, NumberField>> = {
  year: 'syear',
  cwyear: 'scwyear',
  week_year: 'sweek_year',
};

const shorten: Rule = (parts, only, registry) => {
  if (only?.type === 'custom') return [{ ...only, short: true }];
  const shortYear = only?.type === 'number' && SHORT_YEARS[only.field];
  if (shortYear) return [padded(shortYear)];
  const isWhole =
    /ordinal|intl|relative/.test(only?.type ?? '') || (only?.type === 'word' && !WORDS[only.field].list);
  if (isWhole || isNumeric(only, registry)) return 's takes the small form, which only years and names have';
  return styled(parts, { initial: true });
};

const RULES: Record<string, Rule> = {
  z: zeroPad,
  l: changeCase('lower'),
  u: changeCase('upper'),
  c: changeCase('capital'),
  s: shorten,
};

/** Applies a prefix's letters from the inside out. A string is the reason why one makes no sense. */
export function applyPrefix(prefix: string, parts: Part[], registry: Registry): Part[] | string {
  return [...prefix].reduceRight<Part[] | string>((inner, letter) => {
    if (typeof inner === 'string') return inner;
    return (RULES[letter] as Rule)(inner, inner.length === 1 ? inner[0] : undefined, registry);
  }, parts);
}

/** Splits a token's name into a prefix and a registered name. An exact name wins. */
export function splitPrefix(name: string, registry: Registry): { prefix: string; key: string } | undefined {
  const splits = PREFIXES.filter((prefix) => name.startsWith(prefix))
    .map((prefix) => ({ prefix, key: `:${name.slice(prefix.length)}` }))
    .filter(({ key }) => registry.has(key));
  return (
    splits.find(({ key }) => registry.get(key)?.plugin || !Object.hasOwn(LATER_TOKENS, key.slice(1))) ??
    splits[0]
  );
}
