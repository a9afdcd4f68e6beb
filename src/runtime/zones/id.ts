import { AT_FIXED_OFFSET, DATE_ALONE, IN_HOST_ZONE, IN_UTC, type Stamp } from '../calendar/stamp.js';
import { hostZoneName } from './host.js';
import { exactOffsetText } from './offset.js';

/** Undefined where all that is known of the zone is its offset. */
export function zoneName({ zone }: Pick<Stamp, 'zone'>): string | undefined {
  if (zone === IN_UTC) return 'UTC';
  if (zone === IN_HOST_ZONE) return hostZoneName();
  return zone === AT_FIXED_OFFSET || zone === DATE_ALONE ? undefined : zone;
}

/** A name that the `timeZone` option takes. */
export const zoneId = (t: Stamp): string => zoneName(t) ?? exactOffsetText(t.offset);

export const byUtc = <Value>(t: Stamp, inUtc: Value, elsewhere: Value): Value =>
  t.zone === IN_UTC ? inUtc : elsewhere;
