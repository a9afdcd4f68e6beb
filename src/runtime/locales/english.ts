import type { Locale } from './locale.js';

const abbreviate = (names: string[]) => names.map((name) => name.slice(0, 3));

const months =
  /* @__PURE__ */ 'January February March April May June July August September October November December'.split(
    ' ',
  );
const days = /* @__PURE__ */ 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const monthAbbrs = /* @__PURE__ */ abbreviate(months);
const dayAbbrs = /* @__PURE__ */ abbreviate(days);

const frozenCopy = (names: string[]) => Object.freeze([...names]);

/** January is at index 0. */
export const MONTH_NAMES: readonly string[] = /* @__PURE__ */ frozenCopy(months);
/** Sunday is at index 0, as in `wday`. */
export const DAY_NAMES: readonly string[] = /* @__PURE__ */ frozenCopy(days);
/** `Jan` is at index 0. */
export const ABBR_MONTH_NAMES: readonly string[] = /* @__PURE__ */ frozenCopy(monthAbbrs);
/** `Sun` is at index 0. */
export const ABBR_DAY_NAMES: readonly string[] = /* @__PURE__ */ frozenCopy(dayAbbrs);

/** What is printed when no locale is given. It asks nothing of the host. */
export const ENGLISH: Locale = {
  months,
  monthsInDate: months,
  monthAbbrs,
  monthAbbrsInDate: monthAbbrs,
  days,
  dayAbbrs,
  meridians: ['AM', 'PM'],
  // 11th, 12th and 13th break the rule of the last digit.
  ordinal: (value) => ['th', 'st', 'nd', 'rd'][value % 100 > 20 ? value % 10 : value % 100] ?? 'th',
};
