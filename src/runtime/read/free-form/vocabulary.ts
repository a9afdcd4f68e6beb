// What the free-form reader knows of a language, learnt from what `Intl` prints in it.

import type { Order, ReadOptions } from '../../caller-types.js';
import { ENGLISH } from '../../locales/english.js';
import { perLocale } from '../../locales/find.js';
import { dateFormat, usualCalendar } from '../../locales/host-intl.js';
import { type Locale, languageOf, ordinal } from '../../locales/locale.js';
import { partOf, sample, times } from '../../locales/samples.js';
import { localeOption } from '../../values/options.js';
import { plainSpelling } from '../characters.js';
import { ORDERS } from '../options.js';
import { AM, monthSpellings, PM, periodSpellings, weekdaySpellings } from '../spellings.js';
import { intlZoneNames } from '../zone-names/intl.js';
import { findZoneName } from '../zone-names/table.js';
import {
  type ClockUnit,
  commonWords,
  type Meaning,
  type Word,
  WordTree,
  wordsFor,
  wordsMeaning,
  zoneWords,
} from './words.js';

interface Habits {
  /** That of the locale's numeric dates. */
  order?: Order | undefined;
  /** The one that its people count years in, unless that is the Gregorian. */
  calendar?: string | undefined;
  hasDottedClock?: boolean | undefined;
  endsInWeekday?: boolean | undefined;
}

export interface Vocabulary extends Habits {
  /** No other has the same. */
  id: number;
  /** They are put in their tree when they are first wanted. */
  words(): WordTree;
  /** With `Intl`'s names of zones too. */
  withZoneNames(): Vocabulary;
}

/** Words that people put around a date, and `Intl` does not. */
const TYPED: Record<string, [fillers: string, hour?: string]> = {
  da: ['den,d,kl'],
  de: ['am,den,der,um', 'Uhr'],
  es: ['el,de,del,a la,a las'],
  fr: ['le,à', 'heure,heures'],
  it: ['il,del,alle,ore'],
  nl: ['op,om', 'u,uur'],
  pl: ['r,roku,o,godz'],
  pt: ['de,em,às'],
  ru: ['г,года,в'],
  sv: ['den,kl'],
  uk: ['р,року,о'],
};

const STYLES = ['full', 'long', 'medium', 'short'] as const;
const CLOCK_UNITS: readonly string[] = ['hour', 'minute', 'second'];

type Parts = Intl.DateTimeFormatPart[];

/** The words and the foreign marks between the fields. Those of a clock such as `18 h 45` are its units. */
function literalWords(parts: Parts): Word[] {
  const hasUnits = /\p{L}/u.test(parts[parts.findIndex(({ type }) => type === 'minute') - 1]?.value ?? '');
  return parts.flatMap(({ type, value }, index) => {
    const field = parts[index - 1]?.type ?? '';
    const words =
      type === 'literal' ? (value.match(/[\p{L}\p{M}]+|[^\p{L}\p{M}\p{ASCII}\s\p{Cf}’،、]/gu) ?? []) : [];
    return words.map((word, place): Word => {
      const isUnit = place === 0 && hasUnits && CLOCK_UNITS.includes(field);
      return [word, isUnit ? { unit: field as ClockUnit } : { isFiller: true }];
    });
  });
}

/** A field's text, and that text with the letters that the pattern sticks to it. */
function fieldSpellings(parts: Parts, type: string): string[] {
  const index = parts.findIndex((part) => part.type === type);
  const name = parts[index]?.value ?? '';
  const ending = /^[\p{L}\p{M}]*/u.exec(
    parts[index + 1]?.type === 'literal' ? (parts[index + 1]?.value ?? '') : '',
  )?.[0];
  return /\p{L}/u.test(name) ? [name, name + ending] : [];
}

function calendarWords(tag: string, calendar: string): Word[] {
  const isPersian = calendar === 'persian';
  const create = (options: Intl.DateTimeFormatOptions) =>
    dateFormat(tag, { ...options, calendar, timeZone: 'UTC' });
  return STYLES.flatMap((dateStyle) => {
    const format = create({ dateStyle });
    const spelt = (type: string, instant: number, meaning: Partial<Meaning>) =>
      fieldSpellings(format.formatToParts(instant), type).map((spelling): Word => [spelling, meaning]);
    // The Persian year starts in March, so April 7 lies in its first month.
    const months = times(12, (index) =>
      spelt('month', sample({ month: index + (isPersian ? 4 : 1) }), {
        month: index + 1,
        calendar: isPersian ? calendar : undefined,
      }),
    );
    return [
      ...months.flat(),
      ...times(7, (wday) => spelt('weekday', sample({ wday }), { weekday: wday })).flat(),
      ...spelt(
        'era',
        sample({}),
        isPersian ? { isFiller: true } : { era: calendar === 'buddhist' ? 'buddhist' : 'ad' },
      ),
      ...STYLES.flatMap((timeStyle) =>
        literalWords(create({ dateStyle, timeStyle }).formatToParts(sample({}))),
      ),
      ...literalWords(format.formatToParts(sample({}))),
    ];
  });
}

