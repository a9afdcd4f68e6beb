// A contender is a function that sets up, and gives the call to time. Those named eztime… are ours.
import { APP_CASES } from './apps.js';
import { stampByHand } from './by-hand.js';
import { flat, inTurn } from './inputs.js';
import {
  arithmeticPeers,
  d3Parser,
  LOG_TEMPLATE,
  load,
  ours,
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

const OFFSETS = [-480, -300, 0, 60, 120, 330, 540];

/**
 * Texts in each of the forms in turn, at any of several offsets. A day of numbers alone is past the 12th, and one with
 * no year is not the 29th of February, since eztime would not guess.
 */
function inForms(forms) {
  const nextForm = inTurn(forms);
  return (ms) => {
    const [form, date] = [nextForm(), new Date(ms)];
    if (form.includes('%m/%d/') || !/%[YF]/.test(form)) date.setUTCDate(13 + (date.getUTCDate() % 16));
    const offset = /%:?z/.test(form) ? OFFSETS[ms % OFFSETS.length] : 0;
    // Each # is a number that is no part of the date.
    const numbered = form.replace(/#/g, (_, index) => (ms >>> (index % 23)) % 255);
    return flat(load('strftime').timezone(offset)(numbered, date));
  };
}

const againstDateParse = (method, forms, targets, what = forms.map((form) => `\`${form}\``).join(', ')) => ({
  title: `\`Time.${method}\` on ${what}`,
  ...targets,
  input: inForms(forms),
  contenders: {
    eztime: ours(
      ({ Time }) =>
        (text) =>
          Time[method](text).epochMilliseconds,
    ),
    'Date.parse': () => Date.parse,
  },
});
const AS_FAST = { floor: 1, aim: 2 };

const RFC_3339 = ['%FT%T.%LZ', '%FT%TZ', '%FT%T%:z', '%FT%T.%L417%:z'];
const ISO_8601 = [...RFC_3339, '%FT%T', '%F'];

/** Forms that people and programs write, and `Date.parse` reads too. */
const FORMS = [
  '%B %-d, %Y %-I:%M:%S %p',
  '%A, %B %-d, %Y %R UTC',
  '%b %-d, %Y',
  '%-d %B %Y',
  '%d-%b-%Y %R',
  '%m/%d/%Y %-I:%M %p',
  '%Y/%m/%d %T',
  '%F %T %z',
  '%FT%R%:z',
  '%a, %d %b %Y %T GMT',
  '%a %b %e %T PST %Y',
  '%a %b %d %Y %T GMT+0100 (Central European Standard Time)',
];

/** Shaped like syslog, Apache, log4j and Windows. */
const LOG_LINES = [
  '%b %e %T web-# sshd[2#]: Failed password for invalid user admin from 203.0.113.# port 5# ssh2',
  '192.0.2.# - frank [%d/%b/%Y:%T %z] "GET /static/app#.js HTTP/1.1" 200 # "-" "curl/8.4.0"',
  '%F %T,%L INFO [main] org.example.Scheduler: finished job 4# for user alice in # ms',
  '%F %T, Info                  CBS    Session: 30546#_44439# initialized by client UpdateAgent.',
];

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

function fiftyBy(compile) {
  const nextFormatter = inTurn(FIFTY.map((template) => compile(template)));
  return (date) => nextFormatter()(date);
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
 * `batch` is the calls in the first round, where each is long; `warmMs` is more time to warm up.
 */
export const CASES = {
  ...APP_CASES,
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
    input: inForms([LOG_TEMPLATE]),
    contenders: { eztime: parser(LOG_TEMPLATE), ...parsingPeers },
  },
  irregular: {
    title: `Parsing \`${IRREGULAR}\`, whose fields have no fixed places`,
    floor: 3,
    aim: 8,
    input: inForms([IRREGULAR]),
    contenders: { eztime: parser(IRREGULAR), 'd3-time-format': d3Parser(IRREGULAR) },
  },
  iso8601: againstDateParse('iso8601', ISO_8601, AS_FAST),
  rfc3339: againstDateParse('rfc3339', RFC_3339, AS_FAST),
  httpdate: againstDateParse('httpdate', ['%a, %d %b %Y %T GMT'], AS_FAST),
  rfc2822: againstDateParse(
    'rfc2822',
    ['%a, %d %b %Y %T %z', '%a, %-d %b %Y %T %z', '%-d %b %Y %T %z', '%a, %d %b %Y %T GMT'],
    AS_FAST,
  ),
  freeForm: againstDateParse('parse', FORMS, { floor: 1 / 6, aim: 1 / 3 }, 'a dozen forms in turn'),
  ...Object.fromEntries(
    FORMS.map((form, index) => [
      `form${index + 1}`,
      againstDateParse('parse', [form], { floor: 1 / 4, aim: 1 / 1.5 }),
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
      eztime: ours(({ compile }) => fiftyBy((template) => compile(template, UTC))),
      'eztime, format()': ours(({ format }) => fiftyBy((template) => (date) => format(template, date, UTC))),
      'ultra-strftime': () => {
        const { strftimeUTC } = load('ultra-strftime');
        return fiftyBy((template) => (date) => strftimeUTC(template, date));
      },
      'd3-time-format': async () => fiftyBy((await import('d3-time-format')).utcFormat),
    },
  },
  strings: {
    title: '`%F %T` in UTC from RFC 3339 strings in four forms (the peer goes through `new Date`)',
    floor: 2.5,
    aim: 4,
    input: inForms(RFC_3339),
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
