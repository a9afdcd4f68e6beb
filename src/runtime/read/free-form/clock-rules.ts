// The free-form reader's rules for the time of day.

import { AM, type Hours, PM } from '../spellings.js';
import type { Piece } from './pieces.js';
import type { Reading, Rule } from './reading.js';

/** `5:45p`. Apart from the number, an `a` is more likely a word. */
function letterPeriod({ sign, touches, next }: Piece, isSearch: boolean): Hours | undefined {
  if (sign !== 'a' && sign !== 'p') return undefined;
  const isAlone = !(next.touches && next.digits);
  return isAlone && (touches || (!isSearch && next.kind === 'end')) ? (sign === 'a' ? AM : PM) : undefined;
}

/** German's `am` is a filler too, and then a number follows it. */
export const isPeriod = ({ meaning, next }: Piece): boolean =>
  meaning.hours !== undefined && !(meaning.isFiller && next.digits);

/** `noon` and `midnight`. */
const isOneHour = (hours: Hours) => (hours & (hours - 1)) === 0;

const marksClock = (piece: Piece) => isPeriod(piece) || piece.meaning.unit === 'hour';

/** Whether a number is an hour by what comes after it. */
export const startsClock = (piece: Piece): boolean =>
  piece.digits > 0 && piece.digits <= 2 && (!!piece.numberAfter(':', 1, 2) || isHourBefore(piece.next));

/** `20 PM 5:45` and `20 noon` have a day before their clocks. */
const isHourBefore = (word: Piece) =>
  word.meaning.unit === 'hour' ||
  (isPeriod(word) && !word.next.numberAfter(':', 2) && !word.next.numberAfter('.', 2));

function takeFraction(reading: Reading, second: Piece): Piece {
  // SQL Server puts a colon before milliseconds.
  const digits =
    second.numberAfter('.', 1, Infinity) ??
    second.numberAfter(':', 3) ??
    second.numberAfter(',', 1, Infinity);
  const isCell =
    reading.isSearch &&
    second.next.sign === ',' &&
    (!digits || digits.digits % 3 || digits.next.sign === ',');
  if (!digits || isCell) return second;
  reading.fraction =
    digits.digits > 9 ? { ...digits.slice(0, 9), end: digits.end, digits: digits.digits } : digits;
  return digits;
}

/** `17:30h` and `17:30 Uhr` end in a mark of the hour. */
function endClock(reading: Reading, last: Piece): Piece {
  const isMarked = last.next.meaning.unit === 'hour' && !(reading.isSearch && last.next.text === 'hours');
  return reading.took('clock', isMarked ? last.next : last);
}

function takeClock(reading: Reading, hour: Piece, minute: Piece, second: Piece | undefined): Piece {
  reading.hour = hour;
  reading.minute = minute;
  reading.second = second;
  return endClock(reading, second ? takeFraction(reading, second) : minute);
}

/** `17:45`, `5:45:23.5` */
const colonClock: Rule = (reading, hour) => {
  const minute = hour.numberAfter(':', reading.isSearch ? 2 : 1, 2);
  return minute && takeClock(reading, hour, minute, minute.numberAfter(':', 1, 2));
};

/** `4.10pm`, Oracle's `05.45.23`. These look like dates, so something else must show that they are none. */
const dottedClock: Rule = (reading, hour) => {
  const minute = hour.numberAfter('.', 2);
  const second = minute?.numberAfter('.', 2);
  const last = second ?? minute;
  if (!minute || !last || (!second && minute.numberAfter('.', 1, 4))) return undefined;
  const { isSearch, vocabulary, hasDate } = reading;
  const followsDate =
    reading.hasDayAndMonth &&
    (!isSearch || !!second || (reading.skipped > 0 && reading.joint === '') || vocabulary.hasDottedClock);
  const couldBeDate =
    minute.value >= 1 && minute.value <= 12 && hour.value > 0 && (!!second || last.next.sign === '.');
  const isLocal = vocabulary.hasDottedClock && !hasDate && !couldBeDate && hour.value < 24;
  const isMarked =
    (!hasDate && second ? !!reading.period || !couldBeDate : true) &&
    (marksClock(last.next) || reading.last === 'period');
  return followsDate || isLocal || isMarked ? takeClock(reading, hour, minute, second) : undefined;
};

/** `2021-07-01_10-00-00`, since a file's name cannot hold a colon. */
const fileNameClock: Rule = (reading, hour) => {
  const { sign } = hour.next;
  if (!reading.hasWholeDate || hour.digits !== 2 || (sign !== '-' && sign !== '_')) return undefined;
  const minute = hour.numberAfter(sign, 2);
  const second = minute?.numberAfter(sign, 2);
  const isJoined = reading.hasT || reading.joint === '_';
  return minute && (second || isJoined) ? takeClock(reading, hour, minute, second) : undefined;
};

