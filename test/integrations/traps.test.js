import { expect, test } from 'vitest';
import { parseTemplate } from '../../src/index.js';
import { findTraps } from '../../src/integrations/traps.js';

const warnings = (template, syntax, kind) =>
  findTraps(parseTemplate(template, { syntax }), syntax, () => true, kind);

test.each([
  ['%FT%TZ', 'mixed', 5, 'Z is plain text', 'Use %:z or :offset'],
  ['%a, %d %b %Y %T GMT', 'strftime', 16, 'GMT is plain text', 'Use %:z,'],
  [':hour::minute (UTC)', 'eztime', 15, 'UTC is plain text', 'Use :offset,'],
  ['YYYY-MM-DD[T]HH:mm:ss.SSS[Z]', 'moment', 26, 'Z is plain text', 'Use Z,'],
  ["p 'UTC'", 'date-fns', 3, 'UTC is plain text', 'Use xxx,'],
  ['D MMM (:relative)', 'moment', 7, ':relative is no token', 'Write :{relative}'],
  ['d :month_name', 'luxon', 2, ':month_name is no token', 'Write :{month_name}'],
  ['YYYY :{half}', 'moment', 5, ':{half} is no known token', ''],
  ['%I:%M', 'strftime', 0, '%I is a 12-hour clock', 'Add %p, or use %H'],
])('%s in %s is warned of', (template, syntax, offset, start, advice) => {
  const [warning, other] = warnings(template, syntax);
  expect([warning.offset, other]).toEqual([offset, undefined]);
  expect(warning.reason.slice(0, start.length)).toBe(start);
  expect(warning.reason).toContain(advice);
});

test.each([
  ['%T GMT%z', 'mixed'],
  ['%F UTC', 'mixed'],
  ['%R Zurich', 'mixed'],
  [':httpdate', 'mixed'],
  ['HH:mm O', 'date-fns'],
  ['h:mmaaa', 'date-fns'],
  ['HH:mm:ssZ', 'moment'],
  ['H:m:s', 'moment'],
  ['D MMM (:{relative})', 'moment'],
  ['D [note:relative]', 'moment'],
  ['hh:mm:ss', 'luxon', 'duration'],
])('%s in %s is not', (...args) => {
  expect(warnings(...args.slice(0, 3))).toEqual([]);
});

test.each([
  ['HH:mm GMT', 'moment', '[GMT]'],
  ['HH:mm GMTZ', 'moment', '[GMT]'],
  ['HH:mm UTC', 'luxon', "'UTC'"],
])("%s has a zone's name that %s takes for symbols", (template, syntax, quoted) => {
  expect(warnings(template, syntax)).toEqual([
    { offset: 6, reason: expect.stringContaining(`write ${quoted}`) },
  ]);
});
