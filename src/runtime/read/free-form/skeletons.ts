// Reads a whole text by position, where an earlier one differed from it only in its digits. Cutting is then most of
// the work that `Shapes` leaves, and this saves it.

import { Cache } from '../../../cache.js';
import { isDigit } from '../characters.js';
import { CUT, type Snapshot } from './cut.js';
import type { Step } from './pieces.js';
import type { Shapes } from './shapes.js';
import type { Vocabulary } from './vocabulary.js';

/** A form with names has some hundreds of them. */
const MAX_SKELETONS = 4096;
const MAX_LENGTH = 80;

interface Skeleton<Made> {
  vocabulary: Vocabulary;
  cut: Snapshot;
  /** What the rules asked of the values, and the answers by which they made `made`. */
  answers: Step[];
  made: Made;
}

function hashOf(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    hash = (hash * 31 + (isDigit(code) ? 48 : code)) & 0xffffff;
  }
  return hash;
}

export class Skeletons<Made extends object> {
  readonly #known = new Cache<number, Skeleton<Made>>(MAX_SKELETONS);

  constructor(private readonly shapes: Shapes<Made>) {}

  /** As `Shapes.of`, for all of a text. */
  of(text: string, vocabulary: Vocabulary): Made {
    const hash = hashOf(text) ^ vocabulary.id;
    const known = this.#known.get(hash);
    const fits = known?.vocabulary === vocabulary && CUT.restore(text, known.cut);
    if (fits && known.answers.every(([question, answer]) => Number(question?.(CUT)) === answer))
      return known.made;
    const answers: Step[] = [];
    const made = this.shapes.of(text, 0, text.length, vocabulary, answers);
    const cut = known || text.length > MAX_LENGTH ? undefined : CUT.snapshot();
    if (cut) this.#known.add(hash, { vocabulary, cut, answers, made });
    return made;
  }
}
