// The fields that the free-form reader finds in an example, each with all the ways of printing what is there.

import type { NumberField, Part, Span, WordField } from '../../grammar/ast.js';
import { capital, type Locale, lower, meridian, ordinal, upper } from '../../runtime/locales/locale.js';
import type { Assignment } from '../../runtime/read/free-form/decide-date.js';
import type { Written } from '../../runtime/read/free-form/pieces.js';
import type { DatePart, Reading } from '../../runtime/read/free-form/reading.js';
import { AM, type Hours } from '../../runtime/read/spellings.js';
import type { Slot } from '../../runtime/read/statement.js';
import { fold } from '../../runtime/read/template/text-items.js';
import { isUtcName, offsetOfName } from '../../runtime/read/zone-text.js';
import { NUMBERS } from '../tokens/field-meanings.js';
import { fraction, intl, number, offset, padded, styled, text, word } from '../tokens/part-constructors.js';

export interface Field extends Span {
  /** Two examples agree only if their fields have the same names. */
  name: string;
  /** The likelier first. */
  ways: Part[][];
}

const CASES = [undefined, 'lower', 'upper', 'capital'] as const;
const CHANGES = { lower, upper, capital };

/** What a number counts, where the word before it says: `Q3`, `Week 12`. The reader knows neither. */
export function countedBefore(example: string, { start, name }: DatePart): NumberField | undefined {
  const before = name ? '' : example.slice(0, start);
  return /\bQ$/.test(before) ? 'quarter' : /\b(week |W)$/i.test(before) ? 'cweek' : undefined;
}

export class FieldFinder {
  constructor(
    private readonly example: string,
    private readonly locale: Locale,
  ) {}

