// The modules that a build's options name, loaded again whenever a file of theirs has changed.
import { fork } from 'node:child_process';
import { statSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { builtFile } from '../../built-files.js';
import type { Import } from '../../module-hooks.js';
import type { BundlerOptions } from '../options.js';
import { isBuiltFile } from '../paths.js';
import type { Resolver } from '../source/links.js';
import { FUNCTION, mapLeaves, noOutlines, type Outlines } from './outlines.js';

type Specifiers = [plugins: readonly string[], templates: readonly string[]];

type Resolve = Resolver['resolve'];

function outline(specifiers: Specifiers, aliases: Import[]): Promise<Outlines> {
  return new Promise((resolve, reject) => {
    fork(builtFile('outline-process.js'), [JSON.stringify(specifiers), JSON.stringify(aliases)], {
      serialization: 'advanced',
      execArgv: [],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    })
      .on('message', resolve)
      .on('error', reject)
      .on('close', () =>
        resolve({
          ...noOutlines(),
          fault: `Cannot load ${specifiers.flat().join(', ')}: loading them ended the process`,
        }),
      );
  });
}

/** Only the bundler knows the app's aliases. So it is asked for what Node could not find, and Node tries again. */
async function outlineBy(
  resolve: Resolve,
  specifiers: Specifiers,
  aliases: Import[] = [],
): Promise<Outlines> {
  const outlines = await outline(specifiers, aliases);
  const found: Import[] = [];
  for (const { specifier, importer } of outlines.fault ? outlines.unresolved : []) {
    const file = await resolve(specifier, importer).catch(() => undefined);
    if (file && isAbsolute(file)) found.push({ specifier, importer, file });
  }
  return found.length ? outlineBy(resolve, specifiers, [...aliases, ...found]) : outlines;
}

function versionOf(files: string[]): string {
  return files
    .map((file) => statSync(file, { throwIfNoEntry: false }))
    .map((stats) => `${stats?.mtimeMs} ${stats?.size}`)
    .join();
}

function isEditedSince(file: string, start: number): boolean {
  const edited = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return edited > start + 1 && edited <= Date.now();
}

async function load(specifiers: Specifiers, resolve: Resolve): Promise<Outlines & { version: string }> {
  const started = Date.now();
  const { plugins, files: all, ...rest } = await outlineBy(resolve, specifiers);
  const files = all.filter((file) => !isBuiltFile(file));
  const restore = (leaf: unknown) => (leaf === FUNCTION ? () => '' : leaf);
  return {
    ...rest,
    files,
    // A file that was edited meanwhile may have been read before that.
    version: files.some((file) => isEditedSince(file, started)) ? '' : versionOf(files),
    plugins: plugins.map((file) => ({ ...file, plugin: mapLeaves(file.plugin, restore) })),
  };
}

const loaded = new Map<string, ReturnType<typeof load>>();

export async function namedModules(
  { plugins = [], templates = [] }: BundlerOptions,
  resolve: Resolve = async () => undefined,
): Promise<Outlines> {
  const specifiers: Specifiers = [plugins, templates];
  if (specifiers.flat().length === 0) return noOutlines();
  const key = JSON.stringify([process.cwd(), specifiers]);
  const earlier = loaded.get(key);
  const known = await earlier;
  // A fault may lie in a file that is missing, and so not among the files.
  if (known && !known.fault && known.version === versionOf(known.files)) return known;
  if (loaded.get(key) === earlier) loaded.set(key, load(specifiers, resolve));
  return loaded.get(key) as Promise<Outlines>;
}
