import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createEZTime, formatDuration, parseDuration } from '../../../src/index.js';
import { precompile } from '../../../src/precompile.js';
import { importSource } from '../../support/backends.js';
import { thrown } from '../../support/errors.js';
import { EVERY_LANGUAGE } from '../../support/locales.js';

const [SECOND, MINUTE, HOUR, DAY] = [1e3, 60e3, 3600e3, 86_400e3];

describe('with no template', () => {
  test.each([
    ['1h30m', 90 * MINUTE],
    [' -1h 30m ', -90 * MINUTE],
    ['1H30M', 90 * MINUTE],
    ['1 hour, 5 minutes', 65 * MINUTE],
    ['2 Days and 4 hrs.', 52 * HOUR],
    ['1,000 days', 1000 * DAY],
    ['2w', 14 * DAY],
    ['1.1h', 66 * MINUTE],
    ['.5s', 500],
    ['1m0.25s', 60_250],
    ['300ms', 300],
    ['1500µs 7ns', 1.500007],
    ['0', 0],
    ['-0s', 0],
    ['PT1H30M', 90 * MINUTE],
    ['-P0Y1DT0.5S', -DAY - 500],
    ['37:30:00', 37.5 * HOUR],
    ['-0:00:01,5', -1500],
    ['1.02:03:04', DAY + 2 * HOUR + 3 * MINUTE + 4 * SECOND],
    ['-1.00:00:00.0000001', -DAY - 0.0001],
    ['2 days, 1:00:00', 49 * HOUR],
  ])('%s is %d', (text, expected) => expect(parseDuration(text)).toBe(expected));

  test.each([
    ['AMBIGUOUS_DATE', ['37:30', '-1:15.5', '1M', '-1 day 23:00:00']],
    ['INVALID_VALUE', ['1 year, 2 months', '3mo', 'P1M', 5, null]],
    [
      'UNREADABLE_TEXT',
      ['', '-', '1500', '1h30', '1h 1h', '1h -5m', '1,5h', '1h,', 'h', '1 fortnight', 'PT'],
    ],
    ['UNREADABLE_TEXT', ['1:60:00', '1.24:00:00', '1h 1:00:00', '1:02:03:04', '2023-05-08']],
    ['OUT_OF_RANGE', [`${'9'.repeat(20)}d`]],
    ['TEXT_TOO_LONG', [`${'0'.repeat(200)}s`]],
  ])('%s refuses %j', (code, texts) => {
    expect(texts.map((text) => thrown(() => parseDuration(text)).code)).toEqual(texts.map(() => code));
  });

  test("a locale lends its words, where English's do not fit", () => {
    const { parseDuration: read } = createEZTime({ locale: 'de' });
    expect(['1 Stunde, 5 Minuten', '1,5 Std.', '1.000 Tage', '1.5h'].map((text) => read(text))).toEqual([
      65 * MINUTE,
      90 * MINUTE,
      1000 * DAY,
      90 * MINUTE,
    ]);
    expect(parseDuration('1h', undefined, { locale: 'id' })).toBe(HOUR);
  });
});

