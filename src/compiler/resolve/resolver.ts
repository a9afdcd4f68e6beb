import { TemplateError, type TemplateErrorCode } from '../../errors.js';
import {
  allParts,
  type DialectName,
  type Part,
  type SourcedTemplate,
  type Syntax,
  type TemplateNode,
} from '../../grammar/ast.js';
import type { Directive, Piece } from '../../grammar/scan.js';
import {
  MAX_EXPANSION_DEPTH,
  MAX_EXPANSION_PARTS,
  MAX_EXPANSION_TEXT,
  MAX_FIELD_WIDTH,
} from '../../limits.js';
import type { Symbols } from '../tokens/dialects/dialect.js';
import { dialectOf, piecesIn } from '../tokens/dialects/dialects.js';
import { applyFlags } from '../tokens/flags.js';
import { intl, text } from '../tokens/part-constructors.js';
import { applyPrefix, PREFIXES, splitPrefix } from '../tokens/prefixes.js';
import { BUILTINS, type Entry, namesWith, piecesOf, type Registry } from '../tokens/registry.js';
import { nearMisses } from './suggest.js';

/** Looks up the names in one template's pieces, expanding template tokens within the limits. */
export class Resolver {
  /** The plugin templates that are being expanded, outermost first. */
  readonly #expanding: string[] = [];
  #partsExpanded = 0;
  #textExpanded = 0;
  #offset = 0;

  constructor(
    private readonly registry: Registry,
    private readonly template: string,
    private readonly syntax: Syntax = 'mixed',
    private readonly symbols: Symbols | undefined = dialectOf(syntax),
  ) {}

  /** What one of the template's own pieces means. */
  resolve(piece: Piece): Part[] {
    this.#offset = piece.span.start;
    return this.#piece(piece, this.registry);
  }

  /** What a registered name means, before prefixes and flags. */
  expand(key: string, registry = this.registry): Part[] {
    const entry = registry.get(key) as Entry;
    if (typeof entry.means !== 'string') return [entry.means];
    if (entry.plugin) return this.#expandPluginTemplate(key, piecesOf(entry, entry.means));
    // Built-ins are made of built-ins, whatever has been redefined since.
    const parts = piecesOf(entry, entry.means).flatMap((piece) => this.#piece(piece, BUILTINS));
    return entry.localized ? [{ type: 'localized', format: entry.localized, parts }] : parts;
  }

  #fail(code: TemplateErrorCode, reason: string): never {
    throw new TemplateError(code, reason, { template: this.template, offset: this.#offset });
  }

  #piece(piece: Piece, registry: Registry): Part[] {
    if (piece.kind === 'token') return this.#token(piece.name, registry);
    if (piece.kind === 'letters') return this.#symbol(piece.text);
    const isDirective = piece.kind === 'directive' && registry.has(`%${piece.conversion}`);
    return isDirective ? this.#directive(piece, registry) : [text(piece.text)];
  }

  #checkWidth(width: number): void {
    if (width > MAX_FIELD_WIDTH)
      this.#fail('WIDTH_TOO_LARGE', `A field may be at most ${MAX_FIELD_WIDTH} wide`);
  }

  #symbol(symbol: string): Part[] {
    const { table, otherwise } = this.symbols as Symbols;
    const meaning = table[symbol] ?? otherwise?.(symbol);
    if (!meaning) return [text(symbol)];
    this.#checkWidth(symbol.length);
    if ('fault' in meaning) this.#fail('UNKNOWN_TOKEN', meaning.fault + this.#tokenHint());
    if (!('local' in meaning)) return [meaning].flat();
    return [
      intl(
        meaning.local,
        piecesIn(meaning.english, this.syntax, BUILTINS).flatMap((piece) => this.#piece(piece, BUILTINS)),
      ),
    ];
  }

  /** For a fault that lies in a token's name, which a pattern takes only if it is known and in braces. */
  #tokenHint(): string {
    const colon = this.template.lastIndexOf(':', this.#offset);
    const [written = '', brace, name = ''] = /^:(\{?)([a-z_]*\d*)/.exec(this.template.slice(colon)) ?? [];
    if (this.#offset >= colon + written.length) return '';
    if (brace) return `. No token is named ${name.slice(0, 80)}`;
    return splitPrefix(name, this.registry) ? `. For the token :${name}, write :{${name}}` : '';
  }

  #directive(directive: Directive, registry: Registry): Part[] {
    this.#checkWidth(directive.width ?? 0);
    const key = `%${directive.conversion}`;
    return applyFlags(directive, this.expand(key, registry), registry.get(key)?.swap, registry);
  }

  #token(name: string, registry: Registry): Part[] {
    const { prefix, key } = splitPrefix(name, registry) ?? this.#failUnknown(name);
    const parts = applyPrefix(prefix, this.expand(key, registry), registry);
    if (typeof parts !== 'string') return parts;
    return this.#fail('INVALID_PREFIX', `The prefix ${prefix} does not go with ${key}: ${parts}`);
  }

