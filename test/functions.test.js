import { expect, test, vi } from 'vitest';
import { compile, convert, createEZTime, format, token } from '../src/index.js';
import { thrown } from './support/errors.js';
import { cases, script } from './support/files.js';

const FRIDAY = '2003-02-07T17:04:09Z';

test('a formatter is safe in map, and moves to another zone or locale', () => {
  const stamp = compile('%b %R', { timeZone: '+01:00' });
  expect([0, 864e5 * 70].map(stamp)).toEqual(['Jan 01:00', 'Mar 01:00']);
  expect(stamp.template).toBe('%b %R');
  expect(stamp.with({ locale: 'fr' })(0)).toBe('janv. 01:00');
  expect(stamp.with({ locale: 'fr' }).with({ timeZone: 'UTC' })(0)).toBe('janv. 00:00');
  expect(stamp(0)).toBe('Jan 01:00');
});

test("token gives one token's own value", () => {
  const names = ['hour12', 'zhour12', 'minute', 'min', 'month_name', 'ordinal', 'epoch'];
  expect(names.map((name) => token(name, FRIDAY))).toEqual([5, '05', '04', 4, 'February', 'th', 1044637449]);
  expect(thrown(() => token('day :month', FRIDAY)).code).toBe('UNKNOWN_TOKEN');
});

test('a zone in place of the options is not ignored', () => {
  expect(thrown(() => format('%F', 0, 'UTC')).code).toBe('INVALID_ARGUMENT');
  expect(thrown(() => compile('%F', { syntax: 'dayjs' })).code).toBe('INVALID_SYNTAX');
});

test('a template is compiled once, at its second use, until many others push it out', () => {
  const instance = createEZTime();
  const generating = vi.spyOn(globalThis, 'Function');
  instance.format('%F', 0);
  expect(generating).toHaveBeenCalledTimes(0);
  for (const value of [1, 2]) instance.format('%F', value);
  instance.compile('%F').with({ locale: 'de' });
  expect(generating).toHaveBeenCalledTimes(1);
  for (let count = 0; count < 1000; count++) instance.compile(`%d ${count}`);
  instance.format('%F', 0);
  expect(generating).toHaveBeenCalledTimes(1002);
  generating.mockRestore();
});

test.each([
  [':zday/:zmonth/:zyear 100%', 'strftime', '%d/%m/%Y 100%%'],
  ['%F %-l%P', 'eztime', ':zyear-:zmonth-:zday :hour12:lmeridian'],
  ['%Y_report %dth note:{:}x', 'eztime', ':{zyear}_report :{zday}th note:{:}x'],
])('converts %s to %s', (template, to, expected) => {
  expect(convert(template, to)).toBe(expected);
});

test.each([
  ['%d :ordinal', 'strftime', ':ordinal'],
  ['%d %U', 'eztime', '%U'],
])('names the part of %s that %s lacks', (template, to, part) => {
  const message = expect.stringContaining(`${part} has no equivalent`);
  expect(thrown(() => convert(template, to))).toMatchObject({ code: 'NO_EQUIVALENT', offset: 3, message });
});

test.each([[[]], [['--disallow-code-generation-from-strings']]])(
  'the built package works with flags %j',
  (flags) => {
    const [formats, parses] = [cases('format'), cases('parse')];
    const source = `import * as ez from 'eztime';
    const attempt = (action) => { try { return action(); } catch (error) { return error.name; } };
    const read = ({ text, template, options }) =>
      template ? ez.parse(text, template, { ...utc, ...options }) : ez.Time.parse(text, { ...utc, ...options });
    const utc = { timeZone: 'UTC' };
    console.log(JSON.stringify([
      ...${JSON.stringify(formats)}.map((row) => attempt(() => ez[row.call](row.template, row.value, row.options))),
      ...${JSON.stringify(parses)}.map((row) => attempt(() => read(row).iso8601())),
    ]));`;
    expect(JSON.parse(script(source, flags))).toEqual(
      [...formats, ...parses].map((row) => row.throws ?? row.expect),
    );
  },
);

test('import and require share their tokens and their classes', () => {
  const source = `import * as imported from 'eztime'; import { createRequire } from 'node:module';
    const required = createRequire(import.meta.url)('eztime');
    imported.registerToken('one', () => 1);
    required.registerToken('two', () => 2);
    try { required.format('%F', null); } catch (error) { console.log(error instanceof imported.DateError); }
    console.log(required.format(':one', 0), imported.format(':two', 0), imported.Time.at(0) instanceof required.Time);`;
  expect(script(source)).toBe('true\n1 2 true\n');
});

test('a zone under another name counts for instances and for reading', () => {
  expect(createEZTime({ tz: 'Asia/Tokyo' }).timeZone).toBe('Asia/Tokyo');
  expect(createEZTime().parse('2003', '%Y', { timezone: 'Asia/Tokyo' }).zone).toBe('JST');
});
