import { webpackPlugin } from '../hosts/webpack-plugin.js';
import { type BundlerOptions, checkOptions } from '../options.js';

/** A plugin for webpack that precompiles the calls whose template is known. */
export default function eztime(options: BundlerOptions = {}): { apply(compiler: unknown): void } {
  return webpackPlugin(checkOptions(options));
}
