// Languages that the host has no data for, or only some.
import { expect, test } from 'vitest';
import { format, formatDuration, parse, Time } from '../../../src/index.js';
import { thrown } from '../../support/errors.js';
import { script } from '../../support/files.js';
import { EVERY_LANGUAGE } from '../../support/locales.js';

const WHEN = '2003-12-20T17:45:23Z';
const now = '2003-12-23T12:00Z';
const ALL = '%A %B :day:ord|%x|:date_full|:relative';

test.each(['la', 'nv', 'grc', 'tlh', 'la_VA.UTF-8', ['xx', 'tlh'], { tag: 'la' }].map((locale) => [locale]))(
  '%j is English',
  (locale) => {
    expect(format(ALL, WHEN, { locale, now })).toBe(format(ALL, WHEN, { now }));
  },
);

test('a list goes on to a language that the host has', () => {
  expect(format(ALL, WHEN, { locale: ['la', 'xx', 'fr', 'de'], now })).toBe(
    format(ALL, WHEN, { locale: 'fr', now }),
  );
});

test('a language with names, and no words for spans of time, takes those from the rest of its list', () => {
  const texts = (locale) => [
    format('%B|:relative', WHEN, { locale, now }),
    format(':relative', '2003-12-22', { locale, now }),
    formatDuration(':duration', 'P2D', { locale }),
  ];
  expect(texts('lg')).toEqual(['Desemba|3 days ago', 'Ggulo', '2 days']);
  expect(texts(['lg', 'la', 'de'])).toEqual(['Desemba|vor 3 Tagen', 'Ggulo', '2 Tage']);
  expect(texts(['oc', 'de'])[1]).toBe('gestern');
  expect(texts(['en', 'de'])).toEqual(['December|3 days ago', 'yesterday', '2 days']);
  expect(texts(['en-GB', 'de'])).toEqual(texts('en'));
});

test("English that stands in keeps the region's weeks, and guesses no order of numbers", () => {
  expect(format(':week_year-:week', '2021-01-03', { locale: 'la-DE' })).toBe('2020-53');
  expect(parse('20 December 2003', '%d %B %Y', { locale: 'la' }).day).toBe(20);
  expect(thrown(() => Time.parse('03/02/2001', { locale: 'la' })).code).toBe('AMBIGUOUS_DATE');
});

test("the machine's own language never stands in", () => {
  const source = `import { format, formatDuration } from 'eztime';
    for (const locale of ['la', 'lg']) console.log(
      format(':relative', '2003-12-20', { locale, now: '2003-12-23' }),
      formatDuration(':duration', 'P2DT1H', { locale }),
      format('QQQQ', '2003-12-20', { locale, syntax: 'date-fns' }),
    );
    console.log(format('%B :date_long', '2003-12-20', { locale: 'la' }), new Intl.DateTimeFormat().resolvedOptions().locale);`;
  expect(script(source, [], { env: { LC_ALL: 'de_DE.UTF-8' } }).split('\n')).toEqual([
    '3 days ago 2 days, 1 hour 4th quarter',
    expect.stringMatching(/^3 days ago 2 days, 1 hour 4 quarter$/i),
    expect.stringMatching(
      process.platform === 'linux' ? /^December December 20, 2003 de-DE$/ : /^December December 20/,
    ),
    '',
  ]);
});

test('no name has a narrow space, nor a meridian any but a plain one', () => {
  const odd = EVERY_LANGUAGE.filter(
    (locale) =>
      /[^\S ]/.test(format('%p', WHEN, { locale })) ||
      /[\u2009\u202f]/.test(format('%A%a%B%b%d%B', WHEN, { locale })),
  );
  expect(odd).toEqual([]);
  expect(['es', 'ca'].map((locale) => format('%p', WHEN, { locale }))).toEqual(['p. m.', 'p. m.']);
});

test.each([
  ['+00:00', undefined, 'GMT'],
  ['+00:00', 'de', 'GMT'],
  ['+00:00', 'fr', 'UTC'],
  ['+05:30', 'am', 'ጂ ኤም ቲ+530'],
])('%s in %s is named alike by every ICU', (timeZone, locale, name) => {
  expect(format(':zone_short', WHEN, { timeZone, locale })).toBe(name);
});
