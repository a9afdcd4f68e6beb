// Reads text from left to right. At each place the first rule that matches takes it, and text that no
// rule takes is refused.
import { MONTH, matchAt, pattern, skipSpace, stateGroups, WEEKDAY } from './groups.js';
import { type LooseNumber, stateLooseNumbers } from './loose-numbers.js';
import { normalize } from './normalize.js';
import { stateNumericDate, type Written } from './numeric-dates.js';
import { checkOrder, checkText, type Order, type ReadOptions } from './options.js';
import { Statement } from './statement.js';
import { OFFSET_PATTERN, ZONE_ID_PATTERN, ZONE_NAME_PATTERN } from './zone-text.js';

const { raw } = String;

interface Reading {
  statement: Statement;
  order: Order | undefined;
  looseNumbers: LooseNumber[];
  hasMonthName: boolean;
  era: Written | undefined;
}

/** A rule's named groups are stated as `groups.ts` says; `read` is for whatever else it finds. */
interface Rule {
  pattern: RegExp;
  when?(statement: Statement): boolean;
  read?(reading: Reading, group: (name: string) => Written | undefined): void;
}

const rule = (source: string, rest?: Omit<Rule, 'pattern'>): Rule => ({ pattern: pattern(source), ...rest });

const hasClock = ({ values }: Statement) => values.hour !== undefined;
const lacksClock = (statement: Statement) => !hasClock(statement);
const awaitsZone = (statement: Statement) => hasClock(statement) && statement.zone === undefined;
const hasOffset = ({ values }: Statement) => values.utcOffset !== undefined;

const END = raw`(?!\d)`;
const WORD_END = '(?![a-z])';
const YEAR_MARK = "['’]";
const MERIDIAN = raw`\s*(?<meridian>[ap](?:m|\.\s?m)${WORD_END}\.?)`;
const FRACTION = raw`(?:[.,](?<fraction>\d+))?`;
const PACKED_TIME = raw`(?<hour>\d\d)(?:(?<minute>\d\d)(?:(?<second>\d\d)${FRACTION})?)?(?![\d:])`;

const clock = rule(
  raw`(?<hour>\d\d?):(?<minute>\d\d?)(?::(?<second>\d\d?)${FRACTION})?${END}(?:${MERIDIAN})?`,
  {
    when: lacksClock,
  },
);
const hourWithMeridian = rule(raw`(?<hour>\d\d?)${MERIDIAN}`, { when: lacksClock });
const clockWithUnits = rule(
  raw`(?<hour>\d\d?)h(?:\s*(?<minute>\d\d?)m(?:\s*(?<second>\d\d?)s)?)?${WORD_END}`,
  {
    when: lacksClock,
  },
);
const packedClock = rule(raw`(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)[.,](?<fraction>\d+)`, {
  when: lacksClock,
});

const offset = rule(`(?<zone>${OFFSET_PATTERN})`, { when: awaitsZone });
// A lone a or p is more likely a meridian than a military zone.
const zoneName = rule(`(?![ap]${WORD_END})(?<zone>${ZONE_NAME_PATTERN})`, { when: awaitsZone });
const zoneId = rule(raw`\[(?<zoneId>${ZONE_ID_PATTERN})]`, { when: hasOffset });
/** `String(new Date())` and mail add the zone's name in brackets, and Go without. */
const zoneRemark = rule(raw`\([^()]{1,64}\)|(?<=\d )[a-z]{1,4}t(?=\s*$)`, { when: hasOffset });

const japaneseEra = rule(raw`(?<era>[mtshr])(?<eraYear>\d\d?)\.(?<month>\d\d?)\.(?<day>\d\d?)${END}`);
const weekDate = rule(raw`(?:(?<cwyear>\d{4}|\d\d)-?|-)?w(?<cweek>\d\d)(?:-?(?<cwday>\d))?${END}`);
const weekdayOfThisWeek = rule(raw`-w-(?<cwday>\d)${END}`);
const withoutYear = rule(raw`(?<![\w-])--(?:-|(?<month>\d\d)-?)(?<day>\d\d)${END}`);
const ordinalDate = rule(raw`(?:(?<year>\d{4}|\d\d)|(?<![\w-]))-(?<yday>\d{3})(?![\d-])`, {
  when: ({ values }) => values.month === undefined,
});
/** Five digits are more often a spreadsheet's day count, and ten a Unix time, so neither is a packed date. */
const packedDate = rule(
  raw`(?=\d{6,8}${END}|\d{12}${END}|\d{14}${END})(?<year>\d{4}(?=\d{3,4}${END}|\d{10})|\d\d)` +
    raw`(?:(?<yday>\d{3})${END}|(?<month>\d\d)(?<day>\d\d))(?:(?:t| )?${PACKED_TIME}(?!${MERIDIAN.replace('?<meridian>', '?:')}))?`,
  { when: ({ values }) => values.month === undefined },
);

