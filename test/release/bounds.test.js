// Every check runs in a process of its own, with a small heap.
import { describe, expect, test } from 'vitest';
import { CLI, run, script } from '../support/files.js';

const MODES = [[[]], [['--disallow-code-generation-from-strings']]];

const inSmallHeap = (body, flags = []) =>
  JSON.parse(
    script(
      `import { CivilDate, compile, convert, createEZTime, findTimes, format, formatDuration, formatRange, inferTemplate, parse, Time } from 'eztime';
      import { precompile } from 'eztime/precompile';
      const attempt = (action) => { try { return action(); } catch (error) { return error.code ?? String(error); } };
      const chain = (length, first, link) => createEZTime({ tokens: Object.fromEntries(
        Array.from({ length }, (_, index) => ['t' + index, index ? link(':{t' + (index - 1) + '}') : first])) });
      const heap = () => (gc(), process.memoryUsage().heapUsed);
      console.log(JSON.stringify((() => { ${body} })()));`,
      ['--max-old-space-size=96', '--expose-gc', ...flags],
    ),
  );

/** The name, an expression of `n`, its limit, the result at that limit, and the error just past it. */
const LIMITS = [
  ...['x', '%', ':', '%-'].map((text) => [
    `a template of ${text}`,
    `compile('${text}'.repeat(n).slice(0, n), { syntax: '${text === '%' ? 'eztime' : 'mixed'}' })(0).length`,
    10_000,
    text === '%-' ? 5000 : 10_000,
    'TEMPLATE_TOO_LONG',
  ]),
  ['a template of %c', "format('%c'.repeat(n), 0).length", 5000, 120_000, 'TEMPLATE_TOO_LONG'],
  ['a template of %F', "format('%F'.repeat(n), 0).length", 5000, 50_000, 'TEMPLATE_TOO_LONG'],
  [
    'a template of wide fields',
    "format('%1024A'.repeat(n), 0).length",
    1666,
    1666 * 1024,
    'TEMPLATE_TOO_LONG',
  ],
  [
    'a precompiled template',
    "precompile({ a: '%c'.repeat(n) }).code.length > n",
    5000,
    true,
    'TEMPLATE_TOO_LONG',
  ],
  ['a converted template', "convert('%F'.repeat(n), 'eztime').length", 5000, 100_000, 'TEMPLATE_TOO_LONG'],
  ['a parsing template', "parse('Jan'.repeat(n), '%b'.repeat(n)).month", 5000, 1, 'TEMPLATE_TOO_LONG'],
  [
    'a composite parsing template',
    "parse(format('%c'.repeat(n), 0), '%c'.repeat(n)).year",
    5000,
    1970,
    'TEMPLATE_TOO_LONG',
  ],
  ['a width', "format('%' + n + 'N', 0).length", 1024, 1024, 'WIDTH_TOO_LARGE'],
  [
    'depth of expansion',
    "chain(n, '%d', (inner) => inner).format(':t' + (n - 1), 0)",
    16,
    '01',
    'EXPANSION_TOO_LARGE',
  ],
  [
    'parts of expansion',
    "chain(2, '%d'.repeat(100), (inner) => inner.repeat(n)).format(':t1', 0).length",
    100,
    20_000,
    'EXPANSION_TOO_LARGE',
  ],
  [
    'text of expansion',
    "chain(2, 'x'.repeat(1e4), (inner) => inner.repeat(n)).format(':t1', 0).length",
    100,
    1e6,
    'EXPANSION_TOO_LARGE',
  ],
  ...['moment', 'date-fns', 'luxon'].map((syntax) => [
    `a pattern of ${syntax}`,
    `format('H '.repeat(n), 0, { syntax: '${syntax}' }).length`,
    5000,
    10_000,
    'TEMPLATE_TOO_LONG',
  ]),
  ['a converted pattern', "convert('%T'.repeat(n), 'moment').length", 5000, 40_000, 'TEMPLATE_TOO_LONG'],
  [
    'a template of local formats',
    "compile(':date_short'.repeat(n))(0).length",
    909,
    909 * 6,
    'TEMPLATE_TOO_LONG',
  ],
  ['a template of a duration', "formatDuration('%T'.repeat(n), 0).length", 5000, 40_000, 'TEMPLATE_TOO_LONG'],
  [
    'a list of templates',
    "parse('0 7', Array.from({ length: n }, (_, i) => n - 1 - i + ' %d')).day",
    256,
    7,
    'INVALID_TEMPLATE',
  ],
  [
    'a list of examples',
    "inferTemplate(Array.from({ length: n }, (_, i) => format('%F', i * 1e8)))",
    10_000,
    ':year-:zmonth-:zday',
    'INVALID_ARGUMENT',
  ],
  [
    'an example',
    "inferTemplate('Dec 20 2003'.padEnd(n, ' x1'))",
    128,
    `:month_abbr :day :year${' x1'.repeat(39)}`,
    'TEXT_TOO_LONG',
  ],
  ['date text', "Time.parse('3 Feb 2001'.padEnd(n)).day", 128, 3, 'TEXT_TOO_LONG'],
  ['an instant', "format('%Y', n, { timeZone: 'Asia/Tokyo' })", 8.64e15, '275760', 'INVALID_VALUE'],
];

