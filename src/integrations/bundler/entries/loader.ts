import { dirname } from 'node:path';
import { answerRereads, lastingDependencies, type SharedContext } from '../hosts/ts-loader.js';
import { type LoaderOptions, type Module, withoutStack } from '../hosts/webpack-plugin.js';
import { checkOptions } from '../options.js';
import { fileOfId } from '../paths.js';
import { compilerWarning, listFaults, type Report } from '../report.js';
import { SCRIPTS } from '../source/module.js';
import { AS_TEXT, isComponentCode, transform } from '../transform.js';

/** The little that is used of a loader's context. */
interface Context extends SharedContext {
  resourcePath: string;
  resourceQuery?: string;
  loaders?: { path?: string }[];
  loaderIndex?: number;
  mode?: string;
  _module?: Module & { type?: string };
  getOptions(): LoaderOptions;
  getResolve(options: object): (folder: string, specifier: string) => Promise<string | false | undefined>;
  emitWarning(warning: Error): void;
  async(): (error: unknown, code?: string, map?: unknown) => void;
}

const NO_MAP = { version: 3, sources: [], names: [], mappings: '' };

const isTakenAsText = ({ resourceQuery = '', loaders = [], _module }: Context) =>
  AS_TEXT.test(resourceQuery) ||
  /^asset/.test(_module?.type ?? '') ||
  loaders.some(({ path = '' }) => /(raw|file|url)-loader/.test(path));

/** The last loader runs first, and so is given a component as it was written. */
const isCompiledComponent = ({ resourcePath, resourceQuery = '', loaders = [], loaderIndex = 0 }: Context) =>
  isComponentCode(resourcePath, resourceQuery) && loaderIndex < loaders.length - 1;

let hasWarned = false;

/** Without the plugin, nothing sees the whole build. So the first file that keeps the compiler speaks for all. */
function judgeAlone(report: Report, context: Context, options: LoaderOptions): void {
  for (const fault of listFaults([report])) context.emitWarning(withoutStack(fault));
  const isProduction = (context.mode ?? process.env.NODE_ENV) === 'production';
  if (hasWarned || !isProduction || options.allowCompiler || report.keepers.length === 0) return;
  hasWarned = true;
  context.emitWarning(withoutStack(`eztime: ${compilerWarning([report], options)}`));
}

/** A loader for Turbopack, webpack and Rspack that precompiles the calls whose template is known. */
export default function eztime(this: unknown, code: string, map?: unknown): void {
  const context = this as Context;
  const done = context.async();
  answerRereads(context);
  const isComponent = isCompiledComponent(context);
  if (!(isComponent || SCRIPTS.test(context.resourcePath)) || isTakenAsText(context)) {
    done(null, code, map);
    return;
  }
  const watch = lastingDependencies(context);
  const options = context.getOptions();
  const buildInfo = options.isReporting ? context._module?.buildInfo : undefined;
  transform(code, context.resourcePath, checkOptions(options), {
    warn: (message) => context.emitWarning(withoutStack(message)),
    watch,
    // Only the plugin is sure of its bundler.
    canShare: !!options.isReporting,
    async resolve(specifier, importer) {
      const found = await context.getResolve({ dependencyType: 'esm' })(dirname(importer), specifier);
      return found ? fileOfId(found) : undefined;
    },
    report: (report) =>
      buildInfo ? Object.assign(buildInfo, { eztime: report }) : judgeAlone(report, context, options),
    // A framework's loader may give no map, and the call is then looked for in the file.
    sourceMap: () => isComponent && (map ?? NO_MAP),
  }).then((result) => done(null, result?.code ?? code, result ? { ...result.map } : map), done);
}
