// The two classes, which stand together since each converts to the other.
// Their static methods are only declared here. `statics/` has them, so that an app carries just those that it names.

import { calendarFrom, ENGLAND, ITALY } from '../calendar/reform.js';
import { dateAlone, STAMP, type Stamp } from '../calendar/stamp.js';
import type { DateValue, Maker, NowOptions, ReadOptions, ZoneOptions } from '../caller-types.js';
import { zoneOption } from '../values/options.js';
import type { DateFields } from '../values/stated-fields.js';
import { instantOf, type TimeFields } from '../values/wall-clock.js';
import { DateMethods } from './date-methods.js';
import { TimeMethods } from './time-methods.js';

export interface StartOptions {
  /** The Julian day number of the first Gregorian day. Default: `CivilDate.ITALY`. */
  start?: number | undefined;
}

type ByClock = (
  year: number,
  month?: number | string,
  day?: number,
  hour?: number,
  minute?: number,
  second?: number,
) => Time;

type TimeReader = Maker<string, ReadOptions, Time>;
type DateReader = Maker<string, ReadOptions & StartOptions, CivilDate>;

/** An instant, to the nanosecond, and the zone that shows it: Ruby's `Time` and `DateTime`. Immutable. */
export class Time extends TimeMethods {
  /** @internal */
  static fromStamp(stamp: Stamp): Time {
    return new Time(stamp);
  }

  declare static now: (options?: ZoneOptions) => Time;
  /** By seconds since 1970, which may have a fraction. */
  declare static at: Maker<number | bigint, ZoneOptions, Time>;
  declare static fromEpochNanoseconds: Maker<bigint, ZoneOptions, Time>;
  /** By the clock in UTC. The month may be a name, and the second may have a fraction. */
  declare static utc: ByClock;
  /** As `utc`, by the host's clock. */
  declare static local: ByClock;
  /** By the clock in a zone. By default, a time that it skips moves forward; one that it repeats is the earlier. */
  declare static of: Maker<TimeFields, ZoneOptions, Time>;
  /** From any value that `format` takes. A date alone gives the start of that day. */
  declare static from: Maker<DateValue, ZoneOptions, Time>;
  /** Reads what `toJSON` gives, and Ruby's `{"json_class":"Time",…}` and `DateTime`. */
  declare static fromJSON: Maker<unknown, unknown, Time>;
  /** For `array.sort`. */
  declare static compare: (a: DateValue, b: DateValue) => number;

  /** From what `parseFields` gives. Larger units that are missing come from `now`. */
  declare static fromFields: Maker<DateFields, NowOptions, Time>;
  /** Reads free-form text, such as `Sat Aug 28 02:29:34 JST 1999`. `timeZone` is for text that names none. */
  declare static parse: TimeReader;
  declare static iso8601: TimeReader;
  declare static rfc3339: TimeReader;
  declare static rfc2822: TimeReader;
  declare static httpdate: TimeReader;
  declare static jisx0301: TimeReader;
  declare static xmlschema: TimeReader;

  /** The day that this time's clock shows. As in Ruby, a day before the reform reads as Julian. */
  toCivilDate(): CivilDate {
    return CivilDate.fromStamp(dateAlone(this[STAMP].days, calendarFrom()));
  }
}

/** A day on the calendar, in no zone: Ruby's `Date`. Immutable. */
export class CivilDate extends DateMethods {
  /** 1582-10-15, which followed 1582-10-04. */
  static readonly ITALY: number = ITALY;
  /** 1752-09-14, which followed 1752-09-02. */
  static readonly ENGLAND: number = ENGLAND;
  /** No reform: Julian for ever. */
  static readonly JULIAN: number = Infinity;
  /** Gregorian since for ever. */
  static readonly GREGORIAN: number = -Infinity;

  /** @internal */
  static fromStamp(stamp: Stamp): CivilDate {
    return new CivilDate(stamp);
  }

  /** A negative month or day counts from the end. */
  declare static civil: (year: number, month?: number, day?: number, start?: number) => CivilDate;
  /** By the day of the year, which counts from the end if negative. */
  declare static ordinal: (year: number, yday?: number, start?: number) => CivilDate;
  /** By ISO week. A negative week or weekday counts from the end. */
  declare static commercial: (cwyear: number, cweek?: number, cwday?: number, start?: number) => CivilDate;
  /** By Julian day number. */
  declare static jd: (jd: number, start?: number) => CivilDate;
  /** Today in a zone, by default the host's. */
  declare static today: (options?: ZoneOptions & StartOptions) => CivilDate;
  /** The day that a value falls on. Unless `start` is given, it keeps the value's year, month and day. */
  declare static from: Maker<DateValue, ZoneOptions & StartOptions, CivilDate>;
  /** Reads what `toJSON` gives, and Ruby's `{"json_class":"Date",…}`. */
  declare static fromJSON: Maker<unknown, unknown, CivilDate>;
  declare static isValidCivil: (year: number, month: number, day: number, start?: number) => boolean;
  declare static isValidOrdinal: (year: number, yday: number, start?: number) => boolean;
  declare static isValidCommercial: (cwyear: number, cweek: number, cwday: number, start?: number) => boolean;
  declare static isValidJd: (jd: number, start?: number) => boolean;
  declare static isGregorianLeap: (year: number) => boolean;
  declare static isJulianLeap: (year: number) => boolean;
  /** For `array.sort`. */
  declare static compare: (a: DateValue, b: DateValue) => number;

  /** From what `parseFields` gives. Larger units that are missing come from `now`. */
  declare static fromFields: Maker<DateFields, NowOptions & StartOptions, CivilDate>;
  /** Reads free-form text, such as `3rd Feb 2001`. */
  declare static parse: DateReader;
  declare static iso8601: DateReader;
  declare static rfc3339: DateReader;
  declare static rfc2822: DateReader;
  declare static httpdate: DateReader;
  declare static jisx0301: DateReader;
  declare static xmlschema: DateReader;

  /** The start of this day in a zone, by default the host's. */
  toTime(options?: ZoneOptions): Time {
    return Time.fromStamp(instantOf(this, zoneOption(options)));
  }
  /** The start of this day in a zone, by default the host's. */
  toDate(options?: ZoneOptions): Date {
    return this.toTime(options).toDate();
  }
}
