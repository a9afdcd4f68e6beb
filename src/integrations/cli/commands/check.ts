import { type Syntax, TemplateError } from '../../../index.js';
import { precompile, type TemplateEntry } from '../../../precompile.js';
import { describe, excerpt, isRecord } from '../../../quoting.js';
import { misreadPattern } from '../../lookalike.js';
import { findTraps } from '../../traps.js';
import { Failure } from '../failure.js';
import { readTemplates } from '../files/template-files.js';
import { print, report } from '../output/terminal.js';
import type { Command, Setup } from './command.js';

/** An entry's templates, the syntax that they are in, and what they are for. */
function open(
  entry: TemplateEntry,
  usual: Syntax,
): { sources: string[]; syntax: Syntax; kind?: string | undefined } {
  if (typeof entry !== 'object' || !isRecord(entry)) return { sources: [entry], syntax: usual };
  const { syntax = usual, collapse: _, ...byKind } = { collapse: undefined, ...entry };
  return { sources: Object.values(byKind).flat(), syntax, kind: Object.keys(byKind)[0] };
}

/** Whether the entry is free of errors. */
async function checkOne(
  { instance, plugins, syntax: usual = 'mixed' }: Setup,
  label: string,
  entry: TemplateEntry,
): Promise<boolean> {
  const isDirective = (text: string) =>
    instance.parseTemplate(text, { syntax: 'strftime' }).nodes.some((node) => Object(node).text !== text);
  const { sources, syntax, kind } = open(entry, usual);
  const read = (template: string) => instance.parseTemplate(template, { syntax });
  const advice = sources.flatMap(
    (template) => misreadPattern(template, syntax, () => read(template))?.advice ?? [],
  );
  try {
    // Only precompiling knows an entry's shapes, and whether a parser can be made.
    const modules = plugins.map(({ plugin, specifier }) => ({ plugin, from: specifier }));
    if (isRecord(entry)) precompile({ entry }, { syntax, plugins: modules });
    const warnings = sources.flatMap((template) =>
      findTraps(read(template), syntax, isDirective, kind).map(
        ({ offset, reason }) => `${label}warning: ${reason}\n${excerpt(template, offset)}`,
      ),
    );
    await print(`${warnings.length ? [...warnings, ...advice].join('\n') : `${label}ok`}\n`);
    return true;
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    await report(
      [`${label}error: ${error.message.replace('In template "entry": ', '')}`, ...advice].join('\n'),
    );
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
