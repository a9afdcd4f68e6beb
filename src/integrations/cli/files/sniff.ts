// What a file's first bytes show: that it is no text, or how its text is encoded.
import { describe } from '../../../quoting.js';
import { Failure } from '../failure.js';
import type { Source } from './source.js';

const UNPACK = 'a compressed archive, and not text. Unpack it first';

/** Each format's signature, in hexadecimal. */
const FORMATS: [RegExp, string][] = [
  [/^(504b0304|504b0506|d0cf11e0)/, 'a workbook or an archive, and not text. Save it as CSV, or unpack it'],
  // gzip, bzip2, xz, Zstandard, 7-Zip and RAR.
  [/^(1f8b|425a683.314159|fd377a585a00|28b52ffd|377abcaf271c|526172211a07)/, UNPACK],
  [/^.{514}757374617(200|2202000)/, 'a tar archive, and not text. Unpack it first'],
  [/^255044462d3/, 'a PDF, which is a binary file and not text. Export it as CSV or as text'],
  [/^(fffe0000|0000feff)/, 'in UTF-32. Save it as UTF-8'],
];

const MARKS = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };

/** Runs of what text does not hold. Logs do hold escapes, bells and backspaces, and some tables are cut by separators. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what is looked for
const CONTROLS = /[\0\x02-\x06\x0e-\x19\ufffd]+/g;

/** Compressed data has about one run in fifteen bytes, and other formats have long runs of zeros. */
function looksBinary(text: string): boolean {
  const runs = text.match(CONTROLS) ?? [];
  return runs.length > 3 + text.length / 100 || runs.join('').length > text.length / 3;
}

export const isUtf16 = (encoding: string | undefined): boolean => !!encoding?.startsWith('utf-16');

/** By the zero beside its first character. */
function unmarkedUtf16([first, second]: Buffer): string | undefined {
  if (first && second === 0) return 'utf-16le';
  return first === 0 && second ? 'utf-16be' : undefined;
}

/** Refuses what is not text. Gives the encoding, unless it is UTF-8 that nobody has named, or is unknown. */
export function sniff({ file, encoding: named }: Source, start: Buffer): string | undefined {
  const refusal = (what: string) => new Failure(1, `${describe(file)} is ${what}`);
  const hex = start.toString('hex', 0, 512);
  const format = FORMATS.find(([signature]) => signature.test(hex));
  if (format) throw refusal(format[1]);
  const marked = Object.entries(MARKS).find(([mark]) => hex.startsWith(mark))?.[1];
  // As on the web, a byte-order mark is surer than a name.
  if (named) return marked ?? named;
  const encoding = isUtf16(marked) ? marked : unmarkedUtf16(start);
  const text = encoding
    ? new TextDecoder(encoding).decode(start, { stream: true })
    : start.toString('latin1');
  if (looksBinary(text))
    throw refusal('a binary file, and not text. If it is text, name its encoding, as in --encoding utf-16le');
  return encoding;
}
