// Forms that only one program or standard writes.

import { takePacked } from './date-rules.js';
import type { Piece } from './pieces.js';
import type { Rule } from './reading.js';
import { inBrackets, offsetFrom } from './zone-rules.js';

/** `D:20031220174523+01'00'`, of which any fields after the year may be missing. */
export const pdfDate: Rule = (reading, letter) => {
  const number = letter.sign === 'd' ? letter.numberAfter(':', 4, 14) : undefined;
  if (!number || number.digits % 2 || reading.hasDate || reading.hour) return undefined;
  reading.hasT = true;
  const next = takePacked(reading, number);
  if (!next.touches || !/[z+-]/.test(next.sign)) return next;
  reading.offset = offsetFrom(reading, next, next.joined);
  const last = reading.offset?.last;
  if (next.sign === 'z') Object.assign(reading, { zoneName: next, offset: undefined });
  return last || reading.zoneName ? reading.took('zone', last ?? next) : next;
};

/** `/Date(1071942323000+0100)/`, whose slashes JSON may escape. */
export const dotNetDate: Rule = (reading, first) => {
  const slash = first.sign === '\\' ? first.followedBy('/') : first.sign === '/' ? first : undefined;
  const word = slash ? slash.joined : first;
  const number = word?.numberAfter('(', 1, 16) ?? word?.numberAfter('(-', 1, 16);
  if (!word || !number || reading.hasDate || reading.hour) return undefined;
  const size = number.numberAfter('+', 4) ?? number.numberAfter('-', 4);
  const close = (size ?? number).followedBy(')');
  if (!close || !reading.isWritten(/^date$/i, word)) return undefined;
  reading.stated = [['epochMs', number, !!word.followedBy('(-')]];
  reading.offset = offsetFrom(reading, number.next, size);
  return reading.took('date', close.followedBy('/') ?? close.followedBy('\\/') ?? close);
};

/** ISO 8601 with no year: `--12-20`, `--1220`, `---20`, `-W-6`. */
export const truncatedDate: Rule = (reading, dash) => {
  if (reading.hasDate || reading.hour) return undefined;
  const [weekday, packed] = [dash.numberAfter('w-'), dash.numberAfter('-', 4)];
  const month = packed?.slice(0, 2) ?? dash.numberAfter('-', 2);
  const day = packed?.slice(2, 2) ?? (month ? month.numberAfter('-', 2) : dash.numberAfter('--', 2));
  const last = weekday ?? packed ?? day;
  if (!last) return undefined;
  reading.stated = [day ? ['day', day] : ['cwday', last]];
  if (month) reading.stated.unshift(['month', month]);
  return reading.took('date', last);
};

/** What Go adds to a time that it has just measured: `m=+0.000012345`. */
export const monotonicClock: Rule = (reading, letter) => {
  if (letter.sign !== 'm' || reading.last !== 'zone') return undefined;
  const last = (letter.numberAfter('=+', 1, 20) ?? letter.numberAfter('=-', 1, 20))?.numberAfter('.', 9);
  return last && reading.took('other', last);
};

/** OFX's `[-5:EST]` and `[0]`, after a packed date. The name is any that the bank likes. */
export const ofxZone: Rule = (reading, open) => {
  if (reading.form !== 'packed' || reading.offset || reading.zoneName) return undefined;
  const sign: Piece = open.followedBy('-') ?? open.followedBy('+') ?? open;
  const offset = offsetFrom(reading, sign, sign.joined);
  const after = offset?.last ?? sign;
  const name = after.followedBy(':')?.joined;
  const close = name?.sort === 'word' ? inBrackets(open, ']').at(-1) : offset && after.followedBy(']');
  // A number alone in brackets is more often a process's id.
  if (!close || (sign === open && !name && (offset?.hours.digits !== 1 || offset.minutes))) return undefined;
  Object.assign(reading, { offset, zoneName: offset ? undefined : name });
  return reading.took('other', close);
};
