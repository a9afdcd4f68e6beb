// The dates of one column or one file, which settle their order together. This entry is the command's, and not public.

import { type EZTime, scopeOfInstance } from './instance.js';
import { DEFAULT_TEXT_LIMIT } from './limits.js';
import type { Stamp } from './runtime/calendar/stamp.js';
import type { Order } from './runtime/caller-types.js';
import type { CivilDate, Time } from './runtime/classes/classes.js';
import { statedStamp } from './runtime/read/assemble.js';
import { CUT } from './runtime/read/free-form/cut.js';
import type { Layout } from './runtime/read/free-form/layout.js';
import { type Arrangement, isPossible, OrderDecider, RULED_OUT } from './runtime/read/free-form/order.js';
import { plainStamp } from './runtime/read/free-form/plain-stamp.js';
import { dateOfLayout, isWhole, layoutOfText, stampOfStatement } from './runtime/read/free-form/reader.js';
import { stateReading } from './runtime/read/free-form/state.js';
import { checkText, ORDERS } from './runtime/read/options.js';
import { Statement } from './runtime/read/statement.js';
import { readByAny } from './runtime/read/template/reader.js';
import { quickIso } from './runtime/values/quick-text.js';
import { toStamp } from './runtime/values/to-stamp.js';
import { Finder, type FindOptions } from './scope/finder.js';
import { valueOfStamp } from './scope/readings.js';

export { ORDERS, type Order };

/** `05-01-24` was read year first by convention; a short year landed in the future; a missing year was supplied. */
export type Assumption = 'yearFirst' | 'century' | 'year';

/** Whether its numbers leave an order to be chosen. */
const hasOrders = ({ arrangements }: Layout) => !!arrangements[0]?.orders.length;

/** `05-01-24` and `050124`, which mean year first only by convention. */
const isYearFirstByHabit = ({ arrangements }: Layout) =>
  arrangements.length === 3 &&
  arrangements.every(({ isUsual, orders }) => isUsual === orders.includes('ymd'));

/** As a year, or a year and its day, these would lie centuries away. */
const FAR_OFF_NUMBER = /^(?:(?!0|1|2[01])\d{4}|(?!1[6-9]|2[01])\d{7})$/;

export class Series extends Finder {
  /** Whether the order that other dates showed has been relied on. */
  hasLeaned = false;
  /** It knows of no other date. */
  readonly #alone = new OrderDecider(this.decider.asked, this.decider.local);
  /** In lines of many forms, `25/12/2021` says nothing of `05-01-24`. */
  readonly #ofHabit = new OrderDecider(this.decider.asked, this.decider.local);
  #latest = this.decider;
  readonly #assumed = new Set<Assumption>();
  #hasPlacedYearless = false;
  #hasYearLast = false;

  /** A column has one order. In lines, whatever can be read alone is read so. `assume` hears of each kind once. */
  constructor(
    instance: EZTime,
    options: FindOptions,
    private readonly kind: 'column' | 'lines',
    private readonly assume: (what: Assumption, text: string) => void,
  ) {
    super(scopeOfInstance(instance), options);
  }

  /** Those that the texts observed so far allow. */
  get orders(): readonly Order[] {
    return this.#latest.left;
  }

