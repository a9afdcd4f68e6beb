// What a parser's generated code finds names with.

import { type Locale, lower, type NameList, upper } from '../../locales/locale.js';
import { numbered, type Spelling } from '../spellings.js';

interface PrintedName {
  readonly text: string;
  readonly value: number;
  readonly key: number;
}

export interface PrintedNames {
  /** How many first letters make a key. Three tell most names apart, so the first one tried is right. */
  readonly letters: number;
  /** Each has its longest name first. */
  readonly buckets: PrintedName[][];
}

/** Up to three letters as one exact number. */
function keyAt(text: string, index: number, letters: number): number {
  let key = 0;
  for (let place = 0; place < letters; place++) key = key * 0x10000 + text.charCodeAt(index + place);
  return key;
}

/** One of 256, by Fibonacci hashing. */
const bucketOf = (key: number): number => Math.imul(key, 0x9e3779b1) >>> 24;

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
  const letters = Math.min(3, ...all.map(([text]) => text.length));
  const buckets = new Array<PrintedName[]>(256).fill([]);
  for (const [text, value] of all) {
    const key = keyAt(text, 0, letters);
    buckets[bucketOf(key)] = [...(buckets[bucketOf(key)] as PrintedName[]), { text, value, key }];
  }
  return { letters, buckets };
}

/** A name's length times 16, plus its value; or -1. */
export function nameAt(names: PrintedNames, text: string, index: number): number {
  const { letters, buckets } = names;
  const key = keyAt(text, index, letters);
  const bucket = buckets[bucketOf(key)] as PrintedName[];
  for (let place = 0; place < bucket.length; place++) {
    const name = bucket[place] as PrintedName;
    const { length } = name.text;
    if (name.key !== key || index + length > text.length) continue;
    let matched = letters;
    while (matched < length && name.text.charCodeAt(matched) === text.charCodeAt(index + matched)) matched++;
    if (matched === length) return length * 16 + name.value;
  }
  return -1;
}
