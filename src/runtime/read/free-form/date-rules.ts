// The free-form reader's rules for the day. They only find its parts: `order.ts` says which is which.

import { ERAS } from '../../calendar/eras.js';
import { startsClock, takePackedClock } from './clock-rules.js';
import type { Piece } from './pieces.js';
import type { Reading, Rule } from './reading.js';

export const isPlausibleYear = (year: number): boolean => year >= 1600 && year < 2200;

/** `W05`, `W05-6` or `W056`, after a year or none. */
function takeWeek(reading: Reading, sign: Piece, year?: Piece): Piece | undefined {
  const number = sign.sign === 'w' ? sign.numberAfter('', 2, 3) : undefined;
  if (!number) return undefined;
  const apart = number.digits === 2 ? number.numberAfter('-') : undefined;
  const day = number.digits === 3 ? number.slice(2, 1) : apart;
  reading.stated = [['cweek', number.slice(0, 2)]];
  if (year) reading.stated.push([year.digits > 2 ? 'cwyear' : 'shortCwyear', year]);
  if (day) reading.stated.push(['cwday', day]);
  reading.form = 'iso';
  return reading.took('date', apart ?? number);
}

/** `2001-W05-6`, `2001-034` */
const weekOrOrdinalDate: Rule = (reading, year) => {
  if ((year.digits !== 2 && year.digits !== 4) || !year.joined) return undefined;
  const yday = year.numberAfter('-', 3);
  if (!yday || yday.numberAfter('-', 1, 2))
    return takeWeek(reading, (year.followedBy('-') ?? year).next, year);
  reading.stated = [
    [year.digits > 2 ? 'year' : 'shortYear', year],
    ['yday', yday],
  ];
  reading.form = 'iso';
  return reading.took('date', yday);
};

/** The number after a mark. Spaces may follow a dot, and stand around a slash. */
function joinedTo(piece: Piece, sign: string): Piece | undefined {
  const mark = piece.next;
  if (mark.sign !== sign) return undefined;
  const number = mark.next.sign === "'" ? mark.next.next : mark.next;
  if (!number.digits || number.digits > 6) return undefined;
  if (mark.touches && number.touches) return number;
  return (sign === '/' || (sign === '.' && mark.touches)) && !startsClock(number) ? number : undefined;
}

/** Two numbers alone are as often a span, a decimal or a score. */
function isPairOfDate(first: Piece, sign: string, second: Piece): boolean {
  if (sign === '.') return second.digits <= 2 && !!second.followedBy('.');
  const isLogged = first.digits === 2 && second.digits === 2 && !second.joined && startsClock(second.next);
  return sign === '/' || (sign === '-' && (first.digits === 4 || second.digits === 4 || isLogged));
}

/** `2003-12-20`, `12/25/21`, `20. 12. 2003`, and EXIF's `2003:12:20`. `lead` shows the first to be a year. */
function takeNumbers(reading: Reading, first: Piece, lead?: Piece): Piece | undefined {
  const { sign } = first.next;
  const isJoint = /[-/._]/.test(sign) || (sign === ':' && first.digits === 4);
  const second = isJoint && first.digits <= 6 ? joinedTo(first, sign) : undefined;
  if (!second) return undefined;
  const third = second.digits <= 2 ? joinedTo(second, sign) : undefined;
  if (!third && (lead?.sign === '-' || !isPairOfDate(first, sign, second))) return undefined;
  reading.addPart(first, lead && 'y', '', lead);
  reading.addPart(second, undefined, sign);
  if (third) reading.addPart(third, third.index === second.index + 2 ? undefined : 'y', sign);
  reading.form = sign === '-' && first.digits >= 4 ? 'iso' : 'numeric';
  return reading.took('date', third ?? (sign === '.' ? second.next : second));
}

/** Parts of these widths, as far as the number goes, and then its clock. */
export function takePacked(reading: Reading, number: Piece, widths = [4, 2, 2]): Piece {
  let from = 0;
  for (const width of widths) {
    if (from < number.digits) reading.addPart(number.slice(from, width));
    from += width;
  }
  reading.form = 'packed';
  return number.digits > 8 ? takePackedClock(reading, number, 8) : reading.took('date', number);
}

/** Five digits are more often a spreadsheet's day count, and ten a Unix time, so neither is a packed date. */
const packedDate: Rule = (reading, number) => {
  const { digits } = number;
  if (digits === 6) return takePacked(reading, number, [2, 2, 2]);
  if (digits === 7) {
    reading.stated = [
      ['year', number.slice(0, 4)],
      ['yday', number.slice(4, 3)],
    ];
    reading.form = 'packed';
    return reading.took('date', number);
  }
  if (digits !== 8)
    return [12, 14, 17].includes(digits) && !reading.hour ? takePacked(reading, number) : undefined;
  // `03112021` has its year last, since no month is the 20th.
  const isYearLast = reading.ask((cut) => isPlausibleYear(cut.value(number) % 10_000));
  return takePacked(reading, number, isYearLast ? [2, 2, 4] : undefined);
};

