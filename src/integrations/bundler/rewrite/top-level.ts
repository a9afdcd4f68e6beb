// Replaces the top-level functions: each call of a known template by code of its own, and the rest by a table.
import { precompile, type TemplateEntry } from '../../../precompile.js';
import { paths } from '../paths.js';
import type { Use } from '../source/uses.js';
import type { Context } from './context.js';
import { type Job, jobFor, requestOf, standInFor } from './jobs.js';
import { Table } from './table.js';
import { vetted } from './vetting.js';

const PACKAGE = 'typeof import("eztime")';

/** The name of a function that gives the job's stand-in. */
function defineStandIn(job: Job, context: Context): string | undefined {
  const { edits, module } = context;
  const { name, kind, choices, syntax, shape } = job;
  const plugins = context.plugins.map((each) => ({
    plugin: each.plugin,
    from: paths.specifierOf(each, module.file),
  }));
  const entries = choices.map((choice, index) => [
    `print${index}`,
    { [kind]: choice, ...(kind === 'range' && { collapse: job.mayCollapse }) } as TemplateEntry,
  ]);
  const setting = {
    plugins: plugins.map(({ plugin }) => plugin),
    mayHaveLocale: job.hasOptions || shape === 'formatter',
  };
  const made = vetted(job, setting, context, () =>
    precompile(Object.fromEntries(entries), { syntax, shape, plugins }),
  );
  if (!made) return undefined;
  const standIn = edits.newName();
  edits.inline(standIn, made.code, standInFor(job), `${PACKAGE}.${name}`);
  return standIn;
}

/** Gives those of the uses that no longer need the compiler. */
export function replaceTopLevel(uses: Use[], context: Context): Use[] {
  const { edits, module, plugins, listed } = context;
  const standIns = new Map<string, string | undefined>();
  let lookup: { name: string; table: Table } | undefined;
  let isLookingUp = false;

  const replaceCall = ({ path }: Use, job: Job) => {
    const key = JSON.stringify({ ...job, template: undefined });
    const standIn = standIns.get(key) ?? defineStandIn(job, context);
    if (!standIn) return false;
    standIns.set(key, standIn);
    edits.replace(path, `${standIn}()`);
    // Any other template stays, since it may choose among several, or be all that uses a constant.
    if (job.isLiteral) edits.replace(job.template, '""');
    return true;
  };

  const replaced = uses.filter((use) => {
    const request = requestOf(use, module.constants, 'mixed');
    if (!request?.kind) return false;
    if (request.template === undefined) {
      edits.replace(use.path, edits.imported(use.name));
      return true;
    }
    const job = !request.needsTable && jobFor(request, module.constants);
    if (job && replaceCall(use, job)) return true;
    if (!listed && !request.needsTable) return false;
    lookup ??= {
      name: edits.newName(),
      table: new Table(
        context,
        plugins.map(({ plugin }) => plugin),
      ),
    };
    if (!lookup.table.serve(request, request.hasOptions)) return false;
    edits.replace(use.path, `${lookup.name}().${use.name}`);
    isLookingUp = true;
    return true;
  });

  if (isLookingUp) {
    const imports = plugins.map((each) => edits.imported('default', paths.specifierOf(each, module.file)));
    lookup?.table.define(lookup.name, PACKAGE, (maker) => `${maker}({ plugins: [${imports}] })`);
  }
  return replaced;
}
