// Node loads this at the first call, so that an app with no ranges waits for none of it.

export { collapsingRange, intlRange, joinedRange, rangeWithOptions, runRange } from './range.js';
export { localPieces, piecesOf, restyledPieces } from './range-pieces.js';
