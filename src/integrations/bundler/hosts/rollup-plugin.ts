// The plugin for Rollup, and for the bundlers that take its plugins.
import type { BundlerOptions } from '../options.js';
import { fileOfId } from '../paths.js';
import { AS_TEXT, isComponentCode, SCRIPTS, transform } from '../transform.js';

/** The little that is used of a plugin's context. No bundler's own types are sure to be installed. */
interface Context {
  warn(message: string): void;
  addWatchFile(file: string): void;
  getCombinedSourcemap?(): unknown;
}

export function transformHook(
  files: 'scripts' | 'components',
  options: BundlerOptions,
  isLenient = () => false,
) {
  return async function (this: Context, code: string, id: string) {
    const file = fileOfId(id);
    const isOurs = files === 'scripts' ? SCRIPTS.test(file) : isComponentCode(file, id);
    if (!isOurs || AS_TEXT.test(id)) return undefined;
    return transform(code, file, options, {
      warn: (message) => this.warn(message),
      watch: (dependency) => this.addWatchFile(dependency),
      sourceMap: () => files === 'components' && this.getCombinedSourcemap?.(),
      isLenient: isLenient(),
    });
  };
}

/**
 * Scripts are rewritten as they were written, and components once their framework has made scripts of them. That
 * takes two plugins. Bundlers flatten the list, which also serves as the first of them.
 */
export const bothPhases = (first: { name: string }, second: object): { name: string } =>
  Object.assign([first, second], first);

export function rollupPlugin(options: BundlerOptions): { name: string } {
  const scripts = { name: 'eztime', transform: transformHook('scripts', options) };
  return bothPhases(scripts, {
    name: 'eztime:components',
    transform: { order: 'post', handler: transformHook('components', options) },
  });
}
