import { answerRereads, lastingDependencies, type SharedContext } from '../hosts/ts-loader.js';
import { type BundlerOptions, checkOptions } from '../options.js';
import { AS_TEXT, isComponentCode, SCRIPTS, transform } from '../transform.js';

/** The little that is used of a loader's context. */
interface Context extends SharedContext {
  resourcePath: string;
  resourceQuery?: string;
  loaders?: { path?: string }[];
  loaderIndex?: number;
  _module?: { type?: string };
  getOptions(): BundlerOptions;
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
  transform(code, context.resourcePath, checkOptions(context.getOptions()), {
    warn: (message) => context.emitWarning(Object.assign(new Error(message), { stack: '' })),
    watch,
    // A framework's loader may give no map, and the call is then looked for in the file.
    sourceMap: () => isComponent && (map ?? NO_MAP),
  }).then((result) => done(null, result?.code ?? code, result ? { ...result.map } : map), done);
}
