// Short ways through the commonest texts. Whatever is not just so is left to the rules, and so are all errors.
import { DAY, dateAlone, IN_UTC, type Stamp, stampAt, stampIn, type Zone } from '../../calendar/stamp.js';
import { ENGLISH } from '../../locales/english.js';
import { digitAt, offsetAt, quickIso, stampOfWall, twoDigitsAt, wallOf } from '../../values/quick-text.js';
import { zoneAbbreviation } from '../../zones/abbreviation.js';
import type { ReadOptions } from '../options.js';
import { numbered } from '../spellings.js';
import { Piece, type Source } from './pieces.js';
import { NO_MEANING } from './words.js';

/** `Saturday, December 20th, 2003 at 5:45 PM UTC` and `20 Dec 2003`, with any of their usual parts. */
const ENGLISH_FORM =
  /^(?:([A-Z][a-z]+),? )??(?:([A-Z][a-z]+) (\d\d?)(?:st|nd|rd|th)?|(\d\d?)(?:st|nd|rd|th)? ([A-Z][a-z]+)),? (\d{4})(?:(?:,| at)? (\d\d?):(\d\d)(?::(\d\d))?(?: ?([AaPp])[Mm])?(?: (UTC|GMT|[+-](?:0\d|1[0-2])\d\d))?)?$/;

const MONTHS = /* @__PURE__ */ (() =>
  new Map([...numbered(1, ENGLISH.months), ...numbered(1, ENGLISH.monthAbbrs)]))();
const WEEKDAYS = /* @__PURE__ */ (() => new Set([...ENGLISH.days, ...ENGLISH.dayAbbrs]))();

const small = (digits: string | undefined) =>
  digits ? (digits.length > 1 ? twoDigitsAt(digits, 0) : digitAt(digits, 0)) : 0;

/** A date with no time of day is a date alone. */
function quickEnglish(text: string, home: Zone): Stamp | undefined {
  const match = ENGLISH_FORM.exec(text);
  if (!match || (match[1] && !WEEKDAYS.has(match[1]))) return undefined;
  const { 6: year = '', 7: clock, 10: half, 11: zone } = match;
  const shown = small(clock);
  if (half && (shown < 1 || shown > 12)) return undefined;
  const hour = half ? (shown % 12) + (half === 'P' || half === 'p' ? 12 : 0) : shown;
  const month = MONTHS.get(match[2] ?? match[5] ?? '') ?? 0;
  const wall = wallOf(
    twoDigitsAt(year, 0) * 100 + twoDigitsAt(year, 2),
    month,
    small(match[3] ?? match[4]),
    hour,
    small(match[8]),
    small(match[9]),
  );
  if (Number.isNaN(wall) || year < '1000') return undefined;
  if (!clock) return dateAlone(wall / DAY);
  if (zone === 'UTC') return stampAt(wall, 0, 0, IN_UTC);
  if (zone !== 'GMT') return stampOfWall(wall, 0, home, zone === undefined ? zone : offsetAt(zone, 0, 0));
  // In London, it is the name of the reader's own zone.
  const atHome = stampIn(home, wall, 0);
  return !atHome.offset && zoneAbbreviation(atHome) === 'GMT' ? atHome : stampOfWall(wall, 0, home, 0);
}

/** Either short way, where no locale has been given. `printing` is one that was set for printing. */
export const quickText = (
  text: string,
  home: Zone,
  options: ReadOptions | undefined,
  printing = ENGLISH,
): Stamp | undefined =>
  quickIso(text, home) ??
  (printing === ENGLISH && options?.locale === undefined && isPlain(options)
    ? quickEnglish(text, home)
    : undefined);

/** These two change nothing here, but the long way checks them. */
const isPlain = (options: ReadOptions | undefined) => (options?.order ?? options?.prefer) === undefined;

const LOG_STAMP =
  /(?:19|2[01])\d\d-\d\d-\d\d(?:T[\d:.]{8,18}(?:Z|[+-]\d\d:\d\d)?| [\d:.]{8,18})(?=$| [A-Za-z]+(?: |$))/y;

/** Where a log's ISO time that starts at a piece ends, if the word after it can be no part of it. Otherwise 0. */
export function endOfLogStamp(source: Source, { start, digits }: Piece): number {
  LOG_STAMP.lastIndex = start;
  const end = digits === 4 && LOG_STAMP.test(source.text) ? LOG_STAMP.lastIndex : 0;
  const next = end ? new Piece(source, end) : undefined;
  return next?.meaning === NO_MEANING && !next.sign ? end : 0;
}
