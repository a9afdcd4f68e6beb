// The programs and methods that one instance needs, or one file's top-level functions.
import { type Plugin, type Syntax, TemplateError } from '../../../index.js';
import { type Kind, type RowSource, TableCompiler } from '../../../table-compiler.js';
import { isPattern, lookalikeOf } from '../../lookalike.js';
import type { Listed } from '../modules/template-lists.js';
import { located } from '../report.js';
import type { Context } from './context.js';
import { RUNTIME } from './edits.js';
import { jobFor, OF_COMPILER, type Request, SIGNATURES } from './jobs.js';
import { sharedUrl } from './shared.js';
import { mayBePattern, vetted } from './vetting.js';

const PATTERNS: Syntax[] = ['moment', 'date-fns', 'luxon'];
const ALL: Syntax[] = ['mixed', 'strftime', 'eztime', ...PATTERNS];

/** Whether a listed template serves a kind of call. Whatever is listed can be printed. */
const SERVES: Record<Kind, (entry: Listed) => boolean> = {
  format: () => true,
  range: () => true,
  duration: () => true,
  token: ({ template }) => /^:?\w+$/.test(template),
  parse: ({ kind }) => kind === 'parse',
  parseDuration: ({ kind }) => kind === 'parseDuration',
};

/** No other tokens or syntax could mend it. */
const isSlip = ({ code, message }: TemplateError) =>
  code !== 'UNKNOWN_TOKEN' || message.includes('Did you mean');

export class Table {
  readonly #compiler: TableCompiler;
  readonly #rows = new Map<string, RowSource>();
  readonly #methods = new Set<string>();
  #absent: string[] = [];
  /** Other files may then have the very same table. */
  #hasList = false;

  /** Throws a `TemplateError` for a bad definition. */
  constructor(
    private readonly context: Context,
    private readonly plugins: Plugin[],
  ) {
    this.#compiler = new TableCompiler(plugins);
  }

  /** Undefined for a bad definition, which the app is left to meet at run time. */
  static of(context: Context, plugins: Plugin[]): Table | undefined {
    return faultOf(() => new TableCompiler(plugins)) ? undefined : new Table(context, plugins);
  }

  #add(kind: Kind, syntax: Syntax, template: string): void {
    for (const each of kind === 'range' ? (['format', kind] as const) : [kind]) {
      const key = JSON.stringify([each, syntax, template]);
      if (!this.#rows.has(key)) this.#rows.set(key, this.#compiler.row(each, syntax, template));
    }
  }

