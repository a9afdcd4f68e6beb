// The back end that writes JavaScript, for live formatters and precompiled modules alike.

import { times } from '../../runtime/locales/samples.js';
import type { CustomToken } from '../../runtime/print/plugin.js';
import { type Code, dataCode, identifier, joinCode, js, lines, list } from '../tokens/code.js';
import {
  type Digits,
  type Expression,
  type Helper,
  type Plan,
  spellOut,
  variablesOf,
} from '../tokens/expression.js';
import {
  leastInRun,
  MINUTES_IN_DAY,
  runWidth,
  type Segment,
  sizeOf,
  type Table,
  toSegments,
} from './segments.js';

/** How generated code reaches what it does not define: by arguments when live, by imports when stored. */
export interface Linker {
  helper(name: Helper): Code;
  token(token: CustomToken): Code;
  /** Set where the locale can only be English, whose digits need no helper. */
  isEnglish?: boolean;
}

const sum = (terms: Code[]) => (terms.length ? joinCode(terms, js` + `) : js`""`);

/** Written out, since calls would be most of a formatter's time until the engine has optimised it. */
function digitCodes(part: Digits): Code[] {
  const width = runWidth(part) as number;
  const value = identifier(part.value.name);
  return times(width, (index) => {
    const upTo = index === width - 1 ? value : js`(${value} / ${10 ** (width - 1 - index)} | 0)`;
    return index === 0 ? js`48 + ${upTo}` : js`48 + ${upTo} % 10`;
  });
}

class Generator {
  readonly definitions: Code[] = [];
  readsOptions = false;
  readonly #made = new Map<Expression, Code>();

  constructor(
    private readonly linker: Linker,
    private readonly dimensions: number,
  ) {}

  /** With `fuse` off, parts are joined one by one: right for what runs rarely or once. */
  code(expression: Expression, fuse: boolean): Code {
    const codes = (args: Expression[]) => args.map((arg) => this.code(arg, fuse));
    switch (expression.op) {
      case 'stamp':
        return js`t`;
      case 'locale':
        return js`locale`;
      case 'option':
        this.readsOptions = true;
        return identifier(expression.name);
      case 'helper':
        return this.linker.helper(expression.helper);
      case 'constant':
        if (expression.value === undefined) return js`undefined`;
        return typeof expression.value === 'object' ? dataCode(expression.value) : js`${expression.value}`;
      case 'list':
        return js`[${list(codes(expression.args))}]`;
      case 'once': {
        const name = this.#made.get(expression) ?? this.#define('made', this.code(expression.value, false));
        this.#made.set(expression, name);
        return name;
      }
      case 'program':
        return generate(expression.plan, this.linker);
      case 'shortcut':
        return expression.write((inner) => this.code(inner, false));
      case 'token':
        return this.linker.token(expression.token);
      case 'variable':
        return identifier(expression.name);
      case 'digits':
        return this.code(spellOut(expression), fuse);
      case 'call':
        // English has none, and its apps need not carry the helper.
        if (expression.helper === 'dayPrefix' && this.linker.isEnglish) return js`""`;
        return this.#call(expression.helper, codes(expression.args));
      case 'orElse':
        if (expression.needsLocale && this.linker.isEnglish)
          return js`(${this.code(expression.args[1], fuse)})`;
        return js`(${joinCode(codes(expression.args), js` ?? `)})`;
      case 'join':
        return sum(fuse ? this.terms(expression.args) : codes(expression.args));
    }
  }

  terms(parts: Expression[]): Code[] {
    return toSegments(parts, this.dimensions).map((segment) => this.#segment(segment));
  }

  #call(helper: Helper, args: (Code | number)[]): Code {
    if (helper === 'numerals' && this.linker.isEnglish) return js`("" + ${args[1] as Code})`;
    return js`${this.linker.helper(helper)}(${list(args)})`;
  }

  #segment(segment: Segment): Code {
    switch (segment.kind) {
      case 'plain':
        return this.code(segment.parts[0], true);
      case 'run':
        return this.#run(segment.parts);
      case 'clock': {
        const texts = this.#define('texts', this.#call('table', [0, MINUTES_IN_DAY - 1, js`() => ""`]));
        return js`(${texts}[hour * 60 + minute] ||= [${list(segment.parts.map((part) => this.code(part, false)))}].join(""))`;
      }
      case 'table':
        return js`${this.#define('texts', this.#table(segment))}[${identifier(segment.index.name)}]`;
      case 'pair': {
        const [rows, columns] = segment.tables;
        const texts = this.#define(
          'texts',
          this.#call(
            'pairs',
            segment.tables.map((table) => this.#table(table)),
          ),
        );
        return js`${texts}[${identifier(rows.index.name)} * ${sizeOf(columns)} + ${identifier(columns.index.name)}]`;
      }
    }
  }

  /** Names something that is made once for each locale. */
  #define(stem: string, value: Code): Code {
    const name = identifier(`${stem}${this.definitions.length + 1}`);
    this.definitions.push(js`  const ${name} = ${value};`);
    return name;
  }

  #table({ parts, index: { name, range = [0, 0] } }: Table): Code {
    const textOf = js`(${identifier(name)}) => ${this.code({ op: 'join', args: parts }, false)}`;
    return this.#call('table', [...range, textOf]);
  }

  #run(parts: Expression[]): Code {
    const codes = parts.flatMap<Code | number>((part) => {
      if (part.op === 'digits') return digitCodes(part);
      const text = part.op === 'constant' ? `${part.value}` : '';
      return times(text.length, (index) => text.charCodeAt(index));
    });
    const fast = this.#call('numerals', [js`locale`, this.#call('fromCharCode', codes)]);
    const guards = parts.flatMap((part) => {
      if (part.op !== 'digits' || part.value.range) return [];
      const year = identifier(part.value.name);
      return js`${year} >= ${leastInRun(part)} && ${year} <= 9999`;
    });
    if (guards.length === 0) return fast;
    // Apart, so that the engine finds the common case small enough to inline.
    const fields = list(
      [...new Set(parts.flatMap((part) => (part.op === 'digits' ? part.value.name : [])))].map(identifier),
    );
    const general = this.#define(
      'anyYear',
      js`(${fields}) => ${this.code({ op: 'join', args: parts }, false)}`,
    );
    return js`(${joinCode(guards, js` && `)}\n      ? ${fast}\n      : ${general}(${fields}))`;
  }
}

/** The source of a `Program`. */
export function generate({ expression, dimensions, library, isYearless }: Plan, linker: Linker): Code {
  const generator = new Generator(linker, dimensions);
  const variables = [...variablesOf(expression)].map(
    ({ name, value }) => js`    const ${identifier(name)} = ${generator.code(value, false)};`,
  );
  const result = generator.code(expression, true);
  const [open, close] = isYearless ? [js`${linker.helper('yearless')}(locale, `, js`)`] : [js``, js``];
  return lines([
    library && !linker.isEnglish
      ? js`(given) => {\n  const locale = ${linker.helper('libraryLocale')}(given, ${library});`
      : js`(locale) => {`,
    ...generator.definitions,
    generator.readsOptions ? js`  return ${open}(t, zone, now) => {` : js`  return ${open}(t) => {`,
    ...variables,
    js`    return ${result};`,
    js`  }${close};`,
    js`}`,
  ]);
}
