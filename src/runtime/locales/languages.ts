// Tells a language that the host has no data for from a tag that is no language at all.

import { isTwoLetterCode } from './hermes/mends.js';
import { likelyRegion } from './host-intl.js';

/** The languages that CLDR names, but places in no region. */
const PLACELESS = /crr|elx|pmk|sux|tlh|zbl/;

/** Longer codes, those for private use, and those that say there is no one language. */
const NO_LANGUAGE = /....|^q[a-t].|mis|mul|und|zxx/;

/** A language is one that CLDR knows. A host that lacks even the first code of three letters cannot tell. */
export const isLanguage = (code: string): boolean =>
  !NO_LANGUAGE.test(code) &&
  (!!likelyRegion(code) ||
    PLACELESS.test(code) ||
    (code.length === 2 ? isTwoLetterCode(code) : !likelyRegion('aaa')));
