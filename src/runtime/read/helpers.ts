// What the code of a parser calls. See `v1.ts`.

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
export { pivotYear } from './normalize.js';
export { nameItem, ordinalItem, patternNameItem } from './template/names.js';
export { fractionItem, numberItem, weekItem } from './template/number-items.js';
export { intlItems, localizedItems } from './template/pattern-items.js';
export { nameAt, printedNames } from './template/printed-names.js';
export { templateReader } from './template/reader.js';
export { serialItem } from './template/serial-item.js';
export { paddingItem, plusItem, textItem } from './template/text-items.js';
export { tokenItem } from './template/token-item.js';
export { offsetItem, patternOffsetItem, standardItem, zoneItem } from './template/zone-items.js';
