// Finds the dates in texts, by templates or free-form, and makes their times.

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

export class Finder implements Search {
  text = '';
  readonly vocabulary: Vocabulary;
  readonly hasOrder: boolean;
  protected readonly decider: OrderDecider;
  protected readonly home: Zone;
  protected readonly placing: NowOptions;
  protected readonly readers: TemplateReader[] | undefined;
  protected readonly isStrict: boolean;
  #found: FoundTime[] = [];
  /** One present for a whole text. */
  #now: NowOptions['now'];
  #thisYear: number | undefined;

  constructor(scope: Scope, options: FindOptions | undefined) {
    const { settings } = scope;
    this.home = homeOf(options, scope);
    this.placing = placingOf(options, scope);
    const { now } = this.placing;
    // Checked at once, since a search takes any later error for text that is no date.
    const present = now === undefined ? undefined : toStamp(now, this.home);
    // Another library's object must not be asked in the middle of a text.
    if (present && typeof now === 'object') this.placing.now = Time.fromStamp(present);
    directionOf(this.placing.prefer);
    resolverOption(this.placing);
    const templates = options?.template;
    this.readers =
      templates === undefined
        ? undefined
        : readersOf(programsOf(scope, templates, options?.syntax), options, settings);
    this.isStrict = !!this.readers && isStrictIn(options);
    this.vocabulary = vocabularyFor(options, settings.locale);
    this.decider = deciderFor(options, this.vocabulary);
    this.hasOrder = !!(this.decider.asked ?? this.decider.local);
  }

  find(text: string, limit = Infinity): FoundTime[] {
    this.text = checkText(text, limit);
    this.#found = [];
    this.#now = this.placing.now;
    this.#thisYear = undefined;
    const { readers } = this;
    if (!readers) searchFreeForm(this);
    else {
      const spansLines = readers.some(({ template }) => /\n|%n/.test(template));
      for (const { 0: line, index } of text.matchAll(spansLines ? /.+/gs : /[^\r\n]+/g))
        this.#findByTemplates(readers, line, index);
    }
    return this.#found;
  }

  #findByTemplates(readers: TemplateReader[], line: string, from: number): void {
    searchByTemplates(line, readers, this.isStrict, (statement, start, end) =>
      this.#add(
        unlessRefused(() => this.place(statement, line.slice(start, end))),
        from + start,
        from + end,
      ),
    );
  }

  take(layout: Layout, start: number, end: number): void {
    const date = this.dateOf(layout, start, end);
    if (!date) return;
    const plain = this.mayBePlain(date)
      ? plainStamp(layout, date, this.home, date.y ? undefined : this.#year())
      : undefined;
    const t =
      plain ??
      unlessRefused(() =>
        this.place(stateReading(new Statement(), layout.reading, date), this.text.slice(start, end)),
      );
    this.#add(t && asInstant(t, this.home), start, end);
  }

  protected dateOf({ arrangements }: Layout, _start: number, _end: number): Arrangement | undefined {
    return this.decider.decide(arrangements);
  }

  protected mayBePlain(date: Arrangement): boolean {
    const { prefer, disambiguation } = this.placing;
    return !disambiguation && (!prefer || date.y?.piece.digits === 4);
  }

  protected place(statement: Statement, _written: string): Stamp {
    this.#now ??= Date.now();
    return statedStamp(statement, { ...this.placing, now: this.#now }, this.home);
  }

  #year(): number {
    this.#now ??= Date.now();
    this.#thisYear ??= yearOf(gregorianDate(toStamp(this.#now, this.home).days));
    return this.#thisYear;
  }

  #add(t: Stamp | undefined, index: number, end: number): boolean {
    if (t) this.#found.push({ index, text: this.text.slice(index, end), time: Time.fromStamp(t) });
    return !!t;
  }
}

export const findIn = (scope: Scope, text: string, options: FindOptions | undefined): FoundTime[] =>
  new Finder(scope, options).find(text, options?.limit ?? Infinity);
