import { Cache } from '../../cache.js';
import { MAX_ZONES } from '../../limits.js';
import {
  AT_FIXED_OFFSET,
  DATE_ALONE,
  IN_HOST_ZONE,
  IN_UTC,
  type Stamp,
  type Zone,
} from '../calendar/stamp.js';
import { basicZone, fixedZone, UTC } from './basic.js';
import { HOST } from './host.js';
import { namedZone, unknownZone } from './named.js';

/** By `UTC`, an offset or an IANA name, or by Luxon's name for an offset: `UTC+3`, `UTC-3:30`. */
export const plainZone = (name: string): Zone | undefined =>
  basicZone(name.replace(/^UTC([+-])(\d\d?)\b/i, (_, sign, hours) => sign + hours.padStart(2, '0')));

function lookUp(name: unknown): Zone {
  if (name === 'local') return HOST;
  const zone = typeof name === 'string' && plainZone(name);
  if (!zone) throw unknownZone(name);
  return zone.id === IN_UTC || zone.id === AT_FIXED_OFFSET ? zone : namedZone(name);
}

const byName = /* @__PURE__ */ new Cache<unknown, Zone>(MAX_ZONES);
let lastName: unknown = 'UTC';
let lastZone = UTC;

function changeTo(name: unknown): Zone {
  lastZone = byName.get(name) ?? byName.add(name, lookUp(name));
  lastName = name;
  return lastZone;
}

/** The zone that a `timeZone` option names. */
export const findZone = (name: unknown): Zone => (name === lastName ? lastZone : changeTo(name));

/** The zone whose clock a stamp shows. */
export function zoneOf({ zone, offset }: Stamp): Zone {
  if (zone === IN_UTC) return UTC;
  if (zone === IN_HOST_ZONE) return HOST;
  if (zone === AT_FIXED_OFFSET || zone === DATE_ALONE) return fixedZone(offset);
  // A chain of calls stays in the zone that its first one named.
  return zone === lastZone.id ? lastZone : namedZone(zone);
}
