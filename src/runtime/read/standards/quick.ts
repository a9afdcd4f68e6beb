// The usual spelling of each standard, read without patterns.

import { IN_UTC, type Stamp, stampAt } from '../../calendar/stamp.js';
import { ABBR_DAY_NAMES, ABBR_MONTH_NAMES } from '../../locales/english.js';
import { zoneOption } from '../../values/options.js';
import { offsetAt, quickIso, stampOfWall, twoDigitsAt, wallOf } from '../../values/quick-text.js';
import { UTC } from '../../zones/basic.js';
import { HOST } from '../../zones/host.js';
import { statedStamp } from '../assemble.js';
import { checkText, type ReadOptions } from '../options.js';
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

/** `Sat, 03 Feb 2001 04:05:06 GMT`, and for mail also a day of one digit, and an offset. */
function quickMailDate(text: string, isMail: boolean): Stamp | undefined {
  if (text.length < 28 || text.charCodeAt(3) !== 44 || text.charCodeAt(4) !== 32) return undefined;
  const at = isMail && text.charCodeAt(6) === 32 ? 7 : 8;
  const isGmt = text.length === at + 21 && indexAt([GMT], text, at + 18) === 0;
  if (!isGmt && !(isMail && text.length === at + 23)) return undefined;
  const spaces =
    (text.charCodeAt(at - 1) ^ 32) |
    (text.charCodeAt(at + 3) ^ 32) |
    (text.charCodeAt(at + 8) ^ 32) |
    (text.charCodeAt(at + 17) ^ 32);
  if (
    spaces ||
    text.charCodeAt(at + 11) !== 58 ||
    text.charCodeAt(at + 14) !== 58 ||
    indexAt(WEEKDAYS, text, 0) < 0
  )
    return undefined;
  const ones = text.charCodeAt(5) - 48;
  const day = at === 8 ? twoDigitsAt(text, 5) : ones < 10 ? ones : 0;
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

/** The instant that a text names by a standard. */
export function standardStamp(standard: Standard, text: string, options: ReadOptions | undefined): Stamp {
  const home = zoneOption(options) ?? HOST;
  checkText(text, options?.limit);
  let t: Stamp | undefined;
  if (standard === 'rfc3339') t = quickIso(text, undefined);
  else if (standard === 'httpdate' || standard === 'rfc2822') t = quickMailDate(text, standard === 'rfc2822');
  else if (options?.disambiguation === undefined) t = quickIso(text, home, false);
  return t ?? statedStamp(readStandard(standard, text, options), options);
}
