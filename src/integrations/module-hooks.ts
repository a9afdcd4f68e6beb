// Node's module hooks for token modules, which are written for a bundler: in TypeScript, or with no extensions.
// The same two serve `registerHooks`, where they must not wait, and `register`, where they run in a thread of their
// own. So they are asked things through specifiers that start with `eztime:`.
import { readFileSync, statSync } from 'node:fs';
import { createRequire, type LoadHook, type ResolveFnOutput, type ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';

const files = new Set<string>();
const packages = new Set<string>();

const ENDINGS = ['.ts', '.mts', '.js', '.mjs', '/index.ts', '/index.js'];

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

export const resolve: ResolveHook = (specifier, context, next) => {
  if (specifier.startsWith('eztime:seen?')) {
    const seen = JSON.stringify({ files: [...files], packages: [...packages] });
    return { url: `data:text/javascript,export default ${encodeURIComponent(seen)}`, shortCircuit: true };
  }
  if (specifier.startsWith('eztime:resolve?')) {
    const query = new URL(specifier).searchParams;
    return next(query.get('specifier') ?? '', { ...context, parentURL: query.get('from') ?? undefined });
  }
  if (isRequire(context)) return next(specifier, context);
  if (/^(\.|\/|file:)/.test(specifier)) {
    const meant = [specifier, specifier.replace(/js$/, 'ts'), ...ENDINGS.map((ending) => specifier + ending)];
    return next(meant.find((each) => isFile(each, context.parentURL)) ?? specifier, context);
  }
  const isNoted = isOwnFile(context.parentURL) && /^[@\w]/.test(specifier);
  const note = (found: ResolveFnOutput) => {
    if (isNoted && found.url.startsWith('file:')) packages.add(specifier);
    return found;
  };
  const found = next(specifier, context);
  return found instanceof Promise ? found.then(note) : note(found);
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
  if (/\.m?ts$/.test(file)) {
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
