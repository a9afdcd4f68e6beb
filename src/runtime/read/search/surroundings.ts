// What comes after a piece, for the judges of what belongs to a stamp.

import type { Piece } from '../free-form/pieces.js';
import type { Reading } from '../free-form/reading.js';

/** Things that the rules have taken, by their first pieces; and whether one is the stamp's own, and no neighbour's. */
export type Claim = [
  firstOf: (reading: Reading) => Piece | Piece[] | undefined,
  isOwn: (reading: Reading, first: Piece) => boolean,
];

/** Whether a sticky pattern matches directly after a piece. */
export const isBefore = (reading: Reading, piece: Piece, pattern: RegExp): boolean =>
  reading.ask((cut) => {
    pattern.lastIndex = cut.end(piece);
    return pattern.test(cut.text);
  });

export const UNIT =
  / ?(?:%|°|(?:dBm?|[mµun]?s|[kKMGT]i?[bB]|k?Hz|[km]?[gmVW]|[CF]|px|bytes|points|USD|EUR|GBP)(?![\p{L}\d.:/_-]))/uy;
const COUNTED =
  / (?:(?!(?:[ahiu]|wa|ha|thi|plu|vs|les)s\b)[a-z]+s|people|men|women|children|percent|more|of|per|new|other)\b/y;

/** Whether a unit or an English plural follows a number. */
export const isCount = (reading: Reading, number: Piece): boolean =>
  isBefore(reading, number, UNIT) || isBefore(reading, number, COUNTED);

/** Whether a piece is the head of something longer: `pm-edge4`, `2003:c2::7`, `5.5`. */
export function runsOn(piece: Piece): boolean {
  const next = piece.joined;
  if (next?.sort !== 'mark') return !!next && next.sort !== 'end' && !next.kind.isFiller;
  const after = next.joined;
  return /[-._:/@=]/.test(next.sign)
    ? after?.sort === 'word' || !!after?.digits
    : next.sign === ',' && after?.digits === 3;
}
