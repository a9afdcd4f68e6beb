// A stored format: whatever `stampToJson` has ever written must still be read.

import { DateError, invalidArgument } from '../../errors.js';
import { describe, messageOf } from '../../quoting.js';
import { wholeNumber } from '../arguments.js';
import { checkedCivilDays } from '../calendar/day-forms.js';
import { yearOf } from '../calendar/days.js';
import { calendarFrom, ITALY, type ReformCalendar } from '../calendar/reform.js';
import { DAY, IN_UTC, type Stamp, stampWithin } from '../calendar/stamp.js';
import { dateOf } from '../calendar/stamp-fields.js';
import { clock, isoDate } from '../print/standard-formats.js';
import { padNumber } from '../text.js';
import { instantOf, stampOfWallClock } from '../values/wall-clock.js';
import { fixedZone } from '../zones/basic.js';
import { HOST } from '../zones/host.js';
import { zoneName } from '../zones/id.js';
import { exactOffsetText } from '../zones/offset.js';

/** Other readers take a year beyond four digits only with a sign and six. */
function expandedDate(t: Stamp): string {
  const year = yearOf(dateOf(t));
  if (year >= 0 && year <= 9999) return isoDate(t);
  return `${year < 0 ? '-' : '+'}${padNumber(Math.abs(year), 6)}${isoDate(t).slice(-6)}`;
}

export function stampToJson(t: Stamp): string {
  const wall = `${expandedDate(t)}T${clock(t, 9).replace(/\.?0*$/, '')}`;
  if (t.zone === IN_UTC) return `${wall}Z`;
  // The host's zone is stored by name, since another host may read it.
  const name = zoneName(t);
  return `${wall}${exactOffsetText(t.offset)}${name ? `[${name}]` : ''}`;
}

/** What `toJSON` gave, or the object that Ruby stores; either may still be JSON text. */
function unwrapJson(json: unknown): unknown {
  if (typeof json !== 'string' || !/^\s*[{"]/.test(json)) return json;
  try {
    return JSON.parse(json);
  } catch (error) {
    throw new DateError('INVALID_ARGUMENT', `json is not valid JSON: ${describe(messageOf(error))}`);
  }
}

const isRubyObject = (json: unknown, rubyClass: string): json is Record<string, unknown> =>
  typeof json === 'object' && json !== null && 'json_class' in json && json.json_class === rubyClass;

function dayOfRubyDate(stored: Record<string, unknown>): [days: number, calendar: ReformCalendar] {
  const [year, month, day] = ['y', 'm', 'd'].map((key) => wholeNumber(key, stored[key])) as [
    number,
    number,
    number,
  ];
  const calendar = calendarFrom(stored.sg);
  return [checkedCivilDays(calendar, year, month, day), calendar];
}

function fromRubyDateTime(stored: Record<string, unknown>): Stamp {
  const [days] = dayOfRubyDate(stored);
  const minutes = wholeNumber('H', stored.H, 0, 23) * 60 + wholeNumber('M', stored.M, 0, 59);
  // The offset is a fraction of a day, such as "3/8".
  const [numerator, denominator = 1] = `${stored.of}`.split('/').map(Number);
  const offset = wholeNumber('of, in seconds,', (Number(numerator) * DAY) / denominator, 1 - DAY, DAY - 1);
  return stampOfWallClock(
    fixedZone(offset),
    days * DAY + minutes * 60 + wholeNumber('S', stored.S, 0, 59),
    0,
  );
}

export function stampFromJson(json: unknown): Stamp {
  const stored = unwrapJson(json);
  if (isRubyObject(stored, 'Time')) {
    return stampWithin(HOST, wholeNumber('s', stored.s), wholeNumber('n', stored.n, 0, 999_999_999));
  }
  if (isRubyObject(stored, 'DateTime')) return fromRubyDateTime(stored);
  if (typeof stored === 'string' && /^[^T]+T[^Z+-]+[Z+-]/.test(stored)) return instantOf(stored);
  throw invalidArgument('json', "a Time's JSON, or a Ruby Time's or DateTime's", json);
}

const DATE_FORM = /^(-?\d{4,6})-(\d\d)-(\d\d)(?:\[start=(-?(?:\d+|Infinity))])?$/;

export function dayFromJson(json: unknown): [days: number, calendar: ReformCalendar] {
  const stored = unwrapJson(json);
  if (isRubyObject(stored, 'Date')) return dayOfRubyDate(stored);
  const match = typeof stored === 'string' && DATE_FORM.exec(stored);
  if (!match) throw invalidArgument('json', "a CivilDate's JSON or a Ruby Date's", json);
  const calendar = calendarFrom(Number(match[4] ?? ITALY));
  return [checkedCivilDays(calendar, Number(match[1]), Number(match[2]), Number(match[3])), calendar];
}
