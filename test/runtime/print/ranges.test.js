import { describe, expect, test } from 'vitest';
import { toClosures } from '../../../src/compiler/emit/closures.js';
import { printPlan } from '../../../src/compiler/print/plan.js';
import { joinerPlan } from '../../../src/compiler/print/range.js';
import { resolveTemplate } from '../../../src/compiler/resolve/resolver.js';
import { BUILTINS } from '../../../src/compiler/tokens/registry.js';
import { createEZTime, format, formatRange } from '../../../src/index.js';
import { precompile } from '../../../src/precompile.js';
import { rangeWithOptions } from '../../../src/runtime/v1.js';
import { importSource } from '../../support/backends.js';
import { thrown } from '../../support/errors.js';

const BACKENDS = {
  generated: (template) => (start, end, options) => formatRange(template, start, end, options),
  closures(source, syntax = 'mixed') {
    const template = resolveTemplate(source, syntax, BUILTINS);
    return rangeWithOptions(
      toClosures(printPlan(template, BUILTINS)),
      toClosures(joinerPlan(template, BUILTINS)),
    );
  },
  precompiled: async (range, syntax) =>
    (await importSource(precompile({ print: { range, syntax } }).code)).print,
};

const START = '2023-05-08T09:00Z';
const ENDS = {
  minute: '2023-05-08T09:30Z',
  hour: '2023-05-08T11:30Z',
  half: '2023-05-08T21:00Z',
  day: '2023-05-09T11:30Z',
  week: '2023-05-15T09:00Z',
  month: '2023-06-08T09:00Z',
  quarter: '2023-08-09T09:00Z',
  year: '2024-05-09T09:00Z',
};

describe.each(Object.keys(BACKENDS))('%s', (name) => {
  test.each([
    ['%-d %b %Y', 'day', '8 – 9 May 2023'],
    ['%-d %b %Y', 'month', '8 May – 8 Jun 2023'],
    ['%-d %b %Y', 'year', '8 May 2023 – 9 May 2024'],
    ['%-d %b %Y', 'hour', '8 May 2023'],
    ['%b %-d, %Y', 'day', 'May 8 – 9, 2023'],
    ['%b %-d', 'year', 'May 8 – May 9'],
    ['%a %-d %b', 'week', 'Mon 8 – Mon 15 May'],
    ['%a, %b %-d, %Y', 'day', 'Mon, May 8 – Tue, May 9, 2023'],
    [':day:ordinal of :umonth_name', 'day', '8th – 9th of MAY'],
    ['%F %R', 'hour', '2023-05-08 09:00 – 11:30'],
    ['%F %R', 'minute', '2023-05-08 09:00 – 09:30'],
    ['%FT%T%:z', 'hour', '2023-05-08T09:00:00 – 11:30:00+00:00'],
    ['%-d %b %Y %R %Z', 'day', '8 May 2023 09:00 – 9 May 2023 11:30 UTC'],
    ['%R, %-d %b', 'hour', '09:00 – 11:30, 8 May'],
    ['%b %-d, %-l:%M %p', 'hour', 'May 8, 9:00 – 11:30 AM'],
    ['%b %-d, %-l:%M %p', 'half', 'May 8, 9:00 AM – 9:00 PM'],
    ['%m/%d/%Y', 'day', '05/08/2023 – 05/09/2023'],
    ['%Y%m%d', 'day', '20230508 – 20230509'],
    ['%d.%m.', 'day', '08.05. – 09.05.'],
    ['Q:quarter :year', 'quarter', 'Q2 – Q3 2023'],
    ['%G-W%V', 'week', '2023-W19 – W20'],
    ['Open %b %-d.', 'day', 'Open May 8 – 9.'],
    ['%-d %b (%R)', 'hour', '8 May (09:00 – 11:30)'],
    ['%-d %b (%a) %Y', 'day', '8 May (Mon) – 9 May (Tue) 2023'],
    ['<b>%-d</b> <i>%b</i>', 'month', '<b>8</b> <i>May</i> – <b>8</b> <i>Jun</i>'],
    [':iso8601', 'hour', '2023-05-08T09:00:00Z – 2023-05-08T11:30:00Z'],
    [':relative_day at :time_short', 'hour', 'today at 9:00 – 11:30 AM', { now: START }],
    [':udate_long', 'day', 'MAY 8 – 9, 2023'],
    ['on :date_long', 'day', 'on 8. – 9. Mai 2023', { locale: 'de' }],
    ['%c', 'hour', 'lun. 8 mai 2023, 09:00:00 – 11:30:00', { locale: 'fr' }],
    ['%-d %B %Y', 'day', '8 – 9 мая 2023', { locale: 'ru' }],
    ['%Y年%-m月%-d日(%a)', 'day', '2023年5月8日(月)～9日(火)', { locale: 'ja' }],
    ['LL', 'day', 'May 8 – 9, 2023', { syntax: 'moment' }],
    ['LL LT', 'hour', '8 May 2023 09:00 – 11:30', { syntax: 'moment', locale: 'en-GB' }],
    ['do MMM yyyy', 'day', 'ke-8 – ke-9 Mei 2023', { syntax: 'date-fns', locale: 'id' }],
    ['QQQQ yyyy', 'quarter', '2nd – 3rd quarter 2023', { syntax: 'date-fns' }],
    ['d LLL yyyy', 'month', '8 May – 8 Jun 2023', { syntax: 'luxon' }],
  ])('%s, where the %s differs, collapses to %s', async (template, differing, expected, options = {}) => {
    const print = await BACKENDS[name](template, options.syntax);
    expect(print(START, ENDS[differing], { ...options, timeZone: 'UTC', collapse: true })).toBe(expected);
  });

  test('nothing collapses unasked, and ends in two zones each keep theirs', async () => {
    const print = await BACKENDS[name]('%b %-d %R %z');
    const ends = ['2023-05-08T09:00+02:00[Europe/Berlin]', '2023-05-08T09:00-04:00[America/New_York]'];
    expect([print(...ends), print(...ends, { collapse: true })]).toEqual([
      'May 8 09:00 +0200 – May 8 09:00 -0400',
      'May 8 09:00 +0200 – 09:00 -0400',
    ]);
  });
});