/** Only the year may stand apart from the rest, as in `Aug 28 02:29:34 JST 1999`. */
function hasRoomFor({ parts, last, stated, form, hasYear }: Reading, isYear: boolean): boolean {
  if (stated || parts.length === 3) return false;
  if (parts.length === 0 || (last === 'date' && form === 'loose')) return true;
  return parts.length === 2 && !hasYear && isYear;
}

/** A day or a year beside a month's name, or a number with its unit: `20th`, `2003年`. */
const looseNumber: Rule = (reading, number) => {
  if (number.digits > 6) return undefined;
  const { unit, isSuffix } = number.next.kind;
  const shown =
    unit === 'y' || unit === 'm' || unit === 'd' ? unit : isSuffix && number.joined ? 'd' : undefined;
  if (!hasRoomFor(reading, shown ? shown === 'y' : reading.form === 'loose' || number.digits > 2))
    return undefined;
  const isApart = reading.parts.length > 0 && reading.last !== 'date';
  reading.addPart(number, shown ?? (isApart ? 'y' : undefined));
  return reading.took('date', shown ? number.next : number);
};

/** For a piece that is a number. */
export const dateNumber: Rule = (reading, number) =>
  (reading.hasDate
    ? undefined
    : (weekOrOrdinalDate(reading, number) ?? takeNumbers(reading, number) ?? packedDate(reading, number))) ??
  looseNumber(reading, number);

/** The `03` of `20-Dec-03:17:45`, which would otherwise start a clock. */
export const joinedYear: Rule = (reading, number) => {
  const { parts, joint } = reading;
  const isJoined = parts.length === 2 && joint !== '' && joint === parts[1]?.joint && number.touches;
  return isJoined && reading.last === 'date' ? looseNumber(reading, number) : undefined;
};

/** `'79` and `-0044`, alone or at the head of a numeric date. */
export const markedYear: Rule = (reading, mark) => {
  const { sign } = mark;
  const number = sign === "'" ? mark.numberAfter('', 2) : mark.numberAfter('', 1, 6);
  if (!number) return undefined;
  const next =
    reading.hasDate || (reading.last && mark.touches) ? undefined : takeNumbers(reading, number, mark);
  if (next) return next;
  const isYear = sign === "'" || (sign === '-' && !mark.touches && reading.monthName);
  if (!isYear || reading.hasYear || !hasRoomFor(reading, true)) return undefined;
  reading.addPart(number, 'y', reading.joint, mark);
  return reading.took('date', number);
};

/** Whether the date's month is still to come, so that this `mar` is Tuesday. */
function hasLaterMonth(word: Piece): boolean {
  let piece = word.next;
  for (let count = 0; count < 6; count++, piece = piece.next) {
    const isNumeric = (sign: string) =>
      joinedTo(piece, sign) &&
      (sign === '/' || joinedTo(piece.next.next, sign)?.digits === 4 || piece.digits === 4);
    if (piece.kind.isMonth || (piece.digits && ['/', '-', '.'].some(isNumeric))) return true;
  }
  return false;
}

export const monthWord: Rule = (reading, word) => {
  if (!word.kind.isMonth || reading.monthName || !hasRoomFor(reading, false)) return undefined;
  if (word.kind.isWeekday && !reading.weekday && hasLaterMonth(word)) return undefined;
  reading.addPart(word, 'm');
  return reading.took('date', word);
};

export const weekdayWord: Rule = (reading, word) => {
  if (!word.kind.isWeekday || reading.weekday) return undefined;
  reading.weekday = word;
  return reading.took('weekday', word);
};

/** An era beside a number shows it to be the year. */
export const eraWord: Rule = (reading, word) => {
  if (!word.kind.isEra || reading.era) return undefined;
  const last = reading.withOwnDot(word);
  const [before, after] = [reading.parts.at(-1), last.next];
  reading.era = word;
  if (
    after.digits &&
    !startsClock(after) &&
    !reading.hasYear &&
    reading.hasDate &&
    hasRoomFor(reading, true)
  ) {
    reading.addPart(after, 'y');
    return reading.took('date', after);
  }
  if (before && !reading.hasYear && reading.last === 'date') before.unit ??= 'y';
  return reading.took(reading.last === 'date' ? 'date' : 'other', last);
};

/** The first year of the Japanese era that a letter stands for. */
export const eraStart = ({ sign }: Piece): number | undefined =>
  ERAS.find(({ letter }) => letter.toLowerCase() === sign)?.firstYear;

/** `H13.02.03`, and a week of this year. */
export const letteredDate: Rule = (reading, letter) => {
  if (!letter.sign || reading.hasDate) return undefined;
  const year = eraStart(letter) ? letter.numberAfter('', 1, 2) : undefined;
  return year?.numberAfter('.', 1, 2)?.numberAfter('.', 1, 2)
    ? takeNumbers(reading, year, letter)
    : takeWeek(reading, letter);
};
