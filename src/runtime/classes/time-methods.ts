import { splitSeconds, wholeNumber } from '../arguments.js';
import { DATE_ALONE, epochSeconds, type HasStamp, IN_UTC, STAMP } from '../calendar/stamp.js';
import { epochMilliseconds, hourOf, minuteOf, secondOf, subsecondOf } from '../calendar/stamp-fields.js';
import type { DateValue, Units } from '../caller-types.js';
import { iso8601, jisx0301, rfc3339 } from '../print/standard-formats.js';
import { instantOf, type TimeFields } from '../values/wall-clock.js';
import { isDst, zoneAbbreviation } from '../zones/abbreviation.js';
import { UTC } from '../zones/basic.js';
import { findZone, zoneOf } from '../zones/find.js';
import { HOST } from '../zones/host.js';
import { zoneId } from '../zones/id.js';
import {
  compareStamps,
  edgeOf,
  elapsed,
  type Named,
  nanosecondsBetween,
  shifted,
  type TimeUnitName,
  unitsBetween,
  unitsIn,
  type WeekOptions,
  withFields,
} from './arithmetic.js';
import { CommonBase, INSPECT } from './common-base.js';
import { stampToJson } from './json.js';

const checkDigits = (digits: unknown) => wholeNumber('digits', digits, 0, 1024);

/** All that a `Time` does by itself. */
export abstract class TimeMethods extends CommonBase {
  get hour(): number {
    return hourOf(this[STAMP]);
  }
  get minute(): number {
    return minuteOf(this[STAMP]);
  }
  get second(): number {
    return secondOf(this[STAMP]);
  }
  get usec(): number {
    return subsecondOf(this[STAMP], 1e3);
  }
  get nsec(): number {
    return this[STAMP].nsec;
  }
  /** The fraction of the second, from 0 up to 1. */
  get subsec(): number {
    return this.nsec / 1e9;
  }
  /** Seconds east of UTC. */
  get utcOffset(): number {
    return this[STAMP].offset;
  }
  /** What `%Z` prints: `CET`, `UTC`, `+09:00`. */
  get zone(): string {
    return zoneAbbreviation(this[STAMP]);
  }
  /** `Europe/Berlin`, `UTC`, `+09:00`. */
  get zoneId(): string {
    return zoneId(this[STAMP]);
  }
  get isDst(): boolean {
    return isDst(this[STAMP]);
  }
  get isUtc(): boolean {
    return this[STAMP].zone === IN_UTC;
  }
  /** Rounded down. */
  get epochSeconds(): number {
    return epochSeconds(this[STAMP]);
  }
  /** Rounded down. */
  get epochMilliseconds(): number {
    return epochMilliseconds(this[STAMP]);
  }
  get epochNanoseconds(): bigint {
    return BigInt(this.epochSeconds) * 1_000_000_000n + BigInt(this.nsec);
  }

  /** Ruby's `to_a`. */
  toArray(): [
    second: number,
    minute: number,
    hour: number,
    day: number,
    month: number,
    year: number,
    wday: number,
    yday: number,
    isDst: boolean,
    zone: string,
  ] {
    const { second, minute, hour, day, month, year, wday, yday } = this;
    return [second, minute, hour, day, month, year, wday, yday, this.isDst, this.zone];
  }

  /** So many seconds later, or so many of each unit. Days and larger units keep the wall clock. */
  plus(amount: number | bigint | Units): this {
    const units = unitsIn(amount);
    return this.another(
      units ? shifted(this[STAMP], units, 1) : elapsed(this[STAMP], ...splitSeconds('seconds', amount)),
    );
  }

