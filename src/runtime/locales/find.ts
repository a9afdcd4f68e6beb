import { Cache } from '../../cache.js';
import { DateError } from '../../errors.js';
import { describe, isRecord } from '../../quoting.js';
import type { LocaleDefinition } from '../caller-types.js';
import { customLocale } from './custom.js';
import { ENGLISH } from './english.js';
import { isIntlLocale, knowsDigits } from './host-intl.js';
import { learnLocale } from './intl.js';
import { isLanguage } from './languages.js';
import { tagOfLibraryLocale } from './library-names.js';
import type { Locale } from './locale.js';
import { isPosix, tagsNamed, unsupported } from './names.js';
import { canonicalTag, languageIn } from './tags.js';

const byName = /* @__PURE__ */ new Cache<string, Locale | null>(256);
const byList = /* @__PURE__ */ new Cache<string, Locale>(64);
const byDefinition = /* @__PURE__ */ new WeakMap<LocaleDefinition, Locale>();

function lookUp(name: string): Locale | null {
  if (isPosix(name)) return ENGLISH;
  for (const tag of tagsNamed(name)) {
    if (!knowsDigits(tag)) continue;
    const learnt = learnLocale(tag);
    if (learnt || isLanguage(languageIn(tag))) return learnt ?? { ...ENGLISH, unspoken: tag };
  }
  return null;
}

/** English for a language that the host has no data for, and null for what is no language. */
function namedLocale(name: string): Locale | null {
  const known = byName.get(name);
  return known === undefined ? byName.add(name, lookUp(name)) : known;
}

/** The first that the host has data for, which keeps the rest for the words that it may still lack. */
function listedLocale(names: string[]): Locale {
  let english: Locale | undefined;
  for (const [index, name] of names.entries()) {
    const locale = namedLocale(name);
    if (locale && !locale.unspoken)
      return locale.tag
        ? { ...locale, laterTags: names.slice(index + 1).flatMap((each) => canonicalTag(each) ?? []) }
        : locale;
    english ??= locale ?? undefined;
  }
  return english ?? unsupported(names);
}

/** The locale that a `locale` option names or defines. */
export function findLocale(option: unknown): Locale {
  if (typeof option === 'string') return namedLocale(option) ?? unsupported(option);
  if (Array.isArray(option)) {
    const key = option.join('\n');
    return byList.get(key) ?? byList.add(key, listedLocale(option.map(String)));
  }
  if (isIntlLocale(option)) return findLocale(`${option}`);
  if (!isRecord(option)) {
    throw new DateError(
      'INVALID_LOCALE',
      `locale must be a language tag or an object, not ${describe(option)}`,
    );
  }
  const definition: LocaleDefinition = option;
  let locale = byDefinition.get(definition);
  if (!locale) {
    const tag = tagOfLibraryLocale(option as Record<string, unknown>);
    locale = tag
      ? { ...findLocale(`${tag}`), source: option }
      : customLocale(definition, definition.tag === undefined ? ENGLISH : findLocale(definition.tag));
    byDefinition.set(definition, locale);
  }
  return locale;
}

/** Remembers what `build` makes of each locale, and finds the last one used at once. */
export function perLocale<Built>(build: (locale: Locale) => Built): (locale: Locale) => Built {
  // Made at the second locale, which most programs never meet.
  let all: WeakMap<Locale, Built> | undefined;
  let lastLocale: Locale | undefined;
  let last: Built;
  return (locale) => {
    if (locale !== lastLocale) {
      if (lastLocale) all ??= new WeakMap([[lastLocale, last]]);
      const known = all?.get(locale);
      last = known ?? build(locale);
      if (!known) all?.set(locale, last);
      lastLocale = locale;
    }
    return last;
  };
}
