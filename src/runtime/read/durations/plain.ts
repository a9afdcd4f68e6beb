// Reads a duration with no template: as programs and people write one in English, and else in a locale's words.

import { perLocale } from '../../locales/find.js';
import type { Locale } from '../../locales/locale.js';
import { durationWords } from '../../print/unit-words.js';
import { isoUnits, noFixedLength, toDuration } from '../../values/duration.js';
import { matchAt, nanosecondsOf, SECOND, type TextUnit, unreadableDuration } from './counts.js';
import { folded, phraseReader } from './phrases.js';

const SPELLINGS: [TextUnit, RegExp][] = [
  ['year', /^(y|yrs?|years?)$/i],
  ['month', /^(mos?|mons?|mths?|months?)$/i],
  ['week', /^(w|wks?|weeks?)$/i],
  ['day', /^(d|days?)$/i],
  ['hour', /^(h|hrs?|hours?)$/i],
  ['minute', /^(m|mins?|minutes?)$/i],
  ['second', /^(s|secs?|seconds?)$/i],
  ['millisecond', /^(ms|msecs?|millis|milliseconds?)$/i],
  ['microsecond', /^([uµμ]s|usecs?|micros|microseconds?)$/i],
  ['nanosecond', /^(ns|nsecs?|nanos|nanoseconds?)$/i],
];

/** A count, its unit, and what leads on to another. */
const AMOUNT =
  /(?=\.?\d)([1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.(\d+))?\s*(\p{L}+)(?:\.(?!\d))?(?:,?\s*(?:and\s+)?(?=\.?\d))?/iuy;

/** .NET puts its days before a dot. */
const CLOCK = /(?:(\d+)\.)?(\d+):([0-5]?\d):([0-5]?\d)(?:[.,](\d+))?$/y;

function readIso(text: string): bigint | undefined {
  const units = isoUnits(text);
  if (!units) return undefined;
  if (units.years || units.months) throw noFixedLength();
  const { isNegative, seconds, nsec } = toDuration(units);
  return (isNegative ? -1n : 1n) * (BigInt(seconds) * SECOND + BigInt(nsec));
}

/** Python's `-1 day, 23:00:00` is an hour short of zero. */
function readPythonNegative(text: string): bigint | undefined {
  const [, days, clock] = /^-(\d+) days?, (1?\d:[\d:.]+|2[0-3]:[\d:.]+)$/.exec(text) ?? [];
  const rest = clock === undefined ? undefined : readEnglish(clock);
  return days && rest !== undefined ? rest - nanosecondsOf('day', days) : undefined;
}

function readEnglish(text: string): bigint | undefined {
  const isNegative = /^[-−]/.test(text);
  let position = /^[-−+]/.test(text) ? 1 : 0;
  const counts = new Map<TextUnit, [whole: string, fraction?: string | undefined]>();
  for (let match = matchAt(AMOUNT, text, position); match; match = matchAt(AMOUNT, text, position)) {
    const [all, whole = '', fraction, name = ''] = match;
    const [unit] = SPELLINGS.find(([, spelling]) => spelling.test(name)) ?? [];
    if (!unit || counts.has(unit)) return undefined;
    if (name === 'M' && !/\d\s*[HS]/.test(text))
      throw unreadableDuration(text, 'M may be months or minutes. Write min', 'AMBIGUOUS_DATE');
    counts.set(unit, [whole.replaceAll(',', ''), fraction]);
    position += all.length;
  }
  if (position < text.length) {
    const [, days, hours, minutes = '', seconds = '', fraction] = matchAt(CLOCK, text, position) ?? [];
    const isAfterDays = counts.size > 0;
    if (!hours || [...counts.keys()].some((unit) => days || !/year|month|week|day/.test(unit)))
      return undefined;
    if ((days || isAfterDays) && Number(hours) > 23) return undefined;
    if (isNegative && isAfterDays)
      throw unreadableDuration(
        text,
        'the minus may be that of the whole, or of the days alone',
        'AMBIGUOUS_DATE',
      );
    if (days) counts.set('day', [days]);
    counts.set('hour', [hours]).set('minute', [minutes]).set('second', [seconds, fraction]);
  }
  if (counts.size === 0) return undefined;
  const size = [...counts].reduce((sum, [unit, count]) => sum + nanosecondsOf(unit, ...count), 0n);
  return isNegative ? -size : size;
}

const localReaders = /* @__PURE__ */ perLocale((locale) =>
  (['long', 'short', 'narrow'] as const).map((style) => phraseReader(locale, durationWords(locale, style))),
);

function readLocal(locale: Locale, given: string): bigint | undefined {
  const text = folded(locale, given).trim();
  for (const read of locale.tag ? localReaders(locale) : []) {
    const phrases = read(text, 0);
    if (phrases?.end === text.length) return phrases.isNegative ? -phrases.nanoseconds : phrases.nanoseconds;
  }
  return undefined;
}

/** English comes first, so that `1h` from a program is an hour in Indonesian too, whose `h` is a day. */
export function readPlainDuration(given: string, locale: Locale): bigint {
  const text = given.trim();
  // Zero needs no unit.
  const read = /^[+-]?0+$/.test(text)
    ? 0n
    : (readIso(text) ?? readPythonNegative(text) ?? readEnglish(text) ?? readLocal(locale, text));
  if (read !== undefined) return read;
  if (/^[-−+]?\d+:\d\d?([.,]\d+)?$/.test(text)) {
    const why = 'it may be hours and minutes, or minutes and seconds. Give a template: %H:%M or %M:%S';
    throw unreadableDuration(given, why, 'AMBIGUOUS_DATE');
  }
  throw unreadableDuration(given, 'expected such as 1h30m, 1 hour, 5 minutes, PT90M or 37:30:00');
}
