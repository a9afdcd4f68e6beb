// A template as the pieces of a range's end: the same parts as print it, each with the scope of its field.

import type { IntlPart, LocalizedPart, Part, SourcedTemplate } from '../../grammar/ast.js';
import { localizedPattern } from '../../runtime/locales/patterns.js';
import * as printHelpers from '../../runtime/print/helpers.js';
import { localPieces, piecesOf, restyledPieces, type Scope } from '../../runtime/print/range-pieces.js';
import {
  call,
  constant,
  type Expression,
  LOCALE,
  listOf,
  once,
  type Plan,
  STAMP,
} from '../tokens/expression.js';
import { patternFor } from '../tokens/field-meanings.js';
import type { Registry } from '../tokens/registry.js';
import { lowerEach } from './lower.js';

/** From the largest. Each has the names of its fields, and of `Intl`'s options. Any other field is part of a clock. */
const SCOPES: [Scope, RegExp][] = [
  ['text', /^quarter_word$/],
  ['zone', /^(zone|zone_id|utc_offset|timeZoneName)$/],
  ['era', /^(era|century)$/],
  ['year', /^(s?year|era_year|s?buddhist_year|year_plus)$/],
  ['weekYear', /^s?(cwyear|week_year)$/],
  ['quarter', /^quarter$/],
  ['month', /^month/],
  ['week', /week$(?<!(of|into)_week)/],
  ['day', /^(days?(_|$)|c?wday|yday|m?jd|ld|relative|distance|weekday|date(Style)?$)/],
  ['half', /^(meridian|part_of_day|dayPeriod)/],
];

const scopeNamed = (name: string): Scope => SCOPES.find(([, names]) => names.test(name))?.[0] ?? 'clock';

const smallestOf = (scopes: Scope[]): Scope =>
  scopes.includes('clock') ? 'clock' : (SCOPES.findLast(([scope]) => scopes.includes(scope))?.[0] ?? 'day');

/** The options of `Intl` that print nothing themselves. */
const SETTINGS = /^(hour12|hourCycle|calendar|numberingSystem|timeZone|\w+Matcher)$/;

function scopeOf(part: Part, previous?: Part): Scope {
  switch (part.type) {
    case 'text':
      return 'text';
    case 'number':
    case 'word':
      return scopeNamed(part.field);
    case 'ordinal':
      return previous && /number|fraction/.test(previous.type) ? scopeOf(previous) : 'day';
    case 'fraction':
      return 'clock';
    case 'offset':
      return 'zone';
    // Nothing says what a plugin's token depends on, so it is shared only within a day.
    case 'custom':
    case 'relative':
      return 'day';
    case 'localized':
      return scopeNamed(part.format);
    case 'intl':
      return smallestOf(
        Object.keys(part.options).flatMap((key) => (SETTINGS.test(key) ? [] : scopeNamed(key))),
      );
    case 'styled':
      return smallestOf(
        part.parts.map((member, index) => scopeOf(member, part.parts[index - 1] ?? previous)),
      );
  }
}

const hasMembers = (part: Part) => 'parts' in part;

/** It runs within a joiner, whose locale is already the library's. */
export function piecesPlan(template: SourcedTemplate, registry: Registry): Plan {
  const manner = { isPattern: !!template.library };

  // A long template repeats a few local formats many times over, and each is held once.
  const localCuts = new Map<string, Expression>();

  function cutLocal(part: LocalizedPart | IntlPart): Expression {
    if (part.type === 'intl' && part.parts.length === 0)
      return call('localPieces', patternFor(part.options), STAMP);
    const pattern =
      part.type === 'intl'
        ? call('patternIfTagged', LOCALE, constant(part.options))
        : call('localizedPattern', LOCALE, part.format);
    return { op: 'orElse', args: [call('localPieces', once(pattern), STAMP), cut(part.parts)] };
  }

  function cutPart(part: Part, text: Expression): Expression {
    if (part.type === 'localized' || (part.type === 'intl' && !part.shortUtc)) {
      const key = JSON.stringify({ ...part, span: undefined });
      if (!localCuts.has(key)) localCuts.set(key, cutLocal(part));
      return localCuts.get(key) as Expression;
    }
    const isRecased = part.type === 'styled' && !part.initial && !part.width;
    return isRecased && (part.parts.length > 1 || part.parts.some(hasMembers))
      ? call('restyledPieces', cut(part.parts), text)
      : text;
  }

  function cut(parts: readonly Part[]): Expression {
    const texts = lowerEach(parts, registry, manner);
    return call(
      'piecesOf',
      once(constant(parts.map((part, index) => scopeOf(part, parts[index - 1])))),
      listOf(parts.map((part, index) => cutPart(part, texts[index] as Expression))),
    );
  }

  return {
    expression: cut(template.nodes),
    dimensions: 0,
    helpers: { ...printHelpers, localizedPattern, localPieces, piecesOf, restyledPieces },
  };
}
