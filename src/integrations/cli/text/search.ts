// Finds the dates of a text one at a time, so that a very long line needs no more memory than its own.
import type { FoundDate } from '../../../series.js';

export type Find = (text: string) => FoundDate[];

const WINDOW = 2 ** 16;

/** Far more than a date, with all beside it that bears on whether it is one. */
const MARGIN = 1024;

/** The end of a window is put here if it can be, since half a date might be taken for a whole one. */
const IN_NO_DATE = /["<>{}|;\r\n]/;

/** Each window is searched with a margin on both sides, and gives the dates that start inside it. */
export function* datesIn(text: string, find: Find): Generator<FoundDate> {
  let endOfDate = 0;
  for (let from = 0; from < text.length; from += WINDOW) {
    const [start, to] = [Math.max(from - MARGIN, endOfDate), from + WINDOW];
    const beyond = text.slice(to + MARGIN, to + 2 * MARGIN).search(IN_NO_DATE);
    for (const date of find(text.slice(start, to + MARGIN + beyond + 1))) {
      const index = start + date.index;
      if (index < from || index >= to) continue;
      endOfDate = index + date.text.length;
      yield start ? { ...date, index } : date;
    }
  }
}

/** The first date of each line. `findFirst` is given the line. */
export function* firstDatesIn(
  text: string,
  findFirst: (line: string) => FoundDate | undefined,
): Generator<FoundDate> {
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    const date = findFirst(line);
    if (date) yield { ...date, index: index + date.index };
  }
}
