import { expect, test } from 'vitest';
import { format, strptime, Time } from '../../../src/index.js';
import { unlessRefused } from '../../support/errors.js';
import { cases, recorded } from '../../support/files.js';

const { today, freeForm, standards, templates } = recorded('readings');
const options = { timeZone: 'UTC', now: `${today}T12:00` };
const FIELDS = ':jd :hour :min :sec :nsec :utc_offset';

function faultOf(label, read, answer, mustRead) {
  const time = unlessRefused(read);
  if (!answer) return [];
  const [jd, ...rest] = answer;
  const expected = `${unlessRefused(() => format('%F', (jd - 2_440_588) * 864e5))} ${rest.join(' ')}`;
  if (!time) return mustRead ? `${label}: refused, not ${expected}` : [];
  const agrees = format(FIELDS, time) === answer.join(' ');
  return agrees ? [] : `${label}: ${time.iso8601(3)}, not ${expected}`;
}

test('the free-form reader reads the common forms as Ruby does', () => {
  // Ruby gives MSK today's offset in every year.
  const faults = freeForm.plain
    .filter(([text]) => !/MSK/i.test(text))
    .flatMap(([text, answer]) => faultOf(text, () => Time.parse(text, options), answer, true));
  expect(faults).toEqual([]);
  expect(freeForm.plain.length).toBeGreaterThan(1000);
});

test("odd text is refused, or read as Ruby's date but where its writer meant another", () => {
  // Here Ruby drops part of the text. free-form.test.js has the right answers.
  const dropsText = /\d-[a-z]{3,}\b(?!-)|:\d\d +\d+ +[a-z+-]/i;
  const otherwise = freeForm.odd
    .filter(([text]) => !dropsText.test(text))
    .filter(([text, answer]) => faultOf(text, () => Time.parse(text, options), answer, false).length)
    .map(([text]) => [text, Time.parse(text, options).iso8601()]);
  expect(otherwise).toEqual(cases('unlike-ruby'));
  expect(
    freeForm.odd.filter(([text]) => unlessRefused(() => Time.parse(text, options))).length,
  ).toBeGreaterThan(500);
});

test.each([
  'February 4, 201010:11 PM',
  'Jan-14-19954:08pm',
  '18 March 106:01:13 PM',
  'Sep 28 02: 5:18 PM',
  '21 April 19:22:5/9 GMT',
  '18:34-at-18:34',
  'Aug5th-0700',
  'August.-0700',
])('%s is damaged past reading', (text) => {
  expect(unlessRefused(() => Time.parse(text, options))).toBeFalsy();
});

test('an ordinal may run into the month', () => {
  expect(Time.parse('22ndMay, 2036', options).iso8601()).toBe('2036-05-22T00:00:00Z');
});

test('each standard is read as Ruby reads it', () => {
  const faults = standards.flatMap(([name, text, answer]) => {
    return faultOf(`${name} ${text}`, () => Time[name](text, options), answer, true);
  });
  expect(faults).toEqual([]);
  expect(standards.length).toBeGreaterThan(600);
});

test("strptime gives Ruby's date, and refuses only damaged text", () => {
  const faults = templates.flatMap(([template, text, answer, isWhole]) => {
    return faultOf(`${template} ← ${text}`, () => strptime(text, template, options), answer, isWhole);
  });
  expect(faults).toEqual([]);
  expect(templates.length).toBeGreaterThan(900);
});
