// What to precompile for a call, where all of that is known.
import type { NodePath } from '@babel/traverse';
import type { CallExpression } from '@babel/types';
import type { Syntax } from '../../../index.js';
import type { PrecompileOptions } from '../../../precompile.js';
import { type Constants, inside, memberOf } from '../source/constants.js';

interface Signature {
  kind: 'format' | 'parse' | 'duration' | 'parseDuration' | 'range';
  /** Among them `template`, and last `options`. */
  parameters: string[];
  /** Set where the function takes no other. */
  syntax?: Syntax;
}

const PRINT = ['template', 'value', 'options'];
const READ = ['text', 'template', 'options'];
const COMPILE = ['template', 'options'];

const SIGNATURES = new Map<string, Signature>(
  Object.entries({
    format: { kind: 'format', parameters: PRINT },
    strftime: { kind: 'format', parameters: PRINT, syntax: 'strftime' },
    eztime: { kind: 'format', parameters: PRINT, syntax: 'eztime' },
    compile: { kind: 'format', parameters: COMPILE },
    formatDuration: { kind: 'duration', parameters: PRINT },
    compileDuration: { kind: 'duration', parameters: COMPILE },
    parseDuration: { kind: 'parseDuration', parameters: READ },
    formatRange: { kind: 'range', parameters: ['template', 'start', 'end', 'options'] },
    parse: { kind: 'parse', parameters: READ },
    strptime: { kind: 'parse', parameters: READ, syntax: 'strftime' },
    compileParser: { kind: 'parse', parameters: COMPILE },
  }),
);

const OTHERS =
  '* token parseFields parseValue findTimes parseTemplate convert inferTemplate listTokens'.split(' ');

/** Whether an export sees the tokens that have been registered. */
export const seesTokens = (name: string): boolean => SIGNATURES.has(name) || OTHERS.includes(name);

export interface Job extends Signature {
  name: string;
  /** Each template that the call may be given. */
  choices: (string | string[])[];
  syntax: Syntax;
  /** False where the options are out of sight, and are taken to hold no syntax. */
  isSyntaxSure: boolean;
  shape: NonNullable<PrecompileOptions['shape']>;
  /** False for a range whose options are sure to hold no `collapse`. */
  collapse?: boolean;
}

/** Null where the options are out of sight, and undefined where they hold a syntax that is not known. */
function syntaxIn(options: NodePath | undefined, constants: Constants): Syntax | null | undefined {
  if (!options) return 'mixed';
  const member = memberOf(constants.resolve(options), 'syntax');
  if (member === undefined) return 'mixed';
  if (member === null)
    return /\bsyntax\b/.test(constants.resolve(options, true).toString()) ? undefined : null;
  const [syntax, other] = constants.texts(member) ?? [];
  return other === undefined ? (syntax as Syntax) : undefined;
}

export function jobFor(
  name: string,
  call: NodePath<CallExpression>,
  constants: Constants,
): { job: Job; template: NodePath; isLiteral: boolean } | undefined {
  const signature = SIGNATURES.get(name);
  if (!signature) return undefined;
  const { kind, parameters } = signature;
  const args = call.get('arguments');
  const place = parameters.indexOf('template');
  const spread = args.findIndex((each) => each.isSpreadElement());
  const template = spread >= 0 && spread <= place ? undefined : args[place];
  const list = template && kind.startsWith('parse') ? constants.list(template) : undefined;
  const choices = list ? [list] : template && constants.texts(template);
  const options = args[spread < 0 ? parameters.length - 1 : spread];
  const syntax = signature.syntax ?? syntaxIn(options, constants);
  const isCompiling = parameters === COMPILE;
  if (!template || !choices || syntax === undefined || (syntax === null && isCompiling)) return undefined;
  // A locale object's own %c, %x and %X are templates, which only the compiler can read by.
  if (kind === 'parse' && (options || isCompiling) && /%[-_^#\dE]*[cxX]/.test(`${choices}`)) return undefined;
  const shape = isCompiling ? 'formatter' : options || kind !== 'format' ? 'withOptions' : 'bare';
  const { node } = inside(template);
  const isLiteral =
    node.type === 'StringLiteral' || (node.type === 'TemplateLiteral' && node.expressions.length === 0);
  return {
    job: {
      ...signature,
      name,
      choices,
      syntax: syntax ?? 'mixed',
      isSyntaxSure: syntax !== null,
      shape,
      ...(kind === 'range' && {
        collapse: !!options && memberOf(constants.resolve(options), 'collapse') !== undefined,
      }),
    },
    template,
    isLiteral,
  };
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
