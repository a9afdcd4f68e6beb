// Judges what a span touches: a date is never part of an id, a hash, a path, a version, an address or a row of counters.

import { matchAt, SPACE } from '../characters.js';

/** A colour code, bare or as logs write it out; or a line end that is written out. */
const CODE = String.raw`(?:\x1b|\\e|\\x1b|\\u001b|[\\#]033|\^\[)\[[\d;]{0,40}[mK]|\\[nrt]`;
const AFTER_CODE = /* @__PURE__ */ new RegExp(`(?<=${CODE})`, 'iy');
const AT_CODE = /* @__PURE__ */ new RegExp(CODE, 'iy');
const NAME_BEFORE = /(?<=([\w\u00c0-\u052f.+/\\@%~-]{0,200}))/y;
const NAME_AFTER = /[\w\u00c0-\u052f.+/\\@%~-]{0,200}/y;

export const followsCode = (text: string, index: number): boolean => !!matchAt(AFTER_CODE, text, index);

/** Spaces, control codes, quotes, commas and square brackets, which stand around most stamps and within no name. */
function isBreak(text: string, index: number): boolean {
  const code = index >= 0 && index < text.length ? text.charCodeAt(index) : SPACE;
  return code <= SPACE || code === 34 || code === 44 || code === 91 || code === 93;
}

const restOfName = (text: string, end: number) =>
  matchAt(NAME_AFTER, text, end)?.[0].replace(/[_.\\~-]+$/, '') ?? '';

/** Whether the rest of a name ends as a file's does. */
const isFile = (after: string) => /^[\w.-]*\.[a-z]{2,4}$/i.test(after);

/** Words with small numbers (`db2_backup`), and in a file's name any number (`WA0001`), but nothing like a hash. */
function isWords(name: string, isInFile: boolean): boolean {
  const pattern = isInFile && !/\d\.\d/.test(name) ? /^\p{L}*\d*$/u : /^(\p{L}+\d{0,2})?$/u;
  return name.split(/[_./\\-]/).every((word) => pattern.test(word) && !/^[a-f]+\d\d+$/i.test(word));
}

/** Its start shows itself, so that no number before it could be a part: `2021-07-01`, `Dec 20`, `10/Oct`. */
const CLEAR_START = /^(\d{4}([-_/.])\d\d?\2|\p{L}|\d+[-/.]\p{L})/u;
/** Two stamps may be joined, as in an ISO interval. */
const [JOINED_TO_LAST, JOINED_TO_NEXT] = [
  /(^|[^\w./-])(\d{4}-\d\d-\d\d|\d{8}(?=T))(T[\d:.+-]+Z?)?(--?|[/_])$/,
  /^(--?|[/_])(\d{4}-\d\d-\d\d|\d{8}T|P[\dT])/,
];

/** A span, and whether a template found it. A template vouches for its form, even within a name. */
type Judge = (text: string, start: number, end: number, isByTemplate: boolean) => boolean;

