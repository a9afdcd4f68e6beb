// The AST as a parser: a list of items to read, and code for text that is laid out as it is printed.

import type { DialectName, NumberPart, Part, SourcedTemplate } from '../../grammar/ast.js';
import * as readHelpers from '../../runtime/read/helpers.js';
import { type Item, unreadable } from '../../runtime/read/template/item.js';
import { type Expand, localizedItems } from '../../runtime/read/template/pattern-items.js';
import { toClosures } from '../emit/closures.js';
import { libraryOf } from '../print/plan.js';
import { resolveTemplate } from '../resolve/resolver.js';
import {
  call,
  constant,
  type Expression,
  LOCALE,
  listOf,
  NOTHING,
  once,
  type Plan,
} from '../tokens/expression.js';
import { NUMBERS, patternOffset, WORDS } from '../tokens/field-meanings.js';
import { customTokenOf, type Registry } from '../tokens/registry.js';
import { asLibraryReads, looseItemOf, mannerOf } from './manner.js';
import { shortcutFor } from './shortcut.js';

function numberItemOf({ field, width, pad, signOutside }: NumberPart): Expression {
  const { slot, width: natural = 0, value, isByWeekRule } = NUMBERS[field];
  const item = call(
    'numberItem',
    slot,
    natural,
    !value.range,
    ...(width > 1 ? [width, pad, signOutside] : []),
  );
  return isByWeekRule ? call('weekItem', LOCALE, item) : item;
}

/** Where a part was typed, and as what. */
interface Place {
  registry: Registry;
  library: DialectName | undefined;
  source: string;
  offset: number;
  typed: string;
}

function itemsOf(part: Part, place: Place): Expression[] {
  const { registry, library, source, offset, typed } = place;
  const refuse = (why: string): never => {
    throw unreadable(source, offset, why);
  };
  const members = () => ('parts' in part ? part.parts.flatMap((member) => itemsOf(member, place)) : []);
  switch (part.type) {
    case 'text':
      return [call('textItem', LOCALE, part.text)];
    case 'number':
      return [asLibraryReads(numberItemOf(part), part, typed, library)];
    case 'fraction':
      return [call('fractionItem', part.digits)];
    case 'offset': {
      if (library === 'moment') return [call('momentOffsetItem', part.colons)];
      const own = patternOffset(part);
      return [
        own
          ? call('patternOffsetItem', ...own)
          : call('offsetItem', part.colons, part.hourDigits, part.width, part.pad),
      ];
    }
    case 'ordinal':
      return [call('ordinalItem', LOCALE)];
    case 'word': {
      const { list, item } = WORDS[part.field];
      return [
        item ?? (list ? call('nameItem', LOCALE, list) : refuse(`${typed} does not say which time it is`)),
      ];
    }
    case 'relative':
      return refuse(`${typed} does not say which time it is`);
    case 'custom':
      if (part.short) refuse(`parse reads ${part.name} whole, not its small form`);
      return [call('tokenItem', { op: 'token', token: customTokenOf(registry, part.name) })];
    case 'localized':
      return [call('localizedItems', LOCALE, part.format, listOf(members()))];
    case 'intl':
      return [call('intlItems', LOCALE, constant(part.options), listOf(members()))];
    case 'styled': {
      const padding = part.width ? [call('paddingItem', part.pad)] : [];
      if (!part.initial) return [...padding, ...members()];
      const [only] = part.parts;
      const list = part.parts.length === 1 && only?.type === 'word' ? WORDS[only.field].list : undefined;
      return [
        ...padding,
        list ? call('nameItem', LOCALE, list, 1) : refuse('a first letter says too little'),
      ];
    }
  }
}

interface Entry {
  /** Its place in the template. */
  offset: number;
  item: Expression;
  /** What stands in for it where the text is as another library words it. */
  loose: Expression | undefined;
}

const isCountedDay = (part: Part | undefined, next: Part | undefined) =>
  part?.type === 'number' && part.field === 'day' && next?.type === 'ordinal';

function entriesOf({ source, nodes, library }: SourcedTemplate, registry: Registry): Entry[] {
  // A long template repeats a few items many times over, and each is held once.
  const known = new Map<string, Expression>();
  const shared = (item: Expression) => {
    const key = JSON.stringify(item);
    if (!known.has(key)) known.set(key, item);
    return known.get(key) as Expression;
  };
  return nodes.flatMap((node, index) => {
    const { start: offset, end } = node.span;
    const place = { registry, library, typed: source.slice(offset, end), source, offset };
    const loose = library && looseItemOf(node, library, isCountedDay(nodes[index - 1], node));
    const prefix = library && isCountedDay(node, nodes[index + 1]) ? [call('dayPrefixItem', LOCALE)] : [];
    return [...prefix, ...itemsOf(node, place)].map((item) => ({
      offset,
      item: shared(item),
      loose: loose && shared(loose),
    }));
  });
}

function helpersFor(registry: Registry): Plan['helpers'] {
  // A formatter in a locale sees that locale without its formats, and so cannot contain itself.
  const expand: Expand = (template, locale) => {
    const items = entriesOf(resolveTemplate(template, 'mixed', registry), registry).map(({ item }) => item);
    return toClosures<Item[][]>({ expression: listOf(items), dimensions: 0, helpers })(locale)(
      undefined as never,
    ).flat();
  };
  const helpers: Plan['helpers'] = {
    ...readHelpers,
    localizedItems: (...[locale, format, items]: Parameters<typeof localizedItems>) =>
      localizedItems(locale, format, items, expand),
  };
  return helpers;
}

export function readPlan(template: SourcedTemplate, registry: Registry): Plan {
  const entries = entriesOf(template, registry);
  const manner = mannerOf(template);
  const shortcut = shortcutFor(template.nodes, manner?.century);
  const standIns = entries.flatMap(({ loose }, index) => (loose ? listOf([constant(index), loose]) : []));
  const optional = [shortcut, manner && constant(manner), standIns.length > 0 ? listOf(standIns) : undefined];
  const reader = call(
    'templateReader',
    template.source,
    LOCALE,
    constant(entries.map(({ offset }) => offset)),
    listOf(entries.map(({ item }) => item)),
    ...optional.slice(0, optional.findLastIndex(Boolean) + 1).map((argument) => argument ?? NOTHING),
  );
  return {
    expression: once(reader),
    library: libraryOf(template),
    dimensions: 0,
    helpers: helpersFor(registry),
  };
}
