// Finds the nearest time that fits a text with no year, by trying it against presents further and further away.

import { monthsLater } from '../calendar/day-forms.js';
import { GREGORIAN, weekdayOf } from '../calendar/days.js';
import { DATE_ALONE, DAY, epochSeconds, type Stamp, stampAt } from '../calendar/stamp.js';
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

/** `place` reads the statement against a present. With no time of day, today is both past and future. */
export function nearest(
  statement: Statement,
  direction: number,
  present: () => Stamp,
  place: (now: () => Stamp) => Stamp,
): Stamp {
  const { values } = statement;
  const shift = CYCLES.find(([slots]) => slots.some((slot) => values[slot] !== undefined))?.[1];
  if (!shift) return place(present);
  const now = present();
  const wday = values.wday ?? (values.cwday === undefined ? undefined : values.cwday % 7);
  const hasClock = (values.hour ?? values.minute ?? values.second) !== undefined;
  for (let step = 0; step <= MAX_STEPS; step++) {
    const t = unlessRefused(() => place(() => shift(now, step * direction)));
    if (!t || (wday !== undefined && wday !== weekdayOf(t.days - Number(values.hour === 24)))) continue;
    const ahead = hasClock && t.zone !== DATE_ALONE ? epochSeconds(t) - epochSeconds(now) : t.days - now.days;
    if (ahead * direction >= 0) return t;
  }
  place(present);
  return statement.fail('NO_SUCH_DATE', 'No such day falls on that weekday', statement.positionOf('wday'));
}
