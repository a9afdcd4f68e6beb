// The dates of one column or one file, which settle their order together. This entry is the command's, and not public.

import { type EZTime, scopeOfInstance } from './instance.js';
import { DEFAULT_TEXT_LIMIT } from './limits.js';
import { DATE_ALONE, dateAlone, type Stamp } from './runtime/calendar/stamp.js';
import type { Order } from './runtime/caller-types.js';
import { type CivilDate, Time } from './runtime/classes/classes.js';
import { statedStamp } from './runtime/read/assemble.js';
import { CUT } from './runtime/read/free-form/cut.js';
import type { Layout } from './runtime/read/free-form/layout.js';
import { type Arrangement, isPossible } from './runtime/read/free-form/order.js';
import { plainStamp } from './runtime/read/free-form/plain-stamp.js';
import {
  asInstant,
  dateOfLayout,
  isoStamp,
  isWhole,
  lacksOrder,
  layoutOfText,
  stampOfStatement,
} from './runtime/read/free-form/reader.js';
import { stateReading } from './runtime/read/free-form/state.js';
import { checkText, ORDERS } from './runtime/read/options.js';
import { statesDay } from './runtime/read/stated-day.js';
import { Statement } from './runtime/read/statement.js';
import { readByAny, type Shortcut, type TemplateReader } from './runtime/read/template/reader.js';
import { toStamp } from './runtime/values/to-stamp.js';
import { Finder, type FindOptions, type Source, type Terms, termsOf } from './scope/finder.js';
import { valueOfStamp } from './scope/readings.js';
import { hasOrders, type Lesson, restsOnHabit, type SeriesKind, SeriesOrder } from './scope/series-order.js';

export { ORDERS, type Order };

export interface SeriesOptions extends FindOptions {
  /** Templates and searches read a day with no clock as its midnight. With this, it stays a day. */
  keepsDays?: boolean;
}

export interface FoundDate {
  index: number;
  text: string;
  time: Time | CivilDate;
}

/** `05-01-24` was read year first by convention; a short year landed in the future; a missing year was supplied. */
export type Assumption = 'yearFirst' | 'century' | 'year';

/** As a year, or a year and its day, these would lie centuries away. */
const FAR_OFF_NUMBER = /^(?:(?!0|1|2[01])\d{4}|(?!1[6-9]|2[01])\d{7})$/;

/** What a date's text leaves to be supplied. */
function missingFrom(source: Source): 'year' | 'century' | undefined {
  if (!(source instanceof Statement))
    return !source.y ? 'year' : source.y.piece.digits > 2 ? undefined : 'century';
  const { year, cwyear, weekYear, jd, epochSeconds, month, day, yday } = source.values;
  if ((year ?? cwyear ?? weekYear ?? jd ?? epochSeconds) !== undefined)
    return source.century === 'fixed' ? undefined : 'century';
  return (month ?? day ?? yday) === undefined ? undefined : 'year';
}

function isDayAlone(t: Stamp, source: Source): boolean {
  if (!(source instanceof Statement)) return t.zone === DATE_ALONE;
  const { hour, minute, epochSeconds } = source.values;
  return (hour ?? epochSeconds) === undefined && !minute && statesDay(source);
}

export class Series {
  readonly #terms: Terms;
  readonly #order: SeriesOrder;
  readonly #keepsDays: boolean;
  readonly #shortcut: Shortcut | undefined;
  readonly #assumed = new Set<Assumption>();
  #hasYearLast = false;

