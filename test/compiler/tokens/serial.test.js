import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createEZTime, format, parse, parseFields, token } from '../../../src/index.js';
import { BACKENDS, PARSER_BACKENDS } from '../../support/backends.js';
import { thrown } from '../../support/errors.js';

const utc = { timeZone: 'UTC' };

describe.each(Object.keys(BACKENDS))('%s', (backend) => {
  test('a serial is the day in the 1900 system, with the wall clock as its fraction', async () => {
    const [print] = await BACKENDS[backend]([':serial']);
    const values = ['1900-03-01', '1970-01-01', '2025-02-12T18:00+09:00', '2025-02-12T08:00Z', '9999-12-31'];
    expect(values.map(print)).toEqual(['61', '25569', '45700.75', '45700.333333333336', '2958465']);
    expect(thrown(() => print('1900-02-28T23:59Z')).code).toBe('OUT_OF_RANGE');
  });

  test('a fraction is rounded to what its digits can mean', async () => {
    const [read] = await PARSER_BACKENDS[backend]([':serial'], utc);
    const clocks = {
      45700: '12T00:00:00.000',
      45700.75: '12T18:00:00.000',
      '45700,75': '12T18:00:00.000',
      45700.33: '12T07:55:12.000',
      45700.3333: '12T08:00:00.000',
      45700.33333: '12T08:00:00.000',
      45700.33346: '12T08:00:11.000',
      45700.3333333333: '12T08:00:00.000',
      45700.333333333336: '12T08:00:00.000',
      45700.3333347569: '12T08:00:00.123',
      45700.9999999999: '13T00:00:00.000',
    };
    for (const [text, clock] of Object.entries(clocks))
      expect(read(text).iso8601(3)).toBe(`2025-02-${clock}Z`);
  });

  test('what is printed reads back', async () => {
    const [[print], [read]] = [
      await BACKENDS[backend]([':serial'], utc),
      await PARSER_BACKENDS[backend]([':serial'], utc),
    ];
    // Steps of 864 milliseconds and of 27 seconds have few decimals.
    const instant = fc
      .tuple(
        fc.integer({ min: Date.UTC(1900, 2, 2), max: Date.UTC(9999, 11, 31) }),
        fc.constantFrom(1, 864, 1000, 27_000),
      )
      .map(([ms, step]) => ms - (ms % step));
    fc.assert(
      fc.property(instant, (ms) => +read(print(ms)) === ms),
      { numRuns: 2000 },
    );
  });
});

test.each(['60', '0', '0.5', '-1', '1e5', '45700.'])('%s is refused', (text) => {
  expect(thrown(() => parse(text, ':serial', utc)).name).toBe('DateError');
});

test('a whole serial states no clock, and a comma of the template stays its own', () => {
  expect(parseFields('45700,18', ':serial,%H')).toEqual({ jd: 2_460_719, hour: 18 });
});

test("a user's own token wins", () => {
  expect(createEZTime({ tokens: { serial: () => 'mine' } }).format(':serial', 0)).toBe('mine');
  expect(createEZTime({ tokens: { erial: () => 'mine' } }).format(':serial', 0)).toBe('m');
  expect(format(':serial', '1970-01-01')).toBe('25569');
});

test('its value is a number', () => {
  expect(token('serial', '2025-02-12T18:00Z')).toBe(45700.75);
});

test('a fraction that was rounded from half-way is its minute', () => {
  expect(format('%T', parse('37142.1438', ':serial', utc))).toBe('03:27:00');
});

test.each(['45,700.75', '45,700', '4.570075E4'])('%s is refused for its form, not its size', (text) => {
  expect(thrown(() => parse(text, ':serial')).message).toContain('in plain digits');
});
