// The static methods of `CivilDate` that read no text. `classes/classes.ts` declares and describes them.

import { DateError, invalidArgument } from '../../errors.js';
import { wholeNumber } from '../arguments.js';
import { checkedCivilDays, checkYear, commercialDays, ordinalDays } from '../calendar/day-forms.js';
import { gregorianDays, julianDays, UNIX_EPOCH_JD } from '../calendar/days.js';
import { calendarFrom, ITALY, type ReformCalendar } from '../calendar/reform.js';
import { dateWithin } from '../classes/arithmetic.js';
import { CivilDate } from '../classes/classes.js';
import { dayFromJson } from '../classes/json.js';
import { fallbackForArgument, fallbackForValue, maker } from '../values/fallback.js';
import { zoneOption } from '../values/options.js';
import { toStamp } from '../values/to-stamp.js';

const on = (days: number, calendar: ReformCalendar) => CivilDate.fromStamp(dateWithin(days, calendar));

export const civil: typeof CivilDate.civil = (year, month = 1, day = 1, start) => {
  const calendar = calendarFrom(start);
  return on(checkedCivilDays(calendar, year, month, day), calendar);
};

export const ordinal: typeof CivilDate.ordinal = (year, yday = 1, start) => {
  const calendar = calendarFrom(start);
  const days = ordinalDays(calendar, checkYear('year', year), wholeNumber('yday', yday));
  if (days === undefined) throw invalidArgument('yday', `a day that ${year} has`, yday);
  return on(days, calendar);
};

export const commercial: typeof CivilDate.commercial = (cwyear, cweek = 1, cwday = 1, start) => {
  const calendar = calendarFrom(start);
  const year = checkYear('cwyear', cwyear);
  const days = commercialDays(calendar, year, wholeNumber('cweek', cweek), wholeNumber('cwday', cwday));
  if (days !== undefined) return on(days, calendar);
  if (cwday === 0 || Math.abs(cwday) > 7) throw invalidArgument('cwday', 'from 1 to 7, or -7 to -1', cwday);
  throw invalidArgument('cweek', `a week that ${cwyear} has`, cweek);
};

export const jd: typeof CivilDate.jd = (number, start) =>
  on(wholeNumber('jd', number) - UNIX_EPOCH_JD, calendarFrom(start));

export const from: typeof CivilDate.from = /* @__PURE__ */ maker(fallbackForValue, (value, options) => {
  const { days, calendar } = toStamp(value, zoneOption(options));
  const ownStart =
    (calendar as ReformCalendar | undefined)?.start ?? (days + UNIX_EPOCH_JD < ITALY ? -Infinity : ITALY);
  return on(days, calendarFrom(options?.start ?? ownStart));
});

export const today: typeof CivilDate.today = (options) => from(Date.now(), options);

export const fromJSON: typeof CivilDate.fromJSON = /* @__PURE__ */ maker(fallbackForArgument, (json) =>
  on(...dayFromJson(json)),
);

function succeeds(make: () => unknown): boolean {
  try {
    make();
    return true;
  } catch (error) {
    if (error instanceof DateError) return false;
    throw error;
  }
}

export const isValidCivil: typeof CivilDate.isValidCivil = (year, month, day, start) =>
  succeeds(() => civil(year, month ?? NaN, day ?? NaN, start));
export const isValidOrdinal: typeof CivilDate.isValidOrdinal = (year, yday, start) =>
  succeeds(() => ordinal(year, yday ?? NaN, start));
export const isValidCommercial: typeof CivilDate.isValidCommercial = (cwyear, cweek, cwday, start) =>
  succeeds(() => commercial(cwyear, cweek ?? NaN, cwday ?? NaN, start));
export const isValidJd: typeof CivilDate.isValidJd = (number, start) => succeeds(() => jd(number, start));

export const isGregorianLeap: typeof CivilDate.isGregorianLeap = (year) =>
  gregorianDays(checkYear('year', year), 3, 1) - gregorianDays(year, 2, 1) === 29;
export const isJulianLeap: typeof CivilDate.isJulianLeap = (year) =>
  julianDays(checkYear('year', year), 3, 1) - julianDays(year, 2, 1) === 29;

export const compare: typeof CivilDate.compare = (a, b) => Math.sign(toStamp(a).days - toStamp(b).days);
