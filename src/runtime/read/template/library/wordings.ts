// What Moment, Day.js and date-fns print in a language that neither `Intl` nor any rule gives.

import type { Library } from '../../../locales/library-locale.js';
import { type Locale, languageOf } from '../../../locales/locale.js';
import { byLanguage } from '../../../locales/ordinals.js';
import { hoursBetween, numbered, type Spelling } from '../../spellings.js';

/** Words between the fields of a local format. */
const FILLERS: Record<string, string> = {
  ar: 'عند,الساعة,مع',
  az: 'il,г',
  bn: 'সম\u09df,সময\u09bc',
  'bs sr': 'u,у',
  ca: 'de,d,a,les',
  da: 'd',
  fa: 'در',
  gl: 'ás',
  gu: 'વાગ્યે',
  'jv ms': 'pukul',
  lb: 'um,Auer',
  lt: 'val',
  lv: 'plkst',
  ml: 'നു',
  mr: 'वाजता',
  pa: 'ਵਜੇ',
  th: 'วัน',
  tr: 'saat',
  vi: 'ngày,năm',
};

/** From January, and then from January again. A name that needs no row is left empty. */
const MONTHS: Record<string, string> = {
  be: ',,,,траўня,,,,,,,,,,,,травень',
  bs: ',,,,,,,avgust',
  fa: ',,,آپریل,می,جون,جولای,آگوست',
  vi: 'tháng Một,tháng Hai,tháng Ba,tháng Tư,tháng Năm,tháng Sáu,tháng Bảy,tháng Tám,tháng Chín,tháng Mười,tháng Mười Một,tháng Mười Hai',
};

/** The same, from Sunday. */
const DAYS: Record<string, string> = {
  fa: '1ش,2ش,3ش,4ش,5ش',
  nn: 'sundag,,,,,,laurdag,su,,,,,,lau',
  pt: ',2ª,3ª,4ª,5ª,6ª',
};

/** Each word with its first hour and its last. */
const PERIODS: Record<string, string> = {
  bg: 'преди обяд=0:11,след обяд=12:23',
  bn: 'রাত=19:4,পূর্বাহ্ন=0:11,অপরাহ্ন=12:23',
  fa: 'قبل از ظهر=0:11,بعد از ظهر=12:23',
  he: 'לפני הצהריים=0:11,אחרי הצהריים=12:23',
  mk: 'претпладне=0:11,попладне=12:23',
  ms: 'tengahari=11:14',
  sr: 'АМ=0:11,ПМ=12:23',
  ur: 'صبح=0:11,شام=12:23',
};

/** Where a library's date in digits has another order than `Intl`'s: that order, with its mark. */
const ORDERS: Record<Library, Record<string, string>> = {
  moment: { 'es-US': 'm/d/y', mt: 'd/m/y', ug: 'y-m-d' },
  'date-fns': { 'ar-DZ ar-MA ar-SA ckb sq ug': 'm/d/y', 'zh-HK': 'y-m-d' },
  luxon: {},
};

export const libraryOrder = (locale: Locale, library: Library): string | undefined =>
  byLanguage(ORDERS[library], locale.tag ?? '') ?? byLanguage(ORDERS[library], languageOf(locale));

const rowOf = (table: Record<string, string>, locale: Locale) =>
  byLanguage(table, languageOf(locale))?.split(',') ?? [];

const namesIn = (table: Record<string, string>, locale: Locale, first: number, count: number) =>
  numbered(0, rowOf(table, locale)).flatMap(([name, index]): Spelling[] =>
    name ? [[name, first + (index % count)]] : [],
  );

export const libraryFillers = (locale: Locale): string[] => rowOf(FILLERS, locale);
export const libraryMonths = (locale: Locale): Spelling[] => namesIn(MONTHS, locale, 1, 12);
export const libraryDays = (locale: Locale): Spelling[] => namesIn(DAYS, locale, 0, 7);

export const libraryPeriods = (locale: Locale): Spelling[] =>
  rowOf(PERIODS, locale).map((entry) => {
    const [word = '', from, to] = entry.split(/[=:]/);
    const [first, last] = [Number(from), Number(to)];
    return [
      word,
      first <= last ? hoursBetween(first, last) : hoursBetween(first, 23) | hoursBetween(0, last),
    ];
  });
