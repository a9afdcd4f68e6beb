import { TemplateError } from '../errors.js';
import { MAX_TEMPLATE_LENGTH } from '../limits.js';
import { describe, mustBe } from '../quoting.js';
import type { Span, Syntax } from './ast.js';
import grammar from './template.ohm-bundle.js';

export interface Directive {
  conversion: string;
  flags: string;
  width: number | undefined;
  colons: number;
}

type Meaning =
  | { kind: 'text'; text: string }
  | { kind: 'token'; name: string }
  /** Of another library's pattern. After a backslash, the first symbol among them is text. */
  | { kind: 'letters'; text: string; isEscaped?: true }
  | ({ kind: 'directive'; text: string } & Directive);

/** A stretch of a template as it was typed, before any name in it is looked up. */
export type Piece = Meaning & { span: Span };

/** What is read of a node of Ohm's syntax tree. Its semantics would cost more to load than all the rest. */
interface Node {
  ctorName: string;
  matchLength: number;
  children: Node[];
}

/** What a piece of each rule is, by the texts of its children. Any other rule gives its text as it stands. */
const MEANINGS: Record<string, (children: string[], text: string) => Meaning> = {
  token_colon: () => ({ kind: 'text', text: ':' }),
  token_braced: ([, name = '']) => ({ kind: 'token', name }),
  token_bare: ([, name = '']) => ({ kind: 'token', name }),
  embedded: ([, name = '']) => ({ kind: 'token', name }),
  letters: (_, text) => ({ kind: 'letters', text }),
  bracketed: (_, text) => ({ kind: 'text', text: text.slice(1, -1) }),
  escaped: ([, text = '']) =>
    /^[a-z]/i.test(text)
      ? { kind: 'letters', text, isEscaped: true }
      : { kind: 'text', text: text.replace('\\', '') },
  apostrophe: () => ({ kind: 'text', text: "'" }),
  doubling: ([, text = '']) => ({ kind: 'text', text: text.replaceAll("''", "'") }),
  quoted: ([, text = '']) => ({ kind: 'text', text }),
  // date-fns drops one that is not quoted.
  lineBreak: () => ({ kind: 'text', text: '' }),
  directive: ([, flags = '', width, colons = '', , conversion = ''], text) => ({
    kind: 'directive',
    text,
    conversion,
    flags,
    width: width ? Number(width) : undefined,
    colons: colons.length,
  }),
};

/** Gives nodes that follow one another their texts and places. */
function mapNodes<Result>(
  nodes: Node[],
  source: string,
  map: (node: Node, text: string, span: Span) => Result,
): Result[] {
  let start = 0;
  return nodes.map((node) => {
    const span = { start, end: start + node.matchLength };
    start = span.end;
    return map(node, source.slice(span.start, span.end), span);
  });
}

function toPiece(node: Node, text: string, span: Span): Piece {
  const [only] = node.children;
  // A rule of named cases holds the one that matched.
  const { ctorName, children } = only?.ctorName.startsWith(`${node.ctorName}_`) ? only : node;
  const meaning = MEANINGS[ctorName]?.(
    mapNodes(children, text, (_, part) => part),
    text,
  );
  return { ...(meaning ?? { kind: 'text', text }), span };
}

const START_RULES: Record<Syntax, string> = {
  mixed: 'mixed',
  strftime: 'strftime',
  eztime: 'eztime',
  moment: 'moment',
  'date-fns': 'dateFns',
  luxon: 'luxon',
};

export function checkSyntax(syntax: unknown, name = 'syntax'): Syntax {
  if (typeof syntax === 'string' && Object.hasOwn(START_RULES, syntax)) return syntax as Syntax;
  throw new TemplateError(
    'INVALID_SYNTAX',
    mustBe(name, `one of ${Object.keys(START_RULES).join(', ')}`, syntax),
  );
}

/** Cuts a template into text, tokens and directives. */
export function scan(template: string, syntax: Syntax): Piece[] {
  if (typeof template !== 'string') {
    throw new TemplateError('INVALID_TEMPLATE', `A template must be a string, not ${describe(template)}`);
  }
  if (template.length > MAX_TEMPLATE_LENGTH) {
    const reason = `The template has ${template.length} characters; the limit is ${MAX_TEMPLATE_LENGTH}`;
    throw new TemplateError('TEMPLATE_TOO_LONG', reason, { template, offset: MAX_TEMPLATE_LENGTH });
  }
  const { _cst: root } = grammar.match(template, START_RULES[syntax]) as unknown as { _cst: Node };
  return mapNodes(root.children[0]?.children ?? [], template, toPiece);
}

/** Whether a template could spell this token's name, or this directive's letter. */
export const isSpelling = (rule: 'name' | 'conversion', text: string): boolean =>
  text.length < MAX_TEMPLATE_LENGTH && grammar.match(text, rule).succeeded();
