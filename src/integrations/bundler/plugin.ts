import { extname } from 'node:path';
import type { UnpluginOptions } from 'unplugin';
import { invalidOption } from '../invalid-option.js';
import { loadPlugins, type PluginFile } from '../plugin-files.js';
import { loaderPath } from './map-loader.js';
import { loadUnplugin } from './syntax-tools.js';
import { transform } from './transform.js';

export interface BundlerOptions {
  /** Files or packages whose default export is a plugin, as seen from the working directory. */
  plugins?: readonly string[] | undefined;
}

const SCRIPTS = /\.[cm]?[jt]sx?(\?|$)/;
/** These may have tokens of their own, which this build knows nothing of. */
const DEPENDENCIES = /[\\/]node_modules[\\/]/;

type EsbuildOptions = NonNullable<UnpluginOptions['esbuild']>;

/** Otherwise unplugin would guess a changed file's loader, against the user's own setting. */
function keepLoaders(): EsbuildOptions {
  let loaders: Parameters<NonNullable<EsbuildOptions['config']>>[0]['loader'];
  return {
    config(options) {
      loaders = options.loader;
    },
    loader: (_code, file) => loaders?.[extname(file)] ?? (/[jt]sx?$/.exec(file)?.[0] as 'js'),
  };
}

function definition({ plugins = [] }: BundlerOptions): UnpluginOptions {
  if (!Array.isArray(plugins) || plugins.some((item) => typeof item !== 'string')) {
    throw invalidOption('plugins', 'a list of module paths', plugins);
  }
  let loading: Promise<PluginFile[]> | undefined;
  return {
    name: 'eztime',
    // Before TypeScript and JSX are compiled, so that errors name the lines that were written.
    enforce: 'pre',
    transform: {
      filter: { id: { include: SCRIPTS, exclude: DEPENDENCIES }, code: /['"]eztime['"]/ },
      async handler(code, id) {
        loading ??= loadPlugins(plugins);
        return transform(code, id.replace(/\?.*/, ''), await loading, (message) => this.warn(message));
      },
    },
    esbuild: keepLoaders(),
    webpack({ options }) {
      options.module.rules.push({ enforce: 'pre', test: SCRIPTS, exclude: DEPENDENCIES, loader: loaderPath });
    },
  };
}

/** Types of our own describe the result, since no bundler's are sure to be installed. */
export const createPlugin = <Plugin>(
  bundler: 'vite' | 'rollup' | 'esbuild' | 'webpack',
  options: BundlerOptions,
): Plugin => loadUnplugin().createUnplugin(definition)[bundler](options) as Plugin;
