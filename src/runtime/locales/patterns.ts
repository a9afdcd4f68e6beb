import { dayOf, monthOf, yearOf } from '../calendar/days.js';
import type { Stamp } from '../calendar/stamp.js';
import { dateOf, hourOf, minuteOf, secondOf, wdayOf } from '../calendar/stamp-fields.js';
import { padNumber } from '../text.js';
import {
  type Locale,
  type LocalizedFormat,
  numerals,
  type Pattern,
  type PatternField,
  type PatternPart,
} from './locale.js';
import { type CreateFormat, partOf, sample, times } from './samples.js';

const OPTIONS: Record<LocalizedFormat, Intl.DateTimeFormatOptions> = {
  date: { year: 'numeric', month: 'numeric', day: 'numeric' },
  time: { hour: 'numeric', minute: 'numeric', second: 'numeric' },
  dateTime: {
    weekday: 'short',
    year: 'numeric',
    month: 'short',
    day: 'numeric',
    hour: 'numeric',
    minute: 'numeric',
    second: 'numeric',
  },
};

/** The number to print, or the index into `names`. */
const VALUES: Record<PatternField, (t: Stamp) => number> = {
  year: (t) => yearOf(dateOf(t)),
  month: (t) => monthOf(dateOf(t)) - 1,
  day: (t) => dayOf(dateOf(t)),
  wday: wdayOf,
  hour: hourOf,
  period: hourOf,
  minute: minuteOf,
  second: secondOf,
};

function learnPart(format: Intl.DateTimeFormat, { type, value }: Intl.DateTimeFormatPart): PatternPart {
  const names = (count: number, instantAt: (index: number) => number) =>
    times(count, (index) => partOf(format, instantAt(index), type));
  switch (type) {
    case 'year':
      return { field: type, width: 1 };
    case 'day':
    case 'minute':
    case 'second':
      return { field: type, width: [...value].length };
    case 'month':
      return { field: type, names: names(12, (index) => sample({ month: index + 1 })) };
    case 'weekday':
      return { field: 'wday', names: names(7, (wday) => sample({ wday })) };
    case 'hour':
    case 'dayPeriod':
      return { field: type === 'hour' ? type : 'period', names: names(24, (hour) => sample({ hour })) };
    default:
      // Engines print a plain space here, though their parts hold a narrow one.
      return value.replaceAll('\u202f', ' ');
  }
}

export function learnPattern(locale: Locale, kind: LocalizedFormat, createFormat: CreateFormat): Pattern {
  const format = createFormat(OPTIONS[kind]);
  const parts = format.formatToParts(sample({})).map((part) => learnPart(format, part));
  const printPart = (part: PatternPart, t: Stamp) => {
    if (typeof part === 'string') return part;
    const value = VALUES[part.field](t);
    return 'names' in part ? part.names[value] : numerals(locale, padNumber(value, part.width));
  };
  return { parts, print: (t) => parts.reduce<string>((text, part) => text + printPart(part, t), '') };
}
