import { Cache } from '../cache.js';
import { TemplateError } from '../errors.js';
import type { Syntax, Template } from '../grammar/ast.js';
import { checkSyntax, isSpelling } from '../grammar/scan.js';
import { describe } from '../quoting.js';
import { perLocale } from '../runtime/locales/find.js';
import type { Program } from '../runtime/print/formatter.js';
import { DEFAULT_SETTINGS, type Settings } from '../runtime/values/options.js';
import type { SyntaxOptions } from '../scope/scope.js';
import { toClosures } from './emit/closures.js';
import { compileProgram } from './emit/live.js';
import { printPlan, valuePlan, weightOf } from './print/plan.js';
import { resolveTemplate } from './resolve/resolver.js';
import type { Registry } from './tokens/registry.js';

/** In characters of template and output: about five hundred ordinary templates. */
const CACHE_CAPACITY = 150_000;
/** What even the shortest template costs to keep, with its code and tables. */
const BASE_WEIGHT = 200;

const weigh = ({ source, nodes }: Template) => BASE_WEIGHT + source.length + weightOf(nodes);

/** Compiles the templates of one syntax, each once. */
export class TemplateCache<Compiled> {
  readonly #compiled = new Cache<string, Compiled>(CACHE_CAPACITY);
  readonly #usedOnce = new Cache<string, Template>(CACHE_CAPACITY);

  constructor(
    private readonly read: (source: string) => Template,
    private readonly compile: (template: Template) => Compiled,
  ) {}

  get(source: string): Compiled {
    return this.#compiled.get(source) ?? this.#add(source);
  }

  /** For a single call. Many templates are used only once, so the first call gets what `sketch` makes of it. */
  getForCall(source: string, sketch: (template: Template) => Compiled): Compiled {
    return this.#compiled.get(source) ?? this.#sketch(source, sketch);
  }

  #sketch(source: string, sketch: (template: Template) => Compiled): Compiled {
    if (this.#usedOnce.get(source)) return this.#add(source);
    const template = this.read(source);
    return sketch(this.#usedOnce.add(source, template, weigh(template)));
  }

  #add(source: string): Compiled {
    const template = this.#usedOnce.get(source) ?? this.read(source);
    return this.#compiled.add(source, this.compile(template), weigh(template));
  }
}

/** A set of tokens, default options, and all that has been compiled under them. It never changes meaning. */
export class Compiler {
  readonly #programs: Caches<Program>;
  readonly tokens: TemplateCache<Program<string | number>>;

  constructor(
    readonly registry: Registry,
    readonly settings: Settings = DEFAULT_SETTINGS,
    /** That of a template for which none is given. */
    readonly syntax: Syntax = 'mixed',
  ) {
    this.#programs = new Caches(this, (template) => perLocale(compileProgram(printPlan(template, registry))));
    this.tokens = new TemplateCache(
      (name) => resolveTemplate(`:${checkTokenName(name)}`, 'eztime', registry),
      (template) => perLocale(toClosures(valuePlan(template, registry))),
    );
  }

  /** Closures with no tables: far quicker to make than generated code, and slower to run. */
  readonly #sketch = (template: Template): Program =>
    toClosures({ ...printPlan(template, this.registry), dimensions: 0 });

  printer(template: string, syntax: Syntax | undefined, isForOneCall = false): Program {
    const cache = this.#programs.of(syntax);
    return isForOneCall ? cache.getForCall(template, this.#sketch) : cache.get(template);
  }

  syntaxIn(options: SyntaxOptions | undefined): Syntax {
    return options?.syntax === undefined ? this.syntax : checkSyntax(options.syntax);
  }
}

/** A compiler's templates of one kind, in a cache for each syntax that is used. */
class Caches<Compiled> {
  readonly #bySyntax = new Map<Syntax, TemplateCache<Compiled>>();
  readonly #usual: TemplateCache<Compiled>;
  /** An app that names a syntax mostly names the same one. */
  #lastSyntax: Syntax;
  #last: TemplateCache<Compiled>;

  constructor(
    private readonly compiler: Compiler,
    private readonly compile: (template: Template) => Compiled,
  ) {
    this.#usual = this.#add(compiler.syntax);
    [this.#lastSyntax, this.#last] = [compiler.syntax, this.#usual];
  }

  of(syntax: Syntax | undefined): TemplateCache<Compiled> {
    if (syntax === undefined) return this.#usual;
    return syntax === this.#lastSyntax ? this.#last : this.#changeTo(syntax);
  }

  #changeTo(syntax: Syntax): TemplateCache<Compiled> {
    this.#last = this.#bySyntax.get(syntax) ?? this.#add(checkSyntax(syntax));
    this.#lastSyntax = syntax;
    return this.#last;
  }

  #add(syntax: Syntax): TemplateCache<Compiled> {
    const cache = new TemplateCache(
      (source) => resolveTemplate(source, syntax, this.compiler.registry),
      this.compile,
    );
    this.#bySyntax.set(syntax, cache);
    return cache;
  }
}

/** Caches that are kept beside each compiler and not in it, so that an app carries only the kinds that it uses. */
export function perCompiler<Compiled>(
  compile: (template: Template, registry: Registry) => Compiled,
): (compiler: Compiler, syntax: Syntax | undefined) => TemplateCache<Compiled> {
  const known = new WeakMap<Compiler, Caches<Compiled>>();
  return (compiler, syntax) => {
    let caches = known.get(compiler);
    if (!caches) {
      caches = new Caches(compiler, (template) => compile(template, compiler.registry));
      known.set(compiler, caches);
    }
    return caches.of(syntax);
  };
}

export function checkTokenName(name: unknown): string {
  if (typeof name === 'string' && isSpelling('name', name)) return name;
  throw new TemplateError(
    'UNKNOWN_TOKEN',
    `Expected a token's name without its colon, not ${describe(name)}`,
  );
}
