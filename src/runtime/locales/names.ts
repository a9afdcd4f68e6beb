// From what a caller calls a locale to its tag.

import { DateError } from '../../errors.js';
import { describe } from '../../quoting.js';
import { MOMENT_TAGS } from './library-names.js';
import { canonicalTag } from './tags.js';

/** These name the default English. */
export const isPosix = (name: string): boolean => /^(C|POSIX)(\.|$)/.test(name);

/** Apps add words that no tag may have, as in `pt_PT_ao90`, `zh-yue` and `zh_CN_#Hans`. */
const withoutAddedWords = (name: string) => name.replace(/([-_]#?[a-z\d]{3,}){1,3}$/i, '');

/** As it is written, and then as Moment means it, or else as much of it as is a tag. */
export const tagsNamed = (name: string): string[] =>
  [name, `${MOMENT_TAGS[name] ?? canonicalTag(name) ?? withoutAddedWords(name)}`].flatMap(
    (each) => canonicalTag(each) ?? [],
  );

export function unsupported(names: unknown): never {
  throw new DateError(
    'INVALID_LOCALE',
    `Unsupported locale ${describe(`${names}`)}: expected a tag such as "de" or "pt-BR"`,
  );
}
