export type Pad = '0' | ' ';

/** Spaces go before the sign, zeros after it. */
export const padSigned = (sign: string, digits: string, width: number, pad: Pad): string =>
  pad === '0' ? sign + digits.padStart(width - sign.length, '0') : (sign + digits).padStart(width);

export function padNumber(value: number, width: number, pad: Pad = '0', signOutside = false): string {
  const text = `${value}`;
  // Even with nothing to add, `padStart` costs as much as all the rest.
  if (value >= 0) return text.length < width ? text.padStart(width, pad) : text;
  return padSigned('-', `${-value}`, signOutside ? width + 1 : width, pad);
}

export const padText = (text: string, width: number, pad: Pad): string => text.padStart(width, pad);

/** The character code of a digit of a number that is not negative; `place` is 1, 10, 100… */
export const digit = (value: number, place: number): number => 48 + (((value / place) | 0) % 10);

/** Through a call, which a bundler may drop where it would keep the read of a property. */
export const fromCharCode = /* @__PURE__ */ (() => String.fromCharCode)();

export const twoDigits = (value: number): string => fromCharCode(digit(value, 10), digit(value, 1));

/** The first letter, with its accents. */
export const initial = (text: string): string => /^\P{M}\p{M}*/u.exec(text)?.[0] ?? '';

/** The first letters, with their accents. */
export const firstLetters = (text: string, count: number): string =>
  (text.match(/\P{M}\p{M}*/gu) ?? []).slice(0, count).join('');

/** The text for each value of a small field, indexed by that value. */
export function table(min: number, max: number, textOf: (value: number) => string): string[] {
  return [...Array(max + 1)].map((_, value) => (value < min ? '' : textOf(value)));
}

/** Each text of one table followed by each of another, row by row. `join`, unlike `+`, leaves no rope. */
export const pairs = (first: string[], second: string[]): string[] =>
  first.flatMap((head) => second.map((tail) => [head, tail].join('')));

/** The sign that a number does not print itself. */
export const plusFor = (value: number): string => (value < 0 ? '' : '+');

/** Engines differ on which narrow spaces they print, and few fonts or readers expect any. */
export const plainSpaces = (text: string): string => text.replace(/[\u2009\u202f]/g, ' ');

/** Of a digit in any script: Unicode lays each script's out from zero to nine. */
export function digitValue(digit: string): number {
  const point = digit.codePointAt(0) as number;
  let zero = point;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return (point - zero) % 10;
}
