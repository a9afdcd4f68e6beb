import { openEntry, type TemplateEntry } from '../../compiler/emit/template-entry.js';
import { TemplateError } from '../../index.js';
import { describe, excerpt } from '../../quoting.js';
import { Failure } from './arguments.js';
import type { Command, Setup } from './command.js';
import { print, report } from './output.js';
import { readTemplates } from './template-files.js';
import { findTraps } from './traps.js';

/** Whether the entry is free of errors. */
async function checkOne(
  { instance, syntax: usual = 'mixed' }: Setup,
  label: string,
  entry: TemplateEntry,
): Promise<boolean> {
  const isDirective = (text: string) =>
    instance.parseTemplate(text, { syntax: 'strftime' }).nodes.some((node) => Object(node).text !== text);
  try {
    const { kind, source, syntax = usual } = openEntry(entry);
    if (kind === 'parse') instance.compileParser(source as string[], { syntax });
    const warnings = (kind === 'parse' ? [source].flat() : [source as string]).flatMap((template) =>
      findTraps(instance.parseTemplate(template, { syntax }), syntax, isDirective).map(
        ({ offset, reason }) => `${label}warning: ${reason}\n${excerpt(template, offset)}\n`,
      ),
    );
    for (const warning of warnings) await print(warning);
    if (warnings.length === 0) await print(`${label}ok\n`);
    return true;
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    await report(`${label}error: ${error.message}`);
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
