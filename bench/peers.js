// Each peer by its fastest documented route. A pattern is given in each peer's own language.
import { createRequire } from 'node:module';

export const load = createRequire(import.meta.url);

/** A contender of ours, whose `setUp` is handed the package. */
export const ours = (setUp) => async () => setUp(await import('eztime'));

const suffixOf = (day) => ['th', 'st', 'nd', 'rd'][day > 20 ? day % 10 : day] ?? 'th';

const STAMP = {
  percent: '%Y-%m-%d %H:%M:%S',
  moment: 'YYYY-MM-DD HH:mm:ss',
  unicode: 'yyyy-MM-dd HH:mm:ss',
};

function reusedIntl(timeZone) {
  const { format } = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
  return (date) => format(date);
}

function fastDateFormat(dateFormat) {
  const formatter = new (load('fast-date-format'))({ dateFormat, cache: false });
  return (date) => formatter.format(date);
}

const bind = (print, pattern) => (date) => print(pattern, date);
const wrapped = (wrap, pattern) => (date) => wrap(date).format(pattern);

async function dateFns(pattern, options) {
  const { format } = await import('date-fns/format');
  return (date) => format(date, pattern, options);
}

export function dayjs(...plugins) {
  for (const plugin of plugins) load('dayjs').extend(load(`dayjs/plugin/${plugin}`));
  return load('dayjs');
}

function luxon(zone, print) {
  const { DateTime } = load('luxon');
  return (date) => print(DateTime.fromJSDate(date, { zone }));
}

/** Peers with no UTC mode of their own print local time, in a process whose zone is UTC. */
export const stampPeers = (isUtc) => ({
  'speed-date': () => (isUtc ? load('speed-date').UTC : load('speed-date'))(STAMP.moment),
  'ultra-strftime': () =>
    bind(isUtc ? load('ultra-strftime').strftimeUTC : load('ultra-strftime'), STAMP.percent),
  'fast-date-format': () => fastDateFormat(STAMP.moment),
  strftime: () => bind(isUtc ? load('strftime').utc() : load('strftime'), STAMP.percent),
  'd3-time-format': async () =>
    (await import('d3-time-format'))[isUtc ? 'utcFormat' : 'timeFormat'](STAMP.percent),
  'date-fns': () => dateFns(STAMP.unicode),
  dayjs: () => wrapped(dayjs(), STAMP.moment),
  luxon: () => luxon(isUtc ? 'utc' : 'system', (time) => time.toFormat(STAMP.unicode)),
  'moment-timezone': () =>
    wrapped(isUtc ? load('moment-timezone').utc : load('moment-timezone'), STAMP.moment),
  Intl: () => reusedIntl(isUtc ? 'UTC' : undefined),
});

const PROSE = { percent: '%A, %o of %B, %Y', moment: 'dddd, Do [of] MMMM, YYYY' };

/** Those with no ordinal are given the suffix by hand. */
export const prosePeers = {
  'speed-date': () => load('speed-date').UTC(PROSE.moment),
  'ultra-strftime': () => bind(load('ultra-strftime').strftimeUTC, PROSE.percent),
  'fast-date-format': () => {
    const [head, tail] = ['dddd, D', ' of MMMM, YYYY'].map(fastDateFormat);
    return (date) => head(date) + suffixOf(date.getDate()) + tail(date);
  },
  strftime: () => bind(load('strftime').utc(), PROSE.percent),
  'd3-time-format': async () => {
    const [head, tail] = ['%A, %-d', ' of %B, %Y'].map((await import('d3-time-format')).utcFormat);
    return (date) => head(date) + suffixOf(date.getUTCDate()) + tail(date);
  },
  'date-fns': () => dateFns("EEEE, do 'of' MMMM, yyyy"),
  dayjs: () => wrapped(dayjs('advancedFormat'), PROSE.moment),
  luxon: () => luxon('utc', (time) => time.toFormat(`cccc, d'${suffixOf(time.day)} of' LLLL, yyyy`)),
  'moment-timezone': () => wrapped(load('moment-timezone').utc, PROSE.moment),
};

