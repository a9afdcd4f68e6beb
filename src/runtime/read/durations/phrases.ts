// Reads amounts in a locale's words, which are learnt from what it prints.

import { type Locale, upper } from '../../locales/locale.js';
import type { DurationWords, WordUnit } from '../../print/unit-words.js';
import { matchAt, nanosecondsOf } from './counts.js';

/** In capitals and Latin digits, with plain spaces and minus signs, and no marks of direction. */
export function folded(locale: Locale, text: string): string {
  const plain = text
    .replace(/[\u061c\u200e\u200f]/g, '')
    .replace(/\s/g, ' ')
    .replaceAll('−', '-');
  const latin = locale.digits?.reduce((done, digit, value) => done.replaceAll(digit, `${value}`), plain);
  return upper(locale, latin ?? plain);
}

/** A pattern for folded text, in which any spaces will do. */
export const loosely = (text: string): string =>
  text
    .trim()
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/ +/g, ' *');

/** One of each plural category of every language. */
const SAMPLES = [0, 1, 2, 3, 4, 5, 6, 7, 10, 11, 20, 21, 22, 100, 101, 102, 1000, 1e6, 1.5];

const NUMERAL = /\d(?:\D?\d)*/;

/** One way to say a unit. Arabic and Hebrew say one or two with no number, and that form has its `count`. */
interface Form {
  unit: WordUnit;
  /** 0 for the largest unit. */
  rank: number;
  /** It captures a sign before the words, a sign before the number, the whole part and the fraction. */
  pattern: RegExp;
  count: string | undefined;
}

function formsOf({ say }: DurationWords, fold: (text: string) => string): Form[] {
  const markIn = (count: number) => /\d(\D)\d/.exec(fold(say.second(count)))?.[1] ?? '';
  const [group, point] = [markIn(1e7), markIn(1.5)].map((mark) => (mark === ' ' ? mark : loosely(mark)));
  const number = `([1-9]\\d{0,2}(?:${group}\\d{2})*(?:${group}\\d{3})+(?!\\d)|\\d+)(?:${point || '\\.'}(\\d+))?`;
  return Object.entries(say).flatMap(([unit, sayCount], rank) => {
    const sources = new Map<string, string | undefined>();
    for (const count of SAMPLES) {
      const [before = '', after] = fold(sayCount(count)).split(NUMERAL).map(loosely);
      if (after === undefined) sources.set(`(-?)${before}`, `${count}`);
      else sources.set(`(-?)${before && `${before} *`}(-?)${number} *${after}`, undefined);
    }
    return [...sources].map(([source, count]) => ({
      unit: unit as WordUnit,
      rank,
      pattern: new RegExp(source, 'y'),
      count,
    }));
  });
}

/** What a list has between its members. In Hebrew that depends on the member that follows. */
function jointsOf({ say, list }: DurationWords, fold: (text: string) => string): RegExp[] {
  const joints = [say.hour(5), say.hour(2)].flatMap((phrase) =>
    [2, 4].flatMap((length) => fold(list(Array(length).fill(phrase))).split(fold(phrase))),
  );
  return [...new Set([',', ...joints].map(loosely))].map((joint) => new RegExp(` *${joint} *`, 'y'));
}

export interface Phrases {
  nanoseconds: bigint;
  isNegative: boolean;
  end: number;
}

/** Reads as many amounts as follow a position in folded text, from the larger units to the smaller. */
export function phraseReader(
  locale: Locale,
  words: DurationWords,
): (text: string, position: number) => Phrases | undefined {
  const fold = (text: string) => folded(locale, text);
  const [forms, joints] = [formsOf(words, fold), jointsOf(words, fold)];

  function longestAt(text: string, starts: number[], above: number) {
    let best: { form: Form; match: RegExpExecArray; end: number } | undefined;
    for (const start of new Set(starts)) {
      for (const form of forms) {
        const match = form.rank > above && matchAt(form.pattern, text, start);
        // Only the first amount has a sign.
        if (!match || (match[1] && match[2]) || (above >= 0 && (match[1] || match[2]))) continue;
        const end = start + match[0].length;
        if (!best || end > best.end) best = { form, match, end };
      }
    }
    return best;
  }

  return (text, position) => {
    let read: Phrases | undefined;
    for (let found = longestAt(text, [position], -1); found; ) {
      const { form, match, end } = found;
      const [, outer, inner, whole = form.count ?? '', fraction] = match;
      const amount = nanosecondsOf(form.unit, whole.replace(/\D/g, ''), fraction);
      read = {
        nanoseconds: (read?.nanoseconds ?? 0n) + amount,
        isNegative: read?.isNegative ?? !!(outer || inner),
        end,
      };
      const starts = joints.map((joint) => end + (matchAt(joint, text, end)?.[0].length ?? 0));
      found = longestAt(text, starts, form.rank);
    }
    return read;
  };
}
