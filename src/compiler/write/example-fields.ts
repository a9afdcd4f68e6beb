// The fields that the free-form reader finds in an example, each with all the ways of printing what is there.

import type { NumberField, Part, Span, WordField } from '../../grammar/ast.js';
import { capital, type Locale, lower, meridian, ordinal, upper } from '../../runtime/locales/locale.js';
import { dayLetters } from '../../runtime/locales/name-lists.js';
import { CUT } from '../../runtime/read/free-form/cut.js';
import type { Arrangement } from '../../runtime/read/free-form/order.js';
import type { Piece } from '../../runtime/read/free-form/pieces.js';
import type { DatePart, Reading, Run } from '../../runtime/read/free-form/reading.js';
import { hoursOf } from '../../runtime/read/free-form/state.js';
import { AM, type Hours } from '../../runtime/read/spellings.js';
import type { Slot } from '../../runtime/read/statement.js';
import { fold } from '../../runtime/read/template/text-items.js';
import { NUMBERS } from '../tokens/field-meanings.js';
import { fraction, intl, number, offset, padded, styled, word } from '../tokens/part-constructors.js';

export interface Field extends Span {
  /** Two examples agree only if their fields have the same names. */
  name: string;
  /** The likelier first. */
  ways: Part[][];
}

const CASES = [undefined, 'lower', 'upper', 'capital'] as const;
const CHANGES = { lower, upper, capital };

/** What a number counts, where the word before it says: `Q3`, `Week 12`. The reader knows neither. */
export function countedBefore({ piece }: DatePart): NumberField | undefined {
  const before = piece.digits ? CUT.text.slice(0, CUT.start(piece)) : '';
  return /\bQ$/.test(before) ? 'quarter' : /\b(week |W)$/i.test(before) ? 'cweek' : undefined;
}

const spanOf = (first: Piece, last = first): Span => ({ start: CUT.start(first), end: CUT.end(last) });

/** For the example that `CUT` has open. */
export class FieldFinder {
  constructor(
    private readonly example: string,
    private readonly locale: Locale,
  ) {}

  #number(field: NumberField, piece: Piece): Field {
    const [value, { digits }, { start, end }] = [CUT.value(piece), piece, spanOf(piece)];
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

