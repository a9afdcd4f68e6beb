// The rules take all that could be part of a date. Inside other text, some of that belongs to its neighbours.

import { basicZone } from '../../zones/basic.js';
import { startsClock } from '../free-form/clock-rules.js';
import { WIDE } from '../free-form/cut.js';
import { isPlausibleYear } from '../free-form/date-rules.js';
import type { Piece } from '../free-form/pieces.js';
import { type DatePart, type Reading, sizeOf } from '../free-form/reading.js';
import { JOINTS } from '../free-form/rules.js';

/** Gives a piece before which the stamp must end, or nothing. */
type Doubt = (reading: Reading) => Piece | false | undefined;

/** Whether a sticky pattern matches directly after a piece. */
export const isBefore = (reading: Reading, piece: Piece, pattern: RegExp): boolean =>
  reading.ask((cut) => {
    pattern.lastIndex = cut.end(piece);
    return pattern.test(cut.text);
  });

/** What a number counts: a unit, or an English plural. */
const UNIT =
  / ?(?:%|°|(?:dBm?|[mµun]?s|[kKMGT]i?[bB]|k?Hz|[km]?[gmVW]|[CF]|px|bytes|points|USD|EUR|GBP)(?![\p{L}\d.:/_-]))/uy;
const COUNTED =
  / (?:(?!(?:[ahiu]|wa|ha|thi|plu|vs|les)s\b)[a-z]+s|people|men|women|children|percent|more|of|per|new|other)\b/y;
const isCount = (reading: Reading, number: Piece) =>
  isBefore(reading, number, UNIT) || isBefore(reading, number, COUNTED);

/** Whether a piece is the head of something longer: `pm-edge4`, `2003:c2::7`, `5.5`. */
function runsOn(piece: Piece): boolean {
  const next = piece.joined;
  const after = next?.joined;
  if (next?.sort !== 'mark') return !!next && next.sort !== 'end';
  return /[-._:/@=]/.test(next.sign)
    ? after?.sort === 'word' || !!after?.digits
    : next.sign === ',' && after?.digits === 3;
}

/** Brackets hold a stamp's own weekday or zone, or part its date from its clock: `(木) 10:00`, `(UTC)`, `][10:00:00`. */
function isOwnBracket({ marks, weekday, zoneName, offset, hour, second }: Reading, mark: Piece): boolean {
  const closes = (open: Piece, first: Piece | undefined, last = first) =>
    open.sign === '(' && open.next === first && last?.next.sign === ')';
  const open = marks[marks.indexOf(mark) - Number(mark.sign === ')')] ?? mark;
  if (
    closes(open, weekday) ||
    (hour && (closes(open, zoneName) || closes(open, offset?.first, offset?.last)))
  )
    return true;
  return (
    !!second &&
    (mark.sign === ']'
      ? mark.next.sign === '[' && mark.next.next === hour
      : mark.sign === '[' && mark.next === hour)
  );
}

/** One mark parts two units, and a full stop after a number ends the sentence. */
const mark: Doubt = (reading) =>
  reading.marks.find((each, place, marks) => {
    if (!JOINTS.includes(each.sign)) return !isOwnBracket(reading, each);
    const [before, day] = [marks[place - 1], reading.parts[1]?.piece];
    if (before?.index === each.index - 1 && !'.)'.includes(before.sign)) return true;
    const endsSentence = each.sign === '.' && !each.joined && reading.pieces.at(each.index - 1).digits > 0;
    return endsSentence && !!day && day.index < each.index && !reading.vocabulary.order;
  });

const GOES_ON =
  /$|[^\S\r\n]*(?:[^\s\p{L}\d]|[\r\n])| (?:a[nst]|and|by|but|for|from|in|is|on|or|the|to|until|was|when|with)\b/uy;

/** The `94` of `Mar 6, 94`, which may as well be a count. */
function isShortYear(reading: Reading, { piece, joint }: DatePart): boolean {
  if (piece.digits !== 2 || piece.gap > 1) return false;
  if ((piece.touches && joint !== ',') || startsClock(piece.next)) return true;
  if (piece.touches || isCount(reading, piece)) return false;
  return (
    isBefore(reading, piece, GOES_ON) || reading.ask((cut) => cut.value(piece) > 31 || cut.value(piece) < 10)
  );
}

/** The year of `Sat Dec 20 17:45:23 2003`, where a process's id stands as often. */
function isYearAfterClock(reading: Reading, year: Piece): boolean {
  const { monthName, weekday, zoneName, offset } = reading;
  if (!monthName || year.digits !== 4 || year.gap > 1) return false;
  if (weekday || (zoneName ?? offset)) return true;
  return (
    !year.next.digits &&
    !year.followedBy('[') &&
    !isCount(reading, year) &&
    reading.ask((cut) => cut.value(year) >= 1970 && cut.value(year) < 2038)
  );
}

