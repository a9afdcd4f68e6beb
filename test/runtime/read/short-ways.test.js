// The short ways must give just what the rules do.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { findTimes, format, parse, Time } from '../../../src/index.js';
import { statedStamp } from '../../../src/runtime/read/assemble.js';
import { CUT } from '../../../src/runtime/read/free-form/cut.js';
import { Pieces } from '../../../src/runtime/read/free-form/pieces.js';
import { readFreeForm } from '../../../src/runtime/read/free-form/reader.js';
import { Shapes } from '../../../src/runtime/read/free-form/shapes.js';
import { Skeletons } from '../../../src/runtime/read/free-form/skeletons.js';
import { unlessRefused } from '../../support/errors.js';

const one = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const timeZone = one('UTC', 'Europe/London', 'America/Sao_Paulo', '+05:30');
const outcome = (read) => unlessRefused(() => read().toJSON());

/** What an action gives with no shape remembered. */
function unlearnt(action) {
  const whole = vi.spyOn(Skeletons.prototype, 'of').mockImplementation(function (text, vocabulary) {
    return this.shapes.of(text, 0, text.length, vocabulary);
  });
  const spy = vi.spyOn(Shapes.prototype, 'of').mockImplementation(function (text, start, end, vocabulary) {
    CUT.open(text, start, end, vocabulary.words());
    return this.make(new Pieces(), vocabulary);
  });
  try {
    return action();
  } finally {
    spy.mockRestore();
    whole.mockRestore();
  }
}

/** Few shapes with many values, so that most texts meet a shape that another has taught. */
const [two, year] = [
  one('00', '03', '08', '12', '13', '24', '29', '30', '45', '60'),
  one('2018', '1500', '0044', '0700', '2000'),
];
const month = one('Feb', 'November', 'May', 'may', 'Sat', 'Soon');
const date = fc.oneof(
  joined(one('', 'Sat ', 'sun '), month, one(' '), two, one(', '), fc.oneof(year, two)),
  joined(two, one(' '), month, one(' '), year),
  joined(month, one(' '), two),
  ...['/', '.', '-', ''].flatMap((mark) => [
    joined(two, one(mark), two, one(mark), fc.oneof(year, two)),
    joined(year, one(mark), two, one(mark), two),
  ]),
);
const clock = fc.oneof(
  ...[':', ':', '.'].map((mark) =>
    joined(one(' ', 'T'), two, one(mark), two, one('', `${mark}23`, `${mark}60`, `${mark}23.5`)),
  ),
);
const ending = fc.oneof(
  one(
    '',
    '',
    ' pm',
    ' AM',
    ' noon',
    ' UTC',
    ' GMT',
    ' CST',
    ' IST',
    ' ET',
    ' INFO',
    'Z',
    ' GMT+0100 (CET)',
    '[Asia/Tokyo]',
    '[Asia/Nokyo]',
  ),
  joined(one(' -', '-', ' +'), two, one('', ':', '.'), two),
  joined(one(' '), year),
);
const stamp = joined(date, fc.oneof(one(''), joined(clock, ending), joined(clock, ending)));
const locale = one(undefined, undefined, undefined, 'fi', 'en-US');

test('a text is read by its remembered shape as the rules and a statement read it', () => {
  const placing = {
    now: one('2020-06-15'),
    prefer: one(undefined, undefined, 'past', 'future'),
    disambiguation: one(undefined, undefined, 'compatible', 'later'),
  };
  const texts = fc.sample(fc.tuple(stamp, fc.record({ timeZone, locale, ...placing })), 12_000);
  const short = texts.map(([text, options]) => outcome(() => Time.parse(text, options)));
  const long = unlearnt(() =>
    texts.map(([text, options]) =>
      outcome(() => Time.fromStamp(statedStamp(readFreeForm(text, options), options))),
    ),
  );
  expect(texts.filter((_, index) => short[index] !== long[index])).toEqual([]);
  expect(short.filter(Boolean).length).toBeGreaterThan(1000);
});

test('a line is searched by remembered shapes as it is without them', () => {
  const line = joined(
    one('', 'x ', '45 ', '12 ', '/'),
    stamp,
    one('', ' up', ' cars', ' dBm', '-gw', ', 2015'),
  );
  const lines = fc.sample(fc.tuple(line, fc.record({ timeZone, locale, now: one('2020-06-15') })), 12_000);
  const search = () => lines.map(([text, options]) => JSON.stringify(findTimes(text, options)));
  const [short, long] = [search(), unlearnt(search)];
  expect(lines.filter((_, index) => short[index] !== long[index])).toEqual([]);
  expect(short.filter((finds) => finds !== '[]').length).toBeGreaterThan(1000);
});

const iso = joined(
  one('2018-11-04', '2003-02-29', '1969-12-31'),
  one('T', ' '),
  one('00:30:00', '17:45:23', '24:00:00', '23:59:60'),
  one('', '.5', '.123456789', '.'),
  one('', 'Z', '+01:00', '-14:00', '-00:00'),
);

test('ISO text, free-form', () => {
  fc.assert(
    fc.property(iso, timeZone, (text, zone) => {
      // The short way takes no text that ends in a space.
      expect(outcome(() => Time.parse(text, { timeZone: zone }))).toBe(
        outcome(() => Time.parse(`${text} `, { timeZone: zone })),
      );
    }),
    { numRuns: 2000 },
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
