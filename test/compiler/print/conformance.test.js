import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../../support/backends.js';
import { cases, recorded } from '../../support/files.js';

const FRIDAY = '2003-02-07T16:04:09.123456789Z';

const TOKEN_EXAMPLES = {
  ':year :syear :century :quarter': '2003 03 20 1',
  ':month :mon :month_name :nmonth :month_abbr :amonth': '2 2 February February Feb Feb',
  ':day :mday :day_name :nday :day_abbr :aday :ordinal :ord': '7 7 Friday Friday Fri Fri th th',
  ':hour :hour12 :meridian :minute :second :min :sec': '17 5 PM 04 09 4 9',
  ':msec :usec :nsec': '123 123456 123456789',
  ':wday :yday :cwday :cweek :cwyear': '5 38 5 6 2003',
  ':jd :mjd :ld :epoch :to_i': '2452678 52677 153518 1044633849 1044633849',
  ':zone :zone_id :offset :utc_offset': 'CET Europe/Berlin +01:00 3600',
  ':iso8601 :xmlschema :rfc3339':
    '2003-02-07T17:04:09+01:00 2003-02-07T17:04:09+01:00 2003-02-07T17:04:09+01:00',
  ':rfc2822|:rfc822': 'Fri, 07 Feb 2003 17:04:09 +0100|Fri, 07 Feb 2003 17:04:09 +0100',
  ':httpdate|:asctime|:ctime':
    'Fri, 07 Feb 2003 16:04:09 GMT|Fri Feb  7 17:04:09 2003|Fri Feb  7 17:04:09 2003',
  ':jisx0301|:to_s': 'H15.02.07T17:04:09+01:00|2003-02-07 17:04:09 +0100',
  ':zday :zhour12 :zyday :zyear :zmin :zcweek :zmsec': '07 05 038 2003 04 06 123',
  ':lmeridian :umonth_abbr :smeridian :smonth_name :lsmeridian :usday_name :lzone :uord':
    'pm FEB P F p F cet TH',
  ':yday:ordinal %-d:ordinal :month:ordinal :quarter:uord :month :ordinal :year:ord':
    '38th 7th 2nd 1ST 2 th 2003rd',
  ':year_:month :zdayT:zhour :hour12h': '2003_2 07T17 5h',
  ':hour::minute a :::: b %H:%M http://x': '17:04 a :::: b 17:04 http://x',
  ':{year}_report note:{:}today :{ :{} :{Year}': '2003_report note:today :{ :{} :{Year}',
  '%::z:day %%:day 100%': '+01:00:007 %7 100%',
  '%Z|%#Z|%10Z|%+': 'CET|cet|       CET|Fri Feb  7 17:04:09 +01:00 2003',
  '': '',
};

describe.each(Object.entries(BACKENDS))('%s formatters', (_name, compileAll) => {
  test('print every token, alias and prefix', async () => {
    const formatters = await compileAll(Object.keys(TOKEN_EXAMPLES), { timeZone: 'Europe/Berlin' });
    expect(Object.fromEntries(formatters.map((print) => [print.template, print(FRIDAY)]))).toEqual(
      TOKEN_EXAMPLES,
    );
  });

  test('agree with Ruby on every directive, flag, width and modifier', async () => {
    const { times, directives, answers } = recorded('directives');
    const formatters = await compileAll(directives, { syntax: 'strftime' });
    const wrong = times.flatMap((time, row) =>
      formatters.flatMap((print, column) => {
        const allowed = [answers[row][column]].flat();
        return allowed.includes(print(time))
          ? []
          : `${print.template} at ${time}: [${print(time)}], not [${allowed}]`;
      }),
    );
    expect(wrong.slice(0, 40)).toEqual([]);
    expect(formatters.length * times.length).toBeGreaterThan(150_000);
  });

  test('keep years of any length exact beside other digits', async () => {
    const [padded, plain] = await compileAll(['%Y%m%d', ':year-:zmonth-:zday']);
    const dates = ['-000001-02-03', '0000-02-03', '0999-02-03', '1000-02-03', '9999-02-03', '+010000-02-03'];
    expect(dates.map(padded)).toEqual([
      '-00010203',
      '00000203',
      '09990203',
      '10000203',
      '99990203',
      '100000203',
    ]);
    expect(dates.map(plain).map((text) => text.slice(0, -6))).toEqual([
      '-1',
      '0',
      '999',
      '1000',
      '9999',
      '10000',
    ]);
  });

  test.each(cases('format'))(
    '$why: $template',
    async ({ call, template, value, options, expect: text, throws }) => {
      const syntax = call === 'format' ? options?.syntax : call;
      const printing = compileAll([template], { ...options, syntax }).then(([print]) =>
        print.with({ now: options?.now })(value),
      );
      if (throws) await expect(printing).rejects.toMatchObject({ name: throws });
      else expect(await printing).toBe(text);
    },
  );
});
