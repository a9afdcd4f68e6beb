import { readFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { messageOf } from '../../../quoting.js';
import { type BundlerOptions, checkOptions } from '../options.js';
import { AS_TEXT, DEPENDENCIES, SCRIPTS, transform } from '../transform.js';

interface Loading {
  path: string;
  suffix: string;
  with?: { type?: string };
}

/** The little that is used of esbuild's interface. */
interface Build {
  initialOptions: { loader?: Record<string, string> };
  onLoad(
    options: { filter: RegExp; namespace: string },
    load: (args: Loading) => Promise<object | undefined>,
  ): void;
}

async function load(
  { path, suffix, with: attributes }: Loading,
  { initialOptions }: Build,
  options: BundlerOptions,
) {
  const loader = initialOptions.loader?.[extname(path)] ?? /[jt]sx?$/.exec(path)?.[0] ?? '';
  if (!/^[jt]sx?$/.test(loader) || attributes?.type || AS_TEXT.test(suffix) || DEPENDENCIES.test(path))
    return undefined;
  const watchFiles: string[] = [];
  const warnings: { text: string }[] = [];
  try {
    const result = await transform(await readFile(path, 'utf8'), path, options, {
      warn: (text) => warnings.push({ text }),
      watch: (file) => watchFiles.push(file),
    });
    // Any answer for a file hides it from the next plugin, but esbuild prints no warning that is given later.
    if (!result) return warnings.length > 0 ? { warnings } : undefined;
    return {
      watchFiles,
      warnings,
      loader,
      resolveDir: dirname(path),
      contents: `${result.code}\n//# sourceMappingURL=${result.map.toUrl()}`,
    };
  } catch (error) {
    return { watchFiles, warnings, errors: [{ text: messageOf(error) }] };
  }
}

/** A plugin for esbuild that precompiles the calls whose template is known. List it last. */
export default function eztime(given: BundlerOptions = {}): {
  name: string;
  setup(build: unknown): Promise<void>;
} {
  const options = checkOptions(given);
  return {
    name: 'eztime',
    async setup(build) {
      const { onLoad } = build as Build;
      onLoad({ filter: SCRIPTS, namespace: 'file' }, (args) => load(args, build as Build, options));
    },
  };
}
