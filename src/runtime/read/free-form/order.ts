// The one decider of which part of a date is the year, which the month, and which the day.

import { julianDays } from '../../calendar/days.js';
import type { Order } from '../../caller-types.js';
import { ORDERS } from '../options.js';
import { CUT } from './cut.js';
import type { DatePart, Reading } from './reading.js';

/** One way to take a date's parts. */
export interface Arrangement {
  y: DatePart | undefined;
  m: DatePart | undefined;
  d: DatePart | undefined;
  /** The orders in which it is written so. Empty where a name or a long year leaves no order to choose. */
  orders: Order[];
  /** Whether it is meant by convention, where nothing says otherwise. */
  isUsual: boolean;
}

/** By the number of parts. Beside a month's name, the first that fits is meant. */
const LAYOUTS = [[''], ['y', 'm', 'd'], ['dm', 'md', 'my', 'ym'], ['dmy', 'mdy', 'ymd', 'ydm', 'myd']];

function usualForNumbers({ parts: [first, second, third], form }: Reading): string[] {
  if (!first || !second || first.unit === 'y') return ['', 'y', 'm', 'd', 'ym', 'ymd'];
  if (!third) return second.unit === 'y' ? ['my'] : second.joint === '.' ? ['dm'] : ['md', 'dm'];
  if (third.unit === 'y') return second.joint === '.' ? ['dmy'] : ['dmy', 'mdy'];
  if (second.joint === '-' || form === 'packed') return ['ymd'];
  // Ruby reads 01.02.03 year first, and most who write it mean the day.
  return second.joint === '.' ? ['dmy', 'ymd'] : [...ORDERS];
}

/** Every way that the shape of a date allows. */
export function arrangementsOf(reading: Reading): Arrangement[] {
  const { parts, monthName } = reading;
  const layouts = (LAYOUTS[parts.length] as string[])
    .slice(0, monthName || parts.length < 3 ? undefined : ORDERS.length)
    .filter((layout) => parts.every(({ unit }, index) => !unit || unit === layout[index]));
  // A spreadsheet's `Dec-03` is a month of 2003 as often as a day.
  const isEither = layouts[0] === 'md' && /[-/]/.test(parts[1]?.joint ?? '');
  const usual = monthName ? layouts.slice(0, isEither ? 2 : 1) : usualForNumbers(reading);
  const hasOrder =
    !monthName && parts.length > 1 && parts[0]?.unit !== 'y' && !parts.every(({ unit }) => unit);
  return layouts.map((layout) => ({
    y: parts[layout.indexOf('y')],
    m: parts[layout.indexOf('m')],
    d: parts[layout.indexOf('d')],
    orders: ORDERS.filter((order) => hasOrder && (order === layout || order.replace('y', '') === layout)),
    isUsual: usual.includes(layout),
  }));
}

/** Whether any calendar might have the day in `CUT`. A leap day is left to be judged with its year. */
export function isPossible({ m, d }: Arrangement): boolean {
  const [month, day] = [m ? CUT.value(m.piece) : 1, d ? CUT.value(d.piece) : 1];
  return (
    month >= 1 &&
    month <= 12 &&
    day >= 1 &&
    (day < 29 || julianDays(4, month, day) < julianDays(4, month + 1, 1))
  );
}

const isSame = (a: Arrangement, b: Arrangement) =>
  CUT.value(a.d?.piece) === CUT.value(b.d?.piece) &&
  CUT.value(a.m?.piece) === CUT.value(b.m?.piece) &&
  CUT.value(a.y?.piece) === CUT.value(b.y?.piece);

/** How strongly an arrangement is called for. */
export const [RULED_OUT, UNUSUAL, USUAL, LOCAL, ASKED] = [-1, 0, 1, 2, 3];

/** Settles the order of one text, or of many by one writer, which each strike out the orders that they cannot be in. */
export class OrderDecider {
  /** Those that every observed date allows. */
  left: readonly Order[] = ORDERS;

  /** The caller's order is held to; the locale's gives way to text that cannot be in it. */
  constructor(
    readonly asked: Order | undefined,
    readonly local: Order | undefined,
  ) {}

  rank({ orders, isUsual }: Arrangement): number {
    if (orders.length === 0) return isUsual ? USUAL : UNUSUAL;
    if (this.asked && orders.includes(this.asked)) return ASKED;
    if (this.left !== ORDERS && !orders.some((order) => this.left.includes(order))) return RULED_OUT;
    return this.local && orders.includes(this.local) ? LOCAL : isUsual ? USUAL : UNUSUAL;
  }

  /** Every arrangement that a date may have, even where two give one day. */
  allowed(all: Arrangement[]): Arrangement[] {
    const asked = all.filter((each) => this.rank(each) === ASKED);
    return (asked.length ? asked : all).filter((each) => isPossible(each) && this.rank(each) !== RULED_OUT);
  }

  /** The orders left that a date can be in. Undefined if it shows nothing of them. */
  fitting(all: Arrangement[]): Order[] | undefined {
    const allowed = all.flatMap((each) => (isPossible(each) ? each.orders : []));
    // Two numbers say nothing of where a year would stand.
    const hasYear = all.some(({ y, d }) => y && d);
    return allowed.length
      ? this.left.filter((order) => allowed.includes(order) && (hasYear || order !== 'ymd'))
      : undefined;
  }

  /** Whether the orders left give a date more than one meaning. */
  isOpen(all: Arrangement[]): boolean {
    const [one, ...others] = this.allowed(all).filter(({ orders }) => orders.length);
    return others.some((other) => !isSame(one as Arrangement, other));
  }

  /** The arrangement that is meant, or undefined if several could be. If none could, the one that says best what is wrong. */
  decide(all: Arrangement[]): Arrangement | undefined {
    if (all.length === 1) return all[0];
    let best: Arrangement | undefined;
    let isTied = false;
    // An unusual order is taken only on the evidence of other dates.
    let highest = this.left === ORDERS ? USUAL : UNUSUAL;
    for (const each of all) {
      const rank = each.isUsual || each.orders.length ? this.rank(each) : RULED_OUT;
      if (rank === ASKED) return each;
      if (rank < highest || !isPossible(each)) continue;
      isTied = rank === highest && !!best && (isTied || !isSame(best, each));
      if (rank > highest || !best) [best, highest] = [each, rank];
    }
    if (best) return isTied ? undefined : best;
    return (
      all.find((each) => each.isUsual && this.rank(each) !== RULED_OUT) ??
      all.find((each) => this.rank(each) !== RULED_OUT)
    );
  }
}
