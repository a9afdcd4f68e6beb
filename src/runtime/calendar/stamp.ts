import { DateError } from '../../errors.js';
import { MAX_EPOCH_SECONDS } from '../../limits.js';
import type { Calendar } from './days.js';

/**
 * The one record that every kind of value becomes: what a wall clock shows, and whose clock it is.
 * Other copies of this package read it too, so its shape may only be added to.
 */
export interface Stamp {
  /** Since 1970-01-01. */
  readonly days: number;
  /** Since midnight. */
  readonly seconds: number;
  readonly nsec: number;
  /** Seconds east of UTC. */
  readonly offset: number;
  /** An IANA name, or one of the four marks below. */
  readonly zone: string;
  /** Undefined for the proleptic Gregorian calendar. */
  readonly calendar: Calendar | undefined;
}

export const IN_UTC = 'Z';
export const IN_HOST_ZONE = 'local';
export const AT_FIXED_OFFSET = 'fixed';
export const DATE_ALONE = 'date';

/** The key under which `CivilDate` and `Time` hold their stamp. */
export const STAMP: unique symbol = /* @__PURE__ */ Symbol.for('eztime.moment');

export interface HasStamp {
  readonly [STAMP]: Stamp;
}

export interface Zone {
  /** What its stamps hold as `zone`. */
  readonly id: string;
  /** Set for a zone that asks `Intl` each time. */
  readonly intl?: Intl.DateTimeFormat;
  /** `date` is the same instant, where the caller has one at hand. */
  offsetAt(epochSeconds: number, date?: Date): number;
}

export const DAY = 86_400;

export const epochSeconds = (t: Stamp): number => t.days * DAY + t.seconds - t.offset;

export const clampInstant = (epoch: number): number =>
  Math.max(-MAX_EPOCH_SECONDS, Math.min(MAX_EPOCH_SECONDS, epoch));

const isInRange = (epoch: number, nsec: number): boolean =>
  epoch >= -MAX_EPOCH_SECONDS && epoch + (nsec ? 1 : 0) <= MAX_EPOCH_SECONDS;

export const outOfRange = (what: string): DateError =>
  new DateError('OUT_OF_RANGE', `${what} is outside the range of Date`);

export function stampAt(epoch: number, nsec: number, offset: number, zone: string): Stamp {
  const wall = epoch + offset;
  const days = Math.floor(wall / DAY) | 0;
  // `| 0` keeps the fields small integers, which the engine stores without boxing.
  return {
    days,
    seconds: (wall - days * DAY) | 0,
    nsec: nsec | 0,
    offset: offset | 0,
    zone,
    calendar: undefined,
  };
}

export const stampIn = (zone: Zone, epoch: number, nsec: number): Stamp =>
  stampAt(epoch, nsec, zone.offsetAt(epoch), zone.id);

export const stampIfInRange = (zone: Zone, epoch: number, nsec: number): Stamp | undefined =>
  isInRange(epoch, nsec) ? stampIn(zone, epoch, nsec) : undefined;

/** As `stampIn`, for an instant that has yet to be checked. */
export function stampWithin(zone: Zone, epoch: number, nsec: number): Stamp {
  if (!isInRange(epoch, nsec)) throw outOfRange('The time');
  return stampIn(zone, epoch, nsec);
}

export function dateAlone(days: number, calendar?: Calendar): Stamp {
  return { days: days | 0, seconds: 0, nsec: 0, offset: 0, zone: DATE_ALONE, calendar };
}

/** Chooses the instant at which a zone's clock shows `wall`. */
export type Resolver = (zone: Zone, wall: number) => number;

/** When a zone's clock shows `wall`: the earlier instant if it does so twice, a later time if never. */
export function instantOfWallClock(zone: Zone, wall: number): number {
  const offsetAt = (epoch: number) => zone.offsetAt(clampInstant(epoch));
  const before = offsetAt(wall - DAY);
  const after = offsetAt(wall - before);
  return wall - (offsetAt(wall - after) === after ? after : before);
}
