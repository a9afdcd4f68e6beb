// Whole units from one time to another, toward zero. Both are on one clock.

import { invalidArgument } from '../../errors.js';
import { wholeMonthsBetween } from '../calendar/distances.js';
import { epochSeconds, type Stamp } from '../calendar/stamp.js';
import { calendarOf } from '../calendar/stamp-fields.js';
import { UNITS } from '../values/amounts.js';
import { compareStamps, dayOnCalendar, onCalendar } from './arithmetic.js';
import { unitOf } from './units.js';

export const nanosecondsBetween = (from: Stamp, to: Stamp): bigint =>
  BigInt(epochSeconds(to) - epochSeconds(from)) * 1_000_000_000n + BigInt(to.nsec - from.nsec);

/** The count, from `most` toward zero, at which `move` first does not pass `to`. */
function fitting(most: number, sign: number, to: Stamp, move: (count: number) => Stamp): number {
  // A clock that is set back over midnight may turn the order of the dates.
  let count = sign * Math.max(0, sign * most);
  while (count && compareStamps(move(count), to) === sign) count -= sign;
  return count;
}

/** From the largest unit down, as many of each as can be added to `from` without passing `to`. */
function unitsBetween(from: Stamp, to: Stamp, names: readonly unknown[]): number[] {
  const units = names.map((name) => unitOf(to, name));
  if (!units.length || new Set(units).size < units.length)
    throw invalidArgument('units', 'a list of one or more different units', names);
  const sign = compareStamps(to, from);
  const counts = units.map(() => 0);
  // Each step starts again from `from`, so that a short month or a skipped hour on the way leaves no trace.
  const taken = { months: 0, days: 0 };
  let nanoseconds: bigint | undefined;
  for (const unit of Object.values(UNITS).filter((each) => units.includes(each))) {
    const [measure, size] = unit;
    let count: number;
    if (measure === 'nanoseconds') {
      nanoseconds ??= nanosecondsBetween(onCalendar(from, taken.months, taken.days), to);
      count = Number(nanoseconds / BigInt(size));
      nanoseconds %= BigInt(size);
    } else {
      const all =
        measure === 'months'
          ? fitting(wholeMonthsBetween(calendarOf(to), from.days, to.days), sign, to, (months) =>
              onCalendar(from, months, 0),
            )
          : fitting(to.days - dayOnCalendar(from, taken.months), sign, to, (days) =>
              onCalendar(from, taken.months, days),
            );
      count = Math.trunc((all - taken[measure]) / size) + 0;
      taken[measure] += count * size;
    }
    counts[units.indexOf(unit)] = count;
  }
  return counts;
}

/** A number for one unit, and an object for a list. */
export function difference(from: Stamp, to: Stamp, units: unknown): number | Record<string, number> {
  if (!Array.isArray(units)) return unitsBetween(from, to, [units])[0] as number;
  return Object.fromEntries(unitsBetween(from, to, units).map((count, index) => [units[index], count]));
}
