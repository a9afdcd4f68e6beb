// Finds free-form dates inside other text.

import {
  ESCAPE,
  IGNORED,
  isDigit,
  isSpacedLetter,
  lastOfColourCode,
  matchAt,
  plainCodeAt,
} from '../characters.js';
import { CUT } from '../free-form/cut.js';
import type { Layout } from '../free-form/layout.js';
import { Shapes } from '../free-form/shapes.js';
import type { Vocabulary } from '../free-form/vocabulary.js';
import { endsInside, followsCode, isOtherNumber, startsInside } from './edges.js';
import { spanOf } from './spans.js';

const SPANS = /* @__PURE__ */ new Shapes(spanOf);
const LONG_ZONE_NAME = / (?:[A-Z][\w.-]+ ){1,5}Time\b/y;

/** Every date has a number, in some script. */
const ANY_DIGIT = /[\d\u0080-\uffff]/g;

/** One line of a text, and what to do with its dates. Each try cuts a bounded number of pieces, so time is linear. */
export interface LineSearch {
  text: string;
  vocabulary: Vocabulary;
  /** Whether the caller has said in which order dates are written. */
  hasOrder: boolean;
  /** Is given each span, while `CUT` has its pieces. It may still refuse it. */
  take(layout: Layout, start: number, end: number): void;
}

/** Where the stamp that starts at a place ends, whether or not it was taken; or 0 if none does. */
function tryAt(search: LineSearch, start: number, lineEnd: number, vocabulary: Vocabulary): number {
  const { text } = search;
  const span = SPANS.of(text, start, lineEnd, vocabulary);
  if (!span) return 0;
  const end = CUT.end(span.last);
  const mayGoOn =
    span.layout.reading.hour && vocabulary === search.vocabulary && text.charCodeAt(end + 1) < 91;
  if (mayGoOn && matchAt(LONG_ZONE_NAME, text, end) && vocabulary.withZoneNames() !== vocabulary)
    return tryAt(search, start, lineEnd, vocabulary.withZoneNames());
  if (startsInside(text, start, end, false)) return 0;
  const isOther =
    span.isHead ||
    endsInside(text, start, end, false) ||
    (span.isLikeNumber && isOtherNumber(text, start, end, search.hasOrder));
  if (!isOther) search.take(span.layout, start, end);
  return end;
}

export function searchLine(search: LineSearch, from: number, to: number): void {
  const { text, vocabulary } = search;
  let nextDigit = -1;
  let last = 0;
  for (let index = from; index < to; index++) {
    const code = plainCodeAt(text, index);
    const isLetter = code > 127 || (code >= 97 && code <= 122);
    if (!isLetter && !isDigit(code) && code !== 47 && code !== 92) {
      if (code === ESCAPE) index = lastOfColourCode(text, index);
      if (code !== IGNORED) last = 0;
      continue;
    }
    const before = last;
    last = isLetter && code > 127 && !isSpacedLetter(code) ? 0 : code;
    if (before && before !== 47 && before !== 92 && code !== 47 && code !== 92 && !(isLetter && !last)) {
      // A colour code or a line end, written out, ends in one of these.
      const mayEndCode = before === 109 || before === 110 || before === 116;
      if (!mayEndCode || !(isDigit(code) || text.charCodeAt(index) < 91) || !followsCode(text, index))
        continue;
    }
    if (nextDigit < index) {
      ANY_DIGIT.lastIndex = index;
      nextDigit = isDigit(code) ? index : ANY_DIGIT.test(text) ? ANY_DIGIT.lastIndex - 1 : text.length;
    }
    if (nextDigit >= to) return;
    if (nextDigit - index > MAX_LEAD) continue;
    if (!isDigit(code) && !mayStart(text, index, to, code, vocabulary)) continue;
    const end = tryAt(search, index - Number((text.charCodeAt(index) & 0xfc00) === 0xdc00), to, vocabulary);
    if (end) index = end - 1;
  }
}

/** A stamp's first number comes within so many characters, as in `Wednesday, September the 3rd`. */
const MAX_LEAD = 48;

/** A month, a weekday, PDF's `D:` or .NET's `/Date(`. */
function mayStart(text: string, index: number, to: number, code: number, { words }: Vocabulary): boolean {
  if (code === 47 || code === 92) return text.startsWith('Date(', index + (code === 47 ? 1 : 2));
  if (code === 100 && text.startsWith('D:', index)) return true;
  CUT.open(text, index, to, words);
  const meaning = CUT.wordAt(index);
  return !!meaning && (meaning.month ?? meaning.weekday) !== undefined;
}
