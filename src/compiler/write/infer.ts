// From examples to the template that prints them.

import { DateError, invalidArgument } from '../../errors.js';
import type { Part, Syntax, TemplateNode } from '../../grammar/ast.js';
import { MAX_EXAMPLES } from '../../limits.js';
import { describe } from '../../quoting.js';
import type { ReadOptions } from '../../runtime/caller-types.js';
import { deciderFor } from '../../runtime/read/free-form/reader.js';
import { vocabularyFor } from '../../runtime/read/free-form/vocabulary.js';
import { checkText } from '../../runtime/read/options.js';
import { localeOption } from '../../runtime/values/options.js';
import type { SyntaxOptions } from '../../scope/scope.js';
import type { Compiler } from '../compiler.js';
import { text } from '../tokens/part-constructors.js';
import type { Registry } from '../tokens/registry.js';
import { writeTemplate } from './convert.js';
import type { Field } from './example-fields.js';
import { type Layout, layoutsOf } from './example-layouts.js';

export interface InferOptions extends SyntaxOptions, Pick<ReadOptions, 'locale' | 'order' | 'limit'> {}

/** What two layouts have in common, or undefined if no one template prints both. */
function shared(a: Layout, b: Layout): Layout | undefined {
  if (JSON.stringify(a.texts) !== JSON.stringify(b.texts)) return undefined;
  const fields = a.fields.map((field, index) => {
    const others = b.fields[index]?.ways.map((way) => JSON.stringify(way)) ?? [];
    return { ...field, ways: field.ways.filter((way) => others.includes(JSON.stringify(way))) };
  });
  return fields.every(({ ways }) => ways.length)
    ? { ...a, fields, rank: Math.max(a.rank, b.rank) }
    : undefined;
}

const allShared = (some: Layout[], others: Layout[]) =>
  some.flatMap((a) => others.flatMap((b) => shared(a, b) ?? []));

const isPadded = ([part]: Part[]) => part?.type === 'number' && part.width > 1 && part.pad === '0';
const isShort = (way: Part[]) => /_abbr/.test(JSON.stringify(way));

/** Only date-fns has an offset that may be `Z`, and neither it nor Luxon has a zone's abbreviation. */
function hasZoneWay(part: Part | undefined, syntax: Syntax): boolean {
  if (part?.type === 'offset') return !part.zulu || syntax === 'date-fns';
  if (part?.type === 'styled' && syntax === 'moment') return false;
  return syntax !== 'date-fns' && (syntax !== 'luxon' || (part?.type === 'word' && part.field === 'zone_id'));
}

/** Of the ways that every example allows, the one that a person would have meant. */
function likeliest({ name, ways, end }: Field, { fields, example }: Layout, syntax: Syntax): Part[] {
  const shows = (names: RegExp, test: (way: Part[]) => boolean) =>
    fields.some((other) => names.test(other.name) && other.ways.every(test));
  const has = (wanted: string) => fields.some((other) => other.name === wanted);
  const isBare = ([part]: Part[]) => part?.type === 'number' && part.width === 1;
  const pick = (test: (way: Part[]) => boolean) => ways.find(test) ?? (ways[0] as Part[]);
  if (name === 'day_letters') return ways[syntax === 'moment' || syntax === 'date-fns' ? 0 : 1] as Part[];
  // `May` is long or short.
  if (name.endsWith('_name')) return pick((way) => isShort(way) === shows(/_name$/, isShort));
  if (name === 'fraction') return ways[0] as Part[];
  if (name === 'zone') return pick(([part]) => hasZoneWay(part, syntax));
  if (name === 'year' || name === 'cwyear')
    return pick(syntax === 'mixed' || syntax === 'eztime' ? isBare : isPadded);
  const neighbours = /^(day|month)$/.test(name) ? /^(day|month)$/ : /^(minute|second)$/;
  const isLoose =
    name === 'hour12' ||
    (name === 'day' && (has('month_name') || !has('month'))) ||
    /[月日월일]/.test(example[end] ?? '');
  const followsPadded = neighbours.test(name) && shows(neighbours, isPadded);
  return pick(!followsPadded && (isLoose || shows(neighbours, isBare)) ? isBare : isPadded);
}

/** These tokens print a `Z` or a `GMT` that is true. Each has its form, and the ending that calls for it. */
const STANDARDS: [string, RegExp, string][] = [
  [':iso8601', /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(Z|[+-]\d\d:\d\d)$/, 'Z'],
  [':httpdate', /^[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4} \d\d:\d\d:\d\d GMT$/, 'GMT'],
];

function templateOf(layout: Layout, syntax: Syntax, registry: Registry): string {
  const { example, fields, texts } = layout;
  const nodes = texts.flatMap((before, index): TemplateNode[] => {
    const field = fields[index];
    const span = { start: field?.start ?? 0, end: field?.end ?? 0 };
    return [text(before), ...(field ? likeliest(field, layout, syntax) : [])].map((part) => ({
      ...part,
      span,
    }));
  });
  return writeTemplate({ source: example, nodes }, syntax, registry);
}

function checkExamples(examples: string | readonly string[], limit: number | undefined): string[] {
  const list: readonly string[] = Array.isArray(examples) ? examples : [examples as string];
  if (list.length < 1 || list.length > MAX_EXAMPLES)
    throw invalidArgument('The number of examples', `from 1 to ${MAX_EXAMPLES}`, list.length);
  return [...new Set(Array.from(list, (example) => checkText(example, limit)))];
}

export function inferFrom(
  compiler: Compiler,
  given: string | readonly string[],
  options: InferOptions | undefined,
): string {
  const syntax = compiler.syntaxIn(options);
  const examples = checkExamples(given, options?.limit);
  const { locale: usual } = compiler.settings;
  const vocabulary = vocabularyFor(options, usual);
  const [locale, decider] = [localeOption(options) ?? usual, deciderFor(options, vocabulary)];
  const layoutsIn = (example: string) => layoutsOf(example, vocabulary, locale, decider);

  let common: Layout[] | undefined;
  for (const example of examples) {
    const own = layoutsIn(example);
    if (own.length === 0)
      throw new DateError('UNREADABLE_TEXT', `Found no date or time in the example ${describe(example)}`);
    common = common ? allShared(common, own) : own;
    if (common.length > 0) continue;
    const other = examples.find((earlier) => allShared(layoutsIn(earlier), own).length === 0) ?? examples[0];
    throw new DateError(
      'UNREADABLE_TEXT',
      `No one template prints both ${describe(other)} and ${describe(example)}`,
    );
  }

  const [standard] =
    STANDARDS.find(
      ([, form, ending]) =>
        examples.every((each) => form.test(each)) && examples.some((each) => each.endsWith(ending)),
    ) ?? [];
  if (standard && (syntax === 'mixed' || syntax === 'eztime')) return standard;

  const layouts = common as Layout[];
  const rank = Math.max(...layouts.map((layout) => layout.rank));
  const candidates = layouts
    .filter((layout) => layout.rank === rank)
    .map((layout) => templateOf(layout, syntax, compiler.registry));
  if (candidates.length === 1) return candidates[0] as string;
  const reason = `${describe(examples[0])} fits more than one template: ${candidates.map(describe).join(', ')}. Give an example that decides it, or set order`;
  throw Object.assign(new DateError('AMBIGUOUS_DATE', reason), { candidates });
}