/** `17h45`, `18 h 45 min 23 s`, `17時45分` */
const clockWithUnits: Rule = (reading, hour) => {
  let last = hour.next;
  if (last.meaning.unit !== 'hour' || (reading.isSearch && /^(hours|hrs?)$/.test(last.text)))
    return undefined;
  reading.hour = hour;
  for (const unit of ['minute', 'second'] as const) {
    const number = last.next;
    const isNamed = number.next.meaning.unit === unit;
    // `17h 20 Dec` has no minute.
    const isBare =
      number.digits === 2 &&
      (number.touches ||
        (!hour.next.touches && !number.next.meaning.month && !'/.'.includes(number.next.sign || ' ')));
    if (!number.digits || number.digits > 2 || !(isNamed || isBare)) break;
    reading[unit] = number;
    last = isNamed ? number.next : number;
    if (!isNamed) break;
  }
  return reading.took('clock', last);
};

/** `5pm`, `12 noon`, and the `17` of `2003-12-20T17`. */
const hourAlone: Rule = (reading, hour) => {
  const { hours = AM } = hour.next.meaning;
  const isDay = isOneHour(hours)
    ? hour.value !== 12 || (reading.parts.length === 1 && reading.hasMonthName)
    : false;
  const isStuckLetter =
    hour.next.touches && !reading.isSearch && reading.hasDayAndMonth && !!letterPeriod(hour.next, false);
  const isMarked = (isHourBefore(hour.next) && !isDay) || isStuckLetter;
  const isBroughtIn =
    hour.digits === 2 &&
    (reading.hasT || (reading.form === 'packed' && reading.last === 'date' && !reading.isSearch));
  if (!isMarked && !isBroughtIn) return undefined;
  reading.hour = hour;
  return reading.took('clock', hour);
};

/** States the clock that a number holds from one of its digits on. */
export function takePackedClock(reading: Reading, number: Piece, from: number): Piece {
  const count = number.digits - from;
  reading.hour = number.slice(from, 2);
  if (count >= 4) reading.minute = number.slice(from + 2, 2);
  if (count >= 6) reading.second = number.slice(from + 4, 2);
  if (count > 6) reading.fraction = number.slice(from + 6, count - 6);
  return endClock(reading, count === 6 ? takeFraction(reading, number) : number);
}

/** `T174523`, `_1745`, `1745hrs` */
const packedClock: Rule = (reading, number) => {
  const { digits, next } = number;
  const { form, hasT, joint, isSearch } = reading;
  if (digits !== 4 && digits !== 6 && digits !== 9) return undefined;
  const followsDate = reading.hasWholeDate && reading.last === 'date';
  const isJoined = hasT || joint === '_' || (form === 'packed' && (!isSearch || digits > 4));
  const isMarked = digits === 4 && (next.meaning.unit === 'hour' || (next.sign === 'z' && followsDate));
  const isLong = digits === 6 && form !== 'loose' && (!isSearch || joint === '-');
  const isAlone =
    digits === 6 &&
    !reading.last &&
    !isSearch &&
    (number.numberAfter('.', 1, Infinity) ?? number.numberAfter(',', 1, Infinity));
  const fits = !isSearch || (number.slice(0, 2).value < 24 && number.slice(2, 2).value < 60);
  const applies =
    (followsDate && (isJoined || isLong)) || (isMarked && (!isSearch || followsDate)) || isAlone;
  return applies && fits ? takePackedClock(reading, number, 0) : undefined;
};

/** For a piece that is a number. */
export const clock: Rule = (reading, number) => {
  if (reading.hour) return undefined;
  if (number.digits > 2) return packedClock(reading, number);
  if (number.next.kind === 'mark') {
    const next =
      colonClock(reading, number) ?? dottedClock(reading, number) ?? fileNameClock(reading, number);
    if (next) return next;
  }
  return clockWithUnits(reading, number) ?? hourAlone(reading, number);
};

/** The `T` of ISO 8601. */
export const clockSign: Rule = (reading, word) => {
  const { next } = word;
  if (word.sign !== 't' || reading.hour || reading.last !== 'date' || !next.digits || !next.touches)
    return undefined;
  reading.hasT = true;
  return next;
};

/** `pm` beside a clock, or `noon` in place of one. */
export const period: Rule = (reading, word) => {
  const followsClock = reading.last === 'clock' && !reading.joint;
  const hours = isPeriod(word)
    ? word.meaning.hours
    : followsClock
      ? letterPeriod(word, reading.isSearch)
      : undefined;
  if (hours === undefined || reading.period) return undefined;
  const { start, end, next } = word;
  const leadsClock = !reading.hour && (next.sign === '.' ? next.next : next).digits > 0;
  if (reading.hour ? !followsClock : !leadsClock && !isOneHour(hours)) return undefined;
  reading.period = { start, end, hours };
  if (!reading.hour && isOneHour(hours) && !(leadsClock && startsClock(next)))
    reading.hour = { value: 12, start, end, digits: 0 };
  // The last dot of `p.m.` is the word's own.
  const last = next.sign === '.' && next.touches && word.text.includes('.') ? next : word;
  reading.period.end = last.end;
  return reading.took(reading.hour ? 'clock' : 'period', last);
};
