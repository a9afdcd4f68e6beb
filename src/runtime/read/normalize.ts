import { modulo } from '../calendar/days.js';
import { BUDDHIST_YEARS_AHEAD, centuryOf, LD_ORIGIN, MJD_ORIGIN } from '../calendar/stamp-fields.js';
import { nearestYear, pivotYear } from './short-years.js';
import { AM, type Hours, PM } from './spellings.js';
import type { Slot, Statement } from './statement.js';

/** The first short year of the 1900s, or else that a short year is the one nearest to the present. */
export type Pivot = number | 'nearest';

const WEEK_YEARS = [
  ['shortCwyear', 'cwyear'],
  ['shortWeekYear', 'weekYear'],
] as const;

/** The slots that are only another count of a field. */
const RECOUNTS: Partial<Record<Slot, [Slot, (value: number, statement: Statement) => number]>> = {
  buddhistYear: ['year', (year) => year - BUDDHIST_YEARS_AHEAD],
  shortBuddhistYear: ['shortYear', (year) => modulo(year - BUDDHIST_YEARS_AHEAD, 100)],
  daysIntoWeek: ['dayOfWeek', (days) => days + 1],
  dayOfWeek: ['wday', (day, { weekRule }) => (weekRule.weekStart + day - 1) % 7],
  hour11: ['hour12', (hour) => hour || 12],
  hour24: ['hour', (hour) => hour % 24],
  mjd: ['jd', (day) => day + MJD_ORIGIN],
  ld: ['jd', (day) => day + LD_ORIGIN],
  epoch: ['epochSeconds', (seconds) => seconds],
  epochMs: ['epochSeconds', (milliseconds) => (milliseconds - modulo(milliseconds, 1000)) / 1000],
};

/** A slot that this states joins the list, and is recounted in its turn. */
function foldRecounts(statement: Statement): void {
  for (const slot of statement.slots) {
    const recount = RECOUNTS[slot];
    if (recount)
      statement.state(
        recount[0],
        recount[1](statement.values[slot] as number, statement),
        statement.positionOf(slot),
      );
  }
}

function foldYears(statement: Statement, pivot: Pivot | undefined): void {
  const { values } = statement;
  const { century, shortYear, eraYear, era } = values;
  if (eraYear !== undefined)
    statement.state('year', era === 0 ? 1 - eraYear : eraYear, statement.positionOf('eraYear'));
  // Beside an era, a year is that era's.
  else if (era === 0 && (values.year ?? 0) > 0) values.year = 1 - (values.year as number);
  const complete = (short: number, near: number | undefined) => {
    if (near !== undefined) return nearestYear(short, near);
    if (century !== undefined) return century * 100 + short;
    statement.century = pivot === 'nearest' ? pivot : 'pivot';
    return pivotYear(short, pivot === 'nearest' ? undefined : pivot);
  };
  if (shortYear !== undefined) {
    statement.state(
      'year',
      complete(shortYear, values.year ?? values.cwyear),
      statement.positionOf('shortYear'),
    );
  }
  for (const [short, whole] of WEEK_YEARS) {
    const digits = values[short];
    if (digits !== undefined)
      statement.state(whole, complete(digits, values[whole] ?? values.year), statement.positionOf(short));
  }
  if (century === undefined) return;
  const position = statement.positionOf('century');
  if (values.year !== undefined) statement.state('century', centuryOf(values.year), position);
  else if (values.cwyear === undefined) statement.state('year', century * 100, position);
}

/** The hour of the day that a 12-hour clock shows within a period, such as the afternoon. */
export function hourInPeriod(statement: Statement, hour: number, hours: Hours, position: number): number {
  // No morning reaches noon, so its hour 0 is the day's first.
  if (hour === 0 && !(hours & PM)) return 0;
  // "0 PM" is noon on a Japanese clock; "13 AM" is nothing on any.
  const found = (hour > 12 ? [hour] : [hour % 12, (hour % 12) + 12]).find(
    (each) => each < 24 && hours & (1 << each),
  );
  const name = hours === AM ? 'AM' : hours === PM ? 'PM' : 'in that part of the day';
  return found ?? statement.fail('NO_SUCH_DATE', `Hour ${hour} is not ${name}`, position);
}

function foldHours(statement: Statement): void {
  const { values } = statement;
  const { hour, hour11, hour12, period } = values;
  const position = statement.positionOf(hour12 === undefined ? 'hour' : 'hour12');
  if (hour12 !== undefined) {
    const hours = period ?? (hour === undefined ? undefined : hour >= 12 ? PM : AM);
    statement.state(
      'hour',
      hours ? hourInPeriod(statement, hour12, hours, position) : (hour11 ?? hour12),
      position,
    );
  } else if (hour !== undefined && period) values.hour = hourInPeriod(statement, hour, period, position);
}

function foldFractions(statement: Statement): void {
  const { msec, usec, epochMs } = statement.values;
  if (msec !== undefined) statement.stateFraction(msec * 1e6, 1e6, statement.positionOf('msec'));
  if (usec !== undefined) statement.stateFraction(usec * 1e3, 1e3, statement.positionOf('usec'));
  if (epochMs !== undefined)
    statement.stateFraction(modulo(epochMs, 1000) * 1e6, 1e6, statement.positionOf('epochMs'));
}

/** Folds the other ways of stating a field, such as a 12-hour clock, into the field itself. */
export function normalize(statement: Statement, pivot?: Pivot): Statement {
  foldRecounts(statement);
  foldYears(statement, pivot);
  foldHours(statement);
  foldFractions(statement);
  return statement;
}
