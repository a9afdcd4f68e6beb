// Moment's symbols, and those that Day.js's format plugins add.

import { intl, number, offset, padded, word } from '../part-constructors.js';
import {
  counted,
  type Dialect,
  DURATION_UNITS,
  digits,
  fractionRows,
  lowered,
  numberRows,
  PADDED_DATE,
  type Symbols,
  unitRuns,
} from './dialect.js';

const dates = (): Symbols => ({
  symbols:
    /LTS?|L{1,4}|l{1,4}|[MDdwWQy]o|DDDo|M{1,4}|D{1,4}|d{1,4}|Y{4,6}|N{1,5}|y{1,4}|g{4,5}|G{4,5}|S{1,9}|z{1,3}|B{4}|([YgGBwWhHkmsZ])\1|./g,
  table: {
    YYYY: padded('year'),
    YY: padded('syear'),
    Y: padded('year'),
    YYYYY: digits('year', 5),
    YYYYYY: [word('year_plus'), digits('year', 6)],
    ...numberRows({ y: 'era_year' }, [1, 2, 3, 4, 'o']),
    BBBB: padded('buddhist_year'),
    BB: padded('sbuddhist_year'),
    ...Object.fromEntries(['N', 'NN', 'NNN', 'NNNNN'].map((symbol) => [symbol, intl({ era: 'short' })])),
    NNNN: intl({ era: 'long' }),
    ...numberRows({ M: 'month', D: 'day', w: 'week', W: 'cweek' }, [1, 2, 'o']),
    ...numberRows({ Q: 'quarter', d: 'wday' }, [1, 'o']),
    MMM: word('month_abbr'),
    MMMM: word('month_name'),
    DDD: number('yday'),
    DDDD: padded('yday'),
    DDDo: counted('yday'),
    dd: word('day_letters'),
    ddd: word('day_abbr'),
    dddd: word('day_name'),
    e: number('days_into_week'),
    E: number('cwday'),
    gg: padded('sweek_year'),
    GG: padded('scwyear'),
    ...numberRows({ g: 'week_year', G: 'cwyear' }, [4, 5]),
    ...numberRows({ H: 'hour', h: 'hour12', k: 'hour24', m: 'minute', s: 'second' }, [1, 2]),
    ...fractionRows(),
    A: word('meridian'),
    a: lowered('meridian'),
    Z: offset(1),
    ZZ: offset(0),
    z: word('zone'),
    zz: word('zone'),
    zzz: intl({ timeZoneName: 'long' }),
    X: number('epoch'),
    x: number('epoch_ms'),
    LT: { local: { timeStyle: 'short' }, english: 'h:mm A' },
    LTS: { local: { timeStyle: 'medium' }, english: 'h:mm:ss A' },
    L: { local: PADDED_DATE, english: 'MM/DD/YYYY' },
    LL: { local: { dateStyle: 'long' }, english: 'MMMM D, YYYY' },
    LLL: { local: { dateStyle: 'long', timeStyle: 'short' }, english: 'MMMM D, YYYY h:mm A' },
    LLLL: { local: { dateStyle: 'full', timeStyle: 'short' }, english: 'dddd, MMMM D, YYYY h:mm A' },
    l: { local: { year: 'numeric', month: 'numeric', day: 'numeric' }, english: 'M/D/YYYY' },
    ll: { local: { dateStyle: 'medium' }, english: 'MMM D, YYYY' },
    lll: { local: { dateStyle: 'medium', timeStyle: 'short' }, english: 'MMM D, YYYY h:mm A' },
    llll: {
      local: {
        weekday: 'short',
        year: 'numeric',
        month: 'short',
        day: 'numeric',
        hour: 'numeric',
        minute: 'numeric',
      },
      english: 'ddd, MMM D, YYYY h:mm A',
    },
  },
});

export function moment(): Dialect {
  const { symbols, table } = dates();
  const unitOf = unitRuns(DURATION_UNITS);
  return {
    symbols,
    table,
    duration: {
      symbols: new RegExp(`w+|d+|h+|H+|m+|s+|${symbols.source}`, 'g'),
      table: {},
      otherwise: (symbol) => unitOf(symbol) ?? table[symbol],
    },
    readings: [
      [/^(YYYY|L+|l+)$/, 'year', 'twoDigitItem'],
      [/^X$/, 'epoch', 'decimalEpochItem'],
    ],
    quote: (text) =>
      text.replace(/[[\]]|[a-z\\\n\r\u2028\u2029](?:[^[\]]*[a-z\\\n\r\u2028\u2029])?/gi, '[$&]'),
    gap: '[]',
  };
}