describe('by a template', () => {
  /** Each with the milliseconds in its smallest unit. */
  const TEMPLATES = [
    ['%H:%M:%S', SECOND],
    ['%d %T.%L', 1],
    [':min::second.%1N', 100],
    [':sec.:msec', 1],
    ['%k%_M%S', SECOND],
    ['%H%M00', MINUTE],
    ['in :{day}d :{min}m', MINUTE],
    [':nsec', 1],
    ['%R %L', 1],
    ['%S.%12N (%M)', 1],
    [':duration', SECOND],
    [':uduration', SECOND],
    ['-:duration_short-', SECOND],
    [':duration (%R)', SECOND],
    ['w[w] d[d] h:mm:ss.SS', 10, 'moment'],
    ["d'd' HH:mm", MINUTE, 'date-fns'],
    ['hh:mm:ss.SSS', 1, 'luxon'],
  ];
  const LOCALES = [
    undefined,
    'de',
    'fr',
    'ar-u-nu-arab',
    'he',
    'tr',
    'el',
    'sv',
    'sw',
    'hi',
    'zh-u-nu-hanidec',
  ];
  const size = fc.oneof(fc.nat(2 * HOUR), fc.nat(3 * DAY), fc.integer({ min: 0, max: 2e14 }));

  test('it reads back what formatDuration prints, live and precompiled', async () => {
    const entries = TEMPLATES.map(([template, , syntax], index) => [
      `p${index}`,
      { parseDuration: template, syntax },
    ]);
    const module = await importSource(precompile(Object.fromEntries(entries)).code);
    const cases = [fc.nat(TEMPLATES.length - 1), fc.constantFrom(...LOCALES), size, fc.constantFrom(1, -1)];
    fc.assert(
      fc.property(...cases, (index, locale, milliseconds, sign) => {
        const [template, step, syntax] = TEMPLATES[index];
        const text = formatDuration(template, sign * milliseconds, { locale, syntax });
        const expected = sign * (milliseconds - (milliseconds % step)) + 0;
        expect(parseDuration(text, template, { locale, syntax })).toBe(expected);
        expect(module[`p${index}`](text, { locale })).toBe(expected);
      }),
      { numRuns: 1000 },
    );
  });

  test('it reads back the words of every language', () => {
    const counts = [1, -1, 2, -2, 3, 11, 21];
    const durations = [
      0,
      -1_234_567 * DAY,
      ...counts.flatMap((n) => [n * HOUR, n * (DAY + HOUR + MINUTE + SECOND)]),
    ];
    const misread = EVERY_LANGUAGE.flatMap((locale) =>
      [':duration', ':duration_short'].flatMap((template) =>
        durations.flatMap((duration) => {
          const text = formatDuration(template, duration, { locale });
          return parseDuration(text, template, { locale, fallback: null }) === duration
            ? []
            : `${locale} ${text}`;
        }),
      ),
    );
    expect(misread).toEqual([]);
  });

  test.each([
    ['1:5', '%R', 65 * MINUTE],
    ['05.5', '%S.%L', 5500],
    ['+05.1234', '%S.%L', 5123.4],
    ['90 MINUTES', ':duration', 90 * MINUTE],
    ['1:02:03', ['%M:%S', '%T'], HOUR + 2 * MINUTE + 3 * SECOND],
  ])('%s by %j', (text, template, expected) => expect(parseDuration(text, template)).toBe(expected));

  test.each([
    ['01:75', '%R', 3],
    ['01:-5', '%R', 3],
    ['01:05 h', '%R', 5],
    ['', '%R', 0],
    ['1 hour (02:00)', ':duration (%R)', 0],
  ])('%j does not fit %s', (text, template, offset) => {
    expect(thrown(() => parseDuration(text, template))).toMatchObject({ code: 'UNREADABLE_TEXT', offset });
  });

  test('months are never taken for minutes', () => {
    for (const locale of [undefined, 'en-GB', 'sv', 'ja']) {
      const text = formatDuration(':duration_short', { months: 2 }, { locale });
      expect(thrown(() => parseDuration(text, ':duration_short', { locale })).message).toContain(
        'no fixed length',
      );
    }
  });

  test.each([
    [':hour:min', 'UNREADABLE_TEMPLATE'],
    ['soon', 'UNREADABLE_TEMPLATE'],
    ['%Y', 'MISPLACED_TOKEN'],
    [{ locale: 'de' }, 'INVALID_TEMPLATE'],
  ])('%j is refused', (template, code) => expect(thrown(() => parseDuration('1', template)).code).toBe(code));
});

test('a fallback stands in for bad text, and never for a bad template or locale', () => {
  const ez = createEZTime({ fallback: null });
  expect([ez.parseDuration('37:30'), ez.parseDuration(undefined), ez.parseDuration('x', '%R')]).toEqual([
    null,
    null,
    null,
  ]);
  expect(thrown(() => ez.parseDuration('x', '%Y')).code).toBe('MISPLACED_TOKEN');
  expect(thrown(() => ez.parseDuration('x', undefined, { locale: 'not a tag' })).code).toBe('INVALID_LOCALE');
});

test("in Python's form, a minus is that of the days alone", () => {
  expect(['-1 day, 23:59:59', '-2 days, 0:00:00.500000'].map((text) => parseDuration(text))).toEqual([
    -1000, -172_799_500,
  ]);
});
