// What each file tells of itself, and what is made of that once the whole build is known.
import { TemplateError } from '../../index.js';
import type { BundlerOptions } from './options.js';

/** A use that keeps the compiler. */
export interface Keeper {
  /** `file:line:column` */
  place: string;
  /** Such as `call of format()`. */
  what: string;
}

/** Plain data, since bundlers keep it in their caches. */
export interface Report {
  keepers: Keeper[];
  /** By listed template: null if this file could compile it, and otherwise why not. Another's tokens may suit it. */
  listed: Record<string, string | null>;
}

/** A fault of the user's, which needs no stack. Bundlers print the stack, which holds the message as it first was. */
export function located(error: TemplateError, message: string): TemplateError {
  return Object.assign(error, { message, stack: `${error.name}: ${message}` });
}

export const buildFault = (message: string): TemplateError =>
  located(new TemplateError('INVALID_TEMPLATE', ''), message);

/** Of the listed templates that no file could compile. */
export function listFaults(reports: readonly Report[]): string[] {
  const all = reports.flatMap(({ listed }) => Object.entries(listed));
  const faults = new Map(all);
  for (const [key, fault] of all) if (fault === null) faults.delete(key);
  return [...faults.values()] as string[];
}

/** Whatever keeps the compiler keeps its grammar. */
export const isCompilerFile = (id: string): boolean =>
  /[\\/]dist[\\/]grammar[\\/]template\.ohm-bundle\.js/.test(id);

const SHOWN = 5;

export const adviceFor = ({ templates }: BundlerOptions): string =>
  templates
    ? 'Import the functions that print and read by name from "eztime", and give tokens by the option plugins.'
    : 'Make each template a literal, or export those that are chosen at run time from a module, and name it in the option templates.';

export function compilerWarning(reports: readonly Report[], options: BundlerOptions): string {
  const lines = reports.flatMap(({ keepers }) =>
    keepers.map(({ place, what }) => `  ${place}: this ${what}`),
  );
  const all = [...new Set(lines)].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  return [
    `The template compiler stays in this build. It costs about 45 kB gzipped, or 110 kB with an instance, which has every function.`,
    ...(all.length
      ? [
          'It is kept by:',
          ...all.slice(0, SHOWN),
          ...(all.length > SHOWN ? [`  and ${all.length - SHOWN} more`] : []),
          adviceFor(options),
        ]
      : ['It is kept by a dependency, or by a file that this plugin is not given.']),
    'To keep it and be told no more, set allowCompiler: true.',
  ].join('\n');
}
