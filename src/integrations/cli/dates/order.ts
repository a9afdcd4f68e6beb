// Lets a file's own dates say whether `03/04/2021` is in March or in April.
import { DateError, type DateValue } from '../../../index.js';
import { describe } from '../../../quoting.js';

export const ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type Order = (typeof ORDERS)[number];
export type Read = (text: string, order?: Order) => DateValue;

/** Two or three short numbers in a row. Only then can the order matter, and only with three can the year be first. */
const SHORT_NUMBERS =
  /(?<![\p{Nd}:./-])\p{Nd}{1,2}[-/. ]+\p{Nd}{1,2}(?![\p{Nd}:])([-/. ]+\p{Nd}{1,2}(?![\p{Nd}:]))?/u;

const hasOrder = (text: string) => !/^\d{4}/.test(text) && SHORT_NUMBERS.test(text);

const MEANINGS = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };

function attempt(read: Read, text: string, order?: Order): DateValue | DateError {
  try {
    return read(text, order);
  } catch (error) {
    if (error instanceof DateError) return error;
    throw error;
  }
}

const isAmbiguous = (result: DateValue | DateError) =>
  result instanceof DateError && result.code === 'AMBIGUOUS_DATE';

export class OrderSettler {
  #possible: readonly Order[] = ORDERS;
  /** The place and text of the date that last narrowed the order. */
  #decider = '';
  #hasTold = false;

  /**
   * A column has one order. In plain lines, whatever can be read alone is read so, and only the rest waits.
   * `tell` is given what is worth saying on standard error.
   */
  constructor(
    private readonly readIn: Read,
    private readonly unit: 'row' | 'line',
    private readonly tell: (note: string) => void,
  ) {}

  /** What the text is in each of these orders that it can be read in. */
  #readings(text: string, orders: readonly Order[]): Map<Order, DateValue> {
    const hasThree = SHORT_NUMBERS.exec(text)?.[1];
    const tried = orders
      .filter((order) => hasThree || order !== 'ymd')
      .map((order) => [order, attempt(this.readIn, text, order)] as const);
    return new Map(tried.filter(([, result]) => !(result instanceof DateError)) as [Order, DateValue][]);
  }

  /** Learns from a date, and says whether that has changed what is known. */
  observe(text: string, number: number): boolean {
    const count = this.#possible.length;
    if (count === 0 || (count === 1 && this.unit === 'row') || !hasOrder(text)) return false;
    const fitting = [...this.#readings(text, this.#possible).keys()];
    if (fitting.length === count) return false;
    const place = `${this.unit} ${number} (${describe(text)})`;
    if (fitting.length === 0) {
      if (this.unit === 'row' || attempt(this.readIn, text) instanceof DateError) return false;
      this.tell(`warning: the dates are in more than one order: compare ${this.#decider} and ${place}`);
    }
    [this.#possible, this.#decider] = [fitting, place];
    return true;
  }

  /** Whether a later date could change how this one is read. */
  mustWait(text: string): boolean {
    if (this.#possible.length < 2 || !hasOrder(text)) return false;
    if (this.unit === 'line' && !isAmbiguous(attempt(this.readIn, text))) return false;
    return new Set([...this.#readings(text, this.#possible).values()].map(String)).size > 1;
  }

  read(text: string): DateValue {
    if (!hasOrder(text)) return this.readIn(text);
    const [order, other] = this.#possible;
    const isSettled = order && !other;
    const alone = isSettled && this.unit === 'row' ? undefined : attempt(this.readIn, text);
    if (alone !== undefined && !(alone instanceof DateError)) return alone;
    if (alone && !isAmbiguous(alone)) throw alone;
    if (isSettled) return this.#readSettled(text, order);
    const why = order ? `no ${this.unit} decides which` : 'the file has both';
    throw new DateError(
      'AMBIGUOUS_DATE',
      `${describe(text)} can be read in more than one order, and ${why}. Pass --order dmy, mdy or ymd`,
    );
  }

  #readSettled(text: string, order: Order): DateValue {
    if (!this.#hasTold) this.tell(`dates are read ${MEANINGS[order]} (${order}), as ${this.#decider} shows`);
    this.#hasTold = true;
    const result = attempt(this.readIn, text, order);
    if (!(result instanceof DateError)) return result;
    if (this.#readings(text, ORDERS).size === 0) throw result;
    throw new DateError(
      'NO_SUCH_DATE',
      `${describe(text)} contradicts ${this.#decider}, which is ${MEANINGS[order]}`,
    );
  }
}

const MAX_WAITING_ROWS = 10_000;
const MAX_WAITING_CHARACTERS = 32 * 2 ** 20;

export interface DatedRow {
  /** From 1. */
  number: number;
  /** A text for each settler. */
  dates: readonly string[];
}

/** Holds rows back, in order, from the first that must wait until the order is settled or the wait is too long. */
export class WaitingRows<Row extends DatedRow> {
  #rows: Row[] = [];
  #characters = 0;
  #hasGivenUp = false;

  constructor(
    private readonly settlers: readonly OrderSettler[],
    private readonly release: (row: Row) => void,
  ) {}

  #mustWait({ dates }: Row): boolean {
    return !this.#hasGivenUp && this.settlers.some((settler, index) => settler.mustWait(dates[index] ?? ''));
  }

  add(row: Row, characters: number): void {
    const { dates, number } = row;
    let hasLearnt = false;
    for (const [index, settler] of this.settlers.entries())
      hasLearnt = settler.observe(dates[index] ?? '', number) || hasLearnt;
    if (this.#rows.length === 0 && !this.#mustWait(row)) {
      this.release(row);
      return;
    }
    this.#rows.push(row);
    this.#characters += characters;
    this.#hasGivenUp ||= this.#rows.length > MAX_WAITING_ROWS || this.#characters > MAX_WAITING_CHARACTERS;
    if (hasLearnt || this.#hasGivenUp)
      this.#releaseUntil(this.#rows.findIndex((held) => this.#mustWait(held)));
  }

  end(): void {
    this.#releaseUntil(-1);
  }

  /** With -1, all. */
  #releaseUntil(index: number): void {
    for (const row of this.#rows.splice(0, index < 0 ? Infinity : index)) this.release(row);
    if (index < 0) this.#characters = 0;
  }
}
