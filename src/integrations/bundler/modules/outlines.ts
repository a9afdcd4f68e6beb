// What one process tells another of token modules and lists of templates. Precompiling never calls a token, so its shape is enough.
import type { Plugin } from '../../../index.js';
import type { Import } from '../../module-hooks.js';
import type { PluginFile } from '../../plugin-files.js';
import type { Listed } from './template-lists.js';

export interface Outlines {
  plugins: PluginFile[];
  listed: Listed[];
  /** Every file that loading them has read. */
  files: string[];
  /** Those that the token modules alone have read. */
  tokenFiles: string[];
  /** The packages that those import. */
  packages: string[];
  /** What they import that Node could not find. */
  unresolved: Import[];
  /** Why they could not be loaded. */
  fault?: string;
}

export const noOutlines = (): Outlines => ({
  plugins: [],
  listed: [],
  files: [],
  tokenFiles: [],
  packages: [],
  unresolved: [],
});

/** Stands for a function. No definition holds a bigint. */
export const FUNCTION = 1n;

/** Deep enough for `plugin.tokens.name.parse.fields`. */
const DEPTH = 4;

export function mapLeaves(plugin: Plugin, change: (leaf: unknown) => unknown): Plugin {
  const map = (value: unknown, depth: number): unknown => {
    if (typeof value !== 'object' || !value || value instanceof RegExp) return change(value);
    if (Array.isArray(value) || depth === DEPTH) return [];
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, map(inner, depth + 1)]));
  };
  return map(plugin, 0) as Plugin;
}
