// Prints the two ends of a range as one text.

import { invalidArgument } from '../../errors.js';
import { gregorianDate } from '../calendar/days.js';
import type { Stamp, Zone } from '../calendar/stamp.js';
import { dateOf, epochMilliseconds } from '../calendar/stamp-fields.js';
import type { DateValue, Fallback, FormatOptions, Maybe } from '../caller-types.js';
import { perLocale } from '../locales/find.js';
import {
  createIntl,
  type IntlOptions,
  intlByZone,
  intlZoneOf,
  offsetNamer,
  plainSpaces,
  wallMilliseconds,
  zoneStyleOf,
} from '../locales/intl-text.js';
import { isDefaultEnglish, type Locale } from '../locales/locale.js';
import { lonePartOf } from '../locales/patterns.js';
import { resolverOption } from '../values/disambiguation.js';
import { fallbackFor } from '../values/fallback.js';
import { isMonthDay } from '../values/month-day.js';
import { type Settings, settle } from '../values/options.js';
import { type OrElse, toStamp } from '../values/to-stamp.js';
import { zoneId } from '../zones/id.js';
import { collapsed } from './collapse.js';
import type { Program } from './formatter.js';
import type { Piece } from './range-pieces.js';

export interface RangeOptions extends FormatOptions {
  /** Prints only once what both ends share. */
  collapse?: boolean | undefined;
}

/** What one call has asked for. */
export interface Call {
  print: ReturnType<Program>;
  zone: Zone | undefined;
  now: DateValue;
  collapse: boolean;
}

export type Joiner = (start: Stamp, end: Stamp, call: Call) => string;

/** Given a locale, it gives a function that gives the joiner. */
export type JoinerProgram = (locale: Locale) => () => Joiner;

/** What a locale puts between two texts that it cannot collapse, as no locale does minutes and seconds. */
function separatorOf(tag: string | undefined): string {
  if (!tag) return ' – ';
  const parts =
    createIntl(tag, { minute: 'numeric', second: 'numeric' }).formatRangeToParts?.(61e3, 62e3) ?? [];
  const first = parts.findIndex(({ source }) => source !== 'shared');
  return plainSpaces(parts.slice(first).find(({ source }) => source === 'shared')?.value ?? ' – ');
}

export function joinedRange({ tag }: Locale): Joiner {
  const separator = separatorOf(tag);
  return (start, end, { print, zone, now }) => {
    const [first, second] = [print(start, zone, now), print(end, zone, now)];
    return first === second ? first : first + separator + second;
  };
}

/** As `joinedRange`, unless a call asks for `collapse`. */
export function collapsingRange(locale: Locale, program: Program<Piece[]>): Joiner {
  const [join, separator] = [joinedRange(locale), separatorOf(locale.tag)];
  let cut: ReturnType<typeof program> | undefined;
  return (start, end, call) => {
    if (!call.collapse) return join(start, end, call);
    cut ??= program(locale);
    const { zone, now } = call;
    return (
      collapsed(start, end, cut(start, zone, now), cut(end, zone, now), separator) ?? join(start, end, call)
    );
  };
}

/** `Intl` knows no Julian dates. */
const isProleptic = (t: Stamp) => dateOf(t) === gregorianDate(t.days);

/** With `needsTag`, the template prints other text than `Intl`'s in the default English. */
export function intlRange(
  locale: Locale,
  options: IntlOptions,
  needsTag: boolean,
  join = joinedRange(locale),
): Joiner {
  if (!Intl.DateTimeFormat.prototype.formatRange) return join;
  if (lonePartOf(options) || (needsTag && isDefaultEnglish(locale))) return join;
  const { tag = 'en-US' } = locale;
  const inZone = intlByZone(tag, options);
  const withOffset = offsetNamer(tag, options);
  return (start, end, call) => {
    if (!isProleptic(start) || !isProleptic(end)) return join(start, end, call);
    const zone = intlZoneOf(start, options);
    if (zone && zone === intlZoneOf(end, options)) {
      return plainSpaces(inZone(zone).formatRange(epochMilliseconds(start), epochMilliseconds(end)));
    }
    // One name of a zone cannot stand for two.
    if (zoneStyleOf(options) && (zoneId(start) !== zoneId(end) || options.timeZone))
      return join(start, end, call);
    return plainSpaces(
      withOffset(inZone('UTC').formatRange(wallMilliseconds(start), wallMilliseconds(end)), start.offset),
    );
  };
}

export function runRange(
  program: Program,
  joiner: JoinerProgram,
  start: unknown,
  end: unknown,
  options: RangeOptions | undefined,
  defaults: Settings,
): string {
  const settings = settle(options, defaults);
  // One present for both ends.
  const { zone, locale, now = Date.now() } = settings;
  const collapse = options?.collapse ?? false;
  if (typeof collapse !== 'boolean') throw invalidArgument('collapse', 'true or false', collapse);
  const [join, resolve] = [joiner(locale)(), resolverOption(settings)];
  const call = { print: program(locale), zone, now, collapse };
  // Beside a whole date, the year that stands in for a missing one would be printed.
  const orElse: OrElse | undefined = isMonthDay(start) && isMonthDay(end) ? call.print.orElse : undefined;
  try {
    return join(toStamp(start, zone, resolve, orElse), toStamp(end, zone, resolve, orElse), call);
  } catch (error) {
    return fallbackFor(error, undefined, settings);
  }
}

export interface RangeFunction {
  <Else>(
    start: Maybe<DateValue>,
    end: Maybe<DateValue>,
    options: RangeOptions & Fallback<Else>,
  ): string | Else;
  (start: DateValue, end: DateValue, options?: RangeOptions): string;
}

/** How a precompiled module wraps the two programs. */
export function rangeWithOptions(
  program: Program,
  joiner: JoinerProgram,
  defaults?: FormatOptions,
): RangeFunction {
  const [print, join, settings] = [perLocale(program), perLocale(joiner), settle(defaults)];
  return (start: unknown, end: unknown, options?: RangeOptions) =>
    runRange(print, join, start, end, options, settings);
}
