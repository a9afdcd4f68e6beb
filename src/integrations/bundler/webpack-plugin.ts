// The plugin for webpack, and for Rspack, which takes its plugins.
import { builtFile } from '../built-files.js';
import type { BundlerOptions } from './options.js';
import { DEPENDENCIES, SCRIPTS } from './transform.js';

export const webpackPlugin = (options: BundlerOptions): { apply(compiler: unknown): void } => ({
  apply(compiler) {
    const { rules } = (compiler as { options: { module: { rules: unknown[] } } }).options.module;
    // Before TypeScript and JSX are compiled, so that errors name the lines that were written.
    rules.push({
      enforce: 'pre',
      test: SCRIPTS,
      exclude: DEPENDENCIES,
      use: [{ loader: builtFile('loader.cjs'), options }],
    });
  },
});
