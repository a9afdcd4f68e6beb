import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { ROOT } from '../support/files.js';

let browser;

beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

describe.each([
  ['with generated code', [], 0],
  ['under a CSP without unsafe-eval', ['--no-eval'], 1],
])('the playground %s', (_name, flags, refusals) => {
  let server;
  let address;

  beforeAll(async () => {
    const env = { ...process.env, PORT: '0' };
    server = spawn(process.execPath, ['playground/serve.js', ...flags], {
      cwd: ROOT,
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    [address] = /http:\S+/.exec(await once(server.stdout, 'data'));
  });
  afterAll(() => server.kill());

  async function open(viewport = { width: 1200, height: 760 }) {
    const page = await browser.newPage({ viewport, timezoneId: 'America/Los_Angeles' });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.addInitScript(() => {
      window.refusals = 0;
      addEventListener('securitypolicyviolation', () => window.refusals++);
    });
    await page.goto(address);
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    return page;
  }

  test('prints as one types, with the other syntax and the code', async () => {
    const page = await open();
    expect(await page.textContent('#output')).toBe('Saturday the 20th of December, 6:45pm CET');
    await page.fill('#template', ':zday :month_name %H:%M %Z');
    await page.fill('#zone', 'local');
    await page.fill('#locale', 'pl');
    expect(await page.textContent('#output')).toBe('20 grudnia 09:45 PST');
    expect(await page.textContent('#strftime')).toBe('%d %B %H:%M %Z');
    expect(await page.textContent('#eztime')).toBe(':zday :month_name :zhour::minute :zone');
    expect(await page.textContent('#code')).toContain('zoneAbbreviation(t)');
    await expect.poll(() => page.evaluate(() => window.refusals)).toBe(refusals);
  });

  test('finds the template of an example, and shows it in every syntax', async () => {
    const page = await open({ width: 1200, height: 820 });
    await page.locator('#example').pressSequentially('Sat, Dec 20th 2003 at 5:45pm');
    const template = ':day_abbr, :month_abbr :day:ordinal :year at :hour12::minute:lmeridian';
    expect(await page.textContent('#inferred')).toBe(template);
    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
    expect(await page.inputValue('#template')).toBe(template);
    expect(await page.textContent('#moment')).toBe('ddd, MMM Do YYYY [at] h:mma');
    // SCREENSHOT=docs/playground.png renews the README's picture.
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
    await page.fill('#example', '03/04/2021');
    expect(await page.locator('#inferred button').count()).toBe(2);
  });

  test('takes a syntax and a present, prints ranges and durations, and reads text back', async () => {
    const page = await open();
    const outputOf = async (fields) => {
      for (const [name, value] of Object.entries(fields)) await page.fill(`#${name}`, value);
      return page.textContent('#output');
    };
    expect(await outputOf({ template: ':relative', now: '2003-12-23' })).toBe('3 days ago');
    expect(await outputOf({ template: 'DD.MM.YYYY' })).toBe('DD.MM.YYYY');
    expect(await page.textContent('#advice')).toContain(':zday.:zmonth.:zyear');
    await page.selectOption('#syntax', 'moment');
    expect(await outputOf({ text: '01.02.2004' })).toBe('20.12.2003');
    expect(await page.textContent('#read')).toBe('2004-02-01T00:00:00+01:00[Europe/Berlin]');
    expect(await outputOf({ until: '2003-12-24' })).toBe('20.12.2003 – 24.12.2003');
    expect(await outputOf({ template: 'H:mm', date: 'PT90M' })).toBe('1:30');
  });

  test('marks errors in place', async () => {
    const page = await open();
    await page.fill('#template', 'on :mnth_name 1');
    expect(await page.textContent('mark')).toBe(':mnth_name');
    expect(await page.textContent('#error')).toContain('Did you mean :month_name?');
    await page.fill('#template', '%F');
    for (const [name, bad] of Object.entries({ date: 'maybe', zone: 'Mars', locale: 'xx-nope!' })) {
      await page.fill(`#${name}`, bad);
      expect(await page.locator('[aria-invalid=true]').getAttribute('id')).toBe(name);
      expect(await page.textContent('#error')).toContain(bad);
      await page.fill(`#${name}`, '');
    }
  });

  test('keeps its state in the URL, and markup as text', async () => {
    const page = await open();
    const markup = '<script>window.ran = 1</script><img src=x>';
    await page.fill('#template', `${markup} %Y`);
    await page.reload();
    expect(await page.textContent('#output')).toBe(`${markup} 2003`);
    expect(await page.locator('body script, body img').count()).toBe(0);
  });

  test('works by keyboard, at phone width', async () => {
    const page = await open({ width: 340, height: 640 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
    for (const key of ['Tab', 'Control+a', 'x', ...Array(9).fill('Tab'), 'Enter'])
      await page.keyboard.press(key);
    expect(await page.inputValue('#template')).toBe('x:year');
    expect(await page.textContent('#output')).toBe('x2003');
    await page.click('button:text-is("%d")');
    expect(await page.textContent('#output')).toBe('x200320');
  });
});
