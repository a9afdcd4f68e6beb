// What makes a template's reader. Node loads it at the first call, so that printing waits for none of it.

export { looseFormatItem } from './library/loose-format.js';
export {
  dayPrefixItem,
  looseNameItem,
  looseOrdinalItem,
} from './library/loose-names.js';
export {
  decimalEpochItem,
  fourDigitItem,
  twoDigitItem,
  twoOrFourDigitItem,
} from './library/number-items.js';
export { nameItem, ordinalItem, patternNameItem } from './names.js';
export { fractionItem, numberItem, weekItem } from './number-items.js';
export { intlItems, localizedItems } from './pattern-items.js';
export { printedNames } from './printed-names.js';
export { templateReader } from './reader.js';
export { serialItem } from './serial-item.js';
export { paddingItem, plusItem, textItem } from './text-items.js';
export { tokenItem } from './token-item.js';
export { momentOffsetItem, offsetItem, patternOffsetItem, standardItem, zoneItem } from './zone-items.js';