test.each(MODES.flatMap(([flags]) => LIMITS.map(([name, ...rest]) => [name, flags, ...rest])))(
  '%s works at its limit, and is refused past it %j',
  (_name, flags, expression, limit, result, code) => {
    const body = `return [${limit}, ${limit} + 1].map((n) => attempt(() => ${expression}));`;
    expect(inSmallHeap(body, flags)).toEqual([result, code]);
  },
);

test('input far past the limits is refused', () => {
  const body = `return [
    () => format('%d'.repeat(1e7), 0),
    () => format('%' + '9'.repeat(9000) + 'd', 0),
    () => format(':' + 'a'.repeat(9999), 0),
    () => chain(16, '', (inner) => inner.repeat(1000)),
    () => CivilDate.parse('1'.repeat(1e7)),
    () => format('%F', '1'.repeat(1e7)),
  ].map(attempt);`;
  expect(inSmallHeap(body)).toEqual([
    'TEMPLATE_TOO_LONG',
    'WIDTH_TOO_LARGE',
    'UNKNOWN_TOKEN',
    'EXPANSION_TOO_LARGE',
    'TEXT_TOO_LONG',
    'INVALID_VALUE',
  ]);
});

test('with the limit lifted, a million characters are refused without a hang', () => {
  const body = `const options = { limit: Infinity };
    const readers = [Time.parse, Time.iso8601, Time.rfc2822, Time.httpdate, (text) => parse(text, '%d %b %T %Z %Y')];
    const texts = ['', '3 Feb ', 'Feb 3', '20010203 1', '3 Feb 04:05:06 ', 'Sat'].flatMap((start) =>
      [' ', '1', 'a ', ', '].map((filler) => start + filler.repeat(1e6) + '!'));
    return [...new Set(texts.flatMap((text) => readers.map((read) => attempt(() => read(text, options)))))];`;
  expect(['UNREADABLE_TEXT', 'NO_SUCH_DATE']).toEqual(expect.arrayContaining(inSmallHeap(body)));
});

test('findTimes searches ten million characters, with dates in them and without', () => {
  const body = `return ['1 ', '1.2.', 'may ', '1:1', 'x'.repeat(88) + ' 2003-12-20 '].flatMap((filler) =>
    [undefined, '%F'].map((template) => findTimes(filler.repeat((filler.length > 9 ? 1e7 : 1e6) / filler.length), { template }).length));`;
  expect(inSmallHeap(body)).toEqual([0, 0, 0, 0, 0, 0, 0, 0, 100_000, 100_000]);
});

test('the shapes that are remembered stay bounded, however many there are', () => {
  const body = `const pieces = ['Dec', '12', '3', '2003', ' ', ', ', '-', '/', '10:00', 'pm', '(', 'UTC', 'x', '.', 'Sat'];
    const start = heap();
    for (let count = 0; count < 100_000; count++) {
      const text = '20 Dec 2003' + [...(count * 7919).toString(15)].map((digit) => pieces[parseInt(digit, 15)]).join('');
      attempt(() => [findTimes(text), Time.parse(text)]);
    }
    return (heap() - start) / 1e6;`;
  expect(inSmallHeap(body)).toBeLessThan(25);
});

test('a CSV file of 300,000 rows, and one with a record at the limit, go through', () => {
  const rewrite = (input) =>
    run(process.execPath, ['--max-old-space-size=96', CLI, '%Y', '-f', '-', '--column', 'a'], { input });
  const note = `"${'x\n'.repeat(8e6)}"`;
  expect(rewrite(`a,b\n${'25/04/2021,x\n'.repeat(3e5)}`).stdout === `a,b\n${'2021,x\n'.repeat(3e5)}`).toBe(
    true,
  );
  expect(rewrite(`a,b\n2021-04-25,${note}\n`).stdout === `a,b\n2021,${note}\n`).toBe(true);
});

