import { cpSync } from 'node:fs';
import { join } from 'node:path';
import Eleventy from '@11ty/eleventy';
import eztime from 'eztime/eleventy';
import { Liquid } from 'liquidjs';
import { expect, test } from 'vitest';
import { node, ROOT, read, scratch } from '../support/files.js';

/** The text of each page, by the name of its file. */
async function build(files, configure) {
  const config = (site) => {
    site.setUseGitIgnore(false);
    configure(site);
  };
  const folder = scratch(files);
  const site = new Eleventy(folder, join(folder, '_site'), { configPath: false, quietMode: true, config });
  const pages = await site.toJSON();
  return Object.fromEntries(pages.map((page) => [page.inputPath.split('/').pop(), page.content.trim()]));
}

const page = (frontMatter, body) => `---\n${frontMatter}\n---\n${body}`;

test('the example site has the right dates on a host in Los Angeles', () => {
  const cwd = scratch({ 'site/markup.njk': "{{ '2003-12-20' | eztime('<script>%Y') }}" });
  cpSync(join(ROOT, 'examples/eleventy'), cwd, { recursive: true });
  node([join(ROOT, 'node_modules/@11ty/eleventy/cmd.cjs')], { cwd, env: { TZ: 'America/Los_Angeles' } });
  const pages = ['post/index.html', 'german/index.html', 'feed.txt', 'markup/index.html'];
  expect(pages.map((name) => read(cwd, '_site', name).trim())).toEqual([
    '<p>Posted on the 20th of December, 2003 (2003-12-20).</p>',
    '<time>Freitag, 1. März</time>',
    '2021-01-01T00:00:00+00:00',
    '&lt;script&gt;2003',
  ]);
});

test('a zone shifts instants, and no day of a file name or of front matter', async () => {
  const both = '{{ page.date | date: "%F %R" }}|{{ page.date | eztime: "%F %R" }}';
  const files = {
    '2003-12-20-named.liquid': both,
    'yaml.liquid': page('date: 2003-12-20', both),
    'quoted.liquid': page('date: "2003-12-20"', both),
    'instant.liquid': page('date: 2003-12-20T00:00:00.001Z', both),
    'text.liquid': page('at: "2003-12-20T00:00:00Z"', '{{ at | date: "%F %R" }}'),
    'jekyll.liquid': page('day: 1503-12-20', '{{ day | date_to_string }}'),
    'range.liquid': page('a: 2003-12-20\nb: 2003-12-24', '{{ a | eztime: ":month_day", until: b }}'),
    'until.njk': page('a: 2003-12-20\nb: 2003-12-24', '{{ a | eztime(":month_day", until=b) }}'),
    'relative.njk': page('a: 2003-12-20\nb: 2003-12-24', '{{ a | eztime(":relative", now=b) }}'),
    'call.njk': page('date: 2003-12-20', '{{ page.date | eztime("%F %R", "Pacific/Auckland") }}'),
    '2003-12-20-script.11ty.js': 'export function render({ page }) { return this.eztime(page.date, "%F"); }',
  };
  expect(
    await build(files, (config) => config.addPlugin(eztime, { timeZone: 'America/Los_Angeles' })),
  ).toEqual({
    '2003-12-20-named.liquid': '2003-12-20 00:00|2003-12-20 00:00',
    'yaml.liquid': '2003-12-20 00:00|2003-12-20 00:00',
    'quoted.liquid': '2003-12-20 00:00|2003-12-20 00:00',
    'instant.liquid': '2003-12-19 16:00|2003-12-19 16:00',
    'text.liquid': '2003-12-19 16:00',
    'jekyll.liquid': '20 Dec 1503',
    'range.liquid': 'Dec 20 – 24',
    'until.njk': 'Dec 20 – 24',
    'relative.njk': '4 days ago',
    'call.njk': '2003-12-20 00:00',
    '2003-12-20-script.11ty.js': '2003-12-20',
  });
});

test("so it is with the engine's zone, and UTC keeps its name", async () => {
  const files = {
    '2003-12-20.liquid': '{{ page.date | date: "%F" }} {{ page.date | date: "%F %Z", "UTC" }}',
  };
  const pages = await build(files, (config) => {
    config.setLiquidOptions({ timezoneOffset: 360 });
    config.addPlugin(eztime);
  });
  expect(pages).toEqual({ '2003-12-20.liquid': '2003-12-20 2003-12-20 UTC' });
});

const own = () => 'own';
const adapter = (config) => config.addPlugin(eztime, { timeZone: 'Asia/Tokyo' });

function ownEngine(config) {
  const engine = new Liquid();
  engine.registerFilter('date', own);
  config.setLibrary('liquid', engine);
}

test.each([
  ['before', [(config) => config.addFilter('date', own), adapter], 'own'],
  ['after', [adapter, (config) => config.addFilter('date', own)], 'own'],
  ['for Liquid alone', [adapter, (config) => config.addLiquidFilter('date', own)], 'own'],
  [
    'by an earlier plugin',
    [(config) => config.addPlugin(() => config.addFilter('date', own)), adapter],
    'own',
  ],
  ['by a later plugin', [adapter, (config) => config.addPlugin(() => config.addFilter('date', own))], 'own'],
  ['to its own engine', [adapter, ownEngine], 'own'],
  ['for Nunjucks alone', [(config) => config.addNunjucksFilter('date', own), adapter], 'JST'],
  ['nowhere', [(config) => config.setLibrary('liquid', new Liquid()), adapter], 'JST'],
  ['only by the same plugin', [(config) => config.addPlugin(eztime), adapter], 'JST'],
])("a site's date filter, added %s", async (_when, steps, printed) => {
  const files = {
    'a.liquid': '{{ 60000 | date: "%Z" }} {{ 60000 | date_to_string }} {{ 0 | eztime: "%Z" }}',
  };
  const pages = await build(files, (config) => {
    for (const step of steps) step(config);
  });
  expect(pages).toEqual({ 'a.liquid': `${printed} 02 Jan 1970 JST` });
});
