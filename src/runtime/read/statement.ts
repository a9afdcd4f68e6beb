import { DateError, type DateErrorCode } from '../../errors.js';
import { MAX_EPOCH_DAYS, MAX_EPOCH_SECONDS } from '../../limits.js';
import { describe, excerpt } from '../../quoting.js';
import { MAX_YEAR, MIN_YEAR } from '../calendar/day-forms.js';
import { DAY } from '../calendar/stamp.js';
import { ISO_WEEKS } from '../calendar/weeks.js';
import type { DateFields } from '../values/stated-fields.js';
import type { ZoneName } from './zone-names/table.js';

/** What `parseFields` reports, and the values that each may take. */
export const FIELD_RANGES = {
  year: [MIN_YEAR, MAX_YEAR],
  quarter: [1, 4],
  month: [1, 12],
  day: [1, 31],
  yday: [1, 366],
  wday: [0, 6],
  cwyear: [MIN_YEAR, MAX_YEAR],
  cweek: [1, 53],
  cwday: [1, 7],
  sundayWeek: [0, 53],
  mondayWeek: [0, 53],
  jd: [-2 * MAX_EPOCH_DAYS, 2 * MAX_EPOCH_DAYS],
  // 24:00:00 ends a day, and 60 is a leap second.
  hour: [0, 24],
  minute: [0, 59],
  second: [0, 60],
  nsec: [0, 999_999_999],
  epochSeconds: [-MAX_EPOCH_SECONDS, MAX_EPOCH_SECONDS],
  utcOffset: [1 - DAY, DAY - 1],
} as const satisfies Record<Exclude<keyof DateFields, 'zone'>, readonly [number, number]>;

/** The rest are other ways of stating those fields, which `normalize` folds into them. */
const RANGES = {
  ...FIELD_RANGES,
  century: [Math.floor(MIN_YEAR / 100), Math.floor(MAX_YEAR / 100)],
  shortYear: [0, 99],
  shortCwyear: [0, 99],
  /** By the locale's rule for weeks. */
  weekYear: FIELD_RANGES.year,
  shortWeekYear: [0, 99],
  week: [1, 53],
  dayOfWeek: [1, 7],
  daysIntoWeek: [0, 6],
  buddhistYear: FIELD_RANGES.year,
  shortBuddhistYear: [0, 99],
  hour12: [1, 12],
  eraYear: [1, MAX_YEAR],
  /** 0 before the year 1. */
  era: [0, 1],
  hour11: [0, 11],
  hour24: [1, 24],
  /** A bit for each hour that the text's `pm` or the like allows. */
  period: [1, 0xffffff],
  msec: [0, 999],
  usec: [0, 999_999],
  mjd: FIELD_RANGES.jd,
  ld: FIELD_RANGES.jd,
  epoch: FIELD_RANGES.epochSeconds,
  epochMs: [-MAX_EPOCH_SECONDS * 1000, MAX_EPOCH_SECONDS * 1000],
} as const;

export type Slot = keyof typeof RANGES;

/** All that a text states, with where it states it, so that any fault can be pointed at. */
export class Statement {
  readonly values: Partial<Record<Slot, number>> = {};
  /** Those that have been stated, in order. */
  readonly slots: Slot[] = [];
  readonly #positions: number[] = [];
  #zonePosition = 0;
  /** A zone as it was written: an offset, a name such as `JST`, or an IANA name. */
  zone: string | undefined;
  /** Whether `zone` is an IANA name. */
  isZoneId = false;
  /** What `zone` means, if it is a name. */
  zoneName: ZoneName | undefined;
  /** Set where the clock is UTC's, and the text names another zone to show it in. */
  shownIn: string | undefined;
  /** What is to be stated once all else has been. */
  deferred: (() => void)[] | undefined;
  /** By which `week` and its like are counted. */
  weekRule = ISO_WEEKS;
  /** Set for templates. Mail headers and prose are too often wrong about the weekday. */
  checksWeekday = false;
  /** What chose the year's century: the text, a pivot, or its nearness to `now`. `prefer` may move the last two. */
  century: 'fixed' | 'pivot' | 'nearest' = 'fixed';
  /** In nanoseconds, how finely the fraction has been stated. */
  #fractionUnit = 1e9;

