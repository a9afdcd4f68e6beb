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
import { dotNetDate, monotonicClock, ofxZone, pdfDate, truncatedDate } from './program-rules.js';
import type { Reading, Rule } from './reading.js';
import { offset, zoneIdWord, zoneRemark, zoneSuffixes, zoneWord } from './zone-rules.js';

/** Marks that may stand between the parts of a date, and those that may also stand around it. */
export const JOINTS = ',.-/_:@–—';
const BRACKETS = '()[]{}<>"\'“”«»|;·•';
const MAX_SKIPPED = 6;

/** `10/Oct/2000:13:55`, but not a clock that has run into the year or has come apart. */
function endsDateAtColon({ hasWholeDate, last, hour, parts }: Reading, next: Piece): boolean {
  const digits = parts.at(-1)?.piece.digits ?? 4;
  return hasWholeDate && last === 'date' && !hour && (digits === 4 || (digits <= 2 && next.touches));
}

/** The `0700` of `Aug 5th-0700` is no year, unless hyphens join the whole date. */
const looksLikeOffset = (reading: Reading, number: Piece) =>
  number.digits === 4 &&
  (reading.joint !== '' || (reading.parts.length > 1 && reading.parts.at(-1)?.joint !== '-')) &&
  reading.ask((cut) => cut.value(number) < 1000);

/** Whether a mark before a number joins it to nothing: `MAR--2001`, `June /1972`. A short name's dot is its own. */
function isStray({ end, joint, skipped }: Reading, { sign, touches }: Piece): boolean {
  if (!touches) return sign !== ',' && sign !== '@';
  const before = skipped ? joint : end?.sign;
  return (
    !!before &&
    JOINTS.includes(before) &&
    !(before === '.' && (sign === ',' || (skipped === 1 && end?.sort === 'word')))
  );
}

function isJoint(reading: Reading, mark: Piece): boolean {
  const { sign, touches, next } = mark;
  const { last } = reading;
  if (!sign || !JOINTS.includes(sign)) return sign !== '' && BRACKETS.includes(sign);
  if (!last) return sign === ',' || sign === '@' || (sign === '-' && !mark.joined?.digits);
  if (sign === ':') return touches && !reading.joint && endsDateAtColon(reading, next);
  if (!(mark.followedBy("'") ?? mark).joined?.digits) return true;
  if (isStray(reading, mark)) return false;
  // A sign that no rule has taken, the rest of a decimal, or a part too many for a clock.
  if (last === 'clock' && sign === '-') return !reading.hasDate && !startsClock(next);
  if (last === 'clock') return sign !== '.' && !(sign === '/' && reading.hasDate);
  return sign !== '-' || (last !== 'zone' && !looksLikeOffset(reading, next));
}

const joint: Rule = (reading, mark) => {
  if (reading.skipped >= MAX_SKIPPED || !isJoint(reading, mark)) return undefined;
  reading.marks.push(mark);
  reading.joint = mark.sign;
  reading.skipped++;
  return mark.next;
};

const filler: Rule = (reading, word) => {
  if (!word.kind.isFiller || reading.skipped >= MAX_SKIPPED) return undefined;
  reading.joint = '';
  reading.skipped++;
  return word.next;
};

/** By the mark that a piece is, or else by its sort. */
const RULES: Record<string, Rule[]> = {
  number: [joinedYear, clock, dateNumber],
  word: [
    monthWord,
    clockSign,
    period,
    weekdayWord,
    zoneIdWord,
    letteredDate,
    pdfDate,
    dotNetDate,
    monotonicClock,
    eraWord,
    zoneWord,
    filler,
  ],
  '+': [offset, markedYear],
  '-': [offset, markedYear, truncatedDate, joint],
  "'": [markedYear, joint],
  '(': [zoneRemark, joint],
  '[': [ofxZone, zoneSuffixes, joint],
  '/': [dotNetDate, joint],
  '\\': [dotNetDate],
  mark: [joint],
};

/** Gives the piece at which it stopped. */
export function applyRules(reading: Reading, piece: Piece): Piece {
  for (const rule of (piece.sort === 'mark' && RULES[piece.sign]) || RULES[piece.sort] || []) {
    const next = rule(reading, piece);
    if (next) return applyRules(reading, next);
  }
  return piece;
}
