// What words mean to the free-form reader, and the tree in which they are looked up.

import { ENGLISH } from '../../locales/english.js';
import { plainSpelling } from '../characters.js';
import {
  AM,
  type Hours,
  hoursBetween,
  monthSpellings,
  numbered,
  PM,
  type Spelling,
  weekdaySpellings,
} from '../spellings.js';
import type { NamedZone } from '../statement.js';

export type DateUnit = 'y' | 'm' | 'd';
export type ClockUnit = 'hour' | 'minute' | 'second';
export type Era = 'ad' | 'bc' | 'buddhist';

/** A word may mean several things: Spanish `mar` is a month and a weekday. The rules choose. */
export class Meaning {
  month: number | undefined;
  /** Set where the month is one of another calendar. */
  calendar: string | undefined;
  weekday: number | undefined;
  hours: Hours | undefined;
  /** What the number before it counts. */
  unit: DateUnit | ClockUnit | undefined;
  era: Era | undefined;
  zone: NamedZone | undefined;
  /** An ordinal's ending, which makes its number the day. */
  isSuffix = false;
  /** It joins the parts of a date, and says nothing. */
  isFiller = false;
  /** In lower case, it is more often no part of a date. */
  isCommon = false;
}

export type Word = readonly [spelling: string, meaning: Partial<Meaning>];

export const NO_MEANING = /* @__PURE__ */ new Meaning();

/** A node of a trie. Its children are a list, which is small, and quick for the words that were added first. */
export class WordTree {
  meaning: Meaning | undefined;
  /** Whether any word starts with a digit, as Mongolian months do. */
  hasNumbers = false;
  #child: WordTree | undefined;
  #sibling: WordTree | undefined;

  constructor(private readonly code = 0) {}

  /** Where two words are spelt alike and differ in one respect, the earlier counts. */
  static of(words: Iterable<Word>): WordTree {
    const root = new WordTree();
    for (const [spelling, meaning] of words) {
      // A full stop after a word is a piece of its own.
      const plain = plainSpelling(spelling).trim().replace(/\.$/, '').replace(/ +/g, ' ');
      const variants = plain.includes('.')
        ? [plain, plain.replaceAll('. ', '.'), plain.replace(/\. ?/g, '')]
        : [plain];
      for (const variant of variants) if (/\D/.test(variant)) root.#add(variant, meaning);
    }
    return root;
  }

  next(code: number): WordTree | undefined {
    let node = this.#child;
    while (node && node.code !== code) node = node.#sibling;
    return node;
  }

  #add(spelling: string, meaning: Partial<Meaning>): void {
    this.hasNumbers ||= /^\d/.test(spelling);
    let node: WordTree = this;
    for (const letter of spelling) node = node.#grow(letter.codePointAt(0) as number);
    node.meaning ??= new Meaning();
    const known = node.meaning;
    const isNew = ([key]: [string, unknown]) =>
      [undefined, false].includes(known[key as keyof Meaning] as never);
    // A month's calendar goes with its number.
    if (known.month === undefined || !meaning.calendar)
      Object.assign(known, Object.fromEntries(Object.entries(meaning).filter(isNew)));
  }

  #grow(code: number): WordTree {
    this.#child ??= new WordTree(code);
    let node = this.#child;
    for (; node.code !== code; node = node.#sibling) node.#sibling ??= new WordTree(code);
    return node;
  }
}

export const wordsMeaning = (spellings: string, meaning: Partial<Meaning>): Word[] =>
  spellings.split(',').map((spelling) => [spelling, meaning]);

export const wordsFor = (key: 'month' | 'weekday' | 'hours', ...lists: Spelling[][]): Word[] =>
  lists.flat().map(([spelling, value]) => [spelling, { [key]: value }]);

const weekdayWords = (letters: string, ...forms: string[]) =>
  forms.flatMap((form) =>
    wordsFor(
      'weekday',
      numbered(
        0,
        [...letters].map((day) => form.replace('*', day)),
      ),
    ),
  );

/** These are read in every locale. */
export const commonWords = (): Word[] => [
  ...wordsFor('month', ...Object.values(monthSpellings(ENGLISH))),
  ...wordsFor('weekday', ...Object.values(weekdaySpellings(ENGLISH))),
  ...wordsMeaning('may,mar,march,sat,sun,wed', { isCommon: true }),
  ...wordsMeaning('a. m,in the morning,午前,上午,오전', { hours: AM }),
  ...wordsMeaning('p. m,in the afternoon,in the evening,午後,下午,오후', { hours: PM }),
  ...wordsMeaning('noon,midday', { hours: hoursBetween(12, 12) }),
  ...wordsMeaning('midnight', { hours: hoursBetween(0, 0) }),
  ...wordsMeaning('st,nd,rd,th', { isSuffix: true }),
  ...wordsMeaning('at,on,of,the', { isFiller: true }),
  ...wordsMeaning('a.d,c.e', { era: 'ad' }),
  ...wordsMeaning('b.c,b.c.e', { era: 'bc' }),
  ...wordsMeaning('b.e,พ.ศ', { era: 'buddhist' }),
  ...wordsMeaning('年,년', { unit: 'y' }),
  ...wordsMeaning('月,월', { unit: 'm' }),
  ...wordsMeaning('日,号,號,일', { unit: 'd' }),
  ...wordsMeaning("h,hr,hrs,hours,o'clock,時,时,点,點,시", { unit: 'hour' }),
  ...wordsMeaning('m,min,分,분', { unit: 'minute' }),
  ...wordsMeaning('s,sec,秒,초', { unit: 'second' }),
  ...weekdayWords('日月火水木金土', '*', '*曜日'),
  ...weekdayWords('日一二三四五六', '星期*', '周*'),
  ...weekdayWords('일월화수목금토', '*', '*요일'),
];
