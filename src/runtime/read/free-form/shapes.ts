// Remembers what was made of each shape of text, since logs and columns repeat theirs. The rules know nothing of a
// text but the steps that `Pieces` records, so a text that gives the same steps has the same reading.

import { CUT } from './cut.js';
import { Pieces, type Question, type Step } from './pieces.js';
import type { Vocabulary } from './vocabulary.js';

/** Room for several hundred stamps' shapes, in under ten megabytes. Past it, all are forgotten. */
const MAX_FORKS = 8192;

/** A node of a decision tree. It asks its question, or with none, cuts the next piece. */
class Fork<Made> {
  question: Question | undefined;
  made: Made | undefined;
  #lastOutcome = -1;
  #last: Fork<Made> | undefined;
  /** Most forks have only ever had one outcome, and need no map. */
  #all: Map<number, Fork<Made>> | undefined;

  after(outcome: number): Fork<Made> | undefined {
    if (outcome === this.#lastOutcome) return this.#last;
    const next = this.#all?.get(outcome);
    if (next) {
      this.#last = next;
      this.#lastOutcome = outcome;
    }
    return next;
  }

  add(outcome: number): Fork<Made> {
    if (this.#last) this.#all ??= new Map([[this.#lastOutcome, this.#last]]);
    this.#last = new Fork();
    this.#lastOutcome = outcome;
    this.#all?.set(outcome, this.#last);
    return this.#last;
  }
}

export class Shapes<Made extends object | null> {
  #root = new Fork<Made>();
  #forks = 0;

  constructor(private readonly make: (pieces: Pieces, vocabulary: Vocabulary) => Made) {}

  /** What `make` gives for a stretch of text. `CUT` then has that text's pieces, and `answers` the questions put. */
  of(text: string, start: number, end: number, vocabulary: Vocabulary, answers?: Step[]): Made {
    CUT.open(text, start, end, vocabulary.words());
    let fork = this.#root.after(vocabulary.id);
    while (fork) {
      if (fork.made !== undefined) return fork.made;
      const { question } = fork;
      const outcome = question ? Number(question(CUT)) : CUT.next();
      if (question) answers?.push([question, outcome]);
      fork = fork.after(outcome);
    }
    CUT.open(text, start, end, vocabulary.words());
    return this.#learn(vocabulary, answers);
  }

  #learn(vocabulary: Vocabulary, answers: Step[] | undefined): Made {
    const pieces = new Pieces();
    const made = this.make(pieces, vocabulary);
    answers?.splice(0, Infinity, ...pieces.steps.filter(([question]) => question));
    if (this.#forks > MAX_FORKS) [this.#root, this.#forks] = [new Fork(), 0];
    let fork = this.#root;
    for (const [question, outcome] of [[undefined, vocabulary.id] as const, ...pieces.steps.splice(0)]) {
      fork.question = question;
      if (!fork.after(outcome)) this.#forks++;
      fork = fork.after(outcome) ?? fork.add(outcome);
    }
    fork.made = made;
    return made;
  }
}
