// What apps do: chains of calls, and calls whose pattern and options change from one to the next.
import { flat, inTurn } from './inputs.js';
import { dayjs, load, ours } from './peers.js';

const ZONE = 'America/New_York';

const ZONES = [
  ZONE,
  'America/Los_Angeles',
  'Europe/London',
  'Europe/Berlin',
  'Asia/Kolkata',
  'Asia/Tokyo',
  'Australia/Sydney',
];
/** Long enough to learn thirty years of each, as a server soon has. A zone's first use has a row of its own. */
const LEARNING_MS = 2000;

const LOCALES = ['en', 'de', 'fr', 'es', 'ja'];
const PRINTED = ['MMMM D, YYYY h:mm', 'DD.MM.YYYY HH:mm', 'dddd D MMMM', 'YYYY-MM-DD[T]HH:mm:ssZ'];

/** In Moment's and Day.js's language, and in Luxon's. */
const READ = [
  ['YYYY-MM-DD HH:mm:ss', 'yyyy-MM-dd HH:mm:ss'],
  ['DD/MM/YYYY', 'dd/MM/yyyy'],
  ['MMM D, YYYY h:mm A', 'MMM d, yyyy h:mm a'],
  ['D MMMM YYYY HH:mm', 'd MMMM yyyy HH:mm'],
];

/** The lists' lengths share no factor, so every zone meets every locale and pattern. */
function requests() {
  const [zone, locale, pattern] = [ZONES, LOCALES, PRINTED].map(inTurn);
  return (ms) => ({ date: new Date(ms), timeZone: zone(), locale: locale(), pattern: pattern() });
}

function parsing(where, zones, peers) {
  const [zone, patterns] = [zones, READ].map(inTurn);
  return {
    title: `\`parse\` with new options for each call: four patterns, ${where}`,
    floor: 12,
    aim: 30,
    input(ms) {
      const [pattern, luxonPattern] = patterns();
      const text = flat(load('moment').utc(ms).format(pattern));
      return { text, pattern, luxonPattern, timeZone: zone() };
    },
    contenders: {
      eztime: ours(
        ({ parse }) =>
          ({ text, pattern, timeZone }) =>
            parse(text, pattern, { syntax: 'moment', timeZone }).epochMilliseconds,
      ),
      luxon: () => {
        const { DateTime } = load('luxon');
        return ({ text, luxonPattern, timeZone }) =>
          DateTime.fromFormat(text, luxonPattern, { zone: timeZone }).toMillis();
      },
      ...peers,
    },
  };
}

const POSTS = 20;
const PAGE = `{% for post in posts %}<li><time datetime="{{ post.date | date: '%Y-%m-%dT%H:%M:%S%z' }}">
{{ post.date | date: '%B %-d, %Y' }}</time> {{ post.title }}</li>{% endfor %}`;

function liquidPage(plugin) {
  const engine = new (load('liquidjs').Liquid)({ timezoneOffset: ZONE });
  if (plugin) engine.plugin(plugin);
  const page = engine.parse(PAGE);
  return (posts) => engine.renderSync(page, { posts });
}

export const APP_CASES = {
  chain: {
    title: `\`Time.from(date).plus({ days: 7 }).startOf('month')\` in the host's zone (${ZONE})`,
    hostZone: ZONE,
    floor: 1,
    aim: 2,
    contenders: {
      eztime: ours(
        ({ Time }) =>
          (date) =>
            Time.from(date).plus({ days: 7 }).startOf('month').epochMilliseconds,
      ),
      'date-fns': async () => {
        const [{ addDays }, { startOfMonth }] = [
          await import('date-fns/addDays'),
          await import('date-fns/startOfMonth'),
        ];
        return (date) => startOfMonth(addDays(date, 7)).getTime();
      },
    },
  },
  namedChain: {
    title: "`Time.from(date, { timeZone }).plus({ days: 7 }).startOf('month')` in seven named zones, in turn",
    floor: 10,
    aim: 25,
    warmMs: LEARNING_MS,
    input: requests(),
    contenders: {
      eztime: ours(
        ({ Time }) =>
          ({ date, timeZone }) =>
            Time.from(date, { timeZone }).plus({ days: 7 }).startOf('month').epochMilliseconds,
      ),
      'moment-timezone': () => {
        const moment = load('moment-timezone');
        return ({ date, timeZone }) => moment.tz(date, timeZone).add(7, 'days').startOf('month').valueOf();
      },
    },
  },
  parseOptions: parsing('in UTC', ['UTC'], {
    dayjs: () => {
      const wrap = dayjs('customParseFormat');
      return ({ text, pattern }) => wrap(text, pattern).valueOf();
    },
  }),
  namedParseOptions: {
    ...parsing('in seven named zones', ZONES, {
      dayjs: () => {
        const wrap = dayjs('customParseFormat', 'utc', 'timezone');
        return ({ text, pattern, timeZone }) => wrap.tz(text, pattern, timeZone).valueOf();
      },
    }),
    // For a clock that is repeated, the peers choose by today's offset.
    differs: true,
    warmMs: LEARNING_MS,
  },
  formatOptions: {
    title: '`format` with new options for each call: four Moment patterns, seven zones and five locales',
    floor: 15,
    aim: 30,
    warmMs: LEARNING_MS,
    input: requests(),
    contenders: {
      eztime: ours(
        ({ format }) =>
          ({ date, pattern, timeZone, locale }) =>
            format(pattern, date, { syntax: 'moment', timeZone, locale }),
      ),
      'moment-timezone': () => {
        const moment = load('moment-timezone');
        return ({ date, pattern, timeZone, locale }) =>
          moment.tz(date, timeZone).locale(locale).format(pattern);
      },
    },
  },
  liquid: {
    title: `A LiquidJS page of ${POSTS} posts, each with \`date\` twice, in a named zone (${ZONE})`,
    floor: 8,
    aim: 15,
    batch: 20,
    warmMs: LEARNING_MS / 2,
    input: (ms) =>
      Array.from({ length: POSTS }, (_, index) => ({
        title: `Post ${index}`,
        date: new Date(ms - index * 777_777_777),
      })),
    contenders: {
      eztime: async () => liquidPage((await import('eztime/liquid')).default()),
      liquidjs: () => liquidPage(),
    },
  },
};
