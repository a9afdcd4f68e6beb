import { existsSync } from 'node:fs';
import module from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { type Plugin, TemplateError } from '../index.js';
import { describe, messageOf } from '../quoting.js';
import { builtFile } from './built-files.js';

export interface PluginFile {
  plugin: Plugin;
  /** As it was given. */
  specifier: string;
  /** Absolute. */
  file: string;
  isPackage: boolean;
}

/** A package's entry for `import`, or else the one for `require`, which is all that some have. */
function packageFile(specifier: string): string {
  const from = pathToFileURL(resolve('package.json')).href;
  try {
    return fileURLToPath(import.meta.resolve(`eztime:resolve?${new URLSearchParams({ specifier, from })}`));
  } catch {
    return module.createRequire(from).resolve(specifier);
  }
}

let hooksAdded: Promise<void> | undefined;

export function addHooksOnce(): Promise<void> {
  hooksAdded ??= addHooks();
  return hooksAdded;
}

/** Imports a file, or else a package, as seen from the working directory. */
export async function importModule(specifier: string) {
  await addHooksOnce();
  const isPackage = !existsSync(specifier);
  const file = isPackage ? packageFile(specifier) : resolve(specifier);
  return { file, isPackage, exports: await import(pathToFileURL(file).href) };
}

async function loadPlugin(specifier: string): Promise<PluginFile> {
  try {
    const { file, isPackage, exports } = await importModule(specifier);
    const exported = exports.default;
    // An ES module that has been compiled to CommonJS holds its default export one level down.
    const plugin: Plugin | undefined = exported?.__esModule ? exported.default : exported;
    if (!plugin) throw new Error('it has no default export');
    return { plugin, specifier, file, isPackage };
  } catch (cause) {
    const reason = `Cannot load the plugin ${describe(specifier)}: ${messageOf(cause).split('\n')[0]}`;
    throw new TemplateError('INVALID_DEFINITION', reason, undefined, { cause });
  }
}

async function addHooks(): Promise<void> {
  const hooks = pathToFileURL(builtFile('module-hooks.js'));
  const { registerHooks } = module as { registerHooks?(hooks: object): void };
  // `register` came in Node 20.6, and warns from 26. `registerHooks` is older than that, but was not yet settled.
  if (registerHooks && Number.parseInt(process.versions.node, 10) >= 26)
    registerHooks(await import(hooks.href));
  else module.register?.(hooks);
}

/** Imports the default exports of files, or else packages. */
export function loadPlugins(specifiers: readonly string[]): Promise<PluginFile[]> {
  return Promise.all(specifiers.map(loadPlugin));
}
