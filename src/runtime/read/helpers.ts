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
export { nearestYear, pivotYear } from './normalize.js';
export { looseFormatItem } from './template/library/loose-format.js';
export {
  dayPrefixItem,
  looseNameItem,
  looseOrdinalItem,
} from './template/library/loose-names.js';
export {
  decimalEpochItem,
  fourDigitItem,
  twoDigitItem,
  twoOrFourDigitItem,
} from './template/library/number-items.js';
export { nameItem, ordinalItem, patternNameItem } from './template/names.js';
export { fractionItem, numberItem, weekItem } from './template/number-items.js';
export { intlItems, localizedItems } from './template/pattern-items.js';
export { nameAt, printedNames } from './template/printed-names.js';
export { templateReader } from './template/reader.js';
export { serialItem } from './template/serial-item.js';
export { paddingItem, plusItem, textItem } from './template/text-items.js';
export { tokenItem } from './template/token-item.js';
export { offsetItem, patternOffsetItem, standardItem, zoneItem } from './template/zone-items.js';
