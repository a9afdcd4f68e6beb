// The zone that another library's object is in, told by its shape.

import type { Zone } from '../calendar/stamp.js';
import { basicZone, fixedZone, UTC } from '../zones/basic.js';

/** The little that is read of Moment, Day.js, Luxon and date-fns objects. */
export interface LibraryObject extends Partial<Date> {
  toDate?(): unknown;
  toJSDate?(): unknown;
  /** Moment's and Day.js's, in minutes. */
  utcOffset(): number;
  _isUTC?: boolean;
  _z?: { name: string };
  $u?: boolean;
  $offset?: number;
  $x?: { $timezone?: string };
  isLuxonDateTime?: boolean;
  offset: number;
  zoneName: string;
  /** `TZDate`'s. */
  timeZone?: string;
}

/** Undefined for the host's. */
export function libraryZone(value: LibraryObject, epoch: number): Zone | undefined {
  let minutes: number | undefined;
  let name = value.timeZone ?? value._z?.name ?? value.$x?.$timezone;
  if (value.isLuxonDateTime) [minutes, name] = [value.offset, value.zoneName];
  else if (value._isUTC || value.$u || value.$offset !== undefined) minutes = value.utcOffset();
  else if (value.getHours && value.getHours === value.getUTCHours) minutes = 0;
  const named = basicZone(name);
  // The library's own zone rules may not be the host's, and then its offset stands.
  if (minutes === undefined || (named && Math.abs(named.offsetAt(epoch) - minutes * 60) < 60)) return named;
  return minutes ? fixedZone(Math.round(minutes * 60)) : UTC;
}
