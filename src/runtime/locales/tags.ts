// What a language tag says, read from its text, since not every host has `Intl.Locale`.

/** POSIX's modifiers that name a script. */
const SCRIPTS: Record<string, string> = { latin: '-Latn', cyrillic: '-Cyrl' };

/** The canonical tag for a language tag or a POSIX name. Undefined if it is malformed. */
export function canonicalTag(name: string): string | undefined {
  const [, language, rest = '', modifier = ''] = /^([a-z]*)([^.@]*)[^@]*@?(.*)/is.exec(name) as string[];
  try {
    return Intl.getCanonicalLocales(language + (SCRIPTS[modifier] ?? '') + rest.replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

export const languageIn = (tag: string): string => tag.split('-')[0] as string;

export const hasScript = (tag: string): boolean => /^[a-z]+-[A-Z][a-z]{3}\b/.test(tag);

export const regionIn = (tag: string): string | undefined =>
  /^[a-z]+(?:-[A-Z][a-z]{3})?-([A-Z]{2}|\d{3})\b/.exec(tag)?.[1];

/** A key's value in the `-u-` extension: `ca` is the calendar, and `nu` the digits. */
export const keywordIn = (tag: string, key: string): string | undefined =>
  RegExp(`-u(?:-\\w{2,})*?-${key}-(\\w{3,}(?:-\\w{3,})*)`).exec(tag)?.[1];

/** The row of a table whose keys are lists of languages or tags. */
export const byLanguage = <Row>(table: Record<string, Row>, language: string): Row | undefined =>
  Object.entries(table).find(([languages]) => languages.split(' ').includes(language))?.[1];
