import type { Node } from '@babel/types';
import type { PluginFile } from '../../plugin-files.js';
import type { Listed } from '../modules/template-lists.js';
import type { Report } from '../report.js';
import type { Links } from '../source/links.js';
import type { SourceModule } from '../source/module.js';
import type { Edits } from './edits.js';

/** What every step of rewriting a file is given. */
export interface Context {
  module: SourceModule;
  edits: Edits;
  links: Links;
  plugins: PluginFile[];
  /** Undefined without the option `templates`. */
  listed: Listed[] | undefined;
  /** Whether the bundler takes the imports of `shared.ts`. */
  canShare: boolean;
  report: Report;
  /** `file:line:column`, as it was written. */
  placeOf(node: Node): string;
  warn(message: string): void;
}
