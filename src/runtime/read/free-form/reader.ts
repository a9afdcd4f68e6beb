// Free-form text to what it states.

import { ENGLISH } from '../../locales/english.js';
import type { Locale } from '../../locales/locale.js';
import { localeOption } from '../../values/options.js';
import { basicZone } from '../../zones/basic.js';
import { hourInPeriod, normalize } from '../normalize.js';
import { checkOrder, checkText, type ReadOptions } from '../options.js';
import { Statement } from '../statement.js';
import { stateOffset, stateSuffixes, stateZoneId } from '../zone-text.js';
import { possibleDates, stateDate, strayPart } from './decide-date.js';
import { Piece } from './pieces.js';
import { Reading } from './reading.js';
import { applyRules } from './rules.js';
import { printingVocabularyOf, type Vocabulary, vocabularyOf } from './vocabulary.js';

function stateClock(statement: Statement, { hour, minute, second, fraction, period }: Reading): void {
  if (!hour) {
    if (period) statement.failExpecting('an hour beside this', period.start);
    return;
  }
  statement.state(
    'hour',
    period ? hourInPeriod(statement, hour.value, period.hours, hour.start) : hour.value,
    hour.start,
  );
  if (minute) statement.state('minute', minute.value, minute.start);
  if (second) statement.state('second', second.value, second.start);
  if (!fraction) return;
  const unit = 10 ** Math.max(0, 9 - fraction.digits);
  statement.stateFraction(fraction.value * unit, unit, fraction.start);
}

function stateZone(
  statement: Statement,
  { source: { text }, offset, zoneName, zoneId, suffixes }: Reading,
): void {
  if (offset)
    stateOffset(statement, text.slice(offset.start, offset.end), offset.size, offset.start, offset.isWest);
  else if (zoneName) {
    const { text: name, meaning, start } = zoneName;
    // `Japan` and `Singapore` are IANA names too.
    statement.stateZone(name, start, !meaning.zone && name.length > 4 && !!basicZone(name));
    statement.namedZone = meaning.zone;
  }
  if (zoneId) stateZoneId(statement, text.slice(zoneId.start, zoneId.end), zoneId.start);
  if (suffixes) stateSuffixes(statement, text, suffixes.start);
}

/** All but the parts of the date, which may have several meanings. */
export function stateAllButDate(statement: Statement, reading: Reading): Statement {
  const { weekday, stated } = reading;
  if (weekday) statement.state('wday', weekday.meaning.weekday as number, weekday.start);
  stateClock(statement, reading);
  stateZone(statement, reading);
  if (!stated) return statement;
  for (const [slot, { value, start }] of stated) statement.state(slot, value, start);
  // .NET counts from 1970 in UTC.
  if (statement.values.epochMs !== undefined && !reading.offset) statement.stateZone('UTC', 0);
  return normalize(statement);
}

/** Whether `Intl`'s names of zones might explain what the usual words do not. */
function wantsZoneNames(reading: Reading, stop: Piece, isEnglish: boolean): boolean {
  const isDoubtful = stop.kind !== 'end' || (reading.zoneName && !reading.zoneName.meaning.zone);
  return !!isDoubtful && (isEnglish ? /\stime\b/i : /\p{Nd}[:.\s\p{L}]+\p{Nd}/u).test(reading.source.text);
}

/** Applies the rules to a whole text, and refuses one that they cannot account for. */
export function readWhole(statement: Statement, text: string, vocabulary: Vocabulary): Reading {
  let reading = new Reading({ text, end: text.length, words: vocabulary.words }, vocabulary, false);
  let stop = applyRules(reading, new Piece(reading.source, 0));
  if (wantsZoneNames(reading, stop, vocabulary === vocabularyOf(ENGLISH))) {
    reading = new Reading({ text, end: text.length, words: vocabulary.allWords() }, vocabulary, false);
    stop = applyRules(reading, new Piece(reading.source, 0));
  }
  if (stop.kind !== 'end' || !reading.last) {
    const isSpan = reading.last === 'clock' && /^[-–—]\s*\d|^\d/.test(text.slice(stop.start));
    statement.failExpecting(
      isSpan ? 'one time, and no span of hours' : reading.last ? 'the rest of a date' : 'a date or a time',
      stop.start,
    );
  }
  const stray = strayPart(reading);
  if (stray) statement.failExpecting('a date, and no bare number or part of one', stray.start);
  return reading;
}

export const vocabularyFor = (options: ReadOptions | undefined, printing = ENGLISH): Vocabulary => {
  const locale = localeOption(options);
  return locale || printing === ENGLISH ? vocabularyOf(locale ?? ENGLISH) : printingVocabularyOf(printing);
};

/** `printing` is a locale that was set for printing, whose words are read too. */
export function readFreeForm(input: string, options: ReadOptions | undefined, printing?: Locale): Statement {
  const text = checkText(input, options?.limit);
  const order = checkOrder(options?.order);
  const statement: Statement = new Statement(text);
  const reading = readWhole(statement, text, vocabularyFor(options, printing));
  const [first] = reading.parts;
  if (first) {
    const [date, other] = possibleDates(reading, order);
    if (!date) statement.failExpecting('one year, one month and one day', first.start);
    if (other) {
      const reason = reading.hasMonthName
        ? 'The number beside this month could be a day or a year'
        : 'This date can be read in more than one order; set order to "dmy", "mdy" or "ymd"';
      statement.fail('AMBIGUOUS_DATE', reason, first.start);
    }
    if (reading.vocabulary.hasDottedClock && isClockToo(reading))
      statement.fail(
        'AMBIGUOUS_DATE',
        'In this locale, these numbers could be a date or a time',
        first.start,
      );
    stateDate(statement, reading, date);
  }
  return stateAllButDate(statement, reading);
}

/** `10.11.12`, where clocks have dots. */
const isClockToo = ({ parts: [first, second, third], hour, weekday }: Reading) =>
  !hour &&
  !weekday &&
  second?.joint === '.' &&
  second.digits === 2 &&
  third?.digits === 2 &&
  (first?.value ?? 24) < 24 &&
  third.value < 60;
