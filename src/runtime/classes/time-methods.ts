import { invalidArgument } from '../../errors.js';
import { splitSeconds, wholeNumber } from '../arguments.js';
import {
  DATE_ALONE,
  DAY,
  epochSeconds,
  type HasStamp,
  IN_UTC,
  STAMP,
  type Stamp,
} from '../calendar/stamp.js';
import { epochMilliseconds, hourOf, minuteOf, secondOf, subsecondOf } from '../calendar/stamp-fields.js';
import type {
  ClockUnitName,
  DateValue,
  LibraryDuration,
  Named,
  TimeUnitName,
  Units,
  ZoneOptions,
} from '../caller-types.js';
import { iso8601, jisx0301, rfc3339 } from '../print/standard-formats.js';
import { resolverOption } from '../values/disambiguation.js';
import { instantOf, stampOfWallClock, type TimeFields } from '../values/wall-clock.js';
import { isDst, zoneAbbreviation } from '../zones/abbreviation.js';
import { UTC } from '../zones/basic.js';
import { findZone, zoneOf } from '../zones/find.js';
import { HOST } from '../zones/host.js';
import { zoneId } from '../zones/id.js';
import { compareStamps, elapsed, shifted, withFields } from './arithmetic.js';
import { CommonBase, INSPECT } from './common-base.js';
import { nanosecondsBetween } from './difference.js';
import { stampToJson } from './json.js';
import { unitsIn } from './units.js';

type ClockOptions = Pick<ZoneOptions, 'disambiguation'>;

const checkDigits = (digits: unknown) => wholeNumber('digits', digits, 0, 1024);

function rounded(t: Stamp, digits: number, round: (units: number) => number): Stamp {
  const unit = 10 ** Math.max(0, 9 - checkDigits(digits));
  return elapsed(t, 0, round(t.nsec / unit) * unit - t.nsec);
}

/** By the arguments of `plus` or `minus`. Undefined where they name no unit. */
function byUnits(
  t: Stamp,
  sign: 1 | -1,
  amount: unknown,
  second: unknown,
  third: unknown,
): Stamp | undefined {
  const units = unitsIn(t, amount, second);
  const options = typeof second === 'string' ? third : second;
  return units && shifted(t, units, sign, resolverOption(options as ClockOptions | undefined));
}

/** All that a `Time` does by itself. */
export abstract class TimeMethods extends CommonBase<ClockUnitName, TimeUnitName> {
  get hour(): number {
    return hourOf(this[STAMP]);
  }
  get minute(): number {
    return minuteOf(this[STAMP]);
  }
  get second(): number {
    return secondOf(this[STAMP]);
  }
  get millisecond(): number {
    return subsecondOf(this[STAMP], 1e6);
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

  /** @internal */
  protected alongside(other: DateValue): Stamp {
    return instantOf(other, zoneOf(this[STAMP]));
  }

  /** So many seconds later, so many of a unit, or so many of each. Days and larger units keep the wall clock. */
  plus(amount: number, unit: Named<TimeUnitName>, options?: ClockOptions): this;
  plus(units: Units | LibraryDuration, options: ClockOptions): this;
  plus(amount: number | bigint | Units | LibraryDuration): this;
  plus(amount: unknown, second?: unknown, third?: ClockOptions): this {
    const t = this[STAMP];
    return this.another(
      byUnits(t, 1, amount, second, third) ?? elapsed(t, ...splitSeconds('seconds', amount)),
    );
  }

  /** So much earlier; or, given a time, the seconds since it. */
  minus(amount: number, unit: Named<TimeUnitName>, options?: ClockOptions): this;
  minus(units: Units | LibraryDuration, options: ClockOptions): this;
  minus(seconds: number | bigint): this;
  minus(time: Exclude<DateValue, number>): number;
  minus(units: Units | LibraryDuration): this;
  minus(other: unknown, second?: unknown, third?: ClockOptions): this | number {
    const moved = byUnits(this[STAMP], -1, other, second, third);
    if (moved) return this.another(moved);
    if (typeof other === 'number' || typeof other === 'bigint') return this.plus(-other);
    // Through the decimal, so that the result is rounded only once.
    return Number(`${nanosecondsBetween(instantOf(other), this[STAMP])}e-9`);
  }

  /** With these fields of its clock changed. A day that the month lacks becomes the last one before it. */
  with(fields: Partial<TimeFields>, options?: ClockOptions): this {
    return this.another(withFields(this[STAMP], fields, resolverOption(options)));
  }

  /** To so many digits of the second; a half goes up. */
  round(digits = 0): this {
    return this.another(rounded(this[STAMP], digits, Math.round));
  }
  floor(digits = 0): this {
    return this.another(rounded(this[STAMP], digits, Math.floor));
  }
  ceil(digits = 0): this {
    return this.another(rounded(this[STAMP], digits, Math.ceil));
  }

  toUtc(): this {
    return this.another(elapsed(this[STAMP], 0, 0, UTC));
  }
  toLocal(): this {
    return this.another(elapsed(this[STAMP], 0, 0, HOST));
  }
  /** The same instant in `'UTC'`, `'local'`, an IANA zone or `'±HH:MM'`; or with `keepClock`, the same wall clock. */
  inZone(zone: string, options?: ClockOptions & { keepClock?: boolean | undefined }): this {
    // Moment's and Luxon's ways to ask for it must not be ignored.
    if ((options as unknown) === true || 'keepLocalTime' in Object(options))
      throw invalidArgument('The option that keeps the wall clock', '{ keepClock: true }', options);
    const [t, resolve] = [this[STAMP], resolverOption(options)];
    return this.another(
      options?.keepClock
        ? stampOfWallClock(findZone(zone), t.days * DAY + t.seconds, t.nsec, resolve)
        : elapsed(t, 0, 0, findZone(zone)),
    );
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
  /** Just what `Date`'s gives: `2001-02-03T04:05:06.500Z`. */
  toISOString(): string {
    return this.toDate().toISOString();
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
