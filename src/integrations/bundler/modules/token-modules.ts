// The token modules of a build, loaded again whenever a file of theirs has changed.
import { fork } from 'node:child_process';
import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { builtFile } from '../../built-files.js';
import { paths } from '../paths.js';
import { FUNCTION, mapLeaves, type Outlines } from './outlines.js';

function outline(specifiers: readonly string[]): Promise<Outlines> {
  return new Promise((resolve, reject) => {
    fork(builtFile('outline-process.js'), specifiers, {
      serialization: 'advanced',
      execArgv: [],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    })
      .on('message', resolve)
      .on('error', reject)
      .on('close', () =>
        resolve({
          plugins: [],
          files: [],
          packages: [],
          fault: `Cannot load the plugins ${specifiers}: loading them ended the process`,
        }),
      );
  });
}

function versionOf(files: string[]): string {
  return files
    .map((file) => statSync(file, { throwIfNoEntry: false }))
    .map((stats) => `${stats?.mtimeMs} ${stats?.size}`)
    .join();
}

async function load(specifiers: readonly string[]): Promise<Outlines & { version: string }> {
  const { plugins, files: all, ...rest } = await outline(specifiers);
  const files = all.filter(
    (file) => paths.key(dirname(file)) !== paths.key(dirname(builtFile('loader.cjs'))),
  );
  const restore = (leaf: unknown) => (leaf === FUNCTION ? () => '' : leaf);
  return {
    ...rest,
    files,
    version: versionOf(files),
    plugins: plugins.map((file) => ({ ...file, plugin: mapLeaves(file.plugin, restore) })),
  };
}

const loaded = new Map<string, ReturnType<typeof load>>();

export async function tokenModules(specifiers: readonly string[]): Promise<Outlines> {
  if (specifiers.length === 0) return { plugins: [], files: [], packages: [] };
  const key = JSON.stringify([process.cwd(), specifiers]);
  const earlier = loaded.get(key);
  const known = await earlier;
  // A fault may lie in a file that is missing, and so not among the files.
  if (known && !known.fault && known.version === versionOf(known.files)) return known;
  if (loaded.get(key) === earlier) loaded.set(key, load(specifiers));
  return loaded.get(key) as Promise<Outlines>;
}
