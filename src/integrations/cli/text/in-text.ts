// Rewrites the dates in running text, and keeps every other byte.
import { isUtf8 } from 'node:buffer';
import type { Tell } from '../dates/series-reader.js';
import { Decoder, runsOf } from '../files/encodings.js';
import { readSavedLines, type SavedLines } from '../files/saved-lines.js';
import { isUtf16 } from '../files/sniff.js';
import { labelOf, type Source } from '../files/source.js';
import type { Destination } from '../output/destination.js';
import { Outbox } from '../output/outbox.js';
import type { Rewriter } from './rewriter.js';

/** So much of the new text is joined before it leaves the heap. */
const PART = 2 ** 16;

export function rewriteText(text: string, { find, print }: Rewriter, encoding?: BufferEncoding): Buffer {
  const parts: Buffer[] = [];
  let rewritten = '';
  const add = (more: string) => {
    if (rewritten.length + more.length > PART) {
      parts.push(Buffer.from(rewritten, encoding));
      rewritten = '';
    }
    rewritten += more;
  };
  let kept = 0;
  for (const date of find(text)) {
    add(text.slice(kept, date.index));
    add(print(date));
    kept = date.index + date.text.length;
  }
  add(text.slice(kept));
  const last = Buffer.from(rewritten, encoding);
  return parts.length ? Buffer.concat([...parts, last]) : last;
}

function rewriteUtf16({ bytes, encoding }: SavedLines, rewriter: Rewriter): Buffer {
  const inOrder = (units: Buffer) => (encoding === 'utf-16be' ? Buffer.from(units).swap16() : units);
  const length = bytes.length & ~1;
  const text = inOrder(bytes.subarray(0, length)).toString('utf16le');
  return Buffer.concat([inOrder(rewriteText(text, rewriter, 'utf16le')), bytes.subarray(length)]);
}

/** Latin-1 has a character for each byte, so any code page comes through it unchanged. */
function rewriteLegacy(bytes: Buffer, rewriter: Rewriter): Buffer {
  const bytewise: Rewriter = {
    ...rewriter,
    print: (date) => Buffer.from(rewriter.print(date)).toString('latin1'),
  };
  return Buffer.concat(
    Array.from(runsOf(bytes), ({ run, isLegacy }) =>
      isLegacy
        ? rewriteText(run.toString('latin1'), bytewise, 'latin1')
        : rewriteText(run.toString(), rewriter),
    ),
  );
}

export async function rewriteFile(
  source: Source,
  destination: Destination,
  rewriterFor: (tell: Tell) => Rewriter,
): Promise<void> {
  const notes = new Outbox(destination);
  const rewriter = rewriterFor((note) => notes.report(labelOf(source) + note));
  const decoder = new Decoder(source);
  async function rewrite(lines: SavedLines): Promise<Buffer> {
    const { bytes, encoding } = lines;
    if (!encoding && !isUtf8(bytes)) {
      await decoder.warn(bytes, 'is searched as Windows-1252, with its other bytes kept');
      return rewriteLegacy(bytes, rewriter);
    }
    const staysUtf16 = isUtf16(encoding) && !source.encoding && !destination.isTerminal;
    return staysUtf16 ? rewriteUtf16(lines, rewriter) : rewriteText(await decoder.decode(lines), rewriter);
  }
  for await (const lines of readSavedLines(source)) {
    const bytes = await rewrite(lines);
    await notes.flush();
    await destination.write(destination.isTerminal ? `${bytes}`.replace(/\uFEFF|\r(?=\n)/g, '') : bytes);
  }
}
