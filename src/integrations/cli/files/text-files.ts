// The one place that turns files into text, however they were saved.
import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, read } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { getSystemErrorMap, promisify } from 'node:util';
import { describe } from '../../../quoting.js';
import { Failure } from '../arguments.js';

export function fileFailure(action: string, file: string, error: unknown): Failure {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return new Failure(
    1,
    `Cannot ${action} ${describe(file)}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`,
  );
}

/** Small enough that a chunk and all that is made of it die young. A stream's would pile up as garbage. */
const CHUNK_BYTES = 8192;

interface Reading {
  chunkBytes?: number;
  /** In bytes. */
  maxLine?: number;
}

/** `-` is standard input. */
async function* readChunks(file: string, chunkBytes: number): AsyncGenerator<Buffer> {
  const descriptor = file === '-' ? 0 : openSync(file, 'r');
  try {
    for (let length = -1; length !== 0; ) {
      const chunk = Buffer.allocUnsafe(chunkBytes);
      length = await readInto(descriptor, chunk);
      yield chunk.subarray(0, length);
    }
  } finally {
    if (file !== '-') closeSync(descriptor);
  }
}

const readBytes = promisify(read);

async function readInto(descriptor: number, chunk: Buffer): Promise<number> {
  for (;;) {
    try {
      return (await readBytes(descriptor, chunk, 0, chunk.length, null)).bytesRead;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows ends a pipe with an error, and another program may have left one non-blocking.
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      await setTimeout(10);
    }
  }
}

type Utf16 = 'utf-16le' | 'utf-16be';

/** By its byte-order mark, or else by the zero beside its first character. */
function utf16Order([first, second]: Buffer): Utf16 | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : undefined;
}

/** Told of text that is not UTF-8, which is then read as Windows-1252. */
type OnLegacy = () => void;

function decodeLines(bytes: Buffer, onLegacy: OnLegacy): string {
  if (isUtf8(bytes)) return bytes.toString();
  onLegacy();
  return bytes.toString('latin1').replace(/[^\r\n]+/g, (line) => {
    const own = Buffer.from(line, 'latin1');
    return isUtf8(own) ? own.toString() : new TextDecoder('windows-1252').decode(own, { stream: true });
  });
}

/** Whole lines as they were saved, with their endings. */
export interface SavedLines {
  bytes: Buffer;
  utf16: Utf16 | undefined;
}

function endOfLastLine(bytes: Buffer, utf16: Utf16 | undefined): number {
  if (!utf16) return Math.max(bytes.lastIndexOf(10), bytes.lastIndexOf(13)) + 1;
  for (let end = bytes.length; end > 0; end -= 2) {
    const unit = utf16 === 'utf-16le' ? bytes.readUInt16LE(end - 2) : bytes.readUInt16BE(end - 2);
    if (unit === 10 || unit === 13) return end;
  }
  return 0;
}

/** Every byte of a file, as soon as its line has ended. */
export async function* readSavedLines(
  file: string,
  { chunkBytes = CHUNK_BYTES, maxLine = Infinity }: Reading = {},
): AsyncGenerator<SavedLines> {
  let held: Buffer[] = [];
  let spare: Buffer = Buffer.alloc(0);
  let utf16: Utf16 | undefined;
  let isSniffed = false;
  try {
    for await (const chunk of readChunks(file, chunkBytes)) {
      const arrived = spare.length ? Buffer.concat([spare, chunk]) : chunk;
      if (!isSniffed) utf16 = utf16Order(arrived);
      isSniffed ||= arrived.length > 1;
      // Half of a UTF-16 unit waits for the other half.
      const length = utf16 || !isSniffed ? arrived.length & ~1 : arrived.length;
      const bytes = arrived.subarray(0, length);
      spare = arrived.subarray(length);
      const end = endOfLastLine(bytes, utf16);
      if (held.length * chunkBytes > maxLine && held.reduce((sum, { length }) => sum + length, 0) > maxLine) {
        throw new Error(`a line is over ${maxLine / 2 ** 20} MB long`);
      }
      if (end === 0) held.push(bytes);
      else {
        yield { bytes: Buffer.concat([...held, bytes.subarray(0, end)]), utf16 };
        held = [bytes.subarray(end)];
      }
    }
  } catch (error) {
    throw fileFailure('read', file, error);
  }
  yield { bytes: Buffer.concat([...held, spare]), utf16 };
}

/** A zip archive, as .xlsx and .ods are, or the older .xls. */
const isWorkbook = (bytes: Buffer) => ['504b0304', 'd0cf11e0'].includes(bytes.toString('hex', 0, 4));

/** The text in pieces, none of which parts a character. A byte-order mark is kept. */
export async function* readPieces(
  file: string,
  onLegacy: OnLegacy,
  reading?: Reading,
): AsyncGenerator<string> {
  let isFirst = true;
  for await (const { bytes, utf16 } of readSavedLines(file, reading)) {
    if (isFirst && isWorkbook(bytes))
      throw new Failure(1, `${describe(file)} is a workbook or an archive, and not text. Save it as CSV`);
    isFirst = false;
    yield utf16 ? new TextDecoder(utf16, { ignoreBOM: true }).decode(bytes) : decodeLines(bytes, onLegacy);
  }
}

/** Lines, a batch at a time. No date is misread for a wrong guess at a code page, so one is made. */
export async function* readLines(file: string): AsyncGenerator<string[]> {
  let unfinished = '';
  let endedInReturn = false;
  for await (const piece of readPieces(file, () => {})) {
    const lines = (endedInReturn ? piece.replace(/^\n/, '') : piece).split(/\r\n?|\n/);
    if (piece) endedInReturn = piece.endsWith('\r');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    yield lines;
  }
  yield [unfinished];
}

/** A whole file. Its text would be printed as it is read, so a code page is refused and not guessed. */
export async function readText(file: string): Promise<string> {
  const refuse = () => {
    throw new Failure(1, `${describe(file)} is neither UTF-8 nor UTF-16; save it as UTF-8`);
  };
  let text = '';
  for await (const piece of readPieces(file, refuse)) text += piece;
  return text.replace(/^\uFEFF/, '');
}
