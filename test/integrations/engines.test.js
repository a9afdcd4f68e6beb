import dayjs from 'dayjs';
import ejs from 'ejs';
import { Eta } from 'eta';
import { createEZTime, format } from 'eztime';
import handlebars from 'eztime/handlebars';
import liquid from 'eztime/liquid';
import nunjucks from 'eztime/nunjucks';
import Handlebars from 'handlebars';
import { Drop, Liquid } from 'liquidjs';
import { DateTime } from 'luxon';
import moment from 'moment';
import Nunjucks from 'nunjucks';
import pug from 'pug';
import { describe, expect, test, vi } from 'vitest';
import fiscal from '../../examples/fiscal.js';
import { script } from '../support/files.js';

const DATE = new Date('2003-12-20T17:45:23Z');

function renderLiquid(source, data, options, engineOptions) {
  const engine = new Liquid(engineOptions);
  engine.plugin(liquid(options));
  return engine.parseAndRenderSync(source, data);
}

/** Each renders `d` by the template `t`, with `zone` and `locale` for the call. */
const ADAPTERS = {
  liquid: (data, options) =>
    renderLiquid('{{ d | eztime: t, zone, locale: locale }}', data, options, { outputEscape: 'escape' }),
  nunjucks(data, options) {
    const env = new Nunjucks.Environment();
    nunjucks(env, options);
    return env.renderString('{{ d | eztime(t, zone, locale=locale) }}', data);
  },
  handlebars(data, options) {
    const engine = Handlebars.create();
    handlebars(engine, options);
    return engine.compile('{{eztime d t zone=zone locale=locale}}')(data);
  },
};

// In a process of its own, since the test files of a worker share the built package.
test('each adapter sees registered tokens', () => {
  const printed = script(`
    import { registerToken } from 'eztime';
    import handlebars from 'eztime/handlebars';
    import liquid from 'eztime/liquid';
    import nunjucks from 'eztime/nunjucks';
    import Handlebars from 'handlebars';
    import { Liquid } from 'liquidjs';
    import Nunjucks from 'nunjucks';
    const [engine, env, data] = [new Liquid(), new Nunjucks.Environment(), { d: '2003-12-20' }];
    engine.plugin(liquid());
    nunjucks(env);
    handlebars(Handlebars);
    registerToken('greeting', 'hello');
    console.log(
      engine.parseAndRenderSync('{{ d | eztime: ":greeting" }}', data),
      env.renderString('{{ d | eztime(":greeting") }}', data),
      Handlebars.compile('{{eztime d ":greeting"}}')(data),
    );`);
  expect(printed).toBe('hello hello hello\n');
});

describe.each(Object.entries(ADAPTERS))('%s', (_name, render) => {
  test('takes a zone and a locale for each call, over its options', () => {
    const [t, options] = [':day:ordinal %B %R', { timeZone: 'Europe/Paris', locale: 'fr' }];
    expect(render({ d: DATE, t }, options)).toBe('20 décembre 18:45');
    expect(render({ d: DATE, t, zone: 'Asia/Tokyo', locale: 'de' }, options)).toBe('21. Dezember 02:45');
  });

  test('reads strings free-form, and never shifts a date', () => {
    const options = { timeZone: 'America/Los_Angeles', order: 'dmy' };
    const printed = ['3rd Feb 2001', '03/02/2001 4pm', '3 Feb 2001 04:00 UTC'].map((d) =>
      render({ d, t: '%F %R' }, options),
    );
    expect(printed).toEqual(['2001-02-03 00:00', '2001-02-03 16:00', '2001-02-02 20:00']);
  });

  test('takes plugins or an instance', () => {
    const instance = createEZTime({ plugins: [fiscal], timeZone: 'Asia/Tokyo' });
    expect(render({ d: DATE, t: ':fiscal_period' }, { plugins: [fiscal] })).toBe('FY04 Q3');
    expect(render({ d: '20 Dec 2003 5pm', t: '%q %R %Z' }, { instance })).toBe('3 17:00 JST');
  });

  test('renders null as nothing, and leaves escaping to the engine', () => {
    expect([null, undefined, ''].map((d) => render({ d, t: '%F' }))).toEqual(['', '', '']);
    expect(render({ d: DATE, t: '<script>%Y' })).toBe('&lt;script&gt;2003');
  });

  test('reports a bad template, zone or option', () => {
    expect(() => render({ d: DATE, t: ':mnth' })).toThrow('Did you mean :month?');
    expect(() => render({ d: '3 Feb 2001', t: '%F', zone: 'Mars' })).toThrow('Unknown time zone "Mars"');
    expect(() => render({}, { locale: 'xx' })).toThrow('Unsupported locale');
  });
});

