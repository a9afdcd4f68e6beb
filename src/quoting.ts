export const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Text that can neither move a terminal's cursor, end a line, nor override the direction of writing. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu, unicodeEscape);

/** Any value, short and safe enough for an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `"${printable(value.slice(0, 80))}${value.length > 80 ? '…' : ''}"`;
  // A subclass's own `toString` may throw.
  return String(
    value instanceof Date ? new Date(+value) : Object(value) === value ? {}.toString.call(value) : value,
  );
}

const EXCERPT_REACH = 40;

/** The text around `offset` on its line, with a caret beneath. */
export function excerpt(text: string, offset: number): string {
  const before = text.slice(0, offset).split('\n').at(-1) ?? '';
  const after = text.slice(offset).split(/\r?\n/, 1)[0] ?? '';
  const head = printable(before.length > EXCERPT_REACH ? `…${before.slice(-EXCERPT_REACH)}` : before);
  const tail = printable(after.length > EXCERPT_REACH ? `${after.slice(0, EXCERPT_REACH)}…` : after);
  return `  ${head}${tail}\n  ${' '.repeat([...head].length)}^`;
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : describe(error);

/** What an argument of named things must be. */
export const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && !!value && !Array.isArray(value);

export const mustBe = (name: string, expected: string, value: unknown): string =>
  `${name} must be ${expected}, not ${describe(value)}`;