function otherWords(tag: string): Word[] {
  const create = (options: Intl.DateTimeFormatOptions) =>
    dateFormat(tag, { timeZone: 'UTC', calendar: 'gregory', ...options });
  const eras = create({ era: 'short', year: 'numeric' });
  const offset = partOf(
    create({ timeZoneName: 'shortOffset', timeZone: 'Etc/GMT-3', second: 'numeric' }),
    0,
    'timeZoneName',
  );
  const prefix = offset.replace(/[+\p{Nd}]/gu, '');
  return [
    [partOf(eras, 0, 'era'), { era: 'ad' }],
    [partOf(eras, -1e14, 'era'), { era: 'bc' }],
    [prefix, { zone: findZoneName(prefix === 'UTC' ? prefix : 'UT') }],
  ];
}

function ownWords(locale: Locale, calendar: string): [printed: Word[], informal: Word[]] {
  const { tag } = locale;
  const [months, weekdays] = [monthSpellings(locale), weekdaySpellings(locale)];
  const [fillers = '', hour = ''] = TYPED[languageOf(locale)] ?? [];
  const calendars = ['gregory', ...(calendar === 'buddhist' || calendar === 'persian' ? [calendar] : [])];
  const printed = [
    ...wordsFor('month', months.long, months.short),
    ...wordsFor('weekday', weekdays.long, weekdays.short),
    ...wordsFor('hours', periodSpellings(locale), [
      [locale.meridians[0] as string, AM],
      [locale.meridians[1] as string, PM],
    ]),
    ...(tag ? [...calendars.flatMap((each) => calendarWords(tag, each)), ...otherWords(tag)] : []),
    ...wordsMeaning(fillers, { isFiller: true }),
    ...wordsMeaning(hour, { unit: 'hour' }),
    ...[1, 2, 3].map((day): Word => [ordinal(locale, day, true), { isSuffix: true }]),
  ];
  const isFree = ([spelling]: Word) =>
    !printed.some(([taken]) => plainSpelling(taken) === plainSpelling(spelling));
  return [
    printed,
    [...wordsFor('month', months.informal), ...wordsFor('weekday', weekdays.informal)].filter(isFree),
  ];
}

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

const englishWords = /* @__PURE__ */ once(commonWords);
const englishZones = /* @__PURE__ */ once(() => zoneWords(intlZoneNames('en', ['long', 'longGeneric'])));

function habitsOf(tag: string): Habits {
  const partsOf = (options: Intl.DateTimeFormatOptions) =>
    dateFormat(tag, { ...options, timeZone: 'UTC' }).formatToParts(0);
  const order = partsOf({ dateStyle: 'short' })
    .map(({ type }) => (/^(year|month|day)$/.test(type) ? type[0] : ''))
    .join('');
  const calendar = usualCalendar(tag);
  return {
    order: ORDERS.find((known) => known === order),
    calendar: /^(gregory|iso8601)$/.test(calendar) ? undefined : calendar,
    hasDottedClock: /\p{Nd}\.\p{Nd}/u.test(dateFormat(tag, { timeStyle: 'short' }).format(0)),
    endsInWeekday: partsOf({ dateStyle: 'full' }).findIndex(({ type }) => type === 'weekday') > 1,
  };
}

let count = 0;

function createVocabulary(
  { order, calendar, hasDottedClock, endsInWeekday }: Habits,
  words: () => WordTree,
  more?: () => WordTree,
): Vocabulary {
  const habits = { order, calendar, hasDottedClock, endsInWeekday };
  const withZoneNames = once(() => (more ? createVocabulary(habits, more) : vocabulary));
  const vocabulary: Vocabulary = { ...habits, id: count++, words: once(words), withZoneNames };
  return vocabulary;
}

/** For a locale that the caller has asked to read in. */
const vocabularyOf = /* @__PURE__ */ perLocale((locale) => {
  const { tag } = locale;
  const habits = tag ? habitsOf(tag) : {};
  const [printed, informal] = locale === ENGLISH ? [[], []] : ownWords(locale, habits.calendar ?? 'gregory');
  const treeWith = (zones: Word[], later: Word[]) =>
    new WordTree([...printed, ...zones, ...englishWords(), ...informal, ...later]);
  const ownZones = () => (tag ? zoneWords(intlZoneNames(tag, ['long', 'short'])) : []);
  return createVocabulary(
    habits,
    () => treeWith([], []),
    () => treeWith(ownZones(), englishZones()),
  );
});

/** A locale that is set for printing lends its words, but says nothing of the order of anyone's numbers. */
const printingVocabularyOf = /* @__PURE__ */ perLocale((locale) => {
  const own = vocabularyOf(locale);
  return createVocabulary({ ...own, order: undefined }, own.words, () => own.withZoneNames().words());
});

/** `printing` is a locale that was set for printing. */
export function vocabularyFor(options: ReadOptions | undefined, printing = ENGLISH): Vocabulary {
  const locale = localeOption(options);
  return locale || printing === ENGLISH ? vocabularyOf(locale ?? ENGLISH) : printingVocabularyOf(printing);
}
