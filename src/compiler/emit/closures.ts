// The back end for places where code generation is forbidden.

import type { Stamp } from '../../runtime/calendar/stamp.js';
import type { Locale } from '../../runtime/locales/locale.js';
import type { Program } from '../../runtime/print/formatter.js';
import { table } from '../../runtime/text.js';
import { type Expression, type Plan, spellOut, type Variable, variablesOf } from '../tokens/expression.js';
import { type Table, toTables } from './segments.js';

/** `values` holds the variables that have been computed so far. */
type Step = (t: Stamp, values: unknown[]) => unknown;

function callStep(helper: (...args: unknown[]) => unknown, args: Step[]): Step {
  const [a, b, c] = args;
  // Spreading a list would cost more than most helpers do.
  if (a && !b) return (t, v) => helper(a(t, v));
  if (a && b && !c) return (t, v) => helper(a(t, v), b(t, v));
  if (a && b && c && args.length === 3) return (t, v) => helper(a(t, v), b(t, v), c(t, v));
  return (t, v) => helper(...args.map((arg) => arg(t, v)));
}

const constantStep =
  (value: unknown): Step =>
  () =>
    value;

const joinStep =
  (parts: Step[]): Step =>
  (t, values) => {
    let text = '';
    for (const part of parts) text += part(t, values);
    return text;
  };

class Builder {
  constructor(
    private readonly variables: Variable[],
    private readonly locale: Locale,
    private readonly helpers: Plan['helpers'],
  ) {}

  step(expression: Expression): Step {
    const steps = (args: Expression[]) => args.map((arg) => this.step(arg));
    switch (expression.op) {
      case 'stamp':
        return (t) => t;
      case 'locale':
        return constantStep(this.locale);
      case 'option': {
        const slot = this.variables.length + (expression.name === 'zone' ? 0 : 1);
        return (_t, values) => values[slot];
      }
      case 'helper':
        return constantStep(this.helpers[expression.helper]);
      case 'constant':
        return constantStep(expression.value);
      case 'list': {
        const distinct = [...new Set(expression.args)].map((arg) => [arg, this.step(arg)] as const);
        return (t, values) => {
          const made = new Map(distinct.map(([arg, step]) => [arg, step(t, values)]));
          return expression.args.map((arg) => made.get(arg));
        };
      }
      case 'once':
        return constantStep(this.step(expression.value)(undefined as never, []));
      case 'shortcut':
        return constantStep(undefined);
      case 'token':
        return constantStep(expression.token);
      case 'variable': {
        const slot = this.variables.indexOf(expression);
        return (_t, values) => values[slot];
      }
      case 'digits':
        return this.step(spellOut(expression));
      case 'call':
        return callStep(
          this.helpers[expression.helper] as (...args: unknown[]) => unknown,
          steps(expression.args),
        );
      case 'orElse': {
        const [first, fallback] = steps(expression.args) as [Step, Step];
        return (t, values) => first(t, values) ?? fallback(t, values);
      }
      case 'join':
        return joinStep(steps(expression.args));
    }
  }

  tableStep({ parts, index }: Table): Step {
    const slot = this.variables.indexOf(index);
    const [min, max] = index.range ?? [0, 0];
    const print = this.step({ op: 'join', args: parts });
    // Its parts read that one variable, and never the stamp.
    const texts = table(
      min,
      max,
      (value) => `${print(undefined as never, Object.assign([], { [slot]: value }))}`,
    );
    return (_t, values) => texts[values[slot] as number];
  }
}

export function toClosures<Output = string>({ expression, dimensions, helpers }: Plan): Program<Output> {
  const variables = [...variablesOf(expression)];
  const segments = dimensions > 0 && expression.op === 'join' ? toTables(expression.args) : undefined;
  return (locale) => {
    const builder = new Builder(variables, locale, helpers);
    const definitions = variables.map(({ value }) => builder.step(value));
    const result = segments
      ? joinStep(
          segments.map((part) =>
            part.kind === 'table' ? builder.tableStep(part) : builder.step(part.parts[0] as Expression),
          ),
        )
      : builder.step(expression);
    const count = definitions.length;
    return (t, zone, now) => {
      const values = new Array<unknown>(count + 2);
      values[count] = zone;
      values[count + 1] = now;
      for (let slot = 0; slot < count; slot++) values[slot] = (definitions[slot] as Step)(t, values);
      return result(t, values) as Output;
    };
  };
}
