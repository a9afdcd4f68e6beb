import { CivilDate, type DateValue, parseFields, type ReadOptions, Time } from '../index.js';

/** What `format` takes as it is, many times faster than the free-form reader. */
const PLAIN_ISO =
  /^\d{4}-\d\d-\d\d(?:[T ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:\d\d)?)?$/;

/** Reads free-form text as a value. A date alone stays one, so that no zone shifts it. */
export function readDateText(text: string, options: ReadOptions): DateValue {
  if (PLAIN_ISO.test(text)) return text;
  if (parseFields(text, undefined, options).hour !== undefined) return Time.parse(text, options);
  // Proleptic, like the same day with a time.
  return CivilDate.parse(text, { ...options, start: CivilDate.GREGORIAN });
}
