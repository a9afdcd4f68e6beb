import { invalidArgument } from '../../errors.js';
import { wholeNumber } from '../arguments.js';
import { STAMP, type Stamp } from '../calendar/stamp.js';
import { calendarOf, quarterOf } from '../calendar/stamp-fields.js';
import type { DateValue, Named } from '../caller-types.js';
import { ABBR_DAY_NAMES, ABBR_MONTH_NAMES, DAY_NAMES, MONTH_NAMES } from '../locales/english.js';
import { asctime, exactText, httpdate, plainText, rfc2822 } from '../print/standard-formats.js';
import { DayGetters } from '../values/day-getters.js';
import { onCalendar } from './arithmetic.js';
import { difference } from './difference.js';
import { compareBy, edgeOf, type WeekOptions } from './edges.js';

declare global {
  /** Empty until `eztime/extend` is imported. */
  interface EZTimeExtensions {}
}

// biome-ignore lint/correctness/noUnusedVariables: it must repeat the class's parameters
export interface CommonBase<Edge extends string, Span extends string> extends EZTimeExtensions {}

/**
 * What `CivilDate` and `Time` have in common. `Edge` is a unit that has a start, and `Span` one that can be counted.
 * Neither has `#private` members, which fail behind the proxies that Vue and its like put around an app's state.
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: `eztime/extend` supplies whatever it declares
export abstract class CommonBase<Edge extends string, Span extends string> extends DayGetters {
  /** January is at index 0. */
  static readonly MONTH_NAMES: readonly string[] = MONTH_NAMES;
  static readonly ABBR_MONTH_NAMES: readonly string[] = ABBR_MONTH_NAMES;
  /** Sunday is at index 0, as in `wday`. */
  static readonly DAY_NAMES: readonly string[] = DAY_NAMES;
  static readonly ABBR_DAY_NAMES: readonly string[] = ABBR_DAY_NAMES;

  /**
   * Moment takes an object with no properties of its own for the present, and reads any other as fields. This one is
   * its day of the month, and no such day exists, so Moment calls the value invalid.
   * @internal
   */
  declare readonly D: -1;

  protected constructor(stamp: Stamp) {
    // JavaScript does not keep a constructor private.
    if (typeof stamp?.days !== 'number') {
      throw invalidArgument('A CivilDate or Time', 'made by a static method, such as from()', stamp);
    }
    super(stamp);
    // Not as a field, whose initializer would keep V8 from inlining this constructor.
    this.D = -1;
  }

  /** 1 to 4. */
  get quarter(): number {
    return quarterOf(this.month);
  }
  get daysInMonth(): number {
    const [calendar, { year, month }] = [calendarOf(this[STAMP]), this];
    return calendar.monthStart(year, month + 1) - calendar.monthStart(year, month);
  }

  get isSunday(): boolean {
    return this.wday === 0;
  }
  get isMonday(): boolean {
    return this.wday === 1;
  }
  get isTuesday(): boolean {
    return this.wday === 2;
  }
  get isWednesday(): boolean {
    return this.wday === 3;
  }
  get isThursday(): boolean {
    return this.wday === 4;
  }
  get isFriday(): boolean {
    return this.wday === 5;
  }
  get isSaturday(): boolean {
    return this.wday === 6;
  }

  /** @internal */
  protected another(stamp: Stamp): this {
    return new (this.constructor as new (stamp: Stamp) => this)(stamp);
  }

  /**
   * Another value, on this one's clock or calendar.
   * @internal
   */
  protected abstract alongside(other: DateValue): Stamp;

  /** The first day or instant of the unit that holds this one. */
  startOf(unit: Named<Edge>, options?: WeekOptions): this {
    return this.another(edgeOf(this[STAMP], unit, options, false));
  }

  /** Its last day or nanosecond. */
  endOf(unit: Named<Edge>, options?: WeekOptions): this {
    return this.another(edgeOf(this[STAMP], unit, options, true));
  }

  /** With a unit: whether the other lies in the same one, in this value's zone. */
  isSame(other: DateValue, unit?: Named<Edge>, options?: WeekOptions): boolean {
    return compareBy(this[STAMP], this.alongside(other), unit, options) === 0;
  }
  isBefore(other: DateValue, unit?: Named<Edge>, options?: WeekOptions): boolean {
    return compareBy(this[STAMP], this.alongside(other), unit, options) < 0;
  }
  isAfter(other: DateValue, unit?: Named<Edge>, options?: WeekOptions): boolean {
    return compareBy(this[STAMP], this.alongside(other), unit, options) > 0;
  }

  /** Whole units from the other value to this one, toward zero. Days and larger units are this one's zone's. */
  diff<Name extends Named<Span>>(other: DateValue, units: readonly Name[]): Record<Name, number>;
  diff(other: DateValue, unit: Named<Span>): number;
  diff(other: DateValue, units: unknown): number | Record<string, number> {
    return difference(this.alongside(other), this[STAMP], units);
  }

  /** A time keeps its wall clock. */
  nextDay(n = 1): this {
    return this.another(onCalendar(this[STAMP], 0, wholeNumber('n', n)));
  }

  prevDay(n = 1): this {
    return this.nextDay(-wholeNumber('n', n));
  }

  /** A day that the month lacks becomes the last one before it: January 31 gives February 28. */
  nextMonth(n = 1): this {
    return this.another(onCalendar(this[STAMP], wholeNumber('n', n), 0));
  }

  prevMonth(n = 1): this {
    return this.nextMonth(-wholeNumber('n', n));
  }

  nextYear(n = 1): this {
    return this.another(onCalendar(this[STAMP], 12 * wholeNumber('n', n), 0));
  }

  prevYear(n = 1): this {
    return this.nextYear(-wholeNumber('n', n));
  }

  /** `Sat, 03 Feb 2001 04:05:06 +0700` */
  rfc2822(): string {
    return rfc2822(this[STAMP]);
  }
  /** `Fri, 02 Feb 2001 21:05:06 GMT` */
  httpdate(): string {
    return httpdate(this[STAMP]);
  }
  /** `Sat Feb  3 04:05:06 2001` */
  asctime(): string {
    return asctime(this[STAMP]);
  }
  /** `2001-02-03`, or `2001-02-03 04:05:06 +0700` */
  override toString(): string {
    return plainText(this[STAMP]);
  }

  /** Makes `'Due ' + date` print the date, as it does for a `Date`, while `<` still compares. */
  [Symbol.toPrimitive](hint: string): string | number {
    if (hint === 'number') return this.valueOf();
    // `new Date(time)` asks just as `+` does, and so do Day.js and date-fns.
    return hint === 'default' ? exactText(this[STAMP]) : this.toString();
  }

  abstract override valueOf(): number;
}

export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');
