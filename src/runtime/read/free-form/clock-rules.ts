// The free-form reader's rules for the time of day.

import type { Piece } from './pieces.js';
import type { Reading, Rule } from './reading.js';

/** `5:45p`. Apart from the number, an `a` is more likely a word. */
const isLetterPeriod = (word: Piece) =>
  (word.sign === 'a' || word.sign === 'p') &&
  !word.joined?.digits &&
  (word.touches || word.next.sort === 'end');

/** German's `am` is a filler too, and then a number follows it. */
export const isPeriod = (word: Piece): boolean =>
  word.kind.isPeriod && !(word.kind.isFiller && word.next.digits);

export const marksClock = (word: Piece): boolean => isPeriod(word) || word.kind.unit === 'hour';

/** Whether a number is an hour by what comes after it. */
export const startsClock = (piece: Piece): boolean =>
  piece.digits > 0 && piece.digits <= 2 && (!!piece.numberAfter(':', 1, 2) || isHourBefore(piece.next));

/** `20 PM 5:45` and `20 noon` have a day before their clocks. */
const isHourBefore = (word: Piece) =>
  word.kind.unit === 'hour' ||
  (isPeriod(word) && !word.next.numberAfter(':', 2) && !word.next.numberAfter('.', 2));

function takeDecimals(reading: Reading, digits: Piece): Piece {
  reading.fraction = digits.digits > 9 ? digits.slice(0, 9) : digits;
  reading.fractionUnit = 10 ** (9 - reading.fraction.digits);
  return digits;
}

function takeFraction(reading: Reading, second: Piece): Piece {
  const digits =
    second.numberAfter('.', 1, Infinity) ??
    second.numberAfter(',', 1, Infinity) ??
    second.numberAfter(':', 6) ??
    second.numberAfter(':', 9);
  if (digits) return takeDecimals(reading, digits);
  // After a colon comes a count of milliseconds, as in SQL Server. Some logs leave out its padding.
  const isPadded = reading.hour?.digits === 2 && reading.minute?.digits === 2 && second.digits === 2;
  reading.fraction = second.numberAfter(
    ':',
    reading.form === 'packed' || (reading.hasDate && isPadded) ? 1 : 3,
    3,
  );
  reading.fractionUnit = 1e6;
  return reading.fraction ?? second;
}

/** `17:30h` and `17:30 Uhr` end in a mark of the hour. */
function endClock(reading: Reading, last: Piece): Piece {
  if (last.next.kind.unit === 'hour') reading.hourMark = last.next;
  return reading.took('clock', reading.hourMark ?? last);
}

function takeClock(reading: Reading, hour: Piece, minute: Piece, second: Piece | undefined): Piece {
  Object.assign(reading, { hour, minute, second });
  return endClock(reading, second ? takeFraction(reading, second) : minute);
}

/** `17:45`, `5:45:23.5` */
const colonClock: Rule = (reading, hour) => {
  const minute = hour.numberAfter(':', 1, 2);
  return minute && takeClock(reading, hour, minute, minute.numberAfter(':', 1, 2));
};

/** `4.10pm`, Oracle's `05.45.23`. These look like dates, so something else must show that they are none. */
const dottedClock: Rule = (reading, hour) => {
  const minute = hour.numberAfter('.', 2);
  const second = minute?.numberAfter('.', 2);
  const last = second ?? minute;
  if (!minute || !last || (!second && minute.numberAfter('.', 1, 4))) return undefined;
  const { vocabulary, hasDate } = reading;
  const couldBeDate = () =>
    (!!second || last.next.sign === '.') &&
    reading.ask((cut) => cut.value(minute) >= 1 && cut.value(minute) <= 12 && cut.value(hour) > 0);
  const isMarked =
    (marksClock(last.next) || reading.last === 'period') &&
    (hasDate || !second || !!reading.period || !couldBeDate());
  const isLocal = () =>
    vocabulary.hasDottedClock && !hasDate && !couldBeDate() && reading.ask((cut) => cut.value(hour) < 24);
  return reading.hasDayAndMonth || isMarked || isLocal()
    ? takeClock(reading, hour, minute, second)
    : undefined;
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
  if (last.kind.unit !== 'hour') return undefined;
  Object.assign(reading, { hour, hourMark: last });
  for (const unit of ['minute', 'second'] as const) {
    const number = last.next;
    if (!number.digits || number.digits > 2) break;
    const isNamed = number.next.kind.unit === unit;
    // `17h 20 Dec` has no minute.
    const isBare =
      number.touches || (!hour.next.touches && !number.next.kind.isMonth && !/[/.]/.test(number.next.sign));
    if (!isNamed && !(isBare && number.digits === 2)) break;
    reading[unit] = number;
    last = isNamed ? number.next : number;
    if (!isNamed) break;
  }
  return reading.took('clock', last);
};

