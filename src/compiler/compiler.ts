import { Cache } from '../cache.js';
import { TemplateError } from '../errors.js';
import type { Syntax, Template } from '../grammar/ast.js';
import { isSpelling } from '../grammar/scan.js';
import { describe } from '../quoting.js';
import type { FormatOptions } from '../runtime/caller-types.js';
import { perLocale } from '../runtime/locales/find.js';
import type { Program } from '../runtime/print/formatter.js';
import { DEFAULT_SETTINGS, type Settings } from '../runtime/values/options.js';
import { toClosures } from './emit/closures.js';
import { compileProgram } from './emit/live.js';
import { lowerToValue } from './print/lower.js';
import { printPlan, weightOf } from './print/plan.js';
import { resolveTemplate } from './resolve/resolver.js';
import type { Registry } from './tokens/registry.js';

export interface SyntaxOptions {
  /** `'strftime'` leaves colons as text, and `'eztime'` percent signs. Default: `'mixed'`. */
  syntax?: Syntax | undefined;
}

export interface CompileOptions extends FormatOptions, SyntaxOptions {}

/** In characters of template and output: about five hundred ordinary templates. */
const CACHE_CAPACITY = 150_000;
/** What even the shortest template costs to keep, with its code and tables. */
const BASE_WEIGHT = 200;

/** Compiles the templates of one syntax, each once. */
export class TemplateCache<Compiled> {
  readonly #compiled = new Cache<string, Compiled>(CACHE_CAPACITY);

  constructor(
    private readonly read: (source: string) => Template,
    private readonly compile: (template: Template) => Compiled,
  ) {}

  get(source: string): Compiled {
    return this.#compiled.get(source) ?? this.#add(source);
  }

  #add(source: string): Compiled {
    const template = this.read(source);
    return this.#compiled.add(
      source,
      this.compile(template),
      BASE_WEIGHT + source.length + weightOf(template.nodes),
    );
  }
}

/** A set of tokens, default options, and all that has been compiled under them. It never changes meaning. */
export class Compiler {
  readonly programs: Record<Syntax, TemplateCache<Program>>;
  readonly tokens: TemplateCache<Program<string | number>>;

  constructor(
    readonly registry: Registry,
    readonly settings: Settings = DEFAULT_SETTINGS,
  ) {
    this.programs = this.cacheBySyntax(({ nodes }) => perLocale(compileProgram(printPlan(nodes, registry))));
    this.tokens = new TemplateCache(
      (name) => resolveTemplate(`:${checkTokenName(name)}`, 'eztime', registry),
      ({ nodes }) => perLocale(toClosures({ expression: lowerToValue(nodes, registry), dimensions: 0 })),
    );
  }

  cacheBySyntax<Compiled>(
    compile: (template: Template) => Compiled,
  ): Record<Syntax, TemplateCache<Compiled>> {
    const cacheFor = (syntax: Syntax) =>
      new TemplateCache((source) => resolveTemplate(source, syntax, this.registry), compile);
    return { mixed: cacheFor('mixed'), strftime: cacheFor('strftime'), eztime: cacheFor('eztime') };
  }
}

function checkTokenName(name: unknown): string {
  if (typeof name === 'string' && isSpelling('name', name)) return name;
  throw new TemplateError(
    'UNKNOWN_TOKEN',
    `Expected a token's name without its colon, not ${describe(name)}`,
  );
}
