// Lets a file's own dates say whether `03/04/2021` is in March or in April.
import {
  type CivilDate,
  DateError,
  type EZTime,
  type FindOptions,
  type FoundTime,
  type Time,
} from '../../../index.js';

export const ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type Order = (typeof ORDERS)[number];
export type Assumption = 'yearFirst' | 'century' | 'year';

/** Two or three short numbers in a row. Only then can the order matter, and only with three can the year be first. */
const SHORT_NUMBERS =
  /(?<![\p{Nd}:./-])\p{Nd}{1,2}[-/. ]+\p{Nd}{1,2}(?![\p{Nd}:])([-/. ]+\p{Nd}{1,2}(?![\p{Nd}:]))?/u;

export class Series {
  orders: readonly Order[] = ORDERS;
  hasLeaned = false;
  readonly #read: (text: string, order?: Order) => Time | CivilDate;

  constructor(
    private readonly instance: EZTime,
    private readonly options: FindOptions,
    private readonly kind: 'column' | 'lines',
    _assume: (what: Assumption, text: string) => void,
  ) {
    const parser = options.template && instance.compileParser([options.template].flat(), options);
    this.#read = parser
      ? (text) => parser(text)
      : (text, order) => instance.parseValue(text, order ? { ...options, order } : options);
  }

  #hasOrder(text: string): boolean {
    return !this.options.order && !this.options.template && !/^\d{4}/.test(text) && SHORT_NUMBERS.test(text);
  }

  #attempt(text: string, order?: Order): Time | CivilDate | DateError {
    try {
      return this.#read(text, order);
    } catch (error) {
      if (error instanceof DateError) return error;
      throw error;
    }
  }

  #fitting(text: string, orders: readonly Order[]): Order[] {
    const hasThree = SHORT_NUMBERS.exec(text)?.[1];
    return orders.filter(
      (order) => (hasThree || order !== 'ymd') && !(this.#attempt(text, order) instanceof DateError),
    );
  }

  #isAmbiguous(text: string): boolean {
    return Object(this.#attempt(text)).code === 'AMBIGUOUS_DATE';
  }

  observe(text: string): 'nothing' | 'narrowed' | 'mixed' {
    const count = this.orders.length;
    if (count === 0 || (count === 1 && this.kind === 'column') || !this.#hasOrder(text)) return 'nothing';
    const fitting = this.#fitting(text, this.orders);
    if (fitting.length === count) return 'nothing';
    if (!fitting.length && (this.kind === 'column' || this.#attempt(text) instanceof DateError))
      return 'nothing';
    this.orders = fitting;
    return fitting.length ? 'narrowed' : 'mixed';
  }

  isOpen(text: string): boolean {
    if (this.orders.length < 2 || !this.#hasOrder(text)) return false;
    if (this.kind === 'lines' && !this.#isAmbiguous(text)) return false;
    return new Set(this.#fitting(text, this.orders).map((order) => `${this.#read(text, order)}`)).size > 1;
  }

  read(text: string): Time | CivilDate {
    const leans =
      this.orders.length === 1 && this.#hasOrder(text) && (this.kind === 'column' || this.#isAmbiguous(text));
    this.hasLeaned ||= leans;
    return this.#read(text, leans ? this.orders[0] : undefined);
  }

  contradicts(text: string): boolean {
    return (
      this.#hasOrder(text) &&
      !this.#fitting(text, this.orders).length &&
      this.#fitting(text, ORDERS).length > 0
    );
  }

  find(text: string): FoundTime[] {
    return this.instance.findTimes(text, this.options);
  }
}
