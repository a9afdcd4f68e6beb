// What other libraries call their locales.

/** Moment's and Day.js's names that are no tag of `Intl`'s, or that of another script. */
export const MOMENT_TAGS: Record<string, string | undefined> = {
  sr: 'sr-Latn',
  uz: 'uz-Cyrl',
  ku: 'ckb',
  me: 'sr-Latn-ME',
  'ku-kmr': 'ku-Latn',
  'oc-lnc': 'oc',
};

/** The tag of a date-fns or a Day.js locale object, told by its shape. */
export function tagOfLibraryLocale({ code, localize, name, weekdays }: Record<string, unknown>): unknown {
  return localize ? code : weekdays && (MOMENT_TAGS[`${name}`] ?? name);
}
