import type { DialectName, Syntax } from '../../../grammar/ast.js';
import type { Piece } from '../../../grammar/scan.js';
import { scan } from '../../../grammar/scan.js';
import { dateFns } from './date-fns.js';
import type { Dialect } from './dialect.js';
import { luxon } from './luxon.js';
import { moment } from './moment.js';

/** Through calls, so that Node loads the tables only when one is wanted. */
const MAKERS: Record<DialectName, () => Dialect> = {
  moment: () => moment(),
  'date-fns': () => dateFns(),
  luxon: () => luxon(),
};
const made: Partial<Record<DialectName, Dialect>> = {};

/** Undefined for eztime's own syntaxes. A table is made when it is first used, so that no other app waits for it. */
export function dialectOf(syntax: Syntax): Dialect | undefined {
  if (!Object.hasOwn(MAKERS, syntax)) return undefined;
  const name = syntax as DialectName;
  made[name] ??= MAKERS[name]();
  return made[name];
}

/** A template's pieces, with a pattern's letters cut into a piece for each symbol. */
export function piecesIn(template: string, syntax: Syntax): Piece[] {
  const pieces = scan(template, syntax);
  const dialect = dialectOf(syntax);
  if (!dialect) return pieces;
  return pieces.flatMap((piece) => {
    if (piece.kind !== 'letters') return piece;
    const first = piece.span.end - piece.text.length;
    return [...piece.text.matchAll(dialect.symbols)].map(({ 0: text, index }): Piece => {
      const span = { start: index ? first + index : piece.span.start, end: first + index + text.length };
      return { kind: piece.isEscaped && !index ? 'text' : 'letters', text, span };
    });
  });
}
