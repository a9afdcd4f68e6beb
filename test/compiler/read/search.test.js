import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findTimes, Time } from '../../../src/index.js';

const OPTIONS = { timeZone: 'UTC', now: '2020-06-15T10:20:30Z' };
const found = (text, options) => findTimes(text, { ...OPTIONS, ...options }).map(({ text }) => text);

test('each date comes with its place, its text and its time', () => {
  const line = '10.1.2.3 - - [10/Oct/2000:13:55:36 -0700] "GET /v1.2.3 HTTP/1.0" 200 2326';
  const [{ index, text, time }, ...rest] = findTimes(line);
  expect([index, text, time.iso8601(), rest]).toEqual([
    14,
    '10/Oct/2000:13:55:36 -0700',
    '2000-10-10T13:55:36-07:00',
    [],
  ]);
});

test.each([
  ['We met on May 5, 2021 at 3pm, and again on 2021-06-01.', ['May 5, 2021 at 3pm', '2021-06-01']],
  ['Dec 20 17:45:23 host sshd[123]: 5 failures', ['Dec 20 17:45:23']],
  [
    '2021-07-01 10:00:00,123 INFO 200 OK\n2021-07-02T10:00:00Z GET /',
    ['2021-07-01 10:00:00,123', '2021-07-02T10:00:00Z'],
  ],
  ['from 2021-07-01 to 2021-07-05', ['2021-07-01', '2021-07-05']],
  ['IMG_20210701_100000.jpg', ['20210701_100000']],
  ['version 1.2.3, v2021.07.01, 192.168.1.10 and 10.12.20.21', []],
  ['you may 5 times, she sat 3 exams, and 2014 items cost 12.50', []],
  ['won 3-1, with 1/2 left, call 555-123-4567', []],
])('in %j', (text, expected) => expect(found(text)).toEqual(expected));

test('with a template, only that form is found', () => {
  expect(found('03.04.2021, 2021-07-01 and 5.6.2022', { template: '%d.%m.%Y' })).toEqual([
    '03.04.2021',
    '5.6.2022',
  ]);
});

test('any text gives a time or a DateError, and every find is where it says', () => {
  const piece = fc.constantFrom(
    ...'0 1 5 12 20 31 03 60 999 2003 174523 20031220 99999999999999999999 Dec may Sat pm a T Z W H th BC noon UTC ET MSK Europe/Paris D: /Date( 年 月 ٣ 𝟗 \ud800 é'.split(
      ' ',
    ),
    ..."   --//::..,,+'()[]!=@_\n",
  );
  const options = fc.record({
    locale: fc.constantFrom(undefined, undefined, 'de', 'fi', 'th', 'fa'),
    order: fc.constantFrom(undefined, 'dmy', 'ymd'),
    prefer: fc.constantFrom(undefined, 'past'),
  });
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 16, size: 'max' }), options, (pieces, options) => {
      const source = pieces.join('');
      for (const { index, text, time } of findTimes(source, options)) {
        expect([source.slice(index, index + text.length), time.constructor]).toEqual([text, Time]);
      }
      let result;
      try {
        result = Time.parse(source, options).constructor.name;
      } catch (error) {
        result = error.name;
      }
      expect(['Time', 'DateError']).toContain(result);
    }),
    { numRuns: fc.readConfigureGlobal().numRuns * 20 },
  );
});