describe.each(['nunjucks', 'handlebars'])('text in %s', (name) => {
  const print = (d) => ADAPTERS[name]({ d, t: '%F %T' }, { timeZone: 'UTC' });

  test.each([
    ['1071942323000', '2003-12-20 17:45:23'],
    ['946684800000', '2000-01-01 00:00:00'],
    ['981201121000', '2001-02-03 11:52:01'],
    ['172800000', '1970-01-03 00:00:00'],
    ['-946684800000', '1940-01-02 00:00:00'],
    ['2003', '2003-01-01 00:00:00'],
    ['20031220', '2003-12-20 00:00:00'],
    ['200312201745', '2003-12-20 17:45:00'],
    ['20031220174523', '2003-12-20 17:45:23'],
    ['20031220174523000', '2003-12-20 17:45:23'],
  ])('%s is %s', (digits, printed) => {
    expect(print(digits)).toBe(printed);
  });

  test.each(['20031320', '20031320174523', '9999999999999999'])('%s is refused', (digits) => {
    expect(() => print(digits)).toThrow(/date|month/);
  });

  test('"now" is now', () => {
    vi.setSystemTime(DATE);
    expect(print('now')).toBe('2003-12-20 17:45:23');
    vi.useRealTimers();
  });
});

describe("Liquid's date", () => {
  class Wrapped extends Drop {
    valueOf() {
      return DATE;
    }
  }

  test.each([
    ['{{ 1071942323 | date: "%F %T" }} {{ "1071942323" | date: "%F" }} {{ 1.5 | date: "%L" }}'],
    [
      '{{ nil | date: "%F" }}|{{ missing | date: "%F" }}|{{ "" | date: "%F" }}|{{ "maybe" | date: "%F" }}|{{ list | date: "%F" }}',
    ],
    [
      '{{ d | date: "%R %z", 360 }} {{ d | date: "%R %z", -330 }} {{ d | date: "%R", 0 }} {{ d | date: "%R", "Asia/Tokyo" }}',
    ],
    ['{{ d | date }} {{ d | date: nil }} {{ wrapped | date: "%F" }}'],
    ['{{ d | date: "%-d%q of %B, %Y%q %^q %%q a:b" }} {{ "2003-12-01" | date: "%q" }}'],
    ['{{ "now" | date: "%F %R" }} {{ "today" | date: "%F" }}'],
    ['{{ d | date }}', { dateFormat: '%Y/%m' }],
    ['{{ d | date: "%R" }} {{ d | date: "%R", 60 }}', { timezoneOffset: 360 }],
    ['{{ d | date: "%R" }}', { timezoneOffset: 'Asia/Tokyo' }],
    [
      '{{ "2003-12-20T10:00:00+09:00" | date: "%R" }} {{ d | date: "%R" }}',
      { preserveTimezones: true, timezoneOffset: 60 },
    ],
    ['{{ "2003-12-20T10:00:00Z" | date: "%R" }}', { preserveTimezones: true, timezoneOffset: 'Asia/Tokyo' }],
    ['{{ d | date: "%A %B" }}', { locale: 'de' }],
    ['{{ d | date: "%B" }}', { locale: 'xx' }],
    ['{{ d | date: "%R %z", "PST" }} {{ d | date: "%R %z", "IST" }} {{ d | date: "%R %z", "EST" }}'],
    ['{% for v in objects %}{{ v | date: "%F %T", "Asia/Tokyo" }} {% endfor %}'],
    [
      '{{ d | date_to_string }} {{ d | date_to_long_string }} {{ d | date_to_xmlschema }} {{ "no" | date_to_string }}',
      { timezoneOffset: -540 },
    ],
    ['{{ d | date_to_string: "ordinal" }} {{ d | date_to_long_string: "ordinal", "US" }}'],
    ['{{ d | date_to_rfc822 }}', { locale: 'de' }],
    ...['', '^', '0'].map((flag) => [
      `{{ d | date: "${[...'aAbBCdDeFgGhHIjklLmMnNpPqrRsStTuUVwWyYz%'].map((letter) => `%${flag}${letter}`)}", -60 }}`,
    ]),
  ])("prints what the engine's own does for %s %j", (source, engineOptions) => {
    vi.setSystemTime(DATE);
    const data = {
      d: DATE,
      wrapped: new Wrapped(),
      list: ['a', 'b'],
      objects: [moment(DATE), dayjs(DATE), DateTime.fromJSDate(DATE)],
    };
    const own = new Liquid(engineOptions).parseAndRenderSync(source, data);
    expect(renderLiquid(source, data, {}, engineOptions)).toBe(own);
    vi.useRealTimers();
  });

  test("Jekyll's filters agree with it on the adapter's zone", () => {
    const source =
      '{{ d | date: "%d" }}|{{ d | date_to_string }}|{{ d | date_to_long_string }}|{{ d | date_to_xmlschema }}|{{ d | date_to_rfc822 }}';
    expect(renderLiquid(source, { d: DATE }, { timezone: 'Asia/Tokyo' })).toBe(
      '21|21 Dec 2003|21 December 2003|2003-12-21T02:45:23+09:00|Sun, 21 Dec 2003 02:45:23 +0900',
    );
  });

  test('is English on a host with no locale', () => {
    expect(renderLiquid('{{ d | date: "%B" }}', { d: DATE }, {}, { locale: 'und' })).toBe('December');
  });

  test("is Ruby's where the engine's is not", () => {
    expect(renderLiquid('{{ d | date: "%c|%G-%V|%10:z" }}', { d: '2024-12-30T10:00-06:00' })).toBe(
      'Mon Dec 30 10:00:00 2024|2025-01|-000006:00',
    );
  });
});

