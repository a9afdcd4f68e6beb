// Inside other text, the rules take numbers, words and marks for a date's that belong to its neighbours.

import { startsClock } from '../free-form/clock-rules.js';
import { WIDE } from '../free-form/cut.js';
import { isPlausibleYear } from '../free-form/date-rules.js';
import type { Piece } from '../free-form/pieces.js';
import type { DatePart, Reading } from '../free-form/reading.js';
import { JOINTS } from '../free-form/rules.js';
import { type Claim, isBefore, isCount, runsOn } from './surroundings.js';

/** Brackets may hold the weekday or the zone, or part the date from its clock: `(木)`, `(UTC)`, `][10:00:00`. */
function isOwnBracket({ marks, weekday, zoneName, offset, hour, second }: Reading, mark: Piece): boolean {
  if (mark.sign === '[' || mark.sign === ']')
    return !!second && (mark.sign === ']' ? mark.next.next : mark.next) === hour;
  const open = mark.sign === ')' ? marks[marks.indexOf(mark) - 1] : mark;
  const holds = (first: Piece | undefined, last = first) =>
    open?.sign === '(' && open.next === first && last?.next.sign === ')';
  return holds(weekday) || (!!hour && (holds(zoneName) || holds(offset?.first, offset?.last)));
}

/** One mark parts two units, and a full stop after a date's last number ends the sentence. */
function isOwnMark(reading: Reading, mark: Piece): boolean {
  if (!JOINTS.includes(mark.sign)) return isOwnBracket(reading, mark);
  const before = reading.pieces.at(mark.index - 1);
  if (reading.marks.includes(before)) return before.sign === '.' || before.sign === ')';
  const hasOwnDots = reading.vocabulary.order || (reading.parts[1]?.joint === '.' && reading.second);
  const followsDate = (reading.parts[1]?.piece.index ?? Infinity) < mark.index;
  return !(mark.sign === '.' && !mark.joined && before.digits && followsDate && !hasOwnDots);
}

const SENTENCE_GOES_ON =
  /$|[^\S\r\n]*(?:[^\s\p{L}\d]|[\r\n])| (?:a[nst]|and|by|but|for|from|in|is|on|or|the|to|until|was|when|with)\b/uy;

/** The `94` of `Mar 6, 94`, which may as well be a count. */
function isShortYear(reading: Reading, { piece, joint }: DatePart): boolean {
  if (piece.digits !== 2 || piece.gap > 1) return false;
  if ((piece.touches && joint !== ',') || startsClock(piece.next)) return true;
  if (piece.touches || isCount(reading, piece)) return false;
  return (
    isBefore(reading, piece, SENTENCE_GOES_ON) ||
    reading.ask((cut) => cut.value(piece) > 31 || cut.value(piece) < 10)
  );
}

/** The year of `Sat Dec 20 17:45:23 2003`, where a process's id stands as often. */
function isYearAfterClock(reading: Reading, year: Piece): boolean {
  if (!reading.monthName || year.digits !== 4 || year.gap > 1) return false;
  if (reading.weekday ?? reading.zoneName ?? reading.offset) return true;
  if ((year.next.digits && !runsOn(year.next)) || year.followedBy('[') || isCount(reading, year))
    return false;
  return reading.ask((cut) => cut.value(year) >= 1970 && cut.value(year) < 2038);
}

function isOwnPart(reading: Reading, piece: Piece): boolean {
  const { hour, parts, form, era, vocabulary } = reading;
  const place = parts.findIndex((each) => each.piece === piece);
  const [first, part] = [parts[0], parts[place]] as [DatePart, DatePart];
  const isAfterClock = !!hour && hour.index < piece.index && hour.index > first.piece.index;
  if (!piece.digits || (form !== 'loose' && !isAfterClock)) return true;
  if (part.lead) return part.lead.sign === "'";
  // What the rules have gone on to read is no neighbour, and nor is the end of `2003-04`.
  const isLast = reading.end === piece || reading.zoneName === piece.next;
  const startsSpan = !isAfterClock && piece.digits === 4 && piece.numberAfter('-', 1, 4);
  if (isLast && !startsSpan && (runsOn(piece) || piece.followedBy('%'))) return false;
  if (piece.next.kind.unit || era) return true;
  if (piece.gap === WIDE || (isAfterClock && !isYearAfterClock(reading, piece))) return false;
  if (piece.digits <= 2) return place < 2 || first.unit === 'y' || isShortYear(reading, part);
  if (vocabulary.calendar || piece.digits !== 4) return !!vocabulary.calendar;
  if (reading.ask((cut) => isPlausibleYear(cut.value(piece)))) return true;
  // History has its years too.
  const isEarly =
    place === 2 && !isAfterClock && reading.ask((cut) => cut.value(piece) >= 1000 && cut.value(piece) < 2000);
  return isEarly && !isCount(reading, piece);
}

/** After a date, a weekday may belong to the next, or to the sentence. */
const isOwnWeekday = ({ parts, hour, vocabulary }: Reading, { index, touches }: Piece) =>
  touches || !!vocabulary.endsInWeekday || index <= Math.max(parts[0]?.piece.index ?? 0, hour?.index ?? 0);

export const DATE_CLAIMS: Claim[] = [
  [({ marks }) => marks, isOwnMark],
  [({ parts }) => parts.map(({ piece }) => piece), isOwnPart],
  [({ weekday }) => weekday, isOwnWeekday],
  [
    ({ era }) => era,
    (reading, era) => reading.hasYear && !runsOn(era) && !reading.isWritten(/^[a-z]+$/, era),
  ],
];