  /** Adds it if it compiles, and says whether it did. */
  offer(kind: Kind, syntax: Syntax, template: string): boolean {
    return !faultOf(() => this.#add(kind, syntax, template));
  }

  addMethod(name: string): void {
    this.#methods.add(name);
  }

  /** Whether the table can do all that the call may ask. */
  serve(request: Request, mayHaveLocale: boolean): boolean {
    const { context, plugins } = this;
    const { constants } = context.module;
    const job = jobFor(request, constants);
    const isKnown =
      request.template === undefined ||
      (job &&
        vetted(job, { plugins, mayHaveLocale }, context, () => {
          for (const template of job.choices.flat()) this.#add(job.kind, job.syntax, template);
          return true;
        }));
    if (!isKnown && !context.listed) return false;
    this.addMethod(request.name);
    if (isKnown) return true;
    const hasLiterals = this.offerLiterals(request);
    if (request.template && constants.texts(request.template)) return true;
    this.addListed(request, true);
    if (!hasLiterals) this.warnIfNoneSuits(request);
    return true;
  }

  /** Such a call could only throw, or print a pattern as it stands. */
  warnIfNoneSuits({ name, kind, template, syntax, isSyntaxSure }: Request): void {
    const { listed = [], placeOf, warn } = this.context;
    if (!kind || !template) return;
    const texts = listed.filter(SERVES[kind]).map((entry) => entry.template);
    const place = placeOf(template.node);
    if (texts.length === 0) {
      const entry = `{ ${kind === 'token' ? 'format' : kind}: template }`;
      warn(
        `${place}: No listed template suits this call of ${name}(), so it will throw. Export ${entry} from a module that the option templates names`,
      );
    } else if (isSyntaxSure && syntax && !isPattern(syntax) && texts.every(mayBePattern)) {
      const [advice] = texts.flatMap((text) => lookalikeOf(text)?.advice ?? []);
      if (advice)
        warn(`${place}: No listed template has a token here, so each prints as it stands. ${advice}`);
    }
  }

  /** Adds the texts that the call's template is seen to be at times. Says whether any compiled. */
  offerLiterals({ kind, template, syntax, isSyntaxSure }: Request): boolean {
    const texts = template ? this.context.module.constants.possibleTexts(template) : [];
    const added = texts.flatMap((text) => {
      const syntaxes = !syntax ? ALL : !isSyntaxSure && mayBePattern(text) ? [syntax, ...PATTERNS] : [syntax];
      return syntaxes.map((each) => this.offer(kind as Kind, each, text));
    });
    return added.includes(true);
  }

  /** Adds the listed templates that a call may be given. With `isChecking`, a bad one is a fault. */
  addListed(
    { kind, syntax, isSyntaxSure }: Pick<Request, 'kind' | 'syntax' | 'isSyntaxSure'>,
    isChecking: boolean,
  ): void {
    this.#hasList = true;
    for (const entry of this.context.listed ?? []) {
      const own = entry.syntax ?? syntax ?? 'mixed';
      if (isChecking && !entry.isAside) this.#check(entry, own);
      if (!kind || !SERVES[kind](entry) || (syntax && isSyntaxSure && own !== syntax)) continue;
      // A pattern means nothing in our own syntaxes, so options that are out of sight must name its library.
      const isOpen =
        !entry.syntax && !isPattern(own) && !(syntax && isSyntaxSure) && lookalikeOf(entry.template);
      for (const each of isOpen ? [own, ...PATTERNS] : [own])
        this.offer(kind, each, kind === 'token' ? entry.template.replace(':', '') : entry.template);
    }
  }

  #check({ template, kind = 'format', syntax: stated, place }: Listed, syntax: Syntax): void {
    const { report, plugins } = this.context;
    if (report.listed[place] === null) return;
    // Nearly any text is a sound pattern, which says nothing of one that is meant for another call.
    // Plain words, as in `BROWSER` or `Day first`, are meant for none.
    const isMeant = mayBePattern(template) && !/^[\p{L} _]+$/u.test(template);
    if (!stated && isPattern(syntax) && !isMeant && !lookalikeOf(template)) return;
    const attempt = (compiler: TableCompiler, each: Kind) =>
      faultOf(() => compiler.row(each, syntax, template));
    const fault = attempt(this.#compiler, kind);
    // A plain string may be a duration's, and an instance need not have the build's tokens.
    const isSound =
      !fault ||
      (kind === 'format' && !attempt(this.#compiler, 'duration')) ||
      !attempt(new TableCompiler(plugins.map(({ plugin }) => plugin)), kind);
    if (!isSound && isSlip(fault) && (stated || syntax === 'mixed'))
      throw located(fault, `${place}: ${fault.message}`);
    report.listed[place] = isSound
      ? null
      : `${place}: ${fault.message}\nEach string that a listed module exports is taken for a template.`;
  }

  /** For an instance that is passed out of sight: it prints all that is listed, and does what the entries say. */
  open(syntax: Syntax | undefined): void {
    const kinds = new Set([
      'format',
      ...(this.context.listed ?? []).flatMap(({ kind }) => kind ?? []),
    ] as Kind[]);
    for (const kind of kinds) this.addListed({ kind, syntax, isSyntaxSure: false }, true);
    for (const [name, { kind, needsTable }] of SIGNATURES)
      if (kind && kinds.has(kind) && !needsTable) this.addMethod(name);
    this.#absent = [...SIGNATURES.keys(), ...OF_COMPILER];
  }

  /** Defines `name()`, which gives what `use` makes of the source of a function like `createEZTime`. */
  define(name: string, type: string, use = (maker: string) => maker): void {
    const { edits, canShare } = this.context;
    const calls = [...this.#methods].map((method) => `${method}: ${edits.imported(method)}`);
    const absent = this.#absent.filter((method) => !this.#methods.has(method));
    const { helpers, code } = this.#compiler.source([...this.#rows.values()]);
    const make =
      this.#hasList && canShare
        ? edits.imported('default', sharedUrl(`export default ${code};`))
        : `(${code})`;
    const table = `${make}(${helpers.map((helper) => edits.imported(helper, RUNTIME))})`;
    const maker = `${edits.imported('instanceMaker')}(${table}, { ${calls} }, ${JSON.stringify(absent)})`;
    edits.inline(name, '', use(maker), type);
  }
}

function faultOf(action: () => unknown): TemplateError | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof TemplateError) return error;
    throw error;
  }
}
