import type { LetterCase, LocalizedPart, Part } from '../../grammar/ast.js';
import { type Piece, scan } from '../../grammar/scan.js';
import type { CustomToken, Plugin } from '../../runtime/print/plugin.js';
import { type Builtin, DIRECTIVES, TOKENS } from './builtins.js';

/** The one shape that built-in and plugin tokens both take. Prefixes and flags are rules over it. */
export interface Entry {
  means: Part | string;
  /** The scanned template, kept once `means` has been read as one. */
  pieces?: Piece[];
  swap?: LetterCase | undefined;
  localized?: LocalizedPart['format'] | undefined;
  /** Absent from built-ins. */
  plugin?: Plugin;
  custom?: CustomToken;
}

/** Entries by sigil and name: `:day`, `%d`. */
export type Registry = ReadonlyMap<string, Entry>;

function entriesOf(sigil: string, table: Record<string, Builtin>): [string, Entry][] {
  return Object.entries(table).flatMap(([name, { means, swap, localized, aliases = [] }]) => {
    const entry = { means, swap, localized };
    return [name, ...aliases].map((spelling): [string, Entry] => [sigil + spelling, entry]);
  });
}

export const BUILTINS: Registry = new Map([...entriesOf(':', TOKENS), ...entriesOf('%', DIRECTIVES)]);

/** The names of the tokens, or of the directives, without their sigil. */
export const namesWith = (sigil: ':' | '%', registry: Registry): string[] =>
  [...registry.keys()].filter((key) => key.startsWith(sigil)).map((key) => key.slice(1));

export function piecesOf(entry: Entry, template: string): Piece[] {
  entry.pieces ??= scan(template, 'mixed');
  return entry.pieces;
}

/** The function behind a `custom` part, which only such an entry can have put in an AST. */
export const customTokenOf = (registry: Registry, name: string): CustomToken =>
  registry.get(name)?.custom as CustomToken;
