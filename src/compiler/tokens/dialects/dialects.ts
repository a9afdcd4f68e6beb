import type { DialectName, Syntax } from '../../../grammar/ast.js';
import type { Piece } from '../../../grammar/scan.js';
import { scan } from '../../../grammar/scan.js';
import { splitPrefix } from '../prefixes.js';
import type { Registry } from '../registry.js';
import type { Dialect, Symbols } from './dialect.js';
import { dateFns, luxon, moment } from './tables.lazy.js';

const MAKERS: Record<DialectName, () => Dialect> = { moment, 'date-fns': dateFns, luxon };
const made: Partial<Record<DialectName, Dialect>> = {};

/** Undefined for eztime's own syntaxes. A table is made when it is first used, so that no other app waits for it. */
export function dialectOf(syntax: Syntax): Dialect | undefined {
  if (!Object.hasOwn(MAKERS, syntax)) return undefined;
  const name = syntax as DialectName;
  made[name] ??= MAKERS[name]();
  return made[name];
}

/** A pattern's `:{name}` that names no token is what its library takes it for. */
function asPlainPieces({ span: { start, end } }: Piece, template: string, syntax: Syntax): Piece[] {
  const rest = scan(template.slice(start + 1, end), syntax).map(({ span, ...meaning }) => ({
    ...meaning,
    span: { start: start + 1 + span.start, end: start + 1 + span.end },
  }));
  return [{ kind: 'text', text: ':', span: { start, end: start + 1 } }, ...rest];
}

function cutLetters(piece: Piece, { symbols }: Symbols): Piece[] {
  if (piece.kind !== 'letters') return [piece];
  const first = piece.span.end - piece.text.length;
  return [...piece.text.matchAll(symbols)].map(({ 0: text, index }): Piece => {
    const span = { start: index ? first + index : piece.span.start, end: first + index + text.length };
    return { kind: piece.isEscaped && !index ? 'text' : 'letters', text, span };
  });
}

/** A template's pieces, with a pattern's letters cut into a piece for each symbol. */
export function piecesIn(
  template: string,
  syntax: Syntax,
  registry: Registry,
  symbols: Symbols | undefined = dialectOf(syntax),
): Piece[] {
  const pieces = scan(template, syntax);
  if (!symbols) return pieces;
  return pieces
    .flatMap((piece) =>
      piece.kind === 'token' && !splitPrefix(piece.name, registry)
        ? asPlainPieces(piece, template, syntax)
        : piece,
    )
    .flatMap((piece) => cutLetters(piece, symbols));
}