/** Whether its start lies inside something else. */
export const startsInside: Judge = (text, start, end, isByTemplate) => {
  if (isBreak(text, start - 1) || followsCode(text, start)) return false;
  const [written, left] = [text.slice(start, end), text.slice(Math.max(0, start - 48), start)];
  const [hasClock, isClear] = [/\d:\d\d/.test(written), CLEAR_START.test(written)];
  if (!/^[\p{L}\p{N}]/u.test(written) || JOINED_TO_LAST.test(left)) return false;
  // The tail of an address or a span, or a price.
  if (!isClear && (/[\d:]:$|:[\da-f]{1,4}:$|\d[–—]$/i.test(left) || (!hasClock && /[$€£#]$/.test(left))))
    return true;
  const before = matchAt(NAME_BEFORE, text, start)?.[1]?.replace(/^[_.+@~-]+/, '');
  if (!before) return false;
  // A letter or a digit directly before it.
  if (!isByTemplate && /[^_.+@~/\\%-]$/.test(before) && /^[\w\u00c0-\u052f]/.test(written)) return true;
  // Slashes also part the fields of `build[zip/8c3c766/2019-01-18T07:15:04Z]`.
  const isLastField = hasClock && /^\w.*\/$/.test(before) && isBreak(text, end);
  if (/[/\\]/.test(before) && !isLastField && !(isByTemplate && !written.includes('/'))) return true;
  // A clock vouches for a stamp in any name but a version; a date alone needs its year, and plain words around it.
  if (hasClock) return /\d\.$/.test(before) || !(isClear || (isByTemplate && !/\d\W$/.test(before)));
  if (!/\d{4}/.test(written) || (!isByTemplate && /\s/.test(written))) return true;
  const isInFile = isFile(restOfName(text, end));
  return !isWords(before, isInFile) || (!isClear && (isInFile ? /\d\.$/ : /\d\W$/).test(before));
};

/** Whether its end lies inside something else, such as the rest of a stamp that could not be read. */
export const endsInside: Judge = (text, start, end, isByTemplate) => {
  if (isBreak(text, end) || matchAt(AT_CODE, text, end)) return false;
  const [written, right] = [text.slice(start, end), text.slice(end, end + 16)];
  if (!/[\p{L}\p{N}]$/u.test(written) || JOINED_TO_NEXT.test(right)) return false;
  const repeatsMark = /^.\d/.test(right) && right[0] === /(\W)\w*$/.exec(written)?.[1];
  if (/\d:\d\d/.test(written)) {
    // After a fraction or a zone, a log's next field may follow at once.
    const isClosed = /([.,]\d{3,}|\p{L})$/u.test(written) && /^(:|-\d+[^\d:])/.test(right);
    return isByTemplate
      ? repeatsMark || /^([+-]\d\d:?\d\d|Z)\b|^\d/.test(right)
      : !isClosed && /^([-+.:/_%–—]\d|[a-z]{1,2}(?![a-z])|[a-z]+\d)/i.test(right);
  }
  const after = restOfName(text, end);
  const isNamed = isWords(after, isFile(after));
  // A template of a date alone may leave a longer stamp's clock, or a fraction, as it is asked to.
  if (isByTemplate)
    return (
      repeatsMark ||
      (!/^([T_-]\d\d\D?\d\d|\.\d{3}$|$)/.test(after) &&
        (!isNamed || (after[0] === '/' && written.includes('/'))))
    );
  const isSuffixed = /^[-_.]/.test(after) && isNamed && !/[/\\]/.test(after) && /\d{4}/.test(written);
  return after ? !isSuffixed : /^([:–—]\d|::)/.test(right);
};

const VERSION_CUE =
  /(?:\b(?:v|ver|version|release|build|rev|firmware|kernel)\W{1,3}|(?<![-=\w"'])[<>^~]=? ?|[=!<>~]= ?)$/i;
const DATE_CUE =
  /(?:\b(?:on|dated?|since|until|due|born|am|vom|den|bis|ab|seit|datum|stand|dne|dnia)|от|до|дата)["':=]{0,3} ?["']?$/i;

/**
 * Whether digits, with dots between or nothing, are a version or an id after all. Padding speaks for a date, and so
 * do the word before it and a file's extension. `hasOrder` is set where the caller has given an order or a locale.
 */
export function isOtherNumber(text: string, start: number, end: number, hasOrder: boolean): boolean {
  const [left, written] = [text.slice(Math.max(0, start - 16), start), text.slice(start, end)];
  const isInName = /\w[-_@]$/.test(left) || /^[-+_]\w/.test(text.slice(end, end + 2));
  const isInFile = isFile(restOfName(text, end));
  // Six digits before a clock are as often a process's id.
  if (/^\d{6}\D/.test(written)) return !hasOrder && !isInFile;
  if (!written.includes('.')) return isInName ? !isInFile : written.length < 14;
  if ((isInName && !isInFile) || VERSION_CUE.test(left)) return true;
  return /\b\d\b/.test(written) && (/^\d{4}/.test(written) || (!hasOrder && !DATE_CUE.test(left)));
}
