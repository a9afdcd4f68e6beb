// The free-form reader's rules for offsets and zones.

import { basicZone } from '../../zones/basic.js';
import { matchAt } from '../characters.js';
import { SUFFIXES } from '../zone-text.js';
import { marksClock } from './clock-rules.js';
import type { Piece } from './pieces.js';
import { type Offset, type Reading, type Rule, sizeOf } from './reading.js';
import { UNKNOWN } from './words.js';

/** Whether clocks have been set to an offset west of Greenwich; others are more likely times of day. */
const isUsualWest = (size: number) =>
  size <= 12 * 3600 && (size % 3600 === 0 || [2.5, 3.5, 4.5, 9.5].includes(size / 3600));

/** `9`, `0530`, `05:30:15`, `5.5` for five and a half, Finnish `5.30`, and PDF's `05'30'`. */
export function offsetFrom(reading: Reading, first: Piece, number: Piece | undefined): Offset | undefined {
  if (!number?.digits || number.digits > 6) return undefined;
  const { digits } = number;
  const made = (last: Piece, hours: Piece, minutes?: Piece, seconds?: Piece, decimals?: Piece): Offset => ({
    first,
    last,
    isWest: first.sign === '-',
    hours,
    minutes,
    seconds,
    decimals,
  });
  const width = 2 - (digits % 2);
  const slice = (from: number) => (from < digits ? number.slice(from, 2) : undefined);
  if (digits > 2) return made(number, number.slice(0, width), slice(width), slice(width + 2));
  const minutes = number.numberAfter(':', 2);
  const seconds = minutes?.numberAfter(':', 2);
  if (minutes) return made(seconds ?? minutes, number, minutes, seconds);
  const quoted = number.numberAfter("'", 2);
  if (quoted) return made(quoted.followedBy("'") ?? quoted, number, quoted);
  const part = number.numberAfter('.', 1, 2) ?? number.numberAfter(',', 1, 2);
  const isMinutes = part?.digits === 2 && reading.ask((cut) => [0, 30, 45].includes(cut.value(part)));
  return isMinutes ? made(part, number, part) : made(part ?? number, number, undefined, undefined, part);
}

/** The longest night shift that `22:00-06:00` is taken for. */
const NIGHT = 8 * 3600;

/** Whether the `-14:30` after a clock is the end of a span. */
function endsSpan(reading: Reading, offset: Offset): boolean {
  const { hour, minute, second, period, form } = reading;
  const { first: mark, last, seconds, hours } = offset;
  if (marksClock(last.next) && (mark.touches || !second)) return true;
  if (reading.hasT || !hour || form === 'packed') return false;
  const isIso = form === 'iso' && !period && hour.digits === 2 && hours.digits === 2;
  if (isIso && second && mark.touches && !seconds) return false;
  const isPacked = mark.next.digits > 2;
  return reading.ask((cut) => {
    const size = sizeOf(cut, offset);
    const length = size - cut.value(seconds) - cut.value(hour) * 3600 - cut.value(minute) * 60;
    if (size >= 13 * 3600) return length > 0;
    if (second || !mark.touches) return length > 0 && !!seconds && cut.value(seconds) === 0;
    if (isPacked || isIso) return length > 0 && !isUsualWest(size);
    return length > 0 || !!period || (form !== 'iso' && length + 24 * 3600 <= NIGHT);
  });
}

/** Whether a sign can start an offset where it stands. */
function isOffsetHere(reading: Reading, offset: Offset): boolean {
  const { first: mark, last, isWest } = offset;
  const { digits } = mark.next;
  const isFull =
    digits === 4 || (digits === 2 && !!offset.minutes && !offset.seconds && !last.numberAfter('.', 2));
  // Hyphens that join words, as in `18:34-at-18:34`, are no signs.
  if (isWest && mark.touches && reading.skipped && reading.last !== 'zone') return false;
  if (reading.last === 'clock') return !(isWest && endsSpan(reading, offset));
  // In `CET-1` the sign may be POSIX's, which is the other way round.
  if (reading.last === 'zone') return digits > 1 || !!reading.zoneName?.kind.isUtc;
  if (!reading.last) return isFull && !last.joined && last.next.sort !== 'end';
  if (!reading.hasWholeDate && !(reading.hour && reading.hasDayAndMonth))
    return !isWest && isFull && reading.hasDate;
  if (reading.hour && !mark.touches) return true;
  if (!isWest || !isFull) return isFull;
  return (
    (!mark.touches || (reading.form === 'iso' && digits === 2)) &&
    reading.ask((cut) => isUsualWest(sizeOf(cut, offset)))
  );
}

