// The changes to a file's text, and the definitions that are added at its top.
import type { NodePath } from '@babel/traverse';
import type { ExportNamedDeclaration, ExportSpecifier, Node } from '@babel/types';
import { isTypeScript, type SourceModule } from '../source/module.js';
import { MagicString } from '../source/syntax-tools.js';
import type { Import, Use } from '../source/uses.js';
import { inlineModule, rangeOf } from './inline.js';

export const RUNTIME = 'eztime/runtime/v1';
export const INTERNAL = 'eztime/internal';

/** On one line, which a loader that checks types is told to pass over: generated code has none. */
const unchecked = (statements: string[]) => `;\n// @ts-ignore\n${statements.join(' ')}\n`;

export class Edits {
  readonly text: InstanceType<typeof MagicString>;
  readonly #definitions: string[] = [];
  /** The local name of each import that has been added. */
  readonly #imports = new Map<string, string>();
  readonly #exports = new Map<ExportNamedDeclaration, Map<Node, string>>();
  #count = 0;

  constructor(
    code: string,
    private readonly module: SourceModule,
  ) {
    this.text = new MagicString(code);
  }

  sourceOf(node: Node): string {
    return this.text.original.slice(...rangeOf(node));
  }

  newName(): string {
    return this.module.program.scope.generateUid(`eztime$${++this.#count}$`);
  }

  /** An annotation, where the file is TypeScript. */
  typed(type: string): string {
    return isTypeScript(this.module.file) ? `: ${type}` : '';
  }

  define(statements: string): void {
    this.#definitions.push(statements);
  }

  /** The local name of an export. */
  imported(name: string, from = INTERNAL): string {
    const key = `${name} ${from}`;
    if (!this.#imports.has(key)) {
      this.#imports.set(key, this.newName());
      this.define(`import { ${name} as ${this.#imports.get(key)} } from ${JSON.stringify(from)};`);
    }
    return this.#imports.get(key) as string;
  }

  /** Defines `name()`, which gives `value` over the exports of the module `code`. */
  inline(name: string, code: string, value: string, type: string): void {
    this.define(inlineModule(code, name, value, this.typed(type)));
  }

  /** Puts an expression in the place of a reference, or of a specifier that exports one. */
  replace(path: NodePath, expression: string): void {
    const specifier = [path, path.parentPath].find((each) => each?.isExportSpecifier());
    if (specifier) {
      const declaration = specifier.parent as ExportNamedDeclaration;
      this.#exports.set(
        declaration,
        (this.#exports.get(declaration) ?? new Map()).set(specifier.node, expression),
      );
      return;
    }
    const key = Object(path.parent).shorthand ? `${this.sourceOf(path.node)}: ` : '';
    this.text.update(...rangeOf(path.node), key + expression);
  }

  /** What is wrapped first stands outermost. */
  wrap(node: Node, before: string, after: string): void {
    const [start, end] = rangeOf(node);
    this.text.appendRight(start, before).prependLeft(end, after);
  }

  addAfter(statement: Node, statements: string[]): void {
    this.text.appendLeft(rangeOf(statement)[1], unchecked(statements));
  }

  /** Drops what is no longer used, so that the compiler is not loaded even where nothing shakes trees. */
  trimImport({ declaration, specifiers }: Import, replaced: ReadonlySet<Use>): void {
    const isSpent = ({ uses }: Import['specifiers'][number]) => uses.every((use) => replaced.has(use));
    if (!specifiers.some(({ uses }) => uses.some((use) => replaced.has(use)))) return;
    const kept = specifiers.filter(
      (each) =>
        !isSpent(each) || each.isUsedAsType || (each.uses.length === 0 && isTypeScript(this.module.file)),
    );
    if (kept.length === specifiers.length || kept.some(({ node }) => node.type !== 'ImportSpecifier')) return;
    const names = kept.map(({ node }) => this.sourceOf(node));
    const isTypes = names.every((name) => /^type\s/.test(name));
    const list = isTypes ? `type { ${names.map((name) => name.slice(5))} }` : `{ ${names} }`;
    const from = this.sourceOf(declaration.source);
    this.text.update(...rangeOf(declaration), names.length ? `import ${list} from ${from};` : ';');
  }

  #rewriteExport(declaration: ExportNamedDeclaration, expressions: Map<Node, string>): void {
    const kept = declaration.specifiers
      .filter((node) => !expressions.has(node))
      .map((node) => this.sourceOf(node));
    const from = declaration.source ? ` from ${this.sourceOf(declaration.source)}` : '';
    this.text.update(...rangeOf(declaration), kept.length ? `export { ${kept} }${from}` : '');
    const statements = [...expressions].map(([node, expression]) => {
      const name = this.newName();
      return `const ${name} = ${expression}; export { ${name} as ${this.sourceOf((node as ExportSpecifier).exported)} };`;
    });
    // At the end, where all that the expressions use has been made.
    this.text.append(`\n${unchecked(statements)}`);
  }

  finish(): void {
    for (const [declaration, expressions] of this.#exports) this.#rewriteExport(declaration, expressions);
    // After the directives, and after the comments at the top, which may be pragmas.
    if (this.#definitions.length)
      this.text.prependLeft(this.module.program.node.body[0]?.start ?? 0, unchecked(this.#definitions));
  }
}
