// Finds the dates in a text, by templates or free-form, and makes their times.

import { gregorianDate, yearOf } from '../runtime/calendar/days.js';
import type { Stamp, Zone } from '../runtime/calendar/stamp.js';
import type { NowOptions } from '../runtime/caller-types.js';
import { Time } from '../runtime/classes/classes.js';
import { isStrictIn, readersOf } from '../runtime/parser.js';
import { statedStamp } from '../runtime/read/assemble.js';
import type { Layout } from '../runtime/read/free-form/layout.js';
import type { Arrangement, OrderDecider } from '../runtime/read/free-form/order.js';
import { plainStamp } from '../runtime/read/free-form/plain-stamp.js';
import { asInstant, deciderFor } from '../runtime/read/free-form/reader.js';
import { stateReading } from '../runtime/read/free-form/state.js';
import { type Vocabulary, vocabularyFor } from '../runtime/read/free-form/vocabulary.js';
import { checkText, directionOf } from '../runtime/read/options.js';
import { searchByTemplates } from '../runtime/read/search/by-template.js';
import { type Search, searchFreeForm } from '../runtime/read/search/free-form.js';
import { Statement, unlessRefused } from '../runtime/read/statement.js';
import type { TemplateReader } from '../runtime/read/template/reader.js';
import { resolverOption } from '../runtime/values/disambiguation.js';
import { toStamp } from '../runtime/values/to-stamp.js';
import { homeOf, type ParserOptions, placingOf, programsOf, type Templates } from './readings.js';
import type { Scope } from './scope.js';

export interface FindOptions extends ParserOptions {
  /** Finds only text of this form, or of these. */
  template?: Templates | undefined;
}

/** A date in a text. */
export interface FoundTime {
  /** Where it starts. */
  index: number;
  text: string;
  time: Time;
}

/** What the options come to. */
export interface Terms {
  home: Zone;
  placing: NowOptions;
  /** Undefined for free-form text. */
  readers: TemplateReader[] | undefined;
  isStrict: boolean;
  vocabulary: Vocabulary;
  decider: OrderDecider;
}

/** Every option is checked here, since a search takes any later error for text that is no date. */
export function termsOf(scope: Scope, options: FindOptions | undefined): Terms {
  const { settings } = scope;
  const [home, placing] = [homeOf(options, scope), placingOf(options, scope)];
  const present = placing.now === undefined ? undefined : toStamp(placing.now, home);
  // Another library's object must not be asked in the middle of a text.
  if (present && typeof placing.now === 'object') placing.now = Time.fromStamp(present);
  directionOf(placing.prefer);
  resolverOption(placing);
  const readers =
    options?.template === undefined
      ? undefined
      : readersOf(programsOf(scope, options.template, options.syntax), options, settings);
  const isStrict = !!readers && isStrictIn(options);
  const vocabulary = vocabularyFor(options, settings.locale);
  return { home, placing, readers, isStrict, vocabulary, decider: deciderFor(options, vocabulary) };
}

/** What a time was made from. The short way has no statement, and leaves a date with no clock a date alone. */
export type Source = Statement | Arrangement;

/** Whom a search is for. */
export interface Collector {
  /** Which part of a free-form date is which; undefined passes it by. */
  dateOf(layout: Layout, start: number, end: number): Arrangement | undefined;
  add(t: Stamp, source: Source, start: number, end: number): void;
}

/** The search of one text. */
export class Finder implements Search {
  readonly vocabulary: Vocabulary;
  readonly hasOrder: boolean;
  /** With one present for the whole text. */
  #placing: NowOptions | undefined;
  #thisYear: number | undefined;

  constructor(
    readonly text: string,
    private readonly terms: Terms,
    private readonly collector: Collector,
  ) {
    this.vocabulary = terms.vocabulary;
    this.hasOrder = !!(terms.decider.asked ?? terms.decider.local);
  }

  run(): void {
    const { readers } = this.terms;
    if (readers) this.#searchByTemplates(readers);
    else searchFreeForm(this);
  }

  #searchByTemplates(readers: TemplateReader[]): void {
    const spansLines = readers.some(({ template }) => /\n|%n/.test(template));
    for (const { 0: line, index } of this.text.matchAll(spansLines ? /.+/gs : /[^\r\n]+/g))
      searchByTemplates(line, readers, this.terms.isStrict, (statement, start, end) =>
        this.#place(statement, index + start, index + end),
      );
  }

  take(layout: Layout, start: number, end: number): void {
    const date = this.collector.dateOf(layout, start, end);
    if (!date) return;
    const { placing, home } = this.terms;
    const plain = plainStamp(layout, date, placing, home, date.y ? undefined : this.#year());
    if (plain) this.collector.add(plain, date, start, end);
    else unlessRefused(() => this.#place(stateReading(new Statement(), layout.reading, date), start, end));
  }

  /** False where there is no such time. */
  #place(statement: Statement, start: number, end: number): boolean {
    const t = unlessRefused(() => statedStamp(statement, this.#placingNow(), this.terms.home));
    if (t) this.collector.add(t, statement, start, end);
    return !!t;
  }

  #placingNow(): NowOptions {
    this.#placing ??= { ...this.terms.placing, now: this.terms.placing.now ?? Date.now() };
    return this.#placing;
  }

  #year(): number {
    this.#thisYear ??= yearOf(gregorianDate(toStamp(this.#placingNow().now, this.terms.home).days));
    return this.#thisYear;
  }
}

export function findIn(scope: Scope, text: string, options: FindOptions | undefined): FoundTime[] {
  const terms = termsOf(scope, options);
  const found: FoundTime[] = [];
  new Finder(checkText(text, options?.limit ?? Infinity), terms, {
    dateOf: ({ arrangements }) => terms.decider.decide(arrangements),
    add: (t, _source, index, end) =>
      found.push({ index, text: text.slice(index, end), time: Time.fromStamp(asInstant(t, terms.home)) }),
  }).run();
  return found;
}
