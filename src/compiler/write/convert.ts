import { TemplateError } from '../../errors.js';
import type { Part, Span, Syntax, Template } from '../../grammar/ast.js';
import type { Piece } from '../../grammar/scan.js';
import { Resolver } from '../resolve/resolver.js';
import type { Dialect } from '../tokens/dialects/dialect.js';
import { dialectOf, piecesIn } from '../tokens/dialects/dialects.js';
import { text } from '../tokens/part-constructors.js';
import type { Registry } from '../tokens/registry.js';
import { findSpelling } from './spellings.js';
import { standInsFor } from './stand-ins.js';

/** A part and where it was typed, with its spelling if that is already the target's. */
interface Entry {
  part: Part;
  span: Span;
  spelling?: string | undefined;
}

/** Text, or the spelling of a token, a directive or a symbol. */
type Item = { text: string } | { spelling: string; span: Span };

type Refuse = (span: Span, why?: string) => never;

function writeOwn(items: Item[], target: Syntax): string {
  let written = '';
  let text = '';
  // Backwards, since a token needs braces or not by the text that follows it.
  for (const item of [{ spelling: '' }, ...items].reverse()) {
    if ('text' in item) {
      text = item.text + text;
      continue;
    }
    const runsOn = item.spelling.startsWith(':') && /^(_?[a-z]|\d)/.test(text);
    if (target !== 'strftime') text = text.replace(/:(?=[a-z{])/g, ':{:}');
    if (target !== 'eztime') text = text.replaceAll('%', '%%');
    written = (runsOn ? `:{${item.spelling.slice(1)}}` : item.spelling) + text + written;
    text = '';
  }
  return written;
}

function writePattern(items: Item[], { symbols, quote, gap }: Dialect, refuse: Refuse): string {
  let written = '';
  let text = '';
  /** The last symbols, if nothing has come since. No symbol is made of more than three others. */
  let recent: string[] = [];
  for (const item of items) {
    if ('text' in item) {
      text += item.text;
      continue;
    }
    // A token's braces part it from its neighbours.
    recent = item.spelling.startsWith(':') ? [] : [...(text ? [] : recent.slice(-2)), item.spelling];
    if (`${recent.join('').match(symbols) ?? ''}` !== `${recent}`) {
      written += gap ?? refuse(item.span, ', where it would run into what comes before it');
      recent = [item.spelling];
    }
    written += quote(text) + item.spelling;
    text = '';
  }
  return written + quote(text);
}

/** What was typed, if the target reads it as the source does. */
function keptSpelling(piece: Piece, source: Syntax, target: Syntax, registry: Registry): string | undefined {
  if (piece.kind === 'letters') return source === target ? piece.text : undefined;
  if (piece.kind === 'token') {
    if (target === 'eztime' || target === 'mixed') return `:${piece.name}`;
    return dialectOf(source) && dialectOf(target) ? `:{${piece.name}}` : undefined;
  }
  const isKept =
    piece.kind === 'directive' &&
    (target === 'strftime' || target === 'mixed') &&
    registry.has(`%${piece.conversion}`);
  return isKept ? piece.text : undefined;
}

/** With `isLoose`, a part that the target lacks may have a stand-in. */
function write(
  entries: Entry[],
  target: Syntax,
  registry: Registry,
  isLoose: boolean,
  refuse: Refuse,
): string {
  const dialect = dialectOf(target);
  const printsEra = entries.some(({ part }) => part.type === 'intl' && part.options.era);
  const spell = (part: Part, ...rest: Part[]) => {
    for (const choice of isLoose ? standInsFor(part, printsEra) : [part]) {
      const spelling = findSpelling([choice, ...rest], target, registry);
      if (spelling !== undefined) return spelling;
    }
    return undefined;
  };

  const items: Item[] = [];
  for (let index = 0; index < entries.length; index++) {
    const { part, span, spelling } = entries[index] as Entry;
    const next = entries[index + 1]?.part;
    // A pattern has one symbol for a number and its suffix.
    const counted = !spelling && dialect && next?.type === 'ordinal' ? spell(part, next) : undefined;
    if (counted) index++;
    if (!spelling && part.type === 'text') items.push(part);
    else items.push({ spelling: spelling ?? counted ?? spell(part) ?? refuse(span), span });
  }
  return dialect ? writePattern(items, dialect, refuse) : writeOwn(items, target);
}

const refusing =
  (template: string, target: Syntax): Refuse =>
  ({ start, end }, why = '') => {
    const reason = `${template.slice(start, end)} has no equivalent in ${target} syntax${why}`;
    throw new TemplateError('NO_EQUIVALENT', reason, { template, offset: start });
  };

export function convertTemplate(
  template: string,
  source: Syntax,
  target: Syntax,
  registry: Registry,
): string {
  const resolver = new Resolver(registry, template, source);
  const entries = piecesIn(template, source, registry).flatMap((piece): Entry[] => {
    const parts = resolver.resolve(piece);
    const spelling = keptSpelling(piece, source, target, registry);
    const { span } = piece;
    return spelling
      ? [{ part: parts[0] ?? text(''), span, spelling }]
      : parts.map((part) => ({ part, span }));
  });
  // Between eztime's own syntaxes, only the very same part will do.
  const isLoose = !!(dialectOf(source) ?? dialectOf(target));
  return write(entries, target, registry, isLoose, refusing(template, target));
}

/** An AST as a template. Its source need not be one: errors only point into it. */
export const writeTemplate = ({ source, nodes }: Template, target: Syntax, registry: Registry): string =>
  write(
    nodes.map(({ span, ...part }) => ({ part, span })),
    target,
    registry,
    true,
    refusing(source, target),
  );