  /** Lines may still prove to be mixed, but a column's order stands. */
  get #isSettled(): boolean {
    return this.kind === 'column' && this.orders.length === 1;
  }

  #deciderOf(layout: Layout): OrderDecider {
    return this.kind === 'lines' && isYearFirstByHabit(layout) ? this.#ofHabit : this.decider;
  }

  /** A spreadsheet drops the zero of `09152018`. Where seven digits could be a year and its day too, the others decide. */
  #layoutOf(text: string): Layout {
    if (text.length === 8) this.#hasYearLast ||= /^\d{4}(19|20)\d\d$/.test(text);
    const hasLostZero =
      text.length === 7 &&
      /^\d{3}(19|20)\d\d$/.test(text) &&
      (this.#hasYearLast || !/^(19|20)\d\d[0-3]/.test(text));
    return layoutOfText(hasLostZero ? `0${text}` : text, this.vocabulary);
  }

  /** Undefined for a text whose order is no question. */
  #layoutWithOrder(text: string): Layout | undefined {
    if (this.readers || this.decider.asked || text.length > DEFAULT_TEXT_LIMIT || /^\d{4}\D/.test(text))
      return undefined;
    const layout = this.#layoutOf(text);
    return isWhole(layout) && hasOrders(layout) ? layout : undefined;
  }

  #learnFrom(layout: Layout): 'nothing' | 'narrowed' | 'mixed' {
    const decider = this.#deciderOf(layout);
    const fitting = decider.left.length ? decider.fitting(layout.arrangements) : undefined;
    if (!fitting || fitting.length === decider.left.length || (!fitting.length && this.kind === 'column'))
      return 'nothing';
    decider.left = fitting;
    this.#latest = decider;
    return fitting.length ? 'narrowed' : 'mixed';
  }

  observe(text: string): 'nothing' | 'narrowed' | 'mixed' {
    const layout = this.#isSettled ? undefined : this.#layoutWithOrder(text);
    return layout ? this.#learnFrom(layout) : 'nothing';
  }

  /** Whether a later text could change how this one is read. */
  isOpen(text: string): boolean {
    const layout = this.#isSettled ? undefined : this.#layoutWithOrder(text);
    return !!layout && !this.#standsAlone(layout) && this.#deciderOf(layout).isOpen(layout.arrangements);
  }

  /** Whether it is a date, but only in an order that has been ruled out. */
  contradicts(text: string): boolean {
    const layout = this.#layoutWithOrder(text);
    const possible = layout?.arrangements.filter(isPossible) ?? [];
    return (
      !!layout &&
      possible.length > 0 &&
      possible.every((each) => this.#deciderOf(layout).rank(each) === RULED_OUT)
    );
  }

  #standsAlone(layout: Layout): boolean {
    const date =
      this.kind === 'lines' &&
      (!isYearFirstByHabit(layout) || this.decider.local) &&
      this.#alone.decide(layout.arrangements);
    return !!date && isPossible(date);
  }

  /** The decider by which a date is read. */
  #judgeOf(layout: Layout): OrderDecider {
    const decider = this.#deciderOf(layout);
    if (!hasOrders(layout) || this.#standsAlone(layout)) return this.#alone;
    if (decider.left.length === 1) [this.hasLeaned, this.#latest] = [true, decider];
    return decider;
  }

  #tell(what: Assumption, text: string): void {
    if (this.#assumed.size < this.#assumed.add(what).size) this.assume(what, text);
  }

  #noteOrder(layout: Layout, judge: OrderDecider, date: Arrangement, text: string): void {
    const isHabit = date.isUsual && !judge.asked && !judge.local && isYearFirstByHabit(layout);
    if (isHabit && judge.isOpen(layout.arrangements)) this.#tell('yearFirst', text);
  }

  #noteYear(statement: Statement, t: Stamp, text: string): Stamp {
    const { now, prefer } = this.placing;
    const { year, cwyear, weekYear, jd, epochSeconds, month, day, yday } = statement.values;
    if (prefer) return t;
    if ((year ?? cwyear ?? weekYear ?? jd ?? epochSeconds) === undefined) {
      if (now === undefined && (month ?? day ?? yday) !== undefined) this.#tell('year', text);
      this.#hasPlacedYearless = true;
    } else if (statement.century !== 'fixed' && t.days > toStamp(now ?? Date.now(), this.home).days + 1)
      this.#tell('century', text);
    return t;
  }

  read(text: string): Time | CivilDate {
    const { home, placing, readers } = this;
    if (readers) {
      const quick =
        this.isStrict || readers[0]?.hasShortYear ? undefined : readers[0]?.shortcut?.(text, home);
      return valueOfStamp(
        quick ??
          readByAny(readers, text, this.isStrict, (statement) =>
            this.#noteYear(statement, statedStamp(statement, placing, home), text),
          ),
      );
    }
    const iso = quickIso(checkText(text), home);
    if (iso) return valueOfStamp(iso);
    const layout = this.#layoutOf(text);
    if (FAR_OFF_NUMBER.test(CUT.text)) new Statement(text).failExpecting('a date, and no plain number', 0);
    const judge = this.#judgeOf(layout);
    const date = dateOfLayout(layout, judge);
    this.#noteOrder(layout, judge, date, text);
    const plain = this.mayBePlain(date) ? plainStamp(layout, date, home) : undefined;
    if (plain) return valueOfStamp(plain);
    const statement = stateReading(new Statement(text), layout.reading, date);
    return valueOfStamp(this.#noteYear(statement, stampOfStatement(statement, placing, home), text));
  }

  protected override dateOf(layout: Layout, start: number, end: number): Arrangement | undefined {
    if (!hasOrders(layout)) return this.#alone.decide(layout.arrangements);
    if (!this.decider.asked) this.#learnFrom(layout);
    const judge = this.#judgeOf(layout);
    const date = judge.decide(layout.arrangements);
    if (date && isPossible(date)) this.#noteOrder(layout, judge, date, this.text.slice(start, end));
    return date;
  }

  /** A short year, or none, goes the long way, where what is assumed of it is seen. */
  protected override mayBePlain({ y }: Arrangement): boolean {
    return y ? y.piece.digits > 2 : this.#hasPlacedYearless;
  }

  protected override place(statement: Statement, written: string): Stamp {
    return this.#noteYear(statement, super.place(statement, written), written);
  }
}
