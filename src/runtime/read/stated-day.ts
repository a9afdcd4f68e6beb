// Which day a statement names.

import { civilDays, commercialDays, numberedWeekStart, ordinalDays } from '../calendar/day-forms.js';
import { type Calendar, dayOf, modulo, monthOf, UNIX_EPOCH_JD, weekStart, yearOf } from '../calendar/days.js';
import { dateAlone, type Stamp } from '../calendar/stamp.js';
import {
  cwdayOf,
  cweekOf,
  cwyearOf,
  dateOf,
  julianDayOf,
  quarterOf,
  wdayOf,
  weekOf,
  ydayOf,
} from '../calendar/stamp-fields.js';
import { localWeekOf, type WeekRule, weekYearOf, weekYearStart } from '../calendar/weeks.js';
import type { Slot, Statement } from './statement.js';

const READERS = {
  year: (t) => yearOf(dateOf(t)),
  quarter: (t) => quarterOf(monthOf(dateOf(t))),
  month: (t) => monthOf(dateOf(t)),
  day: (t) => dayOf(dateOf(t)),
  yday: ydayOf,
  cwyear: cwyearOf,
  cweek: cweekOf,
  sundayWeek: (t) => weekOf(t, 0),
  mondayWeek: (t) => weekOf(t, 1),
  weekYear: weekYearOf,
  week: localWeekOf,
  jd: (t) => julianDayOf(t),
  wday: wdayOf,
  cwday: cwdayOf,
} satisfies Partial<Record<Slot, (t: Stamp, rule: WeekRule) => number>>;

type DaySlot = keyof typeof READERS;
const DAY_SLOTS = new Set(Object.keys(READERS));
const isDaySlot = (slot: Slot): slot is DaySlot => DAY_SLOTS.has(slot);

export const statesDay = ({ slots }: Statement): boolean => slots.some(isDaySlot);

/** Whatever else the text says of the day must be true of it. */
export function checkDay(statement: Statement, t: Stamp, checksWeekday: boolean): void {
  for (const slot of statement.slots) {
    if (!isDaySlot(slot) || (!checksWeekday && (slot === 'wday' || slot === 'cwday'))) continue;
    const stated = statement.values[slot];
    const actual = READERS[slot](t, statement.weekRule);
    if (stated !== actual) {
      const reason = `${slot} is given as ${stated}, but is ${actual} on the date that the rest gives`;
      statement.fail('NO_SUCH_DATE', reason, statement.positionOf(slot));
    }
  }
}

/** One way to name a day: by these slots, the largest unit first. */
interface Form {
  slots: DaySlot[];
  /** `part` gives a slot's value: as stated, else today's if a smaller one is stated, else undefined. */
  days(calendar: Calendar, part: (slot: DaySlot) => number | undefined, rule: WeekRule): number | undefined;
}

const weekForm = (slot: DaySlot, firstDay: number): Form => ({
  slots: ['year', slot, 'wday'],
  days(calendar, part) {
    const year = part('year') as number;
    const start = numberedWeekStart(calendar, year, part(slot) ?? 0, firstDay);
    const wday = part('wday');
    return wday === undefined
      ? Math.max(start, calendar.monthStart(year, 1))
      : start + ((wday - firstDay + 7) % 7);
  },
});

const FORMS: Form[] = [
  {
    slots: ['year', 'month', 'day'],
    days(calendar, part) {
      const month = part('month') ?? (part('quarter') ?? 1) * 3 - 2;
      const [year, day] = [part('year') as number, part('day')];
      return day === undefined ? calendar.monthStart(year, month) : civilDays(calendar, year, month, day);
    },
  },
  {
    slots: ['year', 'yday'],
    days: (calendar, part) => ordinalDays(calendar, part('year') as number, part('yday') ?? 1),
  },
  {
    slots: ['cwyear', 'cweek', 'wday'],
    days(calendar, part) {
      return commercialDays(calendar, part('cwyear') as number, part('cweek') ?? 1, (part('wday') ?? 1) || 7);
    },
  },
  {
    slots: ['weekYear', 'week', 'wday'],
    days(calendar, part, rule) {
      const year = part('weekYear') as number;
      const start = weekYearStart(calendar, year, rule) + ((part('week') ?? 1) - 1) * 7;
      const daysIn = modulo((part('wday') ?? rule.weekStart) - rule.weekStart, 7);
      return start < weekYearStart(calendar, year + 1, rule) ? start + daysIn : undefined;
    },
  },
  weekForm('sundayWeek', 0),
  weekForm('mondayWeek', 1),
];

