// Finds how a syntax spells a part, by trying spellings until the front end reads one as that part.

import { Cache } from '../../cache.js';
import { TemplateError } from '../../errors.js';
import type { IntlPart, Part, Syntax } from '../../grammar/ast.js';
import type { Piece } from '../../grammar/scan.js';
import { ENGLISH } from '../../runtime/locales/english.js';
import { toStamp } from '../../runtime/values/to-stamp.js';
import { toClosures } from '../emit/closures.js';
import { printPlan } from '../print/plan.js';
import { Resolver } from '../resolve/resolver.js';
import { dialectOf } from '../tokens/dialects/dialects.js';
import { PREFIXES } from '../tokens/prefixes.js';
import { namesWith, type Registry } from '../tokens/registry.js';

type Candidates = Generator<[spelling: string, piece: Piece]>;

const span = { start: 0, end: 0 };

function* tokenCandidates(names: string[]): Candidates {
  for (const prefix of PREFIXES) {
    for (const name of names) yield [`:${prefix}${name}`, { kind: 'token', name: prefix + name, span }];
  }
}

function* directiveCandidates(conversions: string[], part: Part): Candidates {
  const ownWidth = part.type === 'fraction' ? part.digits : 'width' in part ? part.width : 0;
  for (const width of ownWidth ? [undefined, ownWidth] : [undefined]) {
    for (const flags of ['', '-', '_', '0', '-_', '^', '#', '^0', '#0']) {
      for (const conversion of conversions) {
        const colons = part.type === 'offset' && conversion === 'z' ? part.colons : 0;
        const text = `%${flags}${width ?? ''}${':'.repeat(colons)}${conversion}`;
        yield [text, { kind: 'directive', text, conversion, flags, width, colons, span }];
      }
    }
  }
}

/** The plainest first. */
function* candidates(part: Part, target: Syntax, registry: Registry): Candidates {
  for (const text of Object.keys(dialectOf(target)?.table ?? {}))
    yield [text, { kind: 'letters', text, span }];
  if (target === 'eztime' || target === 'mixed') yield* tokenCandidates(namesWith(':', registry));
  if (target === 'strftime' || target === 'mixed') yield* directiveCandidates(namesWith('%', registry), part);
}

function meaningOf(piece: Piece, target: Syntax, registry: Registry): Part[] {
  try {
    return new Resolver(registry, '', target).resolve(piece);
  } catch (error) {
    if (error instanceof TemplateError) return [];
    throw error;
  }
}

/** What a local format prints with no locale, at a time whose numbers show their padding. */
const inEnglish = (part: Part, registry: Registry) =>
  toClosures(printPlan({ source: '', nodes: [{ ...part, span }] }, registry))(ENGLISH)(
    toStamp('2003-02-07T04:05:06Z'),
  );

function isSame(part: Part, other: Part, registry: Registry): boolean {
  if (part.type !== other.type) return false;
  if (part.type !== 'intl' || other.type !== 'intl') return JSON.stringify(part) === JSON.stringify(other);
  const optionsOf = ({ options }: IntlPart) => `${Object.entries(options).sort()}`;
  return optionsOf(part) === optionsOf(other) && inEnglish(part, registry) === inEnglish(other, registry);
}

function search(parts: Part[], target: Syntax, registry: Registry): string | null {
  for (const [spelling, piece] of candidates(parts[0] as Part, target, registry)) {
    const meaning = meaningOf(piece, target, registry);
    if (
      meaning.length === parts.length &&
      meaning.every((part, index) => isSame(part, parts[index] as Part, registry))
    )
      return spelling;
  }
  return null;
}

/** In characters of the parts' JSON: about a thousand spellings. */
const CACHE_CAPACITY = 100_000;
const found = /* @__PURE__ */ new WeakMap<Registry, Cache<string, string | null>>();

/** One spelling for all of these parts. A search tries a thousand or more, so its answer is kept. */
export function findSpelling(parts: Part[], target: Syntax, registry: Registry): string | undefined {
  const cache = found.get(registry) ?? new Cache(CACHE_CAPACITY);
  found.set(registry, cache);
  const key = target + JSON.stringify(parts);
  const known = cache.get(key);
  return (
    (known === undefined ? cache.add(key, search(parts, target, registry), key.length) : known) ?? undefined
  );
}
