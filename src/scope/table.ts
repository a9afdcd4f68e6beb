// A scope's programs, looked up among those that the bundler plugin has compiled.

import { TemplateError } from '../errors.js';
import type { Syntax } from '../grammar/ast.js';
import { describe } from '../quoting.js';
import { perLocale } from '../runtime/locales/find.js';
import type { Locale } from '../runtime/locales/locale.js';
import { importToken } from '../runtime/print/custom-token.js';
import type { CustomToken, Plugin } from '../runtime/print/plugin.js';
import type { Programs } from './scope.js';

export type Kind = keyof Programs;

type AnyProgram = (locale: Locale) => unknown;

/** `make` is given the tokens that are functions, as `tokens` names them. */
type Row = [
  kind: Kind,
  syntaxes: Syntax[],
  template: string,
  make: (...tokens: CustomToken[]) => AnyProgram,
  tokens?: string[],
];

export interface Table {
  /** The tokens and directives, with their sigils, that the build took the scope to have. */
  names: string[];
  rows: Row[];
}

/** The programs that use no function of a scope's own, and so serve every scope. */
const shared = /* @__PURE__ */ new WeakMap<Row, AnyProgram>();

function programOf(row: Row, own: Plugin): AnyProgram {
  const [, , , make, tokens] = row;
  const program = shared.get(row) ?? perLocale(make(...(tokens ?? []).map((name) => importToken(own, name))));
  if (!tokens) shared.set(row, program);
  return program;
}

/** Each token and directive, with its sigil. */
export const namesIn = ({ tokens = {}, directives = {} }: Plugin): string[] => [
  ...Object.keys(tokens).map((name) => `:${name}`),
  ...Object.keys(directives).map((name) => `%${name}`),
];

function notListed(kind: Kind, template: string, syntax: Syntax): never {
  const [text, isPlain] = [describe(kind === 'token' ? `:${template}` : template), syntax === 'mixed'];
  const entry = `{ ${kind === 'token' ? 'format' : kind}: ${text}${isPlain ? '' : `, syntax: ${describe(syntax)}`} }`;
  throw new TemplateError(
    'INVALID_TEMPLATE',
    `The template ${text} was not precompiled. Export ${entry} from a module that the bundler plugin's option templates names`,
  );
}

/** What the table lacks is asked of `others`. */
export function programsIn({ names, rows }: Table, own: Plugin, usual: Syntax, others?: Programs): Programs {
  // Where the build took the scope to have other tokens, a template that may name one is not to be trusted.
  const actual = namesIn(own);
  const doubtful = [...names, ...actual].filter((name) => names.includes(name) !== actual.includes(name));
  const isSound = (template: string) => !doubtful.some((name) => template.includes(name.slice(1)));

  const finder = (kind: Kind) => {
    const found = new Map<Syntax, Map<string, AnyProgram>>();
    return (template: string, syntax = usual) => {
      let program = found.get(syntax)?.get(template);
      if (program) return program;
      const row = rows.find((each) => each[0] === kind && each[2] === template && each[1].includes(syntax));
      if (row && isSound(template)) program = programOf(row, own);
      else program = others ? others[kind](template, syntax) : notListed(kind, template, syntax);
      found.set(syntax, (found.get(syntax) ?? new Map()).set(template, program));
      return program;
    };
  };
  const kinds: Kind[] = ['format', 'token', 'duration', 'range', 'parse', 'parseDuration'];
  return Object.fromEntries(kinds.map((kind) => [kind, finder(kind)])) as unknown as Programs;
}
