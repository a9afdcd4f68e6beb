// Finds free-form dates inside other text.

import { isDigit, isSpacedLetter, plainCodeAt, SPACE } from '../characters.js';
import type { Order } from '../options.js';
import { Statement, unlessRefused } from '../statement.js';
import { startsClock } from './clock-rules.js';
import { isCommonWord, isPlausibleYear } from './date-rules.js';
import { possibleDates, stateDate, strayPart } from './decide-date.js';
import { Piece } from './pieces.js';
import { endOfLogStamp } from './quick.js';
import { stateAllButDate } from './reader.js';
import { Reading, type Span } from './reading.js';
import { applyRules } from './rules.js';
import type { Vocabulary } from './vocabulary.js';

/** A date in a text: where it is, and what it states. */
export interface Match extends Span {
  /** Undefined for what looks like ISO text, and needs no rules. */
  statement: Statement | undefined;
}

/** Whether what stands just before a piece makes it part of something else: `v1.2.2003`, `192.168.1.1`. */
function isGlued(text: string, { start, digits }: Piece): boolean {
  if (start === 0) return false;
  const code = plainCodeAt(text, start - 1);
  if (isSpacedLetter(code) || isDigit(code)) return true;
  return digits > 0 && code !== SPACE && /(\d[.:]|[$€£#])$/.test(text.slice(Math.max(0, start - 2), start));
}

const VERSION_WORD = /\b(v|ver|version|release|build)\W{1,2}$/i;

/** Whether numbers with marks between them are more than a version, a score or a count. */
function isSureOfNumbers(reading: Reading): boolean {
  const { parts, form, hour, source } = reading;
  const [first, second, third] = parts;
  if (!first || !second) return true;
  if (!third) return !!reading.second && second.digits === 2 && first.digits === 2;
  const year = parts.find(({ unit }) => unit === 'y');
  if (year && !isPlausibleYear(year) && !reading.vocabulary.calendar) return false;
  if (hour) return true;
  const before = source.text.slice(Math.max(0, first.start - 12), first.start);
  if (form === 'packed') return year === first && /\p{L}[_-]$/u.test(before);
  if (second.joint !== '.') return !!year || (second.joint === '/' && third.digits === 2);
  const isPadded = second.digits === 2 && (year === first ? third : first).digits === 2;
  const isSpaced = second.start > first.end + 1;
  const runsOn = /^\.\d/.test(source.text.slice(third.end, third.end + 2));
  return (
    !runsOn &&
    !VERSION_WORD.test(before) &&
    (year === third || (year ? isPadded || isSpaced : isPadded && !!reading.vocabulary.order))
  );
}

function isSureOfWords(reading: Reading, stop: Piece): boolean {
  const { parts } = reading;
  const month = parts.find(({ name }) => name)?.name;
  if (!month) return parts.every(({ unit }) => unit);
  if (reading.hasYear) return true;
  // In `item 3 March 4, 2021` the day comes after the month.
  const hasLaterDay =
    parts[1]?.name &&
    stop === month.next &&
    stop.digits <= 2 &&
    stop.digits > 0 &&
    (stop.next.meaning.isSuffix || stop.next.next.digits === 4 || stop.next.digits === 4);
  return !hasLaterDay && (!isCommonWord(month) || !!reading.minute);
}

function statementOf(reading: Reading, stop: Piece, order: Order | undefined): Statement | undefined {
  if (!reading.hasDayAndMonth || strayPart(reading)) return undefined;
  if (
    !reading.stated &&
    !(reading.form === 'loose' ? isSureOfWords(reading, stop) : isSureOfNumbers(reading))
  )
    return undefined;
  // A clock after the date is more surely its own than one before it.
  if (
    reading.hour &&
    reading.last === 'date' &&
    reading.hour.start < (reading.parts[0]?.start ?? 0) &&
    startsClock(stop)
  )
    return undefined;
  const [date, other] = reading.stated ? [{}] : possibleDates(reading, order);
  if (!date || other) return undefined;
  const statement = new Statement();
  return unlessRefused(() => {
    stateDate(statement, reading, date);
    return stateAllButDate(statement, reading);
  });
}

const mayStart = ({ digits, meaning, sign, text }: Piece) =>
  digits > 0 ||
  meaning.month !== undefined ||
  meaning.weekday !== undefined ||
  sign === '/' ||
  sign === '\\' ||
  (sign === 'd' && text === 'D');

const ANY_DIGIT = /[\d\u0080-\uffff]/g;

/** Just past the next character that could be a digit in some script, or 0. Every date has a number. */
function pastNextDigit(line: string, from: number): number {
  ANY_DIGIT.lastIndex = from;
  ANY_DIGIT.test(line);
  return ANY_DIGIT.lastIndex;
}

/** The dates of one line. Each try reads a bounded number of pieces, so time is linear. */
export function searchLine(
  line: string,
  vocabulary: Vocabulary,
  order: Order | undefined,
  take: (match: Match) => boolean,
): void {
  let end = pastNextDigit(line, 0);
  if (end === 0) return;
  const hasLongName = line.includes('Time') && /\d (?:[AP]M )?(?:[A-Z][\w.-]+ ){1,5}Time\b/.test(line);
  const source = {
    text: line,
    end: line.length,
    words: hasLongName ? vocabulary.allWords() : vocabulary.words,
  };
  /** Where the date that starts at a piece ends, or 0. */
  const takeAt = (first: Piece) => {
    const { start } = first;
    const quick = endOfLogStamp(source, first);
    if (quick && take({ start, end: quick, statement: undefined })) return quick;
    const reading = new Reading(source, vocabulary, true);
    const statement = statementOf(reading, applyRules(reading, first), order);
    return statement && take({ start, end: reading.end, statement }) ? reading.end : 0;
  };
  let piece = new Piece(source, 0);
  while (end) {
    const taken = mayStart(piece) && !isGlued(line, piece) ? takeAt(piece) : 0;
    const from = taken || piece.end;
    if (from >= end) end = pastNextDigit(line, from);
    if (end) piece = taken ? new Piece(source, taken) : piece.next;
  }
}
