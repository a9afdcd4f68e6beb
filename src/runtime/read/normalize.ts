import { modulo } from '../calendar/days.js';
import { BUDDHIST_YEARS_AHEAD, centuryOf, LD_ORIGIN, MJD_ORIGIN } from '../calendar/stamp-fields.js';
import { nearestYear, pivotYear } from './short-years.js';
import { AM, type Hours, PM } from './spellings.js';
import type { Statement } from './statement.js';

/** The first short year of the 1900s, or else that a short year is the one nearest to the present. */
export type Pivot = number | 'nearest';

const WEEK_YEARS = [
  ['shortCwyear', 'cwyear'],
  ['shortWeekYear', 'weekYear'],
] as const;

function foldBuddhistYears(statement: Statement): void {
  const { buddhistYear: whole, shortBuddhistYear: short } = statement.values;
  if (whole !== undefined)
    statement.state('year', whole - BUDDHIST_YEARS_AHEAD, statement.positionOf('buddhistYear'));
  if (short !== undefined)
    statement.state(
      'shortYear',
      modulo(short - BUDDHIST_YEARS_AHEAD, 100),
      statement.positionOf('shortBuddhistYear'),
    );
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
  const { hour11, hour24, period } = values;
  if (hour11 !== undefined) statement.state('hour12', hour11 || 12, statement.positionOf('hour11'));
  if (hour24 !== undefined) statement.state('hour', hour24 % 24, statement.positionOf('hour24'));
  const { hour, hour12 } = values;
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

function foldCounts(statement: Statement): void {
  const { msec, usec, mjd, ld, epoch, epochMs } = statement.values;
  if (msec !== undefined) statement.stateFraction(msec * 1e6, 1e6, statement.positionOf('msec'));
  if (usec !== undefined) statement.stateFraction(usec * 1e3, 1e3, statement.positionOf('usec'));
  if (mjd !== undefined) statement.state('jd', mjd + MJD_ORIGIN, statement.positionOf('mjd'));
  if (ld !== undefined) statement.state('jd', ld + LD_ORIGIN, statement.positionOf('ld'));
  if (epoch !== undefined) statement.state('epochSeconds', epoch, statement.positionOf('epoch'));
  if (epochMs !== undefined) {
    const position = statement.positionOf('epochMs');
    const milliseconds = modulo(epochMs, 1000);
    statement.state('epochSeconds', (epochMs - milliseconds) / 1000, position);
    statement.stateFraction(milliseconds * 1e6, 1e6, position);
  }
}

function foldWeekday(statement: Statement): void {
  const { values, weekRule } = statement;
  if (values.daysIntoWeek !== undefined)
    statement.state('dayOfWeek', values.daysIntoWeek + 1, statement.positionOf('daysIntoWeek'));
  const { dayOfWeek } = values;
  if (dayOfWeek !== undefined)
    statement.state('wday', (weekRule.weekStart + dayOfWeek - 1) % 7, statement.positionOf('dayOfWeek'));
}

/** Folds the other ways of stating a field, such as a 12-hour clock, into the field itself. */
export function normalize(statement: Statement, pivot?: Pivot): Statement {
  foldBuddhistYears(statement);
  foldYears(statement, pivot);
  foldWeekday(statement);
  foldHours(statement);
  foldCounts(statement);
  return statement;
}
