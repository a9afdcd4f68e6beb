// The three ways to run a template. Each takes templates and options, and gives formatters.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { toClosures } from '../../src/compiler/emit/closures.js';
import { printPlan } from '../../src/compiler/print/plan.js';
import { readPlan } from '../../src/compiler/read/plan.js';
import { withPlugins } from '../../src/compiler/resolve/plugins.js';
import { resolveTemplate } from '../../src/compiler/resolve/resolver.js';
import { BUILTINS } from '../../src/compiler/tokens/registry.js';
import { compileParser, createEZTime } from '../../src/index.js';
import { precompile } from '../../src/precompile.js';
import { parser } from '../../src/runtime/parser.js';
import { formatter } from '../../src/runtime/print/formatter.js';
import { scratch } from './files.js';

export const importSource = (code) =>
  import(pathToFileURL(join(scratch({ 'module.js': code }), 'module.js')).href);

const pluginsOf = (modules = []) => modules.map(({ plugin }) => plugin);

/** The same three for parsers. A template may be a list. */
export const PARSER_BACKENDS = {
  generated: async (templates, options) => templates.map((template) => compileParser(template, options)),
  closures: async (templates, { syntax = 'mixed', ...options } = {}) =>
    templates.map((template) => {
      const plans = [template]
        .flat()
        .map((each) => readPlan(resolveTemplate(each, syntax, BUILTINS), BUILTINS));
      return parser(template, plans.map(toClosures), options);
    }),
  async precompiled(templates, { syntax, ...options } = {}) {
    const named = Object.fromEntries(templates.map((parse, index) => [`p${index}`, { parse, syntax }]));
    const module = await importSource(precompile(named).code);
    return Object.keys(named).map((name) => module[name].with(options));
  },
};

export const BACKENDS = {
  async generated(templates, { plugins, ...options } = {}) {
    const instance = createEZTime({ plugins: pluginsOf(plugins) });
    return templates.map((template) => instance.compile(template, options));
  },
  async closures(templates, { plugins, syntax = 'mixed', ...options } = {}) {
    const registry = withPlugins(BUILTINS, pluginsOf(plugins));
    return templates.map((template) => {
      return formatter(
        template,
        toClosures(printPlan(resolveTemplate(template, syntax, registry), registry)),
        options,
      );
    });
  },
  async precompiled(templates, options) {
    const named = Object.fromEntries(templates.map((template, index) => [`f${index}`, template]));
    const module = await importSource(precompile(named, options).code);
    return Object.keys(named).map((name) => module[name]);
  },
};