function isOwnPart(reading: Reading, part: DatePart, place: number): boolean {
  const { piece, lead } = part;
  const { hour, parts, form, era, vocabulary } = reading;
  const isAfterClock = !!hour && hour.index < piece.index && hour.index > (parts[0] as DatePart).piece.index;
  if (!piece.digits || (form !== 'loose' && !isAfterClock)) return true;
  if (lead) return lead.sign === "'";
  // What the rules have gone on to read is no neighbour.
  const isLast = reading.end === piece || reading.zoneName === piece.next;
  if (isLast && runsOn(piece) && (isAfterClock || piece.digits < 4 || !piece.numberAfter('-', 1, 4)))
    return false;
  if (piece.next.kind.unit || era) return true;
  if (piece.gap === WIDE || (isAfterClock && !isYearAfterClock(reading, piece))) return false;
  if (piece.digits > 2)
    return (
      !!vocabulary.calendar || (piece.digits === 4 && reading.ask((cut) => isPlausibleYear(cut.value(piece))))
    );
  return place < 2 ? !isLast || !piece.followedBy('%') : parts[0]?.unit === 'y' || isShortYear(reading, part);
}

const datePart: Doubt = (reading) => {
  const part = reading.parts.find((each, place) => !isOwnPart(reading, each, place));
  return part?.lead ?? part?.piece;
};

/** After a date, a weekday may belong to the next, or to the sentence. */
const weekday: Doubt = ({ weekday: word, parts, hour, vocabulary }) =>
  !!word?.index &&
  !word.touches &&
  !vocabulary.endsInWeekday &&
  word.index > (parts[0]?.piece.index ?? 0) &&
  !(hour && hour.index > word.index) &&
  word;

const era: Doubt = (reading) =>
  !!reading.era &&
  (runsOn(reading.era) || !reading.hasYear || reading.isWritten(/^[a-z]+$/, reading.era)) &&
  reading.era;

/** `10.30` is more often a price, and `7.18.12` a version. */
function isDottedClock(reading: Reading, hour: Piece): boolean {
  const { second, fraction, period, hourMark, vocabulary, pieces, end } = reading;
  if (
    period ||
    hourMark ||
    vocabulary.hasDottedClock ||
    (hour.index > 0 && pieces.at(hour.index - 1).kind.isFiller)
  )
    return true;
  if (!second || hour.digits < 2) return false;
  return hour.touches || ((fraction?.digits ?? 6) > 3 && !(end === second && runsOn(second)));
}

/** The rest of a MAC or an IPv6 address. */
const ADDRESS = /(?::[\da-f]{1,4}){5}|(?::[\da-f]{1,4})+::[\da-f]{1,4}\b/iy;

/** A count, a span of time, an address, or the next column. */
const clock: Doubt = (reading) => {
  const { hour, minute, second, period, hourMark, hasT, form } = reading;
  if (!hour?.digits || hour.from > 0 || hasT) return undefined;
  const before = reading.marks.find((each) => each.index === hour.index - 1)?.sign;
  const last = reading.fraction ?? second ?? minute ?? hour;
  if (hour.from === 0)
    return (
      !(
        hourMark ||
        before === '_' ||
        last.next.sign === 'z' ||
        (second && (form === 'packed' || before === '-'))
      ) && hour
    );
  if (hourMark && hourMark.index > last.index) {
    const isOther =
      runsOn(hourMark) ||
      (hourMark.sign && !hourMark.touches && second) ||
      reading.isWritten(minute ? /^(H|hours)$/ : /^(hours|hrs?)$/, hourMark);
    if (isOther) return minute ? hourMark : hour;
  }
  if (!minute)
    return (
      (period ? !!period.first.sign : !hourMark || (!!hourMark.sign && !reading.vocabulary.order)) && hour
    );
  if (hour.next.sign === '.') return !isDottedClock(reading, hour) && hour;
  if ((last.followedBy(':') || last.joined?.sort === 'word') && isBefore(reading, hour, ADDRESS)) return hour;
  const isInColumn = (hour.gap === WIDE || (before === ',' && hour.touches)) && !period;
  return (
    !second &&
    !hourMark &&
    (minute.digits < 2 || (isInColumn && (hour.digits < 2 || !reading.hasYear))) &&
    hour
  );
};

/** After a comma, it may be the next cell. */
const fraction: Doubt = (reading) => {
  const { fraction: digits, second } = reading;
  if (
    !digits ||
    second?.next.sign !== ',' ||
    reading.period ||
    reading.offset?.first.touches ||
    reading.zoneName?.touches
  )
    return undefined;
  const isCell =
    digits.next.sign === ',' ||
    (digits.digits % 3 !== 0 && digits.next.sort === 'end') ||
    !!digits.numberAfter('.', 1, 99);
  return isCell && !(digits.digits === 3 && reading.isWritten(/^0/, digits)) && second.next;
};

