// Joining strings is most of a formatter's cost. These rules group a template's parts into fewer strings.

import type { Digits, Expression, Variable } from '../tokens/expression.js';
import { NUMBERS } from '../tokens/field-meanings.js';

/** Parts that depend on one small field alone, worked out for each of its values beforehand. */
export interface Table {
  kind: 'table';
  parts: Expression[];
  index: Variable;
}

export type Segment =
  /** Fixed-width numbers and the text between them, made by one `fromCharCode`. */
  | { kind: 'run'; parts: Expression[] }
  | Table
  /** Two tables as one, with a text for each pair of values. */
  | { kind: 'pair'; parts: Expression[]; tables: [Table, Table] }
  /** A clock in words and numbers, made when a minute of the day is first printed, and kept. */
  | { kind: 'clock'; parts: Expression[] }
  | { kind: 'plain'; parts: [Expression] };

/** Longer text is cheaper to join than to spell out. */
const MAX_RUN_TEXT = 4;
const MAX_RUN_PARTS = 32;
const MAX_TABLE_INDEX = 59;
/** Enough for the month and the day. */
const MAX_PAIRS = 13 * 32;

/** How many digits a number takes in a run. One with no range is a year, which a guard keeps to four. */
export function runWidth({ value, width, pad }: Digits): number | undefined {
  if (!value.range) return /year$/i.test(value.name) && width <= 4 && pad === '0' ? 4 : undefined;
  const [min, max] = value.range;
  const isFixed = pad === '0' ? width >= `${max}`.length : width <= `${min}`.length;
  return isFixed && width <= 9 ? width : undefined;
}

/** The least value that a run can print. A year that is not padded must have its four digits. */
export const leastInRun = ({ value, width }: Digits): number => (value.range || width === 4 ? 0 : 1000);

const isRunNumber = (part: Expression) => part.op === 'digits' && runWidth(part) !== undefined;

/** A digit in the text would be taken for one of the numbers', and put into the locale's digits. */
const isRunText = (part: Expression) =>
  part.op === 'constant' && `${part.value}`.length <= MAX_RUN_TEXT && !/\d/.test(`${part.value}`);

function runAt(parts: Expression[], start: number): Segment | undefined {
  const window = parts.slice(start, start + MAX_RUN_PARTS);
  const end = window.findIndex((part) => !isRunNumber(part) && !isRunText(part));
  const run = end < 0 ? window : window.slice(0, end);
  return run.filter(isRunNumber).length >= 2 ? { kind: 'run', parts: run } : undefined;
}

/** The small fields that an expression is a function of; `undefined` among them stands for anything else. */
function inputsOf(expression: Expression): (Variable | undefined)[] {
  if (expression.op === 'stamp') return [undefined];
  if (expression.op === 'digits') return inputsOf(expression.value);
  if (expression.op === 'variable') {
    return [expression.range && expression.range[1] <= MAX_TABLE_INDEX ? expression : undefined];
  }
  return 'args' in expression ? expression.args.flatMap(inputsOf) : [];
}

function tableAt(parts: Expression[], start: number): Table | undefined {
  let index: Variable | undefined;
  let end = start;
  for (; end < parts.length; end++) {
    const part = parts[end] as Expression;
    const inputs = inputsOf(part);
    const candidate = index ?? inputs[0];
    if (inputs.some((input) => !input || input !== candidate)) break;
    if (part.op === 'digits' && runAt(parts, end)) break;
    index = candidate;
  }
  return index && { kind: 'table', parts: parts.slice(start, end), index };
}

export const sizeOf = ({ index }: Table) => (index.range?.[1] ?? 0) + 1;

function pairAt(parts: Expression[], start: number): Segment | undefined {
  const first = tableAt(parts, start);
  const next = start + (first?.parts.length ?? 0);
  const second = first && !runAt(parts, next) && tableAt(parts, next);
  const size = second ? sizeOf(first) * sizeOf(second) : Infinity;
  return second && size <= MAX_PAIRS
    ? { kind: 'pair', parts: [...first.parts, ...second.parts], tables: [first, second] }
    : undefined;
}

export const MINUTES_IN_DAY = 1440;

/** Where it takes the place of three tables or more, as in `5:45 pm`. */
function clockAt(parts: Expression[], start: number): Segment | undefined {
  const fits = (part: Expression) =>
    inputsOf(part).every((input) => input && /^(hour(11|12|24)?|minute)$/.test(input.name));
  let end = start;
  while (end < parts.length && fits(parts[end] as Expression) && !runAt(parts, end)) end++;
  const inputs = parts.slice(start, end).flatMap(inputsOf);
  const isWorthIt =
    new Set(inputs).size > 2 && [NUMBERS.hour, NUMBERS.minute].every(({ value }) => inputs.includes(value));
  return isWorthIt ? { kind: 'clock', parts: parts.slice(start, end) } : undefined;
}

function cut(parts: Expression[], find: (start: number) => Segment | undefined): Segment[] {
  const segments: Segment[] = [];
  for (let start = 0; start < parts.length; ) {
    const segment = find(start) ?? { kind: 'plain', parts: [parts[start] as Expression] };
    segments.push(segment);
    start += segment.parts.length;
  }
  return segments;
}

/** `dimensions` is how many fields may index one table. */
export const toSegments = (parts: Expression[], dimensions: number): Segment[] =>
  cut(
    parts,
    (start) =>
      runAt(parts, start) ??
      (dimensions > 1 ? (clockAt(parts, start) ?? pairAt(parts, start)) : undefined) ??
      (dimensions > 0 ? tableAt(parts, start) : undefined),
  );
