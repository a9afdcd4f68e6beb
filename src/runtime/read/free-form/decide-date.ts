// The one place that says which part of a date is the year, which the month, and which the day.

import {
  dayOf,
  gregorianDate,
  gregorianDays,
  julianDays,
  modulo,
  monthOf,
  yearOf,
} from '../../calendar/days.js';
import { clampInstant, DAY } from '../../calendar/stamp.js';
import { BUDDHIST_YEARS_AHEAD } from '../../calendar/stamp-fields.js';
import { pivotYear } from '../normalize.js';
import type { Order } from '../options.js';
import { ORDERS } from '../options.js';
import type { Statement } from '../statement.js';
import type { DatePart, Reading } from './reading.js';
import type { DateUnit, Era } from './words.js';

export type Assignment = Partial<Record<DateUnit, DatePart>>;

/** The orders that a month's name leaves open; the first that fits is meant. */
const NAMED_ORDERS = [[], ['m'], ['dm', 'md', 'my', 'ym'], ['dmy', 'mdy', 'ymd', 'ydm', 'myd']];

/** The orders that numbers may be in, by convention, where the caller has given none. */
function numericOrders({ parts, form }: Reading): string[] {
  const [first, second, third] = parts;
  if (first?.unit === 'y') return third ? ['ymd'] : second ? ['ym'] : ['y'];
  if (!second) return ['d', 'm'];
  if (!third) return second.unit === 'y' ? ['my'] : second.joint === '.' ? ['dm'] : ['md', 'dm'];
  if (third.unit === 'y') return second.joint === '.' ? ['dmy'] : ['dmy', 'mdy'];
  if (second.joint === '-' || form === 'packed') return ['ymd'];
  // Ruby reads 01.02.03 year first, and most who write it mean the day.
  return second.joint === '.' ? ['dmy', 'ymd'] : ['dmy', 'mdy', 'ymd'];
}

/** Undefined where the text shows a part to be another unit. */
function assign(parts: DatePart[], order: string): Assignment | undefined {
  const assignment: Assignment = { y: undefined, m: undefined, d: undefined };
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] as DatePart;
    const unit = order[index];
    if (part.unit && part.unit !== unit) return undefined;
    if (unit === 'y') assignment.y = part;
    else if (unit === 'm') assignment.m = part;
    else assignment.d = part;
  }
  return assignment;
}

/** Whether any calendar might have the day. A leap day is left to be judged with its year. */
function isPossible({ m, d }: Assignment): boolean {
  const [month, day] = [m?.value ?? 1, d?.value ?? 1];
  return month >= 1 && month <= 12 && day >= 1 && julianDays(4, month, day) < julianDays(4, month + 1, 1);
}

function namedAssignments(parts: DatePart[]): Assignment[] {
  for (const order of NAMED_ORDERS[parts.length] as string[]) {
    const found = assign(parts, order);
    if (!found) continue;
    // A spreadsheet's `Dec-03` is a month of 2003 as often as a day.
    const isEither = order === 'md' && !found.d?.unit && /[-/]/.test(found.d?.joint ?? '');
    return isEither ? [found, assign(parts, 'my') as Assignment] : [found];
  }
  return [];
}

/** Each different date that the parts could be. If none could, the one that says best what is wrong. */
export function possibleDates(reading: Reading, order: Order | undefined): Assignment[] {
  const { parts, vocabulary } = reading;
  const inOrder = (wanted: Order | undefined) =>
    wanted && parts.length > 1 && parts[0]?.unit !== 'y'
      ? assign(parts, parts.length === 2 ? wanted.replace('y', '') : wanted)
      : undefined;
  const isNamed = reading.hasMonthName;
  // The caller's order is held to; the locale's gives way to text that cannot be in it.
  const asked = isNamed ? undefined : inOrder(order);
  if (asked) return [asked];
  const local = isNamed ? undefined : inOrder(vocabulary.order);
  if (local && isPossible(local)) return [local];
  const all = isNamed
    ? namedAssignments(parts)
    : numericOrders(reading)
        .map((each) => assign(parts, each))
        .filter((found) => !!found);
  if (all.length < 2) return all;
  const isSame = (a: Assignment, b: Assignment) =>
    a.y?.value === b.y?.value && a.m?.value === b.m?.value && a.d?.value === b.d?.value;
  const possible = all.filter(
    (found, index) => isPossible(found) && !all.slice(0, index).some((other) => isSame(found, other)),
  );
  return possible.length ? possible : all.slice(0, 1);
}

/** An order that the parts could be in, and how likely it is: the locale's is 2, a usual one 1, and any other 0. */
export type RankedOrder = [date: Assignment, rank: number];