  /** With no text, the fields are a caller's arguments. */
  constructor(readonly text?: string) {}

  /** The name that gives the zone, where no offset or IANA name does. */
  get soleZoneName(): ZoneName | undefined {
    return this.isZoneId || this.values.utcOffset !== undefined ? undefined : this.zoneName;
  }

  /** Whether the text names its day in some way besides year, month and day. */
  get saysMoreOfDay(): boolean {
    const { quarter, yday, cwyear, cweek, sundayWeek, mondayWeek, weekYear, week, jd, wday, cwday } =
      this.values;
    const weekday = this.checksWeekday ? (wday ?? cwday) : undefined;
    return (
      (quarter ??
        yday ??
        cwyear ??
        cweek ??
        sundayWeek ??
        mondayWeek ??
        weekYear ??
        week ??
        jd ??
        weekday) !== undefined
    );
  }

  state(slot: Slot, value: number, position: number): void {
    const range = RANGES[slot];
    if (!(value >= range[0] && value <= range[1])) {
      this.fail('NO_SUCH_DATE', `${slot} must be from ${range[0]} to ${range[1]}, not ${value}`, position);
    }
    const earlier = this.values[slot];
    if (earlier === value) return;
    if (earlier !== undefined)
      this.fail('NO_SUCH_DATE', `${slot} is given as both ${earlier} and ${value}`, position);
    this.values[slot] = value;
    this.slots.push(slot);
    this.#positions.push(position);
  }

  /** `unit` is the precision in nanoseconds: `.123` and `.123456` agree. */
  stateFraction(nsec: number, unit: number, position: number): void {
    const earlier = this.values.nsec ?? 0;
    const coarser = Math.max(unit, this.#fractionUnit);
    if (Math.floor(earlier / coarser) !== Math.floor(nsec / coarser)) {
      this.fail('NO_SUCH_DATE', 'The fraction of the second is given twice, differently', position);
    }
    if (unit >= this.#fractionUnit) return;
    this.values.nsec = nsec;
    this.#fractionUnit = unit;
  }

  /** The digits after a decimal point. Those past the ninth are dropped. */
  stateDecimals(digits: string, position: number): void {
    const kept = digits.slice(0, 9);
    const unit = 10 ** (9 - kept.length);
    this.stateFraction(Number(kept) * unit, unit, position);
  }

  stateZone(zone: string, position: number, isZoneId = false): void {
    if (this.isZoneId && !isZoneId) return;
    this.zone = zone;
    this.isZoneId = isZoneId;
    this.#zonePosition = position;
  }

  positionOf(slot: Slot | 'zone'): number {
    return slot === 'zone' ? this.#zonePosition : (this.#positions[this.slots.indexOf(slot)] ?? 0);
  }

  fail(code: DateErrorCode, reason: string, offset: number): never {
    if (this.text === undefined) throw new DateError('INVALID_ARGUMENT', reason);
    const error = new DateError(code, `${reason}, at position ${offset}\n${excerpt(this.text, offset)}`);
    error.offset = offset;
    throw error;
  }

  failExpecting(expected: string, offset: number): never {
    const found = this.text?.slice(offset, offset + 20).split(/\s/, 1)[0];
    return this.fail(
      'UNREADABLE_TEXT',
      `Expected ${expected}, found ${found ? describe(found) : 'nothing'}`,
      offset,
    );
  }
}

/** As in Ruby, `-00:00` is UTC while `+00:00` and `GMT` are offsets. */
export const isUtcName = (zone: string): boolean => /^(z|utc|-00(:?00)?)$/i.test(zone);

/** For a search, to which text that is no date is no fault. */
export function unlessRefused<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof DateError) return undefined;
    throw error;
  }
}
