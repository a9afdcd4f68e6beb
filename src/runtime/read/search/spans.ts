// Picks the span that starts at a place: the longest that has nothing of a neighbour's, if it is surely a date.

import { matchAt } from '../characters.js';
import { startsClock } from '../free-form/clock-rules.js';
import { isPlausibleYear } from '../free-form/date-rules.js';
import { type Layout, layoutOf } from '../free-form/layout.js';
import type { Piece, Pieces } from '../free-form/pieces.js';
import type { DatePart, Reading } from '../free-form/reading.js';
import type { Vocabulary } from '../free-form/vocabulary.js';
import { CLOCK_CLAIMS } from './clock-neighbours.js';
import { DATE_CLAIMS } from './date-neighbours.js';
import { isBefore } from './surroundings.js';

export interface Span {
  layout: Layout;
  last: Piece;
  /** Whether it is only the head of a stamp, so that no part of it may be found. */
  isHead: boolean;
  /** Three numbers with dots, or a packed number: the text around it must show that it is a date. */
  isLikeNumber: boolean;
  /** Whether words follow its clock, which `Intl` may know for a zone's name. */
  mayNameZone: boolean;
}

/** Whether numbers with marks between them are more than a score, a count or an id. */
function isSureOfNumbers(reading: Reading): boolean {
  const { parts, form, hour, hasT, vocabulary } = reading;
  const [first, second, third] = parts as [DatePart, DatePart, DatePart?];
  if (!third) return !!reading.second && second.piece.digits === 2 && first.piece.digits === 2;
  const year = parts.find(({ unit }) => unit === 'y');
  const isLikely = (value: number) =>
    form === 'packed' && !hasT ? value >= 1970 && value < 2070 : isPlausibleYear(value);
  if (
    year &&
    !vocabulary.calendar &&
    year.piece.digits > 2 &&
    !reading.ask((cut) => isLikely(cut.value(year.piece)))
  )
    return false;
  if (form === 'packed') return year ? year === first || !!hour || hasT : !!reading.second;
  if (second.joint === ':')
    return !!hour && second.piece.digits === 2 && third.piece.digits === 2 && !third.piece.followedBy(':');
  // An address with its port, or a switch's `0/2/11`.
  if (
    !year &&
    (third.piece.followedBy('.')?.joined?.digits ||
      (first.piece.digits === 1 && reading.isWritten(/^0$/, first.piece)))
  )
    return false;
  if (hour || year) return true;
  const isPadded = parts.every(({ piece }) => piece.digits === 2);
  return second.joint === '.'
    ? isPadded && !!vocabulary.order
    : second.joint === '/' && third.piece.digits === 2 && third.piece.touches;
}

/** In a line of `ls -l`, the size comes before the month. */
const IN_LISTING = /(?<=(?:[-r][-w][-xsStT]){3}.{1,120})/y;
const YEAR_NEXT = /,? {1,2}(?:19|20)\d\d\b/y;

/** Whether the number before a month is a count or a size, and the day comes after: `item 3 March 4, 2021`. */
function isLedByOther(reading: Reading, number: Piece, month: Piece): boolean {
  const { hour, end, parts } = reading;
  const day = month.next;
  if (number.digits <= 2 && reading.ask((cut) => cut.value(number) < 1 || cut.value(number) > 31))
    return true;
  if (month.touches) return false;
  if (month.numberAfter('', 1, 2) ?? month.numberAfter('/', 1, 2) ?? month.numberAfter('-', 1, 2))
    return true;
  if (!day.digits || day.digits > 2) return false;
  if (month.gap > 1 || reading.ask((cut) => !!matchAt(IN_LISTING, cut.text, cut.start(number)))) return true;
  if (number.digits > 2) return !!hour && reading.ask((cut) => cut.value(number) < 1970);
  if (parts[2]) return isBefore(reading, end as Piece, YEAR_NEXT);
  return startsClock(day.next) || day.next.kind.isSuffix || isBefore(reading, day, YEAR_NEXT);
}

function isSureOfWords(reading: Reading): boolean {
  const { parts, monthName: month, hasYear, hour, minute } = reading;
  const { piece: first, unit } = parts[0] as DatePart;
  if (!month) return parts.every((part) => part.unit);
  if (first !== month && unit !== 'd' && isLedByOther(reading, first, month)) return false;
  if (parts.some(({ piece }) => piece.digits === 4)) return true;
  // `Mar04` is a column of `ps`, and `27feb09` is as good a hash.
  if (!hasYear && month.joined?.digits) return !reading.isWritten(/^[a-z]+$/i, month);
  if (hour && minute) return true;

  if (month.joined?.digits || (!unit && month === first.joined))
    return hasYear && !reading.isWritten(/^(feb|dec|FEB|DEC)$/, month);
  return hasYear || !reading.isWritten(/^(may|mar|march)$/, month);
}

