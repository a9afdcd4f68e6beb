import fc from 'fast-check';
import { Duration } from 'luxon';
import { expect, test } from 'vitest';
import { toClosures } from '../../../src/compiler/emit/closures.js';
import { durationPlan } from '../../../src/compiler/print/duration.js';
import { resolveTemplate } from '../../../src/compiler/resolve/resolver.js';
import { BUILTINS } from '../../../src/compiler/tokens/registry.js';
import { compileDuration, formatDuration } from '../../../src/index.js';
import { precompile } from '../../../src/precompile.js';
import { durationFormatter } from '../../../src/runtime/print/duration-formatter.js';
import { importSource } from '../../support/backends.js';
import { thrown } from '../../support/errors.js';

const syntax = 'luxon';
const run = fc
  .tuple(fc.constantFrom(...'wdhmsS'), fc.integer({ min: 1, max: 4 }))
  .map(([letter, count]) => letter.repeat(count));
const text = fc.constantFrom(':', ' ', "'d' ", '.', ' a ', 'T');
const PATTERNS = [
  ...['hh:mm:ss', "d'd' h'h'", 'w', 'mm:ss.SSS', 'S'],
  ...fc
    .sample(fc.array(fc.tuple(run, text), { minLength: 1, maxLength: 5 }), 80)
    .map((pieces) => pieces.flat().join('')),
];
const LENGTHS = [
  0,
  999,
  604_800_000,
  ...[1e5, 1e8, 1e11].flatMap((max) => fc.sample(fc.noBias(fc.integer({ min: 0, max })), 12)),
];

const BACKENDS = {
  generated: async () => PATTERNS.map((pattern) => compileDuration(pattern, { syntax })),
  closures: async () =>
    PATTERNS.map((pattern) =>
      durationFormatter(
        pattern,
        toClosures(durationPlan(resolveTemplate(pattern, syntax, BUILTINS), BUILTINS)),
      ),
    ),
  async precompiled() {
    const entries = PATTERNS.map((duration, index) => [`d${index}`, { duration, syntax }]);
    return Object.values(await importSource(precompile(Object.fromEntries(entries)).code));
  },
};

test.each(Object.keys(BACKENDS))("Luxon's duration patterns print what Luxon does, %s", async (backend) => {
  for (const print of await BACKENDS[backend]()) {
    expect(LENGTHS.map(print), print.template).toEqual(
      LENGTHS.map((ms) => Duration.fromMillis(ms).toFormat(print.template)),
    );
  }
});

test.each([
  ['luxon', 'HH:mm', 95 * 60_000, '01:35'],
  ['luxon', 'hh:mm', -95 * 60_000, '-01:35'],
  ['luxon', 's.uu', 1234, '1.23'],
  ['luxon', "h 'or' :{duration_short}", 'PT90M', '1 or 1h 30m'],
  ['moment', 'd[d] h:mm:ss', 'P2DT3H4M5S', '2d 3:04:05'],
  ['moment', 'w[w] dd[d] hhh', 'P17DT3H', '2w 03d 003'],
  ['moment', 'D HH:mm:ss.SS', 'P1DT0.25S', '1 00:00:00.25'],
  ['date-fns', "w'w' d'd' H'h'", 'P8DT1H', '1w 1d 1h'],
])("%s's %s prints %s as %s", (own, pattern, duration, expected) => {
  expect(formatDuration(pattern, duration, { syntax: own })).toBe(expected);
});

test.each([
  ['luxon', 'M', 'M has no meaning in a duration, which has weeks (w), days (d), hours (h)'],
  ['date-fns', 'h:mm', '24-hour clock: H'],
  ['strftime', '%I', '24-hour clock: %H'],
  ['eztime', ':hour12', '24-hour clock: :hour'],
  ['eztime', ':week', ':week has no meaning'],
])("%s's %s is refused in its own terms", (own, pattern, message) => {
  expect(thrown(() => formatDuration(pattern, 0, { syntax: own })).message).toContain(message);
});
