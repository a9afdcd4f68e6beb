import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { CLI, cli, scratch } from '../../support/files.js';

const IN_TEXT = ['%F %T', '-z', 'Asia/Tokyo', '--in-text', '-f', '-'];
const log = (date) =>
  `é [${date}] "GET /" 200\r\n\n  ç ${date}\rend ${date}`.repeat(400).replaceAll(`${date}é`, `${date} é`);

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
])('--in-text keeps every other byte of %s', (_, save) => {
  const { status, stdout } = cli(IN_TEXT, {
    input: save(log('10/Oct/2000:13:55:36 -0700')),
    encoding: 'buffer',
  });
  expect([status, stdout.toString('latin1')]).toEqual([
    0,
    save(log('2000-10-11 05:55:36')).toString('latin1'),
  ]);
});

test('--in-text answers a line before the next arrives', async () => {
  const child = spawn(process.execPath, [CLI, ...IN_TEXT]);
  child.stdin.write('up 2003-12-20T17:45:23Z\n');
  const [line] = await once(child.stdout, 'data');
  child.stdin.end();
  await once(child, 'close');
  expect(`${line}`).toBe('up 2003-12-21 02:45:23\n');
});

test('--in-text finds each date of a long line once, wherever it is cut', () => {
  const dates = (write) =>
    Array.from(
      { length: 30_000 },
      (_, index) => `${write(1 + (index % 28))}${' v1.2.2003'.repeat(index % 3)}`,
    ).join(' | ');
  const { stdout, stderr } = cli(['<%-d>', '--in-text', '-f', '-'], {
    input: dates((day) => `Dec ${day}, 2003 17:45`),
  });
  expect([stdout === dates((day) => `<${day}>`), stderr]).toEqual([true, '']);
});

test('--first rewrites only the first date of each line', () => {
  const lines = (first) =>
    `${first} GET /2004-01-02/ due Feb 3\r\nnone\n03/04/2021 was 2004-01-02\n[${first}] 2004-01-02`;
  expect(cli(['%Y', '--in-text', '--first', '-f', '-'], { input: lines('2003-12-20 17:45') })).toEqual({
    status: 0,
    stdout: lines('2003'),
    stderr: '',
  });
});

test.each([
  [['2003-12-20 17:45', '-z', 'Asia/Tokyo'], '21 02:45'],
  [['2003-12-20 17:45'], '20 12:45'],
  [['2003-12-20 17:45 +01:00'], '20 11:45'],
  [['2003-12-20 00:00'], '19 19:00'],
  [['20.12.03 17h', '--from', '%d.%m.%y %Hh'], '20 12:00'],
  [['45700.75', '--from', ':serial'], '12 13:00'],
  [['2003-12-20'], '20 00:00'],
  [['20.12.03', '--from', '%d.%m.%y'], '20 00:00'],
  [['at 2003-12-20 17:45, due 12/25/2003', '--in-text'], 'at 20 12:45, due 25 00:00'],
])('--from-zone UTC, in New York, prints %j as %s', (args, printed) => {
  const [text, ...flags] = args;
  const options = { env: { TZ: 'America/New_York' }, input: `${text}\n` };
  for (const input of [[text], ['-f', '-']])
    expect(cli(['%d %R', '--from-zone', 'UTC', ...input, ...flags], options).stdout).toBe(`${printed}\n`);
});

test('--prefer places a date on one side of now', () => {
  const [past, future] = ['past', 'future'].map(
    (when) => 1000 * cli(['%s', 'Feb 29', '--prefer', when]).stdout,
  );
  expect([past < Date.now(), future > Date.now() - 864e5, past <= future]).toEqual([true, true, true]);
});

test('--strict refuses what the template would not print', () => {
  const statusOf = (...flags) => cli(['%F', '2003-1-2', ...flags]).status;
  expect([statusOf('--from', '%F'), statusOf('--from', '%F', '--strict'), statusOf('--strict')]).toEqual([
    0, 1, 2,
  ]);
});

test('compile and check take parsers', async () => {
  const templates = { day: { parse: ['%F', '%d.%m.%Y'] }, slip: { parse: '%Y-%M' }, show: { format: '%F' } };
  const cwd = scratch({
    't.json': JSON.stringify(templates),
    'bad.json': '{"a":{"parse":"%-d%-m"},"b":{"x":1}}',
  });
  expect(cli(['compile', 't.json', '-o', 'out.mjs', '-z', 'UTC'], { cwd }).status).toBe(0);
  const { day, show } = await import(pathToFileURL(join(cwd, 'out.mjs')).href);
  expect(show(day('20.12.2003'))).toBe('2003-12-20');
  expect(cli(['check', '-f', 't.json'], { cwd }).stdout).toMatch(
    /"day": ok\n"slip": warning: %M is the minute/,
  );
  expect(cli(['check', '-f', 'bad.json'], { cwd }).stderr).toMatch(
    /"a": error.*"b": error: A template must be/s,
  );
});

test('--from-zone keeps the name of a day before the calendar reform', () => {
  expect(cli(['%F', '1500-01-01', '--from', '%F', '--from-zone', 'UTC']).stdout).toBe('1500-01-01\n');
});
