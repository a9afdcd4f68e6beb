// From a reading, and the text in `CUT`, to what that text states.

import { dayOf, gregorianDate, gregorianDays, modulo, monthOf, yearOf } from '../../calendar/days.js';
import { clampInstant, DAY } from '../../calendar/stamp.js';
import { BUDDHIST_YEARS_AHEAD } from '../../calendar/stamp-fields.js';
import { basicZone } from '../../zones/basic.js';
import { hourInPeriod, normalize } from '../normalize.js';
import { pivotYear } from '../short-years.js';
import { AM, type Hours, PM } from '../spellings.js';
import type { Slot, Statement } from '../statement.js';
import { stateOffset, stateSuffixes, stateZoneId, stateZoneName } from '../zone-text.js';
import { CUT } from './cut.js';
import { eraStart } from './date-rules.js';
import type { Arrangement } from './order.js';
import type { Piece } from './pieces.js';
import { type DatePart, type Reading, sizeOf } from './reading.js';

export const startOfPart = ({ lead, piece }: DatePart): number => CUT.start(lead ?? piece);

/** Those of a word such as `pm`, or of its first letter. */
export const hoursOf = (word: Piece): Hours => CUT.meaning(word).hours ?? (word.sign === 'a' ? AM : PM);

function state(statement: Statement, slot: Slot, piece: Piece | undefined): void {
  if (piece) statement.state(slot, CUT.value(piece), CUT.start(piece));
}

let persianDay: Intl.DateTimeFormat | undefined;

/** The first day of a Persian year is the one of March 19 to 23 that `Intl` numbers 1. */
function persianNewYear(year: number): number {
  persianDay ??= new Intl.DateTimeFormat('en-u-ca-persian', { day: 'numeric', timeZone: 'UTC' });
  const late = gregorianDays(year + 621, 3, 25);
  return late + 1 - Number(persianDay.format(clampInstant(late * DAY) * 1000));
}

function statePersian(statement: Statement, { y, m, d }: Arrangement, position: number): void {
  if (!y || !m || !d || y.piece.digits < 3)
    statement.fail('AMBIGUOUS_DATE', 'A Persian date needs its day and its whole year', position);
  const [year, month, day] = [CUT.value(y.piece), CUT.value(m.piece), CUT.value(d.piece)];
  // Six months have 31 days, and the rest 30, but for the last, which ends with the year.
  const days = persianNewYear(year) + (month - 1) * 30 + Math.min(month - 1, 6) + day - 1;
  const exists = month >= 1 && month <= 12 && day >= 1 && day <= (month > 6 ? 30 : 31);
  if (!exists || days >= persianNewYear(year + 1))
    statement.fail('NO_SUCH_DATE', 'The Persian calendar has no such day', position);
  const date = gregorianDate(days);
  statement.state('year', yearOf(date), startOfPart(y));
  statement.state('month', monthOf(date), startOfPart(m));
  statement.state('day', dayOf(date), startOfPart(d));
}

function stateYear(
  statement: Statement,
  year: DatePart,
  eraWord: Piece | undefined,
  calendar: string | undefined,
): void {
  const { piece, lead } = year;
  const [written, position, era] = [CUT.value(piece), startOfPart(year), eraWord && CUT.meaning(eraWord).era];
  const isShort = lead ? lead.sign === "'" : piece.digits <= 2;
  const firstYear = (lead && eraStart(lead)) ?? 1;
  let value =
    lead?.sign === '-' ? 0 - written : firstYear - 1 + (lead && isShort ? pivotYear(written) : written);
  if (era && value < 1) statement.failExpecting('a year from 1 up', position);
  if ((era ?? calendar) === 'buddhist')
    value = isShort
      ? 1969 + modulo(value + 2500 - BUDDHIST_YEARS_AHEAD - 1969, 100)
      : value - BUDDHIST_YEARS_AHEAD;
  else if (era === 'bc') value = 1 - value;
  else if (calendar && !era)
    statement.fail(
      'AMBIGUOUS_DATE',
      `This may be a year of the ${calendar} calendar, which cannot be read`,
      position,
    );
  else if (isShort && !era) value = pivotYear(written);
  if (isShort && era !== 'ad' && era !== 'bc') statement.century = 'pivot';
  statement.state('year', value, position);
}

