import {
  declarationSource,
  type Kind,
  moduleSource,
  type Planned,
  type Shape,
} from './compiler/emit/module.js';
import { openEntry, type TemplateEntry } from './compiler/emit/template-entry.js';
import { PLANS } from './compiler/plans.js';
import { withPlugins } from './compiler/resolve/plugins.js';
import { resolveTemplate } from './compiler/resolve/resolver.js';
import type { Plan } from './compiler/tokens/expression.js';
import { BUILTINS } from './compiler/tokens/registry.js';
import { invalidArgument, TemplateError } from './errors.js';
import type { Syntax } from './grammar/ast.js';
import { checkSyntax } from './grammar/scan.js';
import { describe, isRecord } from './quoting.js';
import type { LibraryLocale } from './runtime/caller-types.js';
import { findLocale } from './runtime/locales/find.js';
import { tagOfLibraryLocale } from './runtime/locales/library-names.js';
import type { CustomToken, Plugin } from './runtime/print/plugin.js';
import { settle, zoneNameIn } from './runtime/values/options.js';
import { checkTemplates } from './scope/readings.js';

/** A plugin, and the specifier by which the generated module imports it as a default export. */
export interface PluginModule {
  plugin: Plugin;
  from: string;
}

export interface PrecompileOptions {
  syntax?: Syntax | undefined;
  timeZone?: string | null | undefined;
  /** A language tag, or a list of them. A locale of your own can be given later, to `with`. */
  locale?: string | readonly string[] | LibraryLocale | null | undefined;
  /** A plugin whose tokens are all templates needs no module. */
  plugins?: readonly (PluginModule | Plugin)[] | undefined;
  /**
   * What each export is: a `'formatter'` as `compile` gives (the default); `'withOptions'`, a function of
   * a value and options; or `'bare'`, the smallest, a function of a value alone.
   */
  shape?: Shape | undefined;
}

export type { TemplateEntry };

export interface Precompiled {
  /** An ES module. */
  code: string;
  /** Its `.d.ts`. */
  declarations: string;
}

/** A module holds the name of its locale, and so takes no names of a caller's own. */
function tagIn({ locale }: PrecompileOptions): string | undefined {
  if (typeof locale === 'string' || locale === null || locale === undefined) return locale || undefined;
  if (Array.isArray(locale) || tagOfLibraryLocale(Object(locale))) return findLocale(locale).tag;
  throw invalidArgument('locale', 'a language tag', locale);
}

function checkDefaults(options: PrecompileOptions): Record<string, string> {
  const { shape } = options;
  const locale = tagIn(options);
  const timeZone = zoneNameIn(options);
  const defaults = {
    ...(timeZone === undefined ? {} : { timeZone }),
    ...(locale === undefined ? {} : { locale }),
  };
  settle(defaults);
  const shapes = ['formatter', 'withOptions', ...(Object.keys(defaults).length ? [] : ['bare'])];
  if (shape !== undefined && !shapes.includes(shape))
    throw invalidArgument('shape', shapes.join(' or '), shape);
  return defaults;
}

/** Compiles named templates into a module that needs neither the compiler nor `eval`. */
export function precompile(
  templates: Record<string, TemplateEntry>,
  options: PrecompileOptions = {},
): Precompiled {
  if (!isRecord(templates)) {
    throw new TemplateError('INVALID_TEMPLATE', `Expected templates by name, not ${describe(templates)}`);
  }
  const defaults = checkDefaults(options);
  const { shape = 'formatter', plugins = [], syntax = 'mixed' } = options;
  checkSyntax(syntax);
  const modules = plugins.map((item) =>
    Object(item).plugin ? (item as PluginModule) : { plugin: item as Plugin, from: '' },
  );
  const registry = withPlugins(
    BUILTINS,
    modules.map(({ plugin }) => plugin),
  );

  const specifierOf = ({ name }: CustomToken) => {
    const from = modules.findLast(({ plugin }) => plugin === registry.get(name)?.plugin)?.from;
    if (from && typeof from === 'string') return from;
    const reason = `${name} is a function, which the module must import: give its plugin as { plugin, from }`;
    throw new TemplateError('INVALID_DEFINITION', reason);
  };
  const { locale } = settle(defaults);
  const plansOf = (kind: Kind, source: string, own: Syntax | undefined, collapse?: boolean): Plan[] => {
    const template = resolveTemplate(source, own === undefined ? syntax : checkSyntax(own), registry);
    const kinds = kind === 'range' ? (['format', kind] as const) : [kind];
    return kinds.map((each) => PLANS[each](template, registry, { locale, collapse }));
  };
  const read = ([name, entry]: [string, TemplateEntry]): [string, Planned] => {
    try {
      const { kind, source, syntax: own, collapse } = openEntry(entry);
      const sources = kind.startsWith('parse') ? checkTemplates(source) : [source as string];
      return [name, { kind, source, plans: sources.flatMap((each) => plansOf(kind, each, own, collapse)) }];
    } catch (error) {
      if (error instanceof TemplateError) error.message = `In template ${describe(name)}: ${error.message}`;
      throw error;
    }
  };
  const parsed = new Map(Object.entries(templates).map(read));
  return {
    code: moduleSource(parsed, { specifierOf, shape, defaults }),
    declarations: declarationSource(parsed, shape),
  };
}
