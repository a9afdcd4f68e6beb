// Finds which of a list of names stands at a place in a text.

import { type Locale, lower, upper } from '../../locales/locale.js';
import { IGNORED, plainCodeAt, plainSpelling, skipSpace } from '../characters.js';
import type { Spelling } from '../spellings.js';
import { fold, inLatinDigits, matchText } from './text-items.js';

export interface Name {
  /** Folded, for `matchText`; or for a loose one, as `plainSpelling` gives it. */
  text: string;
  value: number;
  /** The template prints it. */
  isOwn: boolean;
  /** A spelling that nothing prints, and that counts only as a whole word. */
  isInformal: boolean;
  /** It is matched without regard to accents. */
  isLoose: boolean;
}

/** The longest first, and of one length the exact before the loose. */
export function toNames(
  locale: Locale,
  own: readonly Spelling[],
  other: readonly Spelling[] = [],
  informal: readonly Spelling[] = [],
): Name[] {
  const names = new Map<string, Name>();
  for (const spellings of [own, other, informal]) {
    for (const [spelling, value] of spellings) {
      const traits = { value, isOwn: spellings === own, isInformal: spellings === informal };
      // A change of case may add or drop letters, as German and Greek do.
      for (const cased of [spelling, upper(locale, spelling), lower(locale, spelling)]) {
        const text = fold(inLatinDigits(locale, cased));
        if (!names.has(text)) names.set(text, { text, ...traits, isLoose: false });
      }
    }
  }
  const exact = [...names.values()];
  const loose =
    locale.tag || exact.some(({ text }) => /\P{ASCII}/u.test(text))
      ? exact.map((name) => ({ ...name, text: plainSpelling(name.text), isLoose: true }))
      : [];
  const isClear = (name: Name) =>
    !loose.some(
      ({ text, value, isInformal }) =>
        text === name.text && value !== name.value && (name.isInformal || !isInformal),
    );
  return [...exact, ...loose.filter(isClear)].sort((a, b) => b.text.length - a.text.length);
}

function matchLoosely(expected: string, text: string, start: number): number {
  let position = start;
  const skipAccents = () => {
    while (position < text.length && plainCodeAt(text, position) === IGNORED) position++;
  };
  for (const letter of expected) {
    if (letter === ' ') position = skipSpace(text, position);
    else if (position >= text.length || plainCodeAt(text, position++) !== letter.codePointAt(0)) return -1;
    skipAccents();
  }
  return position;
}

export interface Found {
  value: number;
  end: number;
}

export type Finder = (text: string, position: number) => Found | undefined;

/** `literal` is the text that must come next. */
export function nameFinder(names: Name[], literal = ''): Finder {
  const firstOf = ({ text }: Name) => (text.trim() ? plainCodeAt(text.trim(), 0) : undefined);
  const mayStart = (code: number | undefined) =>
    names.filter((name) => [undefined, code].includes(firstOf(name)));
  const byFirstCode = new Map([...new Set(names.map(firstOf))].map((code) => [code, mayStart(code)]));
  const empty = mayStart(undefined);
  return (text, position) => {
    let found: Found | undefined;
    const candidates = (position < text.length && byFirstCode.get(plainCodeAt(text, position))) || empty;
    for (const { text: name, value, isInformal, isLoose } of candidates) {
      const end = isLoose ? matchLoosely(name, text, position) : matchText(name, text, position, false);
      if (end < 0 || (isInformal && !name.endsWith('.') && /\p{L}/u.test(text[end] ?? ''))) continue;
      // The longest wins, unless it eats the start of the text that must come next.
      const fits = matchText(literal, text, skipSpace(text, end), false) >= 0;
      if (fits || !found) found = { value, end };
      if (fits) break;
    }
    return found;
  };
}
