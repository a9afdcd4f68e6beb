// Prints once what the two ends of a range share: all that stands before and after the stretch in which they differ.

import { monthOf, yearOf } from '../calendar/days.js';
import { DAY, type Stamp } from '../calendar/stamp.js';
import { dateOf, quarterOf } from '../calendar/stamp-fields.js';
import type { Piece, Scope } from './range-pieces.js';

/** An end's fields, and the text before each and after the last. */
interface Layout {
  fields: Piece[];
  gaps: string[];
}

function layoutOf(pieces: Piece[]): Layout {
  const layout: Layout = { fields: [], gaps: [''] };
  for (const piece of pieces) {
    if (piece.scope === 'text') layout.gaps[layout.fields.length] += piece.text;
    else layout.gaps[layout.fields.push(piece)] = '';
  }
  return layout;
}

/** From one field up to another, with the gaps between them. */
const textOf = ({ fields, gaps }: Layout, from: number, to?: number) =>
  fields
    .slice(from, to)
    .map(({ text }, index) => (index ? gaps[from + index] : '') + text)
    .join('');

const isClock = ({ scope }: Piece) => scope === 'clock' || scope === 'half';

/** Whether a field that prints the same at both ends has all its larger ones shared too, printed or not. */
function sharedScopes(start: Stamp, end: Stamp, hasClock: boolean): Partial<Record<Scope, boolean>> {
  const apart = Math.abs(end.days - start.days);
  if (hasClock && apart) return { zone: true };
  const [first, second] = [dateOf(start), dateOf(end)];
  const year = yearOf(first) === yearOf(second);
  return {
    zone: true,
    era: true,
    year,
    quarter: year && quarterOf(monthOf(first)) === quarterOf(monthOf(second)),
    month: year && monthOf(first) === monthOf(second),
    weekYear: apart < 53 * 7,
    week: apart < 7,
    day: !apart,
    half: !apart && start.seconds < DAY / 2 === end.seconds < DAY / 2,
  };
}

/** Whether a field and the one before it are one word, as those of `05/08/2023` are. Half of one would mislead. */
function isJoined({ fields, gaps }: Layout, index: number): boolean {
  const [before, after, gap] = [fields[index - 1], fields[index], gaps[index] as string];
  if (!before || !after || before.scope === 'zone' || after.scope === 'zone') return false;
  return gap ? /^[-/.:]$/.test(gap) : /\p{Nd}$/u.test(before.text) && /^\p{Nd}/u.test(after.text);
}

const countIn = (text: string, pattern: RegExp) => text.split(pattern).length - 1;
const openBrackets = (text: string) => countIn(text, /[([（]/) - countIn(text, /[)\]）]/);

/** What belongs to the field after it: the `Q` of `Q1`, but not the `年` of `2023年5月`. */
function leadIn(gap: string, isFirst: boolean, inner: string): string {
  const bracket = openBrackets(inner) < 0 ? gap.search(/[([（][^([（]*$/) : -1;
  if (bracket >= 0) return gap.slice(bracket);
  const lead = /(?<![\p{L}'’#])[\p{L}'’#]+$/u.exec(gap)?.[0] ?? '';
  return isFirst || lead !== gap ? lead : '';
}

/** What belongs to the field before it: the end of `8日`, `9h` or `8.`, but not a sentence's full stop. */
function trailIn(gap: string, isLast: boolean, inner: string, earlier: string): string {
  const bracket = openBrackets(inner) > 0 ? gap.search(/[)\]）]/) : -1;
  if (bracket >= 0) return gap.slice(0, bracket + 1);
  if (gap.startsWith('.')) return !isLast || inner.includes('.') || /\d\./.test(earlier) ? '.' : '';
  return /^(季度|\p{Lo}\p{M}*|\p{L}+)/u.exec(gap)?.[0] ?? '';
}

/** Undefined where the ends print alike, or cannot be cut without harm. */
export function collapsed(
  start: Stamp,
  end: Stamp,
  first: Piece[],
  second: Piece[],
  separator: string,
): string | undefined {
  const [left, right] = [layoutOf(first), layoutOf(second)];
  const { fields, gaps } = left;
  const isSame = fields.every(({ text }, index) => text === right.fields[index]?.text);
  if (isSame || gaps.length !== right.gaps.length) return undefined;
  const shared = sharedScopes(start, end, fields.some(isClock));
  const isKept = ({ scope, text }: Piece, index: number) =>
    !shared[scope] || text !== right.fields[index]?.text;
  const kept = fields.flatMap((field, index) => (isKept(field, index) ? index : []));
  // A zone's name alone is no end of a range.
  if (kept.every((index) => fields[index]?.scope === 'zone')) return undefined;
  let [from, to] = [kept[0] as number, (kept.at(-1) as number) + 1];
  while (isJoined(left, from)) from--;
  while (isJoined(left, to)) to++;

  const [before, after] = [gaps[from] as string, gaps[to] as string];
  const inner = textOf(left, from, to);
  const head = from ? gaps[0] + textOf(left, 0, from) : '';
  // A week's bare number says nothing without its word, once other fields stand between the two.
  const isLabelled = fields[from]?.scope === 'week' && to - from > 1;
  const lead = (isLabelled && /\p{L}+\.? $/u.exec(before)?.[0]) || leadIn(before, from === 0, inner);
  const trail = trailIn(after, to === fields.length, lead + inner, head + before);
  // Markup and brackets would be left open.
  if (/[<>]/.test(inner) || openBrackets(lead + inner + trail)) return undefined;
  const tail = to < fields.length ? textOf(left, to) + gaps.at(-1) : '';
  return head + before + inner + trail + separator + lead + textOf(right, from, to) + after + tail;
}