  #number(field: NumberField, { value, digits, start, end }: Written): Field {
    const { width = 1 } = NUMBERS[field];
    const isBare = digits === `${value}`.length;
    // As in `Dec  3`.
    const hasSpare = isBare && digits === width - 1 && /(^| ) $/.test(this.example.slice(0, start));
    const isFull = digits >= width;
    const ways = [
      ...(isBare && !hasSpare ? [number(field)] : []),
      ...(isFull || !isBare ? [padded(field)] : []),
      ...((isFull ? isBare : hasSpare) && width === 2 ? [padded(field, ' ')] : []),
    ];
    return { name: field, start: hasSpare ? start - 1 : start, end, ways: ways.map((part) => [part]) };
  }

  #year(year: Written, isOfWeek: boolean): Field {
    const isMarked = /['’]/.test(this.example[year.start] ?? '');
    if (isMarked)
      return this.#number('syear', {
        value: year.value % 100,
        digits: 2,
        start: year.start + 1,
        end: year.end,
      });
    return this.#number(year.digits === 2 ? 'syear' : isOfWeek ? 'cwyear' : 'year', year);
  }

  #day(written: Written): Field {
    const day = this.#number('day', written);
    const own = ordinal(this.locale, written.value, true);
    const rest = this.example.slice(day.end);
    const suffix = /\p{L}/u.test(own) && rest.startsWith(own) ? own : /^(st|nd|rd|th)/i.exec(rest)?.[0];
    const cased = styled(
      [{ type: 'ordinal' }],
      suffix && /[A-Z]/.test(suffix) ? { letterCase: 'upper' } : {},
    );
    const counted = day.ways.map((way) => [...way, ...cased]);
    // French has a suffix for the first of the month alone.
    return suffix
      ? { ...day, end: day.end + suffix.length, ways: counted }
      : { ...day, ways: own ? day.ways : [...day.ways, ...counted] };
  }

  /** `forms` are what each word would print here. The second is the nearest, for a spelling that none prints. */
  #name(name: string, { start, end }: Span, forms: [WordField, string | undefined][]): Field {
    const found = CASES.flatMap((letterCase) =>
      forms.flatMap(([field, plain = '']) => {
        const printed = letterCase ? CHANGES[letterCase](this.locale, plain) : plain;
        const fits = start + printed.length >= end && this.example.startsWith(printed, start);
        return fits
          ? { length: printed.length, way: styled([word(field)], letterCase ? { letterCase } : {}) }
          : [];
      }),
    );
    // A short name may end in a full stop, which the reader leaves out of it.
    const length = Math.max(end - start, ...found.map((each) => each.length));
    const ways = found.filter((each) => each.length === length).map(({ way }) => way);
    return {
      name,
      start,
      end: start + length,
      ways: ways.length ? ways : [[word(forms[1]?.[0] ?? 'meridian')]],
    };
  }

  #month(part: DatePart, isBesideDay: boolean): Field {
    if (!part.name) return this.#number('month', part);
    const [long, short, longInDate, shortInDate] = (
      ['months', 'monthAbbrs', 'monthsInDate', 'monthAbbrsInDate'] as const
    ).map((list) => this.locale[list][part.value - 1]);
    return this.#name('month_name', part, [
      ['month_name', isBesideDay ? longInDate : long],
      ['month_abbr', isBesideDay ? shortInDate : short],
      ['month_name_alone', long],
      ['month_abbr_alone', short],
      ['month_name_in_date', longInDate],
      ['month_abbr_in_date', shortInDate],
    ]);
  }

  #meridian(span: Span, hours: Hours): Field {
    const [, letter] = /^([ap])(?!m)[. m]*$/i.exec(this.example.slice(span.start, span.end)) ?? [];
    const name = meridian(this.locale, hours & AM ? 0 : 12);
    const own = this.#name('meridian', span, [['meridian', name]]);
    if (!letter || fold(this.example.slice(own.start, own.end)) === fold(name)) return own;
    // The rest of `p.m.` is text.
    const way = styled([word('meridian')], {
      initial: true,
      ...(/[ap]/.test(letter) && { letterCase: 'lower' }),
    });
    return { ...own, end: span.start + 1, ways: [way] };
  }

  #offset({ start: from, end }: Span): Field[] {
    const [written = '', hours = '', colons = ''] =
      /[+−-](\d\d?)(.*)$/.exec(this.example.slice(from, end)) ?? [];
    const count = colons.split(':').length - 1;
    const exact = colons ? [offset(count, hours.length)] : [];
    const shortest = !colons || (count === 1 && colons !== ':00') ? [offset(3, hours.length)] : [];
    const zulu = exact.map((part) => ({ ...part, zulu: true as const }));
    // The tz database's name for many zones is `-03`.
    const named = hours.length === 2 && !count ? [word('zone')] : [];
    return written
      ? [
          {
            name: 'zone',
            start: end - written.length,
            end,
            ways: [...exact, ...shortest, ...zulu, ...named].map((part) => [part]),
          },
        ]
      : [];
  }

  #zoneName({ start, end }: Span): Field[] {
    const name = this.example.slice(start, end);
    const field = (...parts: Part[]) => [{ name: 'zone', start, end, ways: parts.map((part) => [part]) }];
    if (name === 'Z') return field({ ...offset(1), zulu: true }, { ...offset(0), zulu: true }, text(name));
    if (name === 'GMT') return field(text(name), word('zone'));
    if (/ (Standard|Daylight|Summer) Time$/.test(name)) return field(intl({ timeZoneName: 'long' }));
    return /^[A-Z]{3,5}$/.test(name) ? field(word('zone')) : [];
  }

  #zone({ offset: written, zoneName, zoneId, suffixes }: Reading): Field[] {
    const bracketed = suffixes && /^\[!?([a-z][\w/+-]*)]/i.exec(this.example.slice(suffixes.start));
    const id =
      zoneId ??
      (bracketed && {
        start: suffixes.start + bracketed[0].length - 1 - (bracketed[1]?.length ?? 0),
        end: suffixes.start + bracketed[0].length - 1,
      });
    const isZone =
      zoneName &&
      (zoneName.meaning.zone || isUtcName(zoneName.text) || offsetOfName(zoneName.text) !== undefined);
    return [
      ...(written ? this.#offset(written) : []),
      ...(isZone ? this.#zoneName(zoneName) : []),
      ...(id ? [{ name: 'zone_id', start: id.start, end: id.end, ways: [[word('zone_id')]] }] : []),
    ];
  }

  #clock({ hour, minute, second, fraction: decimals, period }: Reading): Field[] {
    // `noon` is an hour and its own meridian in one word, which no token prints.
    if (!hour?.digits || !/\p{Nd}/u.test(this.example.slice(hour.start, hour.end))) return [];
    return [
      this.#number(period && hour.value >= 1 && hour.value <= 12 ? 'hour12' : 'hour', hour),
      ...(minute ? [this.#number('minute', minute)] : []),
      ...(second ? [this.#number('second', second)] : []),
      ...(decimals
        ? [
            {
              name: 'fraction',
              start: decimals.start,
              end: decimals.end,
              ways: [[fraction(decimals.end - decimals.start)]],
            },
          ]
        : []),
      ...(period ? [this.#meridian(period, period.hours)] : []),
    ];
  }

  /** In the order of the text. */
  fieldsOf(reading: Reading, { y, m, d }: Assignment): Field[] {
    const { weekday, era, stated = [] } = reading;
    const counted = m && countedBefore(this.example, m);
    const wday = weekday?.meaning.weekday ?? 0;
    const fieldOf = (slot: Slot) =>
      Object.keys(NUMBERS).find((field) => NUMBERS[field as NumberField].slot === slot) as NumberField;
    const others = [
      ...(y ? [this.#year(y, counted === 'cweek')] : []),
      ...(d ? [this.#day(d)] : []),
      ...(weekday
        ? [
            this.#name('day_name', weekday, [
              ['day_name', this.locale.days[wday]],
              ['day_abbr', this.locale.dayAbbrs[wday]],
            ]),
          ]
        : []),
      ...(era?.meaning.era === 'ad'
        ? [{ name: 'era', start: era.start, end: era.end, ways: [[intl({ era: 'short' })]] }]
        : []),
      ...stated.flatMap(([slot, written]) => (fieldOf(slot) ? this.#number(fieldOf(slot), written) : [])),
      ...this.#clock(reading),
      ...this.#zone(reading),
    ];
    const isBetween = (a: Span, b: Span) => others.some(({ start }) => start >= a.end && start < b.start - 1);
    const month = m
      ? [counted ? this.#number(counted, m) : this.#month(m, !!d && !isBetween(m, d) && !isBetween(d, m))]
      : [];
    return [...others, ...month]
      .sort((a, b) => a.start - b.start)
      .filter((field, index, all) => field.start >= (all[index - 1]?.end ?? 0));
  }
}
