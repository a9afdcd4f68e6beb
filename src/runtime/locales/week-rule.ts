// CLDR's rules for weeks, by region. They are kept here because engines differ in which of them `Intl` gives.

import type { WeekRule } from '../calendar/weeks.js';
import { invalidSetting } from './custom.js';
import { ENGLISH } from './english.js';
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

/** For a host that cannot say where a language is spoken: a region with its rule, unless that is the world's. */
const HOMES = {
  US: `af am as bn dz en gu he hi id ja jv ki km kn ko ks lo ml mr mt my nd ne om or pa pt qu sa sd sn st su ta te th ti tn ur
  xh zu ceb chr fil haw kok mai yue zh-Hant`,
  DE: `ba bg br ca ce cs cv cy da de el es et eu fi fo fr fy ga gd gl gv hu ie it kw lb lt nb nl nn no oc pl rm ru sc se sk sv
  tt ast dsb gsw hsb`,
  EG: 'ar fa ps ckb',
  IS: 'is',
};

const homeOf = (tag: string) =>
  Object.entries(HOMES).find(([, starts]) =>
    starts.split(/\s+/).some((start) => `${tag}-`.startsWith(`${start}-`)),
  )?.[0];

const regionOf = (tag: string) => regionIn(tag) ?? likelyRegion(tag) ?? homeOf(tag) ?? '001';

function ruleOfTag(tag: string): WeekRule {
  const keyword = (key: string) => keywordIn(tag, key);
  const region = keyword('rg')?.slice(0, 2).toUpperCase() ?? regionOf(tag);
  const isIso = keyword('ca') === 'iso8601';
  const stated = ENGLISH.dayAbbrs.findIndex((name) => name.toLowerCase() === keyword('fw'));
  const [usual = 1] = Object.entries(FIRST_DAYS).find(([, regions]) => regions.includes(region)) ?? [];
  return {
    weekStart: stated >= 0 ? stated : isIso ? 1 : Number(usual),
    minimalDays: isIso || FOUR_DAYS.includes(region) ? 4 : 1,
  };
}

export function weekRuleOf(locale: Locale): WeekRule {
  const tag = locale.tag ?? locale.unspoken;
  const usual = tag ? ruleOfTag(tag) : { weekStart: 0, minimalDays: 1 };
  const setting = (key: keyof WeekRule, dateFnsKey: string, min: number): number => {
    const value = (locale[key] ?? locale.source?.options?.[dateFnsKey] ?? usual[key]) as number;
    if (Number.isInteger(value) && value >= min && value <= min + 6) return value;
    throw invalidSetting(key, `a whole number from ${min} to ${min + 6}`, value);
  };
  return {
    weekStart: setting('weekStart', 'weekStartsOn', 0),
    minimalDays: setting('minimalDays', 'firstWeekContainsDate', 1),
  };
}
