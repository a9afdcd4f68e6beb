import type { SourcedTemplate } from '../../grammar/ast.js';
import { libraryLocale } from '../../runtime/locales/library-locale.js';
import { collapsingRange, intlRange, joinedRange } from '../../runtime/print/range.js';
import { call, constant, LOCALE, once, type Plan } from '../tokens/expression.js';
import type { Registry } from '../tokens/registry.js';
import { piecesPlan } from './pieces.js';
import { libraryOf } from './plan.js';

/** The plan of what puts the two ends of a range together. It is smaller if it need not honour `collapse`. */
export function joinerPlan(template: SourcedTemplate, registry: Registry, canCollapse = true): Plan {
  const { nodes } = template;
  const [only] = nodes;
  const pieces = canCollapse ? piecesPlan(template, registry) : undefined;
  const join = pieces
    ? call('collapsingRange', LOCALE, { op: 'program', plan: pieces })
    : call('joinedRange', LOCALE);
  const joiner =
    nodes.length === 1 && only?.type === 'intl'
      ? call('intlRange', LOCALE, constant(only.options), only.parts.length > 0, join)
      : join;
  return {
    expression: once(joiner),
    library: libraryOf(template),
    dimensions: 0,
    helpers: { ...pieces?.helpers, collapsingRange, intlRange, joinedRange, libraryLocale },
  };
}