export const zonedPeers = (zone) => ({
  'date-fns': async () => dateFns(STAMP.unicode, { in: (await import('@date-fns/tz')).tz(zone) }),
  dayjs: () => {
    const wrap = dayjs('utc', 'timezone');
    return wrapped((date) => wrap(date).tz(zone), STAMP.moment);
  },
  luxon: () => luxon(zone, (time) => time.toFormat(STAMP.unicode)),
  'moment-timezone': () => {
    const moment = load('moment-timezone');
    return wrapped((date) => moment.tz(date, zone), STAMP.moment);
  },
  Intl: () => reusedIntl(zone),
});

/** Makes a date, adds a month and prints it as ISO. */
export const arithmeticPeers = {
  luxon: () => {
    const { DateTime } = load('luxon');
    return ({ year, month, day }) => DateTime.utc(year, month, day).plus({ months: 1 }).toISODate();
  },
  dayjs: () => {
    const wrap = dayjs();
    return ({ year, month, day }) =>
      wrap(new Date(year, month - 1, day))
        .add(1, 'month')
        .format('YYYY-MM-DD');
  },
  'date-fns': async () => {
    const [{ addMonths }, { formatISO }] = [
      await import('date-fns/addMonths'),
      await import('date-fns/formatISO'),
    ];
    return ({ year, month, day }) =>
      formatISO(addMonths(new Date(year, month - 1, day), 1), { representation: 'date' });
  },
  'temporal-polyfill': async () => {
    const { PlainDate } = (await import('temporal-polyfill')).Temporal;
    return ({ year, month, day }) => new PlainDate(year, month, day).add({ months: 1 }).toString();
  },
};

export const LOG_TEMPLATE = '%d/%b/%Y:%H:%M:%S %z';

export const d3Parser = (template) => async () => {
  const parse = (await import('d3-time-format')).utcParse(template.replace('%z', '%Z'));
  return (text) => parse(text).getTime();
};

export const parsingPeers = {
  'd3-time-format': d3Parser(LOG_TEMPLATE),
  'date-fns': async () => {
    const { parse } = await import('date-fns/parse');
    return (text) => parse(text, 'dd/MMM/yyyy:HH:mm:ss xx', 0).getTime();
  },
  luxon: () => {
    const { DateTime } = load('luxon');
    const parser = DateTime.buildFormatParser('dd/MMM/yyyy:HH:mm:ss ZZZ');
    return (text) => DateTime.fromFormatParser(text, parser, { setZone: true }).toMillis();
  },
  'moment-timezone': () => {
    const moment = load('moment-timezone');
    return (text) => moment.utc(text, 'DD/MMM/YYYY:HH:mm:ss ZZ').valueOf();
  },
};

export const relativePeers = {
  dayjs: () => {
    const wrap = dayjs('relativeTime');
    return (date) => wrap(date).fromNow();
  },
  'date-fns': async () => {
    const { formatDistanceToNowStrict } = await import('date-fns/formatDistanceToNowStrict');
    return (date) => formatDistanceToNowStrict(date, { addSuffix: true });
  },
  luxon: () => luxon('system', (time) => time.toRelative()),
};

/** Each library with a pattern of its own, in a process whose zone is UTC. */
export const patternPeers = {
  moment: {
    syntax: 'moment',
    pattern: 'MMM Do YYYY, h:mm a',
    setUp: (pattern) => wrapped(load('moment'), pattern),
  },
  dayjs: {
    syntax: 'moment',
    pattern: 'MMM Do YYYY, h:mm a',
    setUp: (pattern) => wrapped(dayjs('advancedFormat'), pattern),
  },
  'date-fns': { syntax: 'date-fns', pattern: 'MMM do yyyy, h:mm aaa', setUp: dateFns },
  luxon: {
    syntax: 'luxon',
    pattern: 'MMM d yyyy, h:mm a',
    setUp: (pattern) => luxon('system', (time) => time.toFormat(pattern)),
  },
};
