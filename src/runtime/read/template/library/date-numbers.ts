// Which number of a local format's date is which. The locale says so, and not the numbers' sizes.

import type { Slot, Statement } from '../../statement.js';
import type { Layout } from './format-layout.js';

/** A number or a name that has been read, and where. */
export interface Field {
  value: number;
  start: number;
  end: number;
}

const digitsIn = (field: Field | undefined) => (field ? field.end - field.start : 0);

/** Undefined where a number has too many digits for its place, or too few. */
function inOrder(numbers: readonly Field[], order: string): Map<Slot, Field> | undefined {
  const fields = new Map<Slot, Field>();
  for (const [index, field] of numbers.entries()) {
    const digits = digitsIn(field);
    const year = digits === 2 ? 'shortYear' : digits === 4 && 'year';
    const slot = order[index] === 'y' ? year : digits <= 2 && (order[index] === 'm' ? 'month' : 'day');
    if (!slot) return undefined;
    fields.set(slot, field);
  }
  return fields;
}

/** A whole year at the other end shows that the rest is turned round too. */
function orderOf(numbers: readonly Field[], usual: string): string {
  if (digitsIn(numbers[0]) > 2 && !usual.startsWith('y')) return 'ymd';
  return digitsIn(numbers.at(-1)) > 2 && usual.startsWith('y') ? 'dmy' : usual;
}

/** Where a library and `Intl` print the same marks in different orders, only a day past 12 tells whose a text is. */
function byEither(
  statement: Statement,
  numbers: readonly Field[],
  orders: string[],
): Map<Slot, Field> | undefined {
  const readings = orders.flatMap((order) => inOrder(numbers, order) ?? []);
  const [one = readings[0], other] = readings.filter((fields) => (fields.get('month')?.value ?? 0) <= 12);
  if (!other || other.get('month')?.value === one?.get('month')?.value) return one;
  const reason =
    'In this locale, the library and eztime print the day and the month in different orders. Use a pattern that spells out the order';
  return statement.fail('AMBIGUOUS_DATE', reason, numbers[0]?.start ?? 0);
}

/** `numbers` are three, or two beside a month's name, or none. */
export function dateFields(
  statement: Statement,
  text: string,
  numbers: readonly Field[],
  { digits, rival }: Layout,
): Map<Slot, Field> | undefined {
  const order = orderOf(numbers, digits.order);
  if (numbers.length < 3) return inOrder(numbers, order.replace('m', ''));
  const between = text.slice(numbers[0]?.end, numbers[1]?.start);
  const mark = between.charAt(0);
  if (mark === rival?.mark)
    return digits.mark.startsWith(mark)
      ? byEither(statement, numbers, [order, rival.order])
      : inOrder(numbers, rival.order);
  // Marks that nobody prints here may be those of a country with another order, unless the text shows its own.
  const showsOrder =
    order === 'ymd'
      ? digitsIn(numbers[0]) > 2
      : order === 'dmy' && (/\p{L}/u.test(between) || (mark === '.' && digitsIn(numbers[2]) > 2));
  const isUsual = order === digits.order && digits.mark.includes(mark);
  return isUsual || showsOrder ? inOrder(numbers, order) : undefined;
}

/** Those that a Thai date has since 1857, and a Persian one until 2321. */
const [FIRST_BUDDHIST_YEAR, LAST_PERSIAN_YEAR] = [2400, 1700];

/** The year's size tells the library's calendar from the Gregorian, which eztime prints. */
export function inCalendar(
  statement: Statement,
  date: Map<Slot, Field>,
  { calendar }: Layout,
): [Slot, Field][] {
  return [...date].map(([slot, field]) => {
    if (slot === 'shortYear' && /buddhist|persian/.test(calendar))
      statement.fail('AMBIGUOUS_DATE', 'A short year does not show which calendar it is in', field.start);
    if (slot === 'year' && calendar === 'persian' && field.value <= LAST_PERSIAN_YEAR)
      statement.fail(
        'UNREADABLE_TEXT',
        'A date of the Persian calendar cannot be read by a pattern',
        field.start,
      );
    const isBuddhist = slot === 'year' && calendar === 'buddhist' && field.value >= FIRST_BUDDHIST_YEAR;
    return [isBuddhist ? 'buddhistYear' : slot, field];
  });
}
