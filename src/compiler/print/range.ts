import type { SourcedTemplate } from '../../grammar/ast.js';
import { libraryLocale } from '../../runtime/locales/library-locale.js';
import { intlRange, joinedRange } from '../../runtime/print/range.js';
import { call, constant, LOCALE, once, type Plan } from '../tokens/expression.js';
import { libraryOf } from './plan.js';

/** The plan of what puts the two ends of a range together. */
export function joinerPlan(template: SourcedTemplate): Plan {
  const { nodes } = template;
  const [only] = nodes;
  const joiner =
    nodes.length === 1 && only?.type === 'intl'
      ? call('intlRange', LOCALE, constant(only.options), only.parts.length > 0)
      : call('joinedRange', LOCALE);
  return {
    expression: once(joiner),
    library: libraryOf(template),
    dimensions: 0,
    helpers: { intlRange, joinedRange, libraryLocale },
  };
}
