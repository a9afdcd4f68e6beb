// What the rules made of a shape of text, with all that follows from the shape alone.

import { type Arrangement, arrangementsOf } from './order.js';
import type { Piece, Pieces } from './pieces.js';
import { type DatePart, Reading } from './reading.js';
import { applyRules } from './rules.js';
import type { Vocabulary } from './vocabulary.js';

export interface Layout {
  reading: Reading;
  /** The first piece that no rule took. */
  stop: Piece;
  stray: DatePart | undefined;
  arrangements: Arrangement[];
  /** Whether it has only a day, a clock and a zone, which `plainStamp` can put together. */
  isPlain: boolean;
}

/** The part that makes these no date at all: a count, or the second day of `Dec 3-5`. */
export function strayPart(reading: Reading): DatePart | undefined {
  const { parts, form, end } = reading;
  const [first, second, third] = parts;
  if (form !== 'loose' || !first) return undefined;
  if (!second) {
    const isYear =
      first.unit === 'y' &&
      (first.piece.digits === 4 || !!first.lead || !!reading.era || end !== first.piece);
    const isAlone = !reading.hour && !reading.weekday && !reading.offset && !reading.zoneName;
    return first.unit === 'd' || ((isYear || first.unit === 'm') && isAlone) ? undefined : first;
  }
  if (!reading.monthName) {
    const isSpacedOut = third && (first.unit === 'y' || third.unit === 'y') && !second.joint && !third.joint;
    return isSpacedOut ? undefined : parts.find(({ unit }) => !unit);
  }
  if (!third) return undefined;
  const isRange =
    (!third.unit || (third.unit === 'd' && !second.unit)) &&
    /[-/–—]/.test(third.joint) &&
    third.joint !== second.joint;
  const hasTwoDays = !third.piece.digits && first.unit !== 'y';
  return isRange ? third : hasTwoDays ? second : undefined;
}

export function layoutOf(pieces: Pieces, vocabulary: Vocabulary): Layout {
  const reading = new Reading(pieces, vocabulary);
  const stop = applyRules(reading, pieces.at(0));
  const { parts, hour, period, offset, zoneName } = reading;
  const isPlain =
    !(reading.stated ?? reading.era ?? reading.zoneId ?? reading.suffixes ?? vocabulary.calendar) &&
    parts.length > 1 &&
    !parts.some(({ lead }) => lead) &&
    (hour ? hour.digits > 0 : !(period ?? offset ?? zoneName));
  return { reading, stop, stray: strayPart(reading), arrangements: arrangementsOf(reading), isPlain };
}
