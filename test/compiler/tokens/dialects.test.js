import { TZDate } from '@date-fns/tz';
import { format as dateFns } from 'date-fns';
import dayjs from 'dayjs';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import moment from 'moment-timezone';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { convert, createEZTime, format, formatRange, parse } from '../../../src/index.js';
import { misreadPattern } from '../../../src/integrations/lookalike.js';
import { BACKENDS, PARSER_BACKENDS } from '../../support/backends.js';
import { thrown } from '../../support/errors.js';

for (const name of [
  'utc',
  'timezone',
  'advancedFormat',
  'localizedFormat',
  'buddhistEra',
  'weekOfYear',
  'weekYear',
  'isoWeek',
]) {
  dayjs.extend((await import(`dayjs/plugin/${name}.js`)).default);
}

const runs = (letters, most) =>
  [...letters].flatMap((letter) => Array.from({ length: most }, (_, index) => letter.repeat(index + 1)));
const words = (text) => text.split(/\s+/);

/** Every symbol in each library's documentation, and text with its kinds of quoting. */
/** Newer engines no longer give `minimalDays`, and Luxon then takes ISO's for every locale. */
const US_WEEKS = { firstDay: 7, minimalDays: 1, weekend: [6, 7] };

const LIBRARIES = {
  Moment: {
    syntax: 'moment',
    symbols: [
      ...runs('MDdLly', 4),
      ...runs('wWHhkmszZ', 2),
      ...runs('N', 5),
      ...runs('S', 9),
      ...words(
        'Mo Q Qo Do DDDo do e E wo Wo YY YYYY YYYYY YYYYYY Y yo gg gggg GG GGGG A a X x LT LTS Hmm hmmss',
      ),
    ],
    texts: ['[at]', '[]', '[a]b]', '[[]', ']', '[', '\\Y ', '\\YYYY ', '\\[', 'T', 'rfc', "'", '[%d :day\n]'],
    print: (pattern, ms, zone) => moment.tz(ms, zone).format(pattern),
  },
  'Day.js': {
    syntax: 'moment',
    symbols: [
      ...runs('MdLl', 4),
      ...runs('DHhkmsZ', 2),
      ...words('YY YYYY SSS A a Q Do X x w ww wo W WW GGGG zzz BB BBBB LT LTS'),
    ],
    texts: ['[at]', 'T', '\n', "'"],
    zones: ['UTC'],
    print: (pattern, ms) => dayjs.utc(ms).format(pattern),
  },
  'date-fns': {
    syntax: 'date-fns',
    symbols: [
      ...runs('GyRuQqMLEiecabBXxOz', 7),
      ...runs('wIdhHKkmstT', 3),
      ...runs('S', 6),
      ...[...'yYQqMLwIdDecihHKkms'].map((letter) => `${letter}o`),
      ...words('Y YYY YYYYY DDD DDDD'),
      ...['', ...runs('P', 5)].flatMap((date) => ['', ...runs('p', 4)].map((clock) => date + clock)),
    ],
    texts: ["'at'", "''", "'o''clock'", "'%d :day\n'", '\n', '[', '12', '_'],
    print: (pattern, ms, zone) => dateFns(new TZDate(ms, zone), pattern),
  },
  Luxon: {
    syntax: 'luxon',
    symbols: [...runs('SusmhHdcELMyGkWnioqZ', 6), ...runs('DtTfF', 5), ...words('z a X x')],
    texts: ["'at'", "''", "'o''clock'", "'%d :day'", '\n', '[', 'b', 'YYYY'],
    print: (pattern, ms, zone) =>
      DateTime.fromMillis(ms, { zone, locale: 'en-US', weekSettings: US_WEEKS })
        .toFormat(pattern)
        .replaceAll('\u202f', ' '),
  },
};

const ZONES = [
  'UTC',
  'America/New_York',
  'Asia/Kolkata',
  'Europe/London',
  'America/St_Johns',
  'Australia/Sydney',
];
const INSTANTS = [
  ...fc
    .sample(fc.integer({ min: 0, max: 67 * 365 * 24 }), { seed: 15, numRuns: 10 })
    .map((hours, index) => hours * 3_600_000 + index * 367_089),
  ...['2020-12-31T12:00:00Z', '2021-01-03T00:05:00.007Z', '1969-06-01T04:00:00.5Z'].map(Date.parse),
];

function patternsOf({ symbols, texts }) {
  const piece = fc.tuple(
    fc.oneof(fc.constantFrom(...symbols), fc.constantFrom(...symbols, ...texts), fc.constantFrom(...texts)),
    fc.constantFrom(' ', ':', '-', ', ', '%', '年'),
  );
  const built = fc
    .sample(fc.array(piece, { minLength: 1, maxLength: 7 }), { seed: 15, numRuns: 150 })
    .map((pieces) => pieces.flat().join(''));
  return [...symbols.filter(Boolean), ...built];
}

