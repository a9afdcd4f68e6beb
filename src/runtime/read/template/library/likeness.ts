// Tells which name a word is, where a library shortens or inflects it otherwise than `Intl` does.

import { isSpacedLetter, matchAt, plainSpelling } from '../../characters.js';
import type { Spelling } from '../../spellings.js';
import type { Finder } from '../name-finder.js';

/** An ending of another case adds or changes no more letters than this. */
const MAX_ENDING = 3;
const MIN_STEM = 4;
/** A longer word that is spread over a name is there by chance. */
const MAX_CONTRACTION = 3;

function sharedStart(one: string, other: string): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}

/** Its first letter, and some of the others in their order: `Mrz`, `срд`. */
function isContraction(word: string, name: string): boolean {
  let matched = 0;
  for (let place = 0; place < name.length; place++) if (name[place] === word[matched]) matched++;
  return word[0] === name[0] && matched === word.length;
}

const consonantsOf = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '');

/** Spelt with other vowel signs, as Arabic and the Indian scripts allow, or with one more letter. */
function isVariant(word: string, name: string): boolean {
  const [own, other] = [consonantsOf(word), consonantsOf(name)];
  const isLonger = other.length >= MIN_STEM && own.length === other.length + 1 && isContraction(other, own);
  // One consonant with another vowel is another word.
  return (own.length > 1 ? own === other : word.normalize() === name.normalize()) || isLonger;
}

function isInflection(word: string, name: string): boolean {
  const stem = sharedStart(word, name);
  // Where words run together, what follows a name may be a meridian.
  if (/[\p{sc=Han}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u.test(word)) return false;
  return stem >= MIN_STEM && Math.max(word.length, name.length) - stem <= MAX_ENDING;
}

/** The surest first. */
const LIKENESSES = [
  (word: string, name: string) => name.startsWith(word),
  isVariant,
  isInflection,
  (word: string, name: string) => word.length <= MAX_CONTRACTION && isContraction(word, name),
];

/** A name's letters, and its number if it has one, as Vietnamese names do. */
function partsOf(text: string): [letters: string, number: number | undefined] {
  const plain = plainSpelling(text);
  const digits = plain.replace(/\D/g, '');
  return [plain.replace(/[^\p{L}\p{M}]|\u0640/gu, ''), digits ? Number(digits) : undefined];
}

const WORD = /[\p{L}\p{M}]{1,30}(?![\p{L}\p{M}])/uy;
const NUMBERED_WORD = /[\p{L}\p{M}]{1,30} ?\d\d?/uy;

/** A word that is like two names is neither. `shortest` is the fewest letters of an alphabet that say anything. */
export function likenessFinder(spellings: readonly Spelling[], shortest: number): Finder {
  // A name such as `8月` is a number and its unit.
  const names = spellings
    .filter(([text]) => !/^\d/.test(text))
    .map(([text, value]) => [...partsOf(text), value] as const);
  const findBy = (regex: RegExp, text: string, position: number) => {
    const written = matchAt(regex, text, position)?.[0] ?? '';
    const [word, number] = partsOf(written);
    if (number === undefined && word.length < (isSpacedLetter(word.charCodeAt(0)) ? shortest : 2))
      return undefined;
    const fitting = LIKENESSES.map((isLike) =>
      names.flatMap(([name, own, value]) => (own === number && isLike(word, name) ? value : [])),
    ).find((values) => values.length > 0);
    const [value, other] = new Set(fitting);
    return value === undefined || other !== undefined ? undefined : { value, end: position + written.length };
  };
  return (text, position) => findBy(NUMBERED_WORD, text, position) ?? findBy(WORD, text, position);
}
