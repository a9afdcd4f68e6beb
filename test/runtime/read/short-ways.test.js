// The short ways must give just what the rules do.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findTimes, format, parse, parseValue, Time } from '../../../src/index.js';
import { unlessRefused } from '../../support/errors.js';

const one = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const timeZone = one('UTC', 'Europe/London', 'America/Sao_Paulo', '+05:30');
const outcome = (read) => unlessRefused(() => read().toJSON());

test('English dates', () => {
  const [day, month] = [
    one('1', '04', '28th', '29', '31st', '0', '45'),
    one('Feb', 'November', 'May', 'Sat', 'Soon'),
  ];
  const date = joined(
    one('', 'Sat ', 'Sunday, ', 'May '),
    fc.oneof(joined(month, one(' '), day), joined(day, one(' '), month)),
    one(' ', ', '),
    one('2018', '1500', '0044', '2000'),
  );
  const clock = joined(
    one(' ', ', ', ' at '),
    one('0', '5', '12', '17', '24'),
    one(':00', ':45', ':60'),
    one('', ':23', ':60'),
    one('', 'pm', ' AM'),
    one('', ' UTC', ' GMT', ' -0700', ' +1245', ' -0000', ' +0099'),
  );
  fc.assert(
    fc.property(joined(date, fc.oneof(one(''), clock, clock)), timeZone, (text, zone) => {
      // No short way takes a text that ends in a space.
      for (const read of [Time.parse, parseValue])
        expect(outcome(() => read(text, { timeZone: zone }))).toBe(
          outcome(() => read(`${text} `, { timeZone: zone })),
        );
    }),
    { numRuns: 5000 },
  );
});

const iso = joined(
  one('2018-11-04', '2003-02-29', '1969-12-31'),
  one('T', ' '),
  one('00:30:00', '17:45:23', '24:00:00', '23:59:60'),
  one('', '.5', '.123456789', '.'),
  one('', 'Z', '+01:00', '-14:00', '-00:00'),
);

test('times in a log', () => {
  fc.assert(
    fc.property(
      one('', 'x ', 'Sat ', '5pm '),
      iso,
      one('INFO', 'CET', 'PM', 'p', 'at', 'Monday', 'h', 'Z', 'Europe', 'Pacific Time'),
      timeZone,
      (before, text, word, zone) => {
        const found = (gap) =>
          findTimes(`${before}${text}${gap}${word}`, { timeZone: zone, now: 0 }).map(({ index, time }) => [
            index,
            time.toJSON(),
          ]);
        expect(found(' ')).toEqual(found('  '));
      },
    ),
    { numRuns: 3000 },
  );
});

test('ISO text as a value', () => {
  fc.assert(
    fc.property(iso, fc.option(timeZone, { nil: undefined }), (text, zone) => {
      const print = (value) => unlessRefused(() => format('%F %T.%N :zone_id', value, { timeZone: zone }));
      expect(print(text)).toBe(print(`${text}[x=y]`));
    }),
    { numRuns: 2000 },
  );
});

test('text as a template prints it, with one character changed or the end cut off', () => {
  fc.assert(
    fc.property(
      one('%d/%b/%Y:%T %z', '%A, %-d %B %Y %I:%M %p', '%y%m%d%H%M', '%F %^b', '%Y %e %B', '%a %F %T.%L%:z'),
      one('en', 'fr', 'ru', 'cs', 'ja', 'vi', 'hi'),
      fc.integer({ min: 0, max: 3e12 }),
      fc.nat(40),
      one('', '0', '9', '/', ':', 'n', 'L', '\u0130', '\u0661', undefined),
      (template, locale, instant, index, letter) => {
        const options = { locale, timeZone: 'Asia/Kolkata' };
        const printed = format(template, instant, options);
        const rest = letter === undefined ? '' : letter + printed.slice(index + letter.length);
        const text = printed.slice(0, index) + rest;
        // Only the first template of a list has a short way.
        expect(outcome(() => parse(text, template, options))).toBe(
          outcome(() => parse(text, ['never %F', template], options)),
        );
      },
    ),
    { numRuns: 5000 },
  );
});
