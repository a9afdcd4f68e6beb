import { readFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { messageOf } from '../../quoting.js';
import { type BundlerOptions, checkOptions } from './options.js';
import { AS_TEXT, DEPENDENCIES, SCRIPTS, transform } from './transform.js';

interface Loading {
  path: string;
  suffix: string;
  with?: { type?: string };
}

/** The little that is used of esbuild's interface. */
interface Build {
  onEnd(callback: () => object): void;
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
  warnings: { text: string }[],
) {
  const loader = initialOptions.loader?.[extname(path)] ?? /[jt]sx?$/.exec(path)?.[0] ?? '';
  if (!/^[jt]sx?$/.test(loader) || attributes?.type || AS_TEXT.test(suffix) || DEPENDENCIES.test(path))
    return undefined;
  const watchFiles: string[] = [];
  try {
    const result = await transform(await readFile(path, 'utf8'), path, options, {
      warn: (text) => warnings.push({ text }),
      watch: (file) => watchFiles.push(file),
    });
    if (!result) return undefined;
    return {
      watchFiles,
      loader,
      resolveDir: dirname(path),
      contents: `${result.code}\n//# sourceMappingURL=${result.map.toUrl()}`,
    };
  } catch (error) {
    return { watchFiles, errors: [{ text: messageOf(error) }] };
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
      const { onLoad, onEnd } = build as Build;
      // Given at the end, since any answer for a file, even a warning alone, hides it from the next plugin.
      const warnings: { text: string }[] = [];
      onLoad({ filter: SCRIPTS, namespace: 'file' }, (args) => load(args, build as Build, options, warnings));
      onEnd(() => ({ warnings: warnings.splice(0) }));
    },
  };
}
