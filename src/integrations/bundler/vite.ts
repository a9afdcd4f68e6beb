import { type BundlerOptions, createPlugin } from './plugin.js';

/** A plugin for Vite that precompiles the calls whose template is a literal. */
export default function eztime(options: BundlerOptions = {}): { name: string } {
  return createPlugin('vite', options);
}
