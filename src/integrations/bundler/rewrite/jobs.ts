// What a call asks of the compiler, as far as that can be seen.
import type { NodePath } from '@babel/traverse';
import type { Syntax } from '../../../index.js';
import type { PrecompileOptions } from '../../../precompile.js';
import type { Kind } from '../../../table-compiler.js';
import { type Constants, inside, memberOf } from '../source/constants.js';
import type { Use } from '../source/uses.js';

export interface Signature {
  /** Unset where it takes no template. */
  kind?: Kind;
  /** Last among them is `options`. With no `template` among them, that is an option. */
  parameters: string[];
  /** Set where the function takes no other. */
  syntax?: Syntax;
  /** Set where it can do without a template. */
  isOptional?: boolean;
  /** Set where `precompile` makes no such function, and so a table must serve it. */
  needsTable?: boolean;
}

const PRINT = ['template', 'value', 'options'];
const READ = ['text', 'template', 'options'];
const COMPILE = ['template', 'options'];

/** Every function of `functions.ts`. */
export const SIGNATURES = new Map<string, Signature>(
  Object.entries({
    format: { kind: 'format', parameters: PRINT },
    strftime: { kind: 'format', parameters: PRINT, syntax: 'strftime' },
    eztime: { kind: 'format', parameters: PRINT, syntax: 'eztime' },
    compile: { kind: 'format', parameters: COMPILE },
    token: { kind: 'token', parameters: PRINT, needsTable: true },
    formatDuration: { kind: 'duration', parameters: PRINT },
    compileDuration: { kind: 'duration', parameters: COMPILE },
    formatRange: { kind: 'range', parameters: ['template', 'start', 'end', 'options'] },
    parse: { kind: 'parse', parameters: READ },
    strptime: { kind: 'parse', parameters: READ, syntax: 'strftime' },
    compileParser: { kind: 'parse', parameters: COMPILE },
    parseDuration: { kind: 'parseDuration', parameters: READ, isOptional: true },
    parseFields: { kind: 'parse', parameters: READ, isOptional: true, needsTable: true },
    findTimes: { kind: 'parse', parameters: ['text', 'options'], isOptional: true, needsTable: true },
    parseValue: { parameters: ['text', 'options'] },
    time: { parameters: ['value', 'options'] },
  }),
);

/** The functions about templates themselves, which no table can serve. */
export const OF_COMPILER = ['parseTemplate', 'convert', 'inferTemplate', 'listTokens'];

/** Whether an export sees the tokens that have been registered. */
export const seesTokens = (name: string): boolean =>
  name === '*' || !!SIGNATURES.get(name)?.kind || OF_COMPILER.includes(name);

/** Undefined where the call gives none, and null where that cannot be seen. */
function argumentOf({ call }: Use, { parameters }: Signature, name: string): NodePath | undefined | null {
  if (!call) return null;
  const args = call.get('arguments').slice(0, parameters.indexOf(name) + 1);
  if (args.some((each) => each.isSpreadElement())) return null;
  const found = args[parameters.indexOf(name)];
  return found?.isIdentifier({ name: 'undefined' }) ? undefined : found;
}

export interface Request extends Signature {
  name: string;
  /** Undefined where it needs none, and null where it cannot be seen. */
  template: NodePath | undefined | null;
  /** Undefined where it is chosen at run time. */
  syntax?: Syntax | undefined;
  /** False where the options are out of sight, and are taken to hold no syntax. */
  isSyntaxSure: boolean;
  hasOptions: boolean;
  /** False where it is seen to have no option `collapse`. */
  mayCollapse: boolean;
}

function syntaxIn(options: NodePath | undefined | null, constants: Constants, usual: Syntax | undefined) {
  const member = options && memberOf(constants.resolve(options), 'syntax');
  if (member === undefined) return { syntax: usual, isSyntaxSure: true };
  if (member === null) {
    const isNamed = options && /\bsyntax\b/.test(constants.resolve(options, true).toString());
    return { syntax: isNamed ? undefined : usual, isSyntaxSure: false };
  }
  const [syntax, other] = constants.texts(member) ?? [];
  return { syntax: other === undefined ? (syntax as Syntax | undefined) : undefined, isSyntaxSure: true };
}

/** `usual` is the syntax of a call that gives none. */
export function requestOf(use: Use, constants: Constants, usual: Syntax | undefined): Request | undefined {
  const signature = SIGNATURES.get(use.name);
  if (!signature) return undefined;
  const { kind, parameters, syntax, isOptional } = signature;
  const options = argumentOf(use, signature, 'options');
  const given = parameters.includes('template')
    ? argumentOf(use, signature, 'template')
    : options && memberOf(constants.resolve(options), 'template');
  return {
    ...signature,
    ...(syntax ? { isSyntaxSure: true } : syntaxIn(kind === 'token' ? undefined : options, constants, usual)),
    name: use.name,
    template: !kind ? undefined : isOptional ? given : (given ?? null),
    hasOptions: options !== undefined,
    mayCollapse: (options && memberOf(constants.resolve(options), 'collapse')) !== undefined,
  };
}

/** A request of which all is known. */
export interface Job extends Request {
  kind: Kind;
  template: NodePath;
  syntax: Syntax;
  /** Each template that the call may be given. */
  choices: (string | string[])[];
  isLiteral: boolean;
  shape: NonNullable<PrecompileOptions['shape']>;
}

export function jobFor(request: Request, constants: Constants): Job | undefined {
  const { kind, parameters, template, syntax, isSyntaxSure, hasOptions } = request;
  if (!kind || !template || !syntax) return undefined;
  const list = kind.startsWith('parse') ? constants.list(template) : undefined;
  const choices = list ? [list] : constants.texts(template);
  const isCompiling = parameters === COMPILE;
  if (!choices || (!isSyntaxSure && isCompiling)) return undefined;
  const shape = isCompiling ? 'formatter' : hasOptions || kind !== 'format' ? 'withOptions' : 'bare';
  const { node } = inside(template);
  const isLiteral =
    node.type === 'StringLiteral' || (node.type === 'TemplateLiteral' && node.expressions.length === 0);
  return { ...request, kind, template, syntax, choices, isLiteral, shape };
}

/** The source of a function that takes the call's own arguments. It uses `print0`, `print1`…, one for each choice. */
export function standInFor({ parameters, choices, shape }: Job): string {
  const taken = shape === 'bare' ? parameters.slice(0, -1) : parameters;
  const chosen = choices
    .map((choice, index) =>
      index < choices.length - 1
        ? `template === ${JSON.stringify(choice).replaceAll('<', '\\u003c')} ? print${index} : `
        : `print${index}`,
    )
    .join('');
  return `(${taken}) => (${chosen})${shape === 'formatter' ? '.with' : ''}(${taken.filter((name) => name !== 'template')})`;
}
