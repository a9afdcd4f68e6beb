// CLDR's rules for weeks, by region. They are kept here because engines differ in which of them `Intl` gives.

import type { WeekRule } from '../calendar/weeks.js';
import { invalidSetting } from './custom.js';
import { ABBR_DAY_NAMES } from './english.js';
import { firstDayHome, fourDayHome } from './hermes/mends.js';
import { likelyRegion } from './host-intl.js';
import type { Locale } from './locale.js';
import { keywordIn, regionIn } from './tags.js';

/** By weekday. Elsewhere the week starts on Monday. */
const FIRST_DAYS = {
  0: `AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH
  PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW`,
  5: 'MV',
  6: 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY',
};

/** Where the first week must have four days of the new year. Elsewhere one is enough. */
const FOUR_DAYS = `AD AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC MQ NL NO
PL PT RE RU SE SJ SK SM VA`;

const regionOf = (tag: string, homeOf: (tag: string) => string | undefined) =>
  keywordIn(tag, 'rg')?.slice(0, 2).toUpperCase() ??
  regionIn(tag) ??
  likelyRegion(tag) ??
  homeOf(tag) ??
  '001';

const isIso = (tag: string) => keywordIn(tag, 'ca') === 'iso8601';

function weekStartOfTag(tag: string): number {
  const stated = ABBR_DAY_NAMES.findIndex((name) => name.toLowerCase() === keywordIn(tag, 'fw'));
  const region = regionOf(tag, firstDayHome);
  const [usual = 1] = Object.entries(FIRST_DAYS).find(([, regions]) => regions.includes(region)) ?? [];
  return stated >= 0 ? stated : isIso(tag) ? 1 : Number(usual);
}

const minimalDaysOfTag = (tag: string) =>
  isIso(tag) || FOUR_DAYS.includes(regionOf(tag, fourDayHome)) ? 4 : 1;

function checked(key: keyof WeekRule, value: unknown, min: number): number {
  if (Number.isInteger(value) && (value as number) >= min && (value as number) <= min + 6)
    return value as number;
  throw invalidSetting(key, `a whole number from ${min} to ${min + 6}`, value);
}

/** `own` is a locale of the caller's, and `source` one of date-fns's. The default English starts on Sunday. */
export const weekStartOf = (tag: string | undefined, own: unknown, source: Locale['source']): number =>
  checked('weekStart', own ?? source?.options?.weekStartsOn ?? (tag ? weekStartOfTag(tag) : 0), 0);

export function weekRuleOf(locale: Locale): WeekRule {
  const { unspoken, tag = unspoken, source } = locale;
  const minimalDays =
    locale.minimalDays ?? source?.options?.firstWeekContainsDate ?? (tag ? minimalDaysOfTag(tag) : 1);
  return {
    weekStart: weekStartOf(tag, locale.weekStart, source),
    minimalDays: checked('minimalDays', minimalDays, 1),
  };
}
