import type { Locale } from './locale.js';

const abbreviate = (names: readonly string[]) => Object.freeze(names.map((name) => name.slice(0, 3)));

/** January is at index 0. */
export const MONTH_NAMES: readonly string[] = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ 'January February March April May June July August September October November December'.split(
    ' ',
  ),
);
/** Sunday is at index 0, as in `wday`. */
export const DAY_NAMES: readonly string[] = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' '),
);
/** `Jan` is at index 0. */
export const ABBR_MONTH_NAMES: readonly string[] = /* @__PURE__ */ abbreviate(MONTH_NAMES);
/** `Sun` is at index 0. */
export const ABBR_DAY_NAMES: readonly string[] = /* @__PURE__ */ abbreviate(DAY_NAMES);

/** What is printed when no locale is given. It asks nothing of the host. */
export const ENGLISH: Locale = {
  months: MONTH_NAMES,
  monthsInDate: MONTH_NAMES,
  monthAbbrs: ABBR_MONTH_NAMES,
  monthAbbrsInDate: ABBR_MONTH_NAMES,
  days: DAY_NAMES,
  dayAbbrs: ABBR_DAY_NAMES,
  meridians: ['AM', 'PM'],
  // 11th, 12th and 13th break the rule of the last digit.
  ordinal: (value) => ['th', 'st', 'nd', 'rd'][value % 100 > 20 ? value % 10 : value % 100] ?? 'th',
};