/** `5pm`, `12 noon`, and the `17` of `2003-12-20T17`. */
const hourAlone: Rule = (reading, hour) => {
  const { next } = hour;
  const isDay =
    next.kind.isOneHour &&
    ((reading.parts.length === 1 && !!reading.monthName) || reading.ask((cut) => cut.value(hour) !== 12));
  const isMarked =
    (isHourBefore(next) && !isDay) || (next.touches && reading.hasDayAndMonth && isLetterPeriod(next));
  const isBroughtIn =
    hour.digits === 2 && (reading.hasT || (reading.form === 'packed' && reading.last === 'date'));
  if (!isMarked && !isBroughtIn) return undefined;
  reading.hour = hour;
  return reading.took('clock', hour);
};

/** Takes the clock that a number holds from one of its digits on. */
export function takePackedClock(reading: Reading, number: Piece, from: number): Piece {
  const count = number.digits - from;
  reading.hour = number.slice(from, 2);
  if (count >= 4) reading.minute = number.slice(from + 2, 2);
  if (count >= 6) reading.second = number.slice(from + 4, 2);
  if (count > 6) takeDecimals(reading, number.slice(from + 6, count - 6));
  return endClock(reading, count === 6 ? takeFraction(reading, number) : number);
}

/** `T174523`, `_1745`, `1745hrs` */
const packedClock: Rule = (reading, number) => {
  const { digits } = number;
  if (digits !== 4 && digits !== 6 && digits !== 9) return undefined;
  const { form, hasT, joint } = reading;
  const followsDate = reading.hasWholeDate && reading.last === 'date';
  const isJoined = hasT || joint === '_' || form === 'packed' || (digits === 6 && form !== 'loose');
  const isMarked =
    digits === 4 && (number.next.kind.unit === 'hour' || (number.next.sign === 'z' && followsDate));
  const isAlone =
    digits === 6 &&
    !reading.last &&
    (number.numberAfter('.', 1, Infinity) ?? number.numberAfter(',', 1, Infinity));
  return (followsDate && isJoined) || isMarked || isAlone ? takePackedClock(reading, number, 0) : undefined;
};

/** For a piece that is a number. */
export const clock: Rule = (reading, number) => {
  if (reading.hour) return undefined;
  if (number.digits > 2) return packedClock(reading, number);
  const withMarks =
    colonClock(reading, number) ?? dottedClock(reading, number) ?? fileNameClock(reading, number);
  return withMarks ?? clockWithUnits(reading, number) ?? hourAlone(reading, number);
};

/** The `T` of ISO 8601. */
export const clockSign: Rule = (reading, word) => {
  if (word.sign !== 't' || reading.hour || reading.last !== 'date' || !word.joined?.digits) return undefined;
  reading.hasT = true;
  return word.next;
};

/** `pm` beside a clock, or `noon` in place of one. */
export const period: Rule = (reading, word) => {
  const followsClock = reading.last === 'clock' && !reading.joint;
  if (reading.period || !(isPeriod(word) || (followsClock && isLetterPeriod(word)))) return undefined;
  const { next, kind } = word;
  const leadsClock = !reading.hour && (next.sign === '.' ? next.next : next).digits > 0;
  if (reading.hour ? !followsClock : !leadsClock && !kind.isOneHour) return undefined;
  if (!reading.hour && kind.isOneHour && !(leadsClock && startsClock(next))) reading.hour = word;
  reading.period = { first: word, last: reading.withOwnDot(word) };
  return reading.took(reading.hour ? 'clock' : 'period', reading.period.last);
};
