import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { CLI, cli, ROOT, read, scratch, script, writeFiles } from '../../support/files.js';

const FISCAL = join(ROOT, 'examples/fiscal.js');
const utf16 = (content) => Buffer.from(content, 'utf16le');

test.each([
  [[':day:ordinal of :month_name, :year', '2003-12-20'], '20th of December, 2003'],
  [
    ['%F %T.%N', '@1071942323', '@-0.000000001'],
    '2003-12-20 17:45:23.000000000\n1969-12-31 23:59:59.999999999',
  ],
  [
    ['-%F %R', '3rd Feb 2001', '-0044-03-15', '3 Feb 2001 4am UTC', '--zone', '-07:30'],
    '-2001-02-03 00:00\n--0044-03-15 00:00\n-2001-02-02 20:30',
  ],
  [['--order=dmy', '%B', '03/04/2021', '--locale', 'de'], 'April'],
  [['%F', '20 Dezember 2003', '--from', '%d %B %Y', '-l', 'de'], '2003-12-20'],
  [['%B', '20 Dec', '--from', '%d %b', '--from-locale', 'en', '-l', 'fr'], 'décembre'],
  [['%F', '20 Dec 03', '2003/12/21', '--from', '%d %b %y', '--from', '%Y/%m/%d'], '2003-12-20\n2003-12-21'],
  [['%F', '3. März 2021', '03.04.2021', '--from-locale', 'de'], '2021-03-03\n2021-04-03'],
  [['%d.%m.', 'v1.2.3 is due Dec 20, 2003, it may slip', '--in-text'], 'v1.2.3 is due 20.12., it may slip'],
  [['%F', '2003-12-20 or 21.12.03', '--in-text', '--from', '%d.%m.%y'], '2003-12-20 or 2003-12-21'],
  [['a:b %Y', '2003-12-20', '--syntax', 'strftime'], 'a:b 2003'],
  [[':fiscal_period', '2003-12-20', '--plugin', FISCAL], 'FY04 Q3'],
  [['convert', '%d %B', '--to', 'eztime'], ':zday :month_name'],
  [['check', '%F %T', '%G-W%V', '%I:%M %p'], '"%F %T": ok\n"%G-W%V": ok\n"%I:%M %p": ok'],
  [['--version'], JSON.parse(read(ROOT, 'package.json')).version],
])('eztime %j', (args, printed) => {
  expect(cli(args)).toEqual({ status: 0, stdout: `${printed}\n`, stderr: '' });
});

