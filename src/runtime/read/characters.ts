// What the readers take a character for.

import { Cache } from '../../cache.js';
import { digitValue } from '../text.js';

export const SPACE = 32;
/** An accent apart from its letter, an invisible mark, or the first half of a surrogate pair. */
export const IGNORED = -1;

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** Pairs of a character that Unicode does not decompose, and the one that people type for it. */
const LOOKALIKES = "ςσıiłløođdºoªa−-‐-‑-’'‘'ʼ'،,、,٫.∶:";
const FULL_WIDTH_SHIFT = 0xfee0;

function findPlainCode(point: number): number {
  const letter = String.fromCodePoint(point);
  if (/\s/.test(letter)) return SPACE;
  if (/\p{Cf}|[\u0300-\u036f]/u.test(letter)) return IGNORED;
  if (point > 0xff00 && point < 0xff5f) return plainCodeAt(String.fromCharCode(point - FULL_WIDTH_SHIFT), 0);
  if (/\p{Nd}/u.test(letter)) return 48 + digitValue(letter);
  const lower = letter.toLowerCase();
  const bare = lower.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  const plain = bare.length === 1 ? bare : lower;
  const index = LOOKALIKES.indexOf(plain);
  return index % 2 === 0 ? LOOKALIKES.charCodeAt(index + 1) : (plain.codePointAt(0) as number);
}

const plainCodes = /* @__PURE__ */ new Cache<number, number>(4096);

function plainCodeBeyondAscii(text: string, index: number): number {
  if ((text.codePointAt(index) as number) > 0xffff) return IGNORED;
  const pair = text.codePointAt(index - 1) ?? 0;
  const point = pair > 0xffff ? pair : text.charCodeAt(index);
  return plainCodes.get(point) ?? plainCodes.add(point, findPlainCode(point));
}

/** A character in lower case with no accent, any script's digit as a Latin one, and any space as one. */
export function plainCodeAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  if (code > 127) return plainCodeBeyondAscii(text, index);
  return code >= 65 && code <= 90 ? code + 32 : code >= 9 && code <= 13 ? SPACE : code;
}

export function plainSpelling(text: string): string {
  const codes = Array.from({ length: text.length }, (_, index) => plainCodeAt(text, index));
  return codes.map((code) => (code === IGNORED ? '' : String.fromCodePoint(code))).join('');
}

/** For a code that `plainCodeAt` gave. */
export const isLetter = (code: number): boolean =>
  code < 128 ? code >= 97 && code <= 122 : /[\p{L}\p{M}]/u.test(String.fromCodePoint(code));

/** Latin, Greek and Cyrillic. Most later scripts join some words, or all. */
export const isSpacedLetter = (code: number): boolean =>
  (code < 0x530 || (code >= 0x1e00 && code < 0x2000)) && isLetter(code);

export const ESCAPE = 27;
const TERMINAL_CODE = /\[[\d;:]{0,40}[a-z]/iy;

/** For an `ESCAPE`: the place of the last character of the colour code that it starts, or else its own. */
export function lastOfColourCode(text: string, index: number): number {
  return index + (matchAt(TERMINAL_CODE, text, index + 1)?.[0].length ?? 0);
}

/** Invisible marks of writing direction count as space. */
const SPACES = /[\s\u061c\u200e\u200f]*/y;

export function skipSpace(text: string, position: number): number {
  const next = position < text.length && text.charCodeAt(position) === SPACE ? position + 1 : position;
  if (next >= text.length) return next;
  const code = text.charCodeAt(next);
  if (code > 32 && code < 127) return next;
  SPACES.lastIndex = position;
  return SPACES.test(text) ? SPACES.lastIndex : position;
}

/** Matches at `lastIndex` only, in any letter case. A space stands for any run of white space. */
export const pattern = (source: string): RegExp => new RegExp(source.replaceAll(' ', String.raw`\s+`), 'diy');

export function matchAt(regex: RegExp, text: string, position: number): RegExpExecArray | null {
  regex.lastIndex = position;
  return regex.exec(text);
}
