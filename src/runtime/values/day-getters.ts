import { dayOf, monthOf, yearOf } from '../calendar/days.js';
import { STAMP, type Stamp } from '../calendar/stamp.js';
import { dateOf, wdayOf, ydayOf } from '../calendar/stamp-fields.js';

/** The readers that `CivilDate`, `Time` and a token's argument have in common. */
export class DayGetters {
  declare readonly [STAMP]: Stamp;

  protected constructor(stamp: Stamp) {
    this[STAMP] = stamp;
  }

  /** 0 is 1 BC. */
  get year(): number {
    return yearOf(dateOf(this[STAMP]));
  }
  /** 1 to 12. */
  get month(): number {
    return monthOf(dateOf(this[STAMP]));
  }
  get day(): number {
    return dayOf(dateOf(this[STAMP]));
  }
  /** 0 for Sunday to 6. */
  get wday(): number {
    return wdayOf(this[STAMP]);
  }
  /** 1 to 366. */
  get yday(): number {
    return ydayOf(this[STAMP]);
  }
}
