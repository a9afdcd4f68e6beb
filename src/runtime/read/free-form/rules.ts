// Reads pieces from left to right. The first rule that applies takes each, and the reading ends where none does.

import { clock, clockSign, period, startsClock } from './clock-rules.js';
import {
  dateNumber,
  eraWord,
  joinedYear,
  letteredDate,
  markedYear,
  monthWord,
  weekdayWord,
} from './date-rules.js';
import type { Piece } from './pieces.js';
import { programForm } from './program-rules.js';
import type { Reading, Rule } from './reading.js';
import { offset, zoneIdWord, zoneRemark, zoneSuffixes, zoneWord } from './zone-rules.js';

/** Marks that may stand between the parts of a date, and those that may also stand around it. */
const JOINTS = ',.-/_:@–—';
const BRACKETS = '()[]{}<>"\'“”«»|;·•';
const MAX_SKIPPED = 6;

/** `10/Oct/2000:13:55`, but not a clock that has run into the year or has come apart. */
function endsDateAtColon({ hasWholeDate, last, hour, parts }: Reading, next: Piece): boolean {
  const digits = parts.at(-1)?.digits ?? 4;
  return hasWholeDate && last === 'date' && !hour && (digits === 4 || (digits <= 2 && next.touches));
}

/** The `0700` of `Aug 5th-0700` is no year, unless hyphens join the whole date. */
const looksLikeOffset = ({ parts, joint }: Reading, { digits, value }: Piece) =>
  digits === 4 && value < 1000 && (joint !== '' || (parts.length > 1 && parts.at(-1)?.joint !== '-'));

function isJoint(reading: Reading, { sign, touches, next }: Piece): boolean {
  const { last, isSearch } = reading;
  if (!sign || !JOINTS.includes(sign)) return !isSearch && sign !== '' && BRACKETS.includes(sign);
  const leadsNumber = next.touches && next.digits > 0;
  // A sign that no rule has taken, the rest of a decimal, or a part too many for a clock.
  if (sign === '-' && leadsNumber && !(touches && last && last !== 'clock' && last !== 'zone')) {
    return last === 'clock' && touches && !reading.hasDate && !startsClock(next);
  }
  if (sign === ':') return touches && endsDateAtColon(reading, next);
  if (leadsNumber && last === 'clock' && (sign === '.' || (sign === '/' && reading.hasDate))) return false;
  if (sign === '-' && leadsNumber && looksLikeOffset(reading, next)) return false;
  if (!isSearch) return last !== undefined || sign === ',' || sign === '@' || sign === '-';
  const endsSentence =
    sign === '.' &&
    !next.touches &&
    reading.hasDayAndMonth &&
    /\d/.test(reading.source.text[reading.end - 1] ?? '');
  return (
    last !== undefined && !reading.joint.replace('.', '') && !(endsSentence && !reading.vocabulary.order)
  );
}

const joint: Rule = (reading, mark) => {
  if (reading.skipped >= MAX_SKIPPED || !isJoint(reading, mark)) return undefined;
  reading.joint = mark.sign;
  reading.skipped++;
  return mark.next;
};

const filler: Rule = (reading, word) => {
  if (!word.meaning.isFiller || reading.skipped >= MAX_SKIPPED) return undefined;
  reading.joint = '';
  reading.skipped++;
  return word.next;
};

const number: Rule = (reading, piece) =>
  joinedYear(reading, piece) ?? clock(reading, piece) ?? dateNumber(reading, piece);

const word: Rule = (reading, piece) =>
  monthWord(reading, piece) ??
  clockSign(reading, piece) ??
  period(reading, piece) ??
  weekdayWord(reading, piece) ??
  zoneIdWord(reading, piece) ??
  letteredDate(reading, piece) ??
  programForm(reading, piece) ??
  eraWord(reading, piece) ??
  zoneWord(reading, piece) ??
  filler(reading, piece);

function markRule(reading: Reading, mark: Piece): Piece | undefined {
  switch (mark.sign) {
    case '+':
    case '-':
      return offset(reading, mark) ?? markedYear(reading, mark) ?? programForm(reading, mark);
    case "'":
      return markedYear(reading, mark);
    case '(':
      return zoneRemark(reading, mark);
    case '[':
      return zoneSuffixes(reading, mark);
    case '/':
    case '\\':
      return programForm(reading, mark);
    default:
      return undefined;
  }
}

/** Gives the piece at which it stopped. */
export function applyRules(reading: Reading, first: Piece): Piece {
  let piece = first;
  while (piece.kind !== 'end') {
    const { kind } = piece;
    const next =
      kind === 'number'
        ? number(reading, piece)
        : kind === 'word'
          ? word(reading, piece)
          : (markRule(reading, piece) ?? joint(reading, piece));
    if (!next) break;
    piece = next;
  }
  return piece;
}
