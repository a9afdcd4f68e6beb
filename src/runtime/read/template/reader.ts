// Reads any text that fits a template's items, and explains any that does not.

import { DateError, invalidArgument } from '../../../errors.js';
import { describe, messageOf } from '../../../quoting.js';
import type { Stamp, Zone } from '../../calendar/stamp.js';
import type { Locale } from '../../locales/locale.js';
import { skipSpace } from '../characters.js';
import { normalize } from '../normalize.js';
import { Statement } from '../statement.js';
import { type Item, type Step, unreadable } from './item.js';
import { inLatinDigits } from './text-items.js';

/** Generated code for text that is laid out as the template prints it. It gives undefined for any other. */
export type Shortcut = (text: string, zone: Zone) => Stamp | undefined;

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
  /** By how they read: leniently or strictly, whole or in a search. */
  readonly #steps: Step[][] = [];

  constructor(
    readonly template: string,
    readonly locale: Locale,
    private readonly items: Item[],
    offsets: number[],
    readonly shortcut: Shortcut | undefined,
  ) {
    this.#following = digitsAfter(items);
    for (const [index, item] of items.entries()) {
      const fault = item.faultIn?.(this.#following[index] ?? 0, this.#following[index + 1] ?? 0);
      if (fault) throw unreadable(template, offsets[index] ?? 0, fault);
    }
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
    const isSearch = start !== undefined;
    const statement = new Statement(isSearch ? undefined : text);
    statement.checksWeekday = true;
    const steps = this.#stepsFor(isStrict, isSearch);
    let position = start ?? 0;
    for (let index = 0; index < steps.length; index++) {
      const item = this.items[index] as Item;
      // In a search, `12 - 3` is no `%m-%d`.
      const keepsSpace = isStrict || (isSearch && item.literal !== undefined);
      if (!keepsSpace) position = skipSpace(text, position);
      const end = (steps[index] as Step)(statement, text, position);
      if (end < 0)
        return {
          statement,
          position,
          expected: item.expected + (isStrict ? ', as the template prints it' : ''),
        };
      position = end;
    }
    if (!isSearch && !isStrict) position = skipSpace(text, position);
    if (!isSearch && position < text.length) return { statement, position, expected: 'the end of the text' };
    normalize(statement);
    for (const state of statement.deferred ?? []) state();
    return { statement, position, expected: undefined };
  }
}

/** `items` has one entry for each of `offsets`, which are places in the template. */
export function templateReader(
  template: string,
  locale: Locale,
  offsets: number[],
  items: (Item | Item[])[],
  shortcut?: Shortcut,
): TemplateReader {
  const places = items.flatMap((entry, index) => [entry].flat().map(() => offsets[index] ?? 0));
  return new TemplateReader(template, locale, items.flat(), places, shortcut);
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
    template: '',
  };
  for (const reader of readers) {
    let reach = 0;
    let fail: () => never;
    try {
      const { statement, position, expected } = reader.attempt(inLatinDigits(reader.locale, text), isStrict);
      reach = expected ? position : FITTED;
      if (!expected) return use(statement);
      fail = () => statement.failExpecting(expected, position);
    } catch (error) {
      if (!(error instanceof DateError) || error.offset === undefined) throw error;
      // A number out of its range has fitted further than one that is missing.
      reach ||= error.offset + 0.5;
      fail = () => {
        throw error;
      };
    }
    if (reach > furthest.reach) furthest = { reach, fail, template: reader.template };
  }
  try {
    return furthest.fail();
  } catch (error) {
    if (readers.length > 1)
      (error as Error).message = `By ${describe(furthest.template)}, which fits best: ${messageOf(error)}`;
    throw error;
  }
}