  #failUnknown(name: string): never {
    const { registry } = this;
    const names = namesWith(':', registry);
    const spellings = PREFIXES.flatMap((prefix) => names.map((known) => prefix + known));
    const meant = nearMisses(name, spellings).find((spelling) => {
      const { prefix, key } = splitPrefix(spelling, registry) as { prefix: string; key: string };
      const { means } = registry.get(key) as Entry;
      return typeof means === 'string' || typeof applyPrefix(prefix, [means], registry) !== 'string';
    });
    // `:year_report` most likely means `:{year}_report`.
    const start = names.findLast((known) => name.startsWith(`${known}_`));
    // As in `HH:mm`.
    if (/^(mm|ss)(?![b-z])/.test(name)) {
      this.#fail(
        'UNKNOWN_TOKEN',
        `Unknown token :${name.slice(0, 80)}. For a pattern of another library, set syntax to "moment", "date-fns" or "luxon"`,
      );
    }
    const hint = meant
      ? `Did you mean :${meant}?`
      : start
        ? `Did you mean :{${start}}${name.slice(start.length, 80)}?`
        : 'For a plain colon, write :{:}';
    return this.#fail('UNKNOWN_TOKEN', `Unknown token :${name.slice(0, 80)}. ${hint}`);
  }

  #expandPluginTemplate(key: string, pieces: Piece[]): Part[] {
    const path = this.#expanding;
    if (path.includes(key))
      this.#fail('TOKEN_CYCLE', `${key} contains itself: ${[...path, key].join(' → ')}`);
    if (path.push(key) > MAX_EXPANSION_DEPTH) this.#failTooLarge(`${MAX_EXPANSION_DEPTH} levels`);
    // When a definition is checked, its own text is the template that errors point into.
    const isTemplateItself = this.registry.get(key)?.means === this.template;
    // An empty template counts too, or a tree of them could take for ever.
    if (pieces.length === 0) this.#count(1, 0);
    const parts = pieces.flatMap((piece) => {
      if (isTemplateItself) this.#offset = piece.span.start;
      const counted = this.#partsExpanded;
      const resolved = this.#piece(piece, this.registry);
      const wasNested = this.#partsExpanded > counted;
      if (!wasNested) this.#count(allParts(resolved).length, piece.kind === 'token' ? 0 : piece.text.length);
      return resolved;
    });
    path.pop();
    return parts;
  }

  #count(parts: number, characters: number): void {
    this.#partsExpanded += parts;
    this.#textExpanded += characters;
    if (this.#partsExpanded > MAX_EXPANSION_PARTS) this.#failTooLarge(`${MAX_EXPANSION_PARTS} parts`);
    if (this.#textExpanded > MAX_EXPANSION_TEXT) this.#failTooLarge(`${MAX_EXPANSION_TEXT} characters`);
  }

  #failTooLarge(limit: string): never {
    return this.#fail(
      'EXPANSION_TOO_LARGE',
      `Expanding ${this.#expanding[0]} goes past the limit of ${limit}`,
    );
  }
}

/** The front end: template text to its AST. `symbols` are a library's, by default those for dates. */
export function resolveTemplate(
  source: string,
  syntax: Syntax,
  registry: Registry,
  symbols: Symbols | undefined = dialectOf(syntax),
): SourcedTemplate {
  const resolver = new Resolver(registry, source, syntax, symbols);
  const nodes: TemplateNode[] = [];
  for (const piece of piecesIn(source, syntax, registry, symbols)) {
    for (const part of resolver.resolve(piece)) {
      const last = nodes.at(-1);
      if (part.type === 'text' && !part.text) continue;
      if (part.type === 'text' && last?.type === 'text') {
        last.text += part.text;
        last.span.end = piece.span.end;
      } else nodes.push({ ...part, span: { ...piece.span } });
    }
  }
  return { source, nodes, library: symbols && (syntax as DialectName) };
}