// date-fns warns of the week's year and the day of the year.
beforeAll(() => vi.spyOn(console, 'warn').mockImplementation(() => {}));
afterAll(() => vi.restoreAllMocks());

describe.each(Object.entries(LIBRARIES))('%s', (_, library) => {
  const { syntax, print, zones = ZONES } = library;
  const patterns = patternsOf(library);
  const times = INSTANTS.map((ms, index) => [ms, zones[index % zones.length]]);

  test.each(Object.keys(BACKENDS))(
    "patterns print the library's text, %s",
    { timeout: 60_000 },
    async (backend) => {
      const formatters = await BACKENDS[backend](patterns, { syntax });
      const wrong = formatters.flatMap((formatter) =>
        times
          .map(([ms, timeZone]) => [
            formatter.template,
            formatter.with({ timeZone })(ms),
            print(formatter.template, ms, timeZone),
          ])
          .filter(([, ours, theirs]) => ours !== theirs)
          .slice(0, 1),
      );
      expect(
        wrong
          .map((row) => row.join(' | '))
          .slice(0, 4)
          .join('\n'),
      ).toBe('');
    },
  );

  test.each(['mixed', 'strftime', 'eztime', 'moment', 'date-fns', 'luxon'])(
    'a pattern converted to %s prints the same',
    { timeout: 60_000 },
    (target) => {
      let count = 0;
      for (const pattern of patterns) {
        let converted;
        try {
          converted = convert(pattern, target, { syntax });
        } catch (error) {
          expect(error.code).toBe('NO_EQUIVALENT');
          continue;
        }
        count++;
        for (const [ms, timeZone] of times.slice(0, -1)) {
          expect(format(converted, ms, { syntax: target, timeZone }), `${pattern} as ${converted}`).toBe(
            format(pattern, ms, { syntax, timeZone }),
          );
        }
      }
      expect(count).toBeGreaterThan(40);
    },
  );
});

test('any text survives conversion into each syntax', () => {
  const text = fc.string({ unit: fc.constantFrom(..."aYd1 '[]\\:{}%\n_é"), maxLength: 8 });
  fc.assert(
    fc.property(
      text,
      text,
      fc.constantFrom('mixed', 'eztime', 'moment', 'date-fns', 'luxon'),
      (before, after, syntax) => {
        const source = `${before.replaceAll('%', '%%')}%m${after.replaceAll('%', '%%')}`;
        const converted = convert(source, syntax, { syntax: 'strftime' });
        expect(format(converted, '2003-12-20', { syntax })).toBe(`${before}12${after}`);
        if (LIBRARIES[{ moment: 'Moment', luxon: 'Luxon' }[syntax] ?? syntax]) {
          expect(
            Object.values(LIBRARIES)
              .find((library) => library.syntax === syntax)
              .print(converted, 1071900000000, 'UTC'),
          ).toBe(`${before}12${after}`);
        }
      },
    ),
    { numRuns: 1500 },
  );
});

test.each([
  ['MMM Do YYYY', 'moment', 'eztime', ':month_abbr :day:ordinal :zyear'],
  ['%Y-%m-%dT%H:%M:%S.%L%:z', 'strftime', 'moment', 'YYYY-MM-DD[T]HH:mm:ss.SSSZ'],
  ['%Y-%m-%dT%H:%M:%S.%L%:z', 'strftime', 'date-fns', "yyyy-MM-dd'T'HH:mm:ss.SSSxxx"],
  ['%Y-%m-%dT%H:%M:%S.%L%:z', 'strftime', 'luxon', "yyyy-MM-dd'T'HH:mm:ss.SSSZZ"],
  ['yyyy-MM-dd h:mm aaa', 'date-fns', 'moment', 'YYYY-MM-DD h:mm a'],
  ['LL LT ZZ', 'moment', 'mixed', ':date_long :time_short %z'],
  [':day:ordinal :year', 'mixed', 'moment', 'Do YYYY'],
  ['%-d%d', 'mixed', 'moment', 'D[]DD'],
  ['10%: :x', 'strftime', 'mixed', '10%%: :{:}x'],
])('%s in %s is, in %s, %s', (template, syntax, target, expected) => {
  expect(convert(template, target, { syntax })).toBe(expected);
});

test.each([
  ['%F %e', 'mixed', 'moment', '%e'],
  ['%-d%d', 'mixed', 'luxon', '%d'],
  ['D Do', 'moment', 'luxon', 'Do'],
  ['LLL', 'moment', 'eztime', 'LLL'],
])('%s in %s has no equivalent in %s', (template, syntax, target, part) => {
  expect(thrown(() => convert(template, target, { syntax })).message).toMatch(
    new RegExp(`^${part} has no equivalent`),
  );
});

test.each([
  ['YYYY-MM-dd', 'use yyyy'],
  ['yyyy-MM-DD', 'use dd'],
  ['yyyy-MM-dd j', 'no symbol j'],
])("date-fns's %s is an error", (pattern, message) => {
  expect(thrown(() => format(pattern, 0, { syntax: 'date-fns' }))).toMatchObject({
    name: 'TemplateError',
    message: expect.stringContaining(message),
  });
});

