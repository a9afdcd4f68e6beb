import { TemplateError } from '../../errors.js';
import {
  allParts,
  type DialectName,
  type Part,
  type SourcedTemplate,
  type Template,
} from '../../grammar/ast.js';
import * as helpers from '../../runtime/print/helpers.js';
import type { Plan } from '../tokens/expression.js';
import type { Registry } from '../tokens/registry.js';
import { lower, lowerToValue } from './lower.js';
import { needsNoYear } from './yearless.js';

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

/** Throws at the first part that has a reason against it. */
export function refuseParts(
  { source, nodes }: Template,
  reasonAgainst: (part: Part, typed: string) => string | false,
): void {
  for (const node of nodes) {
    const { start, end } = node.span;
    const typed = source.slice(start, end);
    const reason = allParts([node])
      .map((part) => reasonAgainst(part, typed))
      .find(Boolean);
    if (reason)
      throw new TemplateError('MISPLACED_TOKEN', `${typed} ${reason}`, {
        template: source,
        offset: start,
      });
  }
}

export const isDurationWord = (part: Part): boolean =>
  part.type === 'word' && part.field.startsWith('duration');

function partsOfDate(template: Template): readonly Part[] {
  refuseParts(
    template,
    (part) => isDurationWord(part) && 'prints a duration, and no date. Use formatDuration',
  );
  return template.nodes;
}

const hasWords = (part: Part) => !/text|number|fraction|offset/.test(part.type);

/** A pattern of digits and marks alone is the same in any library's idea of a locale. */
export const libraryOf = ({ nodes, library }: SourcedTemplate): DialectName | undefined =>
  library && nodes.some(hasWords) ? library : undefined;

export const printPlan = (template: SourcedTemplate, registry: Registry): Plan => ({
  expression: lower(partsOfDate(template), registry, { isPattern: !!template.library }),
  library: libraryOf(template),
  isYearless: needsNoYear(template.nodes),
  dimensions: tableDimensions(weightOf(template.nodes)),
  helpers,
});

/** For one token, whose value may be a number. */
export const valuePlan = (template: Template, registry: Registry): Plan => ({
  expression: lowerToValue(partsOfDate(template), registry),
  isYearless: needsNoYear(template.nodes),
  dimensions: 0,
  helpers,
});
