import type { Template } from '../../grammar/ast.js';
import { intlRange, joinedRange } from '../../runtime/print/range.js';
import { call, constant, LOCALE, once, type Plan } from '../tokens/expression.js';

/** The plan of what puts the two ends of a range together. */
export function joinerPlan({ nodes }: Template): Plan {
  const [only] = nodes;
  const joiner =
    nodes.length === 1 && only?.type === 'intl'
      ? call('intlRange', LOCALE, constant(only.options), only.parts.length > 0)
      : call('joinedRange', LOCALE);
  return { expression: once(joiner), dimensions: 0, helpers: { intlRange, joinedRange } };
}
