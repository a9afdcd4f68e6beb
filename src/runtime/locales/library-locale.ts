// What a locale is to another library's patterns, where that is not what it is to eztime's own.

import { findLocale, perLocale } from './find.js';
import { MOMENT_TAGS } from './library-names.js';
import { type Locale, languageOf } from './locale.js';
import { ordinalRule } from './ordinals.js';
import { times } from './samples.js';
import { byLanguage, hasScript } from './tags.js';

export type Library = 'moment' | 'date-fns' | 'luxon';

/**
 * A day of the month as an ordinal, where `#` is its number. The first form is for every day that no later one
 * lists after its `=`.
 */
const SHARED_DAYS = {
  'ja zh': '#日',
  ko: '#일',
  af: '#de|#ste=1,8,20-31',
  az: '#-inci|#-nci=2,7,12,17,20,22,27|#-üncü=3,4,13,14,23,24|#-uncu=9,10,19,29,30|#-ncı=6,16,26',
  'bg mk': '#-ти|#-ви=1,21,31|#-ри=2,22|#-ми=7,8,27,28',
  el: '#η',
  'eu lb se': '#.',
  kk: '#-ші|#-шы=6,9,10,16,19,20,26,29,30',
  kn: '#ನೇ',
  lt: '#-oji',
  mt: '#º',
  te: '#వ',
};

const DAYS: Record<Library, Record<string, string>> = {
  moment: {
    ...SHARED_DAYS,
    'fr-CA fr-CH': '#e|#er=1',
    am: '#ኛ',
    be: '#-га',
    br: '#vet|#añ=1',
    ca: '#è|#r=1,3|#n=2|#t=4',
    cv: '#-мӗш',
    cy: '#ain|#af=1|#il=2|#ydd=3,4|#ed=5-7|#fed=8-10,12,15,18,20|#eg=11,13,14,16,17,19',
    eo: '#a',
    fa: '#م',
    'fy nl': '#de|#ste=1,8,20-31',
    'ga gd': '#mh|#d=1|#na=2,12,22',
    ka: 'მე-#|#-ლი=1|#-ე=21-31',
    km: 'ទី#',
    ky: '#-чи|#-чү=3,4,13,14,23,24|#-чу=9,10,19,29,30|#-чы=6,16,20,26',
    lo: 'ທີ່#',
    mn: '# өдөр',
    'ru uk': '#-го',
    si: '# වැනි',
    sq: '#.',
    ta: '#வது',
    tg: '#-ум|#-юм=2,3,22,23,30',
    tr: '#',
    ug: '#-كۈنى',
  },
  'date-fns': {
    ...SHARED_DAYS,
    be: '#-га',
    bn: '#ই|#লা=1|#রা=2,3|#ঠা=4|#শে=19-31',
    ca: '#è|#r=1,3,21,23,31|#n=2,22|#t=4,24',
    cy: '#ain|#af=1|#ail=2|#ydd=3,4|#ed=5,6|#fed=7-10,12,15,18|#eg=11,13,14,16,17,19',
    eo: '#-a',
    fy: '#e',
    gd: '#mh|#d=1,21,31|#na=2,12,22',
    hy: '#֊րդ|#֊ին=1',
    'id ms': 'ke-#',
    'it pl': '#',
    ka: '#-ე|#-ლი=1',
    oc: '#en|#èr=1|#nd=2',
    ru: '#-е',
    sq: '#-të|#-rë=1|#t=4',
    uk: '#-е|#-є=3,23',
  },
  luxon: {},
};

/** What stands before a day's number, and after it. */
function aroundDay(forms: string, day: number): string[] {
  const isWithin = (range: string) => {
    const [first, last = first] = range.split('-');
    return day >= Number(first) && day <= Number(last);
  };
  const all = forms.split('|').map((form) => form.split('='));
  const [form = ''] = all.findLast(([, days]) => !days || days.split(',').some(isWithin)) ?? [];
  return form.split('#');
}

/** The languages in which a library's shortest weekdays have more than `Intl`'s one letter. */
const CUT_DAYS: Record<Library, string[]> = {
  moment: ['am', 'bn', 'pa', 'ug'],
  'date-fns': ['az', 'bn', 'ckb', 'id', 'kn', 'te'],
  luxon: [],
};

/** Moment falls back from `sr-RS` to its own `sr`. */
function momentLocale(locale: Locale, tag: string): Locale {
  const meant = MOMENT_TAGS[languageOf(locale)];
  // Only a locale object has formats, and its tag is a tag.
  if (!meant || locale.formats || hasScript(tag)) return locale;
  return findLocale([tag.replace(/^[a-z]+/, meant), tag, ...(locale.laterTags ?? [])]);
}

const formsOf = (locale: Locale, library: Library) =>
  byLanguage(DAYS[library], locale.tag ?? '') ?? byLanguage(DAYS[library], languageOf(locale));

/** What stands around a day's number in a library, if that is known. */
function dayOrdinalOf(locale: Locale, library: Library): ((day: number) => string[]) | undefined {
  const dayjsOrdinal = locale.source?.ordinal;
  if (library === 'moment' && typeof dayjsOrdinal === 'function')
    return (day) => `${dayjsOrdinal(day)}`.replace(/[[\]]/g, '').split(/\p{Nd}+/u);
  const forms = formsOf(locale, library);
  // A locale object's own ordinal wins.
  return forms && locale.ordinal === ordinalRule(locale.tag ?? 'en')
    ? (day) => aroundDay(forms, day)
    : undefined;
}

function adapt(given: Locale, library: Library): Locale {
  if (!given.tag) return given;
  const locale = library === 'moment' ? momentLocale(given, given.tag) : given;
  const around = dayOrdinalOf(locale, library);
  const cutsDays = CUT_DAYS[library].includes(languageOf(locale));
  if (!around) return cutsDays ? { ...locale, cutsDays } : locale;
  return {
    ...locale,
    cutsDays,
    ordinal: (value, isDay) => (isDay ? (around(value)[1] ?? '') : locale.ordinal(value, false)),
    dayPrefix: (day) => around(day)[0] ?? '',
  };
}

const adapted = /* @__PURE__ */ perLocale((): Partial<Record<Library, Locale>> => ({}));

export function libraryLocale(locale: Locale, library: Library): Locale {
  const known = adapted(locale);
  known[library] ??= adapt(locale, library);
  return known[library];
}

/** What stands before a day's number where that is an ordinal: Indonesian's `ke-`. */
export const dayPrefix = (locale: Locale, day: number): string => locale.dayPrefix?.(day) ?? '';

/** Every ending that a day has in the language, here or in any library. */
export const dayEndingsOf = (locale: Locale): string[] => [
  ...times(31, (index) => ordinalRule(locale.tag ?? 'en')(index + 1, true)),
  ...(['moment', 'date-fns'] as const).flatMap((library) =>
    times(31, (index) => aroundDay(formsOf(locale, library) ?? '', index + 1)[1] ?? ''),
  ),
];

export const dayPrefixesOf = (locale: Locale): string[] => [
  ...new Set(times(31, (index) => dayPrefix(locale, index + 1))),
];
