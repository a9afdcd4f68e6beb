// Finds free-form dates inside other text. Each try cuts a bounded number of pieces, so time is linear.

import { matchAt } from '../characters.js';
import { CUT } from '../free-form/cut.js';
import type { Layout } from '../free-form/layout.js';
import { Shapes } from '../free-form/shapes.js';
import type { Vocabulary } from '../free-form/vocabulary.js';
import type { WordTree } from '../free-form/words.js';
import { endsInside, isOtherNumber, startsInside } from './edges.js';
import { spanOf } from './spans.js';

export interface Search {
  text: string;
  vocabulary: Vocabulary;
  /** Whether the caller has said in which order dates are written. */
  hasOrder: boolean;
  /** Is given each span, while `CUT` has its pieces. It may still refuse it. */
  take(layout: Layout, start: number, end: number): void;
}

const SPANS = /* @__PURE__ */ new Shapes(spanOf);
const FIRST_PIECE = { index: 0, from: -1, digits: 0, divisor: 0 };
const LONG_ZONE_NAME = / (?:[A-Z][\w.-]+ ){1,5}Time\b/y;

const { raw } = String;
/** After a word's first character. A colour code ends in `m`, and a line end that is written out in `n`. */
const IS_FREE = raw`(?<![a-z\d\u00c0-\u052f](?<![\d[]m|\\[nrt]).)`;
/** As long as a day, a year or a packed date; not the tail of other numbers, nor the last thing in a field. */
const NUMBER = raw`\d${IS_FREE}(?:(?<!\d[.:/].)|(?=\d{3}[-_/.]|\d?[-/.][a-z]))(?=(?:\d?|\d{3})[^\d"\]]|\d{5}[ _T-]\d|\d{7})`;
const OTHERS = raw`[\u00c0-\u052f]${IS_FREE}|[\u0530-\uffff]|d(?=:\d{8})${IS_FREE}|[/\\](?=/?date\()`;

const startPatterns = /* @__PURE__ */ new WeakMap<WordTree, RegExp>();

/**
 * Matches the first character of whatever might start a stamp: a number, the first letters of a month or a weekday,
 * a word beyond ASCII, PDF's `D:` or .NET's `/Date(`.
 */
function startsIn(words: WordTree): RegExp {
  const known = startPatterns.get(words);
  if (known) return known;
  const initials = [...new Set([...words.nameStarts].map(([letter]) => letter))].join('');
  // An accent may come after the first letter, or after the second.
  const name = `[${initials}]${IS_FREE}(?=[a-z]?[^\\0-\\x7f]|(?<=(?=${[...words.nameStarts].join('|')}).))`;
  const pattern = new RegExp(`${NUMBER}|${name}|${OTHERS}`, 'gi');
  startPatterns.set(words, pattern);
  return pattern;
}

/** Gives where to search on: after the stamp that starts here, taken or not, or else after the first piece. */
function tryAt(search: Search, start: number, lineEnd: number, vocabulary: Vocabulary): number {
  const { text } = search;
  const span = SPANS.of(text, start, lineEnd, vocabulary);
  if (!span) return CUT.end(FIRST_PIECE);
  const end = CUT.end(span.last);
  if (span.mayNameZone && vocabulary === search.vocabulary && matchAt(LONG_ZONE_NAME, text, end))
    return tryAt(search, start, lineEnd, vocabulary.withZoneNames());
  if (startsInside(text, start, end, false)) return CUT.end(FIRST_PIECE);
  const isOther =
    span.isHead ||
    endsInside(text, start, end, false) ||
    (span.isLikeNumber && isOtherNumber(text, start, end, search.hasOrder));
  if (!isOther) search.take(span.layout, start, end);
  return end;
}

export function searchFreeForm(search: Search): void {
  const { text, vocabulary } = search;
  const starts = startsIn(vocabulary.words());
  let [feed, carriage] = [-1, -1];
  for (starts.lastIndex = 0; starts.test(text); ) {
    const start = starts.lastIndex - 1;
    if (feed < start) feed = (text.indexOf('\n', start) + 1 || text.length + 1) - 1;
    if (carriage < start) carriage = (text.indexOf('\r', start) + 1 || text.length + 1) - 1;
    // A space or an invisible mark beyond ASCII starts nothing.
    const isBlank = text.charCodeAt(start) > 127 && /[\s\p{Cf}\p{M}]/u.test(text[start] as string);
    if (!isBlank)
      starts.lastIndex = Math.max(start + 1, tryAt(search, start, Math.min(feed, carriage), vocabulary));
  }
}
