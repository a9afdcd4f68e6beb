// Supplies what a text leaves to the present: the century of a short year, or the units above its largest.

import { monthsLater } from '../calendar/day-forms.js';
import { GREGORIAN, gregorianDate, monthOf, weekdayOf, yearOf } from '../calendar/days.js';
import { DATE_ALONE, DAY, epochSeconds, type Stamp, stampAt } from '../calendar/stamp.js';
import { nearestYear } from './short-years.js';
import { type Slot, type Statement, unlessRefused } from './statement.js';

/** February 29 on a given weekday can be forty years off. */
const MAX_STEPS = 48;

type Shift = (now: Stamp, count: number) => Stamp;

const byMonths =
  (months: number): Shift =>
  (now, count) => ({ ...now, days: monthsLater(GREGORIAN, now.days, count * months) });
const bySeconds =
  (seconds: number): Shift =>
  (now, count) =>
    stampAt(epochSeconds(now) + count * seconds, 0, now.offset, now.zone);

/** How often a text comes round, by the largest unit that it states. */
const CYCLES: [Slot[], Shift | undefined][] = /* @__PURE__ */ (() => [
  [['year', 'cwyear', 'weekYear', 'jd'], undefined],
  [['quarter', 'month', 'yday', 'cweek', 'week', 'sundayWeek', 'mondayWeek'], byMonths(12)],
  [['day'], byMonths(1)],
  [['wday', 'cwday'], bySeconds(7 * DAY)],
  [['hour'], bySeconds(DAY)],
  [['minute'], bySeconds(3600)],
  [['second'], bySeconds(60)],
])();

/** Reads the statement against a present. */
type Place = (now: () => Stamp) => Stamp;

/** Negative if a time lies before the present. With no time of day, today is both past and future. */
function ahead({ values }: Statement, t: Stamp, now: Stamp): number {
  const hasClock = (values.hour ?? values.minute ?? values.second) !== undefined;
  return hasClock && t.zone !== DATE_ALONE ? epochSeconds(t) - epochSeconds(now) : t.days - now.days;
}

const YEARS = ['year', 'cwyear', 'weekYear'] as const;

function isOnWeekday({ values }: Statement, t: Stamp): boolean {
  const wday = values.wday ?? (values.cwday === undefined ? undefined : values.cwday % 7);
  return wday === undefined || wday === weekdayOf(t.days - Number(values.hour === 24));
}

/** Where the preferred century has no such day, or not on that weekday, the pivot's stands. */
function inCentury(statement: Statement, slot: Slot, direction: number, now: Stamp, place: Place): Stamp {
  const { values } = statement;
  const [today, byPivot] = [gregorianDate(now.days), values[slot] as number];
  const moveTo = (year: number) => {
    const years = year - (values[slot] as number);
    for (const each of YEARS) if (values[each] !== undefined) values[each] += years;
    return place(() => now);
  };
  if (!direction) return moveTo(nearestYear(byPivot, yearOf(today)));
  // This month is both past and future too, as on a card that runs out with it.
  const isUnderWay =
    values.day === undefined &&
    (values.month ?? monthOf(today)) === monthOf(today) &&
    !statement.saysMoreOfDay;
  const closest = nearestYear(byPivot, yearOf(today) + (direction < 0 ? -49 : 50));
  for (const year of [closest, closest + direction * 100]) {
    const t = unlessRefused(() => moveTo(year));
    if (t && (isUnderWay || ahead(statement, t, now) * direction >= 0))
      return isOnWeekday(statement, t) ? t : moveTo(byPivot);
    if (year !== yearOf(today)) break;
  }
  return moveTo(byPivot);
}

/** The time that a text means: with a `direction`, the nearest that fits it on that side of the present. */
export function nearest(statement: Statement, direction: number, present: () => Stamp, place: Place): Stamp {
  if (!direction && statement.century !== 'nearest') return place(present);
  const { values } = statement;
  const short = statement.century !== 'fixed' && YEARS.find((slot) => values[slot] !== undefined);
  if (short) return inCentury(statement, short, direction, present(), place);
  const shift = CYCLES.find(([slots]) => slots.some((slot) => values[slot] !== undefined))?.[1];
  if (!shift) return place(present);
  const now = present();
  for (let step = 0; step <= MAX_STEPS; step++) {
    const t = unlessRefused(() => place(() => shift(now, step * direction)));
    if (t && isOnWeekday(statement, t) && ahead(statement, t, now) * direction >= 0) return t;
  }
  place(present);
  return statement.fail('NO_SUCH_DATE', 'No such day falls on that weekday', statement.positionOf('wday'));
}
