// From what a text states to a day or an instant.

import { DateError } from '../../errors.js';
import { describe } from '../../quoting.js';
import { type Calendar, GREGORIAN } from '../calendar/days.js';
import {
  AT_FIXED_OFFSET,
  clampInstant,
  DAY,
  dateAlone,
  epochSeconds,
  type Resolver,
  type Stamp,
  stampWithin,
  type Zone,
} from '../calendar/stamp.js';
import type { NowOptions } from '../caller-types.js';
import { resolverOption } from '../values/disambiguation.js';
import { zoneOption } from '../values/options.js';
import { toStamp } from '../values/to-stamp.js';
import { stampOfWallClock } from '../values/wall-clock.js';
import { fixedZone, UTC } from '../zones/basic.js';
import { findZone } from '../zones/find.js';
import { HOST } from '../zones/host.js';
import { directionOf } from './options.js';
import { nearest } from './prefer.js';
import { checkDay, dayOfStatement, statesDay } from './stated-day.js';
import { isUtcName, type Statement, unlessRefused } from './statement.js';

/** The zone that a text gives, at a wall clock. */
type ZoneAt = (wall: number) => Zone;

/** The present is read at most once, so that all its units agree. */
function lazyNow(options: NowOptions | undefined, zoneAt: ZoneAt): () => Stamp {
  let now: Stamp | undefined;
  return () => {
    if (now) return now;
    const value = options?.now === undefined ? Date.now() : options.now;
    now = toStamp(value, zoneAt(epochSeconds(toStamp(value, UTC))));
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

function zoneOfStatement(statement: Statement, home: Zone): ZoneAt {
  const { zone: written = '', isZoneId, soleZoneName, values } = statement;
  if (soleZoneName) {
    return (wall) =>
      soleZoneName.zoneAt(wall, home) ??
      statement.fail('INVALID_ZONE', `Unknown zone ${describe(written)}`, statement.positionOf('zone'));
  }
  let zone = home;
  if (isZoneId) zone = zoneNamedBy(statement, written);
  else if (values.utcOffset !== undefined)
    zone = !values.utcOffset && isUtcName(written) ? UTC : fixedZone(values.utcOffset);
  return () => zone;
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

function placeInZone(statement: Statement, wall: number, zone: Zone, resolve?: Resolver): Stamp {
  const { utcOffset, nsec = 0 } = statement.values;
  if (!statement.isZoneId || utcOffset === undefined) return stampOfWallClock(zone, wall, nsec, resolve);
  return (
    findWallClock(zone, wall, nsec, ({ offset }) => Math.abs(offset - utcOffset) < 60) ??
    statement.fail('NO_SUCH_DATE', 'The zone has another offset then', statement.positionOf('utcOffset'))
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

function stampOfEpoch(statement: Statement, epoch: number, zoneAt: ZoneAt, home: Zone): Stamp {
  const { zone: written, values } = statement;
  if (statement.soleZoneName) {
    // The instant is known, so the name only says how to show it.
    const zone = unlessRefused(() => zoneAt(epoch + home.offsetAt(clampInstant(epoch)))) ?? home;
    return stampWithin(
      zone.id === home.id && zone.id !== AT_FIXED_OFFSET ? home : zone,
      epoch,
      values.nsec ?? 0,
    );
  }
  const t = stampWithin(zoneAt(epoch), epoch, values.nsec ?? 0);
  // With no zone in the text, its other fields could be any clock's.
  if (written !== undefined) checkDay(statement, t, statement.checksWeekday);
  return t;
}

/** `usual` is the zone for text that names none, where the options name none either. */
export function statedStamp(statement: Statement, options: NowOptions | undefined, usual = HOST): Stamp {
  const home = zoneOption(options) ?? usual;
  const zoneAt = zoneOfStatement(statement, home);
  const direction = directionOf(options?.prefer);
  const resolve = resolverOption(options);
  const { epochSeconds: epoch, hour } = statement.values;
  // A date alone is the start of its day, and no wall clock.
  const hasClock = hour !== undefined || !statesDay(statement);
  if (epoch !== undefined) return stampOfEpoch(statement, epoch, zoneAt, home);
  const t = nearest(statement, direction, lazyNow(options, zoneAt), (now) => {
    const seconds = secondsOfDay(statement, now);
    const wall = dayOfStatement(statement, GREGORIAN, now) * DAY + seconds;
    return placeInZone(statement, wall, zoneAt(wall), hasClock ? resolve : undefined);
  });
  const { shownIn } = statement;
  return shownIn ? stampWithin(zoneNamedBy(statement, shownIn), epochSeconds(t), t.nsec) : t;
}

/** For readers that use no zone: any word after a time is taken for one, so it must still prove to be one. */
export function checkZoneName(statement: Statement, options: NowOptions | undefined, usual?: Zone): void {
  const name = statement.soleZoneName;
  if (name && !name.usual) statedStamp(statement, options, usual);
}

/** The day as it is written, whatever time and zone go with it. */
export function statedDay(
  statement: Statement,
  calendar: Calendar,
  options: NowOptions | undefined,
  usual = HOST,
): number {
  const home = zoneOption(options) ?? usual;
  const now = lazyNow(options, () => home);
  if (statement.values.epochSeconds !== undefined || statement.shownIn)
    return statedStamp(statement, options, usual).days;
  if (!statesDay(statement)) statement.fail('UNREADABLE_TEXT', 'Expected a date', 0);
  secondsOfDay(statement, now);
  checkZoneName(statement, options, usual);
  const place = (today: () => Stamp) => dateAlone(dayOfStatement(statement, calendar, today));
  return nearest(statement, directionOf(options?.prefer), now, place).days;
}
