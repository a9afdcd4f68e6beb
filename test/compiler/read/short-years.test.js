import { parse as dateFns } from 'date-fns';
import { DateTime } from 'luxon';
import moment from 'moment';
import { describe, expect, test } from 'vitest';
import { parse, parseFields } from '../../../src/index.js';
import { PARSER_BACKENDS } from '../../support/backends.js';
import { unlessRefused } from '../../support/errors.js';

const now = new Date('2026-12-01T00:00Z');
const YEARS = [...Array.from({ length: 100 }, (_, year) => `${year}`.padStart(2, '0')), '1999'];

const JUDGES = {
  moment: [['MM/DD/YY', 'MM/DD/YYYY', 'M/D/Y', 'L'], (text, pattern) => moment(text, pattern).year()],
  'date-fns': [['MM/dd/yy', 'MM/dd/yyyy', 'P'], (text, pattern) => dateFns(text, pattern, now).getFullYear()],
  luxon: [['MM/dd/yy', 'MM/dd/yyyy', 'M/d/y'], (text, pattern) => DateTime.fromFormat(text, pattern).year],
};

describe.each(Object.keys(PARSER_BACKENDS))('%s', (backend) => {
  test.each(Object.entries(JUDGES))(
    '%s has the years that its library has',
    async (syntax, [patterns, judge]) => {
      for (const read of await PARSER_BACKENDS[backend](patterns, { syntax, now })) {
        // Moment drops the rest of a year that is too long.
        const years = read.template === 'MM/DD/YY' ? YEARS.slice(0, -1) : YEARS;
        // Only the padded text takes the generated shortcut.
        const texts = years.flatMap((year) => [
          `07/09/${year}`,
          ...(syntax === 'luxon' ? [] : [`7/9/${year}`]),
        ]);
        const ours = texts.map((text) => unlessRefused(() => read(text).year) ?? NaN);
        expect(ours, read.template).toEqual(texts.map((text) => judge(text, read.template)));
      }
    },
  );

  test.each([
    ['mixed', '%m/%d/%y'],
    ['date-fns', 'MM/dd/yy'],
    ['luxon', 'MM/dd/yy'],
  ])('prefer moves a short year in %s, where the shortcut would not', async (syntax, template) => {
    const [read] = await PARSER_BACKENDS[backend]([template], { syntax, now, prefer: 'past' });
    expect(read('07/09/48').year).toBe(1948);
  });

  test("Luxon's pivot holds off the shortcut too", async () => {
    const [read] = await PARSER_BACKENDS[backend](['M/d/yy'], { syntax: 'luxon' });
    expect([' 7/9/60', ' 7/9/61'].map((text) => read(text).year)).toEqual([2060, 1961]);
  });

  test.each([
    ['7/9/24', ['%m/%d/%Y'], 24],
    ['7/9/24', ['%m/%d/%Y', '%m/%d/%y'], 2024],
    ['7/9/24', [':month/:day/:year', '%F', ':month/:day/:syear'], 2024],
    ['17-08-22', ['%Y-%m-%d', '%d-%m-%y'], 2022],
    ['7/9/24', ['%m/%d/%Y', '%d.%m.%y'], 24],
    ['7/9/0024', ['%m/%d/%Y', '%m/%d/%y'], 24],
    ['7/9/1924', ['%m/%d/%Y', '%m/%d/%y'], 1924],
  ])('%s by the list %j is in %i', async (text, list, year) => {
    const [read] = await PARSER_BACKENDS[backend]([list]);
    expect(read(text).year).toBe(year);
  });
});

test("date-fns's whole year gives way in a list, and in the fields", () => {
  expect(parse('7/9/72', ['M/d/yyyy', 'M/d/yy'], { syntax: 'date-fns', now }).year).toBe(2072);
  expect(parseFields('7/9/24', ['%m/%d/%Y', '%m/%d/%y'])).toEqual({ year: 2024, month: 7, day: 9 });
});
