// Writes programs as the rows of a table, for `scope/table.ts`. Unlike a module of `module.ts`, it is never stored.

import type { Syntax } from '../../grammar/ast.js';
import { type Code, dataCode, identifier, js, list } from '../tokens/code.js';
import type { Helper, Plan } from '../tokens/expression.js';
import { generate } from './generate.js';

export interface RowSource {
  kind: string;
  syntax: Syntax;
  template: string;
  /** What follows those three. */
  rest: Code;
  helpers: Helper[];
}

export function programSource(plan: Plan): Pick<RowSource, 'rest' | 'helpers'> {
  const helpers: Helper[] = [];
  const names: string[] = [];
  const parameter = (name: string) => identifier(`token${names.indexOf(name) + 1}`);
  const program = generate(plan, {
    helper(name) {
      helpers.push(name);
      return identifier(name);
    },
    token({ name }) {
      if (!names.includes(name)) names.push(name);
      return parameter(name);
    },
  });
  const make = js`(${list(names.map(parameter))}) => ${program}`;
  return { rest: list(names.length ? [make, dataCode(names)] : [make]), helpers };
}

export interface TableSource {
  /** Exports of `runtime/v1.ts`. */
  helpers: Helper[];
  /** A function of those, which gives the table. */
  code: string;
}

/** Syntaxes that give a template the same program share a row. */
export function tableSource(names: string[], rows: readonly RowSource[]): TableSource {
  const alike = new Map<string, RowSource & { syntaxes: Syntax[] }>();
  for (const row of rows) {
    const key = JSON.stringify([row.kind, row.template, `${row.rest}`]);
    alike.set(key, { ...row, syntaxes: [...(alike.get(key)?.syntaxes ?? []), row.syntax] });
  }
  const written = [...alike.values()].map(
    ({ kind, syntaxes, template, rest }) => js`[${kind}, ${dataCode(syntaxes)}, ${template}, ${rest}]`,
  );
  const helpers = [...new Set(rows.flatMap((row) => row.helpers))];
  const code = js`(${list(helpers.map(identifier))}) => ({ names: ${dataCode(names)}, rows: [${list(written)}] })`;
  return { helpers, code: `${code}` };
}
