// The symbols of Luxon's `toFormat`. Its local formats are `Intl`'s with no locale too.

import type { IntlPart } from '../../../grammar/ast.js';
import { times } from '../../../runtime/locales/samples.js';
import { fraction, intl, number, offset, padded, word } from '../part-constructors.js';
import { type Dialect, DURATION_UNITS, numberRows, unitRuns } from './dialect.js';

type Options = Intl.DateTimeFormatOptions;

const DATES: Options[] = [
  { year: 'numeric', month: 'numeric', day: 'numeric' },
  { year: 'numeric', month: 'short', day: 'numeric' },
  { year: 'numeric', month: 'long', day: 'numeric' },
  { year: 'numeric', month: 'long', day: 'numeric', weekday: 'long' },
];
const ZONES: Options[] = [{}, {}, { timeZoneName: 'short' }, { timeZoneName: 'long' }];
const MINUTES: Options = { hour: 'numeric', minute: 'numeric' };
const SECONDS: Options = { hour: 'numeric', minute: 'numeric', second: 'numeric' };

/** The options of each letter's four sizes. */
const LOCAL_FORMATS: Record<string, (size: number) => Options> = {
  D: (size) => ({ ...DATES[size] }),
  t: (size) => ({ ...(size ? SECONDS : MINUTES), ...ZONES[size] }),
  T: (size) => ({ ...(size ? SECONDS : MINUTES), hourCycle: 'h23', ...ZONES[size] }),
  f: (size) => ({ ...DATES[size], ...MINUTES, ...ZONES[size] }),
  F: (size) => ({ ...DATES[size], ...SECONDS, ...ZONES[size] }),
};

const local = (options: Options): IntlPart => ({
  ...intl(options),
  ...(options.timeZoneName === 'long' && { shortUtc: true }),
});

const RUNS = /(.)\1*/g;

const fractions = () => ({ SSS: fraction(3), u: fraction(3), uu: fraction(2), uuu: fraction(1) });

export const luxon = (): Dialect => ({
  symbols: RUNS,
  table: {
    ...numberRows({ y: 'year' }, [1, 4, 6]),
    yy: padded('syear'),
    G: intl({ era: 'short' }),
    GG: intl({ era: 'long' }),
    GGGGG: intl({ era: 'narrow' }),
    ...numberRows({ q: 'quarter', M: 'month', L: 'month', d: 'day', W: 'cweek', n: 'week' }, [1, 2]),
    MMM: word('month_abbr'),
    MMMM: word('month_name'),
    MMMMM: word('month_narrow'),
    LLL: word('month_abbr_alone'),
    LLLL: word('month_name_alone'),
    LLLLL: word('month_narrow'),
    ...numberRows({ o: 'yday' }, [1, 3]),
    ...numberRows({ E: 'cwday', c: 'cwday' }, [1]),
    EEE: word('day_abbr'),
    EEEE: word('day_name'),
    EEEEE: word('day_narrow'),
    ccc: word('day_abbr'),
    cccc: word('day_name'),
    ccccc: word('day_narrow'),
    kk: padded('scwyear'),
    kkkk: padded('cwyear'),
    ii: padded('sweek_year'),
    iiii: padded('week_year'),
    ...numberRows({ H: 'hour', h: 'hour12', m: 'minute', s: 'second' }, [1, 2]),
    a: word('meridian'),
    S: number('msec'),
    ...fractions(),
    Z: { ...offset(1, 1), brief: true },
    ZZ: offset(1),
    ZZZ: offset(0),
    ZZZZ: intl({ timeZoneName: 'short' }),
    ZZZZZ: local({ timeZoneName: 'long' }),
    z: word('zone_id'),
    X: number('epoch'),
    x: number('epoch_ms'),
    ...Object.fromEntries(
      Object.entries(LOCAL_FORMATS).flatMap(([letter, optionsOf]) =>
        times(4, (size) => [letter.repeat(size + 1), local(optionsOf(size))]),
      ),
    ),
  },
  // As in `Duration.toFormat`, other letters are text. Months and years are refused later, with the reason.
  duration: {
    symbols: RUNS,
    table: fractions(),
    otherwise: unitRuns({ ...DURATION_UNITS, S: 'msec', M: 'month', y: 'year' }),
  },
  century: 61,
  readings: [
    [/^y{4,}$/, 'year', 'fourDigitItem'],
    [/^kkkk$/, 'cwyear', 'fourDigitItem'],
    [/^yy$/, 'syear', 'twoOrFourDigitItem'],
  ],
  quote: (text) =>
    text.replace(/'|[a-z](?:[^']*[a-z])?/gi, (stretch) => (stretch === "'" ? "''" : `'${stretch}'`)),
});
