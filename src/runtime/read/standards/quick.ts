// The usual spelling of each standard, read without patterns.

import { IN_UTC, type Stamp, stampAt, type Zone } from '../../calendar/stamp.js';
import type { ReadOptions } from '../../caller-types.js';
import { ABBR_DAY_NAMES, ABBR_MONTH_NAMES } from '../../locales/english.js';
import { zoneOption } from '../../values/options.js';
import { offsetAt, quickIso, stampOfWall, twoDigitsAt, wallOf } from '../../values/quick-text.js';
import { UTC } from '../../zones/basic.js';
import { HOST } from '../../zones/host.js';
import { statedStamp } from '../assemble.js';
import { allowsShortWay, checkText } from '../options.js';
import { readStandard, type Standard } from './forms.js';

/** Three letters as one number. */
const lettersAt = (text: string, index: number) =>
  text.charCodeAt(index) * 2 ** 14 + text.charCodeAt(index + 1) * 2 ** 7 + text.charCodeAt(index + 2);

/** The place of three ASCII letters in a list, or -1. */
function indexAt(names: readonly number[], text: string, index: number): number {
  const isAscii = (text.charCodeAt(index) | text.charCodeAt(index + 1) | text.charCodeAt(index + 2)) < 128;
  const letters = lettersAt(text, index);
  for (let place = 0; isAscii && place < names.length; place++) if (names[place] === letters) return place;
  return -1;
}

const MONTHS = /* @__PURE__ */ ABBR_MONTH_NAMES.map((name) => lettersAt(name, 0));
const WEEKDAYS = /* @__PURE__ */ ABBR_DAY_NAMES.map((name) => lettersAt(name, 0));
const GMT = /* @__PURE__ */ lettersAt('GMT', 0);

/** `Sat, 03 Feb 2001 04:05:06 GMT`, and for mail also no weekday, a day of one digit, and an offset. */
function quickMailDate(text: string, isMail: boolean): Stamp | undefined {
  if (text.length < 23) return undefined;
  const hasWeekday = text.charCodeAt(3) === 44;
  if (hasWeekday ? text.charCodeAt(4) !== 32 || indexAt(WEEKDAYS, text, 0) < 0 : !isMail) return undefined;
  const start = hasWeekday ? 5 : 0;
  const at = start + (isMail && text.charCodeAt(start + 1) === 32 ? 2 : 3);
  const isGmt = text.length === at + 21 && indexAt([GMT], text, at + 18) === 0;
  if (!isGmt && !(isMail && text.length === at + 23)) return undefined;
  const spaces =
    (text.charCodeAt(at - 1) ^ 32) |
    (text.charCodeAt(at + 3) ^ 32) |
    (text.charCodeAt(at + 8) ^ 32) |
    (text.charCodeAt(at + 17) ^ 32);
  if (spaces || text.charCodeAt(at + 11) !== 58 || text.charCodeAt(at + 14) !== 58) return undefined;
  const ones = text.charCodeAt(start) - 48;
  const day = at === start + 3 ? twoDigitsAt(text, start) : ones < 10 ? ones : 0;
  const year = twoDigitsAt(text, at + 4) * 100 + twoDigitsAt(text, at + 6);
  const wall = wallOf(
    year,
    indexAt(MONTHS, text, at) + 1,
    day,
    twoDigitsAt(text, at + 9),
    twoDigitsAt(text, at + 12),
    twoDigitsAt(text, at + 15),
  );
  if (!isMail) return Number.isNaN(wall) ? undefined : stampAt(wall, 0, 0, IN_UTC);
  return stampOfWall(wall, 0, UTC, isGmt ? 0 : offsetAt(text, at + 18, 0));
}

/** `2001-02-03`, as the start of that day. */
function quickIsoDay(text: string, home: Zone): Stamp | undefined {
  if (text.length !== 10 || text.charCodeAt(4) !== 45 || text.charCodeAt(7) !== 45) return undefined;
  const year = twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2);
  return stampOfWall(wallOf(year, twoDigitsAt(text, 5), twoDigitsAt(text, 8), 0, 0, 0), 0, home);
}

/** The instant that a text names by a standard. */
export function standardStamp(standard: Standard, text: string, options: ReadOptions | undefined): Stamp {
  const home = zoneOption(options) ?? HOST;
  checkText(text, options?.limit);
  let t: Stamp | undefined;
  if (standard === 'rfc3339') t = quickIso(text, undefined);
  else if (standard === 'httpdate' || standard === 'rfc2822') t = quickMailDate(text, standard === 'rfc2822');
  else if (allowsShortWay(options)) t = quickIso(text, home, false) ?? quickIsoDay(text, home);
  return t ?? statedStamp(readStandard(standard, text, options), options);
}
