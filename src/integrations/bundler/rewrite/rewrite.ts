// The steps of rewriting one file, in their order.
import type { Node } from '@babel/types';
import type { Use } from '../source/uses.js';
import type { Context } from './context.js';
import { describeUse, replaceInstance } from './instances.js';
import { seesTokens } from './jobs.js';
import { isKnownPlugin, registerPlugins } from './live-tokens.js';
import { replaceStatic } from './statics.js';
import { serveStrangers } from './strangers.js';
import { replaceTopLevel } from './top-level.js';

export interface Manner {
  /** The app is meant to have no compiler. */
  isStrict: boolean;
  /** Size is of no account, and a test may put a spy on a static method. */
  isServing: boolean;
  /** The file is a token module, or is imported by one, and cannot wait for itself. */
  isOfTokens: boolean;
}

const isRegistering = ({ name }: Use) => name === 'registerToken' || name === 'use';

/** Edits the file, and reports what keeps the compiler. */
export async function rewrite(context: Context, { isStrict, isServing, isOfTokens }: Manner): Promise<void> {
  const { module, edits, listed, report, placeOf } = context;
  const { direct, indirect } = module;
  const keep = ({ node, what }: { node: Node; what: string }) =>
    report.keepers.push({ place: placeOf(node), what });

  for (const use of [...direct, ...indirect].filter(
    (each) => isRegistering(each) && !isKnownPlugin(each, context),
  )) {
    context.warn(
      `${placeOf(use.path.node)}: ${use.name}() registers tokens at run time, which precompiled calls ` +
        "cannot see. Put them in a module, and name it in the bundler plugin's plugins option.",
    );
  }
  const reexports = indirect.filter(({ path }) => path.isExportSpecifier());
  const replaced = new Set(replaceTopLevel([...direct, ...reexports], context));
  for (const use of direct) if (!isServing && replaceStatic(use, edits)) replaced.add(use);
  // With no dynamic call to see them, there is no need to register tokens.
  for (const use of direct.filter((each) => (isStrict || listed) && isKnownPlugin(each, context))) {
    edits.replace(use.path, 'void ');
    replaced.add(use);
  }
  for (const instance of module.instances) {
    const { isReplaced, reasons } = await replaceInstance(instance, context);
    if (isReplaced) replaced.add(instance.creation);
    for (const reason of reasons) keep(reason);
  }
  if (listed && module.isModule) for (const use of await serveStrangers(context)) keep(describeUse(use));

  const left = [...direct, ...indirect].filter((use) => !replaced.has(use));
  const isOtherCreation = (use: Use) =>
    use.name === 'createEZTime' && !module.instances.some(({ creation }) => creation === use);
  for (const use of left.filter(
    (each) => seesTokens(each.name) || isRegistering(each) || isOtherCreation(each),
  ))
    keep(describeUse(use));
  const dynamic = left.filter(({ name }) => seesTokens(name));
  if (dynamic.length && !isOfTokens) {
    const isImported = (use: Use) =>
      direct.includes(use) ||
      use.path.find((parent) => parent.isImportDeclaration() || !!Object(parent.node).source);
    registerPlugins(context, dynamic.some(isImported));
  }
  for (const found of module.imports) edits.trimImport(found, replaced);
  edits.finish();
}