test.each(['de', 'ja', 'ko', 'zh', 'ar-EG', 'fa-u-nu-arabext', 'he', 'hi', 'hu', 'th', 'vi', 'es', 'lt'])(
  'in %s, a collapsed range starts as its first end does, ends as its second, and has the year once',
  (locale) => {
    const [template, options] = [':date_long :time_short', { locale, timeZone: 'UTC', collapse: true }];
    const range = formatRange(template, START, ENDS.half, options);
    expect(range.startsWith(format(template, START, options))).toBe(true);
    expect(range.endsWith(format(':time_short', ENDS.half, options))).toBe(true);
    expect(range.split(format('%Y', START, options))).toHaveLength(2);
  },
);

test("a plugin's token is shared only within a day", () => {
  const ez = createEZTime({ timeZone: 'UTC', tokens: { shift: (t) => (t.wday % 6 ? 'work' : 'rest') } });
  expect([
    ez.formatRange(':shift %R', START, ENDS.hour, { collapse: true }),
    ez.formatRange(':shift %-d %b', START, ENDS.week, { collapse: true }),
  ]).toEqual(['work 09:00 – 11:30', 'work 8 – work 15 May']);
});

test('collapse is true or false, and a precompiled range may do without it', () => {
  expect(thrown(() => formatRange('%F', 0, 0, { collapse: 'yes' })).code).toBe('INVALID_ARGUMENT');
  expect(precompile({ print: { range: '%F', collapse: false } }).code).not.toContain('collapsing');
});

test.each(Object.keys(BACKENDS))(
  '%s gives the fallback for a bad end, and settles a skipped clock',
  async (name) => {
    const print = await BACKENDS[name]('%R');
    expect([print(null, START, { fallback: '–' }), print(START, 'soon', { fallback: undefined })]).toEqual([
      '–',
      undefined,
    ]);
    expect(thrown(() => print(null, START, { fallback: '–', timeZone: 'Mars' })).code).toBe('INVALID_ZONE');
    const options = { timeZone: 'Europe/Berlin', disambiguation: 'earlier' };
    expect(print('2021-03-28T02:30', '2021-03-28T05:00', options)).toBe('01:30 – 05:00');
  },
);

test("collapsing keeps a week's word, and a day's dot at the end", () => {
  const range = (pattern, end, locale) =>
    formatRange(pattern, '2023-05-08', end, { syntax: 'moment', collapse: true, locale });
  expect(range('[Week] w, YYYY', '2024-05-08')).toBe('Week 19, 2023 – Week 19, 2024');
  expect(range('[Week] w, YYYY', '2023-05-18')).toBe('Week 19 – 20, 2023');
  expect(range('YYYY. MMMM D.', '2023-07-08', 'hu')).toBe('2023. május 8. – július 8.');
});
