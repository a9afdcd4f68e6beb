import { type BundlerOptions, createPlugin } from './plugin.js';

/** A plugin for webpack that precompiles the calls whose template is a literal. */
export default function eztime(options: BundlerOptions = {}): { apply(compiler: unknown): void } {
  return createPlugin('webpack', options);
}
