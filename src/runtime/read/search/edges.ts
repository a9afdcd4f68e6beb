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

interface Edge {
  written: string;
  hasClock: boolean;
  /** A template vouches for its form, even within a name. */
  isByTemplate: boolean;
  text: string;
  end: number;
}

interface Start extends Edge {
  /** The text before it, and of that the name which it touches. */
  left: string;
  before: string;
  isClear: boolean;
}

interface End extends Edge {
  /** The text after it. */
  right: string;
}

/** Each row is one way to lie inside something else. */
type Signs<Side> = ((edge: Side) => boolean)[];

const SIGNS_AT_START: Signs<Start> = [
  // The tail of an address or a span.
  ({ isClear, left }) => !isClear && /[\d:]:$|:[\da-f]{1,4}:$|\d[–—]$/i.test(left),
  // A price.
  ({ isClear, hasClock, left }) => !isClear && !hasClock && /[$€£#]$/.test(left),
];

/** Slashes also part the fields of `build[zip/8c3c766/2019-01-18T07:15:04Z]`. */
const isLastField = ({ hasClock, before, text, end }: Start) =>
  hasClock && /^\w.*\/$/.test(before) && isBreak(text, end);

const SIGNS_AFTER_NAME: Signs<Start> = [
  // A letter or a digit directly before it.
  ({ isByTemplate, before, written }) =>
    !isByTemplate && /[^_.+@~/\\%-]$/.test(before) && /^[\w\u00c0-\u052f]/.test(written),
  // A path.
  (edge) =>
    /[/\\]/.test(edge.before) && !isLastField(edge) && (!edge.isByTemplate || edge.written.includes('/')),
  // A clock vouches for a stamp in any name but a version,
  ({ hasClock, before }) => hasClock && /\d\.$/.test(before),
  // if it is plain where that stamp starts.
  ({ hasClock, isClear, isByTemplate, before }) =>
    hasClock && !isClear && (!isByTemplate || /\d\W$/.test(before)),
  // A date alone needs its year, and no space,
  ({ hasClock, isByTemplate, written }) =>
    !hasClock && (!/\d{4}/.test(written) || (!isByTemplate && /\s/.test(written))),
  // and plain words before it, the last of which could not be its own first number.
  ({ hasClock, isClear, before, text, end }) => {
    if (hasClock) return false;
    const isInFile = isFile(restOfName(text, end));
    return !isWords(before, isInFile) || (!isClear && (isInFile ? /\d\.$/ : /\d\W$/).test(before));
  },
];

const CLOCK = /\d:\d\d/;

/** Whether a span's start lies inside something else. */
export function startsInside(text: string, start: number, end: number, isByTemplate: boolean): boolean {
  if (isBreak(text, start - 1) || followsCode(text, start)) return false;
  const [written, left] = [text.slice(start, end), text.slice(Math.max(0, start - 48), start)];
  if (!/^[\p{L}\p{N}]/u.test(written) || JOINED_TO_LAST.test(left)) return false;
  const before = matchAt(NAME_BEFORE, text, start)?.[1]?.replace(/^[_.+@~-]+/, '') ?? '';
  const [hasClock, isClear] = [CLOCK.test(written), CLEAR_START.test(written)];
  const edge = { written, hasClock, isByTemplate, text, end, left, before, isClear };
  return (
    SIGNS_AT_START.some((sign) => sign(edge)) || (!!before && SIGNS_AFTER_NAME.some((sign) => sign(edge)))
  );
}

/** After a fraction or a zone, a log's next field may follow at once. */
const isClosed = ({ written, right }: End) =>
  /([.,]\d{3,}|\p{L})$/u.test(written) && /^(:|-\d+[^\d:])/.test(right);

const SIGNS_AT_FREE_FORM_END: Signs<End> = [
  // A clock runs on into more digits, a unit or an id.
  (edge) =>
    edge.hasClock && /^([-+.:/_%–—]\d|[a-z]{1,2}(?![a-z])|[a-z]+\d)/i.test(edge.right) && !isClosed(edge),
  // A date runs on into a span, an address, or a name that is more than plain words after its year.
  ({ hasClock, written, right, text, end }) => {
    if (hasClock) return false;
    const after = restOfName(text, end);
    if (!after) return /^([:–—]\d|::)/.test(right);
    return !(/^[-_.][^/\\]*$/.test(after) && isWords(after, isFile(after)) && /\d{4}/.test(written));
  },
];

const SIGNS_AT_TEMPLATE_END: Signs<End> = [
  // Its last mark comes again, with another number.
  ({ written, right }) => /^.\d/.test(right) && right[0] === /(\W)\w*$/.exec(written)?.[1],
  // A clock leaves its zone, or a digit.
  ({ hasClock, right }) => hasClock && /^([+-]\d\d:?\d\d|Z)\b|^\d/.test(right),
  // A date runs on into an id or a path. It may leave a longer stamp's clock, or a fraction, as it is asked to.
  ({ hasClock, written, text, end }) => {
    if (hasClock) return false;
    const after = restOfName(text, end);
    if (/^([T_-]\d\d\D?\d\d|\.\d{3}$|$)/.test(after)) return false;
    return !isWords(after, isFile(after)) || (after[0] === '/' && written.includes('/'));
  },
];

/** Whether a span's end lies inside something else, such as the rest of a stamp that could not be read. */
export function endsInside(text: string, start: number, end: number, isByTemplate: boolean): boolean {
  if (isBreak(text, end) || matchAt(AT_CODE, text, end)) return false;
  const [written, right] = [text.slice(start, end), text.slice(end, end + 16)];
  if (!/[\p{L}\p{N}]$/u.test(written) || JOINED_TO_NEXT.test(right)) return false;
  const edge = { written, hasClock: CLOCK.test(written), isByTemplate, text, end, right };
  return (isByTemplate ? SIGNS_AT_TEMPLATE_END : SIGNS_AT_FREE_FORM_END).some((sign) => sign(edge));
}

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
