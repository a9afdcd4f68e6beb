import { allParts, type Part } from '../../grammar/ast.js';
import * as helpers from '../../runtime/print/helpers.js';
import type { Plan } from '../tokens/expression.js';
import type { Registry } from '../tokens/registry.js';
import { lower, lowerToValue } from './lower.js';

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

export const printPlan = (parts: readonly Part[], registry: Registry): Plan => ({
  expression: lower(parts, registry),
  dimensions: tableDimensions(weightOf(parts)),
  helpers,
});

/** For one token, whose value may be a number. */
export const valuePlan = (parts: readonly Part[], registry: Registry): Plan => ({
  expression: lowerToValue(parts, registry),
  dimensions: 0,
  helpers,
});
