// What the host's own rules say of daylight saving, which `Intl` gives no flag for.
import { clampInstant, DAY, type Zone } from '../calendar/stamp.js';

/** One of these lands outside any summer of up to nine months or so. */
const STEPS = [182, 91, 273];

/** The first offset that passes a test, looking through the year before an instant (-1) or after it (1). */
export function offsetWithinYear(
  zone: Zone,
  epoch: number,
  direction: number,
  test: (offset: number) => boolean,
): number | undefined {
  for (const step of STEPS) {
    const offset = zone.offsetAt(clampInstant(epoch + direction * step * DAY));
    if (test(offset)) return offset;
  }
  return undefined;
}

/** The offset of the winters around an instant if it lies between two, and otherwise its own. */
export function winterOffset(zone: Zone, epoch: number, offset = zone.offsetAt(epoch)): number {
  const isLower = (other: number) => other < offset;
  const before = offsetWithinYear(zone, epoch, -1, isLower);
  return before !== undefined && offsetWithinYear(zone, epoch, 1, isLower) !== undefined ? before : offset;
}
