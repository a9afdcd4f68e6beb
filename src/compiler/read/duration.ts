// A template as the reader of a duration: the counts that it prints, and the text between them.

import type { Part, SourcedTemplate, Syntax } from '../../grammar/ast.js';
import { perLocale } from '../../runtime/locales/find.js';
import { libraryLocale } from '../../runtime/locales/library-locale.js';
import { durationWords } from '../../runtime/print/unit-words.js';
import type { DurationReadProgram } from '../../runtime/read/durations/parser.js';
import { type CountItem, durationReader } from '../../runtime/read/durations/template.js';
import { unreadable } from '../../runtime/read/template/item.js';
import { type Compiler, perCompiler } from '../compiler.js';
import { toClosures } from '../emit/closures.js';
import { countOf, durationTemplate, type UnitAbove } from '../print/duration.js';
import { libraryOf } from '../print/plan.js';
import { call, constant, type Expression, LOCALE, listOf, once, type Plan } from '../tokens/expression.js';
import { WORDS } from '../tokens/field-meanings.js';
import type { Registry } from '../tokens/registry.js';

/** Letter case and padding make no difference to reading. */
const leavesOf = (part: Part): Part[] =>
  part.type === 'styled' && !part.initial ? part.parts.flatMap(leavesOf) : [part];

/** How many digits a part prints at its start, given those that follow it: Infinity if that varies. */
function leadingDigits(part: Part, following: number, unitAbove: UnitAbove): number {
  if (part.type === 'text') {
    const { length } = /^\d*/.exec(part.text)?.[0] ?? '';
    return length === part.text.length ? length + following : length;
  }
  const count = countOf(part, unitAbove);
  if (!count?.above) return Infinity;
  const most = count.unit
    ? `${count.above / count.unit - 1}`.length
    : `${count.above - 1 || ''}`.length + count.digits;
  return count.width >= most ? count.width + following : Infinity;
}

export function durationReadPlan(written: SourcedTemplate, registry: Registry): Plan {
  const { template, unitAbove } = durationTemplate(written, registry);
  const leaves = template.nodes.flatMap((node) =>
    leavesOf(node).map((part) => ({ part, offset: node.span.start })),
  );
  if (leaves.every(({ part }) => part.type === 'text'))
    throw unreadable(template.source, 0, 'it has no unit');
  const items: Expression[] = [];
  let following = 0;
  let isSpaced = false;
  for (const { part, offset } of leaves.reverse()) {
    const refuse = (why: string) => unreadable(template.source, offset, why);
    const count = countOf(part, unitAbove);
    if (part.type === 'text') items.push(constant(part.text));
    else if (part.type === 'word') items.push(WORDS[part.field].text);
    else if (!count) throw refuse('a first letter says too little');
    else if (following === Infinity)
      throw refuse('nothing parts this number from the next, whose width varies');
    else {
      const { unit, digits, above, width, pad } = count;
      const isDecimal = !unit && above === 1 && width === digits && pad === '0';
      const item: CountItem = {
        ...(unit ? { unit } : { digits }),
        above,
        ...(isDecimal && { isDecimal }),
        ...(following > 0 && { following, isSpaced }),
      };
      items.push(constant(item));
    }
    isSpaced = count?.pad === ' ' || (isSpaced && following > 0);
    following = leadingDigits(part, following, unitAbove);
  }
  return {
    expression: once(call('durationReader', LOCALE, listOf(items.reverse()))),
    library: libraryOf(template),
    dimensions: 0,
    helpers: { durationReader, durationWords, libraryLocale },
  };
}

/** The reader is made once from plain data, so generated code would gain nothing. */
const cachesOf = /* @__PURE__ */ perCompiler((template, registry) =>
  perLocale(toClosures(durationReadPlan(template, registry)) as unknown as DurationReadProgram),
);

export const durationReadProgram = (
  compiler: Compiler,
  template: string,
  syntax: Syntax | undefined,
): DurationReadProgram => cachesOf(compiler, syntax).get(template);
