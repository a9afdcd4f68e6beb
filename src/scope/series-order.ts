// The order of year, month and day, as the dates of one column or one file show it.

import type { Order } from '../runtime/caller-types.js';
import type { Layout } from '../runtime/read/free-form/layout.js';
import { type Arrangement, isPossible, OrderDecider, RULED_OUT } from '../runtime/read/free-form/order.js';

/** A column has one order. In lines, whatever can be read alone is read so. */
export type SeriesKind = 'column' | 'lines';

/** What a date did to the orders that were left. */
export type Lesson = 'nothing' | 'narrowed' | 'mixed';

/** Whether its numbers leave an order to be chosen. */
export const hasOrders = ({ arrangements }: Layout): boolean => !!arrangements[0]?.orders.length;

/** `05-01-24` and `050124`, which mean year first only by convention. */
const isYearFirstByHabit = ({ arrangements }: Layout) =>
  arrangements.length === 3 &&
  arrangements.every(({ isUsual, orders }) => isUsual === orders.includes('ymd'));

/** Whether nothing but that convention speaks for the arrangement that a judge chose. */
export const restsOnHabit = (layout: Layout, judge: OrderDecider, date: Arrangement): boolean =>
  date.isUsual &&
  !judge.asked &&
  !judge.local &&
  isYearFirstByHabit(layout) &&
  judge.isOpen(layout.arrangements);

/** Each layout that it is given is that of the text in `CUT`. */
export class SeriesOrder {
  /** Whether the order that other dates showed has been relied on. */
  hasLeaned = false;
  /** It knows of no other date. */
  readonly #alone: OrderDecider;
  /** In lines of many forms, `25/12/2021` says nothing of `05-01-24`. */
  readonly #ofHabit: OrderDecider;
  #latest: OrderDecider;

  constructor(
    private readonly decider: OrderDecider,
    private readonly kind: SeriesKind,
  ) {
    this.#alone = new OrderDecider(decider.asked, decider.local);
    this.#ofHabit = new OrderDecider(decider.asked, decider.local);
    this.#latest = decider;
  }

  /** Those that the dates so far allow. */
  get left(): readonly Order[] {
    return this.#latest.left;
  }

  /** Lines may still prove to be mixed, but a column's order stands. */
  get isSettled(): boolean {
    return this.kind === 'column' && this.left.length === 1;
  }

  learnFrom(layout: Layout): Lesson {
    const decider = this.#deciderOf(layout);
    const fitting = decider.left.length ? decider.fitting(layout.arrangements) : undefined;
    if (!fitting || fitting.length === decider.left.length || (!fitting.length && this.kind === 'column'))
      return 'nothing';
    decider.left = fitting;
    this.#latest = decider;
    return fitting.length ? 'narrowed' : 'mixed';
  }

  /** Whether a later date could change how this one is read. */
  isOpen(layout: Layout): boolean {
    return !this.#standsAlone(layout) && this.#deciderOf(layout).isOpen(layout.arrangements);
  }

  /** Whether it is a date, but only in an order that has been ruled out. */
  contradicts(layout: Layout): boolean {
    const possible = layout.arrangements.filter(isPossible);
    return possible.length > 0 && possible.every((each) => this.#deciderOf(layout).rank(each) === RULED_OUT);
  }

  /** The decider by which a date is read. */
  judgeOf(layout: Layout): OrderDecider {
    if (!hasOrders(layout) || this.#standsAlone(layout)) return this.#alone;
    const decider = this.#deciderOf(layout);
    if (decider.left.length === 1) [this.hasLeaned, this.#latest] = [true, decider];
    return decider;
  }

  #deciderOf(layout: Layout): OrderDecider {
    return this.kind === 'lines' && isYearFirstByHabit(layout) ? this.#ofHabit : this.decider;
  }

  #standsAlone(layout: Layout): boolean {
    const date =
      this.kind === 'lines' &&
      (!isYearFirstByHabit(layout) || this.decider.local) &&
      this.#alone.decide(layout.arrangements);
    return !!date && isPossible(date);
  }
}
