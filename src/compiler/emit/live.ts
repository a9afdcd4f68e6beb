import type { Program } from '../../runtime/print/formatter.js';
import type { CustomToken } from '../../runtime/print/plugin.js';
import { type Code, identifier, js, list } from '../tokens/code.js';
import type { Plan } from '../tokens/expression.js';
import { toClosures } from './closures.js';
import { generate } from './generate.js';

function generatedProgram<Output>(plan: Plan): Program<Output> {
  const bindings = new Map<string | CustomToken, [name: Code, value: unknown]>();
  const bind = (key: string | CustomToken, name: string, value: unknown) => {
    const binding = bindings.get(key) ?? [identifier(name), value];
    bindings.set(key, binding);
    return binding[0];
  };
  const source = generate(plan, {
    helper: (name) => bind(name, name, plan.helpers[name]),
    token: (token) => bind(token, `token${bindings.size}`, token),
  });
  const bound = [...bindings.values()];
  const body = js`"use strict"; const [${list(bound.map(([name]) => name))}] = bindings; return ${source};`;
  return new Function('bindings', `${body}`)(bound.map(([, value]) => value));
}

/** A refusal is remembered, since a browser reports each as a violation of its CSP. */
let isRefused = false;

/** Generated code where that is allowed, and otherwise closures. A host may allow it at first, and not later. */
export function compileProgram<Output = string>(plan: Plan): Program<Output> {
  try {
    if (!isRefused) return generatedProgram(plan);
  } catch (error) {
    // Hosts refuse with errors of several kinds, but never with this one, which would be our own fault.
    if (error instanceof SyntaxError && !/eval|Function/.test(error.message)) throw error;
    isRefused = true;
  }
  return toClosures(plan);
}
