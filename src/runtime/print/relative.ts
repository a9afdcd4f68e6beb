// How far a time is from the present, in the locale's words.

import { Cache } from '../../cache.js';
import { GREGORIAN } from '../calendar/days.js';
import { wholeMonthsBetween, wholeSecondsBetween } from '../calendar/distances.js';
import { DATE_ALONE, DAY, type Stamp, type Zone } from '../calendar/stamp.js';
import type { DateValue } from '../caller-types.js';
import { digitsOf, plainSpaces } from '../locales/intl-text.js';
import type { Locale } from '../locales/locale.js';
import { toStamp } from '../values/to-stamp.js';
import { zoneOf } from '../zones/find.js';

type RelativeUnit = 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year';

/** Says a count of a unit. One below zero is in the past. */
export type RelativeWords = (count: number, unit: RelativeUnit) => string;

/** Phrases are kept for counts below this, which only years go past. */
const KEPT_COUNTS = 128;

const known = /* @__PURE__ */ new Cache<string, RelativeWords>(128);

function learnWords(tag: string, style: 'long' | 'short'): RelativeWords {
  const [auto, always] = (['auto', 'always'] as const).map(
    (numeric) => new Intl.RelativeTimeFormat(tag, { ...digitsOf(tag), style, numeric }),
  ) as [Intl.RelativeTimeFormat, Intl.RelativeTimeFormat];
  const phrases: Record<RelativeUnit, string[]> = {
    second: [],
    minute: [],
    hour: [],
    day: [],
    week: [],
    month: [],
    year: [],
  };
  // "Last month" names a month of the calendar, and not a distance.
  const ask: RelativeWords = (count, unit) =>
    plainSpaces((unit === 'second' || unit === 'day' ? auto : always).format(count, unit));
  return (count, unit) => {
    if (Math.abs(count) >= KEPT_COUNTS) return ask(count, unit);
    const kept = phrases[unit];
    kept[count + KEPT_COUNTS] ??= ask(count, unit);
    return kept[count + KEPT_COUNTS] as string;
  };
}

export const relativeWords = ({ tag = 'en-US' }: Locale, style: 'long' | 'short'): RelativeWords =>
  known.get(style + tag) ?? known.add(style + tag, learnWords(tag, style));

/** The present, on the clock that shows `t`. */
const presentFor = (t: Stamp, zone: Zone | undefined, now: DateValue = Date.now()): Stamp =>
  toStamp(now, zone ?? (t.zone === DATE_ALONE ? undefined : zoneOf(t)));

export function relativeText(say: RelativeWords, t: Stamp, zone?: Zone, now?: DateValue): string {
  const present = presentFor(t, zone, now);
  if (t.zone !== DATE_ALONE && present.zone !== DATE_ALONE) {
    const seconds = wholeSecondsBetween(present, t);
    const size = Math.abs(seconds);
    if (size < 60) return say(0, 'second');
    if (size < 3600) return say((seconds / 60) | 0, 'minute');
    if (size < DAY) return say((seconds / 3600) | 0, 'hour');
  }
  const days = t.days - present.days;
  if (Math.abs(days) < 7) return say(days, 'day');
  const months = wholeMonthsBetween(GREGORIAN, present.days, t.days);
  if (months === 0) return say((days / 7) | 0, 'week');
  return Math.abs(months) < 12 ? say(months, 'month') : say((months / 12) | 0, 'year');
}

/** Yesterday, today or tomorrow; undefined for any other day. */
export function nearDayText(say: RelativeWords, t: Stamp, zone?: Zone, now?: DateValue): string | undefined {
  const days = t.days - presentFor(t, zone, now).days;
  return Math.abs(days) <= 1 ? say(days, 'day') : undefined;
}
