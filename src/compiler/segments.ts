// Joining strings is most of a formatter's cost. These rules group a template's parts into fewer strings.
import type { Digits, Expression, Variable } from './expression.js';

export type Segment =
  /** Fixed-width numbers and the text between them, made by one `fromCharCode`. */
  | { kind: 'run'; parts: Expression[] }
  /** Parts that depend on one small field alone, worked out for each of its values beforehand. */
  | { kind: 'table'; parts: Expression[]; index: Variable }
  | { kind: 'plain'; parts: [Expression] };

/** Longer text is cheaper to join than to spell out. */
const MAX_RUN_TEXT = 4;
const MAX_RUN_PARTS = 32;
const MAX_TABLE_INDEX = 31;

/** How many digits a number takes in a run. One with no range is a year, which a guard keeps to four. */
export function runWidth({ value, width, pad }: Digits): number | undefined {
  if (!value.range) return /year$/.test(value.name) && width <= 4 && pad === '0' ? 4 : undefined;
  const [min, max] = value.range;
  const isFixed = pad === '0' ? width >= `${max}`.length : width <= `${min}`.length;
  return isFixed && width <= 9 ? width : undefined;
}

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
  if (expression.op === 'moment') return [undefined];
  if (expression.op === 'digits') return inputsOf(expression.value);
  if (expression.op === 'variable') {
    return [expression.range && expression.range[1] <= MAX_TABLE_INDEX ? expression : undefined];
  }
  return 'args' in expression ? expression.args.flatMap(inputsOf) : [];
}

function tableAt(parts: Expression[], start: number): Segment | undefined {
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

export function toSegments(parts: Expression[], allowTables: boolean): Segment[] {
  const segments: Segment[] = [];
  for (let start = 0; start < parts.length; ) {
    const segment: Segment = runAt(parts, start) ??
      (allowTables ? tableAt(parts, start) : undefined) ?? {
        kind: 'plain',
        parts: [parts[start] as Expression],
      };
    segments.push(segment);
    start += segment.parts.length;
  }
  return segments;
}
