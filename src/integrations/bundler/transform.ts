// What every bundler's plugin does to a file.

import type { Node } from '@babel/types';
import { TemplateError } from '../../index.js';
import { messageOf } from '../../quoting.js';
import { namedModules } from './modules/named-modules.js';
import type { BundlerOptions } from './options.js';
import { paths } from './paths.js';
import { adviceFor, buildFault, listFaults, located, type Report } from './report.js';
import { Edits } from './rewrite/edits.js';
import { rewrite } from './rewrite/rewrite.js';
import { MAY_CALL_METHOD } from './rewrite/strangers.js';
import { Links, type Resolver } from './source/links.js';
import { isDependency, readModule, type SourceModule } from './source/module.js';
import { placeIn } from './source/places.js';

export const COMPONENTS = /\.(vue|svelte|astro)$/;
export const isComponentCode = (file: string, query: string): boolean =>
  COMPONENTS.test(file) && !/[?&]type=style/.test(query);
/** A query that asks for a file as text, or for its address. */
export const AS_TEXT = /[?&](raw|url)(&|=|$)/;

/** The names that a rewrite adds. One build's output may be the next one's input, as Nuxt's pages are its server's. */
const REWRITTEN = /\b_eztime\$/;

/** What a bundler lends to the transform. */
export interface Host extends Resolver {
  warn(message: string): void;
  /** Keeps it for the end of the build. A development server has none. */
  report?: ((report: Report) => void) | undefined;
  /** Whether it bundles an import of a `data:` URL. */
  canShare: boolean;
  /** From the code that is given to the code that was written, if they differ. */
  sourceMap?(): unknown;
  /** Set in a development server, where a framework hides calls that a build shows. */
  isLenient?: boolean;
}

function refuseKeepers({ keepers }: Report, options: BundlerOptions, host: Host): void {
  const reasons = keepers.map(
    ({ place, what }) =>
      `${place}: This ${what} cannot be precompiled, and would bring the compiler into the bundle, which the option strict forbids`,
  );
  if (host.isLenient) for (const reason of reasons) host.warn(reason);
  else if (reasons.length) throw buildFault([...reasons, adviceFor(options)].join('\n'));
}

/** Undefined where nothing changes. */
export async function transform(code: string, file: string, options: BundlerOptions, host: Host) {
  const namesEZTime = /['"]eztime(\/extend|\/runtime)?['"]/.test(code);
  if (
    isDependency(file) ||
    REWRITTEN.test(code) ||
    !(namesEZTime || (options.templates && MAY_CALL_METHOD.test(code)))
  )
    return undefined;
  const { plugins, listed, files, tokenFiles, fault } = await namedModules(options, host.resolve);
  const watch = (other: string) => paths.includes([file], other) || host.watch(other);
  if (namesEZTime || fault) files.forEach(watch);
  if (fault) throw located(new TemplateError('INVALID_DEFINITION', ''), fault);

  let module: SourceModule;
  try {
    module = readModule(code, file);
  } catch (error) {
    if (!namesEZTime) return undefined;
    const reason = `${file}: left as it is, since it could not be parsed: ${messageOf(error)}`;
    if (options.strict) throw buildFault(reason);
    host.warn(reason);
    return undefined;
  }
  const edits = new Edits(code, module);
  const report: Report = { keepers: [], listed: {} };
  const context = {
    module,
    edits,
    report,
    canShare: host.canShare,
    plugins,
    listed: options.templates && listed,
    links: new Links({ resolve: host.resolve, watch }, plugins),
    placeOf: (node: Node) => placeIn(file, code, node, host.sourceMap?.()),
    warn: host.warn,
  };
  await rewrite(context, {
    isStrict: !!options.strict,
    isServing: !!host.isLenient,
    isOfTokens: paths.includes(tokenFiles, file),
  });
  if (options.strict) refuseKeepers(report, options, host);
  if (host.report) host.report(report);
  else for (const listFault of listFaults([report])) host.warn(listFault);

  if (!edits.text.hasChanged()) return undefined;
  if (!namesEZTime) files.forEach(watch);
  return {
    code: edits.text.toString(),
    map: edits.text.generateMap({ source: file, includeContent: true, hires: 'boundary' }),
  };
}
