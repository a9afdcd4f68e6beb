// Prints the two ends of a range as one text.

import { gregorianDate } from '../calendar/days.js';
import type { Stamp } from '../calendar/stamp.js';
import { dateOf, epochMilliseconds } from '../calendar/stamp-fields.js';
import type { DateValue, FormatOptions } from '../caller-types.js';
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
import { type Settings, settle } from '../values/options.js';
import { toStamp } from '../values/to-stamp.js';
import { zoneId } from '../zones/id.js';
import type { Program } from './formatter.js';

type Joiner = (start: Stamp, end: Stamp, print: (t: Stamp) => string) => string;

/** Given a locale, it gives a function that gives the joiner. */
export type JoinerProgram = (locale: Locale) => () => Joiner;

/** What a locale puts between two texts that it cannot collapse, as no locale does minutes and seconds. */
function separatorOf(tag: string): string {
  const parts =
    createIntl(tag, { minute: 'numeric', second: 'numeric' }).formatRangeToParts?.(61e3, 62e3) ?? [];
  const first = parts.findIndex(({ source }) => source !== 'shared');
  return plainSpaces(parts.slice(first).find(({ source }) => source === 'shared')?.value ?? ' – ');
}

export function joinedRange({ tag }: Locale): Joiner {
  const separator = tag ? separatorOf(tag) : ' – ';
  return (start, end, print) => {
    const [first, second] = [print(start), print(end)];
    return first === second ? first : first + separator + second;
  };
}

/** `Intl` knows no Julian dates. */
const isProleptic = (t: Stamp) => dateOf(t) === gregorianDate(t.days);

/** With `needsTag`, the template prints other text than `Intl`'s in the default English. */
export function intlRange(locale: Locale, options: IntlOptions, needsTag: boolean): Joiner {
  const join = joinedRange(locale);
  if (!Intl.DateTimeFormat.prototype.formatRange) return join;
  if (lonePartOf(options) || (needsTag && isDefaultEnglish(locale))) return join;
  const { tag = 'en-US' } = locale;
  const inZone = intlByZone(tag, options);
  const withOffset = offsetNamer(tag, options);
  return (start, end, print) => {
    if (!isProleptic(start) || !isProleptic(end)) return join(start, end, print);
    const zone = intlZoneOf(start, options);
    if (zone && zone === intlZoneOf(end, options)) {
      return plainSpaces(inZone(zone).formatRange(epochMilliseconds(start), epochMilliseconds(end)));
    }
    // One name of a zone cannot stand for two.
    if (zoneStyleOf(options) && (zoneId(start) !== zoneId(end) || options.timeZone))
      return join(start, end, print);
    return plainSpaces(
      withOffset(inZone('UTC').formatRange(wallMilliseconds(start), wallMilliseconds(end)), start.offset),
    );
  };
}

export function runRange(
  program: Program,
  joiner: JoinerProgram,
  start: DateValue,
  end: DateValue,
  settings: Settings,
): string {
  // One present for both ends.
  const { zone, locale, now = Date.now() } = settings;
  const print = program(locale);
  return joiner(locale)()(toStamp(start, zone), toStamp(end, zone), (t) => print(t, zone, now));
}

/** How a precompiled module wraps the two programs. */
export function rangeWithOptions(
  program: Program,
  joiner: JoinerProgram,
  defaults?: FormatOptions,
): (start: DateValue, end: DateValue, options?: FormatOptions) => string {
  const [print, join, settings] = [perLocale(program), perLocale(joiner), settle(defaults)];
  return (start, end, options) => runRange(print, join, start, end, settle(options, settings));
}
