import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createEZTime, format, inferTemplate, parse } from '../../../src/index.js';
import { thrown } from '../../support/errors.js';

test.each([
  ['Sat, Dec 20th 2003 at 5:45pm', ':day_abbr, :month_abbr :day:ordinal :year at :hour12::minute:lmeridian'],
  [['03/04/2021', '25/04/2021'], ':zday/:zmonth/:year'],
  [['03.04.2021', '12.25.2021'], ':zmonth.:zday.:year'],
  ['Dec 20th, 2003', 'MMM Do, YYYY', { syntax: 'moment' }],
  ['2003-12-20T17:45:23.120Z', "yyyy-MM-dd'T'HH:mm:ss.SSSXXX", { syntax: 'date-fns' }],
  ['2003-12-20T17:45:23Z', ':iso8601'],
  ['Sat, 20 Dec 2003 17:45:23 GMT', ':httpdate'],
  ['app.2003-12-20.17.log', 'app.:year-:zmonth-:zday.:zhour.log'],
  ['Dec 20, 2003 17 items', ':month_abbr :day, :year 17 items'],
  [['Sa 20.12.2003', 'Mo 22.12.2003'], 'dd DD.MM.YYYY', { syntax: 'moment' }],
  ['2003-12-20 17:45:23,123456 +0100', ':year-:zmonth-:zday :zhour::minute::second,:zusec %z'],
  ['10/Oct/2000:13:55:36 -0700', '%-d/%b/%Y:%H:%M:%S %z', { syntax: 'strftime' }],
  [['Dec  3 04:05:06', 'Dec 13 14:05:06'], ':month_abbr %e :zhour::minute::second'],
  ['Monday', ':day_name'],
  ['Jan 1999', ':month_abbr :year'],
  ['8:59 am', ':hour12::minute :lmeridian'],
  ['11:59 p.m.', ':hour12::minute :lsmeridian.m.'],
  ['08:59 PM', ':zhour12::minute :meridian'],
  ['2003', ':year'],
  ["Jul '21", ":month_abbr ':syear"],
  ['Q3 2021', 'Q:quarter :year'],
  ['Week 34, 2021', 'Week :zcweek, :cwyear'],
  ['Issue 12, 2021', 'Issue 12, :year'],
  ['Mon, 20 May 2003', ':day_abbr, :day :month_abbr :year'],
  ['May 20, 2003', ':month_name :day, :year'],
  ['20-DEC-03', ':day-:umonth_abbr-:syear'],
  ['3/25/2021', ':month/:day/:year'],
  ['12/25/2021', ':zmonth/:zday/:year'],
  ['20031220', ':year:zmonth:zday'],
  ['2003-W51-6', ':cwyear-W:zcweek-:cwday'],
  ['03/04/2021', ':zmonth/:zday/:year', { order: 'mdy' }],
  ['03/04/2021', ':zday/:zmonth/:year', { locale: 'en-GB' }],
  ['Posted on Dec 20, 2003 by admin: 100% sure', 'Posted on :month_abbr :day, :year by admin: 100%% sure'],
  ['Room 5, Dec 20 2003 17:45 sharp', 'Room 5, :month_abbr :day :year :zhour::minute sharp'],
  ['report_2003-12-20_final.pdf', 'report_:year-:zmonth-:{zday}_final.pdf'],
  [
    'Sat Dec 20 2003 17:45:23 GMT+0100 (CET)',
    ':day_abbr :month_abbr :day :year :zhour::minute::second GMT%z (CET)',
  ],
  ['17:45 CET', ':zhour::minute :zone'],
  ['2003-12-20 17:45+01:00[Europe/Paris]', ':year-:zmonth-:zday :zhour::minute:offset[:zone_id]'],
  ['2003年12月20日', ':year年:month月:day日'],
  ['Samstag, 20. Dezember 2003', ':day_name, :day. :month_name :year', { locale: 'de' }],
  [['1er mai 2003', '20 déc. 2003'], ':day:ordinal :month_abbr :year', { locale: 'fr' }],
  ['Décembre 2003', ':cmonth_name :year', { locale: 'fr' }],
  ['20 декабря 2003 г.', ':day :month_name :year г.', { locale: 'ru' }],
])('%j is %s', (examples, template, options = {}) => {
  expect(inferTemplate(examples, options)).toBe(template);
});

test.each([
  ['03/04/2021', [':zday/:zmonth/:year', ':zmonth/:zday/:year']],
  ['04/04/2021', [':zday/:zmonth/:year', ':zmonth/:zday/:year']],
  ['01/02', [':zday/:zmonth', ':zmonth/:zday']],
])('%s is ambiguous', (example, candidates) => {
  expect(thrown(() => inferTemplate(example))).toMatchObject({ code: 'AMBIGUOUS_DATE', candidates });
});

