// The templates that a module of the option `templates` exports.
import { existsSync } from 'node:fs';
import type { Syntax } from '../../../index.js';
import { describe, messageOf } from '../../../quoting.js';
import { importModule } from '../../plugin-files.js';

const KINDS = ['format', 'parse', 'duration', 'parseDuration', 'range'] as const;

/** A menu's choice has its format under one of the first, and what it shows under the second. */
const VALUES = /^(value|pattern|template)$/;
const LABELS = /^(label|text|title|name|description|example)$/;

export interface Listed {
  template: string;
  /** Unset for a plain string. */
  kind?: (typeof KINDS)[number] | undefined;
  syntax?: Syntax | undefined;
  /** Set for a label, or whatever stands beside an entry's template, and so need not be a sound one. */
  isAside?: boolean | undefined;
  /** The module, and the way to it among the exports. */
  place: string;
}

function listedIn(value: unknown, within: Omit<Listed, 'template'>, parents: unknown[]): Listed[] {
  if (typeof value === 'string') return [{ ...within, template: value }];
  if (typeof value !== 'object' || !value || parents.includes(value)) return [];
  const members: [string, unknown][] =
    value instanceof Map || value instanceof Set
      ? Object.entries([...value.values()])
      : Object.entries(value);
  // A module's own exports are no entry, whatever they are called.
  const isEntry = parents.length > 0 && KINDS.some((kind) => isTemplates(Object(value)[kind]));
  const isChoice = parents.length > 0 && members.some(([key]) => VALUES.test(key));
  const { syntax = within.syntax } = isEntry ? (value as Pick<Listed, 'syntax'>) : {};
  return members.flatMap(([key, given]) => {
    if (isEntry && key === 'syntax') return [];
    // As in `{ format: '%F', parse: true }`.
    const member = isEntry && given === true ? Object(value).format : given;
    const kind = isEntry && isTemplates(member) ? KINDS.find((each) => each === key) : undefined;
    const place = within.place + (parents.length === 0 ? key : /^\d+$/.test(key) ? `[${key}]` : `.${key}`);
    const isAside = within.isAside || (isChoice && LABELS.test(key));
    const inner = isEntry ? { kind, syntax, isAside: !kind, place } : { ...within, isAside, place };
    return listedIn(member, inner, [...parents, value]);
  });
}

const isTemplates = (value: unknown) => [value].flat().every((each) => typeof each === 'string');

export async function loadList(specifier: string): Promise<Listed[]> {
  try {
    const { file, exports } = await importModule(specifier);
    return listedIn({ ...exports }, { place: `${file}, at ` }, []);
  } catch (cause) {
    const advice = existsSync(specifier)
      ? 'The build runs this module in Node. If it needs a browser or a bundler, move its templates to a module of their own.'
      : 'Name a package, or a file by its whole path from the working directory.';
    throw new Error(
      `Cannot load the templates of ${describe(specifier)}: ${messageOf(cause).split('\n')[0]}\n${advice}`,
    );
  }
}
