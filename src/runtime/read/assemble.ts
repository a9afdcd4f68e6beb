// From what a text states to a day or an instant.

import { DateError } from '../../errors.js';
import { describe } from '../../quoting.js';
import { type Calendar, GREGORIAN } from '../calendar/days.js';
import {
  clampInstant,
  DATE_ALONE,
  DAY,
  dateAlone,
  epochSeconds,
  type Stamp,
  stampIn,
  stampWithin,
  type Zone,
} from '../calendar/stamp.js';
import { zoneOption } from '../values/options.js';
import type { DateFields } from '../values/stated-fields.js';
import { toStamp } from '../values/to-stamp.js';
import { stampOfWallClock } from '../values/wall-clock.js';
import { zoneAbbreviation } from '../zones/abbreviation.js';
import { fixedZone, UTC } from '../zones/basic.js';
import { findZone } from '../zones/find.js';
import { HOST } from '../zones/host.js';
import type { NowOptions } from './options.js';
import { directionOf } from './options.js';
import { nearest } from './prefer.js';
import { checkDay, dayOfStatement, statesDay } from './stated-day.js';
import type { Statement } from './statement.js';
import { type NamedZone, unlessRefused } from './statement.js';
import { fixZoneName, isUtcName, offsetOfName } from './zone-text.js';

/** The present is read at most once, so that all its units agree. */
function lazyNow(options: NowOptions | undefined, zone: Zone, namedZone?: NamedZone): () => Stamp {
  let now: Stamp | undefined;
  return () => {
    if (now) return now;
    const t = toStamp(options?.now === undefined ? Date.now() : options.now, zone);
    now =
      namedZone && t.zone !== DATE_ALONE
        ? stampIn(namedZone(t.days * DAY + t.seconds, zone), epochSeconds(t), t.nsec)
        : t;
    return now;
  };
}

function zoneNamedBy(statement: Statement, id: string): Zone {
  try {
    return findZone(id);
  } catch (error) {
    if (!(error instanceof DateError)) throw error;
    return statement.fail('INVALID_ZONE', `Unknown time zone ${describe(id)}`, statement.positionOf('zone'));
  }
}

/** The zone that the text gives, or else `home`. An unknown name leaves `home` too. */
function zoneOfStatement(statement: Statement, home: Zone): Zone {
  const { zone, isZoneId, values } = statement;
  if (zone !== undefined && isZoneId) return zoneNamedBy(statement, zone);
  if (zone !== undefined && isUtcName(zone) && !values.utcOffset) return UTC;
  if (statement.namedZone) return home;
  const offset = values.utcOffset ?? (zone === undefined ? undefined : offsetOfName(zone));
  return offset === undefined ? home : fixedZone(offset);
}

/** The stamp, of the one or two at which a zone's clock shows `wall`, that passes a test. */
export function findWallClock(
  zone: Zone,
  wall: number,
  nsec: number,
  test: (t: Stamp) => boolean,
): Stamp | undefined {
  for (const side of [-DAY, DAY]) {
    const offset = zone.offsetAt(clampInstant(wall + side));
    const t = stampWithin(zone, wall - offset, nsec);
    if (t.offset === offset && test(t)) return t;
  }
  return undefined;
}

/** In lower case, a name that alone gives the zone, and whose meaning may depend on the reader. */
function abbreviationIn({ zone, isZoneId, values }: Statement): string | undefined {
  const isSettled = zone === undefined || isZoneId || values.utcOffset !== undefined || isUtcName(zone);
  return isSettled ? undefined : zone.toLowerCase();
}

function placeInZone(statement: Statement, wall: number, zone: Zone, home: Zone): Stamp {
  const { utcOffset, nsec = 0 } = statement.values;
  if (statement.isZoneId && utcOffset !== undefined) {
    const t = findWallClock(zone, wall, nsec, ({ offset }) => Math.abs(offset - utcOffset) < 60);
    return (
      t ??
      statement.fail('NO_SUCH_DATE', 'The zone has another offset then', statement.positionOf('utcOffset'))
    );
  }
  const name = abbreviationIn(statement);
  if (name === undefined) return stampOfWallClock(zone, wall, nsec);
  // CST is China's to a reader in Shanghai, and only otherwise Chicago's.
  const atHome =
    home !== UTC && findWallClock(home, wall, nsec, (t) => zoneAbbreviation(t).toLowerCase() === name);
  if (atHome) return atHome;
  if (statement.namedZone) return stampOfWallClock(statement.namedZone(wall, home), wall, nsec);
  if (zone !== home) return stampOfWallClock(zone, wall, nsec);
  return statement.fail(
    'INVALID_ZONE',
    `Unknown zone ${describe(statement.zone)}`,
    statement.positionOf('zone'),
  );
}

