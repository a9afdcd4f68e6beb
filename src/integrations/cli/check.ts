import { TemplateError } from '../../index.js';
import { precompile, type TemplateEntry } from '../../precompile.js';
import { describe, excerpt, isRecord } from '../../quoting.js';
import { Failure } from './arguments.js';
import type { Command, Setup } from './command.js';
import { print, report } from './output.js';
import { readTemplates } from './template-files.js';
import { findTraps } from './traps.js';

/** Whether the entry is free of errors. */
async function checkOne(
  { instance, plugins, syntax: usual = 'mixed' }: Setup,
  label: string,
  entry: TemplateEntry,
): Promise<boolean> {
  const isDirective = (text: string) =>
    instance.parseTemplate(text, { syntax: 'strftime' }).nodes.some((node) => Object(node).text !== text);
  try {
    const { syntax = usual, ...byKind } =
      typeof entry === 'object' && isRecord(entry) ? entry : { format: entry, syntax: usual };
    // Only precompiling knows an entry's shapes, and whether a parser can be made.
    const modules = plugins.map(({ plugin, specifier }) => ({ plugin, from: specifier }));
    if (isRecord(entry)) precompile({ entry }, { syntax, plugins: modules });
    const sources = 'parse' in byKind ? [byKind.parse].flat() : [byKind.format];
    const warnings = (sources as string[]).flatMap((template) =>
      findTraps(instance.parseTemplate(template, { syntax }), syntax, isDirective).map(
        ({ offset, reason }) => `${label}warning: ${reason}\n${excerpt(template, offset)}\n`,
      ),
    );
    for (const warning of warnings) await print(warning);
    if (warnings.length === 0) await print(`${label}ok\n`);
    return true;
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    await report(`${label}error: ${error.message.replace('In template "entry": ', '')}`);
    return false;
  }
}

export const check: Command = {
  options: ['file', 'syntax', 'plugin'],
  async run(setup) {
    const { args } = setup;
    const named = args.positionals.map((source): [string, TemplateEntry] => [source, source]);
    for (const file of args.all('file')) named.push(...Object.entries(await readTemplates(file)));
    if (named.length === 0 && !args.has('file')) throw new Failure(2, 'Missing TEMPLATE. Try eztime --help');
    let status = 0;
    for (const [name, source] of named) {
      const label = named.length > 1 || args.has('file') ? `${describe(name)}: ` : '';
      if (!(await checkOne(setup, label, source))) status = 1;
    }
    return status;
  },
};
