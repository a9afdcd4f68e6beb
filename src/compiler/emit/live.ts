import type { Program } from '../../runtime/print/formatter.js';
import type { CustomToken } from '../../runtime/print/plugin.js';
import type { Helper, Plan } from '../tokens/expression.js';
import { toClosures } from './closures.js';
import { type Code, identifier, js, list } from './code.js';
import { generate } from './generate.js';
import { HELPERS } from './helper-table.js';

function generatedProgram(plan: Plan): Program {
  const bindings = new Map<unknown, Code>();
  const bind = (value: CustomToken | (typeof HELPERS)[Helper], name: string) => {
    const binding = bindings.get(value) ?? identifier(name);
    bindings.set(value, binding);
    return binding;
  };
  const source = generate(plan, {
    helper: (name) => bind(HELPERS[name], name),
    token: (token) => bind(token, `token${bindings.size}`),
  });
  const body = js`"use strict"; const [${list([...bindings.values()])}] = bindings; return ${source};`;
  return new Function('bindings', `${body}`)([...bindings.keys()]);
}

let canGenerate: boolean | undefined;

/** Asked once, since a browser reports each refusal as a violation of its CSP. */
function probeGeneration(): boolean {
  try {
    return new Function('return true')() === true;
  } catch {
    return false;
  }
}

/** Generated code where that is allowed, and otherwise closures. */
export function compileProgram(plan: Plan): Program {
  canGenerate ??= probeGeneration();
  return (canGenerate ? generatedProgram : toClosures)(plan);
}
