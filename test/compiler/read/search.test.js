import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findTimes, Time } from '../../../src/index.js';
import { ROOT, read } from '../../support/files.js';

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

const MARKED = read(ROOT, 'test/fixtures/finds.txt')
  .split('\n')
  .filter((line) => /^[^#]/.test(line));

test.each(MARKED)('just the marked stamps are found, and read as they are alone, in %s', (line) => {
  const marked = line.replaceAll('␛', '\x1b');
  const finds = findTimes(marked.replace(/[«»]/g, ''), OPTIONS);
  expect(finds.map(({ text }) => text)).toEqual(marked.match(/(?<=«)[^»]*/g) ?? []);
  for (const { text, time } of finds) expect(time.toJSON()).toBe(Time.parse(text, OPTIONS).toJSON());
});

test('milliseconds after a colon are a count', () => {
  expect(findTimes('20190304-21:07:16:90|Step', OPTIONS)[0].time.iso8601(3)).toBe('2019-03-04T21:07:16.090Z');
});

test('nothing is found of a mail header that is folded in its date', () => {
  expect(found('Fri, 28 Apr\n 2019 23:34:45 -0800\r\nThu, 29 Apr 2015 23:34:45\r\n\t+0900')).toEqual([]);
});

test.each([
  ['ru', 'до 31 марта 2014г. и по 15 мая 1939', ['31 марта 2014г', '15 мая 1939']],
  ['ja', '今日、2月24日は誕生日です', ['2月24日']],
  ['zh', '今天，2月24日 14:00，是', ['2月24日 14:00']],
])('with the locale %s, in %s', (locale, text, expected) =>
  expect(found(text, { locale })).toEqual(expected),
);

test('an order lets six digits before a clock be found', () => {
  expect(found('161209 13:08:33 mysqld', { order: 'ymd' })).toEqual(['161209 13:08:33']);
});

test('an order or a locale lets a date with dots and no padding be found', () => {
  expect(
    [{}, { order: 'dmy' }, { locale: 'de' }].map((options) => found('Termin 3.2.2001', options)),
  ).toEqual([[], ['3.2.2001'], ['3.2.2001']]);
  expect(found('toolkit >= 3.2.2001', { locale: 'de' })).toEqual([]);
});

test('nothing is found in 20,000 ids, hashes, versions, addresses and paths, and just the stamp beside one', () => {
  const one = (...choices) => fc.constantFrom(...choices);
  const upTo = (max) => fc.nat(max).map(String);
  const joined = (mark, ...parts) => fc.tuple(...parts).map((texts) => texts.join(mark));
  const several = (mark, part, minLength, maxLength = minLength) =>
    fc.array(part, { minLength, maxLength }).map((texts) => texts.join(mark));
  // With more of the months that are hexadecimal than chance would give.
  const hex = (length) =>
    several('', one(...'00112233456789abcdef', 'dec', 'feb', '20'), length).map((text) =>
      text.slice(0, length),
    );
  const version = joined('.', upTo(9), upTo(20), fc.oneof(upTo(40), fc.integer({ min: 1900, max: 2100 })));
  const noise = fc.oneof(
    joined('-', ...[8, 4, 4, 4, 12].map(hex)),
    one(7, 10, 32, 40).chain(hex),
    joined('', one('', 'v', 'lib-', 'lib@'), version, one('', '-rc1', '.4', '-20210701')),
    joined('', several('.', upTo(255), 4), one('', ':2021', '/24')),
    joined(
      '',
      one('2001:', '2003:', 'fe80::'),
      several(':', fc.oneof(hex(4), upTo(30)), 2, 5),
      one('::1', ':0:7'),
    ),
    several(':', hex(2), 6),
    joined(
      '',
      one('/', './', 'data/'),
      several('/', fc.oneof(one('var', 'may', '2021', '07', '03'), upTo(31), hex(6)), 2, 5),
    ),
  );
  const stamps = [
    '2021-07-01 10:00:00',
    '2021-07-01T10:00:00Z',
    'Oct 30 09:04:55',
    '10/Oct/2000:13:55:36 -0700',
    'Sat Dec 20 17:45:23 2003',
    '12-28 07:41:19.203',
    'Jul 1, 2021',
    '2021-07-01',
  ];
  const faults = fc.sample(fc.noBias(noise), 20_000).flatMap((text, index) => {
    const stamp = stamps[index % stamps.length];
    const lines = [
      [`id ${text} ok`, ''],
      [`${stamp} ${text} ok`, stamp],
      [`id ${text} ${stamp}`, stamp],
    ];
    return lines
      .filter(([line, expected]) => found(line).join('|') !== expected)
      .map(([line]) => `${line}: ${found(line)}`);
  });
  expect(faults).toEqual([]);
});

test.each([
  ['%s', '1660731164 db7 port 5432', ['1660731164']],
  ['%s', 'id 16607311640 a1660731164 1660731164f 10.1660731164 -1660731164 9660731164', []],
  ['%s', 'from 946684800 by 123456789', ['946684800']],
  ['%Q', 'at=1660731164000, not 1660731164', ['1660731164000']],
  ['%s.%L', 'audit(1660731164.250:77)', ['1660731164.250']],
  ['%d/%m/%y', 'PUT /blobs/17/03/88c1e0 and 3/3/21/14 on 17/03/88', ['17/03/88']],
  ['%F', 'logs/2021-07-01.log 2021-07-02T10:00 9f2021-07-03e1', ['2021-07-01', '2021-07-02']],
  ['%F %T', '\x1b[32m2021-07-01 10:00:00.123\x1b[0m', ['2021-07-01 10:00:00']],
  ['%Y%m%d', '0,0011068 s 1922066 00001105 161209 13:08 on 20210701', ['20210701']],
  ['%Y%m%d%H%M%S', '<DTPOSTED>20090401122017.000[-5:EST]', ['20090401122017']],
  ['%d.%m.%y', 'linux 4.4.0 of 4.4.21', ['4.4.21']],
  ['%F %T', '2021-07-01 10:00:00-07:00', []],
  ['%F %T %Z', '2018-01-01 10:11:12 W3SVC1', []],
  ['%H:%M', 'from 00:11:22:33:44:55 at 10:30', ['10:30']],
  ['%m%d %T', 'I0517 15:04:22 main.cc', ['0517 15:04:22']],
])('by %s, in %j', (template, text, expected) => expect(found(text, { template })).toEqual(expected));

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
