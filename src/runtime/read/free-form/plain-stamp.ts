import { DAY, dateAlone, type Stamp, type Zone } from '../../calendar/stamp.js';
import type { NowOptions } from '../../caller-types.js';
import { stampOfWall, wallOf } from '../../values/quick-text.js';
import { allowsShortWay } from '../options.js';
import { pivotYear } from '../short-years.js';
import { AM, PM } from '../spellings.js';
import { CUT } from './cut.js';
import type { Layout } from './layout.js';
import type { Arrangement } from './order.js';
import { sizeOf } from './reading.js';
import { hoursOf } from './state.js';

/**
 * The text in `CUT`, by position and with no statement between. Whatever is unusual gives undefined, and so do all
 * errors. `thisYear` is that of `home`, for text that has none. A date with no clock stays a date alone.
 */
export function plainStamp(
  { reading, isPlain }: Layout,
  { y, m, d }: Arrangement,
  options: NowOptions | undefined,
  home: Zone,
  thisYear = NaN,
): Stamp | undefined {
  const { hour: clock, period, offset, zoneName } = reading;
  if (!isPlain || !m || !d || (!y && (offset || zoneName))) return undefined;
  const hasWholeYear = !!y && y.piece.digits > 2;
  if (!allowsShortWay(options, hasWholeYear)) return undefined;
  const year = !y ? thisYear : hasWholeYear ? CUT.value(y.piece) : pivotYear(CUT.value(y.piece));
  let hour = CUT.value(clock);
  if (period) {
    const hours = hoursOf(period.first);
    if ((hours !== AM && hours !== PM) || hour > 12) return undefined;
    hour = (hour % 12) + (hours === PM ? 12 : 0);
  }
  const wall =
    year >= 0
      ? wallOf(
          year,
          CUT.value(m.piece),
          CUT.value(d.piece),
          hour,
          CUT.value(reading.minute),
          CUT.value(reading.second),
        )
      : NaN;
  if (Number.isNaN(wall)) return undefined;
  if (!clock) return dateAlone(wall / DAY);
  const nsec = CUT.value(reading.fraction) * reading.fractionUnit;
  if (offset) {
    const size = sizeOf(CUT, offset);
    // `-0000` means UTC, as does any zero offset beside its name.
    const isUsual =
      size < DAY && CUT.value(offset.minutes) < 60 && !offset.seconds && (size > 0 || !offset.isWest);
    return isUsual && !offset.decimals
      ? stampOfWall(wall, nsec, home, offset.isWest ? -size : size)
      : undefined;
  }
  const zone = zoneName ? CUT.meaning(zoneName).zone?.zoneAt(wall, home) : home;
  return zone && stampOfWall(wall, nsec, zone);
}
