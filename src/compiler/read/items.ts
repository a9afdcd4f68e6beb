// The AST as things to read: groups opened, and the locale's words filled in.
import { TemplateError } from '../../errors.js';
import type { CustomPart, OffsetPart, Part, StyledPart, Template, WordPart } from '../../grammar/ast.js';
import type { Locale, PatternPart } from '../../runtime/locales/locale.js';
import type { CustomToken } from '../../runtime/print/plugin.js';
import type { Standard } from '../../runtime/read/standards.js';
import type { Slot } from '../../runtime/read/statement.js';
import { resolveTemplate } from '../resolve/resolver.js';
import { NUMBERS } from '../tokens/field-meanings.js';
import { number } from '../tokens/part-constructors.js';
import { customTokenOf, type Registry } from '../tokens/registry.js';
import { inLatinDigits, type Name, namesOf, ordinalNames, patternNames } from './names.js';

export interface NumberItem {
  kind: 'number';
  slot: Slot;
  /** The digits that it always prints, if it is padded with zeros so far. */
  fixedWidth: number | undefined;
  maxDigits: number;
  isSigned: boolean;
  signOutside: boolean;
}

type Reading =
  | NumberItem
  | { kind: 'text'; text: string }
  | { kind: 'fraction'; digits: number }
  | { kind: 'name'; slot: Slot | undefined; expected: string; names: Name[] }
  | { kind: 'offset'; part: OffsetPart }
  | { kind: 'zone' | 'zone_id' | 'zeros' }
  | { kind: 'standard'; standard: Standard }
  | { kind: 'custom'; token: CustomToken };

/** `offset` is its place in the template. */
export type Item = Reading & { offset: number };

export const unreadable = (template: string, offset: number, why: string): TemplateError =>
  new TemplateError('UNREADABLE_TEMPLATE', `The template cannot be read back: ${why}`, { template, offset });

/** More than a number holds exactly; what is too long is then refused by its range. */
const UNBOUNDED_DIGITS = 17;

function numberItem({ field, width, pad, signOutside }: Part & { type: 'number' }): NumberItem {
  const { slot, width: natural = Infinity, value } = NUMBERS[field];
  return {
    kind: 'number',
    slot,
    fixedWidth: pad === '0' && width >= natural ? width : undefined,
    maxDigits: Math.max(width, value.range ? natural : UNBOUNDED_DIGITS),
    isSigned: !value.range,
    signOutside,
  };
}

class Itemizer {
  readonly items: Item[] = [];
  offset = 0;

  constructor(
    private readonly source: string,
    private readonly locale: Locale,
    private readonly registry: Registry,
  ) {}

  add(part: Part): void {
    if (part.type === 'styled') this.#addStyled(part);
    else if (part.type === 'localized') this.#addLocalized(part);
    else this.#push(this.#reading(part));
  }

  #push(reading: Reading): void {
    this.items.push({ ...reading, offset: this.offset });
  }

  #refuse(why: string): never {
    throw unreadable(this.source, this.offset, why);
  }

  #reading(part: Exclude<Part, { parts: Part[] }>): Reading {
    switch (part.type) {
      case 'text':
        return { kind: 'text', text: inLatinDigits(this.locale, part.text) };
      case 'number':
        return numberItem(part);
      case 'fraction':
        return { kind: 'fraction', digits: part.digits };
      case 'offset':
        return { kind: 'offset', part };
      case 'ordinal':
        return {
          kind: 'name',
          slot: undefined,
          expected: 'an ordinal suffix',
          names: ordinalNames(this.locale),
        };
      case 'word':
        return this.#word(part, false);
      case 'custom':
        return this.#custom(part);
    }
  }

  #word({ field }: WordPart, isInitial: boolean): Reading {
    const found = namesOf(this.locale, field, isInitial);
    if (!found) {
      return field === 'zone' || field === 'zone_id'
        ? { kind: field }
        : { kind: 'standard', standard: field as Standard };
    }
    if (found.isAmbiguous)
      this.#refuse(`it prints the same for more than one ${found.slot === 'pm' ? 'meridian' : found.slot}`);
    return { kind: 'name', ...found };
  }

  #custom({ name, short }: CustomPart): Reading {
    const token = customTokenOf(this.registry, name);
    if (!token.parse) this.#refuse(`${name} defines no parse`);
    if (short) this.#refuse(`parse reads ${name} whole, not its small form`);
    return { kind: 'custom', token };
  }

  #addStyled({ parts, initial, pad }: StyledPart): void {
    if (pad === '0') this.#push({ kind: 'zeros' });
    const [only] = parts;
    if (!initial) for (const part of parts) this.add(part);
    else if (parts.length === 1 && only?.type === 'word') this.#push(this.#word(only, true));
    else this.#refuse('a first letter says too little');
  }

  #addLocalized({ format, parts }: Part & { type: 'localized' }): void {
    const own = this.locale.pattern?.(format)?.parts;
    if (!own) for (const part of parts) this.add(part);
    else if (!('template' in own)) for (const part of own) this.#addPatternPart(part);
    else {
      // A formatter in a locale sees that locale without its formats, and so cannot contain itself.
      const inner = new Itemizer(this.source, own.locale, this.registry);
      inner.offset = this.offset;
      for (const part of resolveTemplate(own.template, 'mixed', this.registry).nodes) inner.add(part);
      this.items.push(...inner.items);
    }
  }

  #addPatternPart(part: PatternPart): void {
    if (typeof part === 'string') this.add({ type: 'text', text: part });
    else if ('width' in part) this.add(number(part.field, part.width));
    else {
      const names = part.names.map((name) => inLatinDigits(this.locale, name));
      if (part.field === 'period' || names.some((name) => /\D/.test(name))) {
        this.#push({ kind: 'name', ...patternNames(this.locale, part.field, names) });
      } else this.add(number(part.field, Math.min(...names.map((name) => name.length))));
    }
  }
}

export function itemsOf({ source, nodes }: Template, locale: Locale, registry: Registry): Item[] {
  const itemizer = new Itemizer(source, locale, registry);
  for (const node of nodes) {
    itemizer.offset = node.span.start;
    itemizer.add(node);
  }
  return itemizer.items;
}
