// The free-form reader's rules for offsets and zones.

import { basicZone } from '../../zones/basic.js';
import { pattern } from '../characters.js';
import { SUFFIXES } from '../zone-text.js';
import { isPeriod } from './clock-rules.js';
import type { Piece } from './pieces.js';
import type { Reading, Rule, WrittenOffset } from './reading.js';
import { NO_MEANING } from './words.js';
import { GREENWICH } from './zone-words.js';

/** Clocks have been set to these, west of Greenwich; other negative offsets are more likely times of day. */
const isUsualWest = ([hours = 0, minutes = 0, seconds]: number[]) =>
  seconds === undefined && hours <= 12 && (minutes === 0 || (minutes === 30 && [2, 3, 4, 9].includes(hours)));

/** `9`, `0530`, `05:30:15`, `5.5` for five and a half, and Finnish `5.30`. */
function sizeFrom(first: Piece): { size: number[]; last: Piece } | undefined {
  const { digits, value } = first;
  if (digits > 6) return undefined;
  if (digits > 2) {
    const hours = 2 - (digits % 2);
    const rest = (digits > 4 ? [0, 2] : [0]).map((from) => first.slice(hours + from, 2).value);
    return { size: [first.slice(0, hours).value, ...rest], last: first };
  }
  const minutes = first.numberAfter(':', 2);
  const seconds = minutes?.numberAfter(':', 2);
  if (minutes)
    return { size: [value, minutes.value, ...(seconds ? [seconds.value] : [])], last: seconds ?? minutes };
  const part = first.numberAfter('.', 1, 2) ?? first.numberAfter(',', 1, 2);
  if (!part) return { size: [value], last: first };
  const isMinutes = part.digits === 2 && [0, 30, 45].includes(part.value);
  return { size: isMinutes ? [value, part.value] : [value + part.value / 10 ** part.digits], last: part };
}

/** The longest night shift that `22:00-06:00` is taken for. */
const NIGHT_MINUTES = 8 * 60;

/** Whether the `-14:30` after a clock is the end of a span. */
function endsSpan(reading: Reading, mark: Piece, size: number[], last: Piece): boolean {
  const { hour, minute, second, period, form } = reading;
  if (isPeriod(last.next) || last.next.meaning.unit === 'hour') return true;
  if (reading.hasT || !hour || form === 'packed') return false;
  const [hours = 0, minutes = 0] = size;
  const length = (hours - hour.value) * 60 + minutes - (minute?.value ?? 0);
  if (hours > 12) return length > 0;
  if (second || !mark.touches) return length > 0 && size.length === 3 && size[2] === 0;
  if (mark.next.digits > 2) return length > 0 && !isUsualWest(size);
  return length > 0 || !!period || (form !== 'iso' && length + 24 * 60 <= NIGHT_MINUTES);
}

/** Whether a sign can start an offset where it stands. */
function isOffsetHere(reading: Reading, mark: Piece, size: number[], last: Piece): boolean {
  const isWest = mark.sign === '-';
  const isFull = mark.next.digits === 4 || (mark.next.digits === 2 && size.length === 2);
  // Hyphens that join words, as in `18:34-at-18:34`, are no signs.
  if (isWest && mark.touches && reading.skipped && reading.last !== 'zone') return false;
  if (reading.last === 'clock') {
    return (
      !(isWest && endsSpan(reading, mark, size, last)) &&
      (!reading.isSearch || mark.touches || mark.next.digits > 1)
    );
  }
  // In `CET-1` the sign may be POSIX's, which is the other way round.
  if (reading.last === 'zone') return mark.next.digits > 1 || isUtcWord(reading.zoneName);
  if (!reading.last) return isFull && !reading.isSearch && !last.next.touches && last.next.kind !== 'end';
  if (!reading.hasWholeDate && !(reading.hour && reading.hasDayAndMonth))
    return !isWest && isFull && reading.hasDate;
  if (reading.hour && !mark.touches) return !reading.isSearch || isFull;
  if (!isWest) return isFull;
  return isFull && isUsualWest(size) && (!mark.touches || (reading.form === 'iso' && mark.next.digits === 2));
}

const secondsOf = ({ size: [hours = 0, minutes = 0], isWest }: WrittenOffset) =>
  (isWest ? -60 : 60) * (hours * 60 + minutes);

