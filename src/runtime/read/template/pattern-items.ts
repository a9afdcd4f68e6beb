// One of a locale's own formats, as items.

import type { IntlOptions } from '../../locales/intl-text.js';
import {
  isDefaultEnglish,
  type Locale,
  type LocalizedFormat,
  type Pattern,
  type PatternField,
  type PatternPart,
} from '../../locales/locale.js';
import { localizedPattern, patternOf } from '../../locales/patterns.js';
import { faultyItem, type Item } from './item.js';
import { patternNameItem } from './names.js';
import { fractionItem, localYearItem, numberItem } from './number-items.js';
import { inLatinDigits, textItem } from './text-items.js';

const NUMBER_SLOTS = { syear: 'shortYear', day: 'day', minute: 'minute', second: 'second' } as const;

function partItem(locale: Locale, part: PatternPart, all: readonly PatternPart[]): Item {
  const has = (field: PatternField) =>
    all.some((other) => typeof other !== 'string' && other.field === field);
  if (typeof part === 'string') return textItem(locale, part);
  if ('width' in part) {
    const { field, width } = part;
    if (field === 'fraction') return fractionItem(width);
    if (field === 'year' || field === 'era_year')
      return has('era') ? numberItem('eraYear', 4, true) : localYearItem();
    return numberItem(NUMBER_SLOTS[field], 2, false, width);
  }
  const { field } = part;
  const names = part.names.map((name) => inLatinDigits(locale, name));
  const isNumeric = (field === 'month' || field === 'hour') && names.every((name) => /^\d+$/.test(name));
  if (!isNumeric) return patternNameItem(locale, field, names);
  return numberItem(
    field === 'hour' && names[0] === '24' ? 'hour24' : field,
    2,
    false,
    Math.min(...names.map((name) => name.length)),
  );
}

/** A locale object's own format is a template, which only a compiler can turn into items. */
export type Expand = (template: string, locale: Locale) => Item[];

const NO_COMPILER: Expand = () => [faultyItem("a precompiled parser cannot read a locale object's formats")];

function patternItems(locale: Locale, { parts }: Pattern, expand = NO_COMPILER): Item[] {
  if (!parts) return [faultyItem("it prints a zone's name, or a calendar other than the Gregorian")];
  return 'template' in parts
    ? expand(parts.template, parts.locale)
    : parts.map((part) => partItem(locale, part, parts));
}

/** `%c`, `%x` or `%X`; `items` are Ruby's, for where there is no locale. */
export function localizedItems(
  locale: Locale,
  format: LocalizedFormat,
  items: (Item | Item[])[],
  expand?: Expand,
): Item[] {
  const own = localizedPattern(locale, format);
  return own ? patternItems(locale, own, expand) : items.flat();
}

/** A local format; `items`, if there are any, are a library's own English. */
export const intlItems = (locale: Locale, options: IntlOptions, items: (Item | Item[])[]): Item[] =>
  items.length > 0 && isDefaultEnglish(locale)
    ? items.flat()
    : patternItems(locale, patternOf(locale, options));
