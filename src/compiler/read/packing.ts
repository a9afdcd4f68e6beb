// Where numbers follow one another with nothing between, as in `%Y%m%d`, only their widths part them.
import { type Item, unreadable } from './items.js';

/** How many digits an item starts with (Infinity if that varies), and whether it is nothing but digits. */
function leadingDigits(item: Item): { count: number; isWhole: boolean } {
  switch (item.kind) {
    case 'number':
      return { count: item.fixedWidth ?? Infinity, isWhole: true };
    case 'fraction':
      return { count: item.digits, isWhole: true };
    case 'text': {
      const count = item.text.search(/\D|$/);
      return { count, isWhole: count === item.text.length };
    }
    case 'name':
      return {
        count: item.names.some(({ text }) => /^\d/.test(text)) ? Infinity : 0,
        isWhole: isSilent(item),
      };
    case 'zeros':
      return { count: Infinity, isWhole: false };
    case 'standard':
      return { count: /^(iso8601|rfc3339|to_s)$/.test(item.standard) ? Infinity : 0, isWhole: false };
    case 'custom':
      return { count: item.token.width ? Infinity : 0, isWhole: false };
    default:
      return { count: 0, isWhole: false };
  }
}

/** An ordinal suffix, in a language that may have none. */
const isSilent = (item: Item & { kind: 'name' }) => item.names.some(({ text }) => text === '');

/** For each item, the digits that are printed directly after it: 0, so many, or Infinity if that varies. */
export function digitsAfter(items: Item[], template: string): number[] {
  const counts: number[] = [];
  let following = 0;
  for (const [index, item] of [...items.entries()].reverse()) {
    counts[index] = following;
    const { count, isWhole } = leadingDigits(item);
    if (item.kind === 'number' && count === Infinity && following === Infinity) {
      throw unreadable(
        template,
        item.offset,
        'nothing shows where this number ends; pad it, or put text after it',
      );
    }
    if (item.kind === 'zeros' && (counts[index + 1] ?? 0) > 0) {
      throw unreadable(template, item.offset, 'nothing shows where the padding ends');
    }
    following = count + (isWhole ? following : 0);
  }
  return counts;
}
