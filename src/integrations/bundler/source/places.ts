// Says where a node was written, also in a component that its framework has already compiled.
import { existsSync, readFileSync } from 'node:fs';
import type { Node } from '@babel/types';
import { rangeOf } from '../rewrite/inline.js';
import { originalPositionFor, TraceMap } from './syntax-tools.js';

/** Where a file has this code, give or take spaces and quotes, if it has it once. */
function search(file: string, code: string): { line: number; column: number } | undefined {
  const characters = [...code.replace(/\s/g, '').slice(0, 60)];
  const pattern = characters
    .map((each) => (/['"`]/.test(each) ? '[\'"`]' : `\\u{${each.codePointAt(0)?.toString(16)}}`))
    .join('\\s*');
  const written = existsSync(file) ? readFileSync(file, 'utf8') : '';
  const [match, other] = written.matchAll(new RegExp(pattern, 'gu'));
  const lines = written.slice(0, match?.index).split('\n');
  return match && !other ? { line: lines.length, column: lines.at(-1)?.length ?? 0 } : undefined;
}

/** `file:line:column`. `map` leads from compiled code to the file, but is true only where the build makes source maps. */
export function placeIn(file: string, code: string, node: Node, map: unknown): string {
  const given = { line: node.loc?.start.line ?? 1, column: node.loc?.start.column ?? 0 };
  const written = map
    ? (search(file, code.slice(...rangeOf(node))) ?? originalPositionFor(new TraceMap(map as string), given))
    : given;
  return `${file}:${written.line ?? given.line}:${(written.column ?? given.column) + 1}`;
}
