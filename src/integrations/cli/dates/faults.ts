import type { EZTimeError } from '../../../index.js';
import type { Outbox } from '../output/outbox.js';

const MAX_REPORTS = { lines: 100, cells: 10 };

const NO_DATE =
  'What holds no date, such as a total or a note, is kept as it was. Take it out for a status of 0';

/** Reports a file's first unreadable dates, and counts the rest. */
export class Faults {
  #count = 0;
  /** For the faults whose own messages name no option. */
  readonly #advice = new Set<string>();

  constructor(
    private readonly outbox: Outbox,
    private readonly label: string,
    private readonly units: keyof typeof MAX_REPORTS,
    private readonly remedy: string,
  ) {}

  add(place: string, text: string, { message }: EZTimeError): void {
    if (++this.#count > MAX_REPORTS[this.units]) return;
    if (!/pass --/i.test(message)) this.#advice.add(/\p{Nd}/u.test(text) ? this.remedy : NO_DATE);
    this.outbox.report(`${this.label}${place}: ${message}`);
  }

  /** Gives the exit status. */
  end(): number {
    const { outbox, label, units } = this;
    const more = this.#count - MAX_REPORTS[units];
    if (more > 0)
      outbox.report(
        `${label}${more} more ${units} could not be read, ${this.#count} in all. Each is kept as it was`,
      );
    for (const advice of this.#advice) outbox.report(label + advice);
    return this.#count ? 1 : 0;
  }
}