function readNumericDate({ statement, order }: Reading, group: (name: string) => Written | undefined): void {
  const numbers = ['first', 'middle', 'last'].flatMap((name) => group(name) ?? []);
  stateNumericDate(statement, numbers, group('separator')?.text ?? '', order);
}

const threeNumbers = rule(
  raw`(?<first>(?:${YEAR_MARK}|(?<![\w-])[+-])?\d{1,6})(?<separator>[-/.])\s*(?<middle>\d\d?)\k<separator>\s*` +
    raw`(?<last>${YEAR_MARK}?\d{1,6})(?![\d:])`,
  { read: readNumericDate },
);
const twoNumbers = rule(raw`(?<first>\d{4}(?=[-/])|\d\d?(?=/))[-/](?<last>\d{4}|\d\d?)(?![\d:/-])`, {
  when: ({ values }) => values.month === undefined,
  read: readNumericDate,
});

const monthName = rule(MONTH, {
  when: ({ values }) => values.month === undefined,
  read(reading) {
    reading.hasMonthName = true;
  },
});
const dayName = rule(WEEKDAY);
const era = rule(raw`(?<mark>b\.?c\.?(?:e\.?)?|a\.?d\.?|c\.?e\.?)${WORD_END}`, {
  read(reading, group) {
    if (reading.era) reading.statement.failExpecting('one era', group('mark')?.position ?? 0);
    reading.era = group('mark');
  },
});
const looseNumber = rule(
  raw`(?<number>(?:${YEAR_MARK}|(?<![\w.])-)?\d{1,6})(?![\d:])(?<suffix>(?:st|nd|rd|th)${WORD_END})?`,
  {
    read({ looseNumbers }, group) {
      looseNumbers.push({ ...(group('number') as Written), isOrdinal: group('suffix') !== undefined });
    },
  },
);

const fillerWord = rule(raw`(?:at|on|of|the)${WORD_END}|t(?=\d\d?:)`);
/** Between two digits it would hide a misreading, as in `4.10pm`, unless it follows `Feb-03`. */
const punctuation = rule(raw`,|(?<!\d)[-/.]|[-/.](?!\d)|(?<=[a-z]([-/.])\d\d?)\1`);

const RULES = [
  clock,
  hourWithMeridian,
  clockWithUnits,
  japaneseEra,
  weekDate,
  weekdayOfThisWeek,
  withoutYear,
  offset,
  threeNumbers,
  ordinalDate,
  twoNumbers,
  packedClock,
  packedDate,
  monthName,
  dayName,
  era,
  fillerWord,
  zoneName,
  zoneId,
  zoneRemark,
  looseNumber,
  punctuation,
];

/** Applies the first rule that matches, and returns where its text ends. */
function readNext(reading: Reading, text: string, position: number): number {
  for (const { pattern, when, read } of RULES) {
    const match = when?.(reading.statement) === false ? null : matchAt(pattern, text, position);
    if (!match) continue;
    stateGroups(reading.statement, match);
    read?.(reading, (name) => {
      const span = match.indices?.groups?.[name];
      return span && { text: text.slice(...span), position: span[0] };
    });
    return position + match[0].length;
  }
  return reading.statement.failExpecting('part of a date or time', position);
}

export function readFreeForm(input: string, options: ReadOptions | undefined): Statement {
  const text = checkText(input, options?.limit);
  const statement = new Statement(text);
  const order = checkOrder(options?.order);
  const reading: Reading = { statement, order, looseNumbers: [], hasMonthName: false, era: undefined };
  for (let position = skipSpace(text, 0); position < text.length; ) {
    position = skipSpace(text, readNext(reading, text, position));
  }
  stateLooseNumbers(statement, reading.looseNumbers, reading.hasMonthName, reading.era);
  if (Object.keys(statement.values).length === 0) statement.failExpecting('a date or a time', 0);
  return normalize(statement);
}
