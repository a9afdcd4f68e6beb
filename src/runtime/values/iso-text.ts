import { validGregorianDays } from '../calendar/days.js';
import {
  AT_FIXED_OFFSET,
  DAY,
  dateAlone,
  IN_UTC,
  instantOfWallClock,
  isInRange,
  type Stamp,
  stampAt,
  stampIn,
  type Zone,
} from '../calendar/stamp.js';
import { HOST } from '../zones/host.js';
import { readOffset } from '../zones/offset.js';

// The one strict form that a string value takes. It is apart from the readers of date text because
// every precompiled app carries it.
const ISO =
  /^([+-]?\d{4,6})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:[.,](\d{1,9}))?)?(?:(Z)|([+-][\d:]+)(?:\[([A-Z][\w/+-]+)])?)?)?$/i;

/** `Number` is slow for digits that start with a zero. */
const valueOfPair = (digits = '00') => digits.charCodeAt(0) * 10 + digits.charCodeAt(1) - 48 * 11;

/** Undefined when the text is not such a string, or names no real time. */
export function isoStamp(text: string, zone: Zone | undefined): Stamp | undefined {
  const [, year, month, day, hour, minute, second, fraction, utc, offsetText, zoneName] =
    ISO.exec(text) ?? [];
  const days = validGregorianDays(Number(year), valueOfPair(month), valueOfPair(day));
  if (days === undefined) return undefined;
  if (!hour) return isInRange(days * DAY, 0) ? dateAlone(days) : undefined;

  const wall = days * DAY + valueOfPair(hour) * 3600 + valueOfPair(minute) * 60 + valueOfPair(second);
  const nsec = fraction ? Number(fraction) * 10 ** (9 - fraction.length) : 0;
  const hasOffset = utc || offsetText;
  const offset = offsetText ? (readOffset(offsetText) ?? NaN) : 0;
  const epoch = hasOffset ? wall - offset : instantOfWallClock(zone ?? HOST, wall);
  if (!isInRange(epoch, nsec)) return undefined;
  return hasOffset && !zone
    ? stampAt(epoch, nsec, offset, utc ? IN_UTC : (zoneName ?? AT_FIXED_OFFSET))
    : stampIn(zone ?? HOST, epoch, nsec);
}
