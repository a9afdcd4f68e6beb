// A contender is a function that sets up, and gives the call to time. Those named eztime… are ours.
import { stampByHand } from './by-hand.js';
import {
  arithmeticPeers,
  d3Parser,
  LOG_TEMPLATE,
  load,
  parsingPeers,
  patternPeers,
  prosePeers,
  relativePeers,
  stampPeers,
  zonedPeers,
} from './peers.js';

const UTC = { timeZone: 'UTC' };
const ZONE = 'America/New_York';
const STAMP = '%F %T';
const PROSE = ':day_name, :day:ordinal of :month_name, :year';
const IRREGULAR = '%B %-d, %Y %-I:%M %p';

const ours = (setUp) => async () => setUp(await import('eztime'));
const compiled = (template, options) => ours(({ compile }) => compile(template, options));

const precompiled = (template) => async () => {
  const { code } = (await import('eztime/precompile')).precompile({ print: template }, UTC);
  const linked = code.replace('eztime/runtime/v1', import.meta.resolve('eztime/runtime/v1'));
  return (await import(`data:text/javascript,${encodeURIComponent(linked)}`)).print;
};

const parser = (template) =>
  ours(({ compileParser }) => {
    const parse = compileParser(template, UTC);
    return (text) => parse(text).epochMilliseconds;
  });

/** Text as it comes from a file: in one piece, not a rope. */
const flat = (text) => Buffer.from(text).toString();

/** Texts hold whole seconds, so that every contender gives the same instant. */
const againstDateParse = (method, input, targets) => ({
  title: `\`Time.${method}\` on \`${input(1071942323000)}\``,
  ...targets,
  input: (ms) => flat(input(ms - (ms % 1000))),
  contenders: {
    eztime: ours(
      ({ Time }) =>
        (text) =>
          Time[method](text).epochMilliseconds,
    ),
    'Date.parse': () => Date.parse,
  },
});
const isoText = (ms) => new Date(ms).toISOString();
const httpText = (ms) => new Date(ms).toUTCString();
const AS_FAST = { floor: 1, aim: 2 };

/** Forms that people and programs write, and `Date.parse` reads too. */
const FORMS = [
  '%B %-d, %Y %-I:%M:%S %p',
  '%A, %B %-d, %Y %R UTC',
  '%b %-d, %Y',
  '%-d %B %Y',
  '%d-%b-%Y %R',
  '%m/%d/%Y %-I:%M %p',
  '%Y/%m/%d %T',
  '%F %T -0700',
  '%FT%R+02:00',
  '%a, %d %b %Y %T GMT',
  '%a %b %e %T PST %Y',
  '%a %b %d %Y %T GMT+0100 (Central European Standard Time)',
];

/** Shaped like syslog, Apache, log4j and Windows. */
const LOG_LINES = [
  '%b %e %T web-3 sshd[24494]: Failed password for invalid user admin from 203.0.113.122 port 51966 ssh2',
  '192.0.2.254 - frank [%d/%b/%Y:%T -0700] "GET /static/app.js HTTP/1.1" 200 2326 "-" "curl/8.4.0"',
  '%F %T,123 INFO [main] org.example.Scheduler: finished job 4711 for user alice in 35 ms',
  '%F %T, Info                  CBS    Session: 30546174_44439548 initialized by client UpdateAgent.',
];

/** Days from the 13th to the 28th, which need no order and no year to be read. */
function inForms(forms) {
  let turn = 0;
  return (ms) => {
    const date = new Date(ms);
    date.setUTCDate(13 + (date.getUTCDate() % 16));
    return flat(load('strftime').utc()(forms[turn++ % forms.length], date));
  };
}

const freeForm = (title, forms, targets) => ({
  ...againstDateParse('parse', inForms(forms), targets),
  title: `\`Time.parse\` on ${title}`,
});

const variants = (template) => ({
  eztime: compiled(template, UTC),
  'eztime, precompiled': precompiled(template),
  'eztime, format()': ours(
    ({ format }) =>
      (date) =>
        format(template, date, { timeZone: 'UTC' }),
  ),
});

const fastest = (peers) =>
  Object.fromEntries(['fast-date-format', 'speed-date', 'ultra-strftime'].map((name) => [name, peers[name]]));

