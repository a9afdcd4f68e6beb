// Reads text that is exactly as a program prints it, by character codes. Whatever is not gives undefined, and is
// left to the full readers, and so are all errors.

import { validGregorianDays, weekdayOf } from '../calendar/days.js';
import {
  AT_FIXED_OFFSET,
  DAY,
  epochSeconds,
  IN_UTC,
  type Resolver,
  type Stamp,
  stampAt,
  stampIn,
  type Zone,
} from '../calendar/stamp.js';
import { UTC } from '../zones/basic.js';
import { HOST } from '../zones/host.js';
import { stampIfAny } from './to-stamp.js';
import { stampOfWallClock } from './wall-clock.js';

/** Far enough out of every range that one bad digit spoils whatever it is added to. */
const BAD = 1e6;

export function digitAt(text: string, index: number): number {
  const digit = index < text.length ? text.charCodeAt(index) - 48 : BAD;
  return digit >>> 0 < 10 ? digit : BAD;
}

export function twoDigitsAt(text: string, index: number): number {
  const tens = text.charCodeAt(index) - 48;
  const ones = text.charCodeAt(index + 1) - 48;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : BAD;
}

/** `±HHMM`, or `±HH:MM` with one colon. `-0000` means UTC, which is the full readers' to know. */
export function offsetAt(text: string, index: number, colons: number): number {
  const sign = text.charCodeAt(index);
  const minutes = twoDigitsAt(text, index + 3 + colons);
  const size = twoDigitsAt(text, index + 1) * 3600 + minutes * 60;
  if (minutes > 59 || size >= DAY || (colons && text.charCodeAt(index + 3) !== 58)) return BAD;
  return sign === 43 ? size : sign === 45 && size ? -size : BAD;
}

/** Seconds since 1970 on a clock that shows these fields, or NaN if none does. */
export function wallOf(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
): number {
  const days =
    year > 9999 || day > 31 || hour > 23 || minute > 59 || second > 59
      ? undefined
      : validGregorianDays(year, month, day);
  return days === undefined ? NaN : days * DAY + hour * 3600 + minute * 60 + second;
}

/** In `zone` if there is no offset. */
export function stampOfWall(wall: number, nsec: number, zone: Zone, offset?: number): Stamp | undefined {
  if (Number.isNaN(wall) || offset === BAD) return undefined;
  return offset === undefined
    ? stampOfWallClock(zone, wall, nsec)
    : stampAt(wall - offset, nsec, offset, AT_FIXED_OFFSET);
}

/** `2003-12-20T17:45:23.5Z`, with an offset in place of the `Z`, or with neither if there is a `home`. */
export function quickIso(text: string, home: Zone | undefined, allowsSpace = true): Stamp | undefined {
  const { length } = text;
  if (length < 19) return undefined;
  const joint = text.charCodeAt(10);
  const isLaidOut =
    text.charCodeAt(4) === 45 &&
    text.charCodeAt(7) === 45 &&
    text.charCodeAt(13) === 58 &&
    text.charCodeAt(16) === 58;
  if (!isLaidOut || !(joint === 84 || (joint === 32 && allowsSpace))) return undefined;
  const year = twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2);
  const wall = wallOf(
    year,
    twoDigitsAt(text, 5),
    twoDigitsAt(text, 8),
    twoDigitsAt(text, 11),
    twoDigitsAt(text, 14),
    twoDigitsAt(text, 17),
  );
  let end = 19;
  let nsec = 0;
  if (length > 20 && text.charCodeAt(19) === 46) {
    for (let unit = 1e8; ++end < length; unit = (unit / 10) | 0) {
      const digit = text.charCodeAt(end) - 48;
      if (digit >>> 0 > 9) break;
      nsec += digit * unit;
    }
  }
  if (end === 20 || Number.isNaN(wall)) return undefined;
  if (end === length - 1) return text.charCodeAt(end) === 90 ? stampAt(wall, nsec, 0, IN_UTC) : undefined;
  if (end === length - 6) return stampOfWall(wall, nsec, UTC, offsetAt(text, end, 1));
  return end === length && home ? stampOfWall(wall, nsec, home) : undefined;
}

/** So many digits as a fraction of a second, in nanoseconds; or -1. */
export function nsecAt(text: string, index: number, digits: number): number {
  let nsec = 0;
  for (let place = 0; place < 9; place++) {
    const digit = place < digits ? digitAt(text, index + place) : 0;
    if (digit === BAD) return -1;
    nsec = nsec * 10 + digit;
  }
  return nsec;
}

export const weekdayOfWall = (wall: number): number => weekdayOf(Math.floor(wall / DAY));

/** As `stampIfAny`, with a short way for the usual ISO text, which the smallest precompiled apps go without. */
export function quickStamp(value: unknown, zone: Zone | undefined, resolve?: Resolver): Stamp | undefined {
  const t = typeof value === 'string' && !resolve ? quickIso(value, zone ?? HOST) : undefined;
  if (!t) return stampIfAny(value, zone, resolve);
  return !zone || (t.zone === zone.id && t.zone !== AT_FIXED_OFFSET)
    ? t
    : stampIn(zone, epochSeconds(t), t.nsec);
}
