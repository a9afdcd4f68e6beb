// The first day of a `locale` option's week. It learns none of the locale's words, so arithmetic carries no code for them.

import { Cache } from '../../cache.js';
import { isRecord } from '../../quoting.js';
import { claimsLanguage, isIntlLocale } from './host-intl.js';
import { isLanguage } from './languages.js';

import { tagOfLibraryLocale } from './library-names.js';
import { isPosix, tagsNamed, unsupported } from './names.js';
import { languageIn } from './tags.js';
import { weekStartOf } from './week-rule.js';

/** Of a list, the first that the host has data for, as in printing. */
function tagOf(names: unknown): string | undefined {
  if (names === undefined || isPosix(`${names}`)) return undefined;
  const tags = [names].flat().flatMap((name) => tagsNamed(`${name}`));
  return tags.find(claimsLanguage) ?? tags.find((tag) => isLanguage(languageIn(tag))) ?? unsupported(names);
}

function lookUp(option: unknown): number {
  const own = isRecord(option) && !isIntlLocale(option) ? (option as Record<string, unknown>) : undefined;
  const tag = tagOf(own ? (tagOfLibraryLocale(own) ?? own.tag) : option);
  return weekStartOf(tag, own?.weekStart, own);
}

const known = /* @__PURE__ */ new Cache<unknown, number>(64);

export function firstWeekdayOf(option: unknown): number {
  const key = Array.isArray(option) ? `[${option}` : option;
  return known.get(key) ?? known.add(key, lookUp(option));
}
