// All that makes up for Hermes's `Intl`. No browser needs it, so `package.json` gives browsers `no-mends.ts` instead.

import { mendedFormat } from './mended-format.js';
import { namersOf } from './mended-names.js';
import { withKnownStyles } from './styles.js';

export { firstDayHome, fourDayHome, isTwoLetterCode } from './languages.js';

type Options = Intl.DateTimeFormatOptions;

let isSound: boolean | undefined;

/** Hermes on iOS cuts a text at each mark, and so makes six parts of "January 1, 1970". */
function hasSoundFormats(): boolean {
  if (isSound === undefined) {
    const format = new Intl.DateTimeFormat(
      'en',
      withKnownStyles({ dateStyle: 'long', numberingSystem: 'arab' }),
    );
    isSound = format.formatToParts?.(0).length === 5 && !/\d/.test(format.format(0));
  }
  return isSound;
}

function soundFormat(tag: string, given: Options, namersFor?: typeof namersOf): Intl.DateTimeFormat {
  const options = withKnownStyles(given);
  return hasSoundFormats()
    ? new Intl.DateTimeFormat(tag, options)
    : mendedFormat(tag, options, namersFor?.(tag, options) ?? []);
}

/** `Intl.DateTimeFormat`, with styles, parts and digits that can be relied on. */
export const dateFormat = (tag: string, options: Options): Intl.DateTimeFormat =>
  soundFormat(tag, options, namersOf);

/** The same, for options that name no zone and no era. It is all that an app with no local format carries. */
export const plainDateFormat = (tag: string, options: Options): Intl.DateTimeFormat =>
  soundFormat(tag, options);
