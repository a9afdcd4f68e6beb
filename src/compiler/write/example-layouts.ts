// What one example could be: its fields and the text between them, for each order that its date allows.

import type { Locale } from '../../runtime/locales/locale.js';
import { possibleOrders, type RankedOrder, strayPart } from '../../runtime/read/free-form/decide-date.js';
import { Piece } from '../../runtime/read/free-form/pieces.js';
import { type DatePart, Reading } from '../../runtime/read/free-form/reading.js';
import { applyRules } from '../../runtime/read/free-form/rules.js';
import type { Vocabulary } from '../../runtime/read/free-form/vocabulary.js';
import type { Order } from '../../runtime/read/options.js';
import { countedBefore, type Field, FieldFinder } from './example-fields.js';

export interface Layout {
  example: string;
  fields: Field[];
  /** Before each field, and after the last. */
  texts: string[];
  /** How likely its order is. */
  rank: number;
}

/** Whatever no rule takes is text, and the rules go on after it if `isPatient`. */
function readFrom(first: Piece, reading: Reading, isPatient: boolean): Reading {
  for (
    let piece = applyRules(reading, first);
    isPatient && piece.kind !== 'end';
    piece = applyRules(reading, piece.next)
  ) {
    reading.joint = '';
    reading.skipped = 0;
    // Any word after a clock has been taken for a zone's name.
    if (!reading.zoneName?.meaning.zone && !/^[A-Z]+$/.test(reading.zoneName?.text ?? ''))
      reading.zoneName = undefined;
  }
  return reading;
}

function layoutsOfReading(reading: Reading, locale: Locale, order: Order | undefined): Layout[] {
  const { parts, source, hour, minute, second } = reading;
  const isClock = (hour?.value ?? 0) <= 24 && (minute?.value ?? 0) < 60 && (second?.value ?? 0) <= 60;
  const [only, other] = parts;
  const isBareNumber = only && !other && !only.unit && !reading.weekday;
  if (!isClock || isBareNumber) return [];
  const example = source.text;
  const stray = parts.length === 2 && !reading.hasMonthName ? strayPart(reading) : undefined;
  const year = parts.find(({ unit }) => unit === 'y');
  if (stray && !(year && countedBefore(example, stray))) return [];
  const orders: RankedOrder[] = stray
    ? [[{ y: year as DatePart, m: stray }, 1]]
    : only
      ? possibleOrders(reading, order)
      : [[{}, 1]];
  return orders.flatMap(([date, rank]) => {
    const fields = new FieldFinder(example, locale).fieldsOf(reading, date);
    const texts = [...fields, undefined].map((field, index) =>
      example.slice(fields[index - 1]?.end ?? 0, field?.start),
    );
    return fields.length ? { example, fields, texts, rank } : [];
  });
}

const spareDigits = ({ texts }: Layout) => texts.join('').match(/\p{Nd}/gu)?.length ?? 0;

/** Empty if it holds no date. A number that is no part of the date, as in `Room 5, Dec 20 2003`, stays text. */
export function layoutsOf(
  example: string,
  vocabulary: Vocabulary,
  locale: Locale,
  order: Order | undefined,
): Layout[] {
  const words = / Time\b/.test(example) ? vocabulary.allWords() : vocabulary.words;
  const source = { text: example, end: example.length, words };
  let best: Layout[] = [];
  let isAfterSpace = true;
  for (
    let first = new Piece(source, 0);
    first.kind !== 'end';
    first = first.next, isAfterSpace = !first.touches
  ) {
    for (const isPatient of isAfterSpace ? [true, false] : []) {
      const layouts = layoutsOfReading(
        readFrom(first, new Reading(source, vocabulary, false), isPatient),
        locale,
        order,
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
