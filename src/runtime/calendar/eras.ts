import { gregorianDays } from './days.js';

interface Era {
  letter: string;
  /** The Gregorian year that is the era's year 1. */
  firstYear: number;
  firstDay: number;
}

const era = (letter: string, firstYear: number, month: number, day: number, year = firstYear): Era => ({
  letter,
  firstYear,
  firstDay: gregorianDays(year, month, day),
});

/** The eras of JIS X 0301. Meiji counts only from its year 6, when Japan took the Gregorian calendar. */
export const ERAS: readonly Era[] = /* @__PURE__ */ (() => [
  era('M', 1868, 1, 1, 1873),
  era('T', 1912, 7, 30),
  era('S', 1926, 12, 25),
  era('H', 1989, 1, 8),
  era('R', 2019, 5, 1),
])();
