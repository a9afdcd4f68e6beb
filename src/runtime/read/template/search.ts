// Finds the texts that a template could have printed, inside other text.

import { isDigit, isSpacedLetter, plainCodeAt, SPACE } from '../characters.js';
import type { Match } from '../free-form/search.js';
import { unlessRefused } from '../statement.js';
import type { TemplateReader } from './reader.js';
import { inLatinDigits } from './text-items.js';

/** Whether a boundary would part one word, one number, or the numbers of `1.2.3`. */
function partsSomething(line: string, index: number): boolean {
  if (index <= 0 || index >= line.length) return false;
  const [before, after] = [plainCodeAt(line, index - 1), plainCodeAt(line, index)];
  if (isDigit(before)) return isDigit(after);
  return isSpacedLetter(before)
    ? isSpacedLetter(after)
    : before === 46 && isDigit(after) && isDigit(line.charCodeAt(index - 2));
}

/** No template that is searched for prints more than this beyond its own length. */
const MAX_GROWTH = 256;

export function searchByTemplates(
  written: string,
  readers: readonly TemplateReader[],
  isStrict: boolean,
  take: (match: Match) => boolean,
): void {
  const latin = inLatinDigits((readers[0] as TemplateReader).locale, written);
  // Digits of two code units would move every place after them.
  const line = latin.length === written.length ? latin : written;
  for (let start = 0; start < line.length; start++) {
    if (plainCodeAt(line, start) === SPACE || partsSomething(line, start)) continue;
    for (const reader of readers) {
      const window = line.slice(start, start + reader.template.length + MAX_GROWTH);
      const attempt = unlessRefused(() => reader.attempt(window, isStrict, 0));
      if (!attempt || attempt.expected) continue;
      const end = start + window.slice(0, attempt.position).trimEnd().length;
      const runsOn =
        partsSomething(line, end) ||
        (isDigit(line.charCodeAt(end - 1)) &&
          /^\.\d/.test(line.slice(end, end + 2)) &&
          window.slice(0, end - start).includes('.'));
      if (end === start || runsOn || !take({ start, end, statement: attempt.statement })) continue;
      start = end - 1;
      break;
    }
  }
}
