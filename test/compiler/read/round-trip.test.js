import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toClosures } from '../../../src/compiler/emit/closures.js';
import { readPlan } from '../../../src/compiler/read/plan.js';
import { resolveTemplate } from '../../../src/compiler/resolve/resolver.js';
import { BUILTINS } from '../../../src/compiler/tokens/registry.js';
import { compileParser, format, parse } from '../../../src/index.js';
import { parser } from '../../../src/runtime/parser.js';
import { timeBetween, ZONES } from '../../support/arbitraries.js';
import { unlessRefused } from '../../support/errors.js';

const one = (text) => fc.constantFrom(...text.split(' '));
const all = (...parts) => fc.tuple(...parts);

const year = one('%Y :year :zyear %6Y %_Y');
const weekday = one('%a %A %u %w :cwday :uday_name :lday_abbr');
const date = fc.oneof(
  all(
    year,
    one('%m %-m %_m %b %B %^B %12B :month :zmonth :month_name :lmonth_abbr :month:ordinal'),
    one('%d %e %-d :day :zday :day:ordinal'),
  ),
  all(year, one('%j :yday %-j :yday:ord')),
  all(one('%G :cwyear'), one('%V :cweek'), weekday),
  all(year, one('%U %W %-U'), weekday),
  all(one('%F %v %Y%m%d %C%y%j :jd :mjd :ld')),
  all(one('%F'), weekday, one(':quarter :century %y')),
);
const minuteAndSecond = [one('%M :minute :min %_M'), one('%S :second :sec')];
const clock = fc.oneof(
  all(one('%H %k :hour :zhour'), ...minuteAndSecond),
  all(one('%I %l :hour12'), one('%p %P :meridian :lmeridian'), ...minuteAndSecond),
  all(one('%T %r %H%M%S')),
);
const whole = fc.oneof(
  { weight: 8, arbitrary: all(date, clock).map((parts) => parts.flat()) },
  { weight: 1, arbitrary: all(one('%s %Q :epoch :iso8601 :rfc3339 :rfc2822 :asctime :jisx0301 :to_s %c')) },
  { weight: 1, arbitrary: fc.constant(['%x', '%X', '%Y']) },
);

const completeTemplate = all(whole, one('%N :nsec :znsec %12N'), one('%z %:z %::z %:::z :offset :utc_offset'))
  .chain((parts) => fc.shuffledSubarray(parts.flat(), { minLength: parts.flat().length }))
  .chain((parts) => fc.constantFrom(' ', ', ', ' | ', '/', ' ~ ').map((separator) => parts.join(separator)));

const locale = fc.constantFrom(
  undefined,
  undefined,
  ...'en-GB de fr pl ru ja zh ko tr el ca fi th ar-u-nu-arab'.split(' '),
);

test('parse gives back the time that format printed', () => {
  fc.assert(
    fc.property(completeTemplate, timeBetween(1e8, 3e9), locale, (template, time, locale) => {
      const text = format(template, time, { locale });
      expect(parse(text, template, { locale }).iso8601(9).replace('Z', '+00:00')).toBe(time.rfc3339(9));
    }),
    { numRuns: fc.readConfigureGlobal().numRuns * 4 },
  );
});

test('years before 1 and after 9999 come back too', () => {
  const templates = fc.constantFrom(
    '%F %T.%N %z',
    ':day :month_name :year %r %N :offset',
    '%s.%N %z',
    '%c %N %:z',
  );
  fc.assert(
    fc.property(templates, timeBetween(-8e12, 8e12, ['UTC', '-09:30']), (template, time) => {
      expect(parse(format(template, time), template).epochNanoseconds).toBe(time.epochNanoseconds);
    }),
  );
});

test("a zone's name, or its abbreviation at home, places even a repeated hour", () => {
  const hours = Array.from({ length: 6 }, (_, half) => Date.UTC(2021, 9, 30, 23, 30 * half));
  const options = { timeZone: 'Europe/Berlin' };
  const readBack = (template, given) =>
    hours.map((t) => +parse(format(template, t, options), template, given));
  expect(readBack('%F %R %Z', options)).toEqual(hours);
  expect(readBack('%F %R %z :zone_id')).toEqual(hours);
});

test('a generated parser reads and refuses just what the closures do', () => {
  const layouts = one(
    '%d/%b/%Y:%H:%M:%S_%z %FT%T.%L%:z %Y%m%d%H%M%S %F %d%b%Y %F_%R%z %m/%d/%Y_%T.%6N %B_%-d,%Y_%-I:%M%p %a%e/%-m/%y',
  );
  const slip = all(fc.nat(30), one('0 1 2 3 6 9 - + : / a J Z @ ` { é'));
  fc.assert(
    fc.property(
      layouts,
      timeBetween(0, 2e9),
      fc.option(slip),
      fc.constantFrom(...ZONES),
      (template, time, slip, timeZone) => {
        const letters = [...format(template, time)];
        if (slip) letters[slip[0] % letters.length] = slip[1];
        const plan = readPlan(resolveTemplate(template, 'mixed', BUILTINS), BUILTINS);
        const parsers = [
          compileParser(template, { timeZone }),
          parser(template, [toClosures(plan)], { timeZone }),
        ];
        const [fast, full] = parsers.map((read) => unlessRefused(() => read(letters.join('')).toJSON()));
        expect(fast).toBe(full);
      },
    ),
    { numRuns: fc.readConfigureGlobal().numRuns * 10 },
  );
});
