// Inside other text, the rules take numbers and words for a clock's or a zone's that belong to its neighbours.

import { basicZone } from '../../zones/basic.js';
import { WIDE } from '../free-form/cut.js';
import type { Piece } from '../free-form/pieces.js';
import { type Offset, type Reading, type Run, sizeOf } from '../free-form/reading.js';
import { type Claim, isBefore, isCount, runsOn, UNIT } from './surroundings.js';

/** `10.30` is more often a price, and `7.18.12` a version. */
function isDottedClock(
  { second, fraction, period, hourMark, vocabulary, pieces, end }: Reading,
  hour: Piece,
): boolean {
  const isLed = hour.index > 0 && pieces.at(hour.index - 1).kind.isFiller;
  if (period || hourMark || isLed || vocabulary.hasDottedClock) return true;
  if (!second || hour.digits < 2) return false;
  return hour.touches || (fraction ? fraction.digits > 3 : !(end === second && runsOn(second)));
}

/** The rest of a MAC or an IPv6 address. */
const ADDRESS = /(?::[\da-f]{1,4}){5}|(?::[\da-f]{1,4})+::[\da-f]{1,4}\b/iy;

/** It may be a count, a span of time, an address, or the next column. */
function isOwnClock(reading: Reading, hour: Piece): boolean {
  const { minute, second, period, hourMark, form } = reading;
  if (!hour.digits || hour.from > 0 || reading.hasT) return true;
  const joint = reading.marks.find(({ index }) => index === hour.index - 1)?.sign;
  const last = reading.fraction ?? second ?? minute ?? hour;
  if (hour.from === 0)
    return (
      !!hourMark ||
      joint === '_' ||
      last.next.sign === 'z' ||
      (!!second && (form === 'packed' || joint === '-'))
    );
  if (!minute && period) return !period.first.sign;
  if (!minute)
    return (
      !!hourMark &&
      (!hourMark.sign || !!reading.vocabulary.order) &&
      !reading.isWritten(/^(hours|hrs?)$/, hourMark)
    );
  if (hour.next.sign === '.') return isDottedClock(reading, hour);
  if ((last.followedBy(':') || last.joined?.sort === 'word') && isBefore(reading, hour, ADDRESS))
    return false;
  if (second || hourMark) return true;
  const isInColumn = !period && (hour.gap === WIDE || (joint === ',' && hour.touches));
  return minute.digits === 2 && (!isInColumn || (hour.digits === 2 && reading.hasYear));
}

/** The `h` after a clock, which may be the `H` of `H=host`. */
function isOwnHourMark(reading: Reading, mark: Piece): boolean {
  const { minute, second } = reading;
  if (mark.index < (minute?.index ?? 0)) return true;
  return !runsOn(mark) && !(second && mark.sign && !mark.touches) && !reading.isWritten(/^(H|hours)$/, mark);
}

/** After a comma, it may be the next cell. */
function isOwnFraction(reading: Reading, { sign, next: digits }: Piece): boolean {
  const startsDate = ['-', '/'].some((mark) => digits.numberAfter(mark, 1, 2)?.numberAfter(mark, 1, 4));
  if (sign !== ',' || startsDate) return sign !== ',';
  if (reading.period || reading.offset?.first.touches || reading.zoneName?.touches) return true;
  const isCell =
    digits.next.sign === ',' ||
    digits.numberAfter('.', 1, 99) ||
    (digits.digits % 3 && digits.next.sort === 'end');
  return !isCell || (digits.digits === 3 && reading.isWritten(/^0/, digits));
}

/** It may be a host's name, a program's, or German's `am`. */
function isOwnPeriod(reading: Reading, word: Piece): boolean {
  const { hour, second, hasT, hasYear } = reading;
  const { last } = reading.period as Run;
  if (!hour || word.index <= hour.index) return true;
  if (second && word.kind.isOneHour) return false;
  if (word.touches) return !last.joined?.digits;
  if (word.sign || hasT || word.gap === WIDE || (word.kind.isFiller && last.next.sort === 'word'))
    return false;
  const isInSyslog = !!second && !hasYear && hour.digits === 2;
  if (runsOn(last) || last.followedBy('[') || (isInSyslog && last.followedBy(':'))) return false;
  return !reading.ask((cut) => cut.value(hour) > 12 && /^am$/i.test(cut.written(word)));
}

