// The public surface of the built package, a line for each thing that users can rely on.
// A type that no entry point exports is spelled out, so renaming one is no change.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const REPORT = join(ROOT, 'test/fixtures/surface.txt');

const OPTIONS = { strict: true, module: ts.ModuleKind.Node16, target: ts.ScriptTarget.ES2022, types: [] };
/** Generated code only passes these on. */
const OPAQUE_ENTRY = 'eztime/runtime/v1';

function entryFiles(root) {
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json')));
  return Object.keys(exports)
    .filter((path) => !['./package.json', './internal'].includes(path))
    .map((path) => {
      const name = `eztime${path.slice(1)}`;
      const from = [
        name,
        join(root, 'index.js'),
        OPTIONS,
        ts.sys,
        undefined,
        undefined,
        ts.ModuleKind.ESNext,
      ];
      return [name, ts.resolveModuleName(...from).resolvedModule.resolvedFileName];
    });
}

class Describer {
  constructor(checker, exported, isOpaque) {
    // `bound` holds the text that a type parameter, or `this`, stands for in what is being described.
    Object.assign(this, { checker, exported, isOpaque, bound: new Map() });
  }

  #hidden(node) {
    const symbol =
      ts.isTypeReferenceNode(node) && target(this.checker, this.checker.getSymbolAtLocation(node.typeName));
    const [declaration] = symbol?.declarations ?? [];
    const isOurs = declaration?.getSourceFile().fileName.includes('/dist/');
    return isOurs && !this.exported.has(symbol) && !ts.isTypeParameterDeclaration(declaration)
      ? symbol
      : undefined;
  }

  /** A node's source on one line, without comments. */
  text(node, within = []) {
    if (ts.isThisTypeNode(node) || ts.isTypeReferenceNode(node)) {
      const meant = this.bound.get(node.getText());
      if (meant) return meant;
    }
    const hidden = this.#hidden(node);
    if (hidden && this.isOpaque) return 'opaque';
    if (hidden && !node.typeArguments) {
      if (within.includes(hidden)) return 'itself';
      const [{ type }] = hidden.declarations;
      if (type) return this.text(type, [...within, hidden]);
      return `{ ${this.members(this.checker.getDeclaredTypeOfSymbol(hidden), [...within, hidden]).join('; ')} }`;
    }
    if (ts.isParameter(node) && node.name.getText() === 'this') return '';
    let [text, position] = ['', node.getStart()];
    const source = node.getSourceFile().text;
    node.forEachChild((child) => {
      text += source.slice(position, child.getStart()) + this.text(child, within);
      position = child.end;
    });
    return `${text}${source.slice(position, node.end)}`
      .replace(/\/\*.*?\*\//gs, '')
      .replace(/\s+/g, ' ')
      .replace('(, ', '(')
      .replaceAll('; }', ' }');
  }

  /** What follows a declaration's name. */
  signature(node, within) {
    const list = (nodes) =>
      nodes
        .map((item) => this.text(item, within))
        .filter(Boolean)
        .join(', ');
    const generics = node.typeParameters ? `<${list(node.typeParameters)}>` : '';
    const parameters = node.parameters && !ts.isAccessor(node) ? `(${list(node.parameters)})` : '';
    const type = node.type ?? node.initializer;
    return `${node.questionToken ? '?' : ''}${generics}${parameters}${type ? `: ${this.text(type, within)}` : ''}`;
  }

  /** What `describe` gives where a generic type's parameters stand for the arguments of a reference to it. */
  #applying(reference, describe) {
    const outer = this.bound;
    const name = reference && (reference.typeName ?? reference.expression);
    const [generic] =
      (name && target(this.checker, this.checker.getSymbolAtLocation(name))?.declarations) || [];
    const given = (generic?.typeParameters ?? []).flatMap(({ name: { text } }, index) =>
      reference.typeArguments?.[index] ? [[text, this.text(reference.typeArguments[index])]] : [],
    );
    this.bound = new Map([...outer, ...given]);
    // An alias, or a base class, may refer to another.
    const next = generic?.type ?? generic?.heritageClauses?.[0].types[0];
    const lines = next && (next.typeName ?? next.expression) ? this.#applying(next, describe) : describe();
    this.bound = outer;
    return lines;
  }

  members(type, within) {
    const { checker } = this;
    const calls = type.getCallSignatures().map(({ declaration }) => this.signature(declaration, within));
    const named = type.getProperties().flatMap((member) => {
      const { name, declarations = [] } = member;
      if (name.startsWith('#')) return [];
      if (name.startsWith('__@')) return '[symbol]';
      // A function is described by its signatures, be it declared as a method or as a property.
      const signatures = checker.getTypeOfSymbol(member).getCallSignatures();
      if (!signatures.length) return declarations.map((node) => name + this.signature(node, within));
      const [property] = declarations.filter(ts.isPropertyDeclaration);
      return this.#applying(property?.type, () =>
        signatures.map(({ declaration }) => name + this.signature(declaration, within)),
      );
    });
    return [...calls, ...new Set(named)].sort();
  }

  lines(name, symbol) {
    const { checker } = this;
    const prefixed = (prefix, type) => this.members(type).map((member) => prefix + member);
    return symbol.declarations.flatMap((node) => {
      if (ts.isTypeAliasDeclaration(node)) {
        return (node.type.types ?? [node.type]).map((choice) => `type ${name} has ${this.text(choice)}`);
      }
      // A constant that is `typeof` a function is that function.
      const functions = checker
        .getTypeOfSymbol(symbol)
        .symbol?.declarations?.filter(ts.isFunctionDeclaration);
      if (ts.isVariableDeclaration(node) && functions?.length)
        return functions.map((each) => name + this.signature(each));
      if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node))
        return name + this.signature(node);
      const statics = ts.isClassDeclaration(node)
        ? prefixed(`${name}.`, checker.getTypeOfSymbol(symbol))
        : [];
      const kind = ts.isClassDeclaration(node) ? 'class' : 'interface';
      this.bound = new Map([['this', name]]);
      const base = ts.isClassDeclaration(node) ? node.heritageClauses?.[0].types[0] : undefined;
      const own = this.#applying(base, () => prefixed(`${name}#`, checker.getDeclaredTypeOfSymbol(symbol)));
      return [`${kind} ${name}`, ...statics, ...own];
    });
  }
}

