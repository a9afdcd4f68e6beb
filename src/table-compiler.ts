// Compiles the tables that a bundle looks its templates up in. This entry is the bundler plugins', and not public.

import { checkTokenName } from './compiler/compiler.js';
import { programSource, type RowSource, type TableSource, tableSource } from './compiler/emit/table.js';
import { PLANS } from './compiler/plans.js';
import { withPlugins } from './compiler/resolve/plugins.js';
import { resolveTemplate } from './compiler/resolve/resolver.js';
import { BUILTINS, type Registry } from './compiler/tokens/registry.js';
import type { Syntax } from './grammar/ast.js';
import { checkSyntax } from './grammar/scan.js';
import { ENGLISH } from './runtime/locales/english.js';
import type { Plugin } from './runtime/print/plugin.js';
import { type Kind, namesIn } from './scope/table.js';

export type { Kind, RowSource };

export class TableCompiler {
  readonly #registry: Registry;

  /** Throws a `TemplateError` for a bad definition. */
  constructor(private readonly plugins: readonly Plugin[]) {
    this.#registry = withPlugins(BUILTINS, plugins);
  }

  /** Throws a `TemplateError` for a bad template. */
  row(kind: Kind, syntax: Syntax, template: string): RowSource {
    const resolved =
      kind === 'token'
        ? resolveTemplate(`:${checkTokenName(template)}`, 'eztime', this.#registry)
        : resolveTemplate(template, checkSyntax(syntax), this.#registry);
    return {
      kind,
      syntax,
      template,
      ...programSource(PLANS[kind](resolved, this.#registry, { locale: ENGLISH })),
    };
  }

  source(rows: readonly RowSource[]): TableSource {
    return tableSource([...new Set(this.plugins.flatMap(namesIn))], rows);
  }
}
