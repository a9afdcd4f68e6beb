import { invalidOption } from '../invalid-option.js';

export interface BundlerOptions {
  /** Files or packages whose default export is a plugin, as seen from the working directory. */
  plugins?: readonly string[] | undefined;
  /** Fails the build at a call that cannot be precompiled. */
  strict?: boolean | undefined;
}

export function checkOptions({ plugins = [], strict = false }: BundlerOptions): Required<BundlerOptions> {
  if (!Array.isArray(plugins) || plugins.some((item) => typeof item !== 'string')) {
    throw invalidOption('plugins', 'a list of module paths', plugins);
  }
  if (typeof strict !== 'boolean') throw invalidOption('strict', 'true or false', strict);
  return { plugins, strict };
}
