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
import { type ZoneName, zoneNames } from '../zone-names/table.js';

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
  zone: ZoneName | undefined;
  /** An ordinal's ending, which makes its number the day. */
  isSuffix: boolean | undefined;
  /** It joins the parts of a date, and says nothing. */
  isFiller: boolean | undefined;
  /** Its place in `KINDS`, once it has been met. */
  kind: number | undefined;
}

export type Word = readonly [spelling: string, meaning: Partial<Meaning>];

/** All that the rules may know of a word. It is the same for every month, so that they read all months alike. */
const traitsOf = ({ month, weekday, hours, unit, era, zone, isSuffix, isFiller }: Meaning) => ({
  isMonth: !!month,
  isWeekday: weekday !== undefined,
  isPeriod: !!hours,
  /** `noon` and `midnight`. */
  isOneHour: !!hours && (hours & (hours - 1)) === 0,
  unit,
  isEra: !!era,
  isZone: !!zone,

  isUtc: !!zone?.isUtc,
  isSuffix: !!isSuffix,
  isFiller: !!isFiller,
});

export type Kind = ReturnType<typeof traitsOf>;

export const NO_MEANING = /* @__PURE__ */ new Meaning();
export const UNKNOWN = /* @__PURE__ */ traitsOf(NO_MEANING);
export const KINDS: Kind[] = [UNKNOWN];

export function kindOf(meaning: Meaning): number {
  const traits = traitsOf(meaning);
  const known = KINDS.findIndex((kind) => JSON.stringify(kind) === JSON.stringify(traits));
  meaning.kind = known < 0 ? KINDS.push(traits) - 1 : known;
  return meaning.kind;
}

/** A node of a trie. Most have one child, which is kept at hand. */
export class WordNode {
  meaning: Meaning | undefined;
  #code = 0;
  #child: WordNode | undefined;
  /** The other children: a list for `a` to `z`, and a map for the rest. */
  #letters: (WordNode | undefined)[] | undefined;
  #others: Map<number, WordNode> | undefined;

  next(code: number): WordNode | undefined {
    if (code === this.#code) return this.#child;
    return code >= 97 && code <= 122 ? this.#letters?.[code - 97] : this.#others?.get(code);
  }

  grow(code: number): WordNode {
    const child = this.next(code) ?? new WordNode();
    if (!this.#child || code === this.#code) [this.#code, this.#child] = [code, child];
    else if (code < 97 || code > 122) this.#others = (this.#others ?? new Map()).set(code, child);
    else this.#letters = (this.#letters ?? Array(26).fill(undefined)).fill(child, code - 97, code - 96);
    return child;
  }
}

export class WordTree {
  readonly root = new WordNode();
  /** Whether any word has a digit, as Mongolian and Vietnamese months do. */
  hasDigits = false;
  /** Up to three ASCII letters that a month or a weekday starts with. */
  readonly nameStarts = new Set<string>();

  /** Where two words are spelt alike and differ in one respect, the earlier counts. */
  constructor(words: Iterable<Word>) {
    for (const [spelling, meaning] of words) {
      // A full stop after a word is a piece of its own.
      const plain = /^[a-z]+( [a-z]+)*$/.test(spelling)
        ? spelling
        : plainSpelling(spelling).trim().replace(/\.$/, '').replace(/ +/g, ' ');
      const variants = plain.includes('.') ? [plain.replaceAll('. ', '.'), plain.replace(/\. ?/g, '')] : [];
      for (const variant of [plain, ...variants]) if (/\D/.test(variant)) this.#add(variant, meaning);
    }
  }

  #add(spelling: string, meaning: Partial<Meaning>): void {
    this.hasDigits ||= /\d/.test(spelling);
    const start =
      (meaning.month ?? meaning.weekday) === undefined ? undefined : /^[a-z]{1,3}/.exec(spelling)?.[0];
    if (start) this.nameStarts.add(start);
    let node = this.root;
    for (const letter of spelling) node = node.grow(letter.codePointAt(0) as number);
    const known = node.meaning;
    // A month's calendar goes with its number.
    if (known?.month && meaning.calendar) return;
    const earlier =
      known && Object.fromEntries(Object.entries(known).filter(([, value]) => value !== undefined));
    node.meaning = Object.assign(new Meaning(), meaning, earlier);
  }
}

export const zoneWords = (names: Iterable<ZoneName>): Word[] =>
  [...names].map((zone) => [zone.name, { zone }]);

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
  ...wordsMeaning('a. m,in the morning,午前,上午,오전', { hours: AM }),
  ...wordsMeaning('p. m,in the afternoon,in the evening,午後,下午,오후', { hours: PM }),
  ...wordsMeaning('noon,midday', { hours: hoursBetween(12, 12) }),
  ...wordsMeaning('midnight', { hours: hoursBetween(0, 0) }),
  ...wordsMeaning('st,nd,rd,th', { isSuffix: true }),
  ...wordsMeaning('at,on,of,the,の', { isFiller: true }),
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
  ...zoneWords(zoneNames().values()),
];
