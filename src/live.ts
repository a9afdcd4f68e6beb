// The top-level functions that use the compiler: those of `functions.ts` bound to it, and those about templates themselves.

import { Compiler } from './compiler/compiler.js';
import {
  durationParsers,
  durations,
  formats,
  type ProgramKind,
  parsers,
  programsFrom,
  ranges,
  tokenValues,
} from './compiler/programs.js';
import { withPlugins } from './compiler/resolve/plugins.js';
import { resolveTemplate } from './compiler/resolve/resolver.js';
import { catalogue, type TokenInfo } from './compiler/tokens/catalogue.js';
import { BUILTINS } from './compiler/tokens/registry.js';
import type { InferOptions } from './compiler/write/infer.js';
import { convertTemplate, inferFrom } from './compiler/write/write.lazy.js';
import * as functions from './functions.js';
import type { Syntax, Template } from './grammar/ast.js';
import { checkSyntax } from './grammar/scan.js';
import type { Plugin, TokenDefinition } from './runtime/print/plugin.js';
import { DEFAULT_SETTINGS } from './runtime/values/options.js';
import { Scope, type SyntaxOptions } from './scope/scope.js';

/** Registering replaces it whole, caches and all; what was compiled before keeps its tokens. */
let shared = new Compiler(BUILTINS);

const compilerOf = (bound: unknown): Compiler => (bound instanceof Compiler ? bound : shared);

function topLevel<Call extends (...args: never[]) => unknown>(call: Call, ...kinds: ProgramKind[]): Call {
  const bound = call.bind(
    new Scope(
      programsFrom(() => shared, kinds),
      DEFAULT_SETTINGS,
    ),
  ) as Call;
  return Object.defineProperty(bound, 'name', { value: call.name });
}

export const format = /* @__PURE__ */ topLevel(functions.format, formats);
export const strftime = /* @__PURE__ */ topLevel(functions.strftime, formats);
export const eztime = /* @__PURE__ */ topLevel(functions.eztime, formats);
export const compile = /* @__PURE__ */ topLevel(functions.compile, formats);
export const formatDuration = /* @__PURE__ */ topLevel(functions.formatDuration, durations);
export const compileDuration = /* @__PURE__ */ topLevel(functions.compileDuration, durations);
export const parseDuration = /* @__PURE__ */ topLevel(functions.parseDuration, durationParsers);
export const formatRange = /* @__PURE__ */ topLevel(functions.formatRange, formats, ranges);
export const token = /* @__PURE__ */ topLevel(functions.token, tokenValues);
export const parse = /* @__PURE__ */ topLevel(functions.parse, parsers);
export const strptime = /* @__PURE__ */ topLevel(functions.strptime, parsers);
export const compileParser = /* @__PURE__ */ topLevel(functions.compileParser, parsers);
export const parseFields = /* @__PURE__ */ topLevel(functions.parseFields, parsers);
export const findTimes = /* @__PURE__ */ topLevel(functions.findTimes, parsers);

/** A template's AST, as plain data with source spans. */
export function parseTemplate(this: unknown, template: string, options?: SyntaxOptions): Template {
  const compiler = compilerOf(this);
  const { source, nodes } = resolveTemplate(template, compiler.syntaxIn(options), compiler.registry);
  // A copy, since the parts of built-in and cached tokens are shared.
  return JSON.parse(JSON.stringify({ source, nodes }));
}

/** The same template in another syntax. Throws a `TemplateError` naming a part that has no equivalent. */
export function convert(this: unknown, template: string, to: Syntax, options?: SyntaxOptions): string {
  const compiler = compilerOf(this);
  return convertTemplate(
    template,
    compiler.syntaxIn(options),
    checkSyntax(to, 'The syntax to convert to'),
    compiler.registry,
  );
}

/** The template that prints an example, or all of several. Throws a `DateError` if more than one does. */
export function inferTemplate(
  this: unknown,
  examples: string | readonly string[],
  options?: InferOptions,
): string {
  return inferFrom(compilerOf(this), examples, options);
}

/** Every token and directive, for help texts and pickers. */
export function listTokens(this: unknown): TokenInfo[] {
  return catalogue(compilerOf(this).registry);
}

/** Adds a plugin's tokens and directives to the top-level functions. */
export function use(plugin: Plugin): void {
  shared = new Compiler(withPlugins(shared.registry, [plugin]));
}

/** Adds `:name` to the top-level functions, or redefines it. */
export function registerToken(name: string, definition: TokenDefinition): void {
  use({ name: 'registerToken', tokens: { [typeof name === 'string' ? name : '']: definition } });
}
