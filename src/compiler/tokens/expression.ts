// The small language in which a field's meaning is stated, and which both back ends run.
import type { DialectName, Pad } from '../../grammar/ast.js';
import type { CustomToken } from '../../runtime/print/plugin.js';
import type * as v1 from '../../runtime/v1.js';
import type { Code } from './code.js';

export type Helper = keyof typeof v1;
export type Range = readonly [min: number, max: number];

/** A value that is computed once however often it is used. One with a small `range` can index a table. */
export interface Variable {
  op: 'variable';
  name: string;
  value: Expression;
  range: Range | undefined;
}

/** A padded number. */
export interface Digits {
  op: 'digits';
  value: Variable;
  width: number;
  pad: Pad;
  signOutside: boolean;
}

export type Constant = string | number | boolean | object | undefined;

/** Code that only saves time, and that a back end with no code leaves out. */
export interface Shortcut {
  op: 'shortcut';
  write(code: (expression: Expression) => Code): Code;
}

export type Expression =
  | Variable
  | Digits
  | { op: 'constant'; value: Constant }
  | { op: 'list'; args: Expression[] }
  /** Made once for each locale. It reads no stamp. */
  | { op: 'once'; value: Expression }
  | Shortcut
  /** A program of its own, for a helper to run. */
  | { op: 'program'; plan: Plan }
  | { op: 'stamp' | 'locale' }
  /** An option of the call, which a program is given after the stamp. */
  | { op: 'option'; name: 'zone' | 'now' }
  | { op: 'helper'; helper: Helper }
  | { op: 'token'; token: CustomToken }
  | { op: 'call'; helper: Helper; args: Expression[] }
  | { op: 'join'; args: Expression[] }
  /** With `needsLocale`, the first gives nothing where there is no locale. */
  | { op: 'orElse'; args: [first: Expression, fallback: Expression]; needsLocale?: true };

/** What a back end is given. `dimensions` is how many fields may index one table. */
export interface Plan {
  expression: Expression;
  dimensions: number;
  /** The library whose idea of the locale it runs in. */
  library?: DialectName | undefined;
  /** Set where it can print a month and a day that have no year. */
  isYearless?: boolean;
  /** Those that the expression may call. Each kind of plan has its own, so that an app carries only its kinds. */
  helpers: Partial<Record<Helper, unknown>>;
}

type Argument = Expression | string | number | boolean;

export const STAMP: Expression = { op: 'stamp' };
export const LOCALE: Expression = { op: 'locale' };
export const ZONE: Expression = { op: 'option', name: 'zone' };
export const NOW: Expression = { op: 'option', name: 'now' };
export const ENGLISH: Expression = { op: 'helper', helper: 'ENGLISH' };

export const constant = (value: Constant): Expression => ({ op: 'constant', value });

/** An argument that is left out. */
export const NOTHING = /* @__PURE__ */ constant(undefined);

export const call = (helper: Helper, ...args: Argument[]): Expression => ({
  op: 'call',
  helper,
  args: args.map((arg) => (typeof arg === 'object' ? arg : constant(arg))),
});

export const once = (value: Expression): Expression => ({ op: 'once', value });

export const listOf = (args: Expression[]): Expression => ({ op: 'list', args });

export const variable = (name: string, value: Expression, range?: Range): Variable => ({
  op: 'variable',
  name,
  value,
  range,
});

/** What `digits` means, for a back end with no faster way to print it. */
export function spellOut({ value, width, pad, signOutside }: Digits): Expression {
  const style = signOutside ? [pad, true] : pad === '0' ? [] : [pad];
  return call('numerals', LOCALE, width > 1 ? call('padNumber', value, width, ...style) : value);
}

/** The variables that an expression needs, each after those that it needs itself. */
export function variablesOf(expression: Expression, found = new Set<Variable>()): Set<Variable> {
  if (expression.op === 'variable') {
    if (!found.has(expression)) variablesOf(expression.value, found).add(expression);
  } else if (expression.op === 'digits') variablesOf(expression.value, found);
  else if ('args' in expression) for (const arg of expression.args) variablesOf(arg, found);
  return found;
}
