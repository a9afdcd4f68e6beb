import { bothPhases, type Mode, rollupHooks } from '../hosts/rollup-plugin.js';
import { namedModules } from '../modules/named-modules.js';
import { type BundlerOptions, checkOptions } from '../options.js';
import { INTERNAL, RUNTIME } from '../rewrite/edits.js';

/** What rewritten files import. Vite's scan reads files as they were written, and would find these only later. */
async function addedImports(options: BundlerOptions): Promise<string[]> {
  const { plugins, packages } = await namedModules(options);
  const installed = plugins.filter(({ isPackage, file }) => isPackage && file.includes('node_modules'));
  return ['eztime', RUNTIME, INTERNAL, ...installed.map(({ specifier }) => specifier), ...packages];
}

/** A plugin for Vite that precompiles the calls whose template is known. */
export default function eztime(given: BundlerOptions = {}): { name: string } {
  const options = checkOptions(given);
  let mode: Mode = 'production';
  const { scripts, transformComponent } = rollupHooks(options, () => mode);
  const first = {
    ...scripts,
    enforce: 'pre',
    async config(
      { optimizeDeps }: { optimizeDeps?: { exclude?: string[] } },
      environment: { command: string; mode: string },
    ) {
      mode =
        environment.command === 'serve'
          ? 'serving'
          : environment.mode === 'development'
            ? 'development'
            : 'production';
      const isWanted = (name: string) =>
        !optimizeDeps?.exclude?.some((other) => `${name}/`.startsWith(`${other}/`));
      return mode === 'serving'
        ? { optimizeDeps: { include: (await addedImports(options)).filter(isWanted) } }
        : undefined;
    },
  };
  return bothPhases(first, { name: 'eztime:components', enforce: 'post', transform: transformComponent });
}
