// The back end for places where code generation is forbidden.
import type { Program } from '../runtime/formatter.js';
import type { Locale } from '../runtime/locales/locale.js';
import type { Moment } from '../runtime/moment.js';
import { type Expression, HELPERS, spellOut, type Variable, variablesOf } from './expression.js';

/** `values` holds the variables that have been computed so far. */
type Step = (t: Moment, locale: Locale, values: unknown[]) => unknown;

function callStep(helper: (...args: unknown[]) => unknown, args: Step[]): Step {
  const [a, b, c] = args;
  // Spreading a list would cost more than most helpers do.
  if (a && !b) return (t, l, v) => helper(a(t, l, v));
  if (a && b && !c) return (t, l, v) => helper(a(t, l, v), b(t, l, v));
  if (a && b && c && args.length === 3) return (t, l, v) => helper(a(t, l, v), b(t, l, v), c(t, l, v));
  return (t, l, v) => helper(...args.map((arg) => arg(t, l, v)));
}

function toStep(expression: Expression, slots: Map<Variable, number>): Step {
  const steps = (args: Expression[]) => args.map((arg) => toStep(arg, slots));
  switch (expression.op) {
    case 'moment':
      return (t) => t;
    case 'locale':
      return (_, locale) => locale;
    case 'english':
      return () => HELPERS.ENGLISH;
    case 'constant': {
      const { value } = expression;
      return () => value;
    }
    case 'token':
      return () => expression.token;
    case 'variable': {
      const slot = slots.get(expression) as number;
      return (_t, _locale, values) => values[slot];
    }
    case 'digits':
      return toStep(spellOut(expression), slots);
    case 'call':
      return callStep(HELPERS[expression.helper] as (...args: unknown[]) => unknown, steps(expression.args));
    case 'orElse': {
      const [first, fallback] = steps(expression.args) as [Step, Step];
      return (t, locale, values) => first(t, locale, values) ?? fallback(t, locale, values);
    }
    case 'join': {
      const parts = steps(expression.args);
      return (t, locale, values) => {
        let text = '';
        for (const part of parts) text += part(t, locale, values);
        return text;
      };
    }
  }
}

export function toClosures<Output = string>(expression: Expression): Program<Output> {
  const variables = [...variablesOf(expression)];
  const slots = new Map(variables.map((variable, slot) => [variable, slot]));
  const definitions = variables.map(({ value }) => toStep(value, slots));
  const result = toStep(expression, slots);
  return (locale) => (t) => {
    const values: unknown[] = [];
    for (const define of definitions) values.push(define(t, locale, values));
    return result(t, locale, values) as Output;
  };
}
