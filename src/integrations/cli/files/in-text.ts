// Rewrites the dates in saved text, and keeps every other byte.
import { isUtf8 } from 'node:buffer';
import type { FoundTime, Time } from '../../../index.js';
import type { SavedLines } from './text-files.js';

export interface Rewriter {
  find(text: string): FoundTime[];
  print(time: Time): string;
}

export function rewriteText(text: string, { find, print }: Rewriter): string {
  let rewritten = '';
  let kept = 0;
  for (const { index, text: date, time } of find(text)) {
    rewritten += text.slice(kept, index) + print(time);
    kept = index + date.length;
  }
  return rewritten + text.slice(kept);
}

export function rewriteSaved({ bytes, utf16 }: SavedLines, rewriter: Rewriter): Buffer {
  if (utf16) {
    const inOrder = (units: Buffer) => (utf16 === 'utf-16be' ? Buffer.from(units).swap16() : units);
    const length = bytes.length & ~1;
    const text = rewriteText(inOrder(bytes.subarray(0, length)).toString('utf16le'), rewriter);
    return Buffer.concat([inOrder(Buffer.from(text, 'utf16le')), bytes.subarray(length)]);
  }
  if (isUtf8(bytes)) return Buffer.from(rewriteText(bytes.toString(), rewriter));
  // Latin-1 has a character for each byte, so any code page comes through it unchanged.
  const bytewise = {
    ...rewriter,
    print: (time: Time) => Buffer.from(rewriter.print(time)).toString('latin1'),
  };
  const lines = bytes.toString('latin1').replace(/[^\r\n]+/g, (line) => {
    const own = Buffer.from(line, 'latin1');
    return isUtf8(own)
      ? rewriteSaved({ bytes: own, utf16 }, rewriter).toString('latin1')
      : rewriteText(line, bytewise);
  });
  return Buffer.from(lines, 'latin1');
}
