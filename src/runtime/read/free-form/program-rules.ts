// Forms that only one program or standard writes, and that are too odd to be made of the usual pieces.

import { pattern } from '../characters.js';
import type { Slot } from '../statement.js';
import type { Piece } from './pieces.js';
import type { Reading, Rule } from './reading.js';

const { raw } = String;

const FORMS = /* @__PURE__ */ (() => ({
  dotNet: pattern(raw`(?:\\?/)?Date\((?<epochMs>-?\d{1,16})(?<offset>[+-]\d{4})?\)(?:\\?/)?`),
  pdf: pattern(
    raw`D:(?<year>\d{4})(?<month>\d\d)?(?<day>\d\d)?(?<hour>\d\d)?(?<minute>\d\d)?(?<second>\d\d)?(?!\d)` +
      raw`(?<offset>Z(?:00'?(?:00'?)?)?|[+-]\d\d(?:'?\d\d)?'?)?`,
  ),
  /** ISO 8601 with no year. */
  truncated: pattern(raw`--(?:-|(?<month>\d\d)-?)(?<day>\d\d)(?!\d)|-w-(?<cwday>\d)(?!\d)`),
  /** What Go adds to a time that it has just measured. */
  monotonic: pattern(raw`m=[+-]\d{1,20}\.\d{9}`),
}))();

function takeForm(reading: Reading, match: RegExpExecArray): Piece {
  reading.stated = [];
  for (const [name, text] of Object.entries(match.groups ?? {})) {
    if (!text) continue;
    const [start, end] = match.indices?.groups?.[name] ?? [0, 0];
    const written = { value: Number(text), start, end, digits: text.length };
    const size = text.match(/\d\d/g)?.map(Number) ?? [];
    if (name === 'offset') reading.offset = { start, end, size, isWest: text.startsWith('-') };
    else if (name === 'hour' || name === 'minute' || name === 'second') reading[name] = written;
    else reading.stated.push([name as Slot, written]);
  }
  return reading.tookUntil('date', match.index + match[0].length);
}

export const programForm: Rule = (reading, piece) => {
  const { sign } = piece;
  if (sign === 'm' && reading.last === 'zone') {
    const match = reading.match(FORMS.monotonic, piece);
    return match && reading.tookUntil('other', piece.start + match[0].length);
  }
  if (reading.hasDate || reading.hour) return undefined;
  const form = sign === 'd' ? FORMS.pdf : sign === '-' && !reading.isSearch ? FORMS.truncated : undefined;
  const isCall = sign === '/' || sign === '\\' || piece.end - piece.start === 4;
  const match = form || isCall ? reading.match(form ?? FORMS.dotNet, piece) : undefined;
  return match && takeForm(reading, match);
};
