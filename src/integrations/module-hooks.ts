// Node's module hooks for modules that are written for a bundler: in TypeScript, with aliases or with no extensions.
// The same two serve `registerHooks`, where they must not wait, and `register`, where they run in a thread of their
// own. So they are asked things through specifiers that start with `eztime:`.
import { readFileSync, statSync } from 'node:fs';
import { createRequire, type LoadHook, type ResolveFnOutput, type ResolveHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';

const files = new Set<string>();
const packages = new Set<string>();

/** The imports that Node could not find, and the files that a bundler has since found for some of them. */
const unresolved: Import[] = [];
let aliases: Required<Import>[] = [];

export interface Import {
  specifier: string;
  importer: string;
  file?: string;
}

const ENDINGS = ['.ts', '.mts', '.js', '.mjs', '.tsx', '.jsx', '/index.ts', '/index.js'];

/** What only a bundler can import, and what holds no template or token. */
const ASSETS = /\.(css|s[ac]ss|less|styl|svg|png|jpe?g|gif|webp|avif)$/;

const moduleOf = (value: unknown): ResolveFnOutput => ({
  url: `data:text/javascript,export default ${encodeURIComponent(JSON.stringify(value))}`,
  shortCircuit: true,
});

const isOwnFile = (url = '') => url.startsWith('file:') && !url.includes('/node_modules/');

/** Only `registerHooks` shows these calls, and they keep to Node's own rules. */
const isRequire = ({ conditions }: { conditions?: Iterable<string> }) =>
  [...(conditions ?? [])].includes('require');

function isFile(specifier: string, parent: string | undefined): boolean {
  try {
    return statSync(new URL(specifier, parent)).isFile();
  } catch {
    return false;
  }
}

/** A package, or else an alias. */
const resolveName: ResolveHook = (specifier, context, next) => {
  const importer = fileURLToPath(context.parentURL as string);
  const alias = aliases.find((each) => each.specifier === specifier && each.importer === importer);
  if (alias) return next(pathToFileURL(alias.file).href, context);
  const note = (found: ResolveFnOutput) => {
    if (/^[@\w]/.test(specifier) && found.url.startsWith('file:')) packages.add(specifier);
    return found;
  };
  const noteFailure = (error: unknown): never => {
    unresolved.push({ specifier, importer });
    throw error;
  };
  try {
    const found = next(specifier, context);
    return found instanceof Promise ? found.then(note, noteFailure) : note(found);
  } catch (error) {
    return noteFailure(error);
  }
};

export const resolve: ResolveHook = (specifier, context, next) => {
  const query = new URLSearchParams(specifier.replace(/^[^?]*/, ''));
  if (specifier.startsWith('eztime:seen?'))
    return moduleOf({ files: [...files], packages: [...packages], unresolved });
  if (specifier.startsWith('eztime:aliases?')) {
    aliases = JSON.parse(query.get('list') ?? '');
    return moduleOf(true);
  }
  if (specifier.startsWith('eztime:resolve?'))
    return next(query.get('specifier') ?? '', { ...context, parentURL: query.get('from') ?? undefined });
  if (isRequire(context)) return next(specifier, context);
  if (isOwnFile(context.parentURL) && ASSETS.test(specifier)) return moduleOf({});
  if (/^(\.|\/|file:)/.test(specifier)) {
    const meant = [specifier, specifier.replace(/js$/, 'ts'), ...ENDINGS.map((ending) => specifier + ending)];
    return next(meant.find((each) => isFile(each, context.parentURL)) ?? specifier, context);
  }
  return isOwnFile(context.parentURL) ? resolveName(specifier, context, next) : next(specifier, context);
};

function isCommonJs(source: string): boolean {
  try {
    return !!compileFunction(source, ['exports', 'require', 'module', '__filename', '__dirname']);
  } catch {
    return false;
  }
}

/** The ES module that a file stands for, where Node would refuse it or warn of it. */
function moduleIn(url: string, { format, importAttributes }: Parameters<LoadHook>[1]): string | undefined {
  const file = fileURLToPath(url);
  const text = () => readFileSync(file, 'utf8');
  if (/\.(m?ts|[jt]sx)$/.test(file)) {
    const { stripTypes }: typeof import('./strip-types.js') = createRequire(import.meta.url)(
      './strip-types.cjs',
    );
    return stripTypes(text(), file);
  }
  if (file.endsWith('.json')) return importAttributes?.type ? undefined : `export default ${text()}`;
  // An app that is always bundled need not give its package a `type`.
  const isInDoubt = file.endsWith('.js') && format !== 'module' && isOwnFile(url);
  return isInDoubt && !isCommonJs(text()) ? text() : undefined;
}

export const load: LoadHook = (url, context, next) => {
  if (!url.startsWith('file:')) return next(url, context);
  files.add(fileURLToPath(url));
  const source = isRequire(context) ? undefined : moduleIn(url, context);
  return source === undefined ? next(url, context) : { format: 'module', source, shortCircuit: true };
};
