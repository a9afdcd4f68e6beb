// The plugin for webpack, and for Rspack, which takes its plugins.
import { builtFile } from '../../built-files.js';
import type { BundlerOptions } from '../options.js';
import { compilerWarning, isCompilerFile, listFaults, type Report } from '../report.js';
import { DEPENDENCIES, SCRIPTS } from '../source/module.js';
import { COMPONENTS } from '../transform.js';
import { shortHash } from './short-hash.js';

/** With `isReporting`, the loader leaves each file's report in its module's `buildInfo`, which caches keep. */
export interface LoaderOptions extends BundlerOptions {
  isReporting?: boolean;
}

// The little that is used of webpack's interface.

export interface Module {
  identifier(): string;
  buildInfo?: { eztime?: Report | undefined };
  /** Those that it joins into one. */
  modules?: Module[];
}

interface Compilation {
  chunks: Iterable<unknown>;
  chunkGraph: { getChunkModules(chunk: unknown): Module[] };
  modules: Iterable<Module>;
  errors: Error[];
  warnings: Error[];
  hooks: { afterSeal: { tap(name: string, run: () => void): void } };
}

interface Compiler {
  options: { mode?: string; module: { rules: unknown[] } };
  hooks: { thisCompilation: { tap(name: string, run: (compilation: Compilation) => void): void } };
}

export const withoutStack = (message: string): Error => Object.assign(new Error(message), { stack: '' });

const withParts = (modules: Iterable<Module>) =>
  [...modules].flatMap((each) => [each, ...(each.modules ?? [])]);

function judge(compilation: Compilation, options: BundlerOptions, isProduction: boolean): void {
  const reports = withParts(compilation.modules).flatMap(({ buildInfo }) => buildInfo?.eztime ?? []);
  for (const fault of listFaults(reports)) compilation.errors.push(withoutStack(fault));
  if (!isProduction || options.allowCompiler) return;
  const kept = [...compilation.chunks].flatMap((chunk) =>
    withParts(compilation.chunkGraph.getChunkModules(chunk)),
  );
  if (kept.some((module) => isCompilerFile(module.identifier())))
    compilation.warnings.push(withoutStack(`eztime: ${compilerWarning(reports, options)}`));
}

export const webpackPlugin = (options: BundlerOptions): { apply(compiler: unknown): void } => ({
  apply(given) {
    const compiler = given as Compiler;
    // A cache knows a loader's options by this name alone.
    const ident = `eztime-${shortHash(JSON.stringify(options))}`;
    const use = [{ loader: builtFile('loader.cjs'), ident, options: { ...options, isReporting: true } }];
    const common = { exclude: DEPENDENCIES, use };
    // Scripts before TypeScript and JSX are compiled, so that errors name the lines that were written, and
    // components once their framework has made scripts of them.
    compiler.options.module.rules.push(
      { ...common, enforce: 'pre', test: SCRIPTS },
      { ...common, enforce: 'post', test: COMPONENTS },
      // vue-loader may give a component's parts the names of scripts.
      { ...common, enforce: 'post', test: /\.vue\.[jt]sx?$/, resourceQuery: /^\?vue\b/ },
    );
    const isProduction = (compiler.options.mode ?? 'production') === 'production';
    compiler.hooks.thisCompilation.tap('eztime', (compilation) =>
      compilation.hooks.afterSeal.tap('eztime', () => judge(compilation, options, isProduction)),
    );
  },
});
