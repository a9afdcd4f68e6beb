import { DateError, invalidArgument } from '../../errors.js';
import { DEFAULT_TEXT_LIMIT } from '../../limits.js';
import { describe } from '../../quoting.js';
import type { DateValue, FormatOptions, ZoneOptions } from '../caller-types.js';

export interface NowOptions extends ZoneOptions {
  /** Supplies the units larger than the text gives. Default: the present. */
  now?: DateValue | undefined;
  /** Where such units are missing, takes the nearest time before `now` or after it. */
  prefer?: 'past' | 'future' | undefined;
}

export const ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type Order = (typeof ORDERS)[number];

export interface ReadOptions extends NowOptions, FormatOptions {
  /** How to read `03/04/2021`. With neither this nor `locale`, such text is refused. */
  order?: Order | undefined;
  /** The longest text to read. Default: 128, and no limit for a template. */
  limit?: number | undefined;
}

export interface ParseOptions extends ReadOptions {
  /** Takes only what the template would print: widths, padding, and the length of names. */
  strict?: boolean | undefined;
}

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
  if (prefer === 'past' || prefer === 'future') return prefer === 'past' ? -1 : 1;
  throw invalidArgument('prefer', '"past" or "future"', prefer);
}