export const offset: Rule = (reading, mark) => {
  const found = offsetFrom(reading, mark, mark.joined);
  if (!found || !'(,['.includes(reading.joint || ',') || !isOffsetHere(reading, found)) return undefined;
  const { zoneName, offset: earlier } = reading;
  if (earlier) {
    // Go repeats the offset where a zone has no abbreviation.
    const isRepeated =
      earlier.isWest === found.isWest && reading.ask((cut) => sizeOf(cut, earlier) === sizeOf(cut, found));
    return isRepeated && found.first.index < earlier.last.index + 8
      ? reading.took('zone', found.last)
      : undefined;
  }
  reading.offset = found;
  // `GMT+1` is one thing, and no name.
  if (reading.last === 'zone' && zoneName?.kind.isUtc)
    [found.first, reading.zoneName] = [zoneName, undefined];
  return reading.took('zone', found.last);
};

/** No name of a zone has more pieces, nor has a remark. */
const MAX_PIECES = 32;

const REGION =
  /^(Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Brazil|Canada|Chile|Etc|Europe|Indian|Mexico|Pacific|US)$/i;

/** `America/Port-au-Prince`, `Etc/GMT+5`, `EST5EDT` */
export const zoneIdWord: Rule = (reading, first) => {
  if (reading.zoneId) return undefined;
  let last = first.numberAfter('')?.joined;
  if (first.followedBy('/')?.joined?.sort === 'word' && reading.isWritten(REGION, first)) {
    last = first;
    while (
      /[/_-]/.test(last.joined?.sign ?? '') &&
      last.next.joined?.sort === 'word' &&
      last.index < first.index + MAX_PIECES
    )
      last = last.next.next;
    if (last.kind.isUtc) last = last.numberAfter('+', 1, 2) ?? last.numberAfter('-', 1, 2) ?? last;
  } else if (!last?.kind.isZone || !reading.isWritten(/^[CEMP]ST\d[CEMP]DT$/i, first, last)) return undefined;
  reading.zoneId = { first, last };
  return reading.took('zone', last);
};

export const zoneWord: Rule = (reading, word) => {
  const { kind, sign, touches } = word;
  if (reading.zoneName || kind.isFiller) return undefined;
  const isLetter = sign >= 'a' && sign <= 'y';
  if (!kind.isZone || isLetter) {
    // Any word after a clock may be a name that only the reader's own zone has.
    const couldBe = kind.isZone ? !touches && sign !== 'a' && sign !== 'p' : kind === UNKNOWN && !isLetter;
    const followsClock = () =>
      reading.last === 'clock' ||
      (reading.offset && reading.last === 'zone' && reading.isWritten(/^[a-z]{1,5}t$/i, word));
    if (!couldBe || reading.joint || !followsClock()) return undefined;
  }
  reading.zoneName = word;
  return reading.took('zone', word);
};

/** The pieces after an opening bracket, up to the one that closes it. */
export function inBrackets(open: Piece, closing: string): Piece[] {
  const inside: Piece[] = [];
  for (let piece = open.next; piece.sort !== 'end' && piece.sign !== open.sign; piece = piece.next) {
    if (inside.push(piece) > MAX_PIECES) break;
    if (piece.sign === closing) return inside;
  }
  return [];
}

/** `String(new Date())` and mail name the zone after its offset, in any language. */
export const zoneRemark: Rule = (reading, first) => {
  const inside = reading.last === 'zone' ? inBrackets(first, ')') : [];
  const last = inside.at(-1);
  // `GMT (UTC+1)` and `CET (Sat)` hold more than a name.
  const saysMore =
    !reading.offset &&
    (inside[0]?.kind.isWeekday || inside.some(({ digits, sign }) => digits || sign === '/'));
  if (!last || inside.length < 2 || saysMore) return undefined;
  reading.remark = { first, last };
  return reading.took('other', last);
};

/** RFC 9557's `[Europe/Paris][u-ca=hebrew]`. */
export const zoneSuffixes: Rule = (reading, first) => {
  if (!reading.last || reading.suffixes || reading.zoneId) return undefined;
  let last: Piece | undefined;
  for (
    let open: Piece | undefined = first;
    open?.joined && !open.joined.digits;
    open = last?.followedBy('[')
  ) {
    const inside: Piece[] = inBrackets(open, ']');
    const [end, close] = inside.length > 1 ? inside.slice(-2) : [];
    const start = open.followedBy('!')?.next ?? open.next;
    if (!close || !end) break;
    // Brackets also hold a log's level, and Chinese puts a zone's short name in them.
    const isLikely =
      open.touches ||
      inside.some(({ sign }) => sign === '=') ||
      reading.ask((cut) => !!basicZone(cut.written(start, end)));
    if (
      !isLikely ||
      !reading.ask(
        (cut) =>
          matchAt(SUFFIXES, cut.text, cut.start(first))?.[0].startsWith(cut.written(first, close)) === true,
      )
    )
      break;
    last = close;
  }
  reading.suffixes = last && { first, last };
  return last && reading.took('other', last);
};
