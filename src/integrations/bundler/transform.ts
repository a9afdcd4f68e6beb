// What every bundler's plugin does to a file.

import type { NodePath } from '@babel/traverse';
import type { File, Node, Program } from '@babel/types';
import { TemplateError } from '../../index.js';
import { messageOf } from '../../quoting.js';
import { tokenModules } from './modules/token-modules.js';
import type { BundlerOptions } from './options.js';
import { paths } from './paths.js';
import { seesTokens } from './rewrite/jobs.js';
import { type FileContext, located, Rewrite } from './rewrite/rewrite.js';
import { Constants } from './source/constants.js';
import { placeIn } from './source/places.js';
import { parse, traverse } from './source/syntax-tools.js';
import { type Use, usesIn } from './source/uses.js';

export const SCRIPTS = /\.[cm]?[jt]sx?$/;
export const COMPONENTS = /\.(vue|svelte|astro)$/;
export const isComponentCode = (file: string, query: string): boolean =>
  COMPONENTS.test(file) && !/[?&]type=style/.test(query);
/** These may have tokens of their own, which this build knows nothing of. */
export const DEPENDENCIES = /[\\/]node_modules[\\/]/;
/** A query that asks for a file as text, or for its address. */
export const AS_TEXT = /[?&](raw|url)(&|=|$)/;

/** The names that a rewrite adds. One build's output may be the next one's input, as Nuxt's pages are its server's. */
const REWRITTEN = /\b_eztime\$/;

/** What a bundler lends to the transform. */
export interface Host {
  warn(message: string): void;
  /** The result depends on this file too. */
  watch(file: string): void;
  /** From the code that is given to the code that was written, if they differ. */
  sourceMap?(): unknown;
  /** Set in a development server, where a framework hides calls that a build shows. */
  isLenient?: boolean;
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

function programOf(code: string, file: string): NodePath<Program> {
  let program: NodePath<Program> | undefined;
  traverse(parseFile(code, file), {
    Program(path) {
      program = path;
      path.skip();
    },
  });
  return program as NodePath<Program>;
}

const isRegistering = ({ name }: Use) => name === 'registerToken' || name === 'use';

function refuseDynamic(uses: Use[], context: FileContext, host: Host): void {
  const reasons = uses.map(({ name, path, call }) => {
    const what = call ? `This call of ${name}()` : `This use of ${name === '*' ? 'eztime' : name}`;
    return `${context.placeOf((call ?? path).node)}: ${what} cannot be precompiled, and would bring the compiler into the bundle, which the option strict forbids`;
  });
  if (host.isLenient) for (const reason of reasons) host.warn(reason);
  else if (reasons.length) throw located(new TemplateError('INVALID_TEMPLATE', ''), reasons.join('\n'));
}

/** Undefined where nothing changes. */
export async function transform(code: string, file: string, options: BundlerOptions, host: Host) {
  if (DEPENDENCIES.test(file) || !/['"]eztime(\/extend)?['"]/.test(code) || REWRITTEN.test(code))
    return undefined;
  const { plugins, files, fault } = await tokenModules(options.plugins ?? []);
  for (const dependency of files) if (paths.key(dependency) !== paths.key(file)) host.watch(dependency);
  if (fault) throw located(new TemplateError('INVALID_DEFINITION', ''), fault);

  let program: NodePath<Program>;
  try {
    program = programOf(code, file);
  } catch (error) {
    const reason = `${file}: left as it is, since it could not be parsed: ${messageOf(error)}`;
    if (options.strict) throw located(new TemplateError('INVALID_TEMPLATE', ''), reason);
    host.warn(reason);
    return undefined;
  }
  const { imports, loads, indirect } = usesIn(program);
  const direct = imports.flatMap(({ specifiers }) => specifiers.flatMap(({ uses }) => uses));
  const context = {
    file,
    plugins,
    isTypeScript: /\.[cm]?tsx?$/.test(file),
    placeOf: (node: Node) => placeIn(file, code, node, host.sourceMap?.()),
    warn: host.warn,
  };
  const rewrite = new Rewrite(
    code,
    context,
    new Constants(new Set(direct.flatMap(({ call }) => call?.node ?? []))),
  );

  const registering = [...direct, ...indirect].filter(isRegistering);
  for (const { name, path } of registering.filter((use) => !rewrite.isKnownPlugin(use))) {
    host.warn(
      `${context.placeOf(path.node)}: ${name}() registers tokens at run time, which precompiled calls ` +
        "cannot see. Put them in a module, and name it in the bundler plugin's plugins option.",
    );
  }
  const replaced = new Set(direct.filter((use) => rewrite.replace(use)));
  if (options.strict) {
    // With no dynamic call to see them, there is no need to register tokens.
    for (const use of direct.filter((each) => rewrite.isKnownPlugin(each))) {
      rewrite.dropCall(use);
      replaced.add(use);
    }
  }
  const left = [...direct, ...indirect].filter((use) => !replaced.has(use));
  if (options.strict)
    refuseDynamic(
      left.filter((use) => seesTokens(use.name) || isRegistering(use) || use.name === 'createEZTime'),
      context,
      host,
    );

  for (const found of imports) rewrite.trimImport(found, replaced);
  const dynamic = left.filter(({ name }) => seesTokens(name));
  // A token module cannot wait for itself.
  if (dynamic.length && !paths.includes(files, file)) {
    const isImported = dynamic.some(
      (use) =>
        direct.includes(use) ||
        use.path.find((parent) => parent.isImportDeclaration() || !!Object(parent.node).source),
    );
    rewrite.registerPlugins(program, loads, isImported);
  }
  // After the directives, and after the comments at the top, which may be pragmas.
  rewrite.addDefinitions(program.node.body[0]?.start ?? 0);
  if (!rewrite.text.hasChanged()) return undefined;
  return {
    code: rewrite.text.toString(),
    map: rewrite.text.generateMap({ source: file, includeContent: true, hires: 'boundary' }),
  };
}
