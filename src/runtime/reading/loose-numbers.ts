// Numbers that stand by themselves in free-form text, and get their meaning from the rest of it.
import { matchAt, pattern, stateGroups } from './groups.js';
import { isPlainlyYear, type Written, yearValue } from './numeric-dates.js';
import type { Statement } from './statement.js';

export interface LooseNumber extends Written {
  /** It has a suffix, as in `3rd`. */
  isOrdinal: boolean;
}

/** What a number means with no month's name beside it. */
const ALONE = [
  String.raw`(?<day>\d\d?)`,
  String.raw`(?<yday>\d{3})`,
  String.raw`(?<month>\d\d)(?<day>\d\d)`,
].map((form) => pattern(String.raw`${form}(?!\d)`));

/** The orders in which a year and a day may stand around a month's name. */
const ORDERS = ['dMy', 'Mdy', 'yMd', 'Myd', 'dM', 'Md', 'My', 'yM', 'M'];

function stateBesideMonth(statement: Statement, numbers: LooseNumber[]): Written | undefined {
  const monthAt = statement.positionOf('month');
  const mayBeDay = numbers.filter((number) => number.isOrdinal || !isPlainlyYear(number));
  const day = mayBeDay.find(({ isOrdinal }) => isOrdinal) ?? mayBeDay[0];
  const [year, extra] = numbers.filter((number) => number !== day);
  if (extra || year?.isOrdinal)
    statement.failExpecting('no more numbers', (extra ?? (year as Written)).position);
  const units = Object.entries({ d: day?.position, M: monthAt, y: year?.position });
  const order = units.filter(([, at]) => at !== undefined).sort(([, a = 0], [, b = 0]) => a - b);
  if (!ORDERS.includes(order.map(([unit]) => unit).join(''))) {
    statement.failExpecting('the day beside the month', day?.position ?? monthAt);
  }
  if (day) statement.state('day', Number(day.text), day.position);
  return year;
}

function stateAlone(statement: Statement, [number, extra]: LooseNumber[]): Written | undefined {
  if (!number) return undefined;
  const { year, month, day, yday, cweek, cwday } = statement.values;
  const hasDate = [year, month, day, yday, cweek, cwday].some((value) => value !== undefined);
  if (extra || hasDate)
    statement.failExpecting('no more numbers', (hasDate ? number : (extra as Written)).position);
  if (/^['’]/.test(number.text)) return number;
  const forms = number.isOrdinal ? ALONE.slice(0, 1) : ALONE;
  const match = forms.map((form) => matchAt(form, statement.text ?? '', number.position)).find(Boolean);
  stateGroups(statement, match ?? statement.failExpecting('a date', number.position));
  return undefined;
}

/** States the numbers. `era` is BC or AD, as written, if the text has one. */
export function stateLooseNumbers(
  statement: Statement,
  numbers: LooseNumber[],
  hasMonthName: boolean,
  era: Written | undefined,
): void {
  const year = hasMonthName ? stateBesideMonth(statement, numbers) : stateAlone(statement, numbers);
  if (!era) {
    if (year) statement.state('year', yearValue(year), year.position);
    return;
  }
  const count = year && /^\d+$/.test(year.text) ? Number(year.text) : 0;
  if (!year || count < 1) statement.failExpecting("a month's name and a year with the era", era.position);
  const isBc = /^b/i.test(era.text);
  if (!isBc && !isPlainlyYear(year)) {
    statement.fail(
      'AMBIGUOUS_DATE',
      `Year ${count} could be short for a recent one; write it in full`,
      year.position,
    );
  }
  statement.state('year', isBc ? 1 - count : count, year.position);
}
