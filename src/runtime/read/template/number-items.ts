// Numbers. Where they follow one another with nothing between, as in `%Y%m%d`, only their widths part them.

import type { Locale } from '../../locales/locale.js';
import { weekRuleOf } from '../../locales/week-rule.js';
import { type Pad, padNumber } from '../../text.js';
import { isDigit, skipSpace } from '../characters.js';
import type { Slot } from '../statement.js';
import type { Item } from './item.js';

export function countDigits(text: string, position: number, limit: number): number {
  let count = 0;
  while (count < limit && position + count < text.length && isDigit(text.charCodeAt(position + count)))
    count++;
  return count;
}

/** More than a number holds exactly; what is too long is then refused by its range. */
const UNBOUNDED_DIGITS = 17;

/** `natural` is its usual width, or 0 if it has none. One that `isSigned` may be of any size. */
export function numberItem(
  slot: Slot,
  natural: number,
  isSigned: boolean,
  width = 1,
  pad: Pad = '0',
  signOutside = false,
): Item {
  // The digits that it always prints.
  const fixedWidth = pad === '0' && natural && width >= natural ? width : undefined;
  const maxDigits = Math.max(width, isSigned ? UNBOUNDED_DIGITS : natural);
  return {
    expected: `a number for ${slot}`,
    leadingDigits: fixedWidth ?? Infinity,
    isAllDigits: true,
    isNumber: true,
    slot,
    faultIn: (following) =>
      !fixedWidth &&
      following === Infinity &&
      'nothing shows where this number ends; pad it, or put text after it',
    step:
      ({ following, isStrict, isSearch }) =>
      (statement, text, from) => {
        const start = isStrict && pad === ' ' ? skipSpace(text, from) : from;
        const hasSign = isSigned && !isSearch && (text[start] === '-' || text[start] === '+');
        const position = hasSign ? start + 1 : start;
        let limit = maxDigits;
        if (following && fixedWidth) limit = hasSign && !signOutside ? fixedWidth - 1 : fixedWidth;
        else if (following) {
          // It takes the digits that the fixed fields after it leave.
          const spare = countDigits(text, position, maxDigits + following) - following;
          if (spare > 0) limit = spare;
        }
        const end = position + countDigits(text, position, limit);
        // Inside other text, `1-2-3` is no date of the year 1.
        if (
          end === position ||
          (isSearch && (natural === 4 || slot === 'shortYear') && end - position !== natural)
        )
          return -1;
        let size = 0;
        for (let index = position; index < end; index++) size = size * 10 + (text.charCodeAt(index) - 48);
        const value = text[start] === '-' ? 0 - size : size;
        if (isStrict && text.slice(from, end) !== padNumber(value, width, pad, signOutside)) return -1;
        if (slot === 'nsec' && value < 1e9) statement.stateFraction(value, 1, start);
        else statement.state(slot, value, start);
        return end;
      },
  };
}

export const fractionItem = (digits: number): Item => ({
  expected: 'the fraction of a second',
  leadingDigits: digits,
  isAllDigits: true,
  step:
    ({ following, isStrict }) =>
    (statement, text, position) => {
      const count = countDigits(text, position, following ? digits : Infinity);
      if (count === 0 || (isStrict && count !== digits)) return -1;
      statement.stateDecimals(text.slice(position, position + count), position);
      return position + count;
    },
});

/** The year of a locale's own format, which people also write short. */
export function localYearItem(): Item {
  const [whole, short] = [numberItem('year', 4, true), numberItem('shortYear', 2, false, 2)];
  return {
    ...whole,
    step(setting) {
      const [readWhole, readShort] = [whole.step(setting), short.step(setting)];
      return (statement, text, position) =>
        (!setting.isStrict && countDigits(text, position, 3) === 2 ? readShort : readWhole)(
          statement,
          text,
          position,
        );
    },
  };
}

/** A number that is counted by the locale's rule for weeks. */
export function weekItem(locale: Locale, item: Item): Item {
  const rule = weekRuleOf(locale);
  return {
    ...item,
    step(setting) {
      const step = item.step(setting);
      return (statement, text, position) => {
        statement.weekRule = rule;
        return step(statement, text, position);
      };
    },
  };
}
