// The symbols of date-fns's `format`.

import type { NumberField, OffsetPart } from '../../../grammar/ast.js';
import { times } from '../../../runtime/locales/samples.js';
import { fraction, intl, number, offset, padded, styled, text, word } from '../part-constructors.js';
import {
  counted,
  type Dialect,
  digits,
  fractionRows,
  lowered,
  numberRows,
  PADDED_DATE,
  type SymbolMeaning,
} from './dialect.js';

/** A longer run of these pads further. */
const COUNTS: Record<string, NumberField> = {
  y: 'era_year',
  Y: 'week_year',
  w: 'week',
  I: 'cweek',
  d: 'day',
  D: 'yday',
  H: 'hour',
  h: 'hour12',
  K: 'hour11',
  k: 'hour24',
  m: 'minute',
  s: 'second',
};

/** So does one of these, which have no ordinal. */
const PLAIN_COUNTS: Record<string, NumberField> = {
  R: 'cwyear',
  u: 'year',
  t: 'epoch_toward_zero',
  T: 'epoch_ms',
};

/** Rows for ever longer runs of a letter. */
const runsFrom = (length: number) => (letter: string, meanings: SymbolMeaning[]) =>
  Object.fromEntries(meanings.map((meaning, index) => [letter.repeat(length + index), meaning]));
const [fromOne, fromThree] = [/* @__PURE__ */ runsFrom(1), /* @__PURE__ */ runsFrom(3)];

const STYLES = ['short', 'medium', 'long', 'full'] as const;
const DATES = ['MM/dd/yyyy', 'MMM d, y', 'MMMM do, y', 'EEEE, MMMM do, y'];
const CLOCKS = ['h:mm a', 'h:mm:ss a', 'h:mm:ss a z', 'h:mm:ss a zzzz'];

/** `P`, `p`, or both. Past four letters, a run means what four do. */
function localFormat(symbol: string): SymbolMeaning {
  const [date, clock] = [/^P*/, /p*$/].map((run) => Math.min(4, run.exec(symbol)?.[0].length ?? 0) - 1) as [
    number,
    number,
  ];
  const [dateStyle, timeStyle] = [STYLES[date], STYLES[clock]];
  const english = [DATES[date], CLOCKS[clock]].filter(Boolean).join(date < 2 ? ', ' : " 'at' ");
  // Intl takes no style beside single fields.
  const fields: Intl.DateTimeFormatOptions = {
    hour: 'numeric',
    minute: 'numeric',
    ...(clock > 0 && { second: 'numeric' }),
    ...(clock > 1 && { timeZoneName: clock === 2 ? 'short' : 'long' }),
  };
  const local =
    date === 0
      ? { ...PADDED_DATE, ...(timeStyle && fields) }
      : { ...(dateStyle && { dateStyle }), ...(timeStyle && { timeStyle }) };
  return { local, english };
}

const mistaken = (symbol: string, is: string, wanted: string): SymbolMeaning => ({
  fault: `${symbol} is ${is} in date-fns. For ${wanted}, use ${symbol.toLowerCase()}`,
});

function rows(): Record<string, SymbolMeaning> {
  const thrice = (meaning: SymbolMeaning) => [meaning, meaning, meaning];
  const quarters = [
    [text('Q'), number('quarter')],
    [...counted('quarter'), text(' '), word('quarter_word')],
    number('quarter'),
  ];
  const days = (['day_abbr', 'day_name', 'day_narrow', 'day_letters'] as const).map(word);
  const offsets: OffsetPart[] = [{ ...offset(0), brief: true }, offset(0), offset(1), offset(0), offset(1)];
  const fromGmt = [...thrice([text('GMT'), { ...offset(1, 1), brief: true }]), [text('GMT'), offset(1)]];
  const [meridian, orNoon] = [word('meridian'), word('meridian_or_noon')];
  const partOfDay = intl({ dayPeriod: 'short' }, [word('part_of_day')]);
  return {
    ...numberRows(COUNTS, [1, 2, 'o']),
    ...numberRows(
      { Q: 'quarter', M: 'month', e: 'day_of_week', i: 'cwday', q: 'quarter', L: 'month', c: 'day_of_week' },
      [1, 2, 'o'],
    ),
    ...numberRows({ R: 'cwyear', t: 'epoch_toward_zero', T: 'epoch_ms' }, [1, 4]),
    yy: padded('syear'),
    yyyy: padded('era_year'),
    DDD: padded('yday'),
    YY: mistaken('YY', "the week's year", 'the year'),
    YYYY: mistaken('YYYY', "the week's year", 'the year'),
    D: mistaken('D', 'the day of the year', 'the day of the month'),
    DD: mistaken('DD', 'the day of the year', 'the day of the month'),
    ...fromOne('G', [...thrice(intl({ era: 'short' })), intl({ era: 'long' }), intl({ era: 'narrow' })]),
    ...fromThree('Q', quarters),
    ...fromThree('q', quarters),
    ...fromThree('M', [word('month_abbr'), word('month_name'), word('month_narrow')]),
    ...fromThree('L', [word('month_abbr_alone'), word('month_name_alone'), word('month_narrow')]),
    ...Object.assign({}, ...['E', 'e', 'c', 'i'].map((letter) => fromThree(letter, days))),
    ...fromOne('E', thrice(word('day_abbr'))),
    ...fromOne('a', [
      meridian,
      meridian,
      lowered('meridian'),
      word('meridian_dotted'),
      styled([meridian], { initial: true, letterCase: 'lower' }),
    ]),
    ...fromOne('b', [
      orNoon,
      orNoon,
      lowered('meridian_or_noon'),
      word('meridian_or_noon_dotted'),
      word('meridian_or_noon_narrow'),
    ]),
    ...fromOne('B', [...thrice(partOfDay), partOfDay]),
    ...fractionRows(),
    ...fromOne('x', offsets),
    ...fromOne(
      'X',
      offsets.map((part) => ({ ...part, zulu: true })),
    ),
    ...fromOne('O', fromGmt),
    ...fromOne('z', fromGmt),
    ...Object.fromEntries(
      times(25, (index) => 'P'.repeat(index / 5) + 'p'.repeat(index % 5))
        .slice(1)
        .map((symbol) => [symbol, localFormat(symbol)]),
    ),
  };
}

export function dateFns(): Dialect {
  const table = rows();
  return {
    symbols: /P+p*|[yYQqMLwIdDecihHKkms]o|(.)\1*/g,
    table,
    otherwise(symbol) {
      const [letter = ''] = symbol;
      const field = COUNTS[letter] ?? PLAIN_COUNTS[letter];
      if (field) return digits(field, symbol.length);
      if (letter === 'S') return fraction(symbol.length);
      if (/p/i.test(letter)) return localFormat(symbol);
      const fault = `date-fns has no symbol ${letter}. To print it as text, put it in quotes: '${letter}'`;
      return table[letter.repeat(/x/i.test(letter) ? 3 : 4)] ?? { fault };
    },
    century: 'nearest',
    quote: (text) =>
      text.replaceAll("'", "''").replace(/[a-z\n\r\u2028\u2029](?:.*[a-z\n\r\u2028\u2029])?/is, "'$&'"),
  };
}
