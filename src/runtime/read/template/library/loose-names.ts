// Names and ordinals as the other libraries word them. These are tried where the text is not as eztime prints it.

import { findLocale, perLocale } from '../../../locales/find.js';
import { createIntl } from '../../../locales/intl-text.js';
import { dayEndingsOf, dayPrefixesOf, type Library } from '../../../locales/library-locale.js';
import { type Locale, languageOf, type NameList } from '../../../locales/locale.js';
import { dayLetters } from '../../../locales/name-lists.js';
import { isNumeral, partOf, sample } from '../../../locales/samples.js';
import { isDigit, isSpacedLetter, matchAt, plainCodeAt, skipSpace } from '../../characters.js';
import { AM, numbered, PM, type Spelling } from '../../spellings.js';
import type { Item, Setting } from '../item.js';
import { type Finder, type Found, type Name, nameFinder, toNames } from '../name-finder.js';
import { ordinalItem, otherDots, spellingsIn, stepBy } from '../names.js';
import { numberItem } from '../number-items.js';
import { fold, matchText } from '../text-items.js';
import { likenessFinder } from './likeness.js';
import { libraryDays, libraryEndings, libraryMonths, libraryPeriods } from './wordings.js';

export type NameKind = 'months' | 'days' | 'meridians';

/** As names, which count only as whole words in a script that parts its words. The first of a spelling wins. */
export function wholeWords(locale: Locale, spellings: readonly Spelling[]): Name[] {
  const isSpaced = ([text]: Spelling) => isSpacedLetter(plainCodeAt(text, text.length - 1));
  const given = spellings.filter(([text]) => text);
  return toNames(
    locale,
    [],
    given.filter((each) => !isSpaced(each)),
    given.filter(isSpaced),
  );
}

/** The names without what most of them start with: Hebrew's word for a day, or Arabic's article. */
function withoutSharedStart(names: readonly string[]): string[] {
  const [, model = ''] = names;
  const isShared = (start: string) =>
    names.filter((name) => name.startsWith(start)).length >= names.length - 1;
  let length = 0;
  while (length < model.length && isShared(model.slice(0, length + 1))) length++;
  const start = model.slice(0, length);
  const rests = names.map((name) => (name.startsWith(start) ? name.slice(length).trim() : name));
  return rests.map((rest) => (/^\d/.test(rest) ? '' : rest));
}

/** What each kind of name is besides what a template of eztime's own takes. */
const OTHER_SPELLINGS: Record<NameKind, (locale: Locale) => Spelling[]> = {
  months: (locale) => [...libraryMonths(locale), ...numbered(1, withoutSharedStart(locale.months))],
  days: (locale) => [
    ...libraryDays(locale),
    ...[dayLetters(locale), ...[locale.days, locale.dayAbbrs].map(withoutSharedStart)].flatMap((names) =>
      numbered(0, names),
    ),
    // In a script with no letter case, the short names may be cut to two letters rather than one.
    ...numbered(0, dayLetters({ ...locale, cutsDays: true })).filter(([name]) => !/\p{LC}/u.test(name)),
  ],
  meridians: libraryPeriods,
};

function spellingsOf(locale: Locale, kind: NameKind): { sure: Spelling[]; informal: Spelling[] } {
  // A library's locale for a region often has the names of the plain language.
  const plain = locale.tag?.includes('-') ? [findLocale(languageOf(locale))] : [];
  const lists = [locale, ...plain].map((each) => spellingsIn(each, kind as NameList));
  return {
    sure: [...OTHER_SPELLINGS[kind](locale), ...lists.flatMap(({ own, other }) => [...own, ...other])],
    informal: lists[0]?.informal ?? [],
  };
}

/** Without the marks of shortening, as in `ΠΜ` for `π.μ.`, and with the typewriter's for Hebrew's. */
const withPlainMarks = (spellings: readonly Spelling[]) =>
  spellings.map(([text, value]): Spelling => [text.replace(/[.׳॰]/g, '').replace('״', '"'), value]);

interface Names {
  listed: Name[];
  findLike: Finder | undefined;
}

const remembered = /* @__PURE__ */ perLocale((): Partial<Record<NameKind, Names>> => ({}));

/** The `a` of `9:15a`. */
const findInitial: Finder = (text, position) => {
  const letter = matchAt(/[ap](?!\p{L})/iuy, text, position)?.[0].toLowerCase();
  return letter ? { value: letter === 'a' ? AM : PM, end: position + 1 } : undefined;
};

function learnNames(locale: Locale, kind: NameKind): Names {
  const { sure, informal } = spellingsOf(locale, kind);
  // No library words English otherwise.
  const isEnglish = languageOf(locale) === 'en';
  const findLikeName = isEnglish ? undefined : likenessFinder(sure, kind === 'months' ? 3 : 2);
  return {
    listed: wholeWords(locale, [...sure, ...otherDots(sure), ...withPlainMarks(sure), ...informal]),
    findLike: kind === 'meridians' ? findInitial : findLikeName,
  };
}

