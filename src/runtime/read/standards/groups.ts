// The standards' forms are patterns with named groups. This says what each group's name states.

import { ERAS } from '../../calendar/eras.js';
import { ABBR_DAY_NAMES, ABBR_MONTH_NAMES, ENGLISH } from '../../locales/english.js';
import { pivotYear } from '../short-years.js';
import { monthSpellings, type Spellings, weekdaySpellings } from '../spellings.js';
import type { Slot, Statement } from '../statement.js';
import { stateZoneText } from '../zone-text.js';

const anyOf = ({ long, informal, short }: Spellings) =>
  `(?:${[...long, ...informal, ...short].map(([name]) => name).join('|')})(?![a-z])`;
export const MONTH = `(?<monthName>${anyOf(monthSpellings(ENGLISH))})`;
export const WEEKDAY = `(?<dayName>${anyOf(weekdaySpellings(ENGLISH))})`;

export const FRACTION = String.raw`(?:[.,](?<fraction>\d+))?`;

const indexByStart = (names: readonly string[], text: string) =>
  names.findIndex((name) => name.toLowerCase() === text.slice(0, 3).toLowerCase());

/** One or two digits with no sign are short for a year near now. */
const fullYear = (text: string): number =>
  /^\d\d?$/.test(text) ? pivotYear(Number(text)) : Number(text) || 0;

type GroupReader = (
  statement: Statement,
  text: string,
  position: number,
  groups: Record<string, string>,
) => void;

const numeric =
  (slot: Slot, read: (text: string, groups: Record<string, string>) => number = Number): GroupReader =>
  (statement, text, position, groups) =>
    statement.state(slot, read(text, groups), position);

function yearOfEra(text: string, { era = 'H' }: Record<string, string>): number {
  const { firstYear = NaN } = ERAS.find(({ letter }) => letter === era.toUpperCase()) ?? {};
  return firstYear + Number(text) - 1;
}

const GROUPS: Record<string, GroupReader> = {
  year: numeric('year', (text) => fullYear(text)),
  // RFC 2822 pivots at 50, and counts three digits from 1900.
  mailYear: numeric('year', (text) => Number(text) + (text.length > 3 ? 0 : Number(text) < 50 ? 2000 : 1900)),
  eraYear: numeric('year', yearOfEra),
  cwyear: numeric('cwyear', (text) => fullYear(text)),
  month: numeric('month'),
  monthName: numeric('month', (text) => indexByStart(ABBR_MONTH_NAMES, text) + 1),
  day: numeric('day'),
  dayName: numeric('wday', (text) => indexByStart(ABBR_DAY_NAMES, text)),
  yday: numeric('yday'),
  cweek: numeric('cweek'),
  cwday: numeric('cwday'),
  hour: numeric('hour'),
  minute: numeric('minute'),
  second: numeric('second'),
  fraction: (statement, text, position) => statement.stateDecimals(text, position),
  zone: stateZoneText,
};

/** Groups with other names are left to the caller. */
export function stateGroups(statement: Statement, { groups = {}, indices }: RegExpExecArray): void {
  for (const [name, text] of Object.entries(groups)) {
    if (text) GROUPS[name]?.(statement, text, indices?.groups?.[name]?.[0] ?? 0, groups);
  }
}
