// Offsets, zones, and the standard formats, which end in one.

import type { Pad } from '../../text.js';
import { offsetText, patternOffsetText } from '../../zones/offset.js';
import { matchAt, pattern, skipSpace } from '../characters.js';
import { expectation, readStandardAt, type Standard } from '../standards/forms.js';
import {
  OFFSET_PATTERN,
  stateOffset,
  stateZoneText,
  ZONE_ID_PATTERN,
  ZONE_NAME_PATTERN,
} from '../zone-text.js';
import type { Item, Step } from './item.js';

function zoneStep(name = ZONE_NAME_PATTERN): Step {
  const regex = pattern(`${OFFSET_PATTERN}|${name}`);
  return (statement, text, position) => {
    const match = matchAt(regex, text, position);
    if (!match) return -1;
    if (match.groups?.id) statement.stateZone(match[0], position, true);
    else stateZoneText(statement, match[0], position);
    return position + match[0].length;
  };
}

const EXPECTED = 'a zone or an offset';

export const zoneItem = (isId = false): Item => ({
  expected: EXPECTED,
  step: () => zoneStep(isId ? `(?<id>${ZONE_ID_PATTERN})` : undefined),
});

/** A padded offset, or one with digits after it, can only be told apart by its own layout. */
function laidOutStep(colons: number, width: number, orElse: Step): Step {
  const rest = ['(\\d\\d)', ':(\\d\\d)', ':(\\d\\d):(\\d\\d)', '(?::(\\d\\d)(?::(\\d\\d))?)?'][colons];
  const hourDigits = Math.max(2, width - 1 - ([2, 3, 6, 0][colons] as number));
  const layout = pattern(`[+-](\\d{1,${hourDigits}})${rest}`);
  return (statement, text, position) => {
    const match = matchAt(layout, text, position);
    if (!match) return orElse(statement, text, position);
    stateOffset(
      statement,
      match[0],
      match.slice(1).map((digits) => Number(digits ?? 0)),
      position,
    );
    return position + match[0].length;
  };
}

/** Its arguments are those of `offsetText`. */
export const offsetItem = (colons: number, hourDigits = 2, width = 1, pad: Pad = '0'): Item => ({
  expected: EXPECTED,
  step({ following, isStrict }) {
    if (!isStrict) return following || width > 1 ? laidOutStep(colons, width, zoneStep()) : zoneStep();
    const step = laidOutStep(colons, width, () => -1);
    return (statement, text, position) => {
      const end = step(statement, text, pad === ' ' ? skipSpace(text, position) : position);
      const printed = offsetText(statement.values.utcOffset ?? 0, colons, hourDigits, width, pad);
      return text.slice(position, end) === printed ? end : -1;
    };
  },
});

/** Reads any offset, and when strict only one whose text `isExact` takes. */
const libraryOffsetItem = (colons: number, isExact: (written: string, offset: number) => boolean): Item => ({
  expected: EXPECTED,
  step(setting) {
    const step = offsetItem(colons).step({ ...setting, isStrict: false });
    if (!setting.isStrict) return step;
    return (statement, text, position) => {
      const end = step(statement, text, position);
      return end >= 0 && isExact(text.slice(position, end), statement.values.utcOffset ?? 0) ? end : -1;
    };
  },
});

/** Its arguments are those of `patternOffsetText`. */
export const patternOffsetItem = (
  colons: number,
  hourDigits: number,
  isBrief: boolean,
  isZulu: boolean,
): Item =>
  libraryOffsetItem(
    colons,
    (written, offset) => written === patternOffsetText(offset, colons, hourDigits, isBrief, isZulu),
  );

/** Moment's strict reading takes `Z`, and an offset with its colon or without, so that it reads ISO text. */
export const momentOffsetItem = (colons: number): Item =>
  libraryOffsetItem(colons, (written) => /^(Z|[+-]\d\d(:?\d\d)?)$/.test(written));

export const standardItem = (standard: Standard): Item => ({
  expected: expectation(standard),
  leadingDigits: /^(iso8601|rfc3339|to_s)$/.test(standard) ? Infinity : 0,
  isNumber: true,
  step: () => (statement, text, position) => readStandardAt(standard, statement, text, position),
});
