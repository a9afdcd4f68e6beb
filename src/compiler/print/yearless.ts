import { allParts, type Part } from '../../grammar/ast.js';

/** What a month and its day settle, and the clock, which a date alone has at midnight. */
const FIELDS = /^(month|quarter|day$|hour|minute|second|[mun]sec|meridian|part_of_day)/;
const INTL_OPTIONS = /^(month|day|hour|minute|second|fractionalSecondDigits)/;

function isYearless(part: Part): boolean {
  if ('field' in part) return FIELDS.test(part.field);
  if (part.type === 'intl') {
    // Asked for no field, `Intl` prints a whole date.
    const keys = Object.keys(part.options);
    return keys.some((key) => FIELDS.test(key)) && keys.every((key) => INTL_OPTIONS.test(key));
  }
  // What a plugin's function will ask for is not known.
  return /text|ordinal|fraction|styled/.test(part.type);
}

/** Whether parts print the same in every year, and so can print a month and a day alone. */
export const needsNoYear = (parts: readonly Part[]): boolean => allParts(parts).every(isYearless);
