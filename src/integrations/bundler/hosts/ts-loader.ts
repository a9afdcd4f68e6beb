// Two things that ts-loader does with the context that it shares with a loader before it.
import { readFile } from 'node:fs/promises';

export interface SharedContext {
  addDependency(file: string): void;
  clearDependencies?(): void;
  loadModule?(request: string, done: (error: unknown, source?: string) => void): void;
}

/** It clears the dependencies that loaders before it have added, and these must outlast that. */
export function lastingDependencies(context: SharedContext): (file: string) => void {
  const files: string[] = [];
  const clear = context.clearDependencies?.bind(context);
  if (clear) {
    context.clearDependencies = () => {
      clear();
      for (const file of files) context.addDependency(file);
    };
  }
  return (file) => {
    files.push(file);
    context.addDependency(file);
  };
}

/** Its request for a file's text as JSON, after one other loader, which can only be ours. */
const REREAD = /ts-loader[^!]*stringify-loader\.js![^!]*!([^!]*)$/;

/**
 * While watching, it asks the first, finished build to run the loaders before it on each file, and webpack ends the
 * rebuild with "Queue was stopped". It wants the text only for its types, which we do not change.
 */
export function answerRereads(context: SharedContext): void {
  const load = context.loadModule?.bind(context);
  if (!load) return;
  context.loadModule = (request, done) => {
    const file = REREAD.exec(request)?.[1];
    if (!file) return load(request, done);
    // To ts-loader, a file that has been deleted is empty.
    readFile(file, 'utf8')
      .catch(() => '')
      .then((text) => done(null, JSON.stringify(text)));
  };
}
