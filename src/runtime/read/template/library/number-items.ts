// Numbers that another library reads in more ways than it prints them, or in fewer.

import { matchAt } from '../../characters.js';
import type { Item, Setting } from '../item.js';
import { countDigits, numberItem } from '../number-items.js';

/** Whether only what the template prints is to be read, or else a number's end cannot be seen. */
const isExact = ({ isStrict, isSearch, following }: Setting) => isStrict || isSearch || following > 0;

/** Reads by `other` where just so many digits stand. */
const orByDigits = (item: Item, count: number, other: Item): Item => ({
  ...item,
  step(setting) {
    const [readUsual, readOther] = [item.step(setting), other.step(setting)];
    if (isExact(setting)) return readUsual;
    return (statement, text, position) =>
      (countDigits(text, position, count + 1) === count ? readOther : readUsual)(statement, text, position);
  },
});

/** A whole year that is a short one where it has two digits, as Moment's `YYYY` is. */
export const twoDigitItem = (year: Item): Item => orByDigits(year, 2, numberItem('shortYear', 2, false, 2));

/** A short year that may be written whole, as Luxon's `yy` may. */
export const twoOrFourDigitItem = (shortYear: Item): Item =>
  orByDigits(shortYear, 4, numberItem('year', 4, true));

/** A year that must have its four digits, as Luxon's `yyyy` must. */
export const fourDigitItem = (year: Item): Item => ({
  ...year,
  expected: `four digits for ${year.slot}`,
  step(setting) {
    const step = year.step(setting);
    return (statement, text, position) =>
      matchAt(/[+-]?\d{4}/y, text, position) ? step(statement, text, position) : -1;
  },
});

/** Seconds since 1970 that may have a fraction, as Moment's `X` may. */
export const decimalEpochItem = (epoch: Item): Item => ({
  ...epoch,
  step(setting) {
    const step = epoch.step(setting);
    if (setting.isStrict || setting.following || setting.next?.literal?.startsWith('.')) return step;
    const decimal = setting.isSearch ? /()(\d{1,17})\.(\d+)/y : /([+-]?)(\d{1,17})\.(\d+)/y;
    return (statement, text, position) => {
      const [written, sign, whole, decimals = ''] = matchAt(decimal, text, position) ?? [];
      if (!written) return step(statement, text, position);
      const nsec = Number(decimals.slice(0, 9).padEnd(9, '0'));
      // Before 1970 the fraction counts backwards too.
      const isBack = sign === '-' && nsec > 0;
      statement.state('epoch', (sign === '-' ? 0 - Number(whole) : Number(whole)) - Number(isBack), position);
      statement.stateFraction(isBack ? 1e9 - nsec : nsec, 1, position);
      return position + written.length;
    };
  },
});
