// A file to read, and its bytes.
import { closeSync, fstatSync, openSync, read } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { fileFailure, onFile } from '../failure.js';
import { Progress } from '../output/progress.js';

export interface Source {
  /** `-` is standard input. */
  file: string;
  /** As `TextDecoder` names it. */
  encoding?: string | undefined;
  showsProgress?: boolean;
}

/** How a message about a file starts. */
export const labelOf = ({ file }: Source): string => (file === '-' ? '' : `${file}: `);

const readBytes = promisify(read);

async function readInto(file: string, descriptor: number, chunk: Buffer): Promise<number> {
  for (;;) {
    try {
      return (await readBytes(descriptor, chunk, 0, chunk.length, null)).bytesRead;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows ends a pipe with an error, and another program may have left one non-blocking.
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw fileFailure('read', file, error);
      await setTimeout(10);
    }
  }
}

/** The last is empty. */
export async function* readChunks({ file, showsProgress }: Source, size: number): AsyncGenerator<Buffer> {
  const descriptor = file === '-' ? 0 : onFile('read', file, () => openSync(file, 'r'));
  const progress = showsProgress && new Progress(file === '-' ? '' : file, fstatSync(descriptor).size);
  try {
    for (let length = -1; length !== 0; ) {
      const chunk = Buffer.allocUnsafe(size);
      length = await readInto(file, descriptor, chunk);
      if (progress) progress.bytes += length;
      yield chunk.subarray(0, length);
    }
  } finally {
    if (progress) progress.end();
    if (file !== '-') closeSync(descriptor);
  }
}
