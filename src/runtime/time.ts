import { invalidArgument } from '../errors.js';
import { splitSeconds, wholeNumber } from './arguments.js';
import { UNIX_EPOCH_JD } from './calendar/days.js';
import {
  DATE_ALONE,
  epochSeconds,
  type HasStamp,
  IN_UTC,
  STAMP,
  type Stamp,
  stampWithin,
} from './calendar/stamp.js';
import { epochMilliseconds, hourOf, minuteOf, secondOf, subsecondOf } from './calendar/stamp-fields.js';
import type { DateValue, Units, ZoneOptions } from './caller-types.js';
import { CivilDate } from './civil-date.js';
import {
  compareStamps,
  edgeOf,
  elapsed,
  type Named,
  shifted,
  type TimeUnitName,
  unitsBetween,
  unitsIn,
  type WeekOptions,
  withFields,
} from './classes/arithmetic.js';
import { CommonBase, INSPECT } from './classes/common-base.js';
import { stampFromJson, stampToJson } from './classes/json.js';
import { iso8601, jisx0301, rfc3339 } from './print/standard-formats.js';
import { statedStamp } from './read/assemble.js';
import { asInstant, quickFreeForm, readFreeForm } from './read/free-form/reader.js';
import type { NowOptions, ReadOptions } from './read/options.js';
import { standardStamp } from './read/standards/quick.js';
import { Statement } from './read/statement.js';
import { zoneOption } from './values/options.js';
import type { DateFields } from './values/stated-fields.js';
import { splitNanoseconds } from './values/to-stamp.js';
import { instantOf, stampOfFields, type TimeFields } from './values/wall-clock.js';
import { isDst, zoneAbbreviation } from './zones/abbreviation.js';
import { UTC } from './zones/basic.js';
import { findZone, zoneOf } from './zones/find.js';
import { HOST } from './zones/host.js';
import { zoneId } from './zones/id.js';

type Parts = [
  year: number,
  month?: number | string,
  day?: number,
  hour?: number,
  minute?: number,
  second?: number,
];

const fieldsOf = ([year, month, day, hour, minute, second]: Parts) => ({
  year,
  month,
  day,
  hour,
  minute,
  second,
});
const checkDigits = (digits: unknown) => wholeNumber('digits', digits, 0, 1024);

/** An instant, to the nanosecond, and the zone that shows it: Ruby's `Time` and `DateTime`. Immutable. */
export class Time extends CommonBase {
  /** @internal */
  static fromStamp(stamp: Stamp): Time {
    return new Time(stamp);
  }

  static now(options?: ZoneOptions): Time {
    return Time.from(Date.now(), options);
  }

  /** By seconds since 1970, which may have a fraction. */
  static at(seconds: number | bigint, options?: ZoneOptions): Time {
    return new Time(stampWithin(zoneOption(options) ?? HOST, ...splitSeconds('seconds', seconds)));
  }

  static fromEpochNanoseconds(nanoseconds: bigint, options?: ZoneOptions): Time {
    if (typeof nanoseconds !== 'bigint') throw invalidArgument('nanoseconds', 'a bigint', nanoseconds);
    return new Time(stampWithin(zoneOption(options) ?? HOST, ...splitNanoseconds(nanoseconds)));
  }

  /** By the clock in UTC. The month may be a name, and the second may have a fraction. */
  static utc(...parts: Parts): Time {
    return new Time(stampOfFields(fieldsOf(parts), UTC));
  }

  /** As `utc`, by the host's clock. */
  static local(...parts: Parts): Time {
    return new Time(stampOfFields(fieldsOf(parts), HOST));
  }

  /** By the clock in a zone. A time that it skips moves forward; one that it repeats is the earlier. */
  static of(fields: TimeFields, options?: ZoneOptions): Time {
    return new Time(stampOfFields(fields, zoneOption(options) ?? HOST));
  }

  /** From any value that `format` takes. A date alone gives the start of that day. */
  static from(value: DateValue, options?: ZoneOptions): Time {
    return new Time(instantOf(value, zoneOption(options)));
  }

  /** From what `parseFields` gives. Larger units that are missing come from `now`. */
  static fromFields(fields: DateFields, options?: NowOptions): Time {
    return new Time(statedStamp(Statement.of(fields), options));
  }

