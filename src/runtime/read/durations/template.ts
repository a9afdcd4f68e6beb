// Reads a duration by a template. No step goes back over text.

import type { Locale } from '../../locales/locale.js';
import type { DurationWords } from '../../print/unit-words.js';
import { type DurationReader, matchAt, SECOND, scaled } from './counts.js';
import { folded, loosely, phraseReader } from './phrases.js';

/** A number in a template. Precompiled modules hold these. */
export interface CountItem {
  /** It counts units of so many seconds, or else so many digits of a fraction. */
  unit?: number;
  digits?: number;
  /** The seconds in the next larger unit that is printed, or 0 if this one takes the overflow. */
  above: number;
  /** Its digits are those after a decimal point, however many. */
  isDecimal?: boolean;
  /** How many digits are printed directly after it. */
  following?: number;
  /** Some of those may be spaces. */
  isSpaced?: boolean;
}

/** What one item says of the whole: `amount` is what is left below `above`, cut to a multiple of `step`. */
interface Claim {
  kind: 'words' | 'whole' | 'fraction';
  amount: bigint;
  step: bigint;
  above: bigint;
  position: number;
}

interface Reading {
  claims: Claim[];
  isNegative: boolean;
}

/** Gives where it stopped, or -1. */
type Step = (reading: Reading, text: string, position: number) => number;

function textStep(locale: Locale, literal: string): Step {
  const source = loosely(folded(locale, literal));
  // Spaces after it are left to the next item, whose padding they may be.
  const pattern = new RegExp(source && ` *${source}`, 'y');
  return (_, text, position) => (matchAt(pattern, text, position) ? pattern.lastIndex : -1);
}

/** Only the first count has a sign. */
function claim(reading: Reading, made: Claim, isNegative: boolean): boolean {
  reading.isNegative ||= isNegative;
  return reading.claims.push(made) === 1 || !isNegative;
}

function countStep({ unit = 1, digits = 0, above, isDecimal, following, isSpaced }: CountItem): Step {
  const after = following ? `(?=[${isSpaced ? ' ' : ''}\\d]{${following}})` : '';
  const pattern = new RegExp(` *([+-]?)(\\d+)${after}`, 'y');
  const size = BigInt(unit) * SECOND;
  return (reading, text, position) => {
    const [all, sign, count = ''] = matchAt(pattern, text, position) ?? [];
    if (!all) return -1;
    const places = isDecimal ? Math.max(digits, count.length) : digits;
    const shifted = isDecimal ? count.padEnd(places, '0') : count.padStart(places, '0');
    const point = shifted.length - places;
    const made: Claim = {
      kind: digits ? 'fraction' : 'whole',
      amount: scaled(shifted.slice(0, point), shifted.slice(point), size),
      step: size / 10n ** BigInt(Math.min(places, 9)),
      above: BigInt(above) * SECOND,
      position,
    };
    return claim(reading, made, sign === '-') ? position + all.length : -1;
  };
}

function wordsStep(locale: Locale, words: DurationWords): Step {
  const read = phraseReader(locale, words);
  return (reading, text, position) => {
    const phrases = read(text, position + (matchAt(/ */y, text, position)?.[0].length ?? 0));
    if (!phrases) return -1;
    const amount = phrases.nanoseconds;
    const made: Claim = { kind: 'words', amount, step: amount % SECOND ? 1n : SECOND, above: 0n, position };
    return claim(reading, made, phrases.isNegative) ? phrases.end : -1;
  };
}

/** Each unit once and the finest fraction, or the words if they say more. */
function totalOf(claims: Claim[]): bigint {
  const units = new Map<bigint, bigint>();
  let [fraction, words] = [0n, 0n];
  for (const { kind, amount, step } of claims) {
    if (kind === 'whole') units.set(step, amount);
    else if (kind === 'words') words = amount;
    else if (amount > fraction) fraction = amount;
  }
  const counted = [...units.values()].reduce((sum, amount) => sum + amount, fraction);
  return counted > words ? counted : words;
}

export function durationReader(
  locale: Locale,
  items: (string | CountItem | DurationWords)[],
): DurationReader {
  const steps = items.map((item) =>
    typeof item === 'string'
      ? textStep(locale, item)
      : 'say' in item
        ? wordsStep(locale, item)
        : countStep(item),
  );
  return (given) => {
    const text = folded(locale, given).trimEnd();
    const reading: Reading = { claims: [], isNegative: false };
    let position = 0;
    for (const step of steps) {
      const end = step(reading, text, position);
      if (end < 0) return position;
      position = end;
    }
    if (position < text.length) return position;
    const { claims, isNegative } = reading;
    const total = totalOf(claims);
    // 75 minutes beside an hour are too many, and a unit that is printed twice must be the same.
    const wrong =
      claims.find(({ amount, above }) => above && amount >= above) ??
      claims.find(({ amount, above, step }) => ((above ? total % above : total) / step) * step !== amount);
    return wrong ? wrong.position : isNegative ? -total : total;
  };
}
