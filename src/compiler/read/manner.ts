// What a template's syntax adds to the reading of its parts.

import type { DialectName, Part, SourcedTemplate, WordField } from '../../grammar/ast.js';
import { zoneStyleOf } from '../../runtime/locales/intl-text.js';
import type { NameKind } from '../../runtime/read/template/library/loose-names.js';
import type { Manner } from '../../runtime/read/template/reader.js';
import { dialectOf } from '../tokens/dialects/dialects.js';
import { call, constant, type Expression, LOCALE } from '../tokens/expression.js';
import { NUMBERS } from '../tokens/field-meanings.js';

/** The tokens that the runtime suggests beside each kind of week, and what each syntax has for them. */
const WEEK_YEARS = {
  cweek: { suggested: '%G', eztime: ':cwyear', moment: 'GGGG', 'date-fns': 'RRRR', luxon: 'kkkk' },
  week: { suggested: ':week_year', eztime: ':week_year', moment: 'gggg', 'date-fns': 'Y', luxon: 'iiii' },
};

/** The slots whose names anyone would know. */
const PLAIN_SLOTS = /^(year|quarter|month|week|day|hour|minute|second)$/;

function termsOf({ source, nodes, library }: SourcedTemplate): [name: string, term: string][] {
  return nodes.flatMap((node): [string, string][] => {
    if (node.type !== 'number') return [];
    const typed = source.slice(node.span.start, node.span.end);
    const { slot } = NUMBERS[node.field];
    const spellings = slot === 'cweek' || slot === 'week' ? WEEK_YEARS[slot] : undefined;
    const terms: [string, string][] = [];
    if (spellings && !typed.startsWith('%'))
      terms.push([spellings.suggested, spellings[library ?? 'eztime']]);
    if (library) terms.push([slot, PLAIN_SLOTS.test(slot) ? `${slot} (${typed})` : typed]);
    return terms;
  });
}

/** Undefined where there is nothing to say. */
export function mannerOf(template: SourcedTemplate): Manner | undefined {
  const terms = termsOf(template);
  const manner = { terms: Object.fromEntries(terms) };
  if (!template.library) return terms.length > 0 ? manner : undefined;
  const century = dialectOf(template.library)?.century;
  return { ...manner, namesWeekdays: true, ...(century && { century }) };
}

/** A number's item as its library reads the symbol that was typed. */
export function asLibraryReads(
  item: Expression,
  part: Part,
  typed: string,
  library: DialectName | undefined,
): Expression {
  const readings = (library && dialectOf(library)?.readings) ?? [];
  const [, , helper] =
    readings.find(
      ([symbols, field]) => part.type === 'number' && part.field === field && symbols.test(typed),
    ) ?? [];
  return helper ? call(helper, item) : item;
}

const NAME_KINDS: Partial<Record<WordField, NameKind>> = {
  month_name: 'months',
  month_abbr: 'months',
  month_name_alone: 'months',
  month_abbr_alone: 'months',
  day_name: 'days',
  day_abbr: 'days',
  day_letters: 'days',
  meridian: 'meridians',
  meridian_dotted: 'meridians',
  meridian_or_noon: 'meridians',
  meridian_or_noon_dotted: 'meridians',
};

/** What reads a part of a pattern as the libraries word it, where that may not be as `Intl` does. */
export function looseItemOf(part: Part, library: DialectName, followsDay: boolean): Expression | undefined {
  if (part.type === 'ordinal') return call('looseOrdinalItem', LOCALE, followsDay);
  if (part.type === 'intl') {
    if (part.options.dayPeriod) return call('looseNameItem', LOCALE, 'meridians');
    const { year, dateStyle, hour, timeStyle } = part.options;
    const isWhole =
      ((year && part.options.day) ?? dateStyle ?? hour ?? timeStyle) && !zoneStyleOf(part.options);
    return isWhole ? call('looseFormatItem', LOCALE, constant(part.options), library) : undefined;
  }
  const isRecased = part.type === 'styled' && !part.initial && !part.width && part.parts.length === 1;
  const [word] = isRecased ? part.parts : [part];
  const kind = word?.type === 'word' && NAME_KINDS[word.field];
  return kind ? call('looseNameItem', LOCALE, kind, library) : undefined;
}