test.each([
  [['--help'], /^Usage:/],
  [['%s'], /^\d{10}\n$/],
  [
    ['tokens', '2003-12-20', '--plugin', FISCAL],
    /:month_name :nmonth +December.*%Y +2003.*:fiscal_period +FY04 Q3/s,
  ],
  [['explain', '%d :umonth_abbr'], /%d +day, padded to 2 with zeros.*upper case.*dayOf\(date\)/s],
  [['check', '%G-%m-%d'], /warning: %G is the ISO week's year/],
  [['check', '%Y-W%V'], /warning: %V is the ISO week/],
  [['check', '%I:%M'], /warning: %I is a 12-hour clock/],
  [['check', '%Y-%M-%d'], /warning: %M is the minute/],
  [['check', '%H:%m'], /warning: %m is the month/],
  [['check', '%F %q'], /warning: %q is no directive/],
  [['check', '%F :{year'], /warning: :\{year has no closing brace/],
  [['check', 'YYYY-MM-DD'], /warning: The template has no token/],
])('eztime %j shows %s', (args, pattern) => {
  expect(cli(args)).toEqual({ status: 0, stdout: expect.stringMatching(pattern), stderr: '' });
});

test.each([
  [[], 2, 'Missing TEMPLATE'],
  [['%F', '--nope'], 2, 'Unknown option "--nope"'],
  [['%F', '--zone'], 2, '--zone needs a value'],
  [['%F', '--zone', 'Mars'], 2, 'Unknown time zone'],
  [['%F', '--order', 'x'], 2, '--order must be'],
  [['%F', '--plugin', 'missing.js'], 2, 'Cannot load the plugin "missing.js"'],
  [[':mnth'], 2, 'Did you mean :month?'],
  [['%F', '--first'], 2, '--first needs --in-text'],
  [['%F', '-f', '-', '--from-zone', 'Mars'], 2, 'Unknown time zone'],
  [['%F', '-f', '-', '--encoding', 'klingon'], 2, '--encoding must be'],
  [['infer', '2003-12-20', '--column', 'a'], 2, '--column needs --file'],
  [['convert', '%F'], 2, 'Missing --to'],
  [['%F', '2023-02-30'], 1, '2023-02-30'],
  [['%F', '\u001b[2J'], 1, '\\u001b[2J'],
  [['%F', '--file', 'missing.txt'], 1, 'Cannot read "missing.txt": no such file'],
  [['%F', '--file', '.'], 1, 'Cannot read "."'],
  [['check', ':mnth'], 1, 'Did you mean :month?'],
  [['convert', '%U', '--to', 'eztime'], 1, 'no equivalent'],
])('eztime %j fails with status %d', (args, status, words) => {
  const result = cli(args);
  expect(result).toEqual({ status, stdout: '', stderr: expect.stringContaining(words) });
  expect(result.stderr).not.toMatch(/\n\s+at /);
});

describe('--file', () => {
  const CLEAN = '2003-12-20\nFeb 3, 2001 4:05 PM\n';

  test.each([
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR alone, and no last one', CLEAN.trim().replaceAll('\n', '\r')],
    ['UTF-16', utf16(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`)],
    ['big-endian UTF-16', utf16(`\ufeff${CLEAN}`).swap16()],
    ['UTF-16 with no mark', utf16(CLEAN)],
    [
      'blank lines and stray spaces',
      `\n \t\n ${CLEAN.replaceAll('\n', ' \n\n\t').replace(' PM', '\u202fPM')}`,
    ],
    ["a spreadsheet's quotes", CLEAN.replace(/Feb.*/, '"$&"')],
  ])('reads %s like a clean file', (_name, input) => {
    const stdout = '2003-12-20 00:00\n2001-02-03 16:05\n';
    expect(cli(['%F %R', '--file', '-'], { input })).toEqual({ status: 0, stdout, stderr: '' });
  });

  test.each([
    ['UTF-8', String],
    ['UTF-16', utf16],
  ])('passes an unreadable line through, and numbers it across many chunks of %s', (_name, encode) => {
    const lines = '3\u00a0Feb 2001\r\n'.repeat(9000);
    const cwd = scratch({ 'dates.txt': encode(`${lines}\r\nsoon é\r\n2003-12-20`) });
    expect(cli(['%d', '--file', 'dates.txt'], { cwd })).toEqual({
      status: 1,
      stdout: `${'03\n'.repeat(9000)}soon é\n20\n`,
      stderr: expect.stringMatching(/^eztime: dates.txt: line 9002: Expected a date/),
    });
  });

  test('reports the first hundred bad lines, and counts the rest', () => {
    const input = 'week 3\n'.repeat(250);
    const { status, stdout, stderr } = cli(['%F', '--file', '-'], { input });
    expect([status, stdout, stderr.match(/: line \d+:/g).length]).toEqual([1, input, 100]);
    expect(stderr).toMatch(/150 more lines could not be read, 250 in all.*\n.*--from TEMPLATE/);
  });

  test('refuses a long line with an unclosed quote, without a hang', () => {
    const input = `"${' '.repeat(100_000)}x\n`;
    expect(cli(['%F', '--file', '-'], { input, timeout: 200_000 })).toEqual({
      status: 1,
      stdout: input,
      stderr: expect.stringContaining('line 1: The text has 100002 characters'),
    });
  });

  test('answers each line as it comes, and ends quietly when the pipe closes', async () => {
    const child = spawn(process.execPath, [CLI, '%d', '--file', '-']);
    const [errors, exit] = [text(child.stderr), once(child, 'exit')];
    child.stdin.write('2003-12-20\n');
    expect(`${await once(child.stdout, 'data')}`).toBe('20\n');
    child.stdout.destroy();
    await once(child.stdout, 'close');
    child.stdin.write('2003-12-21\n');
    expect([(await exit)[0], await errors]).toEqual([0, '']);
  });
});

describe('compile', () => {
  const TEMPLATES = JSON.stringify({ long: ':day:ordinal %B %R é', period: ':fiscal_period' });
  const compile = (cwd, ...flags) =>
    cli(['compile', 'templates.json', '-o', 'out/formats.js', '--plugin', FISCAL, ...flags], { cwd });

  test('writes a module that runs, and --check tells when it is stale', () => {
    const cwd = scratch({ 'templates.json': TEMPLATES });
    const options = ['--zone', 'Asia/Tokyo', '--locale', 'de'];
    expect(compile(cwd, ...options, '--check').status).toBe(1);
    expect(compile(cwd, ...options)).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(readdirSync(join(cwd, 'out'))).toEqual(['formats.d.ts', 'formats.js']);
    const source = "import { long, period } from './out/formats.js'; console.log(long(0), period(0))";
    expect(script(source, [], { cwd })).toBe('1. Januar 09:00 é FY70 Q4\n');
    for (const saved of [
      TEMPLATES,
      `\ufeff${TEMPLATES}`,
      utf16(`\ufeff${TEMPLATES}`),
      utf16(TEMPLATES).swap16(),
    ]) {
      writeFiles(cwd, { 'templates.json': saved });
      expect(compile(cwd, ...options, '--check').status).toBe(0);
    }
    expect(compile(cwd, '--check')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Stale: out/formats.js'),
    });
  });

  test.each(['out/formats.js', 'out/formats.d.ts'])(
    'does not overwrite a %s that it did not generate',
    (file) => {
      const cwd = scratch({ 'templates.json': TEMPLATES, [file]: 'export const mine = 1;' });
      expect(compile(cwd)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining(`"${file}" was not generated`),
      });
      expect([readdirSync(join(cwd, 'out')).length, read(cwd, file)]).toEqual([1, 'export const mine = 1;']);
    },
  );

  test('overwrites what it did generate', () => {
    const cwd = scratch({ 'templates.json': TEMPLATES });
    expect([compile(cwd).status, compile(cwd, '--locale', 'de').status]).toEqual([0, 0]);
    expect(compile(cwd, '--locale', 'de', '--check').status).toBe(0);
  });

  test.each([
    [JSON.stringify({ a: ':mnth', b: '%F', c: '\n :yaer' }), /"a", line 1, column 1.*"c", line 2, column 2/s],
    ['{"a": "%F", "a": "%T"}', /the name "a" twice/],
    ['{"a": "%F",}', /is not JSON/],
    ['["%F"]', /an object of templates/],
    [Buffer.from('{"a": "é"}', 'latin1'), /neither UTF-8 nor UTF-16/],
  ])('reports every fault and writes nothing (%#)', (content, pattern) => {
    const cwd = scratch({ 'templates.json': content, 'out/formats.js': 'old' });
    expect(compile(cwd)).toMatchObject({ status: 1, stderr: expect.stringMatching(pattern) });
    expect([readdirSync(join(cwd, 'out')), read(cwd, 'out/formats.js')]).toEqual([['formats.js'], 'old']);
  });
});

test("check gives a duration's pattern none of a date's warnings", () => {
  const cwd = scratch({ 'all.json': '{ "lap": { "duration": "hh:mm:ss", "syntax": "luxon" } }' });
  expect(cli(['check', '--file', 'all.json'], { cwd }).stdout).toMatch(/lap.*: ok\n$/);
  const read = { lap: { parseDuration: 'hh:mm', syntax: 'luxon' }, days: { collapse: false, range: '%F' } };
  const result = cli(['check', '--file', 'all.json'], { cwd: scratch({ 'all.json': JSON.stringify(read) }) });
  expect(result.stdout).toMatch(/lap.*: ok\n.*days.*: ok\n$/);
});
