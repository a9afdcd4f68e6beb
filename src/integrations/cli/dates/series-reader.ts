// Reads the dates of one column or one file, and puts into words what was learnt from them and what was assumed.
import { DateError, type DateValue, type EZTime, type FindOptions } from '../../../index.js';
import { describe } from '../../../quoting.js';
import { type Assumption, type FoundDate, type Order, Series, type SeriesOptions } from '../../../series.js';

export type Unit = 'row' | 'line';

/** Is given what is worth saying on standard error. */
export type Tell = (note: string) => void;

const MEANINGS: Record<Order, string> = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };

/** What is said of each, and the options that settle it. */
const ASSUMPTIONS: Record<Assumption, { words: string; settledBy: (keyof FindOptions)[] }> = {
  yearFirst: {
    words: 'is read year first, since nothing rules that out. Pass --order dmy, mdy or ymd',
    settledBy: ['order'],
  },
  century: {
    words: 'has a short year, and is read as in the future. Pass --prefer past or --prefer future',
    settledBy: ['prefer'],
  },
  year: {
    words: 'has no year, and is given the present one. Pass --now DATE, or --prefer past or future',
    settledBy: ['now', 'prefer'],
  },
};

export class SeriesReader {
  readonly #series: Series;
  /** The place and text of the date that last narrowed the order. */
  #decider = '';
  #hasTold = false;

  constructor(
    instance: EZTime,
    options: SeriesOptions,
    private readonly unit: Unit,
    private readonly tell: Tell,
  ) {
    this.#series = new Series(instance, options, unit === 'row' ? 'column' : 'lines', (what, text) => {
      const { words, settledBy } = ASSUMPTIONS[what];
      if (settledBy.every((option) => options[option] === undefined))
        tell(`warning: ${describe(text)} ${words}`);
    });
  }

  /** Learns from a date, and says whether that has changed what is known. */
  observe(text: string, number: number): boolean {
    const lesson = this.#series.observe(text);
    if (lesson === 'nothing') return false;
    const place = `${this.unit} ${number} (${describe(text)})`;
    if (lesson === 'mixed')
      this.tell(`warning: the dates are in more than one order: compare ${this.#decider} and ${place}`);
    this.#decider = place;
    return true;
  }

  mustWait(text: string): boolean {
    return this.#series.isOpen(text);
  }

  read(text: string): DateValue {
    try {
      return this.#series.read(text);
    } catch (error) {
      throw error instanceof DateError ? this.#reworded(error, text) : error;
    } finally {
      this.#tellOrder();
    }
  }

  find(text: string): FoundDate[] {
    const wasMixed = this.#series.orders.length === 0;
    const found = this.#series.find(text);
    this.#tellOrder();
    if (!wasMixed && this.#series.orders.length === 0 && this.#series.hasLeaned)
      this.tell(
        'warning: the dates are in more than one order, so some may have been misread. Pass --order dmy or mdy',
      );
    return found;
  }

  #tellOrder(): void {
    if (this.#hasTold || !this.#series.hasLeaned) return;
    this.#hasTold = true;
    const [order] = this.#series.orders;
    if (order)
      this.tell(
        `dates are read ${MEANINGS[order]} (${order}), as ${this.#decider || 'an earlier date'} shows`,
      );
  }

  #reworded(error: DateError, text: string): DateError {
    const { orders } = this.#series;
    if (error.code === 'AMBIGUOUS_DATE' && this.#series.lacksOrder(text)) {
      const why = orders.length ? `no ${this.unit} decides which` : 'the file has both';
      const message = `${describe(text)} can be read in more than one order, and ${why}. Pass --order dmy, mdy or ymd`;
      return new DateError(error.code, message);
    }
    if (!this.#decider || !this.#series.contradicts(text)) return error;
    const meaning = orders.map((order) => MEANINGS[order]).join(' or ');
    return new DateError(
      'NO_SUCH_DATE',
      `${describe(text)} contradicts ${this.#decider}, which is ${meaning}`,
    );
  }
}
