// Rewrites the calls in one file.
import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import { createEZTime, parseTemplate, TemplateError } from '../../../index.js';
import { precompile, type TemplateEntry } from '../../../precompile.js';
import { isPattern, lookalikeOf, misreadPattern } from '../../lookalike.js';
import { strayTokens } from '../../pattern-tokens.js';
import type { PluginFile } from '../../plugin-files.js';
import { paths } from '../paths.js';
import type { Constants } from '../source/constants.js';
import { MagicString } from '../source/syntax-tools.js';
import { defaultImportOf, type Import, type Use } from '../source/uses.js';
import { inlineModule, rangeOf } from './inline.js';
import { type Job, jobFor, standInFor } from './jobs.js';

export interface FileContext {
  file: string;
  isTypeScript: boolean;
  plugins: PluginFile[];
  /** `file:line:column`, as it was written. */
  placeOf(node: Node): string;
  warn(message: string): void;
}

/** A fault of the user's, which needs no stack. Bundlers print the stack, which holds the message as it first was. */
export function located(error: TemplateError, message: string): TemplateError {
  return Object.assign(error, { message, stack: `${error.name}: ${message}` });
}

/** It has no sigil, or only tokens in braces among what looks like a library's symbols. */
function mayBePattern(template: string): boolean {
  const rest = template.replace(/:\{\w+}/g, ' ');
  return !/%|:(?!mm|ss)[a-z{]/.test(rest) && (rest === template || !!lookalikeOf(rest));
}

const RUNTIME = '"eztime/runtime/v1"';

export class Rewrite {
  readonly text: InstanceType<typeof MagicString>;
  /** The name of each job's function. */
  readonly #names = new Map<string, string>();
  readonly #definitions: string[] = [];

  constructor(
    code: string,
    private readonly context: FileContext,
    private readonly constants: Constants,
  ) {
    this.text = new MagicString(code);
  }

  #specifierOf(plugin: PluginFile): string {
    return paths.specifierOf(plugin, this.context.file);
  }

  /** Whether it is `use` of a module that the build has been given. */
  isKnownPlugin({ name, call }: Use): boolean {
    const given = name === 'use' ? defaultImportOf(call?.get('arguments')[0]) : undefined;
    const { plugins, file } = this.context;
    return !!given && plugins.some((plugin) => paths.isImportOf(plugin, given, file));
  }

  #strayTokens(patterns: string[], syntax: Job['syntax']) {
    const own = createEZTime({ syntax, plugins: this.context.plugins.map(({ plugin }) => plugin) });
    return patterns.flatMap((pattern) => strayTokens(own.parseTemplate(pattern)));
  }

  /** Undefined where the call is better left to the compiler. */
  #precompile(
    { name, kind, choices, syntax, isSyntaxSure, shape, collapse }: Job,
    template: Node,
    isLiteral: boolean,
  ): string | undefined {
    const { placeOf, warn } = this.context;
    const plugins = this.context.plugins.map((file) => ({
      plugin: file.plugin,
      from: this.#specifierOf(file),
    }));
    const entries = choices.map((choice, index) => [
      `print${index}`,
      { [kind]: choice, ...(collapse === false && { collapse }) } as TemplateEntry,
    ]);
    const advice = choices
      .flat()
      .flatMap((text) => misreadPattern(text, syntax, () => parseTemplate(text, { syntax }))?.advice ?? []);
    // Its syntax is then most likely in the options.
    if (!isSyntaxSure && (advice.length > 0 || choices.flat().some(mayBePattern))) return undefined;
    try {
      const { code } = precompile(Object.fromEntries(entries), { syntax, shape, plugins });
      if (advice[0])
        warn(`${placeOf(template)}: The template has no token, and prints as it stands. ${advice[0]}`);
      const strays = isPattern(syntax) ? this.#strayTokens(choices.flat(), syntax) : [];
      const mayBeRegistered = strays.some(({ isBraced }) => isBraced);
      const outcome = mayBeRegistered ? `\nThis call of ${name}() is left to the compiler` : '';
      for (const { reason } of strays) warn(`${placeOf(template)}: ${reason}${outcome}`);
      return mayBeRegistered ? undefined : code;
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      const message = [
        `${placeOf(template)}: ${error.message.replace(/In template "print\d+": /, '')}`,
        ...advice,
      ].join('\n');
      // Outside a literal call of a formatter, a name that is no slip of the pen may be registered at run time.
      const isPlain = isLiteral && kind === 'format' && /\.[cm]?[jt]sx?$/.test(this.context.file);
      if (isPlain || error.code !== 'UNKNOWN_TOKEN' || !error.message.includes('For a plain colon'))
        throw located(error, message);
      warn(`${message}\nThis call of ${name}() is left to the compiler`);
      return undefined;
    }
  }

  /** Whether the use could be replaced. */
  replace({ name: exported, path, call }: Use): boolean {
    const found = call && jobFor(exported, call, this.constants);
    if (!found) return false;
    const { job, template, isLiteral } = found;
    const key = JSON.stringify(job);
    let name = this.#names.get(key);
    if (!name) {
      const code = this.#precompile(job, template.node, isLiteral);
      if (!code) return false;
      name = path.scope.generateUid(`eztime$${this.#names.size + 1}$`);
      this.#names.set(key, name);
      const type = this.context.isTypeScript ? `typeof import("eztime").${exported}` : '';
      this.#definitions.push(inlineModule(code, name, standInFor(job), type));
    }
    this.text.overwrite(...rangeOf(path.node), `${name}()`);
    // Any other template stays, since it may choose among several, or be all that uses a constant.
    if (isLiteral) this.text.overwrite(...rangeOf(template.node), '""');
    return true;
  }

  /** Leaves of a call only its argument. */
  dropCall({ path }: Use): void {
    this.text.overwrite(...rangeOf(path.node), 'void ');
  }

  /** Drops what is no longer used, so that the compiler is not loaded even where nothing shakes trees. */
  trimImport({ declaration, specifiers }: Import, replaced: ReadonlySet<Use>): void {
    const isSpent = ({ uses }: Import['specifiers'][number]) => uses.every((use) => replaced.has(use));
    if (!specifiers.some(({ uses }) => uses.some((use) => replaced.has(use)))) return;
    const kept = specifiers.filter(
      (each) => !isSpent(each) || each.isUsedAsType || (each.uses.length === 0 && this.context.isTypeScript),
    );
    if (kept.length === specifiers.length || kept.some(({ node }) => node.type !== 'ImportSpecifier')) return;
    const names = kept.map(({ node }) => this.text.original.slice(...rangeOf(node)));
    const isTypes = names.every((name) => /^type\s/.test(name));
    const list = isTypes ? `type { ${names.map((name) => name.slice(5))} }` : `{ ${names} }`;
    this.text.overwrite(...rangeOf(declaration), names.length ? `import ${list} from 'eztime';` : ';');
  }

  /** Gives the build's tokens to the calls that are left to the compiler. */
  registerPlugins(program: NodePath, loads: NodePath[], isImported: boolean): void {
    const specifiers = this.context.plugins.map((file) => JSON.stringify(this.#specifierOf(file)));
    if (specifiers.length === 0) return;
    const stem = program.scope.generateUid('eztime$use$');
    const names = specifiers.map((_, index) => `${stem}${index}`);
    const isRequire = ({ node }: NodePath) => Object(node).callee.type !== 'Import';
    // Nothing that was loaded late is loaded any earlier, and no import stands in a CommonJS file.
    const definitions = [
      isImported &&
        `import { use as ${stem} } from "eztime"; import { useOnce as ${stem}Once } from ${RUNTIME};`,
      isImported &&
        `${specifiers.map((from, index) => `import ${names[index]} from ${from};`).join(' ')} ${stem}Once(${stem}, [${names}]);`,
      loads.some(isRequire) &&
        `function ${stem}Now(all)${this.#returns('')} { require(${RUNTIME}).useOnce(all.use, [${specifiers.map((from) => `require(${from})`)}]); return all; }`,
      !loads.every(isRequire) &&
        `async function ${stem}Later(all)${this.#returns('Promise')} { const [{ use }, { useOnce }, ...plugins] = await Promise.all([all, import(${RUNTIME}), ${specifiers.map((from) => `import(${from})`)}]); useOnce(use, plugins); return all; }`,
    ];
    this.#definitions.push(...definitions.filter((each) => each !== false));
    for (const load of loads) {
      const [start, end] = rangeOf(load.node);
      this.text.appendRight(start, `${stem}${isRequire(load) ? 'Now' : 'Later'}(`).appendLeft(end, ')');
    }
  }

  #returns(wrapper: string): string {
    return this.context.isTypeScript
      ? `: ${wrapper ? `${wrapper}<typeof import("eztime")>` : 'typeof import("eztime")'}`
      : '';
  }

  /** On one line, which a loader that checks types is told to pass over: generated code has none. */
  addDefinitions(position: number): void {
    if (this.#definitions.length)
      this.text.prependLeft(position, `;\n// @ts-ignore\n${this.#definitions.join(' ')}\n`);
  }
}
