// Finds the texts that a template could have printed, inside other text.

import { ESCAPE, isDigit, isSpacedLetter, lastOfColourCode, plainCodeAt, SPACE } from '../characters.js';
import { type Statement, unlessRefused } from '../statement.js';
import type { TemplateReader } from '../template/reader.js';
import { inLatinDigits } from '../template/text-items.js';
import { endsInside, followsCode, startsInside } from './edges.js';

/** Whether a boundary would part one word or one number. */
function partsSomething(line: string, index: number): boolean {
  if (index <= 0 || index >= line.length) return false;
  const [before, after] = [plainCodeAt(line, index - 1), plainCodeAt(line, index)];
  return isDigit(before)
    ? isDigit(after)
    : isSpacedLetter(before) && isSpacedLetter(after) && !followsCode(line, index);
}

/** 1990 and 2100. */
const [FIRST_EPOCH, LAST_EPOCH] = [631_152_000, 4_102_444_800];

/** Any number reads as a count since 1970, so it must be all of a number, and of the right size. */
function isLikelyEpoch(line: string, start: number, end: number, epoch: number): boolean {
  const isBare = /^[\d.]+$/.test(line.slice(start, end));
  const isPart =
    /(?:[\p{L}\d][-_./]?|[-+])$/u.test(line.slice(Math.max(0, start - 2), start)) &&
    !followsCode(line, start);
  const goesOn = /^(?:[-_./]?\d|[-_]?\p{L})/u.test(line.slice(end, end + 2));
  return epoch >= FIRST_EPOCH && epoch < LAST_EPOCH && !(isBare && (isPart || goesOn || line[start] === '0'));
}

/** No template that is searched for prints more than this beyond its own length. */
const MAX_GROWTH = 256;

export function searchByTemplates(
  written: string,
  readers: readonly TemplateReader[],
  isStrict: boolean,
  take: (statement: Statement, start: number, end: number) => boolean,
): void {
  const latin = inLatinDigits((readers[0] as TemplateReader).locale, written);
  // Digits of two code units would move every place after them.
  const line = latin.length === written.length ? latin : written;
  for (let start = 0; start < line.length; start++) {
    const code = plainCodeAt(line, start);
    if (code === ESCAPE) start = lastOfColourCode(line, start);
    if (code === ESCAPE || code === SPACE || partsSomething(line, start)) continue;
    for (const reader of readers) {
      const window = line.slice(start, start + reader.template.length + MAX_GROWTH);
      const attempt = unlessRefused(() => reader.attempt(window, isStrict, 0));
      if (!attempt || attempt.expected) continue;
      const end = start + window.slice(0, attempt.position).trimEnd().length;
      if (end === start || partsSomething(line, end)) continue;
      const { epochSeconds, year = 2000 } = attempt.statement.values;
      // Any eight digits could be a date of some century.
      if ((year < 1900 || year > 2099) && /^\d{8,}$/.test(line.slice(start, end))) continue;
      const isWhole =
        epochSeconds === undefined
          ? !startsInside(line, start, end, true) && !endsInside(line, start, end, true)
          : isLikelyEpoch(line, start, end, epochSeconds);
      if (!isWhole || !take(attempt.statement, start, end)) continue;
      start = end - 1;
      break;
    }
  }
}
