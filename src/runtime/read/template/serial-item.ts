// A spreadsheet's day number. Its fraction was rounded when it was written, and is rounded back.

import { UNIX_EPOCH_JD } from '../../calendar/days.js';
import {
  BEFORE_FIRST_SERIAL,
  FIRST_SERIAL,
  MILLISECONDS_IN_DAY,
  UNIX_EPOCH_SERIAL,
} from '../../print/serial.js';
import { matchAt } from '../characters.js';
import type { Statement } from '../statement.js';
import type { Item } from './item.js';

/** The whole second that the decimals give exactly, or else the minute, second or millisecond that they stand for. */
function millisecondsOf(decimals: string): number {
  const exact = Number(`0.${decimals}`) * MILLISECONDS_IN_DAY;
  const nearest = (unit: number) => Math.round(exact / unit) * unit;
  if (nearest(1) === nearest(1000)) return nearest(1);
  // With a nanosecond more, so that a tie is not lost to floating point.
  const leeway = MILLISECONDS_IN_DAY / 10 ** decimals.length / 2 + 1e-6;
  return nearest([60_000, 1000].find((unit) => Math.abs(nearest(unit) - exact) <= leeway) ?? 1);
}

function stateClock(statement: Statement, milliseconds: number, position: number): void {
  const seconds = Math.floor(milliseconds / 1000);
  statement.state('hour', Math.floor(seconds / 3600), position);
  statement.state('minute', Math.floor(seconds / 60) % 60, position);
  statement.state('second', seconds % 60, position);
  if (milliseconds % 1000) statement.stateFraction((milliseconds % 1000) * 1e6, 1e6, position);
}

/** A number with a mark for thousands or an exponent, whose first digits are not its size. */
const NOT_PLAIN = /\d{1,2}(?:,\d{3}(?!\d)|(?:[.,]\d+)?e[+-]?\d)/iy;

export const serialItem = (): Item => ({
  expected: "a spreadsheet's day number in plain digits",
  leadingDigits: Infinity,
  isNumber: true,
  faultIn: (following) => following > 0 && 'nothing shows where this number ends; put text after it',
  step({ next, isStrict, isSearch }) {
    // Many languages' spreadsheets write a decimal comma.
    const takesComma = !isStrict && !isSearch && !next?.literal?.startsWith(',');
    const regex = takesComma ? /(\d{1,17})(?:[.,](\d+))?/y : /(\d{1,17})(?:\.(\d+))?/y;
    return (statement, text, position) => {
      const [written, whole, decimals] = matchAt(regex, text, position) ?? [];
      if (!written) return -1;
      if (Number(whole) < FIRST_SERIAL)
        return matchAt(NOT_PLAIN, text, position)
          ? -1
          : statement.fail('OUT_OF_RANGE', BEFORE_FIRST_SERIAL, position);
      const clock = decimals ? millisecondsOf(decimals) : 0;
      const day = Number(whole) + Math.floor(clock / MILLISECONDS_IN_DAY);
      statement.state('jd', day - UNIX_EPOCH_SERIAL + UNIX_EPOCH_JD, position);
      if (decimals) stateClock(statement, clock % MILLISECONDS_IN_DAY, position);
      return position + written.length;
    };
  },
});