/** Of the forms, the one that the text gives whole, or else gives most of. */
function bestForm(isStated: (slot: DaySlot) => boolean): Form | undefined {
  const score = ({ slots }: Form) => {
    const stated = slots.filter(isStated);
    // A weekday only places a day within a week that is otherwise named.
    const isIdle = stated.length === 1 && stated[0] === 'wday';
    return stated.length === slots.length ? Infinity : isIdle ? 0 : stated.length;
  };
  const best = FORMS.reduce((leader, form) => (score(form) > score(leader) ? form : leader));
  return score(best) > 0 ? best : undefined;
}

/** The day, counted from 1970. `now` is asked only if the text leaves out a larger unit. */
export function dayOfStatement(statement: Statement, calendar: Calendar, now: () => Stamp): number {
  const { year, month, day } = statement.values;
  // Most text gives these three, and needs no search for its form.
  const days = year !== undefined && month && day ? calendar.daysOf(year, month, day) : undefined;
  if (days === undefined) return dayByBestForm(statement, calendar, () => now().days);
  if (statement.saysMoreOfDay) checkDay(statement, dateAlone(days, calendar), statement.checksWeekday);
  return days;
}

function dayByBestForm(statement: Statement, calendar: Calendar, today: () => number): number {
  const { jd, quarter, cwday, year, cwyear, cweek, weekYear, week, dayOfWeek } = statement.values;
  const wday = statement.values.wday ?? (cwday === undefined ? undefined : cwday % 7);
  const values = { ...statement.values, wday };
  const isStated = (slot: DaySlot) => values[slot] !== undefined;
  const checked = (days: number, checksWeekday: boolean) => {
    checkDay(statement, dateAlone(days, calendar), checksWeekday);
    return days;
  };
  if (jd !== undefined) return checked(jd - UNIX_EPOCH_JD, statement.checksWeekday);

  const form = bestForm(isStated) ?? (quarter === undefined ? undefined : FORMS[0]);
  if (!form) {
    if (wday === undefined) return today();
    // A weekday alone lies in this week, which starts on the day that its numbering does.
    if (dayOfWeek !== undefined) return weekStart(today(), statement.weekRule.weekStart) + dayOfWeek - 1;
    return cwday === undefined ? weekStart(today(), 0) + wday : weekStart(today(), 1) + cwday - 1;
  }
  const { slots } = form;
  const isWhole = slots.every(isStated);
  if (!isWhole && cweek !== undefined && year !== undefined && cwyear === undefined) {
    statement.fail('AMBIGUOUS_DATE', 'An ISO week needs its own year (%G)', statement.positionOf('cweek'));
  }
  if (!isWhole && week !== undefined && year !== undefined && weekYear === undefined) {
    statement.fail('AMBIGUOUS_DATE', 'A week needs its own year (:week_year)', statement.positionOf('week'));
  }
  const largestStated = slots.some(isStated) ? slots.findIndex(isStated) : 1;
  const now = largestStated > 0 ? dateAlone(today(), calendar) : undefined;
  const days = form.days(
    calendar,
    (slot) => {
      const isLarger = slots.includes(slot) && slots.indexOf(slot) < largestStated;
      return values[slot] ?? (now && isLarger ? READERS[slot](now, statement.weekRule) : undefined);
    },
    statement.weekRule,
  );
  if (days !== undefined) return checked(days, isWhole && statement.checksWeekday);
  const culprit = slots.findLast((slot) => slot !== 'wday' && isStated(slot)) as DaySlot;
  const within = slots.slice(0, slots.indexOf(culprit)).reverse();
  const period = within
    .map((slot) => (isStated(slot) ? `${slot} ${values[slot]}` : `this ${slot}`))
    .join(' of ');
  return statement.fail(
    'NO_SUCH_DATE',
    `There is no ${culprit} ${values[culprit]} in ${period}`,
    statement.positionOf(culprit),
  );
}
