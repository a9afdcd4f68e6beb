import { rollupPlugin } from '../hosts/rollup-plugin.js';
import { type BundlerOptions, checkOptions } from '../options.js';

/** A plugin for Rollup that precompiles the calls whose template is known. */
export default function eztime(options: BundlerOptions = {}): { name: string } {
  return rollupPlugin(checkOptions(options));
}
