// A bare number is never taken for a time, but its size shows how it is likely meant.
import { describe } from '../../../quoting.js';

/** Each form, what it would be, and the options that read it. */
const KINDS: [form: RegExp, meaning: string, options: string][] = [
  // From 1927 to 2173.
  [/^\d{5}([.,]\d+)?$/, "a spreadsheet's day number", '--from :serial'],
  // From 1973 to 2286, in each unit.
  [/^-?\d{9,10}$/, 'seconds since 1970', '--from %s'],
  [/^\d{9,10}\.\d+$/, 'seconds since 1970', '--from %s.%N --from %s'],
  [/^-?\d{11,13}$/, 'milliseconds since 1970', '--from %Q'],
  [/^\d{15,16}$/, 'microseconds since 1970', '--from %s%6N'],
  [/^\d{18,19}$/, 'nanoseconds since 1970', '--from %s%9N'],
];

export function adviceOnNumber(text: string): string | undefined {
  const [, meaning, options] = KINDS.find(([form]) => form.test(text)) ?? [];
  return meaning && `${describe(text)} is a plain number. If it is ${meaning}, pass ${options}`;
}