function isSure({ reading, stray, arrangements }: Layout): boolean {
  const { stated, hour, parts, end, weekday } = reading;
  if (!reading.hasDayAndMonth || stray || !end || arrangements.length === 0) return false;
  if (stated) {
    const [slot, year] = stated.find(([each]) => /year$/.test(each)) ?? [];
    if (!year) return stated[0]?.[0] === 'epochMs';
    return (
      (slot === 'cwyear' ? stated.length === 3 : reading.hasT && reading.form === 'iso') &&
      reading.ask((cut) => isPlausibleYear(cut.value(year)))
    );
  }
  if (weekday?.index === 0 && reading.isWritten(/^(sat|sun|wed|mar|\p{Ll}{2})$/u, weekday)) return false;
  // A clock after the date is more surely its own than one before it.
  if (
    hour &&
    hour.index < (parts[0] as DatePart).piece.index &&
    (startsClock(end.next) || startsClock(end.next.next))
  )
    return false;
  return reading.form === 'loose' ? isSureOfWords(reading) : isSureOfNumbers(reading);
}

/** A year that is still to come: `May 4 - 19, 2015`, `4 May to 2 June 2015`, `Sat Dec 20 17:45:23 XYZT 2003`. */
const LATER_YEAR =
  /(?:(?: ?[-–—&,/] ?| (?:to|and|or|through|until|till) )(?:\p{L}{3,9}\.? )?\d\d?(?:st|nd|rd|th)?(?: \p{L}{3,9}\.?)?){1,4},? (?:1[6-9]|2[01])\d\d\b(?![-:/])/uy;
const ZONE_AND_YEAR = / [A-Z]{2,5} (?:19|20)\d\d\b/y;
/** The rest of a mail header that is folded. */
const FOLDED = /[ \t]*\r?\n[ \t]+(?:\d{4} \d|\d\d:\d\d|[+-]\d{4}\b)/y;
/** A meridian that is still to come, as in `9:00 - 11:00 pm`. */
const LATER_MERIDIAN = / ?(?:[-–—]|to) ?\d\d?(?:[:.]\d\d)? ?[ap]\.?m\b/iy;

function isHead(reading: Reading, last: Piece): boolean {
  const { hasYear, hour, period, second, stated, weekday } = reading;
  if (hour && !period && !second && isBefore(reading, last, LATER_MERIDIAN)) return true;
  if (weekday && !reading.offset && last.next.sort === 'end' && isBefore(reading, last, FOLDED)) return true;
  if (hasYear || stated) return false;
  if (hour) return !!weekday && isBefore(reading, last, ZONE_AND_YEAR);
  return startsClock(last.next) || isBefore(reading, last, LATER_YEAR);
}

/** The index of the first piece that the rules took from a neighbour, or Infinity. */
function firstNeighbour(reading: Reading): number {
  const others = [...DATE_CLAIMS, ...CLOCK_CLAIMS].flatMap(([firstOf, isOwn]) =>
    [firstOf(reading) ?? []].flat().filter((first) => !isOwn(reading, first)),
  );
  return Math.min(...others.map(({ index }) => index));
}

export function spanOf(pieces: Pieces, vocabulary: Vocabulary): Span | null {
  const { digits, kind, sign } = pieces.at(0);
  if (!digits && !kind.isMonth && !kind.isWeekday && !/[d/\\]/.test(sign)) return null;
  for (let limit = Infinity; ; ) {
    pieces.limit = limit;
    const layout = layoutOf(pieces, vocabulary);
    const { reading } = layout;
    pieces.limit = Infinity;
    if (!reading.end || (limit === Infinity && !reading.stated && reading.parts.length < 2)) return null;
    const neighbour = firstNeighbour(reading);
    if (neighbour <= reading.end.index) {
      limit = neighbour;
      continue;
    }
    if (!isSure(layout)) return null;
    const { end, marks, parts, hour, form, weekday } = reading;
    // A bracket that it has opened is its own, and so is the `г` of `2014г.`
    const isOpen = marks.some(({ sign, index }) => sign === '(' && index < end.index);
    const last = end.joined?.kind.isFiller || (isOpen && end.followedBy(')')) ? end.next : end;
    const isDotted =
      form === 'numeric' && !hour && !weekday && parts[1]?.joint === '.' && parts[1].piece.touches;
    return {
      layout,
      last,
      isHead: isHead(reading, last),
      mayNameZone: !!hour && last.next.sort === 'word' && last.next.next.sort !== 'number',
      isLikeNumber: isDotted || (form === 'packed' && (end.index === 0 || !parts.some(({ unit }) => unit))),
    };
  }
}
