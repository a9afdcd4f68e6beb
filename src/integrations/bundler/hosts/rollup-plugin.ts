// The plugin for Rollup, and for the bundlers that take its plugins.
import type { BundlerOptions } from '../options.js';
import { fileOfId } from '../paths.js';
import { buildFault, compilerWarning, isCompilerFile, listFaults, type Report } from '../report.js';
import { sharedCodeIn } from '../rewrite/shared.js';
import { SCRIPTS } from '../source/module.js';
import { AS_TEXT, isComponentCode, transform } from '../transform.js';
import { shortHash } from './short-hash.js';

/** The little that is used of a plugin's context. No bundler's own types are sure to be installed. */
interface Context {
  warn(message: string): void;
  addWatchFile(file: string): void;
  resolve(specifier: string, importer: string): Promise<{ id: string; external?: unknown } | null>;
  getModuleIds(): Iterable<string>;
  getCombinedSourcemap?(): unknown;
}

type Bundle = Record<string, { modules?: Record<string, { renderedLength: number }> }>;

export type Mode = 'serving' | 'development' | 'production';

const modeOfProcess = (): Mode => (process.env.NODE_ENV === 'development' ? 'development' : 'production');

/** By id. A build may be given the cache of one that had another plugin. */
const shared = new Map<string, string>();

/** The hooks of the plugin for scripts, and the transform of the one for components. */
export function rollupHooks(options: BundlerOptions, modeOf = modeOfProcess) {
  /** By module. They outlast a build, since a watching one transforms only what has changed. */
  const reports = new Map<string, Report>();
  const reportsOf = (ids: Iterable<string>) => [...ids].flatMap((id) => reports.get(id) ?? []);
  let hasWarned = false;

  const transformer = (files: 'scripts' | 'components') =>
    async function (this: Context, code: string, id: string) {
      const file = fileOfId(id);
      const isOurs = files === 'scripts' ? SCRIPTS.test(file) : isComponentCode(file, id);
      if (!isOurs || AS_TEXT.test(id)) return undefined;
      const isServing = modeOf() === 'serving';
      reports.delete(id);
      return transform(code, file, options, {
        warn: (message) => this.warn(message),
        watch: (dependency) => this.addWatchFile(dependency),
        resolve: async (specifier, importer) => {
          const found = await this.resolve(specifier, importer);
          return found && !found.external ? fileOfId(found.id) : undefined;
        },
        report: isServing ? undefined : (report) => reports.set(id, report),
        sourceMap: () => files === 'components' && this.getCombinedSourcemap?.(),
        isLenient: isServing,
        canShare: !isServing,
      });
    };

  const scripts = {
    name: 'eztime',
    transform: transformer('scripts'),
    // Rollup knows no `data:` URL, and a chunk may be named for its module, so each gets a short id.
    resolveId: {
      order: 'pre',
      handler(specifier: string) {
        const code = sharedCodeIn(specifier);
        if (code === undefined) return null;
        const id = `\0eztime-templates-${shortHash(code)}`;
        shared.set(id, code);
        return id;
      },
    },
    load: { order: 'pre', handler: (id: string) => shared.get(id) ?? null },
    buildEnd(this: Context, error: unknown) {
      hasWarned = false;
      const faults = error || reports.size === 0 ? [] : listFaults(reportsOf(this.getModuleIds()));
      if (faults.length) throw buildFault(faults.join('\n'));
    },
    generateBundle(this: Context, _: unknown, bundle: Bundle) {
      const kept = Object.values(bundle)
        .flatMap(({ modules = {} }) => Object.entries(modules))
        .flatMap(([id, { renderedLength }]) => (renderedLength > 0 ? id : []));
      if (hasWarned || options.allowCompiler || modeOf() !== 'production' || !kept.some(isCompilerFile))
        return;
      hasWarned = true;
      this.warn(compilerWarning(reportsOf(this.getModuleIds()), options));
    },
  };
  return { scripts, transformComponent: transformer('components') };
}

/**
 * Scripts are rewritten as they were written, and components once their framework has made scripts of them. That
 * takes two plugins. Bundlers flatten the list, which also serves as the first of them.
 */
export const bothPhases = (first: { name: string }, second: object): { name: string } =>
  Object.assign([first, second], first);

export function rollupPlugin(options: BundlerOptions): { name: string } {
  const { scripts, transformComponent } = rollupHooks(options);
  return bothPhases(scripts, {
    name: 'eztime:components',
    transform: { order: 'post', handler: transformComponent },
  });
}