export const offset: Rule = (reading, mark) => {
  const found = mark.next.digits && mark.next.touches ? sizeFrom(mark.next) : undefined;
  if (
    !found ||
    (reading.joint && !'(,['.includes(reading.joint)) ||
    !isOffsetHere(reading, mark, found.size, found.last)
  )
    return undefined;
  const { zoneName } = reading;
  // `GMT+1` is one thing, and no name.
  const prefix = reading.last === 'zone' && !reading.offset && isUtcWord(zoneName) ? zoneName : undefined;
  const written = {
    start: (prefix ?? mark).start,
    end: found.last.end,
    isWest: mark.sign === '-',
    size: found.size,
  };
  // Go repeats the offset where a zone has no abbreviation.
  if (reading.offset && secondsOf(reading.offset) !== secondsOf(written)) return undefined;
  reading.offset ??= written;
  if (prefix) reading.zoneName = undefined;
  return reading.took('zone', found.last);
};

const isUtcWord = (word: Piece | undefined) => word?.meaning.zone === GREENWICH;

const IANA_NAME = /* @__PURE__ */ pattern(
  `(?:Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Brazil|Canada|Chile|Europe|Indian|Mexico|Pacific|US)` +
    String.raw`(?:/[a-z]{1,20}(?:[_-][a-z]{1,20}){0,3}){1,2}|Etc/[a-z]{1,9}(?:[+-]\d\d?)?|[CEMP]ST\d[CEMP]DT`,
);

export const zoneIdWord: Rule = (reading, word) => {
  const { sign, digits, touches } = word.next;
  const match =
    touches && (sign === '/' || digits === 1) && !reading.zoneId ? reading.match(IANA_NAME, word) : undefined;
  if (!match || (reading.isSearch && !basicZone(match[0]))) return undefined;
  reading.zoneId = { start: word.start, end: word.start + match[0].length };
  return reading.tookUntil('zone', reading.zoneId.end);
};

/** `GET` follows the time in many a log, and `Central Park` in many a sentence. */
function isZoneInText({ text, next }: Piece, { hour, joint }: Reading): boolean {
  if (!hour || joint) return false;
  if (/^[A-Z]+$/.test(text)) return text !== 'GET' && (text.length > 1 || text === 'Z');
  return (
    /\s/.test(text) || (/^(Eastern|Central|Mountain|Pacific)$/.test(text) && !/^\p{Lu}/u.test(next.text))
  );
}

export const zoneWord: Rule = (reading, word) => {
  const { meaning, sign, touches } = word;
  if (reading.zoneName || meaning.isFiller) return undefined;
  const isLetter = sign >= 'a' && sign <= 'y';
  if (!meaning.zone || isLetter) {
    // Any word after a clock may be a name that only the reader's own zone has.
    const couldBe = meaning.zone
      ? !touches && sign !== 'a' && sign !== 'p'
      : meaning === NO_MEANING && !isLetter;
    const followsClock =
      reading.last === 'clock' ||
      (reading.offset && reading.last === 'zone' && /^[a-z]{1,5}t$/i.test(word.text));
    if (!couldBe || !followsClock || reading.joint || reading.isSearch) return undefined;
  } else if (
    reading.isSearch &&
    !isZoneInText(word, reading) &&
    !(sign === 'z' && touches && reading.form === 'iso')
  )
    return undefined;
  reading.zoneName = word;
  return reading.took('zone', word);
};

const REMARK = /* @__PURE__ */ pattern(String.raw`\([^()\n]{1,64}\)`);
const NAME_IN_TEXT = /^\(([A-Z]{2,5}|[\w -]+ Time)\)$/;

/** `String(new Date())` and mail name the zone after its offset, in any language. */
export const zoneRemark: Rule = (reading, mark) => {
  const match = reading.last === 'zone' ? reading.match(REMARK, mark) : undefined;
  if (!match || (reading.isSearch && !NAME_IN_TEXT.test(match[0]))) return undefined;
  // `GMT (UTC+1)` and `CET (Sat)` hold more than a name.
  const inside = mark.next;
  if (
    !reading.offset &&
    (/\d/.test(match[0]) || inside.meaning.weekday !== undefined || match[0].includes('/'))
  )
    return undefined;
  return reading.tookUntil('other', mark.start + match[0].length);
};

/** RFC 9557's `[Europe/Paris][u-ca=hebrew]`. */
export const zoneSuffixes: Rule = (reading, mark) => {
  const match =
    reading.last && !reading.suffixes && !reading.zoneId ? reading.match(SUFFIXES, mark) : undefined;
  const name = match?.groups?.name;
  // Brackets also hold a log's level, and Chinese puts a zone's short name in them.
  if (!match?.[0] || (name && !basicZone(name) && (reading.isSearch || !mark.touches))) return undefined;
  reading.suffixes = { start: mark.start, end: mark.start + match[0].length };
  return reading.tookUntil('other', reading.suffixes.end);
};
