import { expect, test } from 'vitest';
import { compile, eztime, format, parseTemplate, strftime, TemplateError } from '../../src/index.js';
import { thrown } from '../support/errors.js';

const meaning = (template) => parseTemplate(template).nodes.map(({ span, ...part }) => part);

test.each([
  [':zday', '%d'],
  [':day', '%-d'],
  ['%F', '%Y-%m-%d'],
  [':zyear-:zmonth-:zday', '%F'],
  [':lmeridian', '%P'],
  [':umonth_abbr', '%^b'],
  [':offset', '%:z'],
  [':zmsec', '%L'],
])('%s and %s are the same nodes', (first, second) => {
  expect(meaning(first)).toEqual(meaning(second));
});

test('nodes are plain data with spans', () => {
  expect(parseTemplate('é :zday')).toStrictEqual({
    source: 'é :zday',
    nodes: [
      { type: 'text', text: 'é ', span: { start: 0, end: 2 } },
      { type: 'number', field: 'day', width: 2, pad: '0', signOutside: false, span: { start: 2, end: 7 } },
    ],
  });
});

test('changing an AST changes no later one', () => {
  parseTemplate('%^c').nodes[0].parts[0].parts[0].field = 'zone';
  expect(format('%^c', '2003-12-20')).toBe('SAT DEC 20 00:00:00 2003');
});

test("each syntax leaves the other's sigil as text", () => {
  const printed = [format, strftime, eztime].map((print) => print(':day %d %%', '2003-12-20'));
  expect(printed).toEqual(['20 20 %', ':day 20 %', '20 %d %%']);
});

test('an error shows its place and the name meant', () => {
  const error = thrown(() => compile('Due\n😀 :mnth_name'));
  expect(error).toBeInstanceOf(TemplateError);
  expect(error).toMatchObject({
    name: 'TemplateError',
    code: 'UNKNOWN_TOKEN',
    offset: 7,
    line: 2,
    column: 4,
  });
  expect(error.message).toBe('Unknown token :mnth_name. Did you mean :month_name?\n  😀 :mnth_name\n    ^');
});

test.each([
  [':yaer', 'UNKNOWN_TOKEN', 'Did you mean :year?'],
  [':zdya', 'UNKNOWN_TOKEN', 'Did you mean :zday?'],
  [':year_report', 'UNKNOWN_TOKEN', 'Did you mean :{year}_report?'],
  ['note:whatever', 'UNKNOWN_TOKEN', 'write :{:}'],
  [':constructor', 'UNKNOWN_TOKEN', ':constructor'],
  [':zmonth_name', 'INVALID_PREFIX', 'z pads a number'],
  [':uday', 'INVALID_PREFIX', 'this is a number'],
  [':sday', 'INVALID_PREFIX', 'small form'],
  [':zepoch', 'INVALID_PREFIX', 'natural width'],
  ['%1025d', 'WIDTH_TOO_LARGE', '1024'],
  ['\u001b[2J :nope', 'UNKNOWN_TOKEN', '\\u001b[2J'],
  [undefined, 'INVALID_TEMPLATE', 'undefined'],
  [new Date(0), 'INVALID_TEMPLATE', 'must be a string'],
])('refuses %j', (template, code, words) => {
  expect(thrown(() => format(template, 0))).toMatchObject({ code, message: expect.stringContaining(words) });
});
