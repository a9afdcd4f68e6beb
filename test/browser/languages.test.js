// A page that Node renders must not fail in a browser, which has far fewer languages. This one's own is German.
import { build } from 'esbuild';
import * as eztime from 'eztime';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { ROOT } from '../support/files.js';
import { EVERY_LANGUAGE } from '../support/locales.js';

let browser;
let page;

beforeAll(async () => {
  const stdin = { contents: "export * from 'eztime'", resolveDir: ROOT };
  const { outputFiles } = await build({ stdin, bundle: true, globalName: 'eztime', write: false });
  browser = await launchChromium();
  page = await browser.newPage({ locale: 'de-DE', timezoneId: 'UTC' });
  await page.addScriptTag({ content: outputFiles[0].text });
});
afterAll(() => browser?.close());

/** What a function of a locale gives for each of them, in the page. */
const inPage = (textsIn, locales) =>
  page.evaluate(`${JSON.stringify(locales)}.map((locale) => (${textsIn})(eztime, locale))`);

function everything({ format, formatDuration, formatRange, parse, parseDuration }, locale) {
  const options = { locale, now: '2024-03-15T12:00Z' };
  const days = Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month, 1 + month, 2 * month));
  const distances = [
    '2024-03-15T11:55Z',
    '2024-03-15T15:00Z',
    '2024-03-14',
    '2024-03-19',
    '2024-03-01',
    '2024-06-20',
    '2021-01-01',
  ];
  const prose = '%A %-d %B %Y';
  return {
    names: days.map((day) => format('%B|%b|%A|%a|%-d %B|%p', day, options)),
    formats: days.map((day) => format(':date_full|:datetime_medium|:month_year|%c', day, options)),
    relative: distances.map((value) => format(':relative', value, options)),
    rounded: distances.flatMap((value) => format(':relative_rounded|:distance', value, options).split('|')),
    duration: formatDuration(':duration', 'P3D', options),
    durationRead: parseDuration(formatDuration(':duration', 'P3D', options), ':duration', options),
    collapsed: formatRange('%-d %b %Y', days[1], days[2], { ...options, collapse: true }),
    range: formatRange(':date_long', days[1], days[2], options),
    readBack: parse(format(prose, '2024-02-09', options), prose, options).iso8601(),
  };
}

/** What CLDR's root locale has for a month, and for a span of time. */
const PLACEHOLDER = /\bM\d\d\b|"[+-]?\d+ (s|min|h|d|w|m|y)"|undefined/;

test('every language that Node has prints with no placeholder, in that language or else in English', async () => {
  const [english, german] = await inPage(everything, [null, 'de']);
  expect(await page.evaluate(() => new Intl.DateTimeFormat().resolvedOptions().locale)).toBe('de-DE');
  const printed = await inPage(everything, EVERY_LANGUAGE);
  const faults = EVERY_LANGUAGE.filter((locale, index) => {
    const texts = printed[index];
    const isEnglish = JSON.stringify(texts) === JSON.stringify(english);
    const own = everything(eztime, locale);
    // The two versions of CLDR may differ in a word or two.
    const isOwn = texts.names.some((names, month) => names.split('|')[0] === own.names[month].split('|')[0]);
    return (
      PLACEHOLDER.test(JSON.stringify(texts)) ||
      texts.readBack !== '2024-02-09T00:00:00+00:00' ||
      texts.durationRead !== 3 * 864e5 ||
      !(isEnglish || isOwn) ||
      (locale !== 'de' && texts.relative.includes(german.relative[0]))
    );
  });
  expect(faults).toEqual([]);
  expect(printed.filter(({ names }) => names[0] !== english.names[0]).length).toBeGreaterThan(40);
});

test('a list goes on to a language that the browser has', async () => {
  const texts = ({ format }, locale) =>
    format('%B|:date_long|:relative', '2003-12-20', { locale, now: '2003-12-23' });
  const [english, french] = await inPage(texts, [null, 'fr']);
  const alone = await inPage(texts, EVERY_LANGUAGE);
  const lacking = EVERY_LANGUAGE.filter((tag, index) => tag !== 'en' && alone[index] === english);
  expect(
    new Set(
      await inPage(
        texts,
        ['la', ...lacking].map((tag) => [tag, 'fr']),
      ),
    ),
  ).toEqual(new Set([french]));
});

test("weeks, Bulgarian's short months, meridians and a zero offset are as in Node", async () => {
  const weeks = ({ format }, locale) => format(':week_year :week :day_of_week', '2021-01-03', { locale });
  expect(await inPage(weeks, EVERY_LANGUAGE)).toEqual(EVERY_LANGUAGE.map((locale) => weeks(eztime, locale)));
  const words = ({ format }, locale) =>
    Array.from({ length: 12 }, (_, month) =>
      format('%b|%-d %b|%p|:zone_short', Date.UTC(2024, month, 1, 2 * month), { locale, timeZone: '+00:00' }),
    );
  const locales = ['bg', 'es', 'ca', 'de', 'en'];
  expect(await inPage(words, locales)).toEqual(locales.map((locale) => words(eztime, locale)));
});

test('a tag that is no language is refused, and no other', async () => {
  const codeOf = ({ format }, locale) => {
    try {
      return format('%B', '2003-12-20', { locale });
    } catch (error) {
      return error.code;
    }
  };
  expect(await inPage(codeOf, ['xx', 'xyz', 'english', 'tlh', 'grc'])).toEqual([
    ...Array(3).fill('INVALID_LOCALE'),
    'December',
    'December',
  ]);
});
