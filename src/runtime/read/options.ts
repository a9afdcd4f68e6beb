// Checks the text and the options that every reader takes.

import { DateError, invalidArgument } from '../../errors.js';
import { DEFAULT_TEXT_LIMIT } from '../../limits.js';
import { describe } from '../../quoting.js';
import type { NowOptions, Order } from '../caller-types.js';

export const ORDERS: readonly Order[] = ['dmy', 'mdy', 'ymd'];

export function checkText(text: unknown, limit: unknown = DEFAULT_TEXT_LIMIT): string {
  if (typeof text !== 'string')
    throw new DateError('INVALID_VALUE', `Date text must be a string, not ${describe(text)}`);
  if (typeof limit !== 'number' || !(limit >= 0))
    throw invalidArgument('limit', 'a number of characters', limit);
  if (text.length <= limit) return text;
  throw new DateError(
    'TEXT_TOO_LONG',
    `The text has ${text.length} characters; the limit option allows ${limit}`,
  );
}

export function checkOrder(order: unknown): Order | undefined {
  if (order === undefined || order === 'dmy' || order === 'mdy' || order === 'ymd') return order;
  throw invalidArgument('order', '"dmy", "mdy" or "ymd"', order);
}

/** -1 for the past, 1 for the future, and 0 for neither. */
export function directionOf(prefer: unknown): number {
  if (prefer === undefined) return 0;
  if (prefer === 'past') return -1;
  if (prefer === 'future') return 1;
  throw invalidArgument('prefer', '"past" or "future"', prefer);
}

/** No short way knows of `disambiguation`, nor of `prefer`, which may move a year that is short or missing. */
export const allowsShortWay = (options: NowOptions | undefined, hasWholeYear = true): boolean =>
  (options?.disambiguation ?? 'compatible') === 'compatible' &&
  (hasWholeYear || options?.prefer === undefined);