test.each([
  ['moment', 'dd, Do MMMM|L|LL|LT', 'de', 'Sa, 20. Dezember|20.12.2003|20. Dezember 2003|17:45'],
  ['date-fns', 'd MMMM|LLLL|PPp', 'ru', '20 декабря|декабрь|20 дек. 2003 г., 17:45'],
  ['date-fns', 'QQQQ|B|aaaa', 'de', '4. Quartal|nachm.|PM'],
  ['luxon', 'ccccc|DDD', 'zh', '六|2003年12月20日'],
])("%s's %s in %s", (syntax, pattern, locale, expected) => {
  expect(format(pattern, '2003-12-20T17:45Z', { syntax, locale })).toBe(expected);
});

describe.each(Object.keys(PARSER_BACKENDS))('%s', (backend) => {
  test.each([
    [
      'moment',
      [
        'YYYY-MM-DDTHH:mm:ssZ',
        'LLLL:ss',
        'L LTS',
        'gggg ww e kk:mm:ss',
        'dd, MMM Do YY, h:mm:ss a',
        'X',
        'YYYYYY DDDD HHmmss',
        'BBBB M D H m s',
      ],
    ],
    [
      'date-fns',
      [
        "yyyy-MM-dd'T'HH:mm:ssXXX",
        'PPPPppp',
        'G y QQQQ MMM do K:mm:ss aaaa',
        'P h:mm:ss b x',
        'P h:mm:ss B',
        'RRRR II i HHmmss O',
        't',
      ],
    ],
    ['luxon', ['yyyy-LL-dd HH:mm:ss Z', 'FF', 'DDDD TT', 'iiii nn c tt z']],
  ])('%s patterns read dates back, strictly too', async (syntax, patterns) => {
    for (const strict of [false, true]) {
      for (const timeZone of ['UTC', 'Asia/Kolkata']) {
        const parsers = await PARSER_BACKENDS[backend](patterns, { syntax, timeZone, strict });
        for (const ms of INSTANTS.map((each) => Math.floor(each / 1000) * 1000)) {
          expect(parsers.map((read) => +read(format(read.template, ms, { syntax, timeZone })))).toEqual(
            patterns.map(() => ms),
          );
        }
      }
    }
  });
});

test("an instance's syntax holds for all its functions, and a call's wins", () => {
  const ez = createEZTime({ syntax: 'moment', timeZone: 'UTC' });
  expect([
    ez.format('YYYY', 0),
    ez.format('%Y', 0, { syntax: 'mixed' }),
    ez.strftime('%Y', 0),
    ez.token('year', 0),
  ]).toEqual(['1970', '1970', '1970', 1970]);
  expect([
    +ez.parse('1970', 'YYYY'),
    ez.convert('YYYY', 'strftime'),
    ez.formatDuration('HH:mm', 6e6),
  ]).toEqual([0, '%Y', '01:40']);
  expect(formatRange('LL', '2003-12-20', '2003-12-24', { syntax: 'moment', locale: 'de' })).toBe(
    '20.–24. Dezember 2003',
  );
  expect(thrown(() => createEZTime({ syntax: 'dayjs' })).code).toBe('INVALID_SYNTAX');
  expect(thrown(() => parse('0000-01-01', 'yyyy-MM-dd', { syntax: 'date-fns' })).code).toBe('NO_SUCH_DATE');
});

describe('a pattern with no syntax', () => {
  const lookalike = (template) =>
    misreadPattern(template, undefined, () => createEZTime().parseTemplate(template));

  test.each(
    Object.entries({
      moment: [
        'YYYY-MM-DD',
        'MMM Do, YYYY [at] h:mm a',
        'DD/MM/YYYY HH:mm',
        'LLL',
        'HH:mm',
        'YYYYMMDD',
        'M/D',
        'dddd',
        'MMMM D',
      ],
      'date-fns': ['yyyy-MM-dd', "yyyy-MM-dd'T'HH:mm:ssXXX", 'PPp', 'EEE, MMM d', 'dd.MM.yyyy'],
      luxon: ['ff', 'DDD', 'yyyy-LL-dd ZZ', 'cccc, LLLL d'],
    }).flatMap(([syntax, patterns]) => patterns.map((pattern) => [pattern, syntax])),
  )('%s is told for one of %s', (pattern, syntax) => expect(lookalike(pattern)?.syntax).toBe(syntax));

  test.each(['', 'Today', 'Add', 'a', 'made', 'Due date', 'n/a', '%F YYYY', ':dya'])(
    '%j is none',
    (template) => expect(lookalike(template)).toBeUndefined(),
  );

  test('prints as text, and where it cannot, the error says why', () => {
    expect(format('YYYY-MM-DD', 0)).toBe('YYYY-MM-DD');
    expect(thrown(() => format('HH:mm', 0)).message).toContain('set syntax');
  });
});