const target = (checker, symbol) =>
  symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

function libraryLines(root) {
  const entries = entryFiles(root);
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    OPTIONS,
  );
  const checker = program.getTypeChecker();
  const exportsOf = (file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map((symbol) => [symbol.name, target(checker, symbol)]);
  const exported = new Set(entries.flatMap(([, file]) => exportsOf(file).map(([, symbol]) => symbol)));
  const homes = new Map();
  return entries.flatMap(([entry, file]) => {
    const describer = new Describer(checker, exported, entry === OPAQUE_ENTRY);
    const lines = exportsOf(file).flatMap(([name, symbol]) => {
      if (homes.has(symbol)) return `${name}, as in ${homes.get(symbol)}`;
      homes.set(symbol, entry);
      return describer.lines(name, symbol);
    });
    const globals = program
      .getSourceFile(file)
      .statements.filter((node) => node.flags & ts.NodeFlags.GlobalAugmentation);
    const added = globals
      .flatMap(({ body }) => body.statements)
      .flatMap(({ name, heritageClauses = [] }) =>
        heritageClauses
          .flatMap(({ types }) => describer.members(checker.getTypeAtLocation(types[0])))
          .map((member) => `global ${name.text}#${member}`),
      );
    return [`# ${entry}`, ...[...lines, ...added].sort(), ''];
  });
}

/** The CLI's own tables, which its build does not export. */
async function commandLines() {
  const contents = ['arguments', 'commands/named', 'commands/print-dates']
    .map((name) => `export * from './${name}.js';`)
    .join('');
  const outfile = join(ROOT, '.scratch/commands.js');
  const stdin = { contents, resolveDir: join(ROOT, 'src/integrations/cli') };
  await build({
    stdin,
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
    tsconfigRaw: {},
  });
  const { COMMANDS, SHORT, printDates } = await import(pathToFileURL(outfile).href);
  const lines = [['TEMPLATE', printDates], ...COMMANDS].flatMap(([name, { options }]) => {
    const long = [...options, 'help', 'version'];
    const short = Object.keys(SHORT).filter((letter) => long.includes(SHORT[letter]));
    return [...long.map((flag) => `-${flag}`), ...short].map((flag) => `eztime ${name} -${flag}`);
  });
  return ['# the command line', ...lines.sort(), ''];
}

/** What a report offers, without its types: `eztime Time#plus`. Types may widen, but none of these may go. */
export function namesIn(report) {
  let entry;
  const names = report.split('\n').flatMap((line) => {
    if (line.startsWith('# ')) entry = line.slice(2);
    const [name] = /^eztime .*|^(?:(?:class|interface|type|global) )?[\w#.$]+/.exec(line) ?? [];
    return name && name !== '#' ? `${entry} ${name.replace(/^(class|interface|type) /, '')}` : [];
  });
  return [...new Set(names)];
}

export const surface = async () => [...libraryLines(ROOT), ...(await commandLines())].join('\n');

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(REPORT, await surface());
