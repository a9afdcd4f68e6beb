import { Cache } from '../cache.js';
import { TemplateError } from '../errors.js';
import type { Syntax, Template } from '../grammar/ast.js';
import { checkSyntax, isSpelling } from '../grammar/scan.js';
import { describe } from '../quoting.js';
import { createFormatter, type Formatter, type Program, run } from '../runtime/formatter.js';
import { perLocale } from '../runtime/locales/find.js';
import { DEFAULT_SETTINGS, type FormatOptions, type Settings, settle } from '../runtime/options.js';
import type { DateValue } from '../runtime/value.js';
import { toClosures } from './closures.js';
import { lowerToValue } from './lower.js';
import { compileProgram, weightOf } from './program.js';
import type { Registry } from './registry.js';
import { readTemplate } from './resolve.js';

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
export class Scope {
  readonly programs: Record<Syntax, TemplateCache<Program>>;
  readonly #tokens: TemplateCache<Program<string | number>>;

  constructor(
    readonly registry: Registry,
    readonly settings: Settings = DEFAULT_SETTINGS,
  ) {
    this.programs = this.cacheBySyntax(({ nodes }) => perLocale(compileProgram(nodes, registry)));
    this.#tokens = new TemplateCache(
      (name) => readTemplate(`:${checkTokenName(name)}`, 'eztime', registry),
      ({ nodes }) => perLocale(toClosures(lowerToValue(nodes, registry))),
    );
  }

  cacheBySyntax<Compiled>(
    compile: (template: Template) => Compiled,
  ): Record<Syntax, TemplateCache<Compiled>> {
    const cacheFor = (syntax: Syntax) =>
      new TemplateCache((source) => readTemplate(source, syntax, this.registry), compile);
    return { mixed: cacheFor('mixed'), strftime: cacheFor('strftime'), eztime: cacheFor('eztime') };
  }

  format(template: string, value: DateValue, options: FormatOptions | undefined): string {
    return run(this.programs.mixed.get(template), value, options, this.settings);
  }

  strftime(template: string, value: DateValue, options: FormatOptions | undefined): string {
    return run(this.programs.strftime.get(template), value, options, this.settings);
  }

  eztime(template: string, value: DateValue, options: FormatOptions | undefined): string {
    return run(this.programs.eztime.get(template), value, options, this.settings);
  }

  token(name: string, value: DateValue, options: FormatOptions | undefined): string | number {
    return run(this.#tokens.get(name), value, options, this.settings);
  }

  compile(template: string, options: CompileOptions | undefined): Formatter {
    const program = this.programs[checkSyntax(options?.syntax)].get(template);
    return createFormatter(template, program, settle(options, this.settings));
  }

  parseTemplate(template: string, options: SyntaxOptions | undefined): Template {
    // A copy, since the parts of built-in and cached tokens are shared.
    return JSON.parse(JSON.stringify(readTemplate(template, checkSyntax(options?.syntax), this.registry)));
  }
}

function checkTokenName(name: unknown): string {
  if (typeof name === 'string' && isSpelling('name', name)) return name;
  throw new TemplateError(
    'UNKNOWN_TOKEN',
    `Expected a token's name without its colon, not ${describe(name)}`,
  );
}
