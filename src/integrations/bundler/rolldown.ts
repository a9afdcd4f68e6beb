import { type BundlerOptions, checkOptions } from './options.js';
import { rollupPlugin } from './rollup-plugin.js';

/** A plugin for Rolldown that precompiles the calls whose template is known. */
export default function eztime(options: BundlerOptions = {}): { name: string } {
  return rollupPlugin(checkOptions(options));
}
