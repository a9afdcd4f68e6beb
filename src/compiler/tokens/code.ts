import { unicodeEscape } from '../../quoting.js';

/** JavaScript source. It is a type of its own so that a plain string can only ever enter it quoted. */
class Code {
  readonly #source: string;

  constructor(source: string) {
    this.#source = source;
  }

  toString(): string {
    return this.#source;
  }
}

export type { Code };

/** Whatever is invisible, or could end a `<script>` or a comment around the string. */
const UNSAFE = /[<\u007f-\u009f\u2028-\u202e\u2066-\u2069]|(?<=\*)\//g;

type Insert = Code | string | number | boolean;

function sourceOf(insert: Insert): string {
  return typeof insert === 'string' ? JSON.stringify(insert).replace(UNSAFE, unicodeEscape) : `${insert}`;
}

export function js(source: TemplateStringsArray, ...inserts: Insert[]): Code {
  return new Code(
    inserts.reduce<string>((code, insert, i) => code + sourceOf(insert) + source[i + 1], `${source[0]}`),
  );
}

/** Plain data: numbers, text, and lists and objects of them. */
export const dataCode = (data: object): Code => new Code(JSON.stringify(data).replace(UNSAFE, unicodeEscape));

export const joinCode = (items: readonly Insert[], separator: Code): Code =>
  new Code(items.map(sourceOf).join(`${separator}`));

export const list = (items: readonly Insert[]): Code => joinCode(items, js`, `);

export const lines = (items: readonly Code[]): Code => joinCode(items, js`\n`);

export const isIdentifier = (name: string): boolean => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);

export function identifier(name: string): Code {
  if (!isIdentifier(name)) throw new TypeError(`Not an identifier: ${sourceOf(name)}`);
  return new Code(name);
}
