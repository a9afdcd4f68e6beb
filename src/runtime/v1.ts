/**
 * What generated code calls. Precompiled modules are stored by users, so this list is only ever added
 * to, and no signature changes. Stamps, dates, locales and items are opaque to that code.
 */
export type {
  DateValue,
  DurationFormatter,
  DurationValue,
  FormatOptions,
  Formatter,
  ParseOptions,
} from './caller-types.js';
export type { Time } from './classes/classes.js';
export { localizedPattern } from './locales/patterns.js';
export type { Parser } from './parser.js';
export { parser, parseWithOptions } from './parser.lazy.js';
export { type DurationFunction, durationFormatter, durationWithOptions } from './print/duration-formatter.js';
export * from './print/duration-helpers.js';
export { bare, formatter, withOptions } from './print/formatter.js';
export * from './print/helpers.js';
export { useOnce } from './print/plugin.js';
export type { RangeFunction } from './print/range.js';
export {
  collapsingRange,
  intlRange,
  joinedRange,
  localPieces,
  piecesOf,
  rangeWithOptions,
  restyledPieces,
} from './print/range.lazy.js';
export type { DurationWords } from './print/unit-words.js';
export { durationParser, durationReader } from './read/durations/durations.lazy.js';
export type { DurationParser } from './read/durations/parser.js';
export * from './read/helpers.js';
// Only modules of earlier releases call this.
export { digit } from './text.js';
