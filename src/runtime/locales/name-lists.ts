// Names that only the other libraries' patterns print. Each list is indexed by its field.

import { firstLetters, initial } from '../text.js';
import { ENGLISH } from './english.js';
import { findLocale } from './find.js';
import { fieldName } from './host-intl.js';
import { createIntl } from './intl-text.js';
import { type Locale, languageOf, meridian, tagsOf } from './locale.js';
import { sample, times } from './samples.js';

export const nameOf = (names: readonly string[], index: number, first = 0): string =>
  names[index - first] as string;

/** The usual ones that `Intl` gives no way to. */
const DAY_LETTERS: Record<string, string | undefined> = {
  az: 'Bz BE ÇA Çə CA Cü Şə',
  id: 'Mg Sn Sl Rb Km Jm Sb',
  ku: 'Ye Du Sê Ça Pê În Şe',
  lv: 'Sv P O T C Pk S',
  mi: 'Ta Ma Tū We Tāi Pa Hā',
  ms: 'Ah Is Sl Rb Km Jm Sb',
  pl: 'Nd Pn Wt Śr Cz Pt So',
  tr: 'Pz Pt Sa Ça Pe Cu Ct',
};

/** Some languages' narrow weekdays are digits, which are no names. */
const areDistinct = (names: readonly string[]) =>
  new Set(names.map((name) => name.toLowerCase())).size === 7 && !names.some((name) => /^\d$/.test(name));

/** `Su`, `Mo`: the shortest names that tell the days apart. A script with no letter case needs only one letter. */
export function dayLetters(locale: Locale): readonly string[] {
  const { tag, dayAbbrs } = locale;
  const letters = dayAbbrs.map((name) => firstLetters(name, 2));
  const isIntls = tag && `${dayAbbrs}` === `${findLocale(tag).dayAbbrs}`;
  if (!isIntls || locale.cutsDays) return areDistinct(letters) ? letters : dayAbbrs;
  const narrow = narrowNames(locale, 'days');
  const choices = /\p{LC}/u.test(`${letters}`) ? [letters, narrow] : [narrow, letters];
  return (
    DAY_LETTERS[languageOf(locale)]?.split(' ') ??
    [...choices, dayAbbrs.map((name) => name.replace(/\.$/, ''))].find(areDistinct) ??
    locale.days
  );
}

/** `J`, `F`. A first letter would not do for `12月` or `星期六`. */
export function narrowNames(locale: Locale, list: 'months' | 'days'): readonly string[] {
  if (!locale.tag) return locale[list].map(initial);
  const { format } = createIntl(locale.tag, {
    calendar: 'gregory',
    [list === 'days' ? 'weekday' : 'month']: 'narrow',
  });
  return locale[list].map((_, index) =>
    format(sample(list === 'days' ? { wday: index } : { month: index + 1 })),
  );
}

/** English's words, each with the hour from which it holds. */
const PERIODS = {
  meridian_dotted: { 0: 'a.m.', 12: 'p.m.' },
  meridian_or_noon: { 0: 'midnight', 1: 'AM', 12: 'noon', 13: 'PM' },
  meridian_or_noon_dotted: { 0: 'midnight', 1: 'a.m.', 12: 'noon', 13: 'p.m.' },
  meridian_or_noon_narrow: { 0: 'mi', 1: 'a', 12: 'n', 13: 'p' },
  part_of_day: { 0: 'at night', 4: 'in the morning', 12: 'in the afternoon', 17: 'in the evening' },
};

export type PeriodForm = keyof typeof PERIODS;

/** By hour. Other languages have their plain meridians. */
export function periodNames(locale: Locale, form: PeriodForm): readonly string[] {
  const isEnglish = locale.tag ? /^en\b/.test(locale.tag) : locale.meridians === ENGLISH.meridians;
  const english = (hour: number) =>
    Object.entries(PERIODS[form]).findLast(([from]) => Number(from) <= hour)?.[1] as string;
  return times(24, (hour) => (isEnglish ? english(hour) : meridian(locale, hour)));
}

export const quarterWord = (locale: Locale): string =>
  (locale.tag && fieldName(tagsOf(locale), 'quarter')) || 'quarter';
