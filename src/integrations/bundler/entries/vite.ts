import { bothPhases, transformHook } from '../hosts/rollup-plugin.js';
import { tokenModules } from '../modules/token-modules.js';
import { type BundlerOptions, checkOptions } from '../options.js';

/** What rewritten files import. Vite's scan reads files as they were written, and would find these only later. */
async function addedImports(specifiers: readonly string[] = []): Promise<string[]> {
  const { plugins, packages } = await tokenModules(specifiers);
  const installed = plugins.filter(({ isPackage, file }) => isPackage && file.includes('node_modules'));
  return ['eztime', 'eztime/runtime/v1', ...installed.map(({ specifier }) => specifier), ...packages];
}

/** A plugin for Vite that precompiles the calls whose template is known. */
export default function eztime(given: BundlerOptions = {}): { name: string } {
  const options = checkOptions(given);
  let isServing = false;
  const scripts = {
    name: 'eztime',
    enforce: 'pre',
    async config(
      { optimizeDeps }: { optimizeDeps?: { exclude?: string[] } },
      { command }: { command: string },
    ) {
      isServing = command === 'serve';
      const isWanted = (name: string) =>
        !optimizeDeps?.exclude?.some((other) => `${name}/`.startsWith(`${other}/`));
      return isServing
        ? { optimizeDeps: { include: (await addedImports(options.plugins)).filter(isWanted) } }
        : undefined;
    },
    transform: transformHook('scripts', options, () => isServing),
  };
  return bothPhases(scripts, {
    name: 'eztime:components',
    enforce: 'post',
    transform: transformHook('components', options, () => isServing),
  });
}
