// What Moment, Day.js and date-fns print in a language that neither `Intl` nor any rule gives.

import type { Library } from '../../../locales/library-locale.js';
import { type Locale, languageOf } from '../../../locales/locale.js';
import { byLanguage } from '../../../locales/tags.js';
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
  ca: ',,,dm',
  fa: '1ش,2ش,3ش,4ش,5ش',
  nn: 'sundag,,,,,,laurdag,su,,,,,,lau',
  pt: ',2ª,3ª,4ª,5ª,6ª',
};

/** Each word with its first hour and its last. */
const PERIODS: Record<string, string> = {
  bg: 'преди обяд=0:11,след обяд=12:23',
  bn: 'রাত=19:4,পূর্বাহ্ন=0:11,অপরাহ্ন=12:23',
  cs: 'dopoledne=0:11,odpoledne=12:23',
  de: 'vormittags=0:11,nachmittags=12:23',
  fa: 'قبل از ظهر=0:11,بعد از ظهر=12:23',
  he: 'לפני הצהריים=0:11,אחרי הצהריים=12:23',
  ja: '深夜=22:4',
  mk: 'претпладне=0:11,попладне=12:23',
  ms: 'tengahari=11:14',
  sr: 'АМ=0:11,ПМ=12:23',
  tr: 'ö.ö.=0:11,ö.s.=12:23',
  ur: 'صبح=0:11,شام=12:23',
};

/** The words for the hour after midnight and the hour after noon, in turn. */
const MIDNIGHT_AND_NOON: Record<string, string> = {
  ar: 'منتصف الليل,الظهر',
  ca: 'de la mitjanit,del migdia',
  cs: 'půlnoc,poledne',
  'da nb nn sv': 'midnatt,middag,midnat',
  de: 'Mitternacht,Mittag',
  es: 'medianoche,mediodía',
  fi: 'keskiyö,keskipäivä,keskiyöllä,keskipäivällä',
  fr: 'minuit,midi',
  hi: 'मध्यरात्रि',
  id: 'tengah malam,tengah hari',
  it: 'mezzanotte,mezzogiorno',
  ko: '자정,정오',
  nl: 'middernacht,het middaguur',
  pl: 'o północy,w południe',
  pt: 'meia-noite,meio-dia',
  ru: 'полночь,полдень,полн.,полд.',
  th: 'เที่ยงคืน,เที่ยง',
  tr: 'gece yarısı,öğlen',
  uk: 'північ,полудень,півн.,пол.',
  vi: 'nửa đêm,giữa trưa',
};

/** What a month's name may have before it, beside a day. */
const PREPOSITIONS: Record<string, string> = { ca: "de ,d’,d'" };

/** Endings of a day's ordinal that are read, though no pattern here prints them. */
const ENDINGS: Record<string, string> = {
  fr: 'e,ème,ère',
  ja: 'にち',
  kok: 'er,वेर',
  ku: 'ê,yê',
  oc: 'r,n,t,è',
};

/** A library's date in digits, where its order or its mark is not `Intl`'s, and no rule tells it. */
const LAYOUTS: Record<Library, Record<string, string>> = {
  moment: {
    'af bo ckb fa fo he jv ka mi mt ne oc rw sd sq te tg tzm yo': 'd/m/y',
    cv: 'd-m-y',
    'es-US': 'm/d/y',
    ug: 'y-m-d',
  },
  'date-fns': { 'da ka mk oc': 'd/m/y', 'ar-DZ ar-MA ar-SA ckb sq ug': 'm/d/y', zh: 'y-m-d' },
  luxon: {},
};

export const libraryLayout = (locale: Locale, library: Library): string | undefined =>
  byLanguage(LAYOUTS[library], locale.tag ?? '') ?? byLanguage(LAYOUTS[library], languageOf(locale));

const rowOf = (table: Record<string, string>, locale: Locale) =>
  byLanguage(table, languageOf(locale))?.split(',') ?? [];

const namesIn = (table: Record<string, string>, locale: Locale, first: number, count: number) =>
  numbered(0, rowOf(table, locale)).flatMap(([name, index]): Spelling[] =>
    name ? [[name, first + (index % count)]] : [],
  );

export const libraryFillers = (locale: Locale): string[] => rowOf(FILLERS, locale);
export const libraryEndings = (locale: Locale): string[] => rowOf(ENDINGS, locale);
export const libraryDays = (locale: Locale): Spelling[] => namesIn(DAYS, locale, 0, 7);

export const libraryMonths = (locale: Locale): Spelling[] => [
  ...namesIn(MONTHS, locale, 1, 12),
  ...rowOf(PREPOSITIONS, locale).flatMap((word) =>
    [locale.months, locale.monthAbbrs].flatMap((names) =>
      numbered(
        1,
        names.map((name) => word + name),
      ),
    ),
  ),
];

export const libraryPeriods = (locale: Locale): Spelling[] => [
  ...namesIn(MIDNIGHT_AND_NOON, locale, 0, 2).map(([word, half]): Spelling => [word, 1 << (12 * half)]),
  ...rowOf(PERIODS, locale).map((entry): Spelling => {
    const [word = '', from, to] = entry.split(/[=:]/);
    const [first, last] = [Number(from), Number(to)];
    return [
      word,
      first <= last ? hoursBetween(first, last) : hoursBetween(first, 23) | hoursBetween(0, last),
    ];
  }),
];