describe('the command, under a 128 MB heap', () => {
  const MB = 2 ** 20;
  const command = (args, input) =>
    run(process.execPath, ['--max-old-space-size=128', CLI, '%Y', '-f', '-', ...args], { input });
  const json = (date) => `[${`{"id":1,"name":"Łukasz","at":"${date}"},`.repeat(380_000)}{}]`;
  /** A string with one such letter takes two bytes for each character. */
  const filled = (start, bytes) => `${start}Ł${'x'.repeat(bytes - start.length - 2)}\n`;

  // Each is the options, the text as a function of its dates, and the exit status.
  test.each([
    ['a 20 MB line of JSON', ['--in-text'], json, 0],
    [
      'the first date of such a line',
      ['--in-text', '--first'],
      (date) => `${date} ${json('2004-01-02T03:04:05.678Z')}`,
      0,
    ],
    ['a line of nothing but dates', ['--in-text'], (date) => `${date} `.repeat(8e5), 0],
    ['text with a line at the limit', ['--in-text'], (date) => `${date}${filled(' ', 32 * MB - 24)}`, 0],
    ['a file of dates with a line at the limit', [], (date) => `${date}\n${filled('', 32 * MB)}`, 1],
    ['a row at the limit', ['--column', 'a'], (date) => `a,b\n${date}${filled(',', 16 * MB - 25)}`, 0],
    [
      'a row of millions of cells',
      ['--column', 'a'],
      (date) => `a,b\n${date}${',"",x'.repeat(3e6)}\n${date},\n`,
      0,
    ],
    ['a header of millions of cells', ['--column', 'a'], (date) => `a${',b'.repeat(5e6)}\n${date},\n`, 0],
    ['a cell of millions of quotes', ['--column', 'a'], (date) => `a,b\n${date},"${'""'.repeat(5e6)}"\n`, 0],
    [
      'a stray quote above a million rows',
      ['--column', 'a'],
      (date) => `a\tb\n${date}\t"5 in\n${`${date}\t6\n`.repeat(1e6)}`,
      0,
    ],
    ['a million bad lines', [], () => 'soon\n'.repeat(1e6), 1],
  ])('takes %s', (_name, args, textWith, status) => {
    const result = command(args, textWith('2003-12-20T17:45:23.123Z'));
    expect([result.status, result.stdout === textWith('2003'), result.stderr.length < 20_000]).toEqual([
      status,
      true,
      true,
    ]);
  });

  test('holds long rows that wait for their order', () => {
    const input = `a,b\n${filled('03/04/2021,', 2 ** 13).repeat(9000)}`;
    const { status, stdout } = command(['--column', 'a'], input);
    expect([status, stdout === input]).toEqual([1, true]);
  });

  test.each([
    [[], 32],
    [['--in-text'], 32],
    [['--column', '1'], 16],
  ])('with %j refuses a line past %d MB', (args, limit) => {
    expect(command(args, filled('', limit * MB + 1))).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(`over ${limit} MB long`),
    });
  });
});

/** The most heap in use during the last half of the steps, over that during the first half. */
const growthOver = (steps, step) =>
  inSmallHeap(`const peaks = [0, 0];
    const zones = Intl.supportedValuesOf('timeZone');
    for (let i = 0; i < ${steps}; i++) {
      ${step};
      const half = Math.floor((2 * i) / ${steps});
      if (i % ${steps / 100} === 0) peaks[half] = Math.max(peaks[half], heap());
    }
    return peaks[1] / peaks[0];`);

test.each([
  ['100,000 distinct templates', 100_000, "format('%a %d %b ' + i, 0)"],
  [
    'instants across the range of Date in every zone',
    200_000,
    "format('%Z', (i / 1e5 - 1) * 8.6e15, { timeZone: zones[i % zones.length] })",
  ],
  ['templates that are used twice', 20_000, "format('%-l:%M%P ' + (i >> 1), i * 6e4)"],
  [
    'local formats, ranges and words in distinct locales',
    2000,
    "formatRange(':date_long', 0, 1e9, { locale: 'de-x-n' + i }); format(':relative :time_long', 0, { locale: 'fr-x-n' + i }); formatDuration(':duration', i, { locale: 'es-x-n' + i })",
  ],
  ['relative phrases for every year', 200_000, "format(':relative', (i - 1e5) * 3e10)"],
  ['distinct locales', 1000, "format('%B', 0, { locale: 'de-x-n' + i })"],
])('memory stays flat over %s', (_name, steps, step) => {
  expect(growthOver(steps, step)).toBeLessThan(1.25);
});
