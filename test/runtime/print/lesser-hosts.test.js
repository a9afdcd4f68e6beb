// Relative time, durations and ranges where `Intl` has fewer services, or no words for a language.
import { afterEach, expect, test, vi } from 'vitest';
import { format, formatDuration } from '../../../src/index.js';
import { ENGLISH } from '../../../src/runtime/locales/english.js';
import { relativeWords } from '../../../src/runtime/print/relative-words.js';
import { EVERY_LANGUAGE } from '../../support/locales.js';

const now = '2024-03-15T12:00:00Z';
const REAL = Intl;

afterEach(() => vi.unstubAllGlobals());

/** The library afresh, on a host whose `Intl` has these in place of its own. */
function loadWith(changes) {
  const services = Object.getOwnPropertyNames(REAL).map((name) => [name, REAL[name]]);
  vi.stubGlobal('Intl', { ...Object.fromEntries(services), ...changes });
  vi.resetModules();
  return import('../../../src/index.js');
}

/** A `NumberFormat` whose units are printed by `say`. */
const numbersWith = (say) =>
  class extends REAL.NumberFormat {
    constructor(tag, { style, ...options } = {}) {
      super(tag, options);
      if (style === 'unit') Object.defineProperty(this, 'format', { value: say() });
    }
  };

test('our English is that of Intl', () => {
  const units = ['second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'];
  const asked = units.flatMap((unit) => [-1200, -2, -1, -0, 0, 1, 2].map((count) => [count, unit]));
  for (const style of ['long', 'short']) {
    for (const numeric of ['always', 'auto']) {
      const [ours, theirs] = [
        relativeWords(ENGLISH, style),
        new Intl.RelativeTimeFormat('en', { style, numeric }),
      ];
      expect(asked.map((each) => ours(...each, numeric === 'auto'))).toEqual(
        asked.map((each) => theirs.format(...each)),
      );
    }
  }
});

test('no language prints a bare sign and symbol', () => {
  const texts = EVERY_LANGUAGE.flatMap((locale) => [
    ...['2024-03-15T11:55Z', '2024-03-19', '2021-01-01'].map((t) => format(':relative', t, { now, locale })),
    formatDuration(':duration', { days: 5 }, { locale }),
  ]);
  expect(texts.filter((text) => /^[+-]?\d+ (min|d|y)$/.test(text))).toEqual([]);
  expect(format(':relative', '2024-03-19', { now, locale: 'lg' })).toBe('in 4 days');
});

test('with no RelativeTimeFormat, ListFormat or formatRange, each is as good as the rest allows', async () => {
  class DateTimeFormat extends REAL.DateTimeFormat {}
  Object.assign(DateTimeFormat.prototype, { formatRange: undefined, formatRangeToParts: undefined });
  const ez = await loadWith({ RelativeTimeFormat: undefined, ListFormat: undefined, DateTimeFormat });
  const de = { locale: 'de', now };
  expect([
    ez.format(':relative, :relative_short, :relative_day', '2024-03-15T11:55Z', de),
    ez.formatDuration(':duration', 'PT1H5M', de),
    ez.formatRange(':date_long', '2023-05-08', '2023-05-09', de),
  ]).toEqual(['5 minutes ago, 5 min. ago, today', '1 Stunde, 5 Minuten', '8. Mai 2023 – 9. Mai 2023']);
});

test.each([
  [
    'refuses',
    () => {
      throw new RangeError('Invalid style');
    },
  ],
  ['passes over', () => String],
  ['converts', () => (count) => `${count * 86_400} Sekunden`],
])('where NumberFormat %s units, durations are in English', async (_, say) => {
  const ez = await loadWith({ NumberFormat: numbersWith(say) });
  expect(ez.formatDuration(':duration|:duration_short', 'P1000DT5M', { locale: 'de' })).toBe(
    '1,000 days, 5 minutes|1,000d 5m',
  );
});