/** For an example, which is judged with others: every order that it allows, even where two give one date. */
export function possibleOrders(reading: Reading, order: Order | undefined): RankedOrder[] {
  const { parts, vocabulary } = reading;
  const fits = (found: Assignment | undefined): found is Assignment =>
    !!found && isPossible(found) && found.y?.digits !== 1;
  const cut = (wanted: Order | undefined) => (parts.length === 2 ? wanted?.replace('y', '') : wanted);
  const isNamed = reading.hasMonthName;
  const asked =
    !isNamed && order && parts.length > 1 && parts[0]?.unit !== 'y' && assign(parts, cut(order) as string);
  if (asked) return fits(asked) ? [[asked, 1]] : [];
  const usual = isNamed ? namedAssignments(parts) : numericOrders(reading).map((each) => assign(parts, each));
  const isUsual = (found: Assignment) =>
    usual.some((other) => other && other.y === found.y && other.m === found.m);
  const orders =
    [[], ['y', 'm', 'd'], ['dm', 'md', 'my', 'ym'], isNamed ? (NAMED_ORDERS[3] as string[]) : ORDERS][
      parts.length
    ] ?? [];
  return orders.flatMap((each): RankedOrder[] => {
    const found = assign(parts, each);
    return fits(found)
      ? [[found, !isNamed && each === cut(vocabulary.order) ? 2 : Number(isUsual(found))]]
      : [];
  });
}

/** The part that makes these no date at all: a count, or the second day of `Dec 3-5`. */
export function strayPart(reading: Reading): DatePart | undefined {
  const { parts, form } = reading;
  const [first, second, third] = parts;
  if (form !== 'loose' || !first) return undefined;
  if (!second) {
    const isYear = first.unit === 'y' && (first.digits === 4 || !!reading.era || reading.end > first.end);
    const isAlone = !reading.hour && !reading.weekday && !reading.offset && !reading.zoneName;
    return first.unit === 'd' || ((isYear || first.unit === 'm') && isAlone) ? undefined : first;
  }
  if (!reading.hasMonthName) {
    const isSpacedOut = third && (first.unit === 'y' || third.unit === 'y') && !second.joint && !third.joint;
    return isSpacedOut ? undefined : parts.find(({ unit }) => !unit);
  }
  if (!third) return undefined;
  const isRange = !third.unit && /[-/–—]/.test(third.joint) && third.joint !== second.joint;
  const hasTwoDays = !!third.name && first.unit !== 'y';
  return isRange ? third : hasTwoDays ? second : undefined;
}

/** A year that a Thai or a Persian writer could only mean as Gregorian. */
const looksGregorian = ({ digits, value }: DatePart) => digits === 4 && value >= 1700 && value < 2300;

/** The first day of a Persian year is the one of March 19 to 23 that `Intl` numbers 1. */
function persianNewYear(year: number): number {
  persianDay ??= new Intl.DateTimeFormat('en-u-ca-persian', { day: 'numeric', timeZone: 'UTC' });
  const late = gregorianDays(year + 621, 3, 25);
  return late + 1 - Number(persianDay.format(clampInstant(late * DAY) * 1000));
}

let persianDay: Intl.DateTimeFormat | undefined;

function statePersian(statement: Statement, { y, m, d }: Assignment, position: number): void {
  if (!y || !m || !d || y.digits < 3)
    statement.fail('AMBIGUOUS_DATE', 'A Persian date needs its day and its whole year', position);
  // Six months have 31 days, and the rest 30, but for the last, which ends with the year.
  const days = persianNewYear(y.value) + (m.value - 1) * 30 + Math.min(m.value - 1, 6) + d.value - 1;
  if (
    m.value < 1 ||
    m.value > 12 ||
    d.value < 1 ||
    d.value > (m.value > 6 ? 30 : 31) ||
    days >= persianNewYear(y.value + 1)
  ) {
    statement.fail('NO_SUCH_DATE', 'The Persian calendar has no such day', position);
  }
  const date = gregorianDate(days);
  statement.state('year', yearOf(date), y.start);
  statement.state('month', monthOf(date), m.start);
  statement.state('day', dayOf(date), d.start);
}

function gregorianYear(
  statement: Statement,
  year: DatePart,
  era: Era | undefined,
  calendar: string | undefined,
): number {
  const { value, digits, start } = year;
  if (era && value < 1) statement.failExpecting('a year from 1 up', start);
  if (era === 'buddhist' || (!era && calendar === 'buddhist')) {
    return digits > 2
      ? value - BUDDHIST_YEARS_AHEAD
      : 1969 + modulo(value + 2500 - BUDDHIST_YEARS_AHEAD - 1969, 100);
  }
  if (era) return era === 'bc' ? 1 - value : value;
  if (calendar)
    statement.fail(
      'AMBIGUOUS_DATE',
      `This may be a year of the ${calendar} calendar, which cannot be read`,
      start,
    );
  return digits > 2 ? value : pivotYear(value);
}

/** States one of the `possibleDates`. */
export function stateDate(statement: Statement, reading: Reading, date: Assignment): void {
  const { y, m, d } = date;
  const { era, vocabulary } = reading;
  // A printing locale's calendar counts only where the text has its words, or a year of it.
  const isForeign =
    y && !looksGregorian(y) && (y.digits > 2 || vocabulary.order || m?.name?.text.match(/\P{ASCII}/u));
  const local =
    isForeign && (vocabulary.calendar === 'buddhist' || !m?.name) ? vocabulary.calendar : undefined;
  const calendar = m?.name?.meaning.calendar ?? local;
  if (calendar === 'persian') {
    statePersian(statement, date, (reading.parts[0] as DatePart).start);
    return;
  }
  if (era && !y) statement.failExpecting('a year for this era', era.start);
  if (y) statement.state('year', gregorianYear(statement, y, era?.meaning.era, calendar), y.start);
  if (m) statement.state('month', m.value, m.start);
  if (d) statement.state('day', d.value, d.start);
}
