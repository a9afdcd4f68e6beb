import {
  AT_FIXED_OFFSET,
  DATE_ALONE,
  IN_HOST_ZONE,
  IN_UTC,
  type Stamp,
  type Zone,
} from '../calendar/stamp.js';
import { HOST } from './host.js';
import { namedZone, unknownZone } from './named.js';
import { readOffset } from './offset.js';

export const UTC: Zone = { id: IN_UTC, offsetAt: () => 0 };

export const fixedZone = (offset: number): Zone => ({ id: AT_FIXED_OFFSET, offsetAt: () => offset });

function lookUp(name: unknown): Zone {
  if (typeof name !== 'string') throw unknownZone(name);
  if (name === 'local') return HOST;
  if (/^(UTC|Z)$/i.test(name)) return UTC;
  const offset = readOffset(name);
  return offset === undefined ? namedZone(name) : fixedZone(offset);
}

let lastName: unknown = 'UTC';
let lastZone = UTC;

/** The zone that a `timeZone` option names. */
export function findZone(name: unknown): Zone {
  if (name !== lastName) {
    lastZone = lookUp(name);
    lastName = name;
  }
  return lastZone;
}

/** The zone whose clock a stamp shows. */
export function zoneOf({ zone, offset }: Stamp): Zone {
  if (zone === IN_UTC) return UTC;
  if (zone === IN_HOST_ZONE) return HOST;
  return zone === AT_FIXED_OFFSET || zone === DATE_ALONE ? fixedZone(offset) : namedZone(zone);
}
