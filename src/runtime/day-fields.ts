import { dayOf, monthOf, yearOf } from './calendar.js';
import { dateOf, wdayOf, ydayOf } from './fields.js';
import { MOMENT, type Moment } from './moment.js';

/** The readers that `CivilDate`, `Time` and a token's argument have in common. */
export class DayFields {
  declare readonly [MOMENT]: Moment;

  protected constructor(moment: Moment) {
    this[MOMENT] = moment;
  }

  /** 0 is 1 BC. */
  get year(): number {
    return yearOf(dateOf(this[MOMENT]));
  }
  /** 1 to 12. */
  get month(): number {
    return monthOf(dateOf(this[MOMENT]));
  }
  get day(): number {
    return dayOf(dateOf(this[MOMENT]));
  }
  /** 0 for Sunday to 6. */
  get wday(): number {
    return wdayOf(this[MOMENT]);
  }
  /** 1 to 366. */
  get yday(): number {
    return ydayOf(this[MOMENT]);
  }
}
