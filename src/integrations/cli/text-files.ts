// The one place that turns files into text, however they were saved.
import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, read } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { getSystemErrorMap, promisify } from 'node:util';
import { describe } from '../../quoting.js';
import { Failure } from './arguments.js';

export function fileFailure(action: string, file: string, error: unknown): Failure {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return new Failure(
    1,
    `Cannot ${action} ${describe(file)}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`,
  );
}

/** Small enough that a chunk and all that is made of it die young. A stream's would pile up as garbage. */
const CHUNK_BYTES = 8192;

/** `-` is standard input. */
async function* readChunks(file: string): AsyncGenerator<Buffer> {
  const descriptor = file === '-' ? 0 : openSync(file, 'r');
  try {
    for (let length = -1; length !== 0; ) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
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

/** By its byte-order mark, or else by the zero beside its first character. */
function utf16Order([first, second]: Buffer): 'utf-16le' | 'utf-16be' | undefined {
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

/** The text in pieces, none of which parts a character. */
async function* readPieces(file: string, onLegacy: OnLegacy): AsyncGenerator<string> {
  let held: Buffer[] = [];
  let utf16: InstanceType<typeof TextDecoder> | undefined;
  let isSniffed = false;
  try {
    for await (const chunk of readChunks(file)) {
      const bytes = isSniffed ? chunk : Buffer.concat([...held.splice(0), chunk]);
      if (!isSniffed && bytes.length > 1) {
        const order = utf16Order(bytes);
        utf16 = order && new TextDecoder(order);
        isSniffed = true;
      }
      const end = isSniffed ? Math.max(bytes.lastIndexOf(10), bytes.lastIndexOf(13)) + 1 : 0;
      if (utf16) yield utf16.decode(bytes, { stream: true });
      else if (end === 0) held.push(bytes);
      else {
        yield decodeLines(Buffer.concat([...held, bytes.subarray(0, end)]), onLegacy);
        held = [bytes.subarray(end)];
      }
    }
  } catch (error) {
    throw error instanceof Failure ? error : fileFailure('read', file, error);
  }
  yield utf16 ? utf16.decode() : decodeLines(Buffer.concat(held), onLegacy);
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
