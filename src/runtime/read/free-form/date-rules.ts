// The free-form reader's rules for the day. They only find its parts: `decide-date.ts` says which is which.

import { ERAS } from '../../calendar/eras.js';
import { pivotYear } from '../normalize.js';
import { startsClock, takePackedClock } from './clock-rules.js';
import type { Piece, Written } from './pieces.js';
import type { Reading, Rule } from './reading.js';
import { type DateUnit, NO_MEANING } from './words.js';

export const isPlausibleYear = ({ digits, value }: Written) => digits === 4 && value >= 1600 && value < 2200;

const withFullYear = (year: Written): Written =>
  year.digits > 2 ? year : { ...year, value: pivotYear(year.value) };

/** `W05`, `W05-6` or `W056`, after a year or none. */
function takeWeek(reading: Reading, sign: Piece, year?: Written): Piece | undefined {
  const number = sign.next;
  if (sign.sign !== 'w' || !number.touches || (number.digits !== 2 && number.digits !== 3)) return undefined;
  const apart = number.digits === 2 ? number.numberAfter('-') : undefined;
  const day = number.digits === 3 ? number.slice(2, 1) : apart;
  if (reading.isSearch && !(year && day)) return undefined;
  reading.stated = [['cweek', number.slice(0, 2)]];
  if (year) reading.stated.push(['cwyear', withFullYear(year)]);
  if (day) reading.stated.push(['cwday', day]);
  reading.form = 'iso';
  return reading.took('date', apart ?? number);
}

/** `2001-W05-6`, `2001-034` */
const weekOrOrdinalDate: Rule = (reading, year) => {
  const { digits, next } = year;
  if ((digits !== 2 && digits !== 4) || !next.touches) return undefined;
  const yday = reading.isSearch ? undefined : year.numberAfter('-', 3);
  if (!yday || yday.numberAfter('-', 1, 2))
    return takeWeek(reading, next.sign === '-' ? next.next : next, year);
  reading.stated = [
    ['year', withFullYear(year)],
    ['yday', yday],
  ];
  reading.form = 'iso';
  return reading.took('date', yday);
};

/** The number after a mark. Spaces may follow a dot, and stand around a slash. */
function joinedTo(piece: Piece, sign: string): Piece | undefined {
  const mark = piece.next;
  const number = mark.next.sign === "'" ? mark.next.next : mark.next;
  if (mark.sign !== sign || !number.digits || number.digits > 6) return undefined;
  if (mark.touches && number.touches) return number;
  return (sign === '/' || (sign === '.' && mark.touches)) && !startsClock(number) ? number : undefined;
}

/** Two numbers alone are as often a span, a decimal or a score. */
function isPairOfDate(first: Piece, sign: string, second: Piece): boolean {
  if (sign === '/') return true;
  if (sign === '.') return second.digits <= 2 && second.next.sign === '.' && second.next.touches;
  const isLogged =
    first.digits === 2 && second.digits === 2 && !second.next.touches && startsClock(second.next);
  return sign === '-' && (first.digits === 4 || second.digits === 4 || isLogged);
}

/** `2003-12-20`, `12/25/21`, `20. 12. 2003`, and EXIF's `2003:12:20`. `year` is the first number with its sign. */
function takeNumbers(reading: Reading, first: Piece, year?: Written): Piece | undefined {
  const { sign } = first.next;
  const isJoint =
    sign === '-' || sign === '/' || sign === '.' || sign === '_' || (sign === ':' && first.digits === 4);
  const second = isJoint && first.digits <= 6 ? joinedTo(first, sign) : undefined;
  if (!second) return undefined;
  const third = second.digits <= 2 ? joinedTo(second, sign) : undefined;
  if (!third && (year?.value ?? 0) < 0) return undefined;
  if (!third && !isPairOfDate(first, sign, second)) return undefined;
  reading.addPart(year ?? first, year && 'y', '');
  reading.addPart(second, undefined, sign);
  if (third) reading.addPart(third, third === second.next.next ? undefined : 'y', sign);
  reading.form = sign === '-' && first.digits >= 4 ? 'iso' : 'numeric';
  return reading.took('date', third ?? (sign === '.' ? second.next : second));
}

/** Five digits are more often a spreadsheet's day count, and ten a Unix time, so neither is a packed date. */
const packedDate: Rule = (reading, number) => {
  const { digits } = number;
  if (digits === 7 && !reading.isSearch) {
    reading.stated = [
      ['year', number.slice(0, 4)],
      ['yday', number.slice(4, 3)],
    ];
  } else if (digits === 6 && !reading.isSearch) {
    for (const from of [0, 2, 4]) reading.addPart(number.slice(from, 2));
  } else if (digits === 8 || digits === 12 || digits === 14 || digits === 17) {
    // `03112021` has its year last, since no month is the 20th.
    const isYearLast = digits === 8 && number.slice(4, 2).value > 12 && isPlausibleYear(number.slice(4, 4));
    const layout = isYearLast
      ? ([
          [0, 2],
          [2, 2],
          [4, 4],
        ] as const)
      : ([
          [0, 4],
          [4, 2],
          [6, 2],
        ] as const);
    for (const [from, count] of layout) reading.addPart(number.slice(from, count));
  } else return undefined;
  reading.form = 'packed';
  return digits > 8 && !reading.hour
    ? takePackedClock(reading, number, 8)
    : digits > 8
      ? undefined
      : reading.took('date', number);
};

