import { type BundlerOptions, createPlugin } from './plugin.js';

/** A plugin for esbuild that precompiles the calls whose template is a literal. */
export default function eztime(options: BundlerOptions = {}): {
  name: string;
  setup(build: unknown): Promise<void>;
} {
  return createPlugin('esbuild', options);
}