const DATES = [
  '%Y-%m-%d',
  '%d/%m/%Y',
  '%m/%d/%y',
  '%a %d %b %Y',
  '%A, %B %d',
  '%Y%m%d',
  '%b %d',
  '%B %Y',
  '%d.%m.',
  '%a',
];
const CLOCKS = ['', ' %H:%M', ' %H:%M:%S', ' %I:%M %p', 'T%H%M%S'];
const FIFTY = DATES.flatMap((date) => CLOCKS.map((clock) => date + clock));

function inTurn(compile) {
  const formatters = FIFTY.map((template) => compile(template));
  let turn = 0;
  return (date) => formatters[turn++ % FIFTY.length](date);
}

function logLine(ms) {
  const [, day, month, year, clock] = new Date(ms).toUTCString().split(' ');
  return flat(`${day}/${month}/${year}:${clock} ${['-0700', '+0100', '+0530'][ms % 3]}`);
}

function civilFields(ms) {
  const date = new Date(ms);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

const fiscal = { value: (t) => ((t.month + 8) % 12) + 1, width: 2 };
const endingIn = (token) => `:day_name, :day :month_name :year, month ${token}`;

/**
 * `floor` and `aim` are how many times as fast as the fastest peer we must be, and mean to be. `atMost`
 * bounds another of ours, as a multiple of the first. Outputs must be equal unless `differs` is set.
 */
export const CASES = {
  utc: {
    title: '`%F %T` in UTC',
    floor: 2.5,
    aim: 5,
    atMost: { 'eztime, format()': 1.5, 'eztime, precompiled': 1.1, 'eztime, a Time': 1.5 },
    contenders: {
      ...variants(STAMP),
      'eztime, a Time': ours(({ compile, Time }) => ({
        call: compile(STAMP, UTC),
        input: (ms) => Time.from(ms, UTC),
      })),
      'by hand': () => stampByHand,
      ...stampPeers(true),
    },
  },
  prose: {
    title: `\`${PROSE}\` in UTC`,
    floor: 2,
    aim: 4,
    atMost: { 'eztime, format()': 1.5, 'eztime, precompiled': 1.1 },
    contenders: { ...variants(PROSE), ...prosePeers },
  },
  host: {
    title: `\`%F %T\` in the host's zone (${ZONE})`,
    hostZone: ZONE,
    floor: 1.25,
    aim: 2,
    contenders: { eztime: compiled(STAMP), ...stampPeers(false) },
  },
  named: {
    title: `\`%F %T\` in a named zone (${ZONE})`,
    floor: 8,
    aim: 20,
    contenders: { eztime: compiled(STAMP, { timeZone: ZONE }), ...zonedPeers(ZONE) },
  },
  parsing: {
    title: `Parsing \`${LOG_TEMPLATE}\``,
    floor: 8,
    aim: 20,
    input: logLine,
    contenders: { eztime: parser(LOG_TEMPLATE), ...parsingPeers },
  },
  irregular: {
    title: `Parsing \`${IRREGULAR}\`, whose fields have no fixed places`,
    floor: 3,
    aim: 8,
    input: (ms) => flat(load('strftime').utc()(IRREGULAR, new Date(ms))),
    contenders: { eztime: parser(IRREGULAR), 'd3-time-format': d3Parser(IRREGULAR) },
  },
  iso8601: againstDateParse('iso8601', isoText, AS_FAST),
  rfc3339: againstDateParse('rfc3339', isoText, AS_FAST),
  httpdate: againstDateParse('httpdate', httpText, AS_FAST),
  rfc2822: againstDateParse('rfc2822', (ms) => httpText(ms).replace('GMT', '+0100'), AS_FAST),
  freeForm: freeForm('a dozen forms in turn', FORMS, { floor: 1 / 6, aim: 1 / 3 }),
  ...Object.fromEntries(
    FORMS.map((form, index) => [
      `form${index + 1}`,
      freeForm(`\`${form}\``, [form], { floor: 1 / 4, aim: 1 / 1.5 }),
    ]),
  ),
  search: {
    title: 'Finding the date in the lines of four kinds of log, in turn',
    floor: 10,
    aim: 30,
    // chrono-node takes the year nearest to the present where there is none, and leaves out a comma's fraction.
    differs: true,
    input: inForms(LOG_LINES),
    contenders: {
      eztime: ours(
        ({ findTimes }) =>
          (line) =>
            findTimes(line)[0].time.epochMilliseconds,
      ),
      'chrono-node': () => {
        const { parse } = load('chrono-node');
        return (line) => parse(line)[0].date().getTime();
      },
    },
  },
  arithmetic: {
    title: 'Making a date, adding a month and printing it as ISO',
    floor: 3,
    input: civilFields,
    contenders: {
      eztime: ours(
        ({ CivilDate }) =>
          ({ year, month, day }) =>
            CivilDate.civil(year, month, day).nextMonth().iso8601(),
      ),
      ...arithmeticPeers,
    },
  },
  noEval: {
    title: '`%F %T` in UTC with no `eval`, against the fastest peers, which use it',
    floor: 1.3,
    aim: 2,
    contenders: { 'eztime, no eval': compiled(STAMP, UTC), ...fastest(stampPeers(true)) },
  },
  proseNoEval: {
    title: 'The prose template with no `eval`, against the same',
    floor: 1.3,
    aim: 2,
    contenders: { 'eztime, no eval': compiled(PROSE, UTC), ...fastest(prosePeers) },
  },
  local: {
    title: `\`:datetime_medium\` in a named zone (${ZONE})`,
    floor: 8,
    aim: 15,
    contenders: {
      eztime: compiled(':datetime_medium', { timeZone: ZONE }),
      Intl: () =>
        new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeStyle: 'short', timeZone: ZONE }).format,
    },
  },
  relative: {
    title: '`:relative`, which each library words in its own way',
    floor: 3,
    differs: true,
    // From seconds to years before the present.
    input: (ms) => new Date(Date.now() - 1.3 ** (ms % 100)),
    contenders: { eztime: compiled(':relative'), ...relativePeers },
  },
  ...Object.fromEntries(
    Object.entries(patternPeers).map(([peer, { syntax, pattern, setUp }]) => [
      `${peer}Pattern`,
      {
        title: `One-shot \`format\` of \`${pattern}\` in UTC, against ${peer}`,
        floor: 15,
        aim: 30,
        contenders: {
          eztime: ours(
            ({ format }) =>
              (date) =>
                format(pattern, date, { syntax, timeZone: 'UTC' }),
          ),
          [peer]: () => setUp(pattern),
        },
      },
    ]),
  ),
  fifty: {
    title: '50 templates in turn, in UTC',
    contenders: {
      eztime: ours(({ compile }) => inTurn((template) => compile(template, UTC))),
      'eztime, format()': ours(({ format }) => inTurn((template) => (date) => format(template, date, UTC))),
      'ultra-strftime': () => {
        const { strftimeUTC } = load('ultra-strftime');
        return inTurn((template) => (date) => strftimeUTC(template, date));
      },
      'd3-time-format': async () => inTurn((await import('d3-time-format')).utcFormat),
    },
  },
  strings: {
    title: '`%F %T` in UTC from ISO strings (the peer goes through `new Date`)',
    floor: 2.5,
    aim: 4,
    input: (ms) => flat(new Date(ms).toISOString()),
    contenders: {
      eztime: compiled(STAMP, UTC),
      'speed-date': () => {
        const print = stampPeers(true)['speed-date']();
        return (text) => print(new Date(text));
      },
    },
  },
  extended: {
    title: 'A plugin token and a locale, beside a like built-in template',
    differs: true,
    atMost: { 'eztime, a plugin token': 1.5, 'eztime, in German': 1.5 },
    contenders: {
      eztime: compiled(endingIn(':zmonth'), UTC),
      'eztime, a plugin token': ours(({ createEZTime }) =>
        createEZTime({ tokens: { fiscal } }).compile(endingIn(':zfiscal'), UTC),
      ),
      'eztime, in German': compiled(endingIn(':zmonth'), { ...UTC, locale: 'de' }),
    },
  },
  compiling: {
    title: 'Compiling a new template and using it once',
    input: (ms) => [`%a %d %b %Y ${ms}`, new Date(ms)],
    contenders: {
      eztime: ours(
        ({ format }) =>
          ([template, date]) =>
            format(template, date, UTC),
      ),
      'd3-time-format': async () => {
        const { utcFormat } = await import('d3-time-format');
        return ([template, date]) => utcFormat(template)(date);
      },
    },
  },
};
