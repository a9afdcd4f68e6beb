// Reads text from left to right. At each place the first rule that applies takes it, and text that no
// rule takes is refused.
import { CLOCK_RULES } from './clock-rules.js';
import { DATE_RULES } from './date-rules.js';
import { matchAt, pattern, skipSpace, stateGroups } from './groups.js';
import { normalize } from './normalize.js';
import { checkOrder, checkText, type ReadOptions } from './options.js';
import type { Reading, Rule } from './rule.js';
import { Statement } from './statement.js';

const RULES = [...CLOCK_RULES, ...DATE_RULES];

/** What may part two units besides space, and the full stop that may end the text. */
const PUNCTUATION = pattern(String.raw`,(?=\s*\S)|(?<=\s)[-–—@](?=\s+\S)|(?<=\S)\.(?=\s*$)`);

function applies({ unit, follows, needs, mayTouch }: Rule, { units }: Reading, gap: string): boolean {
  const last = units.at(-1);
  if (units.includes(unit) || needs?.some((needed) => !units.includes(needed))) return false;
  if (follows && !(last && follows.includes(last) && !/[^\s\p{Cf}]/u.test(gap))) return false;
  return gap !== '' || !last || mayTouch === true;
}

/** Applies the first rule that matches, and returns where its text ends. */
function readUnit(reading: Reading, text: string, position: number, gap: string): number {
  for (const rule of RULES) {
    const match = applies(rule, reading, gap) && matchAt(rule.pattern, text, position);
    if (!match) continue;
    stateGroups(reading.statement, match);
    reading.units.push(rule.unit);
    rule.read?.(reading, (name) => {
      const span = match.indices?.groups?.[name];
      return span && { text: text.slice(...span), position: span[0] };
    });
    return position + match[0].length;
  }
  return reading.statement.failExpecting(
    reading.units.length ? 'the rest of a date' : 'a date or a time',
    position,
  );
}

export function readFreeForm(input: string, options: ReadOptions | undefined): Statement {
  const text = checkText(input, options?.limit);
  const reading: Reading = { statement: new Statement(text), order: checkOrder(options?.order), units: [] };
  let position = skipSpace(text, 0);
  let end = position;
  do {
    end = readUnit(reading, text, position, text.slice(end, position));
    position = skipSpace(text, end);
    position = skipSpace(text, position + (matchAt(PUNCTUATION, text, position)?.[0].length ?? 0));
  } while (position < text.length);
  return normalize(reading.statement);
}
