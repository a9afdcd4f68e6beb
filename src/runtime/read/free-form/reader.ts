// Reads a whole text free-form.

import { GREGORIAN } from '../../calendar/days.js';
import { DATE_ALONE, DAY, dateAlone, type Stamp, type Zone } from '../../calendar/stamp.js';
import type { NowOptions, ReadOptions } from '../../caller-types.js';
import type { Locale } from '../../locales/locale.js';
import { quickIso, stampOfWall } from '../../values/quick-text.js';
import { statedDay, statedStamp } from '../assemble.js';
import { allowsShortWay, checkOrder, checkText, directionOf } from '../options.js';
import { Statement } from '../statement.js';
import { CUT } from './cut.js';
import { type Layout, layoutOf } from './layout.js';
import { type Arrangement, isPossible, OrderDecider } from './order.js';
import { plainStamp } from './plain-stamp.js';
import type { Reading } from './reading.js';
import { Shapes } from './shapes.js';
import { Skeletons } from './skeletons.js';
import { startOfPart, stateReading } from './state.js';
import { type Vocabulary, vocabularyFor } from './vocabulary.js';

const LAYOUTS = /* @__PURE__ */ new Skeletons(/* @__PURE__ */ new Shapes(layoutOf));

/** `Intl`'s names of zones are tried only where they might explain what the usual words do not. */
export function layoutOfText(text: string, vocabulary: Vocabulary): Layout {
  const layout = LAYOUTS.of(text, vocabulary);
  const { zoneName } = layout.reading;
  if (layout.stop.sort === 'end' && (!zoneName || zoneName.kind.isZone)) return layout;
  const mayNameZone = (
    vocabulary === vocabularyFor(undefined) ? /\stime\b/i : /\p{Nd}[:.\s\p{L}]+\p{Nd}/u
  ).test(text);
  return mayNameZone ? LAYOUTS.of(text, vocabulary.withZoneNames()) : layout;
}

/** `10.11.12`, where clocks have dots. */
const isClockToo = ({ parts: [first, second, third], hour, weekday }: Reading) =>
  !hour &&
  !weekday &&
  second?.joint === '.' &&
  second.piece.digits === 2 &&
  third?.piece.digits === 2 &&
  CUT.value(first?.piece) < 24 &&
  CUT.value(third.piece) < 60;

/** Whether the rules have accounted for all of a text. */
export const isWhole = ({ reading, stop, stray }: Layout): boolean =>
  stop.sort === 'end' && !!reading.last && !stray;

function refuse({ reading, stop, stray, arrangements }: Layout, isDecided: boolean): never {
  const statement: Statement = new Statement(CUT.text);
  if (stop.sort !== 'end' || !reading.last) {
    const isSpan = reading.last === 'clock' && /^[-–—]\s*\d|^\d/.test(CUT.text.slice(CUT.start(stop)));
    statement.failExpecting(
      isSpan ? 'one time, and no span of hours' : reading.last ? 'the rest of a date' : 'a date or a time',
      CUT.start(stop),
    );
  }
  if (stray) statement.failExpecting('a date, and no bare number or part of one', startOfPart(stray));
  const position = reading.parts[0] ? startOfPart(reading.parts[0]) : 0;
  if (arrangements.length === 0) statement.failExpecting('one year, one month and one day', position);
  if (isDecided)
    statement.fail('AMBIGUOUS_DATE', 'In this locale, these numbers could be a date or a time', position);
  const reason = reading.monthName
    ? 'The number beside this month could be a day or a year'
    : 'This date can be read in more than one order; set order to "dmy", "mdy" or "ymd"';
  return statement.fail('AMBIGUOUS_DATE', reason, position);
}

/** Whether `dateOfLayout` refuses it for want of an order. `Jan-20` is open too, but no order settles it. */
export const lacksOrder = (layout: Layout, decider: OrderDecider): boolean =>
  isWhole(layout) &&
  !layout.reading.monthName &&
  layout.arrangements.length > 0 &&
  !decider.decide(layout.arrangements);

/** Refuses a text that the rules cannot account for, or whose order is open. */
export function dateOfLayout(layout: Layout, decider: OrderDecider): Arrangement {
  const { reading } = layout;
  const date = isWhole(layout) ? decider.decide(layout.arrangements) : undefined;
  const other =
    date?.orders.length && !decider.asked && !isPossible(date)
      ? decider.allowed(layout.arrangements)[0]?.orders[0]
      : undefined;
  if (other)
    new Statement(CUT.text).fail(
      'NO_SUCH_DATE',
      `There is no such day in the usual order; set order to "${other}"`,
      CUT.start(reading.pieces.at(0)),
    );
  return date && !(reading.vocabulary.hasDottedClock && isClockToo(reading)) ? date : refuse(layout, !!date);
}

export const deciderFor = (options: ReadOptions | undefined, { order }: Vocabulary): OrderDecider =>
  new OrderDecider(checkOrder(options?.order), order);

/** `printing` is a locale that was set for printing, whose words are read too. */
export function readFreeForm(text: string, options: ReadOptions | undefined, printing?: Locale): Statement {
  const vocabulary = vocabularyFor(options, printing);
  const decider = deciderFor(options, vocabulary);
  const layout = layoutOfText(checkText(text, options?.limit), vocabulary);
  return stateReading(new Statement(text), layout.reading, dateOfLayout(layout, decider));
}

/** A date with no time of day stays a date alone, whatever zone it names. */
export function stampOfStatement(statement: Statement, placing: NowOptions | undefined, home: Zone): Stamp {
  const { hour, epochSeconds } = statement.values;
  return (hour ?? epochSeconds) === undefined
    ? dateAlone(statedDay(statement, GREGORIAN, placing, home))
    : statedStamp(statement, placing, home);
}

/** The usual ISO 8601, which needs no rules. */
export const isoStamp = (text: string, placing: NowOptions | undefined, home: Zone): Stamp | undefined =>
  allowsShortWay(placing) ? quickIso(text, home) : undefined;

/**
 * A whole text's time: by a short way if there is one, where a date with no clock is a date alone, and otherwise as
 * `place` makes it of what the text states.
 */
export function freeFormStamp(
  text: string,
  options: ReadOptions | undefined,
  placing: NowOptions | undefined,
  home: Zone,
  place: typeof stampOfStatement,
  printing?: Locale,
): Stamp {
  const iso = isoStamp(checkText(text, options?.limit), placing, home);
  if (iso) return iso;
  const vocabulary = vocabularyFor(options, printing);
  const decider = deciderFor(options, vocabulary);
  const layout = layoutOfText(text, vocabulary);
  const date = dateOfLayout(layout, decider);
  const plain = plainStamp(layout, date, placing, home);
  if (!plain) return place(stateReading(new Statement(text), layout.reading, date), placing, home);
  // A bad `prefer` is refused even where it has nothing to move.
  directionOf(placing?.prefer);
  return plain;
}

/** A date alone is the start of its day. */
export const asInstant = (t: Stamp, home: Zone): Stamp =>
  t.zone === DATE_ALONE ? (stampOfWall(t.days * DAY, 0, home) as Stamp) : t;
