// A template's words, in the spellings that they may have in a locale.

import { perLocale } from '../../locales/find.js';
import { type Locale, lower, type NameList, ordinal, upper } from '../../locales/locale.js';
import { times } from '../../locales/samples.js';
import { firstLetters } from '../../text.js';
import { IGNORED, plainCodeAt, plainSpelling, skipSpace } from '../characters.js';
import {
  AM,
  monthSpellings,
  numbered,
  PM,
  periodSpellings,
  type Spelling,
  weekdaySpellings,
} from '../spellings.js';
import type { Slot } from '../statement.js';
import { faultyItem, type Item, type Setting, type Step } from './item.js';
import { fold, inLatinDigits, matchText } from './text-items.js';

interface Name {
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
function toNames(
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

function nameStep(slot: Slot | undefined, all: Name[], { next, isStrict }: Setting): Step {
  const names = all.filter(({ isOwn }) => isOwn || !isStrict);
  const literal = next?.literal ?? '';
  const firstOf = ({ text }: Name) => (text.trim() ? plainCodeAt(text.trim(), 0) : undefined);
  const mayStart = (code: number | undefined) =>
    names.filter((name) => [undefined, code].includes(firstOf(name)));
  const byFirstCode = new Map([...new Set(names.map(firstOf))].map((code) => [code, mayStart(code)]));
  const empty = mayStart(undefined);
  return (statement, text, position) => {
    let found: { value: number; end: number } | undefined;
    const candidates = (position < text.length && byFirstCode.get(plainCodeAt(text, position))) || empty;
    for (const { text: name, value, isInformal, isLoose } of candidates) {
      const end = isLoose ? matchLoosely(name, text, position) : matchText(name, text, position, false);
      if (end < 0 || (isInformal && !name.endsWith('.') && /\p{L}/u.test(text[end] ?? ''))) continue;
      // The longest wins, unless it eats the start of the text that must come next.
      const fits = matchText(literal, text, skipSpace(text, end), false) >= 0;
      if (fits || !found) found = { value, end };
      if (fits) break;
    }
    if (found && slot) statement.state(slot, found.value, position);
    return found?.end ?? -1;
  };
}

function itemOf(slot: Slot | undefined, expected: string, names: Name[]): Item {
  return {
    expected,
    leadingDigits: names.some(({ text }) => /^\d/.test(text)) ? Infinity : 0,
    // An ordinal suffix, in a language that may have none.
    isAllDigits: names.some(({ text }) => text === ''),
    step: (setting) => nameStep(slot, names, setting),
  };
}

/** People write `Feb.` for `Feb`, and `déc` for `déc.`. */
const otherDots = (spellings: readonly Spelling[]) =>
  spellings.map(([text, value]): Spelling => [text.endsWith('.') ? text.slice(0, -1) : `${text}.`, value]);

const PLAIN_MERIDIANS: Spelling[] = [
  ['am', AM],
  ['pm', PM],
  ['a. m', AM],
  ['p. m', PM],
];

/** `am` and `pm` are taken in every language, and so are its own words for them. */
function otherMeridians(locale: Locale): Spelling[] {
  return [...PLAIN_MERIDIANS, ...periodSpellings(locale)];
}

/** As in Ruby, long and short names stand for each other. */
function spellingsIn(
  locale: Locale,
  list: NameList,
): { slot: Slot; expected: string; own: Spelling[]; other: Spelling[]; informal: Spelling[] } {
  if (list === 'meridians') {
    const own = locale.meridians.map((text, index): Spelling => [text, index ? PM : AM]);
    const other = otherMeridians(locale);
    return {
      slot: 'period',
      expected: locale.meridians.join(' or '),
      own: [...own, ...PLAIN_MERIDIANS.slice(0, 2)],
      other,
      informal: otherDots([...own, ...other]),
    };
  }
  const isMonth = list.startsWith('month');
  const { long, short, informal } = (isMonth ? monthSpellings : weekdaySpellings)(locale);
  const [own, other] = list.includes('Abbrs') ? [short, long] : [long, short];
  const expected = isMonth ? "a month's name" : "a weekday's name";
  return {
    slot: isMonth ? 'month' : 'wday',
    expected,
    own,
    other,
    informal: [...informal, ...otherDots([...short, ...informal])],
  };
}

const hasTwins = (spellings: Spelling[]) =>
  spellings.some(([text, value]) =>
    spellings.some((other) => fold(other[0]) === fold(text) && other[1] !== value),
  );

const remembered = /* @__PURE__ */ perLocale(() => new Map<string, Item>());

/** `letters` is how many of a name's first letters are printed, if not all. */
export function nameItem(locale: Locale, list: NameList, letters = 0): Item {
  const known = remembered(locale).get(list + letters);
  if (known) return known;
  const { slot, expected, own: whole, other, informal } = spellingsIn(locale, list);
  const own = letters
    ? whole
        .slice(0, list === 'meridians' ? 2 : undefined)
        .map(([text, value]): Spelling => [firstLetters(text, letters), value])
    : whole;
  const item = hasTwins(own)
    ? faultyItem(`it prints the same for more than one ${slot === 'period' ? 'meridian' : slot}`)
    : itemOf(slot, expected, letters ? toNames(locale, own) : toNames(locale, own, other, informal));
  remembered(locale).set(list + letters, item);
  return item;
}

/** The names in one of a locale's own formats, which are listed by value. */
export function patternNameItem(
  locale: Locale,
  field: 'month' | 'wday' | 'hour' | 'period' | 'era',
  list: readonly string[],
): Item {
  const hoursOf = (text: string) =>
    list.reduce(
      (hours, each, index) => (each === text ? hours | (1 << (index < 24 ? index : 12)) : hours),
      0,
    );
  const own =
    field === 'period'
      ? list.map((text): Spelling => [text, hoursOf(text)])
      : numbered(field === 'month' ? 1 : 0, list);
  const usual =
    field === 'hour' || field === 'era'
      ? undefined
      : spellingsIn(locale, field === 'month' ? 'months' : field === 'wday' ? 'days' : 'meridians');
  if (hasTwins(own)) return faultyItem(`it prints the same for more than one ${field}`);
  return itemOf(
    field,
    `the locale's ${field}`,
    toNames(locale, own, usual && [...usual.own, ...usual.other], usual?.informal),
  );
}

/** Suffixes repeat within a hundred or so. */
const ordinalNames = /* @__PURE__ */ perLocale((locale): Name[] => {
  const suffixes = times(240, (index) => ordinal(locale, index >> 1, index % 2 === 1 && index < 64));
  return toNames(locale, numbered(0, [...new Set(suffixes)]));
});

/** Any suffix is taken after any number, unless the reading is strict. */
export function ordinalItem(locale: Locale): Item {
  const item = itemOf(undefined, 'an ordinal suffix', ordinalNames(locale));
  const checked =
    (step: Step): Step =>
    (statement, text, position) => {
      const end = step(statement, text, position);
      const digits = /\d+$/.exec(text.slice(Math.max(0, position - 17), position))?.[0];
      const fits = (isDay: boolean) =>
        fold(ordinal(locale, Number(digits), isDay)) === fold(text.slice(position, end));
      return end < 0 || !digits || fits(true) || fits(false) ? end : -1;
    };
  return {
    ...item,
    step: (setting) => (setting.isStrict ? checked(item.step(setting)) : item.step(setting)),
  };
}