  /** Reads free-form text, such as `Sat Aug 28 02:29:34 JST 1999`. `timeZone` is for text that names none. */
  static parse(text: string, options?: ReadOptions): Time {
    const home = zoneOption(options) ?? HOST;
    const quick = quickFreeForm(text, options, home);
    return new Time(quick ? asInstant(quick, home) : statedStamp(readFreeForm(text, options), options));
  }
  static iso8601(text: string, options?: ReadOptions): Time {
    return new Time(standardStamp('iso8601', text, options));
  }
  static rfc3339(text: string, options?: ReadOptions): Time {
    return new Time(standardStamp('rfc3339', text, options));
  }
  static rfc2822(text: string, options?: ReadOptions): Time {
    return new Time(standardStamp('rfc2822', text, options));
  }
  static httpdate(text: string, options?: ReadOptions): Time {
    return new Time(standardStamp('httpdate', text, options));
  }
  static jisx0301(text: string, options?: ReadOptions): Time {
    return new Time(standardStamp('jisx0301', text, options));
  }
  static xmlschema(text: string, options?: ReadOptions): Time {
    return new Time(standardStamp('xmlschema', text, options));
  }

  /** Reads what `toJSON` gives, and Ruby's `{"json_class":"Time",…}` and `DateTime`. */
  static fromJSON(json: unknown): Time {
    return new Time(stampFromJson(json));
  }

  /** For `array.sort`. */
  static compare(a: DateValue, b: DateValue): number {
    return compareStamps(instantOf(a), instantOf(b));
  }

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
  plus(amount: number | bigint | Units): Time {
    const units = unitsIn(amount);
    return new Time(
      units ? shifted(this[STAMP], units, 1) : elapsed(this[STAMP], ...splitSeconds('seconds', amount)),
    );
  }

  /** So much earlier; or, given a time, the seconds since it. */
  minus(seconds: number | bigint): Time;
  minus(time: Exclude<DateValue, number>): number;
  minus(units: Units): Time;
  minus(other: DateValue | bigint | Units): Time | number {
    if (typeof other === 'number' || typeof other === 'bigint') return this.plus(-other);
    const units = unitsIn(other);
    if (units) return new Time(shifted(this[STAMP], units, -1));
    // Through the decimal, so that the result is rounded only once.
    return Number(`${this.epochNanoseconds - Time.from(other as DateValue).epochNanoseconds}e-9`);
  }

  /** The first instant of the unit that holds this time, in its zone. */
  startOf(unit: Named<TimeUnitName>, options?: WeekOptions): Time {
    return new Time(edgeOf(this[STAMP], unit, options, false));
  }

  /** Its last nanosecond. */
  endOf(unit: Named<TimeUnitName>, options?: WeekOptions): Time {
    return new Time(edgeOf(this[STAMP], unit, options, true));
  }

  /** With these fields of its clock changed. A day that the month lacks becomes the last one before it. */
  with(fields: Partial<TimeFields>): Time {
    return new Time(withFields(this[STAMP], fields));
  }

  /** Whole units from the other time to this one, toward zero. Days and larger units are this time's zone's. */
  diff(other: DateValue, unit: Named<TimeUnitName | 'millisecond' | 'microsecond' | 'nanosecond'>): number {
    return unitsBetween(instantOf(other, zoneOf(this[STAMP])), this[STAMP], unit);
  }

  #rounded(digits: number, round: (units: number) => number): Time {
    const unit = 10 ** Math.max(0, 9 - checkDigits(digits));
    return new Time(elapsed(this[STAMP], 0, round(this.nsec / unit) * unit - this.nsec));
  }

  /** To so many digits of the second; a half goes up. */
  round(digits = 0): Time {
    return this.#rounded(digits, Math.round);
  }
  floor(digits = 0): Time {
    return this.#rounded(digits, Math.floor);
  }
  ceil(digits = 0): Time {
    return this.#rounded(digits, Math.ceil);
  }

  toUtc(): Time {
    return new Time(elapsed(this[STAMP], 0, 0, UTC));
  }
  toLocal(): Time {
    return new Time(elapsed(this[STAMP], 0, 0, HOST));
  }
  /** The same instant in `'UTC'`, `'local'`, an IANA zone or `'±HH:MM'`. */
  inZone(zone: string): Time {
    return new Time(elapsed(this[STAMP], 0, 0, findZone(zone)));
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

  /** The day that this time's clock shows. As in Ruby, a day before the reform reads as Julian. */
  toCivilDate(): CivilDate {
    return CivilDate.jd(this[STAMP].days + UNIX_EPOCH_JD);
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
    return Time.compare(this, other);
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