  #year({ piece, lead }: DatePart, isOfWeek: boolean): Field {
    const year = this.#number(piece.digits === 2 ? 'syear' : isOfWeek ? 'cwyear' : 'year', piece);
    return lead?.sign === '-' ? { ...year, start: CUT.start(lead) } : year;
  }

  #day(piece: Piece): Field {
    const day = this.#number('day', piece);
    const own = ordinal(this.locale, CUT.value(piece), true);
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

  #month(piece: Piece, isBesideDay: boolean): Field {
    if (piece.digits) return this.#number('month', piece);
    const [long, short, longInDate, shortInDate] = (
      ['months', 'monthAbbrs', 'monthsInDate', 'monthAbbrsInDate'] as const
    ).map((list) => this.locale[list][CUT.value(piece) - 1]);
    return this.#name('month_name', spanOf(piece), [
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

  #offset({ first, last }: Run): Field[] {
    const { start: from, end } = spanOf(first, last);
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

  /** As mere text, a name would leave the zone to the reader. Where nothing prints it, a zone's token still reads it. */
  #zoneName(piece: Piece): Field[] {
    const name = CUT.written(piece);
    const field = (...ways: (Part | Part[])[]) => [
      { name: 'zone', ...spanOf(piece), ways: ways.map((way) => [way].flat()) },
    ];
    const offsets = /\d:\d/.test(this.example) ? [offset(1), offset(0)] : [offset(0), offset(1)];
    const zulus = offsets.map((part) => ({ ...part, zulu: true as const }));
    if (piece.sign === 'z') return field(...zulus, ...offsets);
    if (/ (Standard|Daylight|Summer) Time$/.test(name)) return field(intl({ timeZoneName: 'long' }));
    const abbreviation = styled([word('zone')], /^[a-z]+$/.test(name) ? { letterCase: 'lower' } : {});
    if (piece.kind.isUtc && !name.includes(' '))
      return field(
        abbreviation,
        word('zone'),
        ...(name.length === 3 ? [word('zone_id')] : []),
        ...zulus,
        ...offsets,
      );
    return /^([A-Z]{2,5}|ChST|[a-z]{1,2}[sd]t)$/.test(name) ? field(abbreviation, word('zone')) : [];
  }

  #zone({ offset: written, zoneName, zoneId, suffixes }: Reading): Field[] {
    const bracketed = suffixes && /^(\[!?)([a-z][\w/+-]*)]/i.exec(CUT.written(suffixes.first, suffixes.last));
    const start = suffixes ? CUT.start(suffixes.first) + (bracketed?.[1]?.length ?? 0) : 0;
    const id = zoneId
      ? spanOf(zoneId.first, zoneId.last)
      : bracketed && { start, end: start + (bracketed[2]?.length ?? 0) };
    return [
      ...(written ? this.#offset(written) : []),
      ...(zoneName?.kind.isZone ? this.#zoneName(zoneName) : []),
      ...(id ? [{ name: 'zone_id', ...id, ways: [[word('zone_id')]] }] : []),
    ];
  }

  #fraction(piece: Piece, unit: number): Field {
    const start = CUT.start(piece);
    const digits = /^\p{Nd}*/u.exec(this.example.slice(start))?.[0].length ?? 0;
    // After a colon, milliseconds may have no padding.
    const ways = unit !== 1e6 ? [] : this.#number('msec', piece).ways;
    return {
      name: 'fraction',
      start,
      end: start + digits,
      ways: unit === 1e6 && digits < 3 ? ways : [[fraction(digits)], ...ways],
    };
  }

  #clock({ hour, minute, second, fraction: decimals, fractionUnit, period }: Reading): Field[] {
    // `noon` is an hour and its own meridian in one word, which no token prints.
    if (!hour?.digits) return [];
    return [
      this.#number(period && CUT.value(hour) >= 1 && CUT.value(hour) <= 12 ? 'hour12' : 'hour', hour),
      ...(minute ? [this.#number('minute', minute)] : []),
      ...(second ? [this.#number('second', second)] : []),
      ...(decimals ? [this.#fraction(decimals, fractionUnit)] : []),
      ...(period ? [this.#meridian(spanOf(period.first, period.last), hoursOf(period.first))] : []),
    ];
  }

  #weekday(piece: Piece): Field {
    const wday = CUT.meaning(piece).weekday ?? 0;
    return this.#name('day_name', spanOf(piece), [
      ['day_name', this.locale.days[wday]],
      ['day_abbr', this.locale.dayAbbrs[wday]],
    ]);
  }

  /** `Sa` is no weekday to the reader, since `We` and `Mo` are other words too. It is one at either end of a date. */
  #dayLetters({ pieces, parts }: Reading): Field[] {
    const places = parts.map(({ piece }) => piece.index);
    const [first, last] = [Math.min(...places), Math.max(...places)];
    const letters = dayLetters(this.locale);
    const beside = [first - 1, first - 2, first - 3, last + 1, last + 2].flatMap((index) =>
      index < 0 ? [] : pieces.at(index),
    );
    const found = beside.find((piece) => letters.includes(CUT.written(piece)) && !piece.kind.isMonth);
    const between =
      found &&
      this.example.slice(
        ...(found.index < first
          ? [CUT.end(found), CUT.start(pieces.at(first))]
          : [CUT.end(pieces.at(last)), CUT.start(found)]),
      );
    return found && /^[ .,(]+$/.test(between ?? '')
      ? [{ name: 'day_letters', ...spanOf(found), ways: [[word('day_letters')], [word('day_abbr')]] }]
      : [];
  }

  /** In the order of the text. */
  fieldsOf(reading: Reading, { y, m, d }: Arrangement): Field[] {
    const { weekday, era, stated = [] } = reading;
    const counted = m && countedBefore(m);
    const fieldOf = (slot: Slot) =>
      Object.keys(NUMBERS).find((field) => NUMBERS[field as NumberField].slot === slot) as NumberField;
    const others = [
      ...(y ? [this.#year(y, counted === 'cweek')] : []),
      ...(d ? [this.#day(d.piece)] : []),
      ...(weekday ? [this.#weekday(weekday)] : d ? this.#dayLetters(reading) : []),
      ...(era && CUT.meaning(era).era === 'ad'
        ? [{ name: 'era', ...spanOf(era), ways: [[intl({ era: 'short' })]] }]
        : []),
      ...stated.flatMap(([slot, piece]) => (fieldOf(slot) ? this.#number(fieldOf(slot), piece) : [])),
      ...this.#clock(reading),
      ...this.#zone(reading),
    ];
    const isBetween = (a: DatePart, b: DatePart) =>
      others.some(({ start }) => start >= CUT.end(a.piece) && start < CUT.start(b.piece) - 1);
    const month = m
      ? [
          counted
            ? this.#number(counted, m.piece)
            : this.#month(m.piece, !!d && !isBetween(m, d) && !isBetween(d, m)),
        ]
      : [];
    return [...others, ...month]
      .sort((a, b) => a.start - b.start)
      .filter((field, index, all) => field.start >= (all[index - 1]?.end ?? 0));
  }
}
