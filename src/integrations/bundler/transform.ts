import { dirname, resolve } from 'node:path';
import type { File, Node } from '@babel/types';
import { type Syntax, TemplateError } from '../../index.js';
import { type PrecompileOptions, precompile } from '../../precompile.js';
import { messageOf } from '../../quoting.js';
import type { PluginFile } from '../plugin-files.js';
import { type Call, defaultImportGiven, type Import, importsOf, literalOf, syntaxIn } from './calls.js';
import { inlineModule, rangeOf } from './inline.js';
import { MagicString, parse, traverse } from './syntax-tools.js';

const ONE_SHOTS = new Map<string, Syntax>([
  ['format', 'mixed'],
  ['strftime', 'strftime'],
  ['eztime', 'eztime'],
]);

interface Job extends PrecompileOptions {
  template: string;
}

/** What to precompile for a call, if all of that is known. */
function jobFor({ name, path }: Call): Job | undefined {
  const [first, ...rest] = path.node.arguments;
  const template = literalOf(first);
  const syntax = name === 'compile' ? syntaxIn(rest[0]) : ONE_SHOTS.get(name);
  if (template === undefined || syntax === undefined) return undefined;
  if (name === 'compile') return { template, syntax, shape: 'formatter' };
  const hasOptions = rest.length > 1 || rest[0]?.type === 'SpreadElement';
  return { template, syntax, shape: hasOptions ? 'withOptions' : 'bare' };
}

function parseFile(code: string, file: string): File {
  const plugins = [
    ...(/\.[cm]?tsx?$/.test(file) ? (['typescript'] as const) : []),
    // In a .ts file, `<T>value` is a type assertion.
    ...(/\.[cm]?ts$/.test(file) ? [] : (['jsx'] as const)),
    ...(['decorators', 'decoratorAutoAccessors', 'explicitResourceManagement'] as const),
  ];
  return parse(code, { sourceType: 'module', errorRecovery: true, plugins });
}

const isTypeImport = (node: Node) => 'importKind' in node && node.importKind === 'type';

/** Rewrites the calls in one file. */
class Rewrite {
  readonly text: InstanceType<typeof MagicString>;
  /** The name of each job's function, and its source. */
  readonly #inlined = new Map<string, { name: string; source: string }>();

  constructor(
    code: string,
    private readonly file: string,
    private readonly plugins: PluginFile[],
    private readonly warn: (message: string) => void,
  ) {
    this.text = new MagicString(code);
  }

  #placeOf({ loc }: Node): string {
    return `${this.file}:${loc?.start.line}:${(loc?.start.column ?? 0) + 1}`;
  }

  warnIfRegistering(call: Call): void {
    if (call.name !== 'registerToken' && call.name !== 'use') return;
    const given = defaultImportGiven(call);
    const stem = (path: string) => path.replace(/\.[cm]?js$/, '');
    const isGiven = ({ specifier, file, isPackage }: PluginFile) =>
      isPackage ? specifier === given : given && stem(file) === stem(resolve(dirname(this.file), given));
    if (this.plugins.some(isGiven)) return;
    this.warn(
      `${this.#placeOf(call.path.node)}: ${call.name}() registers tokens at run time, which precompiled calls ` +
        "cannot see. Put them in a module, and name it in the bundler plugin's plugins option.",
    );
  }

  #precompile({ template, ...options }: Job, literal: Node): string {
    const plugins = this.plugins.map(({ plugin, specifier, file, isPackage }) => ({
      plugin,
      from: isPackage ? specifier : file,
    }));
    try {
      return precompile({ print: template }, { ...options, plugins }).code;
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      error.message = `${this.#placeOf(literal)}: ${error.message.replace('In template "print": ', '')}`;
      // Bundlers print the stack, which holds the message as it first was.
      error.stack = `${error.name}: ${error.message}`;
      throw error;
    }
  }

  /** Whether the call could be replaced. */
  replace(call: Call): boolean {
    const job = jobFor(call);
    const { node, scope } = call.path;
    const [literal, next] = node.arguments;
    if (!job || !literal) return false;
    const key = JSON.stringify(job);
    let name = this.#inlined.get(key)?.name;
    if (!name) {
      name = scope.generateUid(`eztime$${this.#inlined.size + 1}$`);
      this.#inlined.set(key, { name, source: inlineModule(this.#precompile(job, literal), name) });
    }
    const [start, end] = rangeOf(node);
    // Parentheses around an argument are not part of its node.
    const kept = next ? Number(next.extra?.parenStart ?? next.start) : end - 1;
    this.text.overwrite(start, kept, `${name}()${call.name === 'compile' ? '.with' : ''}(`);
    return true;
  }

  /** Drops what is no longer used, so that the compiler is not loaded even where nothing shakes trees. */
  replaceAll({ declaration, specifiers }: Import): void {
    const replaced = specifiers.map(({ calls }) => calls.filter((call) => this.replace(call)).length);
    const isSpent = specifiers.every(
      ({ node, uses }, index) => uses === replaced[index] || isTypeImport(node),
    );
    if (!isSpent || !replaced.some(Boolean)) return;
    const types = specifiers.filter(({ node }) => isTypeImport(node));
    const names = types.map(({ node }) => this.text.original.slice(...rangeOf(node)).replace(/^type\s+/, ''));
    this.text.overwrite(
      ...rangeOf(declaration),
      names.length ? `import type { ${names} } from 'eztime';` : ';',
    );
  }

  /** On one line, which a loader that checks types is told to pass over. */
  addDefinitions(position: number): boolean {
    const sources = [...this.#inlined.values()].map(({ source }) => source);
    if (sources.length) this.text.appendLeft(position, `\n// @ts-ignore\n${sources.join(' ')}\n`);
    return sources.length > 0;
  }
}

/** Undefined where the file has no call to precompile. */
export function transform(
  code: string,
  file: string,
  plugins: PluginFile[],
  warn: (message: string) => void,
) {
  let ast: File;
  let imports: Import[] = [];
  try {
    ast = parseFile(code, file);
    traverse(ast, {
      Program(path) {
        imports = importsOf(path.node, path.scope);
        // The scopes are already known, and nothing deeper is visited.
        path.stop();
      },
    });
  } catch (error) {
    warn(`${file}: left as it is, since it could not be parsed: ${messageOf(error)}`);
    return undefined;
  }
  const rewrite = new Rewrite(code, file, plugins, warn);
  const calls = imports.flatMap(({ specifiers }) => specifiers.flatMap((specifier) => specifier.calls));
  for (const call of calls) rewrite.warnIfRegistering(call);
  for (const found of imports) rewrite.replaceAll(found);
  if (!imports[0] || !rewrite.addDefinitions(rangeOf(imports[0].declaration)[1])) return undefined;
  const map = rewrite.text.generateMap({ source: file, includeContent: true, hires: 'boundary' });
  return { code: rewrite.text.toString(), map };
}
