import { DateError } from '../../errors.js';
import { MAX_EPOCH_SECONDS } from '../../limits.js';
import { describe } from '../../quoting.js';
import {
  DATE_ALONE,
  epochSeconds,
  type HasStamp,
  type Resolver,
  STAMP,
  type Stamp,
  stampIfInRange,
  stampIn,
  type Zone,
} from '../calendar/stamp.js';
import type { TemporalInstant, TemporalPlain } from '../caller-types.js';
import { basicZone } from '../zones/basic.js';
import { HOST } from '../zones/host.js';
import { isoStamp } from './iso-text.js';
import { type LibraryObject, libraryZone } from './library-zone.js';

/** The hottest path. It finds the day in one division of doubles, where `stampAt` would make a second. */
function fromMilliseconds(milliseconds: number, zone: Zone = HOST, date?: Date): Stamp | undefined {
  if (!(Math.abs(milliseconds) <= MAX_EPOCH_SECONDS * 1000)) return undefined;
  const whole = Math.floor(milliseconds);
  const offset = zone.offsetAt(Math.floor(whole / 1000), date) | 0;
  const wall = whole + offset * 1000;
  const days = Math.floor(wall / 864e5) | 0;
  const inDay = (wall - days * 864e5) | 0;
  // The tiniest negative fractions would round up to a whole millisecond.
  const fraction = date ? 0 : Math.min((milliseconds - whole) * 1e6, 999_999);
  const nsec = ((inDay % 1000) * 1e6 + fraction) | 0;
  return { days, seconds: (inDay / 1000) | 0, nsec, offset, zone: zone.id, calendar: undefined };
}

/** Whole seconds, rounded down, and the nanoseconds left. */
export function splitNanoseconds(nanoseconds: bigint): [seconds: number, nsec: number] {
  const nsec = Number(nanoseconds % 1_000_000_000n);
  const seconds = Number(nanoseconds / 1_000_000_000n);
  return nsec < 0 ? [seconds - 1, nsec + 1e9] : [seconds, nsec];
}

function fromObject(value: LibraryObject, zone: Zone | undefined): Stamp | undefined {
  try {
    // Only a real Date passes this, be it of a subclass or from another realm.
    const milliseconds = Date.prototype.getTime.call(value.toDate?.() ?? value.toJSDate?.() ?? value);
    return fromMilliseconds(milliseconds, zone ?? libraryZone(value, milliseconds / 1000));
  } catch {
    return undefined;
  }
}

function fromOther(value: unknown, zone: Zone | undefined, resolve?: Resolver): Stamp | undefined {
  if (typeof value === 'number') return fromMilliseconds(value, zone);
  if (typeof value === 'string') return isoStamp(value, zone, resolve);
  const object: Partial<HasStamp & TemporalInstant & TemporalPlain> = Object(value);
  const own = object[STAMP];
  if (own) {
    return zone && own.zone !== DATE_ALONE ? stampIn(zone, epochSeconds(own), own.nsec) : own;
  }
  if (typeof object.epochNanoseconds === 'bigint') {
    const [epoch, nsec] = splitNanoseconds(object.epochNanoseconds);
    return stampIfInRange(zone ?? basicZone(object.timeZoneId) ?? HOST, epoch, nsec);
  }
  // Whatever its calendar, a plain Temporal value prints ISO fields, and then notes in brackets.
  if (object.calendarId && 'year' in object) return isoStamp(String(value), zone, resolve);
  return fromObject(value as LibraryObject, zone);
}

export function refuse(value: unknown): never {
  throw new DateError(
    'INVALID_VALUE',
    `Not a valid date: ${describe(value)}. ${/MonthDay/.test(describe(value)) ? 'It has no year' : 'Expected a Date, milliseconds or ISO 8601 text'}`,
  );
}

/** What is done with a value that is no whole date. */
export type OrElse<Else = Stamp> = (value: unknown) => Else;

/** Reads any value. With no `zone`, a value keeps its own, or else takes the host's. */
export function toStamp<Else = Stamp>(
  value: unknown,
  zone?: Zone,
  resolve?: Resolver,
  orElse: OrElse<Else> = refuse,
): Stamp | NoInfer<Else> {
  // Subclasses are left to the slow path, since some override the getters that the host zone reads.
  const isPlainDate = value instanceof Date && value.constructor === Date;
  return (
    (isPlainDate ? fromMilliseconds(value.getTime(), zone, value) : fromOther(value, zone, resolve)) ??
    orElse(value)
  );
}

export const nothing = (): undefined => undefined;

/** Undefined for what is no whole date. It makes no error, which takes as long as printing a hundred dates. */
export const stampIfAny = (value: unknown, zone?: Zone, resolve?: Resolver): Stamp | undefined =>
  value === undefined || value === null ? undefined : toStamp(value, zone, resolve, nothing);
