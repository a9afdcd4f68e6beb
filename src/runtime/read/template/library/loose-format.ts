// A local format as another library words it: the same fields as `Intl`'s, in any order, with either clock, and with
// any of the language's marks and small words between them. A word that is none of these ends it.

import type { IntlOptions } from '../../../locales/intl-text.js';
import type { Library } from '../../../locales/library-locale.js';
import type { Locale } from '../../../locales/locale.js';
import { matchAt, skipSpace } from '../../characters.js';
import type { Slot, Statement } from '../../statement.js';
import type { Item, Setting, Step } from '../item.js';
import type { Finder, Found } from '../name-finder.js';
import { matchText } from '../text-items.js';
import { dateFields, type Field, inCalendar } from './date-numbers.js';
import { fillerFinder, type Layout, layoutOf, mayBeMisread } from './format-layout.js';
import { endOfEnding, findersOf, longestOf, type NameFinders } from './loose-names.js';

/** A word, with the field that it is, unless it is a filler. */
interface Word extends Found {
  slot?: Slot;
}

/** A dash is a mark only where it is no number's minus. */
const MARKS =
  /(?:[\s\u061c\u200e\u200f]{0,8}(?:[,./()[\]،、'’]|(?<![\s-])-|[-–](?!\d))){0,3}[\s\u061c\u200e\u200f]*/y;
const NUMBER = /\d{1,4}(?!\d)/y;
/** Before the date is whole, dots and words between numbers are the date's. */
const SURE_CLOCK = /(\d\d?):(\d\d)(?::(\d\d))?(?!\d)/dy;
const CLOCK = /(\d\d?)(?:[:.]| ?[h点點時时시] ?)(\d\d?)(?:(?:[:.]|[分분] ?)(\d\d?))?(?!\d)[分분秒초]?/dy;
/** More than any format has, which keeps a search linear. */
const MAX_PIECES = 24;

type Finders = Record<'month' | 'wday' | 'period', NameFinders> & { filler: Finder };

/** One reading of one text. */
class Scan {
  readonly #fields = new Map<Slot, Field>();
  /** Those of the date, whose meaning is settled last. */
  readonly #numbers: Field[] = [];

  constructor(
    private readonly text: string,
    private readonly locale: Locale,
    private readonly layout: Layout,
    private readonly finders: Finders,
  ) {}

  get #lacksDate(): boolean {
    return this.layout.hasDate && this.#numbers.length + Number(this.#fields.has('month')) < 3;
  }

  get #lacksClock(): boolean {
    return this.layout.hasClock && !this.#fields.has('hour');
  }

  get isWhole(): boolean {
    return !this.#lacksDate && !this.#lacksClock;
  }

  /** Reads the next piece, if it is one that the format still lacks, or a filler. */
  take(start: number): { end: number; isField: boolean } | undefined {
    const end = this.#clock(start) ?? this.#number(start);
    if (end !== undefined) return { end, isField: true };
    const word = this.#word(start);
    if (word?.slot) this.#fields.set(word.slot, { ...word, start });
    return word && { end: word.end, isField: !!word.slot };
  }

  #clock(position: number): number | undefined {
    const match = this.#lacksClock && matchAt(this.#lacksDate ? SURE_CLOCK : CLOCK, this.text, position);
    if (!match) return undefined;
    const slots = ['hour', 'minute', 'second'] as const;
    for (const [index, slot] of slots.entries()) {
      const [start, end] = match.indices?.[index + 1] ?? [];
      if (start === undefined || end === undefined) break;
      // Seconds that the format lacks are left to the rest of the template.
      if (slot === 'second' && !this.layout.hasSeconds) return this.#fields.get('minute')?.end;
      this.#fields.set(slot, { value: Number(match[index + 1]), start, end });
    }
    return position + match[0].length;
  }

  #number(start: number): number | undefined {
    const digits = this.#lacksDate && matchAt(NUMBER, this.text, start)?.[0];
    if (!digits) return undefined;
    this.#numbers.push({ value: Number(digits), start, end: start + digits.length });
    return start + digits.length;
  }

  #word(start: number): Word | undefined {
    const { text, layout, finders } = this;
    const isFirst = this.#numbers.length + this.#fields.size === 0;
    const wanted = {
      // Spanish `mar` is a weekday where one comes first, and otherwise a month.
      ...(isFirst && { wday: layout.hasWeekday }),
      month: this.#lacksDate && !layout.isNumeric,
      wday: layout.hasWeekday,
      period: layout.hasClock,
    };
    const slots = (Object.keys(wanted) as (keyof typeof wanted)[]).filter(
      (slot) => wanted[slot] && !this.#fields.has(slot),
    );
    const namesBy = (way: keyof NameFinders) =>
      slots.map((slot): Word | undefined => {
        const found = finders[slot][way](text, start);
        // A meridian of one letter follows its clock.
        const isStray = slot === 'period' && way === 'like' && this.#lacksClock;
        return found && !isStray ? { ...found, slot } : undefined;
      });
    const filler = finders.filler(text, start);
    // The 日 of a number is no Sunday.
    const isAfterNumber = this.#numbers.at(-1)?.end === start;
    const known = isAfterNumber ? [filler, ...namesBy('listed')] : [...namesBy('listed'), filler];
    const word = longestOf<Word>([...known, ...namesBy('like')]);
    const ending =
      !word && isAfterNumber && this.#lacksDate ? endOfEnding(this.locale, text, start, true) : start;
    return ending > start ? { value: 0, end: ending } : word;
  }

  /** False where the numbers make no date of this locale. */
  state(statement: Statement, takesShortYear: boolean): boolean {
    const date = dateFields(statement, this.text, this.#numbers, this.layout);
    if (!date || (!takesShortYear && date.has('shortYear'))) return false;
    for (const [slot, { value, start }] of [...inCalendar(statement, date, this.layout), ...this.#fields])
      statement.state(slot, value, start);
    return true;
  }
}

function looseFormatStep(locale: Locale, layout: Layout, setting: Setting): Step {
  const { next, isSearch } = setting;
  const inner = { ...setting, next: undefined };
  const finders = {
    month: findersOf(locale, 'months', inner),
    wday: findersOf(locale, 'days', inner),
    period: findersOf(locale, 'meridians', inner),
    filler: fillerFinder(locale),
  };
  return (statement, text, start) => {
    const scan = new Scan(text, locale, layout, finders);
    /** Where it may end: after its last field, and after each small word or closing mark that follows. */
    let ends: number[] = [];
    let position = start;
    for (let count = 0; count < MAX_PIECES; count++) {
      const piece = scan.take(position);
      if (!piece || (isSearch && count === 0 && !piece.isField)) break;
      if (piece.isField) ends = [];
      if (scan.isWhole) ends.push(piece.end, ...(/[.)]/.test(text[piece.end] ?? '') ? [piece.end + 1] : []));
      position = piece.end + (matchAt(MARKS, text, piece.end)?.[0].length ?? 0);
    }
    const fits = (end: number) => matchText(next?.literal ?? '', text, skipSpace(text, end), false) >= 0;
    // Inside other text, what follows the last field may be the sentence's.
    const end = isSearch ? ends.find(fits) : ends.findLast(fits);
    return end !== undefined && scan.state(statement, !isSearch) ? end : -1;
  };
}

/** With no locale, a library's English pattern says it all. */
export const looseFormatItem = (locale: Locale, options: IntlOptions, library: Library): Item | undefined =>
  locale.tag
    ? {
        expected: "the locale's date or time",
        supersedes: mayBeMisread(locale, options, library),
        step: (setting) => looseFormatStep(locale, layoutOf(locale, options, library), setting),
      }
    : undefined;