function stateDate(
  statement: Statement,
  { era, vocabulary, parts, monthName }: Reading,
  date: Arrangement,
): void {
  const { y, m, d } = date;
  const year = CUT.value(y?.piece);
  // A printing locale's calendar counts only where the text has its words, or a year that is not plainly Gregorian.
  const isForeign =
    vocabulary.calendar &&
    y &&
    !y.lead &&
    !(year >= 1700 && year < 2300) &&
    (y.piece.digits > 2 || vocabulary.order || (monthName && /\P{ASCII}/u.test(CUT.written(monthName))));
  const local =
    isForeign && (vocabulary.calendar === 'buddhist' || !monthName) ? vocabulary.calendar : undefined;
  const calendar = (monthName && CUT.meaning(monthName).calendar) ?? local;
  if (calendar === 'persian') statePersian(statement, date, startOfPart(parts[0] as DatePart));
  else {
    if (y) stateYear(statement, y, era, calendar);
    else if (era && parts.length) statement.failExpecting('a year for this era', CUT.start(era));
    state(statement, 'month', m?.piece);
    state(statement, 'day', d?.piece);
  }
}

function stateClock(
  statement: Statement,
  { hour, minute, second, fraction, fractionUnit, period }: Reading,
): void {
  if (!hour) {
    if (period) statement.failExpecting('an hour beside this', CUT.start(period.first));
    return;
  }
  const [shown, position] = [hour.digits ? CUT.value(hour) : 12, CUT.start(hour)];
  statement.state(
    'hour',
    period ? hourInPeriod(statement, shown, hoursOf(period.first), position) : shown,
    position,
  );
  state(statement, 'minute', minute);
  state(statement, 'second', second);
  if (fraction)
    statement.stateFraction(CUT.value(fraction) * fractionUnit, fractionUnit, CUT.start(fraction));
}

function stateZone(statement: Statement, { offset, zoneName, zoneId, suffixes }: Reading): void {
  if (offset) {
    const { first, last, hours, minutes, seconds, decimals, isWest } = offset;
    const size = decimals
      ? [sizeOf(CUT, offset) / 3600]
      : [hours, minutes, seconds].map((part) => CUT.value(part));
    stateOffset(statement, CUT.written(first, last), size, CUT.start(first), isWest);
  } else if (zoneName) {
    const [written, position, name] = [
      CUT.written(zoneName),
      CUT.start(zoneName),
      CUT.meaning(zoneName).zone,
    ];
    // `Japan` and `Singapore` are IANA names too.
    if (!name && written.length > 4 && basicZone(written)) statement.stateZone(written, position, true);
    else stateZoneName(statement, written, position, name);
  }
  if (zoneId) stateZoneId(statement, CUT.written(zoneId.first, zoneId.last), CUT.start(zoneId.first));
  if (suffixes) stateSuffixes(statement, CUT.text, CUT.start(suffixes.first));
}

export function stateReading(statement: Statement, reading: Reading, date: Arrangement): Statement {
  const { weekday, stated } = reading;
  stateDate(statement, reading, date);
  if (weekday) statement.state('wday', CUT.meaning(weekday).weekday as number, CUT.start(weekday));
  stateClock(statement, reading);
  stateZone(statement, reading);
  if (!stated) return statement;
  for (const [slot, piece, isNegative] of stated)
    statement.state(slot, isNegative ? 0 - CUT.value(piece) : CUT.value(piece), CUT.start(piece));
  // .NET counts from 1970 in UTC.
  if (statement.values.epochMs !== undefined && !reading.offset)
    stateZoneName(statement, 'UTC', 0, reading.zoneName && CUT.meaning(reading.zoneName).zone);
  return normalize(statement);
}
