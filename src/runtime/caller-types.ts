// What callers hand in and get back. Options, locales and formatters name each other, so they share a file.
import type { HasStamp } from './calendar/stamp.js';

/** `Temporal.Instant` or `Temporal.ZonedDateTime`, native or polyfilled. */
export interface TemporalInstant {
  readonly epochNanoseconds: bigint;
  readonly offsetNanoseconds?: number;
  readonly timeZoneId?: string;
}

/** `Temporal.PlainDate` or `Temporal.PlainDateTime`. */
export interface TemporalPlain {
  readonly calendarId: string;
  readonly year: number;
  readonly day: number;
}

/** `Temporal.PlainYearMonth`, which is its first day. */
export interface TemporalYearMonth {
  readonly calendarId: string;
  readonly year: number;
  readonly monthCode: string;
}

/** `Temporal.PlainMonthDay`, for a template that needs no year. */
export interface TemporalMonthDay {
  readonly calendarId: string;
  readonly monthCode: string;
  readonly day: number;
}

/** A `Date`, epoch milliseconds, ISO 8601 text, a `CivilDate`, a `Time`, or another library's object. */
export type DateValue =
  | Date
  | number
  | string
  | HasStamp
  | TemporalInstant
  | TemporalPlain
  | TemporalYearMonth
  | TemporalMonthDay
  | { toDate(): Date }
  | { toJSDate(): Date };

export interface ZoneOptions {
  /** `'UTC'`, `'local'`, an IANA name, `'±HH:MM'` or `'UTC+3'`. If unset: the value's own zone, else the host's. */
  timeZone?: string | null | undefined;
  /** For a wall clock that the zone skips or repeats, as in Temporal. Default: `'compatible'`. */
  disambiguation?: Disambiguation | undefined;
}

export type Disambiguation = 'compatible' | 'earlier' | 'later' | 'reject';

export interface FormatOptions extends ZoneOptions {
  /** A language tag, a list of which the first supported counts, or names of your own. Default: English, on every host. */
  locale?: string | readonly string[] | LocaleDefinition | LibraryLocale | null | undefined;
  /** The present, for relative time. Default: the time of each call. */
  now?: DateValue | undefined;
}

export interface NowOptions extends ZoneOptions {
  /** Supplies the units larger than the text gives. Default: the present. */
  now?: DateValue | undefined;
  /** Where such units are missing, takes the nearest time before `now` or after it. */
  prefer?: 'past' | 'future' | undefined;
}

export type Order = 'dmy' | 'mdy' | 'ymd';

export interface ReadOptions extends NowOptions, FormatOptions {
  /** How to read `03/04/2021`. With neither this nor `locale`, such text is refused. */
  order?: Order | undefined;
  /** The longest text to read. Default: 128, and no limit for a template. */
  limit?: number | undefined;
}

export interface ParseOptions extends ReadOptions {
  /** Takes only what the template would print: widths, padding, and the length of names. */
  strict?: boolean | undefined;
}

/** Where the key is present, its value is returned in place of an error about the value or the text. */
export interface Fallback<Else> {
  fallback: Else;
}

/** What may be given where there is a `fallback`. */
export type Maybe<Value> = Value | null | undefined;

/** A function that makes something of one value. */
export interface Maker<Input, Options, Made> {
  <Else>(value: Maybe<Input>, options: Options & Fallback<Else>): Made | Else;
  (value: Input, options?: Options): Made;
}

/** A locale object of date-fns or of Day.js, which is taken for its tag. */
export type LibraryLocale = { code: string; localize: object } | { name: string; weekdays?: unknown };

/** A locale of your own, or changes to one of `Intl`'s. It is read once, when first used. */
export interface LocaleDefinition {
  /** The locale that supplies whatever is left out. Default: English. */
  tag?: string;
  /** Twelve, from January. */
  months?: readonly string[];
  /** Used beside the day of the month. Default: `months`. */
  monthsInDate?: readonly string[];
  monthAbbrs?: readonly string[];
  monthAbbrsInDate?: readonly string[];
  /** Seven, from Sunday. */
  days?: readonly string[];
  dayAbbrs?: readonly string[];
  /** Before noon, and after. */
  meridians?: readonly string[];
  /** Ten, from zero. */
  digits?: readonly string[];
  /** The first day of the week: 0 for Sunday to 6. */
  weekStart?: number;
  /** How many days of the new year its first week must have: 1 to 7. */
  minimalDays?: number;
  /** The suffix alone. */
  ordinal?: (value: number, isDayOfMonth: boolean) => string;
  /** `%x`, `%X` and `%c`, as compiled formatters, so that they work where no compiler is shipped. */
  formats?: Partial<Record<'date' | 'time' | 'dateTime', Formatter>>;
}

/** Prints values by one template. It reads only its first argument, so it is safe in `array.map`. */
export interface Formatter {
  (value: DateValue): string;
  readonly template: string;
  /** The same template in another zone or locale, with no recompiling. */
  with<Else>(options: FormatOptions & Fallback<Else>): FallbackFormatter<Else>;
  with(options?: FormatOptions): Formatter;
}

/** A formatter with a `fallback`. */
export interface FallbackFormatter<Else, Value = DateValue> {
  (value: Maybe<Value>): string | Else;
  readonly template: string;
  with<Other>(options: FormatOptions & Fallback<Other>): FallbackFormatter<Other, Value>;
  with(options?: FormatOptions): FallbackFormatter<Else, Value>;
}

export type DateUnitName = 'year' | 'quarter' | 'month' | 'week' | 'day';
export type ClockUnitName = DateUnitName | 'hour' | 'minute' | 'second' | 'millisecond';
export type TimeUnitName = ClockUnitName | 'microsecond' | 'nanosecond';
/** A unit's name, in the singular or the plural. */
export type Named<Name extends string> = Name | `${Name}s`;

/** Amounts of time. Those from `hours` down are elapsed time; the larger are counted on the calendar. */
export type Units = { [Name in Named<TimeUnitName>]?: number | undefined };

/** Milliseconds, ISO 8601 text, an object of units, or Temporal's, Luxon's, Moment's or Day.js's duration. */
export type DurationValue = number | string | Units | LibraryDuration;

/** Moment's or Day.js's. Temporal's and Luxon's have the shape of `Units`. */
export type LibraryDuration = { asMilliseconds(): number };

/** Prints durations by one template. */
export interface DurationFormatter {
  (duration: DurationValue): string;
  readonly template: string;
  /** The same template in another locale, with no recompiling. */
  with<Else>(options: FormatOptions & Fallback<Else>): FallbackFormatter<Else, DurationValue>;
  with(options?: FormatOptions): DurationFormatter;
}
