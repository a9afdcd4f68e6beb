import { Cache } from '../../cache.js';
import { DateError } from '../../errors.js';
import { describe, isRecord } from '../../quoting.js';
import type { LocaleDefinition } from '../caller-types.js';
import { customLocale } from './custom.js';
import { ENGLISH } from './english.js';
import { learnLocale, supportedTag } from './intl.js';
import { MOMENT_TAGS, tagOfLibraryLocale } from './library-names.js';
import type { Locale } from './locale.js';

const byName = /* @__PURE__ */ new Cache<string, Locale | null>(256);
const byDefinition = /* @__PURE__ */ new WeakMap<LocaleDefinition, Locale>();

/** Null for one that is not supported. */
function namedLocale(name: string): Locale | null {
  const known = byName.get(name);
  if (known !== undefined) return known;
  const tag = supportedTag(name) ?? supportedTag(`${MOMENT_TAGS[name] ?? ''}`);
  return byName.add(name, tag ? learnLocale(tag) : /^(C|POSIX)(\.|$)/.test(name) ? ENGLISH : null);
}

function unsupported(names: unknown): never {
  throw new DateError(
    'INVALID_LOCALE',
    `Unsupported locale ${describe(`${names}`)}: expected a tag such as "de" or "pt-BR"`,
  );
}

/** The locale that a `locale` option names or defines. */
export function findLocale(option: unknown): Locale {
  if (typeof option === 'string') return namedLocale(option) ?? unsupported(option);
  if (Array.isArray(option))
    return findLocale(`${option.find((name) => namedLocale(`${name}`)) ?? unsupported(option)}`);
  if (option instanceof Intl.Locale) return findLocale(option.toString());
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
