import { TemplateError } from '../../errors.js';
import type { Part, Syntax } from '../../grammar/ast.js';
import { type Piece, scan } from '../../grammar/scan.js';
import { describe } from '../../quoting.js';
import { Resolver } from '../resolve/resolver.js';
import { PREFIXES } from '../tokens/prefixes.js';
import { namesWith, type Registry } from '../tokens/registry.js';

export type SingleSyntax = Exclude<Syntax, 'mixed'>;

/** Text, or the spelling of a token or directive with its sigil. */
type Item = { text: string } | { spelling: string };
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

function meaningOf(piece: Piece, registry: Registry): string | undefined {
  try {
    return JSON.stringify(new Resolver(registry, '').resolve(piece));
  } catch (error) {
    if (error instanceof TemplateError) return undefined;
    throw error;
  }
}

/** Tries spellings, the plainest first, until the front end reads one as this very part. */
function findSpelling(part: Part, target: SingleSyntax, registry: Registry): string | undefined {
  const candidates =
    target === 'eztime'
      ? tokenCandidates(namesWith(':', registry))
      : directiveCandidates(namesWith('%', registry), part);
  const wanted = JSON.stringify([part]);
  for (const [spelling, piece] of candidates) {
    if (meaningOf(piece, registry) === wanted) return spelling;
  }
  return undefined;
}

function write(items: Item[], target: SingleSyntax): string {
  let written = '';
  let text = '';
  // Backwards, since a token needs braces or not by the text that follows it.
  for (const item of [{ spelling: '' }, ...items].reverse()) {
    if ('text' in item) {
      text = item.text + text;
      continue;
    }
    const runsOn = item.spelling.startsWith(':') && /^(_?[a-z]|\d)/.test(text);
    const escaped = target === 'eztime' ? text.replace(/:(?=[a-z{])/g, ':{:}') : text.replaceAll('%', '%%');
    written = (runsOn ? `:{${item.spelling.slice(1)}}` : item.spelling) + escaped + written;
    text = '';
  }
  return written;
}

export function convertTemplate(
  template: string,
  source: Syntax,
  target: SingleSyntax,
  registry: Registry,
): string {
  if (target !== 'strftime' && target !== 'eztime') {
    throw new TemplateError(
      'INVALID_SYNTAX',
      `Can convert to "strftime" or "eztime", not to ${describe(target)}`,
    );
  }
  const resolver = new Resolver(registry, template);
  const spellings = new Map<string, string | undefined>();

  const convertPiece = (piece: Piece): Item[] => {
    const parts = resolver.resolve(piece);
    if (piece.kind === 'token' && target === 'eztime') return [{ spelling: `:${piece.name}` }];
    if (piece.kind === 'directive' && target === 'strftime' && registry.has(`%${piece.conversion}`)) {
      return [{ spelling: piece.text }];
    }
    return parts.map((part) => {
      if (part.type === 'text') return part;
      const key = JSON.stringify(part);
      const spelling = spellings.get(key) ?? findSpelling(part, target, registry);
      spellings.set(key, spelling);
      if (spelling) return { spelling };
      const { start, end } = piece.span;
      const reason = `${template.slice(start, end)} has no equivalent in ${target} syntax`;
      throw new TemplateError('NO_EQUIVALENT', reason, { template, offset: start });
    });
  };
  return write(scan(template, source).flatMap(convertPiece), target);
}
