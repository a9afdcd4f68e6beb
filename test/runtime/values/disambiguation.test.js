import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import * as top from '../../../src/index.js';
import { thrown } from '../../support/errors.js';
import { near, zoned } from '../../support/transitions.js';

const { createEZTime, format, parse, Time, time } = top;
const CHOICES = ['compatible', 'earlier', 'later', 'reject'];

function outcome(make) {
  try {
    return Number(make().epochMilliseconds);
  } catch (error) {
    if (error instanceof RangeError || /^(NO_SUCH|AMBIGUOUS)_DATE$/.test(error.code)) return 'refused';
    throw error;
  }
}

const byPrinting = (text) => ({ epochMilliseconds: text });

test('every way from a wall clock to an instant chooses as Temporal does', () => {
  let refused = 0;
  const property = fc.property(zoned, near(4), fc.constantFrom(...CHOICES), (t, quarters, disambiguation) => {
    const wall = t
      .toPlainDateTime()
      .add({ minutes: quarters * 15 })
      .round('second');
    const [text, timeZone] = [`${wall}`, t.timeZoneId];
    const options = { timeZone, disambiguation };
    const { year, month, day, hour, minute, second } = wall;
    const fields = { year, month, day, hour, minute, second };
    const own = createEZTime(options);
    const prose = format('%-d %B %Y %T', text, { timeZone: 'UTC' });
    const expected = outcome(() => wall.toZonedDateTime(timeZone, { disambiguation }));
    if (expected === 'refused') refused++;
    for (const make of [
      () => time(text, options),
      () => time(wall, options),
      () => time(`${text}[${timeZone}]`, { disambiguation }),
      () => Time.from(text, options),
      () => Time.of(fields, options),
      () => Time.fromFields(fields, options),
      () => Time.parse(text, options),
      () => Time.parse(prose, options),
      () => Time.iso8601(text, options),
      () => parse(text, '%FT%T', options),
      () => top.compileParser('%FT%T', { timeZone }).with({ disambiguation })(text),
      () => top.parseValue(prose, options),
      () => top.findTimes(`at ${text} or so`, options)[0]?.time ?? time(text, options),
      () => time(`${text}Z`).inZone(timeZone, { keepClock: true, disambiguation }),
      () => byPrinting(format('%Q', text, options)),
      () => byPrinting(top.compile('%Q', options)(text)),
      () => own.time(text),
      () => own.parse(text, '%FT%T'),
      () => own.parseValue(prose),
      () => byPrinting(own.format('%Q', text)),
    ])
      expect(outcome(make), `${make} ${text} ${timeZone}`).toBe(expected);
    expect(outcome(() => Time.from(t).with({ hour, minute }, { disambiguation }))).toBe(
      outcome(() => t.with({ hour, minute }, { disambiguation })),
    );
  });
  fc.assert(property, { numRuns: 300 });
  expect(refused).toBeGreaterThan(2);
});

test('a refusal says whether the clock is skipped or repeated, in the host’s zone too', () => {
  vi.stubEnv('TZ', 'America/New_York');
  const options = { disambiguation: 'reject' };
  expect(thrown(() => time('2021-03-14T02:30', options))).toMatchObject({
    code: 'NO_SUCH_DATE',
    message: "The clock skips 2021-03-14T02:30:00 in the host's zone",
  });
  expect(thrown(() => time('2021-11-07T01:30', options)).code).toBe('AMBIGUOUS_DATE');
  expect(thrown(() => time('2021-03-13T02:30').plus(1, 'day', options)).code).toBe('NO_SUCH_DATE');
  expect(time('2021-11-08T01:30').minus({ days: 1 }, { disambiguation: 'later' }).zone).toBe('EST');
  expect(thrown(() => time(0, { disambiguation: 'first' })).message).toContain(
    'compatible, earlier, later, reject',
  );
});

test('an offset settles it, a date alone starts its day, and a call wins over its instance', () => {
  const options = { timeZone: 'America/Sao_Paulo', disambiguation: 'reject' };
  expect(time('2018-02-17T23:30-03:00', options).hour).toBe(23);
  expect([time('2017-10-15', options).hour, Time.parse('15 Oct 2017', options).hour]).toEqual([1, 1]);
  expect(createEZTime(options).time('2017-10-15T00:30', { disambiguation: 'compatible' }).hour).toBe(1);
});
