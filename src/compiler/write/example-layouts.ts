// What one example could be: its fields and the text between them, for each order that its date allows.

import type { Locale } from '../../runtime/locales/locale.js';
import { CUT } from '../../runtime/read/free-form/cut.js';
import { strayPart } from '../../runtime/read/free-form/layout.js';
import { type Arrangement, arrangementsOf, type OrderDecider } from '../../runtime/read/free-form/order.js';
import { type Piece, Pieces } from '../../runtime/read/free-form/pieces.js';
import { Reading } from '../../runtime/read/free-form/reading.js';
import { applyRules } from '../../runtime/read/free-form/rules.js';
import type { Vocabulary } from '../../runtime/read/free-form/vocabulary.js';
import { countedBefore, type Field, FieldFinder } from './example-fields.js';

export interface Layout {
  example: string;
  fields: Field[];
  /** Before each field, and after the last. */
  texts: string[];
  /** How likely its order is. */
  rank: number;
}

/** The rules, and one more: in an example, the `17` or `1745` that ends a whole date is its clock. */
function readOn(reading: Reading, from: Piece): Piece {
  const stop = applyRules(reading, from);
  const { digits, next } = stop;
  const followsDate = reading.hasWholeDate && reading.end?.index === stop.index - 1 - reading.skipped;
  if (!digits || reading.hour || !followsDate || next.digits) return stop;
  const isHour = digits === 2 || digits === 4 || (digits === 1 && reading.skipped > 0 && !reading.joint);
  const isCount = next.sort === 'word' && !next.kind.isZone && !reading.isWritten(/^uh?u?r$/i, next);
  const hour = stop.slice(0, Math.min(digits, 2));
  const minute = digits === 4 ? stop.slice(2, 2) : undefined;
  if (
    !isHour ||
    isCount ||
    CUT.value(hour) > 23 ||
    CUT.value(minute) > 59 ||
    (minute && reading.joint === ',')
  )
    return stop;
  Object.assign(reading, { hour, minute });
  return applyRules(reading, reading.took('clock', stop));
}

/** Whatever no rule takes is text, and the rules go on after it if `isPatient`. */
function readFrom(first: Piece, reading: Reading, isPatient: boolean): Reading {
  for (
    let piece = readOn(reading, first);
    isPatient && piece.sort !== 'end';
    piece = readOn(reading, piece.next)
  ) {
    reading.joint = '';
    reading.skipped = 0;
    // Any word after a clock has been taken for a zone's name.
    const { zoneName } = reading;
    if (zoneName && !zoneName.kind.isZone && !reading.isWritten(/^[A-Z]+$/, zoneName))
      reading.zoneName = undefined;
  }
  return reading;
}

function layoutsOfReading(reading: Reading, locale: Locale, decider: OrderDecider): Layout[] {
  const { parts, hour, minute, second } = reading;
  const isClock = CUT.value(hour) <= 24 && CUT.value(minute) < 60 && CUT.value(second) <= 60;
  const [only, other] = parts;
  const isBareNumber = only && !other && !only.unit && !reading.weekday;
  if (!isClock || isBareNumber) return [];
  const example = CUT.text;
  const stray = parts.length === 2 && !reading.monthName ? strayPart(reading) : undefined;
  const y = parts.find(({ unit }) => unit === 'y');
  if (stray && !(y && countedBefore(stray))) return [];
  const dates: Arrangement[] = stray
    ? [{ y, m: stray, d: undefined, orders: [], isUsual: true }]
    : decider.allowed(arrangementsOf(reading)).filter((date) => date.y?.piece.digits !== 1);
  return dates.flatMap((date) => {
    const fields = new FieldFinder(example, locale).fieldsOf(reading, date);
    const texts = [...fields, undefined].map((field, index) =>
      example.slice(fields[index - 1]?.end ?? 0, field?.start),
    );
    return fields.length ? { example, fields, texts, rank: decider.rank(date) } : [];
  });
}

const spareDigits = ({ texts }: Layout) => texts.join('').match(/\p{Nd}/gu)?.length ?? 0;

/** Empty if it holds no date. A number that is no part of the date, as in `Room 5, Dec 20 2003`, stays text. */
export function layoutsOf(
  example: string,
  vocabulary: Vocabulary,
  locale: Locale,
  decider: OrderDecider,
): Layout[] {
  const { words } = / Time\b/.test(example) ? vocabulary.withZoneNames() : vocabulary;
  CUT.open(example, 0, example.length, words());
  const pieces = new Pieces();
  let best: Layout[] = [];
  let isAfterSpace = true;
  for (let first = pieces.at(0); first.sort !== 'end'; first = first.next, isAfterSpace = !first.touches) {
    for (const isPatient of isAfterSpace ? [true, false] : []) {
      const layouts = layoutsOfReading(
        readFrom(first, new Reading(pieces, vocabulary), isPatient),
        locale,
        decider,
      );
      const [layout] = layouts;
      // Part of a run such as `31/31/2021` is no date either.
      if (!layout || layout.texts.some((text) => /\d[-/.:]$|^[-/.:]\d|\d[/:]\d/.test(text))) continue;
      if (!best[0] || spareDigits(layout) < spareDigits(best[0])) best = layouts;
      if (spareDigits(layout) === 0) return best;
    }
  }
  return best;
}
