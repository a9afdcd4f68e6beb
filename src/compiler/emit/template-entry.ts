import { TemplateError } from '../../errors.js';
import type { Syntax } from '../../grammar/ast.js';
import { isRecord } from '../../quoting.js';
import type { Kind } from './module.js';

/** A template to print by, or an object that says what else to make of one. */
export type TemplateEntry =
  | string
  | ((
      | { format: string }
      | { duration: string }
      | { range: string }
      | { parse: string | readonly string[] }
    ) & { syntax?: Syntax | undefined });

const KINDS: readonly Kind[] = ['format', 'parse', 'duration', 'range'];

interface OpenEntry {
  kind: Kind;
  source: string | readonly string[];
  syntax?: Syntax | undefined;
}

export function openEntry(entry: TemplateEntry): OpenEntry {
  if (!isRecord(entry)) return { kind: 'format', source: entry };
  const [first, second] = Object.entries(entry).filter(([key]) => key !== 'syntax');
  const kind = KINDS.find((known) => known === first?.[0]);
  if (kind && !second) return { kind, source: first?.[1] as string, syntax: entry.syntax };
  throw new TemplateError(
    'INVALID_TEMPLATE',
    `A template must be a string, or an object with one of ${KINDS.join(', ')}`,
  );
}
