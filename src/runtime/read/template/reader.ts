// Reads any text that fits a template's items, and explains any that does not.

import { DateError, invalidArgument } from '../../../errors.js';
import { describe, messageOf } from '../../../quoting.js';
import type { Stamp, Zone } from '../../calendar/stamp.js';
import type { NowOptions } from '../../caller-types.js';
import type { Locale } from '../../locales/locale.js';
import { skipSpace } from '../characters.js';
import { normalize, type Pivot } from '../normalize.js';
import { allowsShortWay } from '../options.js';
import { type Slot, Statement, unlessRefused } from '../statement.js';
import { type Item, type Step, unreadable } from './item.js';
import { inLatinDigits } from './text-items.js';

/**
 * Generated code for text that is laid out as the template prints it. It gives undefined for any other, and for a
 * year that needs `thisYear` where that is not given.
 */
export type Shortcut = (text: string, zone: Zone, thisYear?: () => number) => Stamp | undefined;

/** What a template's syntax has to say about reading. */
export interface Manner {
  century?: Pivot;
  /** What the template calls the slots and the tokens that an error may name. */
  terms?: Record<string, string>;
  /** Set where `wday` and its numbers would mean nothing to the template's writer. */
  namesWeekdays?: boolean;
}

/** How far the items got. With `expected`, that is where they stopped fitting. */
export interface Attempt {
  statement: Statement;
  position: number;
  expected: string | undefined;
}

/** For each item, the digits that are printed directly after it. */
function digitsAfter(items: Item[]): number[] {
  const counts: number[] = [];
  let following = 0;
  for (const [index, { leadingDigits = 0, isAllDigits }] of [...items.entries()].reverse()) {
    counts[index] = following;
    following = leadingDigits + (isAllDigits ? following : 0);
  }
  return counts;
}

/** A template, ready to read in one locale. */
export class TemplateReader {
  readonly #following: number[];
  readonly #supersedes: boolean;
  /** By how they read: leniently or strictly, whole or in a search. */
  readonly #steps: Step[][] = [];
  /** Whether the shortcut, if there is one, gives a year its century. */
  readonly hasShortYear: boolean;

