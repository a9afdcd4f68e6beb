import type { ReadOptions } from '../../caller-types.js';
import { matchAt, pattern, skipSpace } from '../characters.js';
import { checkText } from '../options.js';
import { Statement } from '../statement.js';
import { fixZoneName, stateSuffixes, stateZoneName } from '../zone-text.js';
import { FRACTION, MONTH, stateGroups, WEEKDAY } from './groups.js';

const { raw } = String;

/** A group of exactly so many digits. */
const n = (name: string, digits = 2) => raw`(?<${name}>\d{${digits}})`;

const YEAR = raw`(?<year>[+-]?\d{4,6})`;
const SHORT_OR_LONG = raw`\d{4}|\d\d`;
const CLOCK = `${n('hour')}:${n('minute')}:${n('second')}`;
const EXTENDED_TIME = `${n('hour')}:${n('minute')}(?::${n('second')}${FRACTION})?`;
const BASIC_TIME = `${n('hour')}${n('minute')}(?:${n('second')}${FRACTION})?`;
const ISO_ZONE = raw`(?<zone>z|[+-](?:\d\d?:\d\d(?::\d\d)?|\d{1,4}|\d{6}))?`;
const XML_ZONE = raw`(?<zone>z|[+-]\d\d:\d\d)`;
const ASCTIME = raw`${WEEKDAY} ${MONTH} (?<day>\d\d?) ${CLOCK} ${YEAR}`;

const EXTENDED_DATES = [
  raw`(?<year>[+-]?\d{4,6}|\d\d)-${n('month')}(?:-${n('day')})?`,
  `--${n('month')}(?:-${n('day')})?`,
  `---${n('day')}`,
  raw`(?<year>[+-]?\d{4,6}|\d\d)?-${n('yday', 3)}`,
  `(?<cwyear>${SHORT_OR_LONG})?-w${n('cweek')}-${n('cwday', 1)}`,
  `-w-${n('cwday', 1)}`,
];
const BASIC_DATES = [
  `${n('year', 4)}${n('month')}${n('day')}`,
  `(?:${n('year')}|--)${n('month')}${n('day')}`,
  `---${n('day')}`,
  `(?<year>${SHORT_OR_LONG})?${n('yday', 3)}`,
  `(?:(?<cwyear>${SHORT_OR_LONG})|-)w${n('cweek')}${n('cwday', 1)}`,
  `-w-${n('cwday', 1)}`,
];
const ISO_FORMS = [
  n('year', 4),
  ...EXTENDED_DATES.map((date) => `${date}(?:t${EXTENDED_TIME}${ISO_ZONE})?`),
  `${YEAR}-${n('month')}-${n('day')}t${n('hour')}${ISO_ZONE}`,
  ...BASIC_DATES.map((date) => `${date}(?:t?${BASIC_TIME}${ISO_ZONE})?`),
  EXTENDED_TIME + ISO_ZONE,
  BASIC_TIME + ISO_ZONE,
];

/** Each standard's forms, in the order in which they are tried. */
const STANDARDS = {
  iso8601: { example: '2001-02-03T04:05:06+07:00', forms: ISO_FORMS },
  rfc3339: {
    example: '2001-02-03T04:05:06+07:00',
    forms: [`${YEAR}-${n('month')}-${n('day')}(?:t| )${CLOCK}${FRACTION}${XML_ZONE}`],
  },
  xmlschema: {
    example: '2001-02-03T04:05:06+07:00',
    forms: [
      `${YEAR}(?:-${n('month')}(?:-${n('day')})?)?(?:t${CLOCK}${FRACTION})?${XML_ZONE}?`,
      `${CLOCK}${FRACTION}${XML_ZONE}?`,
      `--${n('month')}(?:-${n('day')})?${XML_ZONE}?`,
      `---${n('day')}${XML_ZONE}?`,
    ],
  },
  rfc2822: {
    example: 'Sat, 3 Feb 2001 04:05:06 +0700',
    forms: [
      raw`(?:${WEEKDAY}\s*,\s*)?(?<day>\d\d?) ${MONTH} (?<mailYear>\d{2,6}|-\d{3,6}) ` +
        raw`${n('hour')}:${n('minute')}(?::${n('second')})?\s*(?<zone>[+-]\d{4}|[a-z]{1,5}\b)(?:\s*\([^()]{0,64}\))?`,
    ],
  },
  httpdate: {
    example: 'Sat, 03 Feb 2001 04:05:06 GMT',
    forms: [
      raw`${WEEKDAY}\s*, ${n('day')} ${MONTH} ${YEAR} ${CLOCK} (?<zone>gmt)`,
      raw`${WEEKDAY}\s*, ${n('day')}\s*-\s*${MONTH}\s*-\s*${n('year')} ${CLOCK} (?<zone>gmt)`,
      ASCTIME,
    ],
  },
  jisx0301: {
    example: 'H13.02.03T04:05:06+07:00',
    forms: [
      raw`(?<era>[mtshr])?(?<eraYear>(?<=[a-z])\d{2,6}|\d\d)\.${n('month')}\.${n('day')}(?:t(?:${EXTENDED_TIME}${ISO_ZONE})?)?`,
      ...ISO_FORMS,
    ],
  },
  asctime: { example: 'Sat Feb  3 04:05:06 2001', forms: [ASCTIME] },
  to_s: {
    example: '2001-02-03 04:05:06 +0700',
    forms: [raw`${YEAR}-${n('month')}-${n('day')}(?: ${CLOCK} (?<zone>utc|[+-]\d{4}))?`],
  },
};

export type Standard = keyof typeof STANDARDS;

const compiled = new Map<string, RegExp[]>();

function formsOf(standard: Standard, ending: string): RegExp[] {
  const forms =
    compiled.get(standard + ending) ?? STANDARDS[standard].forms.map((form) => pattern(form + ending));
  compiled.set(standard + ending, forms);
  return forms;
}

export const expectation = (standard: Standard) =>
  `${standard} text such as "${STANDARDS[standard].example}"`;

function longestAt(standard: Standard, text: string, position: number): RegExpExecArray | undefined {
  const matches = formsOf(standard, '').flatMap((form) => {
    const match = matchAt(form, text, position);
    return match ? [match] : [];
  });
  return matches.sort((a, b) => b[0].length - a[0].length)[0];
}

/** Reads as much as a standard takes from the middle of a text, and returns where that ends, or -1. */
export function readStandardAt(
  standard: Standard,
  statement: Statement,
  text: string,
  position: number,
): number {
  const match = longestAt(standard, text, position);
  if (!match) return -1;
  stateGroups(statement, match);
  fixZoneName(statement);
  return position + match[0].length;
}

export function readStandard(standard: Standard, input: string, options: ReadOptions | undefined): Statement {
  const text = checkText(input, options?.limit);
  const statement = new Statement(text);
  const start = skipSpace(text, 0);
  const takesSuffixes = standard === 'iso8601' || standard === 'rfc3339';
  for (const form of formsOf(standard, takesSuffixes ? raw`(?=\[|\s*$)` : raw`\s*$`)) {
    const match = matchAt(form, text, start);
    if (!match) continue;
    stateGroups(statement, match);
    // HTTP's third form names no zone, but means GMT like the others.
    if (standard === 'httpdate') stateZoneName(statement, 'UTC', start);
    const end = skipSpace(text, stateSuffixes(fixZoneName(statement), text, start + match[0].length));
    return end < text.length ? statement.failExpecting('the end of the text', end) : statement;
  }
  return statement.failExpecting(
    expectation(standard),
    start + (longestAt(standard, text, start)?.[0].length ?? 0),
  );
}