test.each([
  ['2003-12-20T17:45:00.000Z', '17:45'],
  ['20031220T1745Z', '17:45'],
  ['Sat, 20 Dec 2003 17:45:00 GMT', '17:45'],
  ['20 Dec 2003 17:45 UT', '17:45'],
  ['2003-12-20 17:45 utc', '17:45'],
  ['2003-12-20 17 UTC', '17:00'],
  ['2003/12/20/17Z', '17:00'],
  ['Sa 20.12.2003 1745 GMT', '17:45'],
])('the template of %s reads it as the same instant, in every syntax and zone', (example, clock) => {
  for (const syntax of ['mixed', 'strftime', 'moment', 'date-fns', 'luxon']) {
    const template = inferTemplate(example, { syntax });
    const instants = ['UTC', 'Asia/Tokyo', 'Europe/London'].map(
      (timeZone) => parse(example, template, { syntax, timeZone }).epochMilliseconds,
    );
    expect([template, ...new Set(instants)]).toEqual([template, Date.parse(`2003-12-20T${clock}Z`)]);
  }
});

test("an instance's locale lends its words, and settles no order", () => {
  const ez = createEZTime({ locale: 'de', syntax: 'luxon' });
  expect(ez.inferTemplate('20. Dezember 2003')).toBe('d. MMMM yyyy');
  expect(thrown(() => ez.inferTemplate('03/04/2021')).code).toBe('AMBIGUOUS_DATE');
});

test.each([
  [['01/01/2021', '25/04/2021', '04/25/2021'], 'both "25/04/2021" and "04/25/2021"'],
  [['Dec 20, 2003', '2003-12-20'], 'both "Dec 20, 2003" and "2003-12-20"'],
  [['Dec 03', 'Dec 3'], 'both'],
  ['soon', 'no date'],
  ['25', 'no date'],
  ['31/31/2021', 'no date'],
  ['', 'no date'],
  [[], 'number of examples'],
  [[5], 'must be a string'],
  ['1 '.repeat(100), 'limit'],
])('%j is refused', (examples, message) => {
  expect(thrown(() => inferTemplate(examples))).toMatchObject({
    name: 'DateError',
    message: expect.stringContaining(message),
  });
});

test('the template of a handful of texts prints those texts again', { timeout: 60_000 }, () => {
  const one = (...choices) => fc.constantFrom(...choices);
  const joined = (...parts) =>
    fc
      .tuple(...parts.map((part) => (typeof part === 'string' ? one(part) : part)))
      .map((texts) => texts.join(''));
  const [day, month] = [
    one(':day', ':zday', ':day:ordinal'),
    one(':month_name', ':month_abbr', ':umonth_name', ':lmonth_abbr', ':cmonth_name'),
  ];
  const numeric = one('/', '.', '-').chain((mark) =>
    one(
      ...[':zday :zmonth :year', ':month :day :year', ':year :zmonth :zday', ':day :month :year'].map(
        (order) => order.replaceAll(' ', mark),
      ),
    ),
  );
  const date = fc.oneof(
    numeric,
    joined(day, ' ', month, one(' :year', ', :year')),
    joined(month, ' ', day, ', :year'),
    joined(month, ' :year'),
  );
  const clock = joined(
    one('%R', ':hour::minute', '%T', '%T.%L', '%T,%6N', ':hour12::minute :meridian', '%I:%M:%S %P'),
    one('', '', ' %z', ' :offset', ' %Z'),
  );
  const template = joined(
    one('', ':day_name, ', ':day_abbr ', 'Seen: '),
    date,
    fc.oneof(one(''), joined(one(' ', ', ', ' at ', ' – '), clock)),
  );
  const instants = fc
    .array(fc.integer({ min: 0, max: 2e9 }), { minLength: 3, maxLength: 4 })
    .map((seconds) => [1_071_942_323_456, ...seconds.map((each) => each * 1001)]);
  fc.assert(
    fc.property(
      template,
      instants,
      one(undefined, 'de', 'fr', 'es', 'ru', 'pl', 'en-GB', 'nl', 'tr'),
      (source, times, locale) => {
        const options = { locale, timeZone: 'America/New_York' };
        const texts = times.map((time) => format(source, time, options));
        const inferred = inferTemplate(texts, options);
        expect(
          times.map((time) => format(inferred, time, options)),
          inferred,
        ).toEqual(texts);
      },
    ),
    { numRuns: 1500 },
  );
});
