// Holds rows back until the file's own dates have said whether `03/04/2021` is in March or in April.
import type { Converter } from './conversion.js';

const MAX_WAITING_ROWS = 10_000;
const MAX_WAITING_CHARACTERS = 32 * 2 ** 20;

export interface DatedRow {
  /** From 1. */
  number: number;
  /** A text for each converter. */
  dates: readonly string[];
}

/** Holds rows back, in order, from the first that must wait until the order is settled or the wait is too long. */
export class WaitingRows<Row extends DatedRow> {
  #rows: Row[] = [];
  #characters = 0;
  #hasGivenUp = false;

  constructor(
    private readonly converters: readonly Converter[],
    private readonly release: (row: Row) => void,
  ) {}

  #mustWait({ dates }: Row): boolean {
    return (
      !this.#hasGivenUp && this.converters.some((converter, index) => converter.mustWait(dates[index] ?? ''))
    );
  }

  add(row: Row, characters: number): void {
    const { dates, number } = row;
    let hasLearnt = false;
    for (const [index, converter] of this.converters.entries())
      hasLearnt = converter.observe(dates[index] ?? '', number) || hasLearnt;
    if (this.#rows.length === 0 && !this.#mustWait(row)) {
      this.release(row);
      return;
    }
    this.#rows.push(row);
    this.#characters += characters;
    this.#hasGivenUp ||= this.#rows.length > MAX_WAITING_ROWS || this.#characters > MAX_WAITING_CHARACTERS;
    if (hasLearnt || this.#hasGivenUp)
      this.#releaseUntil(this.#rows.findIndex((held) => this.#mustWait(held)));
  }

  end(): void {
    this.#releaseUntil(-1);
  }

  /** With -1, all. */
  #releaseUntil(index: number): void {
    for (const row of this.#rows.splice(0, index < 0 ? Infinity : index)) this.release(row);
    if (index < 0) this.#characters = 0;
  }
}
