// The plugin for webpack, and for Rspack, which takes its plugins.
import { builtFile } from '../../built-files.js';
import type { BundlerOptions } from '../options.js';
import { COMPONENTS, DEPENDENCIES, SCRIPTS } from '../transform.js';

export const webpackPlugin = (options: BundlerOptions): { apply(compiler: unknown): void } => ({
  apply(compiler) {
    const { rules } = (compiler as { options: { module: { rules: unknown[] } } }).options.module;
    const common = { exclude: DEPENDENCIES, use: [{ loader: builtFile('loader.cjs'), options }] };
    // Scripts before TypeScript and JSX are compiled, so that errors name the lines that were written, and
    // components once their framework has made scripts of them.
    rules.push(
      { ...common, enforce: 'pre', test: SCRIPTS },
      { ...common, enforce: 'post', test: COMPONENTS },
      // vue-loader may give a component's parts the names of scripts.
      { ...common, enforce: 'post', test: /\.vue\.[jt]sx?$/, resourceQuery: /^\?vue\b/ },
    );
  },
});