function secondsOfDay(statement: Statement, now: () => Stamp): number {
  const { hour, minute, second, nsec } = statement.values;
  if (hour === 24 && (minute || second || nsec)) {
    statement.fail('NO_SUCH_DATE', 'Hour 24 goes only with 24:00:00', statement.positionOf('hour'));
  }
  // A leap second stays within its minute.
  const stated = (hour ?? 0) * 3600 + (minute ?? 0) * 60 + Math.min(second ?? 0, 59);
  if (hour !== undefined || statesDay(statement)) return stated;
  if ((minute ?? second ?? nsec) === undefined)
    statement.fail('UNREADABLE_TEXT', 'Expected a date or a time', 0);
  // The units above the largest stated are the present's.
  const unit = minute !== undefined ? 3600 : second !== undefined ? 60 : 1;
  return now().seconds - (now().seconds % unit) + stated;
}

function stampOfEpoch(statement: Statement, epoch: number, zone: Zone, home: Zone): Stamp {
  const t = stampWithin(zone, epoch, statement.values.nsec ?? 0);
  const name = abbreviationIn(statement);
  if (name === undefined) {
    // With no zone in the text, its other fields could be any clock's.
    if (statement.zone !== undefined) checkDay(statement, t, statement.checksWeekday);
    return t;
  }
  const atHome = stampIn(home, epoch, t.nsec);
  return zoneAbbreviation(atHome).toLowerCase() === name ? atHome : t;
}

function stampOfClock(statement: Statement, now: () => Stamp, zone: Zone, home: Zone): Stamp {
  const seconds = secondsOfDay(statement, now);
  return placeInZone(statement, dayOfStatement(statement, GREGORIAN, now) * DAY + seconds, zone, home);
}

/** `fallback` is the zone for text that names none, where the options name none either. */
export function statedStamp(statement: Statement, options: NowOptions | undefined, fallback = HOST): Stamp {
  const home = zoneOption(options) ?? fallback;
  const zone = zoneOfStatement(statement, home);
  const direction = directionOf(options?.prefer);
  const { epochSeconds: epoch } = statement.values;
  if (epoch !== undefined) return stampOfEpoch(statement, epoch, zone, home);
  const now = lazyNow(options, zone, statement.namedZone);
  const t = direction
    ? nearest(statement, direction, now, (other) => stampOfClock(statement, other, zone, home))
    : stampOfClock(statement, now, zone, home);
  const { shownIn } = statement;
  return shownIn ? stampWithin(zoneNamedBy(statement, shownIn), epochSeconds(t), t.nsec) : t;
}

/** For readers that use no zone: any word after a time is taken for one, so it must still prove to be one. */
function checkZoneName(statement: Statement, options: NowOptions | undefined, fallback?: Zone): void {
  const { zone, values, namedZone } = statement;
  const isKnown =
    zone === undefined || values.utcOffset !== undefined || namedZone || offsetOfName(zone) !== undefined;
  if (!isKnown) statedStamp(statement, options, fallback);
}

/** What `parseFields` gives. A zone's name comes with the offset that it has then. */
export function statedFields(
  statement: Statement,
  options: NowOptions | undefined,
  fallback?: Zone,
): DateFields {
  checkZoneName(statement, options, fallback);
  const isPlaced = statement.namedZone && (statesDay(statement) || statement.values.hour !== undefined);
  const offset = isPlaced ? unlessRefused(() => statedStamp(statement, options, fallback).offset) : undefined;
  if (offset !== undefined) statement.values.utcOffset = offset;
  return fixZoneName(statement).toFields();
}

/** The day as it is written, whatever time and zone go with it. */
export function statedDay(
  statement: Statement,
  calendar: Calendar,
  options: NowOptions | undefined,
  fallback = HOST,
): number {
  const now = lazyNow(options, zoneOption(options) ?? fallback);
  if (statement.values.epochSeconds !== undefined || statement.shownIn)
    return statedStamp(statement, options, fallback).days;
  if (!statesDay(statement)) statement.fail('UNREADABLE_TEXT', 'Expected a date', 0);
  secondsOfDay(statement, now);
  checkZoneName(statement, options, fallback);
  const place = (today: () => Stamp) => dateAlone(dayOfStatement(statement, calendar, today));
  const direction = directionOf(options?.prefer);
  return (direction ? nearest(statement, direction, now, place) : place(now)).days;
}