/** `GET` follows the time in many a log, and `Central Park` in many a sentence. */
const ZONE_WORD = /^(?!(GET|ACT|ART|BOT|COT|EAST|NUT|PET|RET|TOT|CAST|IRAN|FIJI|ARAB)$)([A-Z]{2,5}|Z|ChST)$/;
const IN_ANY_CASE = /^(utc|gmt|[cmp]st|[ecmp]dt|[ce]es?t|bst|jst|ae[sd]t|nz[sd]t|msk|.* (time|dst))$/i;
const AFTER_MERIDIAN = /^(est|ist|[ecmp]t)$/i;
const PLACE = /\s|^(Eastern|Central|Mountain|Pacific)$/;

function isOwnZoneName(reading: Reading, word: Piece): boolean {
  const { hour, period, offset, parts, marks } = reading;
  if (!word.kind.isZone) return false;
  if (word.sign === 'z' && word.touches) return !!hour || reading.form === 'iso';
  if (reading.weekday && parts.at(-1)?.piece === word.next) return true;
  const isParted = marks.some((mark) => mark.next === word && mark.sign !== '(');
  if (!hour || hour.index > word.index || isParted || (runsOn(word) && offset?.first !== word.next))
    return false;
  return reading.ask((cut) => {
    const name = cut.written(word);
    if (ZONE_WORD.test(name) || IN_ANY_CASE.test(name) || (!!period && AFTER_MERIDIAN.test(name)))
      return true;
    return PLACE.test(name) && !/^ \p{Lu}/u.test(cut.text.slice(cut.end(word), cut.end(word) + 2));
  });
}

/** Apart from the clock, it may be a signal's level, or an amount. */
function isOwnOffset(reading: Reading, first: Piece): boolean {
  const offset = reading.offset as Offset;
  const { last, hours, minutes } = offset;
  if (first.touches || first.sort === 'word') return true;
  if (first.gap === WIDE || runsOn(last) || hours.numberAfter('.', 1, 9) || offset.decimals) return false;
  if (!reading.ask((cut) => sizeOf(cut, offset) <= 14 * 3600 && cut.value(minutes) % 15 === 0)) return false;
  // No amount is written with a colon, or with four digits of which the first is a zero.
  if (hours.followedBy(':') || (minutes && hours.digits === 2 && reading.ask((cut) => cut.value(hours) < 10)))
    return true;
  if (hours.digits < 2 || isBefore(reading, last, UNIT)) return false;
  const isVouchedFor =
    minutes ||
    reading.parts.at(-1)?.piece === last.next ||
    last.next.sign === '[' ||
    reading.zoneName?.kind.isZone;
  return (
    !!isVouchedFor ||
    (!!reading.hour && !isCount(reading, last) && reading.ask((cut) => cut.value(hours) < 10))
  );
}

const REMARK = /^\(([A-Z]{2,5}|GMT[+-][\d:]+|.*(Time|[Zz]eit|时间|時|시)|(heure|hora|Ora|Horário) .+)\)$/;

/** Square brackets may hold a thread's name. */
function namesZone(reading: Reading, { first, last }: Run): boolean {
  return reading.ask((cut) => {
    const name = cut.written(first, last).replace(/^\[!?|].*/g, '');
    return name.includes('=') ? first.touches : !!basicZone(name);
  });
}

export const CLOCK_CLAIMS: Claim[] = [
  [({ hour }) => hour, isOwnClock],
  [({ hourMark }) => hourMark, isOwnHourMark],
  [({ fraction, second }) => fraction && second?.next, isOwnFraction],
  [({ period }) => period?.first, isOwnPeriod],
  [({ zoneName }) => zoneName, isOwnZoneName],
  [({ offset }) => offset?.first, isOwnOffset],
  [({ zoneId }) => zoneId?.first, (reading) => namesZone(reading, reading.zoneId as Run)],
  [({ suffixes }) => suffixes?.first, (reading) => namesZone(reading, reading.suffixes as Run)],
  [({ remark }) => remark?.first, (reading, first) => reading.isWritten(REMARK, first, reading.remark?.last)],
];