/** A host's name, a program's, or German's `am`. */
const meridian: Doubt = (reading) => {
  const { period, hour, hasT, hasYear, second } = reading;
  if (!period || !hour || period.first.index <= hour.index) return undefined;
  const { first, last } = period;
  if (second && first.kind.isOneHour) return first;
  if (first.touches) return !!last.joined?.digits && first;
  if (
    first.sign ||
    hasT ||
    first.gap === WIDE ||
    runsOn(last) ||
    last.followedBy('[') ||
    (first.kind.isFiller && last.next.sort === 'word')
  )
    return first;
  const isInLog = !!second && !hasYear && hour.digits === 2;
  return (
    (isInLog && !!last.followedBy(':') && first) ||
    (reading.ask((cut) => cut.value(hour) > 12 && /^am$/i.test(cut.written(first))) && first)
  );
};

const ABBREVIATION = /^(?!(GET|ACT|ART|BOT|COT|EAST|NUT|PET|RET|TOT|CAST|IRAN|FIJI|ARAB)$)([A-Z]{2,5}|ChST)$/;
const IN_SMALL_LETTERS = /^(utc|gmt|[cmp]st|[ecmp]dt|[ce]es?t|bst|jst|ae[sd]t|nz[sd]t|msk)$/i;
const AFTER_MERIDIAN = /^(est|ist|[ecmp]t)$/i;
const PLACE = /\s|^(Eastern|Central|Mountain|Pacific)$/;

/** `GET` follows the time in many a log, and `Central Park` in many a sentence. */
const zoneName: Doubt = (reading) => {
  const { zoneName: word, hour, period, offset, parts, marks } = reading;
  if (!word || (word.sign === 'z' && word.touches && (hour || reading.form === 'iso'))) return undefined;
  const isBeforeYear = !!reading.weekday && parts.at(-1)?.piece === word.next;
  if (isBeforeYear) return !word.kind.isZone && word;
  const isParted = marks.some((each) => each.next === word && each.sign !== '(');
  if (
    !word.kind.isZone ||
    !hour ||
    hour.index > word.index ||
    isParted ||
    (runsOn(word) && offset?.first !== word.next)
  )
    return word;
  const isZone = reading.ask((cut) => {
    const name = cut.written(word);
    if (
      ABBREVIATION.test(name) ||
      IN_SMALL_LETTERS.test(name) ||
      name === 'Z' ||
      (!!period && AFTER_MERIDIAN.test(name))
    )
      return true;
    return (
      PLACE.test(name) &&
      (/ (time|dst)$/i.test(name) || !/^ \p{Lu}/u.test(cut.text.slice(cut.end(word), cut.end(word) + 2)))
    );
  });
  return !isZone && word;
};

/** A signal's level, or an amount. */
const offset: Doubt = (reading) => {
  const { offset: found, parts, zoneName: name } = reading;
  if (!found || found.first.touches || found.first.sort === 'word') return undefined;
  const { first, last, hours, minutes } = found;
  if (first.gap === WIDE || found.decimals || runsOn(last) || hours.numberAfter('.', 1, 9)) return first;
  if (
    !reading.ask((cut) => sizeOf(cut, found) <= 14 * 3600 && cut.value(minutes) % 15 === 0) ||
    isBefore(reading, last, UNIT)
  )
    return first;
  if (hours.digits < 2) return !(minutes && last !== first.next) && first;
  const isVouchedFor =
    !!minutes || parts.at(-1)?.piece === last.next || last.next.sign === '[' || !!name?.kind.isZone;
  return (
    !isVouchedFor &&
    (!reading.hour || isCount(reading, last) || reading.ask((cut) => cut.value(hours) > 9)) &&
    first
  );
};

const zoneId: Doubt = (reading) => {
  const { zoneId: id } = reading;
  return !!id && !reading.ask((cut) => !!basicZone(cut.written(id.first, id.last))) && id.first;
};

const remark: Doubt = (reading) => {
  const { remark: run } = reading;
  return (
    !!run &&
    !reading.isWritten(
      /^\(([A-Z]{2,5}|GMT[+-][\d:]+|.*(Time|[Zz]eit|时间|時|시)|(heure|hora|Ora|Horário) .+)\)$/,
      run.first,
      run.last,
    ) &&
    run.first
  );
};

const suffixes: Doubt = (reading) => {
  const { suffixes: run } = reading;
  const isKnown =
    run &&
    reading.ask((cut) =>
      /^\[[^\]]*=/.test(cut.written(run.first, run.last))
        ? run.first.touches
        : !!basicZone(cut.written(run.first, run.last).replace(/^\[!?|].*/g, '')),
    );
  return !isKnown && run?.first;
};

const DOUBTS = [
  mark,
  datePart,
  weekday,
  era,
  clock,
  fraction,
  meridian,
  zoneName,
  offset,
  zoneId,
  remark,
  suffixes,
];

/** The index of the first piece that the rules took from a neighbour, or Infinity. */
export const firstNeighbour = (reading: Reading): number =>
  Math.min(...DOUBTS.map((doubt) => (doubt(reading) || undefined)?.index ?? Infinity));