test('EJS, Eta and Pug need only the function', () => {
  const data = { format, d: DATE, t: '<script>:day:ordinal' };
  const pages = [
    ejs.render('<%= format(t, d) %>', data),
    new Eta().renderString('<%= it.format(it.t, it.d) %>', data),
    pug.render('= format(t, d)', data),
  ];
  expect(pages).toEqual(Array(3).fill('&lt;script&gt;20th'));
});

test('every engine takes a syntax, a present and the end of a range, and prints durations', () => {
  const data = { d: DATE, later: '2003-12-24 18:00 UTC', ms: 3_900_000 };
  const options = { timeZone: 'UTC', locale: 'en-GB' };
  const env = new Nunjucks.Environment();
  nunjucks(env, options);
  const engine = Handlebars.create();
  handlebars(engine, options);
  const pages = [
    renderLiquid(
      '{{ d | eztime: "Do MMM", syntax: "moment" }}|{{ d | eztime: ":relative", now: later }}|{{ d | eztime: ":month_day", until: later }}|{{ ms | eztime_duration }}|{{ "PT2H" | eztime_duration: "%R" }}|{{ ms | eztime_duration: locale: "de" }}|{{ nil | eztime_duration }}',
      data,
      options,
    ),
    env.renderString(
      '{{ d | eztime("Do MMM", syntax="moment") }}|{{ d | eztime(":relative", now=later) }}|{{ d | eztime(":month_day", until=later) }}|{{ ms | eztime_duration }}|{{ "PT2H" | eztime_duration("%R") }}|{{ ms | eztime_duration(locale="de") }}|{{ none | eztime_duration }}',
      data,
    ),
    engine.compile(
      '{{eztime d "Do MMM" syntax="moment"}}|{{eztime d ":relative" now=later}}|{{eztime d ":month_day" until=later}}|{{eztime_duration ms}}|{{eztime_duration "PT2H" "%R"}}|{{eztime_duration ms locale="de"}}|{{eztime_duration null}}',
    )(data),
  ];
  expect(pages).toEqual(
    pages.map(() => '20th Dec|4 days ago|20 – 24 Dec|1 hour, 5 minutes|02:00|1 Stunde, 5 Minuten|'),
  );
  expect(renderLiquid('{{ "1h30m" | eztime_duration: "%R" }} {{ "P1Y" | eztime_duration }}')).toBe(
    '01:30 1 year',
  );
  expect(renderLiquid('{{ d | eztime: "%-d %b", until: later, collapse: true }}', data, options)).toBe(
    '20 – 24 Dec',
  );
  expect(renderLiquid('{{ ms | eztime_duration: ":duration_short", "UTC", "fr" }}', data)).toBe('1h 5min');
  expect(renderLiquid('{{ d | eztime: "yyyy" }} {{ d | date: "%Y" }}', data, { syntax: 'luxon' })).toBe(
    '2003 2003',
  );
});
