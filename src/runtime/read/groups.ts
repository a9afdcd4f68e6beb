// Readers of date text are patterns with named groups. This says what each group's name states.
import { ERAS } from '../calendar/eras.js';
import { ABBR_DAY_NAMES, ABBR_MONTH_NAMES, DAY_NAMES, MONTH_NAMES } from '../locales/english.js';
import { pivotYear } from './normalize.js';
import type { Slot, Statement } from './statement.js';
import { stateZoneText } from './zone-text.js';

/** English spellings that are in neither list of names, by the name's index. */
export const INFORMAL_MONTHS: readonly (readonly [string, number])[] = [['Sept', 8]];
export const INFORMAL_DAYS: readonly (readonly [string, number])[] = [
  ['Tues', 2],
  ['Weds', 3],
  ['Thurs', 4],
  ['Thur', 4],
];

const anyOf = (...lists: (readonly string[])[]) => `(?:${lists.flat().join('|')})(?![a-z])`;
export const MONTH = `(?<monthName>${anyOf(
  MONTH_NAMES,
  INFORMAL_MONTHS.map(([name]) => name),
  ABBR_MONTH_NAMES,
)})`;
export const WEEKDAY = `(?<dayName>${anyOf(
  DAY_NAMES,
  INFORMAL_DAYS.map(([name]) => name),
  ABBR_DAY_NAMES,
)})`;

export const FRACTION = String.raw`(?:[.,](?<fraction>\d+))?`;

/** Matches at `lastIndex` only, in any letter case. A space stands for any run of white space. */
export const pattern = (source: string): RegExp => new RegExp(source.replaceAll(' ', String.raw`\s+`), 'diy');

export function matchAt(regex: RegExp, text: string, position: number): RegExpExecArray | null {
  regex.lastIndex = position;
  return regex.exec(text);
}

/** Invisible marks of writing direction count as space. */
const SPACE = /[\s\u061c\u200e\u200f]*/y;

export function skipSpace(text: string, position: number): number {
  const next = position < text.length && text.charCodeAt(position) === 32 ? position + 1 : position;
  if (next >= text.length) return next;
  const code = text.charCodeAt(next);
  if (code > 32 && code < 127) return next;
  SPACE.lastIndex = position;
  return SPACE.test(text) ? SPACE.lastIndex : position;
}

const indexByStart = (names: readonly string[], text: string) =>
  names.findIndex((name) => name.toLowerCase() === text.slice(0, 3).toLowerCase());

/** One or two digits with no sign are short for a year near now. */
export const fullYear = (text: string): number =>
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
  meridian: numeric('pm', (text) => Number(/^p/i.test(text))),
  fraction: (statement, text, position) => statement.stateDecimals(text, position),
  zone: stateZoneText,
  zoneId: (statement, text, position) => statement.stateZone(text, position, true),
};

/** Groups with other names are left to the caller. */
export function stateGroups(statement: Statement, { groups = {}, indices }: RegExpExecArray): void {
  for (const [name, text] of Object.entries(groups)) {
    if (text) GROUPS[name]?.(statement, text, indices?.groups?.[name]?.[0] ?? 0, groups);
  }
}
