// A file's text, however it was saved: in pieces, in lines, or whole.
import { isUtf8 } from 'node:buffer';
import { describe } from '../../../quoting.js';
import { Failure } from '../failure.js';
import { Decoder } from './encodings.js';
import { type Reading, readSavedLines } from './saved-lines.js';
import type { Source } from './source.js';

/** Each piece is whole lines. A byte-order mark is kept. */
export async function* readPieces(source: Source, reading?: Reading): AsyncGenerator<string> {
  const decoder = new Decoder(source);
  for await (const lines of readSavedLines(source, reading)) yield await decoder.decode(lines);
}

/** Lines, a batch at a time. */
export async function* readLines(source: Source): AsyncGenerator<string[]> {
  let endedInReturn = false;
  for await (const piece of readPieces(source)) {
    const lines = piece.split(/\r\n?|\n/);
    if (endedInReturn && piece.startsWith('\n')) lines.shift();
    endedInReturn = piece.endsWith('\r');
    if (lines.at(-1) === '') lines.pop();
    yield lines;
  }
}

/** A whole file. Its text would be printed as it is read, so a code page is refused and not guessed. */
export async function readText(file: string): Promise<string> {
  const decoder = new Decoder({ file });
  let text = '';
  for await (const lines of readSavedLines({ file })) {
    if (!lines.encoding && !isUtf8(lines.bytes))
      throw new Failure(1, `${describe(file)} is neither UTF-8 nor UTF-16; save it as UTF-8`);
    text += await decoder.decode(lines);
  }
  return text.replace(/^\uFEFF/, '');
}
