// The one strict form that a string value takes: ISO 8601, extended or basic, with RFC 9557's suffixes.
// It is apart from the readers of date text because every precompiled app carries it.

import { gregorianDate, gregorianDays, monthOf } from '../calendar/days.js';
import {
  DATE_ALONE,
  DAY,
  instantOfWallClock,
  type Stamp,
  stampIfInRange,
  type Zone,
} from '../calendar/stamp.js';
import { basicZone } from '../zones/basic.js';
import { HOST } from '../zones/host.js';

/** The only critical tag that is honoured is a calendar that is ours, and then no other may be named. */
const ISO =
  /^(?!(?=.*!u-ca=)(?:.*u-ca=){2})([+-]?\d{4,6}(?=-)|\d{4}(?=\d{4}))(-?)(\d\d)(?:\2(\d\d)(?:[T ]([01]\d|2[0-3])(?::?([0-5]\d)(?::?([0-5]\d|60)(?:[.,](\d{1,9})\d*)?)?)? ?(Z|UTC|[+-][\d:]{1,9})?)?)?(?:\[(!?)([\w/:+-]{1,99})])?(?:\[(?:!u-ca=(?:iso8601|gregory)|[\w-]+=[\w-]+)])*$/i;

/** With no match, the year and the month are missing too, and so are NaN as numbers. */
type Groups = [all: string, year: string, dash: string, month: string, ...rest: (string | undefined)[]];

/** Undefined when the text is not such a string, or names no real time. */
export function isoStamp(
  text: string,
  zone: Zone | undefined,
  resolve = instantOfWallClock,
): Stamp | undefined {
  // biome-ignore format: the date, the clock and the suffixes
  const [
    , year, , month, day = 1,
    hour, minute = 0, second = 0, fraction = '',
    offsetText, isCritical, name,
  ] = (ISO.exec(text) ?? []) as unknown as Groups;
  const days = gregorianDays(+year, +month, +day);
  // A day or a month that does not exist rolls over into another month.
  if (monthOf(gregorianDate(days)) !== +month) return undefined;
  if (!hour) return stampIfInRange({ id: DATE_ALONE, offsetAt: () => 0 }, days * DAY, 0);

  // A leap second stays within its minute.
  const wall = days * DAY + +hour * 3600 + +minute * 60 + Math.min(+second, 59);
  const nsec = +fraction.padEnd(9, '0');
  const byOffset = basicZone(offsetText);
  const byName = basicZone(name);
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
  return stampIfInRange(zone ?? own, epoch, nsec);
}