export interface NameFinders {
  listed: Finder;
  /** For a word that is only like a name. A search takes no such word. */
  like: Finder;
}

export function findersOf(locale: Locale, kind: NameKind, { next, isSearch }: Setting): NameFinders {
  const known = remembered(locale);
  known[kind] ??= learnNames(locale, kind);
  const { listed, findLike } = known[kind];
  return { listed: nameFinder(listed, next?.literal), like: (!isSearch && findLike) || (() => undefined) };
}

/** The first of those that reach furthest. */
export const longestOf = <Match extends Found>(matches: (Match | undefined)[]): Match | undefined =>
  matches.reduce((best, match) => (match && match.end > (best?.end ?? -1) ? match : best), undefined);

const KINDS = {
  months: ['month', "a month's name"],
  days: ['wday', "a weekday's name"],
  meridians: ['period', 'a part of the day'],
} as const;

/** The end of a word, or of the dot after it, unless the template's own text starts with that. */
function pastDot(text: string, end: number, { next }: Setting): number {
  const isOwn = matchText(next?.literal ?? '', text, skipSpace(text, end + 1), false) >= 0;
  return text[end] === '.' && isOwn ? end + 1 : end;
}

/** Luxon prints what `Intl` calls the month beside a day, which in Czech or Japanese is a bare number. */
const hasNumberForMonth = ({ tag = 'en' }: Locale) =>
  isNumeral(partOf(createIntl(tag, { month: 'short', day: 'numeric' }), sample({}), 'month'));

export const looseNameItem = (locale: Locale, kind: NameKind, library?: Library): Item => ({
  expected: KINDS[kind][1],
  step(setting) {
    const { listed: findListed, like: findLike } = findersOf(locale, kind, setting);
    const readName = stepBy(KINDS[kind][0], (text, position) => {
      const like = findLike(text, position);
      return longestOf([
        findListed(text, position),
        like && { ...like, end: pastDot(text, like.end, setting) },
      ]);
    });
    if (kind !== 'months' || library !== 'luxon' || setting.isSearch || !hasNumberForMonth(locale))
      return readName;
    const readNumber = numberItem('month', 2, false).step(setting);
    return (statement, text, position) => {
      const end = readName(statement, text, position);
      return end < 0 ? readNumber(statement, text, position) : end;
    };
  },
});

/** A few letters that are joined to a number, with or without a mark; or else a dot. */
const ENDING = /(?<=\d)(?:[-:֊'’]?([\p{L}\p{M}]{1,5})(?![\p{L}\p{M}])|\.)/uy;

const dayEndings = /* @__PURE__ */ perLocale(
  (locale) =>
    new Set(
      [...dayEndingsOf(locale), ...libraryEndings(locale), 'º'].map((ending) =>
        fold(ending.normalize().replace(/^\P{L}/u, '')),
      ),
    ),
);

/**
 * Where an ordinal's ending stops, in any language but English, whose endings `ordinalItem` knows. A day's must be
 * one that some library prints, since other letters may be a meridian, a month or a unit.
 */
export function endOfEnding(locale: Locale, text: string, position: number, isDay: boolean): number {
  const [ending = '', letters] = (languageOf(locale) !== 'en' && matchAt(ENDING, text, position)) || [];
  return isDay && letters && !dayEndings(locale).has(fold(letters.normalize()))
    ? position
    : position + ending.length;
}

/** An ordinal with another ending, or with none. */
export const looseOrdinalItem = (locale: Locale, isDay = false): Item => ({
  expected: 'an ordinal suffix',
  step(setting) {
    const step = ordinalItem(locale).step(setting);
    const literal = setting.next?.literal;
    return (statement, text, position) => {
      const [end, any] = [step(statement, text, position), endOfEnding(locale, text, position, isDay)];
      // The o of `ottobre` is no º.
      const isJoined = isDigit(text.charCodeAt(position - 1)) && !isSpacedLetter(plainCodeAt(text, position));
      const known = isJoined || !/\p{L}/u.test(text[end] ?? '') ? end : -1;
      const fits = literal !== undefined || !setting.next;
      const isAny = any > known && fits && matchText(literal ?? '', text, skipSpace(text, any), false) >= 0;
      return isAny ? any : Math.max(known, position);
    };
  },
});

/** What stands before a day's ordinal. Only a strict reading needs it. */
export function dayPrefixItem(locale: Locale): Item[] {
  const prefixes = dayPrefixesOf(locale);
  if (!prefixes.some(Boolean)) return [];
  const find = nameFinder(toNames(locale, numbered(0, prefixes)));
  return [
    {
      expected: prefixes.join(' or '),
      step:
        ({ isStrict }) =>
        (_statement, text, position) =>
          find(text, position)?.end ?? (isStrict ? -1 : position),
    },
  ];
}
