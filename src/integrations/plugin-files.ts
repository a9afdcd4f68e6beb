import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Plugin, TemplateError } from '../index.js';
import { describe, messageOf } from '../quoting.js';

export interface PluginFile {
  plugin: Plugin;
  /** As it was given. */
  specifier: string;
  /** Absolute. */
  file: string;
  isPackage: boolean;
}

async function loadPlugin(specifier: string): Promise<PluginFile> {
  try {
    const isPackage = !existsSync(specifier);
    const file = isPackage ? createRequire(resolve('package.json')).resolve(specifier) : resolve(specifier);
    const { default: plugin }: { default?: Plugin } = await import(pathToFileURL(file).href);
    if (!plugin) throw new Error('it has no default export');
    return { plugin, specifier, file, isPackage };
  } catch (cause) {
    const reason = `Cannot load the plugin ${describe(specifier)}: ${messageOf(cause).split('\n')[0]}`;
    throw new TemplateError('INVALID_DEFINITION', reason, undefined, { cause });
  }
}

/** Imports the default exports of files, or else packages, as seen from the working directory. */
export const loadPlugins = (specifiers: readonly string[]): Promise<PluginFile[]> =>
  Promise.all(specifiers.map(loadPlugin));
