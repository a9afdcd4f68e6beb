import { invalidArgument } from '../../errors.js';
import { wholeNumber } from '../arguments.js';
import { validGregorianDays } from '../calendar/days.js';
import { calendarFrom, ENGLAND, ITALY, type ReformCalendar } from '../calendar/reform.js';
import { DATE_ALONE, dateAlone, type HasStamp, STAMP, type Stamp } from '../calendar/stamp.js';
import { cwdayOf, cweekOf, cwyearOf, julianDayOf, LD_ORIGIN, MJD_ORIGIN } from '../calendar/stamp-fields.js';
import type { DateUnitName, DateValue, LibraryDuration, Named, Units } from '../caller-types.js';
import { isoDate, jisx0301, rfc3339 } from '../print/standard-formats.js';
import { toStamp } from '../values/to-stamp.js';
import type { TimeFields } from '../values/wall-clock.js';
import { shifted, withFields } from './arithmetic.js';
import { CommonBase, INSPECT } from './common-base.js';
import { unitsIn } from './units.js';

const reformOf = (date: HasStamp) => date[STAMP].calendar as ReformCalendar;

function* walk<Day extends DateMethods>(first: Day, distance: number, step: number): IterableIterator<Day> {
  for (let index = 0; index <= distance / step; index++) yield first.nextDay(index * step);
}

/** All that a `CivilDate` does by itself. */
export abstract class DateMethods extends CommonBase<DateUnitName, DateUnitName> {
  get cwyear(): number {
    return cwyearOf(this[STAMP]);
  }
  get cweek(): number {
    return cweekOf(this[STAMP]);
  }
  /** 1 for Monday to 7. */
  get cwday(): number {
    return cwdayOf(this[STAMP]);
  }
  /** The Julian day number. */
  get jd(): number {
    return julianDayOf(this[STAMP]);
  }
  /** The astronomical Julian day, which starts at noon. */
  get ajd(): number {
    return this.jd - 0.5;
  }
  /** Days since 1858-11-17. */
  get mjd(): number {
    return julianDayOf(this[STAMP], MJD_ORIGIN);
  }
  get amjd(): number {
    return this.mjd;
  }
  /** The Lilian day: 1 on 1582-10-15. */
  get ld(): number {
    return julianDayOf(this[STAMP], LD_ORIGIN);
  }
  /** Always 0: a date has no time of day. */
  get dayFraction(): number {
    return 0;
  }
  /** The Julian day number of the calendar's first Gregorian day. */
  get start(): number {
    return reformOf(this).start;
  }
  get isJulian(): boolean {
    return this[STAMP].days < reformOf(this).firstDay;
  }
  get isGregorian(): boolean {
    return !this.isJulian;
  }
  get isLeap(): boolean {
    if (this.isGregorian) return validGregorianDays(this.year, 2, 29) !== undefined;
    return reformOf(this).daysOf(this.year, 2, 29) !== undefined;
  }

  /** @internal */
  protected alongside(other: DateValue): Stamp {
    return dateAlone(toStamp(other).days, reformOf(this));
  }

  /** So many days later, so many of a unit, or so many of each. */
  plus(amount: number, unit: Named<DateUnitName>): this;
  plus(amount: number | Units | LibraryDuration): this;
  plus(amount: unknown, unit?: unknown): this {
    const units = unitsIn(this[STAMP], amount, unit);
    return units ? this.another(shifted(this[STAMP], units, 1)) : this.nextDay(wholeNumber('days', amount));
  }

  /** So much earlier; or, given a date, the days since it. */
  minus(amount: number, unit: Named<DateUnitName>): this;
  minus(days: number): this;
  minus(date: Exclude<DateValue, number>): number;
  minus(units: Units | LibraryDuration): this;
  minus(other: unknown, unit?: unknown): this | number {
    const units = unitsIn(this[STAMP], other, unit);
    if (units) return this.another(shifted(this[STAMP], units, -1));
    return typeof other === 'number'
      ? this.prevDay(wholeNumber('days', other))
      : this[STAMP].days - toStamp(other).days;
  }

  /** With these fields changed. A day that the month lacks becomes the last one before it. */
  with(fields: Partial<Pick<TimeFields, 'year' | 'month' | 'day'>>): this {
    return this.another(withFields(this[STAMP], fields));
  }

  /** Every `step`th date from this one to `limit` inclusive, lazily. */
  step(limit: DateValue, step = 1): IterableIterator<this> {
    if (wholeNumber('step', step) === 0) throw invalidArgument('step', 'positive or negative', step);
    return walk(this, toStamp(limit).days - this[STAMP].days, step);
  }
  upto(limit: DateValue): IterableIterator<this> {
    return this.step(limit, 1);
  }
  downto(limit: DateValue): IterableIterator<this> {
    return this.step(limit, -1);
  }

  /** The same day in a calendar with another reform. */
  newStart(start?: number): this {
    return this.another(dateAlone(this[STAMP].days, calendarFrom(start)));
  }
  italy(): this {
    return this.newStart(ITALY);
  }
  england(): this {
    return this.newStart(ENGLAND);
  }
  julian(): this {
    return this.newStart(Infinity);
  }
  gregorian(): this {
    return this.newStart(-Infinity);
  }

  /** `2001-02-03` */
  iso8601(): string {
    return isoDate(this[STAMP]);
  }
  /** `2001-02-03T00:00:00+00:00` */
  rfc3339(): string {
    return rfc3339(this[STAMP]);
  }
  /** `H13.02.03` */
  jisx0301(): string {
    return jisx0301(this[STAMP]);
  }

  /** ISO text, with `[start=…]` added wherever that alone would lose the calendar. */
  toJSON(): string {
    return this.start === ITALY && this.isGregorian
      ? this.iso8601()
      : `${this.iso8601()}[start=${this.start}]`;
  }

  /** -1, 0 or 1, by day, whatever the calendars. */
  compare(other: DateValue): number {
    return Math.sign(this[STAMP].days - toStamp(other).days);
  }
  /** Whether the other is a `CivilDate` on the same day. */
  equals(other: unknown): boolean {
    const t = (other as Partial<HasStamp> | undefined)?.[STAMP];
    return t?.zone === DATE_ALONE && t.days === this[STAMP].days;
  }
  /** The Julian day number. */
  override valueOf(): number {
    return this.jd;
  }

  /** @internal */
  [INSPECT](): string {
    return `CivilDate(${this.toJSON()})`;
  }
}
