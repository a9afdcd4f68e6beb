// The one strict form that a string value takes: ISO 8601, extended or basic, with RFC 9557's suffixes.
// It is apart from the readers of date text because every precompiled app carries it.

import { gregorianDate, gregorianDays, monthOf } from '../calendar/days.js';
import {
  DATE_ALONE,
  DAY,
  instantOfWallClock,
  isInRange,
  type Stamp,
  stampAt,
  stampIn,
  type Zone,
} from '../calendar/stamp.js';
import { basicZone } from '../zones/basic.js';
import { HOST } from '../zones/host.js';

const ISO =
  /^([+-]?\d{4,6}(?=-)|\d{4}(?=\d{4}))(-?)(\d\d)(?:\2(\d\d)(?:[T ]([01]\d|2[0-3])(?::?([0-5]\d)(?::?([0-5]\d|60)(?:[.,](\d{1,9})\d*)?)?)? ?(Z|UTC|[+-][\d:]{1,9})?)?)?(?:\[(!?)([\w/:+-]{1,99})])?(?:\[(?:!u-ca|[\w-]+)=[\w-]+])*$/i;

/** Undefined when the text is not such a string, or names no real time. */
export function isoStamp(
  text: string,
  zone: Zone | undefined,
  resolve = instantOfWallClock,
): Stamp | undefined {
  // biome-ignore format: the date, the clock and the suffixes
  const [
    , year = NaN, , month = NaN, day = 1,
    hour, minute = 0, second = 0, fraction = '',
    offsetText, isCritical, name,
  ] = ISO.exec(text) ?? [];
  const days = gregorianDays(+year, +month, +day);
  // A day or a month that does not exist rolls over into another month.
  if (monthOf(gregorianDate(days)) !== +month) return undefined;
  // A calendar that is marked as critical must be a known one.
  if (
    /!/.test(text) &&
    RegExp(`!u-ca=(?!(${Intl.supportedValuesOf('calendar').join('|')})])`, 'i').test(text)
  )
    return undefined;
  if (!hour) return isInRange(days * DAY, 0) ? stampAt(days * DAY, 0, 0, DATE_ALONE) : undefined;

  // A leap second stays within its minute.
  const wall = days * DAY + +hour * 3600 + +minute * 60 + Math.min(+second, 59);
  const nsec = +fraction.padEnd(9, '0');
  const byOffset = offsetText && basicZone(offsetText);
  const byName = name && basicZone(name);
  // `Z` and `-00:00` give the instant, but not what the local clock showed.
  const givesClock = offsetText && !/Z|-00:?00$/i.test(offsetText);
  if ((offsetText && !byOffset) || (name && !byName && (isCritical || !givesClock))) return undefined;
  const own = byName || byOffset || zone || HOST;
  let epoch = resolve(byOffset || own, wall);
  if (byName && givesClock) {
    // The offset may have been rounded to the minute.
    const exact = wall - byName.offsetAt(epoch);
    if (Math.abs(exact - epoch) < 60) epoch = exact;
    else if (isCritical) return undefined;
  }
  return isInRange(epoch, nsec) ? stampIn(zone ?? own, epoch, nsec) : undefined;
}
