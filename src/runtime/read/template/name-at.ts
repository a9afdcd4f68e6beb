// What a parser's generated code finds names with.

export interface PrintedName {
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
export function keyAt(text: string, index: number, letters: number): number {
  let key = 0;
  for (let place = 0; place < letters; place++) key = key * 0x10000 + text.charCodeAt(index + place);
  return key;
}

/** One of 256, by Fibonacci hashing. */
export const bucketOf = (key: number): number => Math.imul(key, 0x9e3779b1) >>> 24;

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
