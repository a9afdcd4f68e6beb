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
      | { range: string; collapse?: boolean | undefined }
      | { parseDuration: string | readonly string[] }
      | { parse: string | readonly string[] }
    ) & { syntax?: Syntax | undefined });

const KINDS: readonly Kind[] = ['format', 'parse', 'duration', 'parseDuration', 'range'];

interface OpenEntry {
  kind: Kind;
  source: string | readonly string[];
  syntax?: Syntax | undefined;
  /** False for a range that is never asked to collapse. */
  collapse?: boolean | undefined;
}

export function openEntry(entry: TemplateEntry): OpenEntry {
  if (!isRecord(entry)) return { kind: 'format', source: entry };
  const [first, second] = Object.entries(entry).filter(
    ([key]) => key !== 'syntax' && !(key === 'collapse' && 'range' in entry),
  );
  const kind = KINDS.find((known) => known === first?.[0]);
  if (kind && !second) return { ...entry, kind, source: first?.[1] as string };
  throw new TemplateError(
    'INVALID_TEMPLATE',
    `A template must be a string, or an object with one of ${KINDS.join(', ')}`,
  );
}
