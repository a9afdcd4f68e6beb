// Dates that are all numbers, such as 03/04/2021, whose order the text may or may not settle.
import { julianDays } from '../calendar/days.js';
import { fullYear } from './groups.js';
import type { Order } from './options.js';
import type { Statement } from './statement.js';

/** A number as it was written, and where. */
export interface Written {
  text: string;
  position: number;
}

type Reading = Partial<Record<'y' | 'm' | 'd', Written>>;

/** Three digits, a sign or an apostrophe can only be a year. */
export const isPlainlyYear = ({ text }: Written): boolean => !/^\d\d?$/.test(text);

export const yearValue = ({ text }: Written): number => fullYear(text.replace(/^['’]/, ''));

function ordersFor(numbers: Written[], separator: string, order: Order | undefined): string[] {
  const yearAt = numbers.findIndex(isPlainlyYear);
  if (numbers.length === 2) {
    if (yearAt >= 0) return [yearAt === 0 ? 'ym' : 'my'];
    return order ? [order.replace('y', '')] : ['md', 'dm'];
  }
  if (yearAt === 0) return ['ymd'];
  if (order && (yearAt < 0 || order !== 'ymd')) return [order];
  if (yearAt > 0) return separator === '.' ? ['dmy'] : ['dmy', 'mdy'];
  if (separator === '-') return ['ymd'];
  // Ruby reads 01.02.03 year first, and most who write it mean the day.
  return separator === '.' ? ['dmy', 'ymd'] : ['dmy', 'mdy', 'ymd'];
}

/** Whether any calendar might have the day. A leap day is left to be judged with its year. */
function isPossible({ m, d }: Reading): boolean {
  const [month, day] = [Number(m?.text), Number(d?.text ?? 1)];
  return month >= 1 && month <= 12 && day >= 1 && julianDays(4, month, day) < julianDays(4, month + 1, 1);
}

export function stateNumericDate(
  statement: Statement,
  numbers: Written[],
  separator: string,
  order?: Order,
): void {
  const readings = ordersFor(numbers, separator, order).map((units): Reading => {
    return Object.fromEntries([...units].map((unit, index) => [unit, numbers[index]]));
  });
  const possible = readings.filter(isPossible);
  const dates = new Set(possible.map(({ y, m, d }) => [y, m, d].map((part) => Number(part?.text)).join()));
  if (dates.size > 1) {
    const reason = 'This date can be read in more than one order; set order to "dmy", "mdy" or "ymd"';
    statement.fail('AMBIGUOUS_DATE', reason, numbers[0]?.position ?? 0);
  }
  // If none is possible, the first says best what is wrong.
  const { y, m, d } = possible[0] ?? readings[0] ?? {};
  if (y) statement.state('year', yearValue(y), y.position);
  for (const [slot, part] of [
    ['month', m],
    ['day', d],
  ] as const) {
    if (part && isPlainlyYear(part))
      statement.fail('NO_SUCH_DATE', `${part.text} is no ${slot}`, part.position);
    if (part) statement.state(slot, Number(part.text), part.position);
  }
}
