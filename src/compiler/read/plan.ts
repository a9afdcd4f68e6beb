// The AST as a parser: a list of items to read, and code for text that is laid out as it is printed.

import type { NumberPart, Part, Template } from '../../grammar/ast.js';
import * as readHelpers from '../../runtime/read/helpers.js';
import { type Item, unreadable } from '../../runtime/read/template/item.js';
import { type Expand, localizedItems } from '../../runtime/read/template/pattern-items.js';
import { toClosures } from '../emit/closures.js';
import { resolveTemplate } from '../resolve/resolver.js';
import { call, constant, type Expression, LOCALE, listOf, once, type Plan } from '../tokens/expression.js';
import { NUMBERS, patternOffset, WORDS } from '../tokens/field-meanings.js';
import { customTokenOf, type Registry } from '../tokens/registry.js';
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

/** `refuse` ends the compiling with a reason. */
function itemsOf(part: Part, registry: Registry, refuse: (why: string) => never): Expression[] {
  const members = () =>
    'parts' in part ? part.parts.flatMap((member) => itemsOf(member, registry, refuse)) : [];
  switch (part.type) {
    case 'text':
      return [call('textItem', LOCALE, part.text)];
    case 'number':
      return [numberItemOf(part)];
    case 'fraction':
      return [call('fractionItem', part.digits)];
    case 'offset': {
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
        item ??
          (list ? call('nameItem', LOCALE, list) : refuse(`${part.field} does not say which time it is`)),
      ];
    }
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

function entriesOf({ source, nodes }: Template, registry: Registry): [offset: number, item: Expression][] {
  // A long template repeats a few items many times over, and each is held once.
  const known = new Map<string, Expression>();
  const shared = (item: Expression) => {
    const key = JSON.stringify(item);
    if (!known.has(key)) known.set(key, item);
    return known.get(key) as Expression;
  };
  return nodes.flatMap((node) => {
    const refuse = (why: string) => {
      throw unreadable(source, node.span.start, why);
    };
    return itemsOf(node, registry, refuse).map((item): [number, Expression] => [
      node.span.start,
      shared(item),
    ]);
  });
}

function helpersFor(registry: Registry): Plan['helpers'] {
  // A formatter in a locale sees that locale without its formats, and so cannot contain itself.
  const expand: Expand = (template, locale) => {
    const items = entriesOf(resolveTemplate(template, 'mixed', registry), registry).map(([, item]) => item);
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

export function readPlan(template: Template, registry: Registry): Plan {
  const entries = entriesOf(template, registry);
  const shortcut = shortcutFor(template.nodes);
  const reader = call(
    'templateReader',
    template.source,
    LOCALE,
    constant(entries.map(([offset]) => offset)),
    listOf(entries.map(([, item]) => item)),
    ...(shortcut ? [shortcut] : []),
  );
  return { expression: once(reader), dimensions: 0, helpers: helpersFor(registry) };
}
