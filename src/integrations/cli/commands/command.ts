import { createEZTime, type EZTime, EZTimeError, type Syntax } from '../../../index.js';
import { loadPlugins, type PluginFile } from '../../plugin-files.js';
import type { Arguments } from '../arguments.js';
import { Failure } from '../failure.js';

/** What the options that commands share have set up. */
export interface Setup {
  args: Arguments;
  instance: EZTime;
  plugins: PluginFile[];
  syntax: Syntax | undefined;
}

export const SYNTAXES = ['mixed', 'strftime', 'eztime', 'moment', 'date-fns', 'luxon'] as const;

export interface Command {
  options: readonly string[];
  /** Gives the exit status. */
  run(setup: Setup): Promise<number>;
}

/** A fault in what the command line says is bad usage, whatever error the library calls it. */
export async function asUsage<Result>(action: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await action();
  } catch (error) {
    throw error instanceof EZTimeError ? new Failure(2, error.message) : error;
  }
}

export const setUp = (args: Arguments): Promise<Setup> =>
  asUsage(async () => {
    const syntax = args.choice('syntax', SYNTAXES);
    const plugins = await loadPlugins(args.all('plugin'));
    const instance = createEZTime({
      plugins: plugins.map(({ plugin }) => plugin),
      // A date keeps its own zone unless one is named, and `--from-zone` is not the one to print in.
      timeZone: args.get('zone') ?? (args.has('from-zone') ? 'local' : undefined),
      locale: args.get('locale'),
    });
    return { args, instance, plugins, syntax };
  });
