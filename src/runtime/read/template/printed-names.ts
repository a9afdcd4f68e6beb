// What a parser's generated code finds names with.

import { type Locale, lower, type NameList, upper } from '../../locales/locale.js';
import { times } from '../../locales/samples.js';
import { numbered, type Spelling } from '../spellings.js';

/** Names and their values, the longest first, in buckets by their first letter. */
export type PrintedNames = Spelling[][];

/** The names of a list as they are printed, and in either case. The first has the value `first`. */
export function printedNames(locale: Locale, list: NameList, first: number): PrintedNames {
  const lists = list.startsWith('month')
    ? [locale[list], locale[`${list.replace('InDate', '')}InDate` as NameList]]
    : [locale[list]];
  const spellings = lists.flatMap((names) => numbered(first, names));
  const cased = [
    spellings,
    ...[upper, lower].map((change) =>
      spellings.map(([text, value]): Spelling => [change(locale, text), value]),
    ),
  ];
  const all = [...new Map(cased.flat())].filter(([text]) => text).sort((a, b) => b[0].length - a[0].length);
  return times(64, (bucket) => all.filter(([text]) => (text.charCodeAt(0) & 63) === bucket));
}

/** A name's length times 16, plus its value; or -1. */
export function nameAt(names: PrintedNames, text: string, index: number): number {
  const bucket = names[text.charCodeAt(index) & 63] as Spelling[];
  for (let place = 0; place < bucket.length; place++) {
    const spelling = bucket[place] as Spelling;
    const name = spelling[0];
    let matched = name.length;
    if (index + matched > text.length) continue;
    while (matched > 0 && name.charCodeAt(matched - 1) === text.charCodeAt(index + matched - 1)) matched--;
    if (matched === 0) return name.length * 16 + spelling[1];
  }
  return -1;
}
