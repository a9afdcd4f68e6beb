// Writes a file beside its place and then moves it in, so that nobody ever finds half of one.
import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { constants, devNull } from 'node:os';
import { dirname, join } from 'node:path';
import { onFile } from '../failure.js';

const IS_WINDOWS = process.platform === 'win32';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The drafts that are not in their places. None outlives the process, unless that is killed outright. */
const unfinished = new Set<string>();
let isWatching = false;

function removeOnExit(path: string): void {
  unfinished.add(path);
  if (isWatching) return;
  isWatching = true;
  const removeAll = () => {
    for (const each of unfinished) rmSync(each, { force: true });
  };
  process.on('exit', removeAll);
  for (const signal of SIGNALS) {
    process.once(signal, () => {
      removeAll();
      // Windows cannot raise these.
      if (IS_WINDOWS) process.exit(128 + constants.signals[signal]);
      process.kill(process.pid, signal);
    });
  }
}

function copyAccess(descriptor: number, { uid, gid, mode }: Stats): void {
  try {
    fchownSync(descriptor, process.getuid?.() === 0 ? uid : -1, gid);
  } catch {
    // Only a member of a group may give a file to it.
  }
  fchmodSync(descriptor, mode);
}

/** It may lead to a file that the shell has open, and that must be neither replaced nor emptied. */
const OPEN_STREAM = /^\/(dev\/std(out|err)|(dev|proc\/\w+)\/fd\/\d+)$/;

export class Draft {
  readonly #descriptor: number;
  /** A device or a named pipe cannot be replaced, and is written directly. */
  readonly #move: [from: string, to: string] | undefined;

  constructor(private readonly file: string) {
    [this.#descriptor, this.#move] = this.#attempt(() => {
      if (OPEN_STREAM.test(file)) return [openSync(file, 'a'), undefined];
      // Node would make a file of that name, which Windows's own tools cannot remove.
      if (IS_WINDOWS && /^nul$/i.test(file)) return [openSync(devNull, 'w'), undefined];
      const original = statSync(file, { throwIfNoEntry: false });
      if (original && !original.isFile()) return [openSync(file, 'w'), undefined];
      // A link stays one.
      const place = original ? realpathSync(file) : file;
      const path = join(dirname(place), `.eztime-${Math.random().toString(36).slice(2)}.tmp`);
      const descriptor = openSync(path, 'wx', original ? 0o600 : 0o666);
      removeOnExit(path);
      if (original) copyAccess(descriptor, original);
      return [descriptor, [path, place]];
    });
  }

  #attempt<Result>(action: () => Result): Result {
    return onFile('write', this.file, action);
  }

  write(content: string | Buffer): void {
    this.#attempt(() => writeFileSync(this.#descriptor, content));
  }

  finish(): void {
    this.#attempt(() => {
      if (this.#move) fsyncSync(this.#descriptor);
      closeSync(this.#descriptor);
      if (!this.#move) return;
      renameSync(...this.#move);
      unfinished.delete(this.#move[0]);
    });
  }
}
