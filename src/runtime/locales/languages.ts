// Tells a language that the host has no data for from a tag that is no language at all.

import { likelyRegion } from './host-intl.js';

/** ISO 639-1, with the codes that it has withdrawn: a first letter, and then each second one. */
const TWO_LETTERS = `aabefkmnrsvyz baeghimnors caehorsuvy daevz eelnostu fafijory gadlnuv haeiortuyz iadegiknostuw jaivw
kagijklmnorsuvwy labginotuv mghiklnorsty nabdeglnorvy ocjmrs pailst qu rmnouw sacdeghiklmnoqrstuvw taeghiklnorstwy
ugkrz veio wao xh yio zahu`;

/** The languages that CLDR names, but places in no region. */
const PLACELESS = /crr|elx|pmk|sux|tlh|zbl/;

/** Longer codes, those for private use, and those that say there is no one language. */
const NO_LANGUAGE = /....|^q[a-t].|mis|mul|und|zxx/;

/** The 7,000 codes of three letters are left to CLDR. A host that lacks even the first of them cannot tell. */
export function isLanguage(code: string): boolean {
  if (code.length === 2) return RegExp(`\\b${code[0]}\\w*${code[1]}`).test(TWO_LETTERS);
  return !NO_LANGUAGE.test(code) && (!!likelyRegion(code) || PLACELESS.test(code) || !likelyRegion('aaa'));
}
