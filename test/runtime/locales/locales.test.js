import { expect, test } from 'vitest';
import { compile, format, parse } from '../../../src/index.js';
import { thrown } from '../../support/errors.js';
import { script } from '../../support/files.js';
import { EVERY_LANGUAGE } from '../../support/locales.js';

const TAGS =
  `ar bg bn ca cs da de el en en-GB es et fa fi fr he hi hr hu id is it ja ko lt lv ms nb nl pl pt pt-PT ro
  ru sk sl sr sv sw ta th tr uk vi zh zh-TW`.split(/\s+/);

const MONTHS = Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month, 15 + month, month * 2, 4, 5));
const WEEK = Array.from({ length: 7 }, (_, day) => Date.UTC(2024, 0, 1 + day));

test.each(TAGS)('%s agrees with Intl', (locale) => {
  const settings = { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' };
  const intl = (options) => new Intl.DateTimeFormat(locale, { ...options, ...settings }).format;
  const ours = (template) => compile(template, { locale, timeZone: 'UTC' });
  const expectSame = (values, template, options) => {
    expect(values.map(ours(template))).toEqual(
      values.map((value) => intl(options)(value).replaceAll('\u202f', ' ')),
    );
  };
  if (locale !== 'el') expectSame(MONTHS, '%B', { month: 'long' });
  if (!['bg', 'el', 'lt'].includes(locale)) expectSame(MONTHS, '%b', { month: 'short' });
  expectSame(WEEK, '%A', { weekday: 'long' });
  expectSame(WEEK, '%a', { weekday: 'short' });
  expectSame(MONTHS, '%x', { year: 'numeric', month: 'numeric', day: 'numeric' });
  expectSame(MONTHS, '%X', { hour: 'numeric', minute: 'numeric', second: 'numeric' });
  for (const value of MONTHS) {
    expect(intl({ month: 'long', day: 'numeric' })(value)).toContain(ours('%d|%B')(value).slice(3));
    expect(+parse(ours('%c')(value), '%c', { locale, timeZone: 'UTC' })).toBe(value);
  }
});

test.each([
  ['en', '1st 2nd 3rd 11th 21st 112th'],
  ['fr', '1er 2 3 11 21 112e'],
  ['sv', '1:a 2:a 3:e 11:e 21:a 112:e'],
  ['nl', '1e 2e 3e 11e 21e 112e'],
  ['ja', '1 2 3 11 21 112'],
  ...['es', 'it', 'pt'].map((tag) => [tag, '1º 2º 3º 11º 21º 112º']),
  ...['de', 'da', 'nb', 'fi', 'pl', 'cs', 'tr'].map((tag) => [tag, '1. 2. 3. 11. 21. 112.']),
])('ordinals in %s', (locale, expected) => {
  const days = ['01', '02', '03', '11', '21'].map((day) => format(':day:ord', `2023-01-${day}`, { locale }));
  expect([...days, format(':yday:ord', '2023-04-22', { locale })].join(' ')).toBe(expected);
});

test.each([
  ['ru', ':day :month_name', '20 декабря'],
  ['ru', ':month_name :year', 'декабрь 2003'],
  ['ca', ':day de :month_name', '20 de desembre'],
  ['zh', ':month_name:day日', '12月20日'],
  ['fa', ':year', '2003'],
  ['ar-u-nu-arab', '%F 1', '٢٠٠٣-١٢-٢٠ 1'],
  ['tr', ':uday_name :lmonth_name', 'CUMARTESİ aralık'],
  ['pt_PT_ao90', ':date_medium', '20/12/2003'],
  ['zh_CN_#Hans', '%B', '十二月'],
  ['zh-min-nan', '%B', '十二月'],
  ['de', ':httpdate', 'Sat, 20 Dec 2003 00:00:00 GMT'],
  [{ tag: 'de', days: [...'SMDMDFS'], ordinal: () => 'ter' }, '%A :day:ord %B', 'S 20ter Dezember'],
  [{ formats: { date: compile('%d.%m.') } }, '%x %X', '20.12. 00:00:00'],
])('in %j, %s', (locale, template, expected) => {
  expect(format(template, '2003-12-20', { locale })).toBe(expected);
});

test.each(
  [
    'xx',
    [],
    ['xx', 'zz'],
    'xyz',
    'qaa',
    'und',
    'english',
    ' ',
    'en-u-nu-nope',
    'xx_XX_more',
    'en-US-x',
    'en-US,en;q=0.9',
    7,
    { months: ['one'] },
    { mnths: [] },
  ].map((locale) => [locale]),
)('refuses locale %j', (locale) => {
  expect(thrown(() => format('%B', 0, { locale })).code).toBe('INVALID_LOCALE');
});

test('with no locale, output is English on every host', () => {
  const source = "import { format } from 'eztime'; console.log(format('%^A %c', '2003-12-19'))";
  expect(script(source, [], { env: { LC_ALL: 'tr_TR.UTF-8' } })).toBe('FRIDAY Fri Dec 19 00:00:00 2003\n');
});

test('in no language is a month a bare number, or alone in a form that it has only beside a day', () => {
  const faults = EVERY_LANGUAGE.flatMap((locale) => {
    const withYear = new Intl.DateTimeFormat(locale, {
      month: 'long',
      year: 'numeric',
      calendar: 'gregory',
      numberingSystem: 'latn',
    });
    return MONTHS.flatMap((value) => {
      const [alone, ...others] = format('%B|%b|:month_name_in_date|:month_abbr_in_date', value, {
        locale,
      }).split('|');
      const isDeclined =
        alone === others[1] && !withYear.format(value).toLowerCase().includes(alone.toLowerCase());
      return isDeclined || ![alone, ...others].every((name) => /\p{L}/u.test(name))
        ? `${locale} ${alone}`
        : [];
    });
  });
  expect(faults).toEqual([]);
  expect(EVERY_LANGUAGE.length).toBeGreaterThan(200);
});