  /** `assume` hears of each kind once. */
  constructor(
    instance: EZTime,
    options: SeriesOptions,
    kind: SeriesKind,
    private readonly assume?: (what: Assumption, text: string) => void,
  ) {
    this.#terms = termsOf(scopeOfInstance(instance), options);
    this.#order = new SeriesOrder(this.#terms.decider, kind);
    this.#keepsDays = !!options.keepsDays;
    const { readers, isStrict, placing } = this.#terms;
    const first = readers?.[0];
    // A shortcut gives a time, and says nothing of what the text lacked.
    const lacksSomething =
      first?.hasShortYear || (this.#keepsDays && !first?.has('hour') && !first?.has('hour12'));
    this.#shortcut = lacksSomething ? undefined : first?.shortcutFor(placing, isStrict);
  }

  /** Those that the texts observed so far allow. */
  get orders(): readonly Order[] {
    return this.#order.left;
  }

  /** Whether the order that other dates showed has been relied on. */
  get hasLeaned(): boolean {
    return this.#order.hasLeaned;
  }

  observe(text: string): Lesson {
    const layout = this.#order.isSettled ? undefined : this.#layoutWithOrder(text);
    return layout ? this.#order.learnFrom(layout) : 'nothing';
  }

  /** Whether a later text could change how this one is read. */
  isOpen(text: string): boolean {
    const layout = this.#order.isSettled ? undefined : this.#layoutWithOrder(text);
    return !!layout && this.#order.isOpen(layout);
  }

  /** Whether it is a date, but only in an order that has been ruled out. */
  contradicts(text: string): boolean {
    const layout = this.#layoutWithOrder(text);
    return !!layout && this.#order.contradicts(layout);
  }

  /** Whether it cannot be read until an order is given. */
  lacksOrder(text: string): boolean {
    const layout = this.#terms.readers ? undefined : this.#layoutOf(text);
    return !!layout && lacksOrder(layout, this.#order.judgeOf(layout));
  }

  read(text: string): Time | CivilDate {
    const { readers } = this.#terms;
    return readers ? this.#readByTemplates(readers, text) : valueOfStamp(this.#readFreeForm(text));
  }

  find(text: string): FoundDate[] {
    const found: FoundDate[] = [];
    new Finder(text, this.#terms, {
      dateOf: (layout, start, end) => this.#dateInText(layout, text, start, end),
      add: (t, source, index, end) => {
        const written = text.slice(index, end);
        found.push({ index, text: written, time: this.#timeOf(this.#noteYear(t, source, written), source) });
      },
    }).run();
    return found;
  }

  #readByTemplates(readers: TemplateReader[], text: string): Time | CivilDate {
    const { home, placing, isStrict } = this.#terms;
    const quick = this.#shortcut?.(text, home);
    if (quick) return Time.fromStamp(quick);
    return readByAny(readers, text, isStrict, (statement) =>
      this.#timeOf(this.#noteYear(statedStamp(statement, placing, home), statement, text), statement),
    );
  }

  #readFreeForm(text: string): Stamp {
    const { home, placing } = this.#terms;
    const iso = isoStamp(checkText(text), placing, home);
    if (iso) return iso;
    const layout = this.#layoutOf(text);
    if (FAR_OFF_NUMBER.test(CUT.text)) new Statement(text).failExpecting('a date, and no plain number', 0);
    const judge = this.#order.judgeOf(layout);
    const date = dateOfLayout(layout, judge);
    if (restsOnHabit(layout, judge, date)) this.#tell('yearFirst', text);
    const plain = plainStamp(layout, date, placing, home);
    if (plain) return this.#noteYear(plain, date, text);
    const statement = stateReading(new Statement(text), layout.reading, date);
    return this.#noteYear(stampOfStatement(statement, placing, home), statement, text);
  }

  /** A search learns from each date as it comes to it. */
  #dateInText(layout: Layout, text: string, start: number, end: number): Arrangement | undefined {
    if (hasOrders(layout) && !this.#terms.decider.asked) this.#order.learnFrom(layout);
    const judge = this.#order.judgeOf(layout);
    const date = judge.decide(layout.arrangements);
    if (date && restsOnHabit(layout, judge, date) && isPossible(date))
      this.#tell('yearFirst', text.slice(start, end));
    return date;
  }

  /** A spreadsheet drops the zero of `09152018`. Where seven digits could be a year and its day too, the others decide. */
  #layoutOf(text: string): Layout {
    if (text.length === 8) this.#hasYearLast ||= /^\d{4}(19|20)\d\d$/.test(text);
    const hasLostZero =
      text.length === 7 &&
      /^\d{3}(19|20)\d\d$/.test(text) &&
      (this.#hasYearLast || !/^(19|20)\d\d[0-3]/.test(text));
    return layoutOfText(hasLostZero ? `0${text}` : text, this.#terms.vocabulary);
  }

  /** Undefined for a text whose order is no question. */
  #layoutWithOrder(text: string): Layout | undefined {
    const { readers, decider } = this.#terms;
    if (readers || decider.asked || text.length > DEFAULT_TEXT_LIMIT || /^\d{4}\D/.test(text))
      return undefined;
    const layout = this.#layoutOf(text);
    return isWhole(layout) && hasOrders(layout) ? layout : undefined;
  }

  #timeOf(t: Stamp, source: Source): Time | CivilDate {
    return valueOfStamp(
      this.#keepsDays && isDayAlone(t, source) ? dateAlone(t.days) : asInstant(t, this.#terms.home),
    );
  }

  #noteYear(t: Stamp, source: Source, text: string): Stamp {
    const { home, placing } = this.#terms;
    const missing = placing.prefer ? undefined : missingFrom(source);
    if (!missing || this.#assumed.has(missing)) return t;
    const isDoubtful =
      missing === 'year'
        ? placing.now === undefined
        : t.days > toStamp(placing.now ?? Date.now(), home).days + 1;
    if (isDoubtful) this.#tell(missing, text);
    return t;
  }

  #tell(what: Assumption, text: string): void {
    if (this.#assumed.size < this.#assumed.add(what).size) this.assume?.(what, text);
  }
}
