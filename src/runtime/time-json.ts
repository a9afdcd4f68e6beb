// A stored format: whatever `momentToJson` has ever written must still be read.
import { invalidArgument } from '../errors.js';
import { isRubyObject, unwrapJson, wholeNumber } from './arguments.js';
import { yearOf } from './calendar.js';
import { CivilDate } from './civil-date.js';
import { dateOf } from './fields.js';
import { DAY, IN_UTC, MOMENT, type Moment, momentWithin } from './moment.js';
import { clock, isoDate } from './standard-formats.js';
import { padNumber } from './text.js';
import { instantOf, momentOfWallClock } from './wall-clock.js';
import { fixedZone } from './zones/find.js';
import { HOST } from './zones/host.js';
import { zoneName } from './zones/id.js';
import { exactOffsetText } from './zones/offset.js';

/** Other readers take a year beyond four digits only with a sign and six. */
function expandedDate(t: Moment): string {
  const year = yearOf(dateOf(t));
  if (year >= 0 && year <= 9999) return isoDate(t);
  return `${year < 0 ? '-' : '+'}${padNumber(Math.abs(year), 6)}${isoDate(t).slice(-6)}`;
}

export function momentToJson(t: Moment): string {
  const wall = `${expandedDate(t)}T${clock(t, 9).replace(/\.?0*$/, '')}`;
  if (t.zone === IN_UTC) return `${wall}Z`;
  // The host's zone is stored by name, since another host may read it.
  const name = zoneName(t);
  return `${wall}${exactOffsetText(t.offset)}${name ? `[${name}]` : ''}`;
}

function fromRubyDateTime(stored: Record<string, unknown>): Moment {
  const { days } = CivilDate.fromJSON({ ...stored, json_class: 'Date' })[MOMENT];
  const minutes = wholeNumber('H', stored.H, 0, 23) * 60 + wholeNumber('M', stored.M, 0, 59);
  // The offset is a fraction of a day, such as "3/8".
  const [numerator, denominator = 1] = `${stored.of}`.split('/').map(Number);
  const offset = wholeNumber('of, in seconds,', (Number(numerator) * DAY) / denominator, 1 - DAY, DAY - 1);
  return momentOfWallClock(
    fixedZone(offset),
    days * DAY + minutes * 60 + wholeNumber('S', stored.S, 0, 59),
    0,
  );
}

export function momentFromJson(json: unknown): Moment {
  const stored = unwrapJson(json);
  if (isRubyObject(stored, 'Time')) {
    return momentWithin(HOST, wholeNumber('s', stored.s), wholeNumber('n', stored.n, 0, 999_999_999));
  }
  if (isRubyObject(stored, 'DateTime')) return fromRubyDateTime(stored);
  if (typeof stored === 'string' && /^[^T]+T[^Z+-]+[Z+-]/.test(stored)) return instantOf(stored);
  throw invalidArgument('json', "a Time's JSON, or a Ruby Time's or DateTime's", json);
}
