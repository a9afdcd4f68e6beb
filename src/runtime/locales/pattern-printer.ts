// Prints a learnt pattern. Neighbouring parts that change together are made once for each value, and kept.

import { dayOf, monthOf, yearOf } from '../calendar/days.js';
import { DAY, type Stamp } from '../calendar/stamp.js';
import {
  dateOf,
  eraYearOf,
  hourOf,
  minuteOf,
  secondOf,
  subsecondOf,
  wdayOf,
} from '../calendar/stamp-fields.js';
import { padNumber } from '../text.js';
import { type Locale, numerals, type PatternField, type PatternPart } from './locale.js';

/** What a group of parts depends on, and how many values that has. Other years are not kept. */
const SIZES = { year: 3000, date: 512, wday: 7, minute: 1441, second: 60, fraction: 1000 };
type Key = keyof typeof SIZES;

const eraYear = (t: Stamp) => eraYearOf(yearOf(dateOf(t)));

/** Each field's key, and the number to print or the index into `names`. */
const FIELDS: Record<PatternField, [Key, (t: Stamp, isNoon: boolean, width: number) => number]> = {
  year: ['year', (t) => yearOf(dateOf(t))],
  era_year: ['year', eraYear],
  syear: ['year', (t) => eraYear(t) % 100],
  era: ['year', (t) => Number(yearOf(dateOf(t)) > 0)],
  month: ['date', (t) => monthOf(dateOf(t)) - 1],
  day: ['date', (t) => dayOf(dateOf(t))],
  wday: ['wday', wdayOf],
  hour: ['minute', hourOf],
  period: ['minute', (t, isNoon) => (isNoon ? 24 : hourOf(t))],
  minute: ['minute', minuteOf],
  second: ['second', secondOf],
  fraction: ['fraction', (t, _, width) => subsecondOf(t, 10 ** (9 - width))],
};

interface Group {
  key: Key | undefined;
  parts: PatternPart[];
  texts: (string | undefined)[];
}

function groupsOf(parts: readonly PatternPart[]): Group[] {
  const groups: Group[] = [{ key: undefined, parts: [], texts: [] }];
  for (const part of parts) {
    const last = groups.at(-1) as Group;
    const key = typeof part === 'string' ? last.key : FIELDS[part.field][0];
    last.key ??= key;
    if (key === last.key) last.parts.push(part);
    else groups.push({ key, parts: [part], texts: [] });
  }
  for (const group of groups) group.texts = new Array(SIZES[group.key ?? 'wday']).fill(undefined);
  return groups;
}

export function patternPrinter(parts: readonly PatternPart[], locale: Locale): (t: Stamp) => string {
  const groups = groupsOf(parts);
  const has = (field: PatternField) => parts.some((part) => typeof part !== 'string' && part.field === field);
  // It is noon for as long as the clock that is printed shows it.
  const noonEnds = DAY / 2 + (has('second') ? 1 : has('minute') ? 60 : 3600);

  const make = (group: Group, index: number, t: Stamp, isNoon: boolean) => {
    const texts = group.parts.map((part) => {
      if (typeof part === 'string') return part;
      const value = FIELDS[part.field][1](t, isNoon, 'width' in part ? part.width : 0);
      return 'names' in part ? part.names[value] : numerals(locale, padNumber(value, part.width));
    });
    const text = texts.join('');
    if (index >= 0 && index < group.texts.length) group.texts[index] = text;
    return text;
  };

  return (t) => {
    const date = dateOf(t);
    const isNoon = t.seconds >= DAY / 2 && t.seconds < noonEnds;
    let text = '';
    for (const group of groups) {
      const { key, texts } = group;
      let index: number;
      if (key === 'date') index = date & 511;
      else if (key === 'year') index = yearOf(date);
      else if (key === 'minute') index = isNoon ? 1440 : (t.seconds / 60) | 0;
      else index = key === 'second' ? secondOf(t) : key === 'fraction' ? subsecondOf(t, 1e6) : wdayOf(t);
      text += texts[index] ?? make(group, index, t, isNoon);
    }
    return text;
  };
}
