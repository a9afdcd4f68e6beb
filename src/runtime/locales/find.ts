import { Cache } from '../../cache.js';
import { DateError, isRecord } from '../../errors.js';
import { describe } from '../../quoting.js';
import type { LocaleDefinition } from '../caller-types.js';
import { customLocale } from './custom.js';
import { ENGLISH } from './english.js';
import { learnLocale } from './intl.js';
import type { Locale } from './locale.js';

const byTag = /* @__PURE__ */ new Cache<string, Locale>(256);
const byDefinition = /* @__PURE__ */ new WeakMap<LocaleDefinition, Locale>();

/** The locale that a `locale` option names or defines. */
export function findLocale(option: unknown): Locale {
  if (typeof option === 'string') return byTag.get(option) ?? byTag.add(option, learnLocale(option));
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
    locale = customLocale(definition, definition.tag === undefined ? ENGLISH : findLocale(definition.tag));
    byDefinition.set(definition, locale);
  }
  return locale;
}

/** Remembers what `build` makes of each locale, and finds the last one used at once. */
export function perLocale<Built>(build: (locale: Locale) => Built): (locale: Locale) => Built {
  let others: WeakMap<Locale, Built> | undefined;
  let lastLocale: Locale | undefined;
  let last: Built;
  return (locale) => {
    if (locale !== lastLocale) {
      if (lastLocale) others = (others ?? new WeakMap()).set(lastLocale, last);
      last = others?.get(locale) ?? build(locale);
      lastLocale = locale;
    }
    return last;
  };
}
