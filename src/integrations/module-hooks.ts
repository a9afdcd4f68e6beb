// Node's module hooks for token modules, which are written for a bundler: in TypeScript, or with no extensions.
// They run in a thread of their own, and are asked things through specifiers that start with `eztime:`.
import { readFileSync } from 'node:fs';
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';

const files = new Set<string>();
const packages = new Set<string>();

const ENDINGS = ['.ts', '.mts', '.js', '.mjs', '/index.ts', '/index.js'];

const isOwnFile = (url = '') => url.startsWith('file:') && !url.includes('/node_modules/');

export const resolve: ResolveHook = async (specifier, context, next) => {
  if (specifier === 'eztime:seen') {
    const seen = JSON.stringify({ files: [...files], packages: [...packages] });
    return { url: `data:text/javascript,export default ${encodeURIComponent(seen)}`, shortCircuit: true };
  }
  if (specifier.startsWith('eztime:resolve?')) {
    const query = new URL(specifier).searchParams;
    return next(query.get('specifier') ?? '', { ...context, parentURL: query.get('from') ?? undefined });
  }
  const isPath = /^(\.|\/|file:)/.test(specifier);
  try {
    const found = await next(specifier, context);
    if (!isPath && found.url.startsWith('file:') && isOwnFile(context.parentURL) && /^[@\w]/.test(specifier))
      packages.add(specifier);
    return found;
  } catch (error) {
    const others = isPath
      ? [specifier.replace(/js$/, 'ts'), ...ENDINGS.map((ending) => specifier + ending)]
      : [];
    for (const other of others) {
      const found = await Promise.resolve(next(other, context)).catch(() => undefined);
      if (found) return found;
    }
    throw error;
  }
};

export const load: LoadHook = async (url, context, next) => {
  if (!url.startsWith('file:')) return next(url, context);
  const file = fileURLToPath(url);
  files.add(file);
  const asModule = (source: string) => ({ format: 'module', source, shortCircuit: true }) as const;
  if (/\.m?ts$/.test(file))
    return asModule((await import('./strip-types.js')).stripTypes(readFileSync(file, 'utf8'), file));
  if (file.endsWith('.json') && !context.importAttributes?.type)
    return asModule(`export default ${readFileSync(file, 'utf8')}`);
  return next(url, context);
};
