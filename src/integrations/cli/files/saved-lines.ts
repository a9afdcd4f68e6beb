// Cuts a file's bytes at the ends of lines, where no encoding parts a character.
import { describe } from '../../../quoting.js';
import { Failure } from '../failure.js';
import { isUtf16, sniff } from './sniff.js';
import { readChunks, type Source } from './source.js';

/** Small enough that a chunk and all that is made of it die young. A stream's would pile up as garbage. */
const CHUNK_BYTES = 8192;

export interface Reading {
  chunkBytes?: number;
  /** In bytes. */
  maxLine?: number;
}

/** As a string it may take twice as much, which a heap of 128 MB has room for. */
const MAX_LINE = 32 * 2 ** 20;

/** Whole lines as they were saved, with their endings. */
export interface SavedLines {
  bytes: Buffer;
  /** With none, each line is UTF-8 or else in some old encoding. */
  encoding: string | undefined;
  isLast: boolean;
}

/** Just past the first or the last line ending, or 0. */
function endOfLine(bytes: Buffer, encoding: string | undefined, which: 'first' | 'last'): number {
  const size = isUtf16(encoding) ? 2 : 1;
  const [from, step] = which === 'first' ? [0, size] : [bytes.length - size, -size];
  for (let at = from; at >= 0 && at < bytes.length; at += step) {
    const unit =
      size === 1 ? bytes[at] : bytes[encoding === 'utf-16le' ? 'readUInt16LE' : 'readUInt16BE'](at);
    if (unit === 10 || unit === 13) return at + size;
  }
  return 0;
}

/** Every byte of a file, as soon as its line has ended. */
export async function* readSavedLines(
  source: Source,
  { chunkBytes = CHUNK_BYTES, maxLine = MAX_LINE }: Reading = {},
): AsyncGenerator<SavedLines> {
  let held: Buffer[] = [];
  let heldBytes = 0;
  let spare: Buffer = Buffer.alloc(0);
  let encoding = source.encoding;
  let isSniffed = false;
  for await (const chunk of readChunks(source, chunkBytes)) {
    const arrived = spare.length ? Buffer.concat([spare, chunk]) : chunk;
    if (!isSniffed && arrived.length > 1) [encoding, isSniffed] = [sniff(source, arrived), true];
    // Half of a UTF-16 unit waits for the other half.
    const length = isUtf16(encoding) || !isSniffed ? arrived.length & ~1 : arrived.length;
    const bytes = arrived.subarray(0, length);
    spare = arrived.subarray(length);
    if (
      heldBytes + length > maxLine &&
      heldBytes + (endOfLine(bytes, encoding, 'first') || length + 1) - 1 > maxLine
    ) {
      const limit = `${maxLine / 2 ** 20} MB`;
      throw new Failure(
        1,
        `${describe(source.file)} has a line over ${limit} long, which is the limit. Break it into shorter lines`,
      );
    }
    const end = endOfLine(bytes, encoding, 'last');
    if (end > 0) {
      const lines = Buffer.concat([...held, bytes.subarray(0, end)]);
      [held, heldBytes] = [[], 0];
      yield { bytes: lines, encoding, isLast: false };
    }
    held.push(bytes.subarray(end));
    heldBytes += length - end;
  }
  yield { bytes: Buffer.concat([...held.splice(0), spare]), encoding, isLast: true };
}
