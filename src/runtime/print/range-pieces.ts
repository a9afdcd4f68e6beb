// One end of a range, cut into its fields and the text between them.

import type { Stamp } from '../calendar/stamp.js';
import type { Pattern, PatternField, PatternPart } from '../locales/locale.js';

/** The stretch of time over which a piece stays the same. `half` is half a day, and `clock` anything less. */
export type Scope =
  'text' | 'zone' | 'era' | 'year' | 'quarter' | 'month' | 'weekYear' | 'week' | 'day' | 'half' | 'clock';

export interface Piece {
  scope: Scope;
  text: string;
}

/** A part of a template is one piece, unless it has been cut already. */
export const piecesOf = (scopes: Scope[], parts: (string | Piece[])[]): Piece[] =>
  parts.flatMap((part, index) =>
    typeof part === 'string' ? { scope: scopes[index] as Scope, text: part } : part,
  );

/** Pieces in another letter case. It stays one text where its length has changed. */
export function restyledPieces(pieces: Piece[], styled: string): Piece[] | string {
  let end = 0;
  const cut = pieces.map(({ scope, text }) => {
    end += text.length;
    return { scope, text: styled.slice(end - text.length, end) };
  });
  return end === styled.length ? cut : styled;
}

const SCOPES: Partial<Record<PatternField, Scope>> = {
  era: 'era',
  year: 'year',
  era_year: 'year',
  syear: 'year',
  month: 'month',
  day: 'day',
  wday: 'day',
  period: 'half',
};

function lengthAt(part: PatternPart, rest: string): number {
  if (typeof part === 'string') return part.length;
  if ('width' in part) return /^-?[\p{Nd}〇一二三四五六七八九]*/u.exec(rest)?.[0].length ?? 0;
  return Math.max(0, ...part.names.map((name) => (rest.startsWith(name) ? name.length : 0)));
}

/** What a local format prints: cut up where its parts are known, and undefined where there is no such format. */
export function localPieces(pattern: Pattern | undefined, t: Stamp): Piece[] | string | undefined {
  const whole = pattern?.print(t);
  if (!whole || !Array.isArray(pattern?.parts)) return whole;
  let rest = whole;
  const pieces = pattern.parts.map((part: PatternPart): Piece => {
    const text = rest.slice(0, lengthAt(part, rest));
    rest = rest.slice(text.length);
    return { scope: typeof part === 'string' ? 'text' : (SCOPES[part.field] ?? 'clock'), text };
  });
  return rest ? whole : pieces;
}
