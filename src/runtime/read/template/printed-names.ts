// Makes the tables that `nameAt` searches.

import { type Locale, lower, type NameList, upper } from '../../locales/locale.js';
import { numbered, type Spelling } from '../spellings.js';
import { bucketOf, keyAt, type PrintedName, type PrintedNames } from './name-at.js';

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