/** Only the year may stand apart from the rest, as in `Aug 28 02:29:34 JST 1999`. */
function hasRoomFor({ parts, last, stated, form, hasYear }: Reading, isYear: boolean): boolean {
  if (stated || parts.length === 3) return false;
  if (parts.length === 0 || (last === 'date' && form === 'loose')) return true;
  return parts.length === 2 && !hasYear && isYear;
}

/** Inside other text, a number beside a date is as often a count. */
function belongsToDate(reading: Reading, number: Piece): boolean {
  const { next, digits } = number;
  if (next.meaning.unit || next.meaning.era || reading.era) return true;
  const runsOn =
    next.touches &&
    (next.kind === 'word'
      ? next.meaning === NO_MEANING
      : next.sign === '%' ||
        (/[.,]/.test(next.sign) && next.next.touches && next.next.digits > 0 && next.next.digits !== 4));
  if (runsOn) return false;
  if (digits > 2) return isPlausibleYear(number) || !!reading.vocabulary.calendar;
  return (
    !reading.hasDayAndMonth ||
    (digits === 2 && reading.last === 'date' && (number.touches || (!reading.joint && startsClock(next))))
  );
}

/** A day or a year beside a month's name, or a number with its unit: `20th`, `2003年`. */
const looseNumber: Rule = (reading, number) => {
  const { next } = number;
  const { unit, isSuffix } = next.meaning;
  const isMarked = (isSuffix && next.touches) || unit === 'y' || unit === 'm' || unit === 'd';
  const shown = isMarked ? ((unit ?? 'd') as DateUnit) : undefined;
  const isYear = shown ? shown === 'y' : reading.form === 'loose' || number.digits > 2;
  if (number.digits > 6 || !hasRoomFor(reading, isYear)) return undefined;
  if (reading.isSearch && !belongsToDate(reading, number)) return undefined;
  const isApart = reading.parts.length > 0 && reading.last !== 'date';
  reading.addPart(number, shown ?? (isApart ? 'y' : undefined));
  return reading.took('date', isMarked ? next : number);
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
  const { sign, next: number } = mark;
  if (!number.digits || !number.touches || (sign === "'" ? number.digits !== 2 : reading.isSearch))
    return undefined;
  const value = sign === "'" ? pivotYear(number.value) : sign === '-' ? 0 - number.value : number.value;
  const year = { value, start: mark.start, end: number.end, digits: 4 };
  const next =
    reading.hasDate || (reading.last && mark.touches) ? undefined : takeNumbers(reading, number, year);
  if (next) return next;
  const isYear = sign === "'" || (sign === '-' && !mark.touches && reading.hasMonthName);
  if (!isYear || reading.hasYear || !hasRoomFor(reading, true)) return undefined;
  reading.addPart(year, 'y');
  return reading.took('date', number);
};

/** Whether the date's month is still to come, so that this `mar` is Tuesday. */
function hasLaterMonth(word: Piece): boolean {
  let piece = word.next;
  for (let count = 0; count < 6; count++, piece = piece.next) {
    const isNumeric = (sign: string) =>
      joinedTo(piece, sign) &&
      (sign === '/' || joinedTo(piece.next.next, sign)?.digits === 4 || piece.digits === 4);
    if (piece.meaning.month || (piece.digits && ['/', '-', '.'].some(isNumeric))) return true;
  }
  return false;
}

export const monthWord: Rule = (reading, word) => {
  const { month, weekday } = word.meaning;
  if (!month || reading.hasMonthName || !hasRoomFor(reading, false)) return undefined;
  if (weekday !== undefined && !reading.weekday && hasLaterMonth(word)) return undefined;
  reading.addPart({ value: month, start: word.start, end: word.end, digits: 0 }, 'm', reading.joint, word);
  return reading.took('date', word);
};

export const weekdayWord: Rule = (reading, word) => {
  if (word.meaning.weekday === undefined || reading.weekday) return undefined;
  // After a date it may belong to the next, or to the sentence.
  if (
    reading.isSearch &&
    (isCommonWord(word) || (reading.hasDate && !word.touches && !reading.vocabulary.endsInWeekday))
  )
    return undefined;
  reading.weekday = word;
  return reading.took('weekday', word);
};

export const isCommonWord = ({ meaning, text }: Piece): boolean => meaning.isCommon && /^[a-z]/.test(text);

/** An era beside a number shows it to be the year. */
export const eraWord: Rule = (reading, word) => {
  if (!word.meaning.era || reading.era || (reading.isSearch && /^[a-z]+$/.test(word.text))) return undefined;
  const last = word.next.sign === '.' && word.next.touches && word.text.includes('.') ? word.next : word;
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

/** `H13.02.03`, and a week of this year. */
export const letteredDate: Rule = (reading, letter) => {
  if (!letter.sign || reading.hasDate || reading.isSearch) return undefined;
  const era = ERAS.find((known) => known.letter.toLowerCase() === letter.sign);
  const year = letter.next;
  if (!era || !year.touches || year.digits > 2 || !year.numberAfter('.', 1, 2)?.numberAfter('.', 1, 2))
    return takeWeek(reading, letter);
  return takeNumbers(reading, year, {
    value: era.firstYear + year.value - 1,
    start: letter.start,
    end: year.end,
    digits: 4,
  });
};
