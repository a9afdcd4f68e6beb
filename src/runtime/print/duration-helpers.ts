// What the code of a duration's formatter calls. See `v1.ts`.

import { DAY } from '../calendar/stamp.js';
import { type Pad, padNumber, padSigned } from '../text.js';
import { type Duration, noFixedLength } from '../values/duration.js';
import type { DurationWords, WordUnit } from './unit-words.js';

export { durationWords } from './unit-words.js';

/** The seconds that a printed unit of `above` seconds leaves over. With 0, there is no such unit. */
function secondsBelow({ seconds, calendar }: Duration, above: number): number {
  if (calendar) throw noFixedLength(', or print it by :duration');
  return above ? seconds % above : seconds;
}

export const wholeUnits = (duration: Duration, unit: number, above: number): number =>
  Math.floor(secondsBelow(duration, above) / unit);

/** As text, since nanoseconds soon outgrow a number. */
export function fractionUnits(duration: Duration, digits: number, above: number): string {
  const fraction = padNumber(duration.nsec, 9).padEnd(digits, '0').slice(0, digits);
  return `${secondsBelow(duration, above)}${fraction}`.replace(/^0+(?=.)/, '');
}

/** The smallest that is printed is a unit of so many seconds, or else so many digits of a fraction. */
export const showsMinus = (
  { isNegative, seconds, nsec, calendar }: Duration,
  unit: number,
  digits: number,
): boolean =>
  isNegative && (!!calendar || (digits ? seconds > 0 || nsec >= 10 ** (9 - digits) : seconds >= unit));

/** A minus comes on top of the width, so that `-01:05` keeps its layout. */
export const countText = (count: number | string, width: number, pad: Pad, isMinus: boolean): string =>
  padSigned(isMinus ? '-' : '', `${count}`, width + Number(isMinus), pad);

/** The units that are not zero, or else zero seconds. */
export function durationText(
  { say, list }: DurationWords,
  { calendar, seconds }: Duration,
  isMinus: boolean,
): string {
  const said: string[] = [];
  const add = (unit: WordUnit, count = 0) => {
    if (count) said.push(say[unit](isMinus && said.length === 0 ? -count : count));
  };
  add('year', calendar?.years);
  add('month', calendar?.months);
  add('day', Math.floor(seconds / DAY));
  add('hour', Math.floor((seconds % DAY) / 3600));
  add('minute', Math.floor((seconds % 3600) / 60));
  add('second', seconds % 60);
  if (said.length === 0) said.push(say.second(isMinus ? -0 : 0));
  const text = list(said);
  // Arabic and Hebrew say one hour or two with no number, which leaves the sign nowhere to stand.
  return isMinus && !/[-−]/.test(said[0] ?? '') ? `-${text}` : text;
}
