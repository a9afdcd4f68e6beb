import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CivilDate, format, parse, parseFields, Time } from '../../../src/index.js';
import { time } from '../../support/arbitraries.js';
import { unlessRefused } from '../../support/errors.js';
import { recorded } from '../../support/files.js';

const { ITALY, ENGLAND, JULIAN, GREGORIAN } = CivilDate;
const near = (jd, reach) => fc.integer({ min: jd - reach, max: jd + reach });
const civilDate = fc
  .tuple(
    fc.oneof(near(ITALY, 400), near(ENGLAND, 400), near(2_440_588, 99_000_000)),
    fc.oneof(fc.constantFrom(ITALY, ENGLAND, JULIAN, GREGORIAN), near(2_350_000, 70_000)),
  )
  .map(([jd, start]) => CivilDate.jd(jd, start));

test('each form of a date comes back through its Julian day', () => {
  fc.assert(
    fc.property(civilDate, ({ year, month, day, yday, cwyear, cweek, cwday, jd, start }) => {
      expect(CivilDate.civil(year, month, day, start).jd).toBe(jd);
      expect(CivilDate.ordinal(year, yday, start).jd).toBe(jd);
      expect(CivilDate.commercial(cwyear, cweek, cwday, start).jd).toBe(jd);
    }),
  );
});

test('JSON loses nothing', () => {
  const stored = (value) => JSON.parse(JSON.stringify(value));
  fc.assert(
    fc.property(civilDate, time, (date, t) => {
      expect(CivilDate.fromJSON(stored(date))).toMatchObject({ jd: date.jd, start: date.start });
      const { epochNanoseconds, zoneId, utcOffset, isUtc } = t;
      expect(Time.fromJSON(stored(t))).toMatchObject({ epochNanoseconds, zoneId, utcOffset, isUtc });
    }),
  );
});

test('the calendar agrees with Date over its whole range', () => {
  fc.assert(
    fc.property(fc.date({ noInvalidDate: true }), (date) => {
      const expected = `${date.getUTCFullYear()}${date.toISOString().slice(-20, -1)} ${date.getUTCDay()}`;
      expect(format(':year-%m-%dT%T.%L %w', date, { timeZone: 'UTC' })).toBe(expected);
    }),
  );
});

test('every reader gives a result or one of our errors, whatever the text', () => {
  const { freeForm, standards, templates } = recorded('readings');
  const samples = [
    ...freeForm.plain.map(([text]) => text),
    ...[...standards, ...templates].map(([, text]) => text),
  ];
  const noise = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.stringMatching(/^[-+:./, T\d]{0,20}$/),
  );
  const damaged = fc
    .tuple(fc.constantFrom(...samples), fc.nat(40), fc.nat(3), noise)
    .map(([text, at, cut, inserted]) => text.slice(0, at) + inserted + text.slice(at + cut));
  const names = [
    'parse',
    'iso8601',
    'rfc3339',
    'rfc2822',
    'httpdate',
    'jisx0301',
    'xmlschema',
    'fromJSON',
    'from',
  ];
  const template = fc.constantFrom(...templates.map(([source]) => source));
  fc.assert(
    fc.property(damaged, template, (text, source) => {
      const readers = [Time, CivilDate].flatMap((type) => names.map((name) => () => type[name](text)));
      for (const read of [...readers, () => parse(text, source), () => Time.fromFields(parseFields(text))]) {
        expect(`${unlessRefused(read) ?? ''}`).not.toMatch(/undefined|NaN/);
      }
    }),
    { numRuns: fc.readConfigureGlobal().numRuns * 5 },
  );
});
