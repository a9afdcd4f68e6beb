import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Dialect } from '../../../src/integrations/cli/columns/dialect.js';
import { RecordCutter } from '../../../src/integrations/cli/columns/records.js';
import { CLI, cli, ROOT, read } from '../../support/files.js';

const SAMPLE = read(ROOT, 'test/fixtures/csv/orders.csv');
const converted = (text) =>
  text
    .replace('03/04/2021', '2021-04-03')
    .replace('25/04/2021', '2021-04-25')
    .replace('01/05/2021', '2021-05-01');
const rewrite = (input, args = ['--column', 'Order Date'], template = '%F') =>
  cli([template, '--file', '-', ...args], { input });
const delimited = (mark) =>
  parse(SAMPLE)
    .map(
      (row) =>
        `${row.map((cell) => (/["\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(mark)}\n`,
    )
    .join('');

describe.each([['Order Date'], ['2']])('--column %s', (column) => {
  test.each(
    Object.entries({
      'as it is': SAMPLE,
      'with CRLF': SAMPLE.replaceAll('\n', '\r\n'),
      'with CR': SAMPLE.replaceAll('\n', '\r'),
      'with no last line ending': SAMPLE.trimEnd(),
      'with a byte-order mark': `\uFEFF${SAMPLE}`,
      'with semicolons': delimited(';'),
      'with tabs': delimited('\t'),
      'with bars': delimited('|'),
      "with Excel's sep= line": `sep=;\r\n${delimited(';')}`,
      'under a title': `Orders, by date\n\n${SAMPLE}`,
      'under a padded title that is the name of the column': `Order Date,,,\n,,,\n${SAMPLE}`,
      'with empty and ragged rows': `${SAMPLE.replace('\n3,', '\n\n,,,\n7\n3,').trimEnd()},more,cells\n  \n`,
      'with a sloppy header': SAMPLE.replace('Order Date', ' ORDER  date '),
      'with stray quotes and spaces': SAMPLE.replace('Zoë', '5" nail')
        .replace('"Smith', ' "Smith')
        .replace('J."', 'J." jr'),
      'with every cell quoted': parse(SAMPLE)
        .map((row) => `${row.map((cell) => `"${cell.replaceAll('"', '""')}"`)}\n`)
        .join(''),
    }),
  )('of the sample saved %s changes those cells alone', (_, input) => {
    const { status, stdout, stderr } = rewrite(input, ['--column', column]);
    expect([status, stdout]).toEqual([0, converted(input)]);
    expect(stderr).toMatch(
      /^eztime: column .*: dates are read day first \(dmy\), as row \d \("25\/04\/2021"\) shows\n$/,
    );
  });
});

test('other encodings come out as UTF-8', () => {
  expect(rewrite(Buffer.from(SAMPLE, 'latin1')).stdout).toBe(converted(SAMPLE));
  expect(rewrite(Buffer.from(`\uFEFF${SAMPLE}`, 'utf16le')).stdout).toBe(`\uFEFF${converted(SAMPLE)}`);
  expect(rewrite(Buffer.from(SAMPLE, 'utf16le').swap16()).stdout).toBe(converted(SAMPLE));
});

test.each([
  [
    'several columns, quoted as needed',
    'a,b,c\n2003-12-20,x, 2004-01-02 \n',
    ['--column', 'c', '--column', '1'],
    'a,b,c\n"Dec 20, ""03""",x,"Jan 02, ""04"""\n',
    '%b %d, "%y"',
  ],
  ['no header', '2003-12-20;1,5\n;2,5\n', ['--column', '1', '--no-header'], '20;1,5\n;2,5\n', '%d'],
  [
    'a delimiter of its own',
    'a~b\n1,2~2003-12-20\n',
    ['--column', 'b', '--delimiter', '~'],
    'a~b\n1,2~20\n',
    '%d',
  ],
  ['one column, by name', 'day\nDec 20, 2003\nJan 2, 2004\n', ['--column', 'day'], 'day\n2003\n2004\n', '%Y'],
  ['one column, by number', 'day\nDec 20, 2003\nJan 2, 2004\n', ['--column', '1'], 'day\n2003\n2004\n', '%Y'],
  [
    'an order for each column',
    'a,b\n1/2/2021,1/2/2021\n13/1/2021,1/13/2021\n',
    ['--column', 'a', '--column', 'b'],
    'a,b\nFeb,Jan\nJan,Jan\n',
    '%b',
  ],
  [
    'dots that a later row shows to be month first',
    'a,b\n03.04.2021,\n12.25.2021,\n',
    ['--column', 'a'],
    'a,b\nMar,\nDec,\n',
    '%b',
  ],
  [
    'durations',
    'a,b\n90000,PT1H\n',
    ['--column', 'a', '--column', 'b', '--duration'],
    'a,b\n00:01:30,01:00:00\n',
    '%T',
  ],
])('%s', (_, input, args, stdout, template) => {
  expect(rewrite(input, args, template)).toMatchObject({ status: 0, stdout });
});

const rows = (count, cell) => `1,${cell}\n`.repeat(count);

test.each([
  ['an unreadable cell', 'n,d\n1,soon\n2,2003-12-20\n', 1, /row 2, column "d": Expected a date/, true],
  ['no deciding row', 'n,d\n1,03/04/2021\n', 1, /row 2.*no row decides which. Pass --order/, true],
  [
    'a deciding row that comes too late',
    `n,d\n${rows(10_001, '03/04/2021')}2,25/04/2021\n`,
    1,
    /Pass --order.*9991 more cells.*10001 in all/s,
    false,
  ],
  [
    'a contradiction',
    'n,d\n1,25/04/2021\n2,04/25/2021\n',
    1,
    /row 3, column "d": "04\/25\/2021" contradicts row 2/,
    false,
  ],
  ['an unknown column', 'n,when\n1,2\n', 2, /no column "d". The columns are "n", "when"/, false],
  ['two columns of one name', 'd,d\n1,2\n', 2, /Columns 1 and 2/, false],
  ['a workbook', 'PK\x03\x04\x14\0', 1, /Save it as CSV/, false],
  ['an empty file', '', 1, /is empty/, false],
  ['an unclosed quote', 'n,d\n1,2003-12-20\n"2,x\n3,y\n', 1, /row 3 has a quote that is never closed/, true],
  [
    'an unclosed quote in a long file',
    `n,d\n"${rows(1_400_000, '2003-12-20')}`,
    1,
    /row 2 is over 16 MB/,
    false,
  ],
  ['one endless line', 'x'.repeat(17 * 2 ** 20), 1, /over 16 MB/, false],
])('%s is reported', (_, input, status, message, isKept) => {
  const result = rewrite(input, ['--column', 'd']);
  expect([result.status, result.stderr]).toEqual([status, expect.stringMatching(message)]);
  if (isKept) expect(result.stdout).toBe(input);
});

test('a row waits for 10,000 others', () => {
  expect(rewrite(`n,d\n${rows(10_000, '03/04/2021')}2,25/04/2021\n`, ['--column', 'd'])).toMatchObject({
    status: 0,
    stdout: `n,d\n${rows(10_000, '2021-04-03')}2,2021-04-25\n`,
  });
});

test('records and cells lie where csv-parse reads them, however the file is cut into pieces', () => {
  const file = fc.array(fc.string({ unit: fc.constantFrom(...'a,,"" \n\r\té\u00a0'), maxLength: 12 }), {
    maxLength: 4,
  });
  const options = {
    record_delimiter: ['\r\n', '\n', '\r'],
    ltrim: true,
    relax_quotes: true,
    relax_column_count: true,
  };
  const dialect = new Dialect(',');
  fc.assert(
    fc.property(file, (pieces) => {
      // csv-parse keeps a cell's quotes if only spaces follow them.
      fc.pre(!/"[^\S\r\n]+(,|$)/m.test(pieces.join('')));
      const cutter = new RecordCutter(dialect, []);
      const records = [...pieces.flatMap((piece) => cutter.write(piece)), ...cutter.end()];
      const whole = records.map(({ text }) => text).join('');
      expect(whole + cutter.rest).toBe(pieces.join(''));
      const cells = records.map((record) =>
        Array.from({ length: dialect.widthOf(record) }, (_, index) => dialect.cellAt(record, index)),
      );
      const ended = /[^\r\n]$/.test(whole) ? `${whole}\n` : whole;
      expect(cells).toEqual(parse(ended, options).map((row) => row.map((cell) => cell.trim())));
      if (cutter.rest) expect(() => parse(cutter.rest, options)).toThrow('Quote Not Closed');
    }),
    { numRuns: 3000 },
  );
});

describe('a stray quote', () => {
  const tabbed = (...sizes) => `size\td\tn\n${sizes.map((size) => `${size}\t2003-12-20\t1\n`).join('')}`;
  const many = (count) => Array(count).fill('6 in');

  test.each([
    ['closed by another', tabbed('"5 in', '6 in', '"7 in', '8 in')],
    ['closed by a mark of inches', tabbed('"5 in', '6"', '7')],
    ['closed by a quoted cell', tabbed('"5 in', '"six\tin"', '7')],
    ['never closed', tabbed('4', '"5 in', '6 in')],
    ['in the last row', tabbed('4', '"5 in').trimEnd()],
    ['closed far below', tabbed('"5 in', ...many(9000), '7"')],
    ['above empty and ragged rows', tabbed('"5 in', '\n6', 'note\n7', '8', '9"')],
    ['with CRLF', tabbed('"5 in', '6', '7"').replaceAll('\n', '\r\n')],
    ['closed on its own line', tabbed('4', '"5 in').replace(/1\n$/, '7"\n')],
  ])('%s is text in a tab-separated file', (_, input) => {
    const stdout = input.replaceAll('2003-12-20', '2003');
    expect(rewrite(input, ['--column', 'd'], '%Y')).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('is text in the first row of a file with no header', () => {
    expect(
      rewrite('"5 in\t2003-12-20\n6 in\t2004-01-02\n', ['--column', '2', '--no-header'], '%Y').stdout,
    ).toBe('"5 in\t2003\n6 in\t2004\n');
  });

  test('is warned of once in any other file', () => {
    const input = tabbed('4', '"5 in', '6', '7"', '"8', '9"').replaceAll('\t', ',');
    expect(rewrite(input, ['--column', 'd'])).toEqual({
      status: 0,
      stdout: input,
      stderr: expect.stringMatching(/^eztime: warning: in row 3, a quoted cell runs over lines .*\n$/),
    });
  });

  test.each(['\t', ','])('is not seen in a true cell of several lines, with %j', (mark) => {
    const input = tabbed('"five\nin\tall"', '6').replaceAll('\t', mark);
    const stdout = input.replaceAll('2003-12-20', '2003');
    expect(rewrite(input, ['--column', 'd'], '%Y')).toEqual({ status: 0, stdout, stderr: '' });
  });
});

test.each([
  ['45700.75', '2025-02-12 18:00'],
  ['45700', '2025-02-12 00:00'],
  ['1071942323', '2003-12-20 17:45'],
  ['1071942323.5', '2003-12-20 17:45'],
  ['1071942323123', '2003-12-20 17:45'],
  ['1071942323123456', '2003-12-20 17:45'],
  ['981173106123456789', '2001-02-03 04:05'],
  ['981173106000', '2001-02-03 04:05'],
])('a column of numbers such as %s is refused with the --from that reads it', (number, printed) => {
  const input = `n,d\n1,${number}\n`;
  const { status, stdout, stderr } = rewrite(input, ['--column', 'd']);
  expect([status, stdout]).toEqual([1, input]);
  const remedy = /pass (--from .*)\n$/.exec(stderr)[1].split(' ');
  expect(rewrite(input, ['--column', 'd', ...remedy], '%F %R')).toEqual({
    status: 0,
    stdout: `n,d\n1,${printed}\n`,
    stderr: '',
  });
});

test.each([
  ['2003-12-20'],
  ['20031220'],
  ['03042021'],
  ['20-Dec-03'],
  ['10 Feb 18'],
  ['Dec 20'],
  ['2003-W51-6'],
  ['2003年12月20日'],
  ['20 déc. 03'],
  ['@1071942323'],
  ['45700'],
  ['354 of 03', '--from', '%j of %y'],
])('a first row that holds %s is kept as the header, with a warning', (date, ...args) => {
  expect(rewrite(`1;${date}\n`, ['--column', '2', ...args])).toEqual({
    status: 0,
    stdout: `1;${date}\n`,
    stderr: expect.stringMatching(/^eztime: warning: row 1 is kept as the header.*--no-header\n$/),
  });
});

test.each(['May', 'now', 'Date 1', 'col2', 'T1', '1'])('a column may be named %s', (name) => {
  expect(rewrite(`n;${name}\n1;2003-12-20\n`, ['--column', '2']).stderr).toBe('');
});

test('infer takes its examples from a column', () => {
  const infer = (...args) => cli(['infer', '--file', '-', ...args], { input: SAMPLE });
  expect(infer('--column', 'order date')).toEqual({ status: 0, stdout: ':zday/:zmonth/:year\n', stderr: '' });
  expect(infer('--column', 'when')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no column "when"'),
  });
});

describe('plain lines', () => {
  test('settle the order of those that need it, and keep their places', () => {
    expect(rewrite('03/04/2021\nMay 1 2021\n04/25/2021\n05.06.2021\n', [])).toEqual({
      status: 0,
      stdout: '2021-03-04\n2021-05-01\n2021-04-25\n2021-06-05\n',
      stderr: 'eztime: dates are read month first (mdy), as line 3 ("04/25/2021") shows\n',
    });
  });

  test('warn of both orders, and then settle none', () => {
    const { status, stdout, stderr } = rewrite('25/04/2021\n04/26/2021\n03/04/2021\n', []);
    expect([status, stdout]).toEqual([1, '2021-04-25\n2021-04-26\n03/04/2021\n']);
    expect(stderr).toMatch(/warning: .* line 1 .* line 2 .*\n.*line 3: .*--order/);
  });

  test('come out at once if they need no waiting', async () => {
    const child = spawn(process.execPath, [CLI, '%F', '--file', '-']);
    child.stdin.write('03.04.2021\n');
    expect(`${await once(child.stdout, 'data')}`).toBe('2021-04-03\n');
    child.stdin.end();
    await once(child, 'close');
  });
});

test.each([
  [['infer', 'Dec 20th, 2003', '--syntax', 'moment'], 0, 'MMM Do, YYYY\n'],
  [['infer', '03/04/2021'], 1, ':zday/:zmonth/:year  20/12/2003\n:zmonth/:zday/:year  12/20/2003\n'],
  [['infer', '--file', '-'], 0, ':zday/:zmonth/:year\n'],
  [[':relative', '2003-12-18', '--now', 'Dec 20 2003'], 0, '2 days ago\n'],
  [[':date_medium', '2003-12-20', '--until', '2003-12-24'], 0, 'Dec 20 – 24, 2003\n'],
  [[':duration', '--duration', '-90000', 'PT2H'], 0, '-1 minute, 30 seconds\n2 hours\n'],
  [['%T', '--duration', '1h30m', '1.02:03:04'], 0, '01:30:00\n26:03:04\n'],
  [[':duration', '--duration', 'P1Y2M', '--from-locale', 'de', '2 Tage'], 0, '1 year, 2 months\n2 days\n'],
  [['%T', '--duration', '--from', '%M:%S', '37:30'], 0, '00:37:30\n'],
  [['MMM Do', '20.12.2003', '--syntax', 'moment', '--from', 'DD.MM.YYYY'], 0, 'Dec 20th\n'],
  [['convert', '%F', '--to', 'luxon'], 0, 'yyyy-MM-dd\n'],
  [
    ['check', 'YYYY-MM-DD'],
    0,
    expect.stringContaining('Moment or Day.js. Set syntax to "moment", or write ":zyear-:zmonth-:zday"'),
  ],
  [
    ['check', 'YYYY-mm-DD', '--syntax', 'moment'],
    0,
    expect.stringContaining('mm is the minute. For the month, use MM'),
  ],
  [['check', 'hh:mm', '--syntax', 'luxon'], 0, expect.stringContaining('Add a, or use HH')],
  [['check', 'gggg-MM-DD', '--syntax', 'moment'], 0, expect.stringContaining("gggg is the week's year")],
  [['check', 'RRRR-MM-dd HH:mm:SS', '--syntax', 'date-fns'], 0, expect.stringMatching(/use yyyy.*use ss/s)],
  [['check', "yyyy-MM-dd'%q'PPp", '--syntax', 'date-fns'], 0, 'ok\n'],
  [['%F', '--column', 'a'], 2, ''],
])('eztime %j', (args, status, stdout) => {
  expect(cli(args, { input: '"03/04/2021"\r\n\r\n25/04/2021' })).toMatchObject({ status, stdout });
});
