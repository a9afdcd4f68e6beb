// A template's plain text, and the padding of a field.

import { describe } from '../../../quoting.js';
import type { Locale } from '../../locales/locale.js';
import type { Pad } from '../../text.js';
import { matchAt, plainSpelling, SPACE, skipSpace } from '../characters.js';
import type { Item } from './item.js';

/** One kind of space and of comma, and one letter case: upper, since Greek has two small sigmas. */
export const fold = (text: string): string =>
  text.replace(/./gs, (letter) => {
    if (skipSpace(letter, 0)) return ' ';
    if (letter === '،') return ',';
    return letter.toUpperCase().length === 1 ? letter.toUpperCase() : letter;
  });

/** With a language, any script's digits are taken, whichever it prints. */
export function inLatinDigits({ digits, tag }: Locale, text: string): string {
  const own = digits?.reduce((latin, digit, value) => latin.replaceAll(digit, `${value}`), text) ?? text;
  return tag ? own.replace(/[^\P{Nd}\d]/gu, plainSpelling) : own;
}

/** As `fold` would make it. */
function foldedCodeAt(text: string, index: number): number {
  const code = index < text.length ? text.charCodeAt(index) : -1;
  if (code < 128) return code >= 97 && code <= 122 ? code - 32 : code >= 9 && code <= 13 ? SPACE : code;
  return fold(String.fromCharCode(code)).charCodeAt(0);
}

/** Where folded text ends in `text`, or -1. Unless `isStrict`, a space in it stands for any number, or none. */
export function matchText(expected: string, text: string, start: number, isStrict: boolean): number {
  let position = start;
  for (let index = 0; index < expected.length; index++) {
    const code = expected.charCodeAt(index);
    if (code === SPACE && !isStrict) position = skipSpace(text, position);
    else if (foldedCodeAt(text, position++) !== code) return -1;
  }
  return position;
}

export function textItem(locale: Locale, written: string): Item {
  const plain = inLatinDigits(locale, written);
  const literal = fold(plain);
  const leadingDigits = plain.search(/\D|$/);
  return {
    expected: describe(plain),
    literal,
    leadingDigits,
    isAllDigits: leadingDigits === plain.length,
    step:
      ({ isStrict }) =>
      (_statement, text, position) =>
        matchText(literal, text, position, isStrict),
  };
}

/** Padding before a number must leave it a digit. */
const ZEROS_BEFORE_NUMBER = /0*(?=[1-9]|-\d{4})|0*(?=0)|/y;

export const paddingItem = (pad: Pad): Item => ({
  expected: 'padding',
  leadingDigits: pad === '0' ? Infinity : 0,
  isAllDigits: pad === ' ',
  faultIn: (_following, afterNext) => pad === '0' && afterNext > 0 && 'nothing shows where the padding ends',
  step({ next }) {
    const regex = pad === ' ' ? / */y : next?.isNumber ? ZEROS_BEFORE_NUMBER : /0*/y;
    return (_statement, text, position) => position + (matchAt(regex, text, position)?.[0].length ?? 0);
  },
});

/** The plus of a year that always has a sign. A minus is the number's own. */
export const plusItem = (): Item => ({
  expected: 'a sign',
  step:
    ({ isStrict }) =>
    (_, text, position) =>
      text[position] === '+' ? position + 1 : isStrict && text[position] !== '-' ? -1 : position,
});
