// Runs each cell of the table in docs/migrating.md, and holds ours to the libraries'.
import { TZDate } from '@date-fns/tz';
import * as fns from 'date-fns';
import { de } from 'date-fns/locale/de';
import { DateTime, Duration } from 'luxon';
import moment from 'moment-timezone';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { createEZTime } from '../src/index.js';
import { ROOT, read } from './support/files.js';

const ROWS = [...read(ROOT, 'docs/migrating.md').matchAll(/^\| `(!*ez\..*|!?\[?t\..*)/gm)].map(([row]) =>
  row
    .split('|')
    .slice(1, 5)
    .map((cell) => cell.trim().slice(1, -1)),
);

const NOW = new Date('2024-05-14T10:00:00Z');
const iso = '2024-05-08T23:30:15.250-04:00';
const other = new Date('2024-05-05T23:00:00Z');
const common = { iso, other, seconds: 1_700_000_000, text: '20.12.2003', input: '2024-02-30' };

const LIBRARIES = [
  () => ({ moment, m: moment(iso), pattern: 'DD.MM.YYYY' }),
  () => ({ ...fns, de, TZDate, d: new Date(iso), pattern: 'dd.MM.yyyy' }),
  () => ({
    DateTime,
    Duration,
    dt: DateTime.fromISO(iso),
    other: DateTime.fromJSDate(other),
    pattern: 'dd.MM.yyyy',
  }),
];

function evaluate(code, names) {
  const scope = { ...common, ...names };
  const result = new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
  return typeof result === 'object' && !Array.isArray(result)
    ? Math.floor(result.epochMilliseconds ?? +result)
    : result;
}

beforeAll(() => vi.useFakeTimers({ now: NOW, toFake: ['Date'] }));
afterAll(() => vi.useRealTimers());

test('the table has thirty rows', () => expect(ROWS.length).toBeGreaterThanOrEqual(30));

test.each(ROWS)('%s', (ours, ...theirs) => {
  vi.stubEnv('TZ', 'Europe/Berlin');
  const ez = createEZTime({ syntax: 'moment', timeZone: 'local' });
  const expected = evaluate(ours, { ez, t: ez.time(iso), pattern: 'DD.MM.YYYY' });
  for (const [index, code] of theirs.entries())
    if (code) expect(evaluate(code, LIBRARIES[index]()), code).toEqual(expected);
});
