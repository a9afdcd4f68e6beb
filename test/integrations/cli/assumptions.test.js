import { describe, expect, test } from 'vitest';
import { cli } from '../../support/files.js';

/** Each way to give the command a list of dates: its options, and the file. */
const MODES = {
  lines: [[], (dates) => dates.map((date) => `${date}\n`).join('')],
  columns: [['--column', 'd'], (dates) => `n;d\n${dates.map((date) => `1;${date}\n`).join('')}`],
  text: [['--in-text'], (dates) => dates.map((date) => `at ${date} ok\n`).join('')],
};

function convert(mode, dates, ...args) {
  const [flags, fileOf] = MODES[mode];
  const { status, stdout, stderr } = cli(['%F', '-f', '-', ...flags, ...args], { input: fileOf(dates) });
  return { status, dates: stdout.match(/\d[\d/-]{5,}/g), warnings: stderr.match(/warning:.*/g) ?? [] };
}

const warned = (dates, option) => ({ status: 0, dates, warnings: [expect.stringContaining(option)] });
const settled = (dates) => ({ status: 0, dates, warnings: [] });

describe.each(Object.keys(MODES))('in %s', (mode) => {
  test('a year that is first only by convention is warned of once', () => {
    const dates = ['05-01-24 10:00', '06-01-24 10:00'];
    expect(convert(mode, dates)).toEqual(warned(['2005-01-24', '2006-01-24'], '--order'));
    expect(convert(mode, dates, '--order', 'dmy')).toEqual(settled(['2024-01-05', '2024-01-06']));
  });

  test('a short year in the future is warned of once', () => {
    const dates = ['7/13/62', '7/14/62'];
    const now = ['--now', '2025-01-01'];
    expect(convert(mode, dates, ...now)).toEqual(warned(['2062-07-13', '2062-07-14'], '--prefer'));
    expect(convert(mode, dates, ...now, '--from', '%m/%d/%y')).toEqual(
      warned(['2062-07-13', '2062-07-14'], '--prefer'),
    );
    expect(convert(mode, dates, ...now, '--prefer', 'past')).toEqual(settled(['1962-07-13', '1962-07-14']));
    expect(convert(mode, ['7/13/12'], ...now)).toEqual(settled(['2012-07-13']));
  });

  test('a missing year is warned of once', () => {
    const dates = ['Dec 20 17:45:23', 'Dec 21 17:45:23'];
    const inAnyYear = [expect.stringMatching(/-12-20$/), expect.stringMatching(/-12-21$/)];
    expect(convert(mode, dates)).toEqual(warned(inAnyYear, '--now DATE, or --prefer'));
    expect(convert(mode, dates, '--prefer', 'past')).toEqual(settled(inAnyYear));
    expect(convert(mode, dates, '--now', '2003-01-01')).toEqual(settled(['2003-12-20', '2003-12-21']));
  });
});

test.each([
  [
    ['10082018', '10142018'],
    ['2018-10-08', '2018-10-14'],
  ],
  [
    ['10082018', '14102018'],
    ['2018-08-10', '2018-10-14'],
  ],
  [
    ['05-01-24', '13-01-99'],
    ['2024-01-05', '1999-01-13'],
  ],
  [
    ['05-01-24', '99-01-13'],
    ['2005-01-24', '1999-01-13'],
  ],
])('the column %j settles its own order', (dates, printed) => {
  expect(convert('columns', dates)).toEqual(settled(printed));
});

test.each([[[]], [['--first']]])(
  'with --in-text %j, later lines use the order that one has shown',
  (flags) => {
    expect(convert('text', ['03/04/2021', '25/04/2021', '03/04/2021'], ...flags)).toEqual(
      settled(['03/04/2021', '2021-04-25', '2021-04-03']),
    );
  },
);

test('--first assumes nothing of the dates that it leaves', () => {
  expect(convert('text', ['2003-12-20 due Dec 21 17:45'], '--first')).toEqual(settled(['2003-12-20']));
});

test('with --in-text, an order that was relied on and then contradicted is warned of', () => {
  expect(convert('text', ['25/04/2021', '03/04/2021', '04/26/2021', '03/04/2021'])).toEqual(
    warned(['2021-04-25', '2021-04-03', '2021-04-26', '03/04/2021'], '--order'),
  );
});

test('a month beside a short number is refused with the option that reads it', () => {
  const { stderr } = cli(['%F', '-f', '-'], { input: 'Jan-20\n' });
  expect([stderr.includes('--order'), stderr.includes('--from TEMPLATE')]).toEqual([false, true]);
  expect(convert('lines', ['Jan-20'], '--from', '%b-%y')).toEqual(settled(['2020-01-01']));
});

test('a packed date that has lost its zero is read as the others are, and a plain number is not', () => {
  expect(convert('columns', ['10142018', '9152018', '2012018'])).toEqual(
    settled(['2018-10-14', '2018-09-15', '2018-02-01']),
  );
  expect(convert('columns', ['2012018'])).toEqual(settled(['2012-01-18']));
  expect(['7599140', '4500'].map((number) => convert('columns', [number]).status)).toEqual([1, 1]);
});

describe('a column that is given by its number', () => {
  const run = (input) => cli(['%D', '-f', '-', '--column', '1'], { input });

  test('may have rows that are wider than its header', () => {
    expect(run('Date,Text\n2024-01-05,a,\n2024-01-06,b,\n')).toEqual({
      status: 0,
      stdout: 'Date,Text\n01/05/24,a,\n01/06/24,b,\n',
      stderr: '',
    });
  });

  test('warns of dates above the header that was guessed', () => {
    expect(run('Date,Text\n2024-01-05,a\nDate,Text,Fee\n2024-01-06,b,0\n2024-01-07,c,0\n').stderr).toMatch(
      /warning: row 2 .*--column NAME/,
    );
  });
});

test('infer passes over a total, and names the template of a plain number', () => {
  const infer = (input) => cli(['infer', '-f', '-', '--column', 'd'], { input });
  expect(infer('d\n25/01/2024\nTotal\n').stdout).toBe(':zday/:zmonth/:year\n');
  expect(infer('d\n45700\n')).toMatchObject({ status: 1, stderr: expect.stringContaining(':serial') });
});
