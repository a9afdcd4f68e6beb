// The templates that a module of the option `templates` exports.
import type { Syntax } from '../../../index.js';
import { describe, messageOf } from '../../../quoting.js';
import { importModule } from '../../plugin-files.js';

const KINDS = ['format', 'parse', 'duration', 'parseDuration', 'range'] as const;

export interface Listed {
  template: string;
  /** Unset for a plain string. */
  kind?: (typeof KINDS)[number] | undefined;
  syntax?: Syntax | undefined;
  /** Set for what stands beside an entry's template, such as its label, and so need not be a sound one. */
  isAside?: boolean;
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
  const { syntax = within.syntax } = isEntry ? (value as Pick<Listed, 'syntax'>) : {};
  return members.flatMap(([key, given]) => {
    if (isEntry && key === 'syntax') return [];
    // As in `{ format: '%F', parse: true }`.
    const member = isEntry && given === true ? Object(value).format : given;
    const kind = isEntry && isTemplates(member) ? KINDS.find((each) => each === key) : undefined;
    const place = within.place + (parents.length === 0 ? key : /^\d+$/.test(key) ? `[${key}]` : `.${key}`);
    const inner = isEntry ? { kind, syntax, isAside: !kind, place } : { ...within, place };
    return listedIn(member, inner, [...parents, value]);
  });
}

const isTemplates = (value: unknown) => [value].flat().every((each) => typeof each === 'string');

export async function loadList(specifier: string): Promise<Listed[]> {
  try {
    const { file, exports } = await importModule(specifier);
    return listedIn({ ...exports }, { place: `${file}, at ` }, []);
  } catch (cause) {
    throw new Error(
      `Cannot load the templates of ${describe(specifier)}: ${messageOf(cause).split('\n')[0]}`,
    );
  }
}