  /** So much earlier; or, given a time, the seconds since it. */
  minus(seconds: number | bigint): this;
  minus(time: Exclude<DateValue, number>): number;
  minus(units: Units): this;
  minus(other: DateValue | bigint | Units): this | number {
    if (typeof other === 'number' || typeof other === 'bigint') return this.plus(-other);
    const units = unitsIn(other);
    if (units) return this.another(shifted(this[STAMP], units, -1));
    // Through the decimal, so that the result is rounded only once.
    return Number(`${nanosecondsBetween(instantOf(other), this[STAMP])}e-9`);
  }

  /** The first instant of the unit that holds this time, in its zone. */
  startOf(unit: Named<TimeUnitName>, options?: WeekOptions): this {
    return this.another(edgeOf(this[STAMP], unit, options, false));
  }

  /** Its last nanosecond. */
  endOf(unit: Named<TimeUnitName>, options?: WeekOptions): this {
    return this.another(edgeOf(this[STAMP], unit, options, true));
  }

  /** With these fields of its clock changed. A day that the month lacks becomes the last one before it. */
  with(fields: Partial<TimeFields>): this {
    return this.another(withFields(this[STAMP], fields));
  }

  /** Whole units from the other time to this one, toward zero. Days and larger units are this time's zone's. */
  diff(other: DateValue, unit: Named<TimeUnitName | 'millisecond' | 'microsecond' | 'nanosecond'>): number {
    return unitsBetween(instantOf(other, zoneOf(this[STAMP])), this[STAMP], unit);
  }

  #rounded(digits: number, round: (units: number) => number): this {
    const unit = 10 ** Math.max(0, 9 - checkDigits(digits));
    return this.another(elapsed(this[STAMP], 0, round(this.nsec / unit) * unit - this.nsec));
  }

  /** To so many digits of the second; a half goes up. */
  round(digits = 0): this {
    return this.#rounded(digits, Math.round);
  }
  floor(digits = 0): this {
    return this.#rounded(digits, Math.floor);
  }
  ceil(digits = 0): this {
    return this.#rounded(digits, Math.ceil);
  }

  toUtc(): this {
    return this.another(elapsed(this[STAMP], 0, 0, UTC));
  }
  toLocal(): this {
    return this.another(elapsed(this[STAMP], 0, 0, HOST));
  }
  /** The same instant in `'UTC'`, `'local'`, an IANA zone or `'±HH:MM'`. */
  inZone(zone: string): this {
    return this.another(elapsed(this[STAMP], 0, 0, findZone(zone)));
  }

  /** `2001-02-03T04:05:06+07:00`, with so many digits of the second, and `Z` for UTC. */
  iso8601(digits = 0): string {
    return iso8601(this[STAMP], checkDigits(digits));
  }
  /** As `iso8601`, with `+00:00` for UTC. */
  rfc3339(digits = 0): string {
    return rfc3339(this[STAMP], checkDigits(digits));
  }
  /** `H13.02.03T04:05:06+07:00` */
  jisx0301(digits = 0): string {
    return jisx0301(this[STAMP], checkDigits(digits));
  }

  /** Rounded down to the millisecond. */
  toDate(): Date {
    return new Date(this.epochMilliseconds);
  }
  /** RFC 9557 text: `2001-02-03T04:05:06.5+01:00[Europe/Berlin]`. */
  toJSON(): string {
    return stampToJson(this[STAMP]);
  }

  /** -1, 0 or 1, by instant. */
  compare(other: DateValue): number {
    return compareStamps(this[STAMP], instantOf(other));
  }
  /** Whether the other is a `Time` at the same instant, in whatever zone. */
  equals(other: unknown): boolean {
    const t = (other as Partial<HasStamp> | undefined)?.[STAMP];
    return t !== undefined && t.zone !== DATE_ALONE && this.compare(other as HasStamp) === 0;
  }
  /** Milliseconds since 1970, with as much of a fraction as a number holds. */
  override valueOf(): number {
    return this.epochSeconds * 1000 + this.nsec / 1e6;
  }

  /** @internal */
  [INSPECT](): string {
    return `Time(${this.toJSON()})`;
  }
}
