import { allParts, type Part } from '../grammar/ast.js';
import type { Program } from '../runtime/formatter.js';
import type { CustomToken } from '../runtime/plugin.js';
import { toClosures } from './closures.js';
import { type Code, identifier, js, list } from './code.js';
import { HELPERS, type Helper } from './expression.js';
import { generate, type Linker } from './generate.js';
import { lower } from './lower.js';
import type { Registry } from './registry.js';

/** Roughly how many characters parts print, which is what their tables and their code grow with. */
export function weightOf(parts: readonly Part[]): number {
  const weigh = (part: Part) =>
    part.type === 'text' ? part.text.length : Math.max(8, 'width' in part ? part.width : 0);
  return allParts(parts).reduce(
    (total, part) => total + weigh(part) + (part.type === 'fraction' ? part.digits : 0),
    0,
  );
}

/** Tables trade memory for speed, so only short templates have pairs, and huge ones have none. */
const tableDimensions = (weight: number) => (weight <= 80 ? 2 : weight <= 512 ? 1 : 0);

export const programSource = (parts: readonly Part[], registry: Registry, linker: Linker): Code =>
  generate(lower(parts, registry), linker, tableDimensions(weightOf(parts)));

function generatedProgram(parts: readonly Part[], registry: Registry): Program {
  const bindings = new Map<unknown, Code>();
  const bind = (value: CustomToken | (typeof HELPERS)[Helper], name: string) => {
    const binding = bindings.get(value) ?? identifier(name);
    bindings.set(value, binding);
    return binding;
  };
  const source = programSource(parts, registry, {
    helper: (name) => bind(HELPERS[name], name),
    token: (token) => bind(token, `token${bindings.size}`),
  });
  const body = js`"use strict"; const [${list([...bindings.values()])}] = bindings; return ${source};`;
  return new Function('bindings', `${body}`)([...bindings.keys()]);
}

export const closureProgram = (parts: readonly Part[], registry: Registry): Program =>
  toClosures(lower(parts, registry), tableDimensions(weightOf(parts)) > 0);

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
export function compileProgram(parts: readonly Part[], registry: Registry): Program {
  canGenerate ??= probeGeneration();
  return (canGenerate ? generatedProgram : closureProgram)(parts, registry);
}
