import { describe, expect, test, vi } from 'vitest';
import * as top from '../../../src/index.js';
import { thrown } from '../../support/errors.js';

const { CivilDate, compile, compileParser, createEZTime, Time, time } = top;

/** Each is given something bad. */
const CALLS = [
  (ez, options) => ez.format('%F', null, options),
  (ez, options) => ez.strftime('%F', 'soon', options),
  (ez, options) => ez.format('%b %-d', '', options),
  (ez, options) => ez.eztime(':day', new Date(NaN), options),
  (ez, options) => ez.token('day', undefined, options),
  (ez, options) => ez.compile('%F', options)(1e20),
  (ez, options) => ez.parse('2021-02-30', '%F', options),
  (ez, options) => ez.parse('10:00 Mars/Olympus', '%R :zone_id', options),
  (ez, options) => ez.strptime(null, '%F', options),
  (ez, options) => ez.compileParser(['%F', '%D'], options)(''),
  (ez, options) => ez.parseFields('soon', undefined, options),
  (ez, options) => ez.parseValue('x'.repeat(200), options),
  (ez, options) => ez.findTimes(undefined, options),
  (ez, options) => ez.time(undefined, options),
];

const STATICS = [
  (options) => Time.from(null, options),
  (options) => Time.at(NaN, options),
  (options) => Time.fromEpochNanoseconds(null, options),
  (options) => Time.of({ year: 2021, month: 13 }, options),
  (options) => Time.fromFields(null, options),
  (options) => Time.fromJSON('{', options),
  (options) => Time.parse('03/04/2021', options),
  (options) => Time.rfc3339('2021-03-04', options),
  (options) => CivilDate.from('', options),
  (options) => CivilDate.parse('soon', options),
  (options) => CivilDate.iso8601(undefined, options),
  (options) => CivilDate.fromJSON(null, options),
];

describe('fallback', () => {
  test.each([
    ...CALLS.map((call) => [call, (options) => call(top, options)]),
    ...STATICS.map((call) => [call, call]),
  ])('stands for a bad value, and for no bad option, in %s', (_, call) => {
    expect(thrown(() => call({})).name).toBe('DateError');
    for (const fallback of ['–', null, undefined]) expect(call({ fallback })).toBe(fallback);
    expect(thrown(() => call({ fallback: 0, timeZone: 'Mars/Olympus' })).code).toBe('INVALID_ZONE');

    expect(thrown(() => call({ fallback: 0, now: 'never' })).message).toContain('never');
  });

  test.each(CALLS)("may be an instance's, which a call's replaces, in %s", (call) => {
    const own = createEZTime({ fallback: '–' });
    expect([call(own), call(own, {}), call(own, { fallback: undefined })]).toEqual(['–', '–', undefined]);
  });

  test.each([
    ...CALLS.filter((call) => !`${call}`.includes('.time(')),
    (_, options) => Time.parse(null, options),
  ])('does not hide a bad locale, in %s', (call) => {
    expect(thrown(() => call(top, { fallback: 0, locale: '!!' })).code).toBe('INVALID_LOCALE');
  });

  test('does not hide a bad template, argument or token', () => {
    const options = { fallback: '–' };
    const own = createEZTime({ tokens: { broken: () => time(null) } });
    expect(thrown(() => top.format(':mnth', null, options)).code).toBe('UNKNOWN_TOKEN');
    expect(thrown(() => top.parse(null, ':relative', options)).name).toBe('TemplateError');
    expect(thrown(() => Time.parse('1/2/2003', { ...options, order: 'dym' })).code).toBe('INVALID_ARGUMENT');
    expect(thrown(() => own.format(':broken', 0, options)).code).toBe('TOKEN_FAILED');
  });

  test('leaves good values alone, and goes through `with`', () => {
    const print = compile('%F', { fallback: '–' });
    expect([0, null].map(print.with({ locale: 'de' }))).toEqual(['1970-01-01', '–']);
    expect(print.with({ fallback: undefined })(null)).toBeUndefined();
    const read = compileParser('%F', { fallback: null });
    expect([read.with({ strict: true })('x'), read.with({ fallback: undefined })('x')]).toEqual([
      null,
      undefined,
    ]);
  });
});

describe('time', () => {
  test('with no argument is now, and a missing value never is', () => {
    const clock = vi.spyOn(Date, 'now').mockReturnValue(1234);
    expect(time().epochMilliseconds).toBe(1234);
    clock.mockRestore();
    for (const missing of [undefined, null, ''])
      expect(thrown(() => time(missing)).code).toBe('INVALID_VALUE');
    expect(time(0)).toBeInstanceOf(Time);
  });

  test("has an instance's zone and now", () => {
    const own = createEZTime({ timeZone: 'Asia/Tokyo', now: '2003-12-20T17:45Z' });
    expect([own.time(), own.time('2001-02-03'), own.time(0, { timeZone: 'UTC' })].map(String)).toEqual([
      '2003-12-21 02:45:00 +0900',
      '2001-02-03 00:00:00 +0900',
      '1970-01-01 00:00:00 UTC',
    ]);
  });
});
