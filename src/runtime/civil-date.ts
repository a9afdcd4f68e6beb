import { DateError, invalidArgument } from '../errors.js';
import { wholeNumber } from './arguments.js';
import { checkedCivilDays, checkYear, commercialDays, ordinalDays } from './calendar/day-forms.js';
import { gregorianDays, julianDays, UNIX_EPOCH_JD } from './calendar/days.js';
import { calendarFrom, ITALY, type ReformCalendar } from './calendar/reform.js';
import { DATE_ALONE, dateAlone, type HasStamp, STAMP } from './calendar/stamp.js';
import { cwdayOf, cweekOf, cwyearOf, julianDayOf, LD_ORIGIN, MJD_ORIGIN } from './calendar/stamp-fields.js';
import type { DateValue, Units, ZoneOptions } from './caller-types.js';
import {
  type DateUnitName,
  dateWithin,
  edgeOf,
  type Named,
  shifted,
  unitsBetween,
  unitsIn,
  type WeekOptions,
  withFields,
} from './classes/arithmetic.js';
import { CommonBase, INSPECT } from './classes/common-base.js';
import { dayOfRubyDate, isRubyObject, unwrapJson } from './classes/json.js';
import { isoDate, jisx0301, rfc3339 } from './print/standard-formats.js';
import { statedDay } from './read/assemble.js';
import { readFreeForm } from './read/free-form/reader.js';
import type { NowOptions, ReadOptions } from './read/options.js';
import { readStandard } from './read/standards/forms.js';
import { Statement } from './read/statement.js';
import { Time } from './time.js';
import { zoneOption } from './values/options.js';
import type { DateFields } from './values/stated-fields.js';
import { toStamp } from './values/to-stamp.js';
import type { TimeFields } from './values/wall-clock.js';

export interface StartOptions {
  /** The Julian day number of the first Gregorian day. Default: `CivilDate.ITALY`. */
  start?: number | undefined;
}

function succeeds(make: () => unknown): boolean {
  try {
    make();
    return true;
  } catch (error) {
    if (error instanceof DateError) return false;
    throw error;
  }
}

const JSON_FORM = /^(-?\d{4,6})-(\d\d)-(\d\d)(?:\[start=(-?(?:\d+|Infinity))])?$/;

/** A day on the calendar, in no zone: Ruby's `Date`. Immutable. */
export class CivilDate extends CommonBase {
  /** 1582-10-15, which followed 1582-10-04. */
  static readonly ITALY: number = ITALY;
  /** 1752-09-14, which followed 1752-09-02. */
  static readonly ENGLAND: number = 2_361_222;
  /** No reform: Julian for ever. */
  static readonly JULIAN: number = Infinity;
  /** Gregorian since for ever. */
  static readonly GREGORIAN: number = -Infinity;

