import { DateError, invalidArgument } from '../../errors.js';
import { DEFAULT_TEXT_LIMIT } from '../../limits.js';
import { describe } from '../../quoting.js';
import type { DateValue, ZoneOptions } from '../caller-types.js';

export interface NowOptions extends ZoneOptions {
  /** Supplies the units larger than the text gives. Default: the present. */
  now?: DateValue | undefined;
}

export type Order = 'dmy' | 'mdy' | 'ymd';

export interface ReadOptions extends NowOptions {
  /** How to read `03/04/2021`. With none, such text is refused. */
  order?: Order | undefined;
  /** The longest text to read. Default: 128, and no limit for a template. */
  limit?: number | undefined;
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
