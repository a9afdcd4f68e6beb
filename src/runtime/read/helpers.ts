// What the code of a parser calls. See `v1.ts`.

export { libraryLocale } from '../locales/library-locale.js';
export { dayLetters, narrowNames, periodNames, quarterWord } from '../locales/name-lists.js';
export {
  digitAt,
  nsecAt,
  offsetAt,
  stampOfWall,
  twoDigitsAt,
  wallOf,
  weekdayOfWall,
} from '../values/quick-text.js';
export { nearestYear, pivotYear } from './short-years.js';
export * from './template/items.lazy.js';
export { nameAt } from './template/name-at.js';
