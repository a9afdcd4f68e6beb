import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import fiscal from '../../../examples/fiscal.js';
import { compile, createEZTime, format, registerToken, strftime, use } from '../../../src/index.js';
import { BACKENDS, importSource } from '../../support/backends.js';
import { thrown } from '../../support/errors.js';
import { ROOT } from '../../support/files.js';

const DAY = '2003-12-20';
const withTokens = (tokens) => createEZTime({ tokens });

test('registering changes the next format of a cached template, and nothing made before', () => {
  registerToken('season', () => 'old');
  const [earlier, other] = [compile(':season'), createEZTime()];
  expect(format(':season', DAY)).toBe('old');
  registerToken('season', () => 'new');
  expect([format(':season', DAY), earlier(DAY), earlier.with({ locale: 'de' })(DAY)]).toEqual([
    'new',
    'old',
    'old',
  ]);
  expect(thrown(() => other.format(':season', DAY)).code).toBe('UNKNOWN_TOKEN');
});

test('a plugin that is refused adds nothing', () => {
  thrown(() => use({ name: 'half', tokens: { fine: 'x', Bad: 'y' } }));
  expect(thrown(() => format(':fine', DAY)).code).toBe('UNKNOWN_TOKEN');
  use({ name: 'quarters', directives: { q: ':quarter' } });
  expect(strftime('%q %02q %_3q', DAY)).toBe('4 04   4');
});

describe.each(Object.entries(BACKENDS))('the fiscal example, %s', (_name, compileAll) => {
  test('takes prefixes, flags and ordinals', async () => {
    const examples = {
      ':fiscal_period': 'FY04 Q3',
      ':lfiscal_period': 'fy04 q3',
      ':fiscal_month :zfiscal_month :fiscal_month:ordinal': '9 09 9th',
      ':fiscal_year :sfiscal_year': '2004 04',
      '%q %03q %_3q %q:ord': '3 003   3 3rd',
    };
    const from = pathToFileURL(join(ROOT, 'examples/fiscal.js')).href;
    const formatters = await compileAll(Object.keys(examples), { plugins: [{ plugin: fiscal, from }] });
    expect(formatters.map((print) => print(DAY))).toEqual(Object.values(examples));
  });
});

test('the fiscal example reads back what it prints', () => {
  const instance = createEZTime({ plugins: [fiscal], timeZone: 'UTC' });
  const template = '%d/:zfiscal_month/:fiscal_year';
  for (const day of ['2003-03-31', '2003-04-01', '2004-01-01']) {
    expect(instance.format('%F', instance.parse(instance.format(template, day), template))).toBe(day);
  }
});

test('text tokens take the case and small prefixes, by their own short form if they have one', () => {
  const instance = withTokens({ season: () => 'Winter', era: { value: () => 'Common', short: () => 'Ce' } });
  expect(instance.format(':useason :lseason :sseason :lsseason :sera :usera', DAY)).toBe(
    'WINTER winter W w Ce CE',
  );
});

test.each(Object.entries(BACKENDS))('empty text is padded only to a width, %s', async (_name, compileAll) => {
  const source = "export default { name: 'empty', tokens: { none: () => '' }, directives: { q: () => '' } };";
  const from = `data:text/javascript,${encodeURIComponent(source)}`;
  const { default: plugin } = await importSource(source);
  const template = '[:none][:unone][:snone][%q][%-q][%0q][%3q][%03q]';
  const [print] = await compileAll([template], { plugins: [{ plugin, from }] });
  expect(print(DAY)).toBe('[][][][][][][   ][000]');
});

test('a token sees the fields, cannot change them, and may call format', () => {
  const names = 'year month day hour minute second nsec wday yday utcOffset epochMilliseconds zoneId locale';
  const instance = withTokens({
    all: (t) =>
      names
        .split(' ')
        .map((name) => t[name])
        .join(' '),
    nested: (t) => instance.format('%H:%M %Z', t) + format(' %Y', 0),
    vandal: (t) => {
      t.year = 1;
    },
  });
  const options = { timeZone: 'Asia/Tokyo', locale: 'de' };
  expect(instance.format(':all|%d :nested %d', '2003-12-20T17:45:23.5Z', options)).toBe(
    '2003 12 21 2 45 23 500000000 0 355 32400 1071942323500 Asia/Tokyo de|21 02:45 JST 1970 21',
  );
  expect(thrown(() => instance.format(':vandal', 0)).message).toContain(':vandal threw');
});

test('the later definition wins, and % built-ins do not follow it', () => {
  const plugins = ['first', 'second'].map((name) => ({
    name,
    tokens: { meridian: () => name, day: () => 7 },
  }));
  expect(createEZTime({ plugins }).format(':meridian :zday %P %d %F', DAY)).toBe(
    'second 07 am 20 2003-12-20',
  );
});

test.each([undefined, null, Number.NaN, {}, true])('a token that gives %s is an error naming it', (value) => {
  const error = thrown(() => withTokens({ broken: () => value }).format(':broken', DAY));
  expect(error).toMatchObject({ code: 'TOKEN_FAILED', message: expect.stringContaining(':broken') });
});

test('a token that throws, or calls itself for ever, is an error naming it', () => {
  const cause = new RangeError('no table for that year');
  const instance = withTokens({
    broken() {
      throw cause;
    },
    endless: (t) => instance.format(':endless', t),
  });
  expect(thrown(() => instance.format(':broken', DAY))).toMatchObject({ code: 'TOKEN_FAILED', cause });
  expect(thrown(() => instance.format(':endless', DAY)).message).toMatch(
    /^Token :endless threw: Maximum call/,
  );
});

const chain = (length, link) =>
  Object.fromEntries(
    Array.from({ length }, (_, index) => [`t${index}`, index ? link(`:{t${index - 1}}`) : '%d']),
  );

test.each([
  [{ Season: 'x' }, 'INVALID_DEFINITION', 'Season'],
  [{ a__b: 'x' }, 'INVALID_DEFINITION', 'a__b'],
  [{ nothing: 5 }, 'INVALID_DEFINITION', ':nothing'],
  [{ wide: { value: () => 1, width: 2000 } }, 'INVALID_DEFINITION', ':wide'],
  [{ typo: ':yaer' }, 'UNKNOWN_TOKEN', ':typo'],
  [{ ping: ':pong', pong: ':uping' }, 'TOKEN_CYCLE', ':ping → :pong → :ping'],
  [chain(17, (inner) => inner), 'EXPANSION_TOO_LARGE', ':t16'],
  [chain(6, (inner) => inner.repeat(10)), 'EXPANSION_TOO_LARGE', ':t5'],
])('refuses the definitions %#', (tokens, code, words) => {
  expect(thrown(() => withTokens(tokens))).toMatchObject({ code, message: expect.stringContaining(words) });
});