  constructor(
    readonly template: string,
    readonly locale: Locale,
    private readonly items: Item[],
    offsets: number[],
    private readonly shortcut: Shortcut | undefined,
    private readonly manner: Manner,
    readonly isLoose: boolean,
    /** For text as another library words it. It comes after every template of a list: see `readersOf`. */
    readonly looser?: TemplateReader,
  ) {
    this.#supersedes = items.some(({ supersedes }) => supersedes);
    this.hasShortYear = this.has('shortYear');
    this.#following = digitsAfter(items);
    for (const [index, item] of items.entries()) {
      const fault = item.faultIn?.(this.#following[index] ?? 0, this.#following[index + 1] ?? 0);
      if (fault) throw unreadable(template, offsets[index] ?? 0, fault);
    }
  }

  has(slot: Slot): boolean {
    return this.items.some((item) => item.slot === slot);
  }

  /** Its shortcut, where the options allow one. */
  shortcutFor(placing: NowOptions, isStrict: boolean): Shortcut | undefined {
    return !isStrict && allowsShortWay(placing, !this.hasShortYear) ? this.shortcut : undefined;
  }

  #stepsFor(isStrict: boolean, isSearch: boolean): Step[] {
    const mode = Number(isStrict) + 2 * Number(isSearch);
    this.#steps[mode] ??= this.items.map((item, index) =>
      item.step({ next: this.items[index + 1], following: this.#following[index] ?? 0, isStrict, isSearch }),
    );
    return this.#steps[mode];
  }

  /** `text` is in Latin digits. A search gives `start`, and the items need not reach the end. */
  attempt(text: string, isStrict: boolean, start?: number): Attempt {
    const { looser } = this;
    const own = this.#attempt(text, isStrict, start);
    if (!looser || isStrict || own.expected) return own;
    if (looser.#supersedes) return looser.attempt(text, false, start);
    // In a search, the library's wording may go on where eztime's ends.
    const other = start === undefined ? undefined : unlessRefused(() => looser.attempt(text, false, start));
    return other && !other.expected && other.position > own.position ? other : own;
  }

  /** An error's message, in the terms of the template. */
  reword(message: string): string {
    const { terms = {}, namesWeekdays } = this.manner;
    // The slot that starts it, the one that was expected, or a token that it suggests in brackets.
    const named = /^\w+|(?<=^Expected [\w ]+ for )\w+|(?<=^[\w ]+\()[%:]\w+/g;
    const { days } = this.locale;
    const [conflict, given, actual] = /^wday is given as (\d), but is (\d)/.exec(message) ?? [];
    if (conflict && namesWeekdays)
      return message.replace(
        conflict,
        () => `The weekday is given as ${days[Number(given)]}, but is ${days[Number(actual)]}`,
      );
    return message.replace(named, (name) => (Object.hasOwn(terms, name) ? `${terms[name]}` : name));
  }

  #attempt(text: string, isStrict: boolean, start?: number): Attempt {
    const isSearch = start !== undefined;
    const statement = new Statement(isSearch ? undefined : text);
    statement.checksWeekday = true;
    const steps = this.#stepsFor(isStrict, isSearch);
    let position = start ?? 0;
    for (let index = 0; index < steps.length; index++) {
      const item = this.items[index] as Item;
      // In a search, `12 - 3` is no `%m-%d`, and nor is `12 3` or `123` a `%m%d`.
      const width =
        isSearch && item.isNumber && this.items[index - 1]?.isNumber ? item.leadingDigits : Infinity;
      const keepsSpace = isStrict || (isSearch && item.literal !== undefined) || width !== Infinity;
      if (!keepsSpace) position = skipSpace(text, position);
      const end = (steps[index] as Step)(statement, text, position);
      if (end < 0 || (width !== Infinity && end - position !== width))
        return {
          statement,
          position,
          expected: item.expected + (isStrict ? ', as the template prints it' : ''),
        };
      position = end;
    }
    if (!isSearch && !isStrict) position = skipSpace(text, position);
    if (!isSearch && position < text.length) return { statement, position, expected: 'the end of the text' };
    normalize(statement, this.manner.century);
    for (const state of statement.deferred ?? []) state();
    return { statement, position, expected: undefined };
  }
}

type Entry = Item | Item[];

/**
 * `items` has one entry for each of `offsets`, which are places in the template. `loose` has, by the same index,
 * what stands in for an entry where the text is not as the template prints it.
 */
export function templateReader(
  template: string,
  locale: Locale,
  offsets: number[],
  items: Entry[],
  shortcut?: Shortcut,
  manner: Manner = {},
  loose: [index: number, item: Item | undefined][] = [],
): TemplateReader {
  const readerOf = (entries: Entry[], quick?: Shortcut, looser?: TemplateReader) => {
    const places = entries.flatMap((entry, index) => [entry].flat().map(() => offsets[index] ?? 0));
    return new TemplateReader(
      template,
      locale,
      entries.flat(),
      places,
      quick,
      manner,
      entries !== items,
      looser,
    );
  };
  const standIns = new Map(loose.filter(([, item]) => item));
  const looser =
    standIns.size > 0 ? readerOf(items.map((entry, index) => standIns.get(index) ?? entry)) : undefined;
  return readerOf(items, shortcut, looser);
}

/** Whether a whole year has no more than two digits, and no era to show that it is meant so. */
function hasBareYear(statement: Statement): boolean {
  const { year = 100, shortYear, eraYear, era } = statement.values;
  if (year > 99 || (shortYear ?? era) !== undefined) return false;
  const position = statement.positionOf(eraYear === undefined ? 'year' : 'eraYear');
  return /^\d\d?(?!\d)/.test(statement.text?.slice(position, position + 3) ?? '');
}

/** What the first of these readers makes of a text, that takes a short year in it. */
function readShortYear<Result>(
  readers: readonly TemplateReader[],
  text: string,
  isStrict: boolean,
  use: (statement: Statement) => Result,
): Result | undefined {
  for (const reader of readers) {
    const result = unlessRefused(() => {
      const { statement, expected } = reader.attempt(inLatinDigits(reader.locale, text), isStrict);
      return expected || statement.values.shortYear === undefined ? undefined : use(statement);
    });
    if (result !== undefined) return result;
  }
  return undefined;
}

/** Where a fault lies that shows only once the whole text has fitted. */
const FITTED = Number.MAX_SAFE_INTEGER;

/** What `use` makes of the first reader that can read a text. The error is that of the one that got furthest. */
export function readByAny<Result>(
  readers: readonly TemplateReader[],
  text: string,
  isStrict: boolean,
  use: (statement: Statement) => Result,
): Result {
  let furthest = {
    reach: -1,
    fail: (): never => {
      throw invalidArgument('templates', 'one or more', readers);
    },
    reader: readers[0],
  };
  for (const reader of readers) {
    let reach = 0;
    let fail: () => never;
    try {
      const { statement, position, expected } = reader.attempt(inLatinDigits(reader.locale, text), isStrict);
      reach = expected ? position : FITTED;
      if (!expected) {
        // The year 24 gives way to a later template's 2024.
        const later =
          hasBareYear(statement) &&
          readers.slice(readers.indexOf(reader) + 1).filter(({ isLoose }) => isLoose === reader.isLoose);
        return (later ? readShortYear(later, text, isStrict, use) : undefined) ?? use(statement);
      }
      fail = () => statement.failExpecting(expected, position);
    } catch (error) {
      if (!(error instanceof DateError) || error.offset === undefined) throw error;
      // A number out of its range has fitted further than one that is missing.
      reach ||= error.offset + 0.5;
      fail = () => {
        throw error;
      };
    }
    if (reach > furthest.reach) furthest = { reach, fail, reader };
  }
  try {
    return furthest.fail();
  } catch (error) {
    const { reader } = furthest;
    const isList = readers.some(({ template }) => template !== reader?.template);
    const lead = isList ? `By ${describe(reader?.template)}, which fits best: ` : '';
    if (reader) (error as Error).message = lead + reader.reword(messageOf(error));
    throw error;
  }
}
