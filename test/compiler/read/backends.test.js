import { describe, expect, test } from 'vitest';
import { format } from '../../../src/index.js';
import { PARSER_BACKENDS } from '../../support/backends.js';
import { thrown, unlessRefused } from '../../support/errors.js';
import { cases, recorded } from '../../support/files.js';

const UTC = { timeZone: 'UTC' };

describe.each(Object.entries(PARSER_BACKENDS))('%s parsers', (_, compileAll) => {
  test('read the recorded cases', async () => {
    const rows = cases('parse').filter(({ template, throws }) => template && throws !== 'TemplateError');
    const parsers = await compileAll(
      rows.map(({ template }) => template),
      UTC,
    );
    const results = rows.map(({ text, options }, index) =>
      unlessRefused(() => parsers[index].with(options)(text).iso8601()),
    );
    expect(results).toEqual(rows.map((row) => row.expect));
  });

  test("give Ruby's day and time", async () => {
    const { today, templates } = recorded('readings');
    const rows = templates.filter(([, , answer, isWhole]) => answer && isWhole);
    const sources = [...new Set(rows.map(([template]) => template))];
    const parsers = await compileAll(sources, { ...UTC, now: `${today}T12:00`, syntax: 'strftime' });
    const results = rows.map(([template, text]) =>
      format(':jd :hour :min :sec :nsec :utc_offset', parsers[sources.indexOf(template)](text)),
    );
    expect(results).toEqual(rows.map(([, , answer]) => answer.join(' ')));
  });

  test('when strict, take only what the template prints', async () => {
    const [read] = await compileAll(['%d %b %Y :hour12::minute'], UTC);
    const texts = [
      '05 Sep 2003 5:07',
      '5 Sep 2003 5:07',
      '05 September 2003 5:07',
      '05 Sep 03 5:07',
      '05 Sep 2003 05:07',
      '05 Sep 2003 5:7',
    ];
    const takenBy = (parser) => texts.filter((text) => unlessRefused(() => parser(text)));
    expect([takenBy(read), takenBy(read.with({ strict: true }))]).toEqual([texts, texts.slice(0, 1)]);
  });

  test('try a list in turn, and report the template that got furthest', async () => {
    const [read] = await compileAll([['%d/%m/%Y', '%F %T', '%b %Y']], UTC);
    expect(['20/12/2003', 'Dec 2003'].map((text) => read(text).day)).toEqual([20, 1]);
    expect(thrown(() => read('2003-12-20 17:45'))).toMatchObject({ code: 'UNREADABLE_TEXT', offset: 16 });
  });
});