  static #on(days: number, calendar: ReformCalendar): CivilDate {
    return new CivilDate(dateWithin(days, calendar));
  }

  /** A negative month or day counts from the end. */
  static civil(year: number, month = 1, day = 1, start?: number): CivilDate {
    const calendar = calendarFrom(start);
    return CivilDate.#on(checkedCivilDays(calendar, year, month, day), calendar);
  }

  /** By the day of the year, which counts from the end if negative. */
  static ordinal(year: number, yday = 1, start?: number): CivilDate {
    const calendar = calendarFrom(start);
    const days = ordinalDays(calendar, checkYear('year', year), wholeNumber('yday', yday));
    if (days === undefined) throw invalidArgument('yday', `a day that ${year} has`, yday);
    return CivilDate.#on(days, calendar);
  }

  /** By ISO week. A negative week or weekday counts from the end. */
  static commercial(cwyear: number, cweek = 1, cwday = 1, start?: number): CivilDate {
    const calendar = calendarFrom(start);
    const year = checkYear('cwyear', cwyear);
    const days = commercialDays(calendar, year, wholeNumber('cweek', cweek), wholeNumber('cwday', cwday));
    if (days !== undefined) return CivilDate.#on(days, calendar);
    if (cwday === 0 || Math.abs(cwday) > 7) throw invalidArgument('cwday', 'from 1 to 7, or -7 to -1', cwday);
    throw invalidArgument('cweek', `a week that ${cwyear} has`, cweek);
  }

  /** By Julian day number. */
  static jd(jd: number, start?: number): CivilDate {
    return CivilDate.#on(wholeNumber('jd', jd) - UNIX_EPOCH_JD, calendarFrom(start));
  }

  /** Today in a zone, by default the host's. */
  static today(options?: ZoneOptions & StartOptions): CivilDate {
    return CivilDate.from(Date.now(), options);
  }

  /** The day that a value falls on. Unless `start` is given, it keeps the value's year, month and day. */
  static from(value: DateValue, options?: ZoneOptions & StartOptions): CivilDate {
    const { days, calendar } = toStamp(value, zoneOption(options));
    const ownStart =
      (calendar as ReformCalendar | undefined)?.start ?? (days + UNIX_EPOCH_JD < ITALY ? -Infinity : ITALY);
    return CivilDate.#on(days, calendarFrom(options?.start ?? ownStart));
  }

  /** From what `parseFields` gives. Larger units that are missing come from `now`. */
  static fromFields(fields: DateFields, options?: NowOptions & StartOptions): CivilDate {
    return CivilDate.#stated(Statement.of(fields), options);
  }

  static #stated(statement: Statement, options: (NowOptions & StartOptions) | undefined): CivilDate {
    const calendar = calendarFrom(options?.start);
    return CivilDate.#on(statedDay(statement, calendar, options), calendar);
  }

  /** Reads free-form text, such as `3rd Feb 2001`. */
  static parse(text: string, options?: ReadOptions & StartOptions): CivilDate {
    return CivilDate.#stated(readFreeForm(text, options), options);
  }
  static iso8601(text: string, options?: ReadOptions & StartOptions): CivilDate {
    return CivilDate.#stated(readStandard('iso8601', text, options), options);
  }
  static rfc3339(text: string, options?: ReadOptions & StartOptions): CivilDate {
    return CivilDate.#stated(readStandard('rfc3339', text, options), options);
  }
  static rfc2822(text: string, options?: ReadOptions & StartOptions): CivilDate {
    return CivilDate.#stated(readStandard('rfc2822', text, options), options);
  }
  static httpdate(text: string, options?: ReadOptions & StartOptions): CivilDate {
    return CivilDate.#stated(readStandard('httpdate', text, options), options);
  }
  static jisx0301(text: string, options?: ReadOptions & StartOptions): CivilDate {
    return CivilDate.#stated(readStandard('jisx0301', text, options), options);
  }
  static xmlschema(text: string, options?: ReadOptions & StartOptions): CivilDate {
    return CivilDate.#stated(readStandard('xmlschema', text, options), options);
  }

  /** Reads what `toJSON` gives, and Ruby's `{"json_class":"Date",…}`. */
  static fromJSON(json: unknown): CivilDate {
    const stored = unwrapJson(json);
    if (isRubyObject(stored, 'Date')) return CivilDate.#on(...dayOfRubyDate(stored));
    const match = typeof stored === 'string' && JSON_FORM.exec(stored);
    if (!match) throw invalidArgument('json', "a CivilDate's JSON or a Ruby Date's", json);
    return CivilDate.civil(Number(match[1]), Number(match[2]), Number(match[3]), Number(match[4] ?? ITALY));
  }

  static isValidCivil(year: number, month: number, day: number, start?: number): boolean {
    return succeeds(() => CivilDate.civil(year, month ?? NaN, day ?? NaN, start));
  }
  static isValidOrdinal(year: number, yday: number, start?: number): boolean {
    return succeeds(() => CivilDate.ordinal(year, yday ?? NaN, start));
  }
  static isValidCommercial(cwyear: number, cweek: number, cwday: number, start?: number): boolean {
    return succeeds(() => CivilDate.commercial(cwyear, cweek ?? NaN, cwday ?? NaN, start));
  }
  static isValidJd(jd: number, start?: number): boolean {
    return succeeds(() => CivilDate.jd(jd, start));
  }
  static isGregorianLeap(year: number): boolean {
    return gregorianDays(checkYear('year', year), 3, 1) - gregorianDays(year, 2, 1) === 29;
  }
  static isJulianLeap(year: number): boolean {
    return julianDays(checkYear('year', year), 3, 1) - julianDays(year, 2, 1) === 29;
  }

  /** For `array.sort`. */
  static compare(a: DateValue, b: DateValue): number {
    return Math.sign(toStamp(a).days - toStamp(b).days);
  }

  get #calendar(): ReformCalendar {
    return this[STAMP].calendar as ReformCalendar;
  }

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
    return this.#calendar.start;
  }
  get isJulian(): boolean {
    return this[STAMP].days < this.#calendar.firstDay;
  }
  get isGregorian(): boolean {
    return !this.isJulian;
  }
  get isLeap(): boolean {
    if (this.isGregorian) return CivilDate.isGregorianLeap(this.year);
    return this.#calendar.daysOf(this.year, 2, 29) !== undefined;
  }

  /** So many days later, or so many of each unit. */
  plus(amount: number | Units): CivilDate {
    const units = unitsIn(amount);
    return units ? new CivilDate(shifted(this[STAMP], units, 1)) : this.nextDay(wholeNumber('days', amount));
  }

  /** So much earlier; or, given a date, the days since it. */
  minus(days: number): CivilDate;
  minus(date: Exclude<DateValue, number>): number;
  minus(units: Units): CivilDate;
  minus(other: DateValue | Units): CivilDate | number {
    if (typeof other === 'number') return this.prevDay(wholeNumber('days', other));
    const units = unitsIn(other);
    return units ? new CivilDate(shifted(this[STAMP], units, -1)) : this[STAMP].days - toStamp(other).days;
  }

  /** The first day of the unit that holds this one. */
  startOf(unit: Named<DateUnitName>, options?: WeekOptions): CivilDate {
    return new CivilDate(edgeOf(this[STAMP], unit, options, false));
  }

  /** Its last day. */
  endOf(unit: Named<DateUnitName>, options?: WeekOptions): CivilDate {
    return new CivilDate(edgeOf(this[STAMP], unit, options, true));
  }

  /** With these fields changed. A day that the month lacks becomes the last one before it. */
  with(fields: Partial<Pick<TimeFields, 'year' | 'month' | 'day'>>): CivilDate {
    return new CivilDate(withFields(this[STAMP], fields));
  }

  /** Whole units from the other's day to this one, toward zero. */
  diff(other: DateValue, unit: Named<DateUnitName>): number {
    return unitsBetween(dateAlone(toStamp(other).days, this.#calendar), this[STAMP], unit);
  }

  /** Every `step`th date from this one to `limit` inclusive, lazily. */
  step(limit: DateValue, step = 1): IterableIterator<CivilDate> {
    if (wholeNumber('step', step) === 0) throw invalidArgument('step', 'positive or negative', step);
    return this.#walk(toStamp(limit).days - this[STAMP].days, step);
  }
  upto(limit: DateValue): IterableIterator<CivilDate> {
    return this.step(limit, 1);
  }
  downto(limit: DateValue): IterableIterator<CivilDate> {
    return this.step(limit, -1);
  }

  *#walk(distance: number, step: number): IterableIterator<CivilDate> {
    for (let index = 0; index <= distance / step; index++) yield this.nextDay(index * step);
  }

  /** The same day in a calendar with another reform. */
  newStart(start?: number): CivilDate {
    return CivilDate.#on(this[STAMP].days, calendarFrom(start));
  }
  italy(): CivilDate {
    return this.newStart(CivilDate.ITALY);
  }
  england(): CivilDate {
    return this.newStart(CivilDate.ENGLAND);
  }
  julian(): CivilDate {
    return this.newStart(CivilDate.JULIAN);
  }
  gregorian(): CivilDate {
    return this.newStart(CivilDate.GREGORIAN);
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

  /** The start of this day in a zone, by default the host's. */
  toTime(options?: ZoneOptions): Time {
    return Time.from(this, options);
  }
  /** The start of this day in a zone, by default the host's. */
  toDate(options?: ZoneOptions): Date {
    return this.toTime(options).toDate();
  }
  /** ISO text, with `[start=…]` added wherever that alone would lose the calendar. */
  toJSON(): string {
    return this.start === ITALY && this.isGregorian
      ? this.iso8601()
      : `${this.iso8601()}[start=${this.start}]`;
  }

  /** -1, 0 or 1, by day, whatever the calendars. */
  compare(other: DateValue): number {
    return CivilDate.compare(this, other);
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
