// The fast path. Logs and feeds print every field at a fixed place, so such text is read by index.
// Whatever is not exactly as the template prints it is left to the full reader, and so are all errors.
import { validGregorianDays } from '../../runtime/calendar/days.js';
import { AT_FIXED_OFFSET, DAY, type Stamp, stampAt, type Zone } from '../../runtime/calendar/stamp.js';
import { stampOfWallClock } from '../../runtime/values/wall-clock.js';
import type { Item } from './items.js';

const CLOCK_SLOTS = ['year', 'month', 'day', 'hour', 'minute', 'second'] as const;
type Place = (typeof CLOCK_SLOTS)[number] | 'fraction' | 'offset';

interface Layout {
  length: number;
  /** Pairs of an index and the character code that must be there. */
  literals: number[];
  places: Partial<Record<Place, number>>;
  /** Months by their three letters, if the month is a name. */
  months?: Map<number, number>;
  fractionDigits: number;
  offsetColons: number;
}

/** Three ASCII letters as one number, whatever their case; -1 for anything else. */
function lettersAt(text: string, index: number): number {
  const a = text.charCodeAt(index);
  const b = text.charCodeAt(index + 1);
  const c = text.charCodeAt(index + 2);
  return (a | b | c) < 128 && a & b & c & 64 ? (a << 16) | (b << 8) | c | 0x202020 : -1;
}

function addItem(layout: Layout, item: Item): boolean {
  const place = (name: Place, width: number) => {
    if (name in layout.places) return false;
    layout.places[name] = layout.length;
    layout.length += width;
    return true;
  };
  if (item.kind === 'text') {
    for (let index = 0; index < item.text.length; index++)
      layout.literals.push(layout.length++, item.text.charCodeAt(index));
    return true;
  }
  if (item.kind === 'number') {
    const slot = CLOCK_SLOTS.find((name) => name === item.slot);
    return !!slot && item.fixedWidth === (slot === 'year' ? 4 : 2) && place(slot, item.fixedWidth);
  }
  if (item.kind === 'name' && item.slot === 'month') {
    const short = item.names.filter(({ text, isInformal }) => /^[A-Z]{3}$/.test(text) && !isInformal);
    layout.months = new Map(short.map(({ text, value }) => [lettersAt(text, 0), value]));
    return place('month', 3);
  }
  if (item.kind === 'fraction' && item.digits <= 9) {
    layout.fractionDigits = item.digits;
    return place('fraction', item.digits);
  }
  if (item.kind !== 'offset' || item.part.colons > 1 || item.part.width > 1) return false;
  layout.offsetColons = item.part.colons;
  if (item.part.colons) layout.literals.push(layout.length + 3, 58);
  return place('offset', 5 + item.part.colons);
}

/** Far enough out of every range that one bad digit spoils whatever it is added to. */
const BAD = 1e6;

function twoDigitsAt(text: string, index: number): number {
  const tens = text.charCodeAt(index) - 48;
  const ones = text.charCodeAt(index + 1) - 48;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : BAD;
}

/** -1 if any character is no digit. */
function nsecAt(text: string, index: number, digits: number): number {
  let nsec = 0;
  for (let place = 0; place < 9; place++) {
    const digit = place < digits ? text.charCodeAt(index + place) - 48 : 0;
    if (digit >>> 0 > 9) return -1;
    nsec = nsec * 10 + digit;
  }
  return nsec;
}

export type LayoutReader = (text: string, zone: Zone) => Stamp | undefined;

/** Undefined unless the items give a whole date, and each has one width. */
export function createLayoutReader(items: Item[]): LayoutReader | undefined {
  const layout: Layout = { length: 0, literals: [], places: {}, fractionDigits: 0, offsetColons: 0 };
  if (!items.every((item) => addItem(layout, item))) return undefined;
  const { length, literals, months, fractionDigits, offsetColons } = layout;
  const { year: yearAt, month: monthAt, day: dayAt, ...optional } = layout.places;
  if (yearAt === undefined || monthAt === undefined || dayAt === undefined) return undefined;
  const { hour: hourAt = -1, minute: minuteAt = -1, second: secondAt = -1 } = optional;
  const { fraction: fractionAt = -1, offset: offsetAt = -1 } = optional;

  return (text, zone) => {
    if (text.length !== length) return undefined;
    for (let pair = 0; pair < literals.length; pair += 2) {
      if (text.charCodeAt(literals[pair] as number) !== literals[pair + 1]) return undefined;
    }
    const year = twoDigitsAt(text, yearAt) * 100 + twoDigitsAt(text, yearAt + 2);
    const month = months ? (months.get(lettersAt(text, monthAt)) ?? BAD) : twoDigitsAt(text, monthAt);
    const day = twoDigitsAt(text, dayAt);
    const hour = hourAt < 0 ? 0 : twoDigitsAt(text, hourAt);
    const minute = minuteAt < 0 ? 0 : twoDigitsAt(text, minuteAt);
    const second = secondAt < 0 ? 0 : twoDigitsAt(text, secondAt);
    const nsec = fractionAt < 0 ? 0 : nsecAt(text, fractionAt, fractionDigits);
    if (year > 9999 || day > 31 || hour > 23 || minute > 59 || second > 59 || nsec < 0) return undefined;
    const days = validGregorianDays(year, month, day);
    if (days === undefined) return undefined;
    const wall = days * DAY + hour * 3600 + minute * 60 + second;
    if (offsetAt < 0) return stampOfWallClock(zone, wall, nsec);

    const sign = text.charCodeAt(offsetAt);
    const hours = twoDigitsAt(text, offsetAt + 1);
    const minutes = twoDigitsAt(text, offsetAt + 3 + offsetColons);
    const size = hours * 3600 + minutes * 60;
    // -0000 means UTC, which is the full reader's to know.
    if (hours > 23 || minutes > 59 || !(sign === 43 || (sign === 45 && size > 0))) return undefined;
    const offset = sign === 43 ? size : -size;
    return stampAt(wall - offset, nsec, offset, AT_FIXED_OFFSET);
  };
}
