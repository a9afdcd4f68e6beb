/** A map that drops its oldest entries to stay within a total weight. Reading costs no bookkeeping. */
export class Cache<Key, Value> {
  readonly #values = new Map<Key, Value>();
  readonly #weights = new Map<Key, number>();
  #room: number;

  constructor(capacity: number) {
    this.#room = capacity;
  }

  get(key: Key): Value | undefined {
    return this.#values.get(key);
  }

  /** Stores a value under a key that `get` has just missed, and returns it. */
  add(key: Key, value: Value, weight = 1): Value {
    for (const [oldest, freed] of this.#weights) {
      if (this.#room >= weight) break;
      this.#values.delete(oldest);
      this.#weights.delete(oldest);
      this.#room += freed;
    }
    this.#values.set(key, value);
    this.#weights.set(key, weight);
    this.#room -= weight;
    return value;
  }
}
