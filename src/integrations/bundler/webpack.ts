import { type BundlerOptions, checkOptions } from './options.js';
import { webpackPlugin } from './webpack-plugin.js';

/** A plugin for webpack that precompiles the calls whose template is known. */
export default function eztime(options: BundlerOptions = {}): { apply(compiler: unknown): void } {
  return webpackPlugin(checkOptions(options));
}
