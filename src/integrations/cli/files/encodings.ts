// Turns saved lines into text, and says what it had to assume.
import { isAscii, isUtf8 } from 'node:buffer';
import { describe } from '../../../quoting.js';
import { Failure } from '../failure.js';
import { report } from '../output/terminal.js';
import type { SavedLines } from './saved-lines.js';
import { labelOf, type Source } from './source.js';

/** The usual name of an encoding that the user has named. */
export function encodingNamed(name: string): string {
  try {
    return new TextDecoder(name).encoding;
  } catch {
    const known = 'windows-1250, windows-1251, shift_jis or gbk';
    throw new Failure(
      2,
      `--encoding must be one that TextDecoder knows, such as ${known}, not ${describe(name)}`,
    );
  }
}

/** A file may have been added to in another encoding, so each line is judged alone. The lines keep their endings. */
export function* runsOf(bytes: Buffer): Generator<{ run: Buffer; isLegacy: boolean }> {
  let [runStart, start, isLegacy] = [0, 0, false];
  for (let end = 1; end <= bytes.length; end++) {
    if (end < bytes.length && bytes[end - 1] !== 10 && bytes[end - 1] !== 13) continue;
    const line = bytes.subarray(start, end);
    // ASCII is the same in both, and joins either.
    if (!isAscii(line) && isUtf8(line) === isLegacy) {
      if (start > runStart) yield { run: bytes.subarray(runStart, start), isLegacy };
      [runStart, isLegacy] = [start, !isLegacy];
    }
    start = end;
  }
  yield { run: bytes.subarray(runStart), isLegacy };
}

const SAMPLE_BYTES = 2 ** 14;

async function adviceOn(bytes: Buffer): Promise<string> {
  const { likelyEncodings } = await import('./likely-encodings.js');
  const legacy = Buffer.concat([...runsOf(bytes)].flatMap(({ run, isLegacy }) => (isLegacy ? run : [])));
  // In a very long line, the first sign may be far in.
  const start = Math.max(0, legacy.findIndex((byte) => byte > 127) - 100);
  const likely = legacy.length ? likelyEncodings(legacy.subarray(start, start + SAMPLE_BYTES)) : ['utf-8'];
  return likely.length
    ? `It is likely ${likely.join(' or ')}. Pass --encoding ${likely[0]} to settle it`
    : 'Pass --encoding NAME to settle it';
}

/** For one file. */
export class Decoder {
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  #hasWarned = false;

  constructor(private readonly source: Source) {}

  /** To be called with bytes that are not UTF-8. It speaks once. */
  async warn(bytes: Buffer, outcome: string): Promise<void> {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    await report(
      `${labelOf(this.source)}warning: the text is not UTF-8, and ${outcome}. ${await adviceOn(bytes)}`,
    );
  }

  /** A byte-order mark is kept. */
  async decode({ bytes, encoding, isLast }: SavedLines): Promise<string> {
    if (!encoding && isUtf8(bytes)) return bytes.toString();
    const fatal = !!this.source.encoding;
    this.#decoder ??= new TextDecoder(encoding ?? 'windows-1252', { ignoreBOM: true, fatal });
    const decoder = this.#decoder;
    // Some encodings carry a state from line to line. Without `stream`, Node also takes Windows-1252 for Latin-1.
    const decode = (part: Buffer) => decoder.decode(part, { stream: true });
    if (!encoding) {
      await this.warn(bytes, 'is read as Windows-1252');
      return Array.from(runsOf(bytes), ({ run, isLegacy }) => (isLegacy ? decode(run) : run.toString())).join(
        '',
      );
    }
    try {
      return isLast ? decode(bytes) + decoder.decode() : decode(bytes);
    } catch {
      const isByMark = encoding !== this.source.encoding;
      const advice = isByMark
        ? 'Its byte-order mark outweighs --encoding, so leave that out'
        : await adviceOn(bytes);
      throw new Failure(1, `${describe(this.source.file)} has bytes that are not ${encoding}. ${advice}`);
    }
  }
}
