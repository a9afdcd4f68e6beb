import { readFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { messageOf } from '../../../quoting.js';
import { type BundlerOptions, checkOptions } from '../options.js';
import { compilerWarning, isCompilerFile, listFaults, type Report } from '../report.js';
import { isDependency, SCRIPTS } from '../source/module.js';
import { AS_TEXT, transform } from '../transform.js';

interface Loading {
  path: string;
  suffix: string;
  with?: { type?: string };
}

interface Message {
  text: string;
}

interface Result {
  errors: Message[];
  metafile?: { outputs: Record<string, { inputs: Record<string, { bytesInOutput: number }> }> };
}

/** The little that is used of esbuild's interface. */
interface Build {
  initialOptions: {
    loader?: Record<string, string>;
    define?: Record<string, string>;
    logLevel?: string;
    bundle?: boolean;
    metafile?: boolean;
  };
  esbuild: {
    formatMessages(messages: Message[], options: { kind: string; color: boolean }): Promise<string[]>;
  };
  resolve(specifier: string, options: object): Promise<{ path: string; external: boolean }>;
  onStart(start: () => void): void;
  onLoad(
    options: { filter: RegExp; namespace: string },
    load: (args: Loading) => Promise<object | undefined>,
  ): void;
  onEnd(end: (result: Result) => Promise<object | undefined>): void;
}

async function load(
  { path, suffix, with: attributes }: Loading,
  build: Build,
  options: BundlerOptions,
  reports: Report[],
) {
  const loader = build.initialOptions.loader?.[extname(path)] ?? /[jt]sx?$/.exec(path)?.[0] ?? '';
  if (!/^[jt]sx?$/.test(loader) || attributes?.type || AS_TEXT.test(suffix) || isDependency(path))
    return undefined;
  const watchFiles: string[] = [];
  const warnings: Message[] = [];
  try {
    const result = await transform(await readFile(path, 'utf8'), path, options, {
      warn: (text) => warnings.push({ text }),
      watch: (file) => watchFiles.push(file),
      async resolve(specifier, importer) {
        const found = await build.resolve(specifier, {
          importer,
          resolveDir: dirname(importer),
          kind: 'import-statement',
        });
        return (!found.external && found.path) || undefined;
      },
      canShare: !!build.initialOptions.bundle,
      report: (report) => reports.push(report),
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

/** esbuild has no modes, so any build is taken to be for production unless `NODE_ENV` says otherwise. */
const isDevelopment = ({ initialOptions }: Build) =>
  /development/.test(initialOptions.define?.['process.env.NODE_ENV'] ?? process.env.NODE_ENV ?? '');

async function judge({ errors, metafile }: Result, build: Build, options: BundlerOptions, reports: Report[]) {
  if (errors.length) return undefined;
  const faults = listFaults(reports).map((text) => ({ text }));
  if (faults.length) return { errors: faults };
  const inputs = Object.values(metafile?.outputs ?? {}).flatMap((output) => Object.entries(output.inputs));
  const hasCompiler = inputs.some(
    ([file, { bytesInOutput }]) => bytesInOutput > 0 && isCompilerFile(`/${file}`),
  );
  if (!hasCompiler || options.allowCompiler || isDevelopment(build)) return undefined;
  const warnings = [{ text: compilerWarning(reports, options), pluginName: 'eztime' }];
  // By now esbuild has printed its own.
  if (!/silent|error/.test(build.initialOptions.logLevel ?? '')) {
    const [text] = await build.esbuild.formatMessages(warnings, {
      kind: 'warning',
      color: !!process.stderr.isTTY,
    });
    process.stderr.write(text as string);
  }
  return { warnings };
}

/** A plugin for esbuild that precompiles the calls whose template is known. List it last. */
export default function eztime(given: BundlerOptions = {}): {
  name: string;
  setup(build: unknown): Promise<void>;
} {
  const options = checkOptions(given);
  return {
    name: 'eztime',
    async setup(host) {
      const build = host as Build;
      const reports: Report[] = [];
      // Only this tells what has stayed in the bundle.
      if (!options.allowCompiler) build.initialOptions.metafile = true;
      build.onStart(() => void reports.splice(0));
      build.onLoad({ filter: SCRIPTS, namespace: 'file' }, (args) => load(args, build, options, reports));
      build.onEnd((result) => judge(result, build, options, reports));
    },
  };
}
