import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { TemplateError } from '../../../index.js';
import {
  type Precompiled,
  type PrecompileOptions,
  precompile,
  type TemplateEntry,
} from '../../../precompile.js';
import { describe } from '../../../quoting.js';
import type { PluginFile } from '../../plugin-files.js';
import { Failure } from '../arguments.js';
import { readTemplates } from '../files/template-files.js';
import { fileFailure } from '../files/text-files.js';
import { print, report } from '../output.js';
import type { Command } from './command.js';

function specifierFrom(folder: string, { specifier, file, isPackage }: PluginFile): string {
  const path = relative(folder, file).replaceAll(sep, '/');
  return isPackage ? specifier : path.startsWith('../') ? path : `./${path}`;
}

/** `precompile` stops at the first fault, so each template is tried alone. */
function faultsOf(templates: Record<string, TemplateEntry>, options: PrecompileOptions): string[] {
  return Object.entries(templates).flatMap(([name, template]) => {
    try {
      precompile({ [name]: template }, options);
      return [];
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      const reason = error.message.replace(`In template ${describe(name)}: `, '');
      return `template ${describe(name)}, line ${error.line}, column ${error.column}: ${reason}`;
    }
  });
}

function isCurrent([file, text]: [string, string]): boolean {
  try {
    // Git on Windows may have changed the line endings.
    return readFileSync(file, 'utf8').replaceAll('\r\n', '\n') === text;
  } catch {
    return false;
  }
}

/** All are written beside their places before any is moved in, so no reader sees half a file. */
function writeAll(outputs: [file: string, text: string][]): void {
  const draftOf = (file: string) => `${file}.${process.pid}.tmp`;
  const drafts: string[] = [];
  const forEach = (action: (file: string, text: string) => void) => {
    for (const [file, text] of outputs) {
      try {
        action(file, text);
      } catch (error) {
        for (const draft of drafts) rmSync(draft, { force: true });
        throw fileFailure('write', file, error);
      }
    }
  };
  forEach((file, text) => {
    mkdirSync(dirname(file), { recursive: true });
    drafts.push(draftOf(file));
    writeFileSync(draftOf(file), text);
  });
  forEach((file) => renameSync(draftOf(file), file));
}

export const compile: Command = {
  options: ['out', 'check', 'zone', 'locale', 'syntax', 'plugin'],
  async run({ args, plugins, syntax }) {
    const source = args.only('file of templates');
    const out = args.get('out');
    if (out === undefined && args.has('check')) throw new Failure(2, '--check needs -o, the file to check');
    if (out !== undefined && !/\.m?js$/.test(out)) throw new Failure(2, '-o must end in .js or .mjs');
    const templates = await readTemplates(source);
    const options = {
      syntax,
      timeZone: args.get('zone'),
      locale: args.get('locale'),
      plugins: plugins.map((file) => ({
        plugin: file.plugin,
        from: specifierFrom(dirname(out ?? '.'), file),
      })),
    };
    let module: Precompiled;
    try {
      module = precompile(templates, options);
    } catch (error) {
      const faults = faultsOf(templates, options);
      if (faults.length === 0) throw error;
      for (const fault of faults) await report(`${source}: ${fault}`);
      return 1;
    }

    const { code, declarations } = module;
    if (out === undefined) return print(code).then(() => 0);
    const outputs = { [out]: code, [out.replace(/\.(m?)js$/, '.d.$1ts')]: declarations };
    const stale = Object.entries(outputs).filter((output) => !isCurrent(output));
    if (!args.has('check')) writeAll(stale);
    else if (stale.length) {
      throw new Failure(
        1,
        `Stale: ${stale.map(([file]) => file).join(', ')}. Run this again without --check`,
      );
    }
    return 0;
  },
};
