// A template's words, in the spellings that they may have in a locale.

import { perLocale } from '../../locales/find.js';
import { type Locale, type NameList, ordinal } from '../../locales/locale.js';
import { dayLetters } from '../../locales/name-lists.js';
import { times } from '../../locales/samples.js';
import { firstLetters } from '../../text.js';
import {
  AM,
  hoursAllowedBy,
  monthSpellings,
  numbered,
  PM,
  periodSpellings,
  type Spelling,
  weekdaySpellings,
} from '../spellings.js';
import type { Slot } from '../statement.js';
import { faultyItem, type Item, type Step } from './item.js';
import { type Finder, type Name, nameFinder, toNames } from './name-finder.js';
import { fold, inLatinDigits, matchText } from './text-items.js';

/** States what a finder finds. */
export const stepBy =
  (slot: Slot | undefined, find: Finder): Step =>
  (statement, text, position) => {
    const found = find(text, position);
    if (found && slot) statement.state(slot, found.value, position);
    return found?.end ?? -1;
  };

function itemOf(slot: Slot | undefined, expected: string, names: Name[]): Item {
  return {
    expected,
    leadingDigits: names.some(({ text }) => /^\d/.test(text)) ? Infinity : 0,
    // An ordinal suffix, in a language that may have none.
    isAllDigits: names.some(({ text }) => text === ''),
    step: ({ next, isStrict }) =>
      stepBy(
        slot,
        nameFinder(
          names.filter(({ isOwn }) => isOwn || !isStrict),
          next?.literal,
        ),
      ),
  };
}

/** People write `Feb.` for `Feb`, and `déc` for `déc.`. */
export const otherDots = (spellings: readonly Spelling[]) =>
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
export function spellingsIn(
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
    informal: [
      ...(isMonth ? [] : numbered(0, dayLetters(locale))),
      ...informal,
      ...otherDots([...short, ...informal]),
    ],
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

const FIELD_NAMES = { month: 'month', wday: 'weekday', hour: 'hour', period: 'part of the day', era: 'era' };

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
  const usualHours = new Map(field === 'period' ? periodSpellings(locale) : []);
  const own =
    field === 'period'
      ? list.map(
          (text): Spelling => [text, hoursOf(text) | (usualHours.get(text) ?? hoursAllowedBy(hoursOf(text)))],
        )
      : numbered(field === 'month' ? 1 : 0, list);
  const usual =
    field === 'hour' || field === 'era'
      ? undefined
      : spellingsIn(locale, field === 'month' ? 'months' : field === 'wday' ? 'days' : 'meridians');
  if (hasTwins(own)) return faultyItem(`it prints the same for more than one ${FIELD_NAMES[field]}`);
  return itemOf(
    field,
    `the locale's ${FIELD_NAMES[field]}`,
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
    (step: Step, literal = ''): Step =>
    (statement, text, position) => {
      const digits = /\d+$/.exec(text.slice(Math.max(0, position - 17), position))?.[0];
      if (!digits) return step(statement, text, position);
      const endOf = (isDay: boolean) =>
        matchText(fold(inLatinDigits(locale, ordinal(locale, Number(digits), isDay))), text, position, true);
      const ends = [endOf(true), endOf(false)].sort((a, b) => b - a);
      return ends.find((end) => end >= 0 && matchText(literal, text, end, true) >= 0) ?? (ends[0] as number);
    };
  return {
    ...item,
    step: (setting) =>
      setting.isStrict ? checked(item.step(setting), setting.next?.literal) : item.step(setting),
  };
}
