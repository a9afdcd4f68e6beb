import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFields } from '../../../src/index.js';
import { unlessRefused } from '../../support/errors.js';

const LOCALES =
  `en-US en-GB en-IN de fr fr-CA es es-MX it pt-BR nl sv da nb fi pl cs sk hu ro bg el ru uk tr he ar-EG fa hi bn
  th vi id ms ja ko zh zh-TW ca hr`.split(/\s+/);
const STYLES = [undefined, 'short', 'medium', 'long', 'full'];
const ZONES = ['UTC', 'Europe/Berlin', 'America/New_York', 'Asia/Kolkata'];

/** What a text in these styles shows of an instant. */
function shownFields(ms, { dateStyle, timeStyle, timeZone }) {
  const wall = new Date(ms).toLocaleString('sv', { timeZone });
  const [year, month, day, hour, minute, second] = wall.split(/\D/).map(Number);
  return {
    ...(dateStyle && { year, month, day }),
    ...(timeStyle && { hour, minute }),
    ...(timeStyle && timeStyle !== 'short' && { second }),
    ...(dateStyle && /long|full/.test(timeStyle) && { utcOffset: (Date.parse(`${wall}Z`) - ms) / 1000 }),
  };
}

test('what Intl prints is read back in 40 locales, and never misread', () => {
  const styles = STYLES.flatMap((dateStyle) => STYLES.map((timeStyle) => ({ dateStyle, timeStyle }))).slice(
    1,
  );
  const all = LOCALES.flatMap((locale) => styles.map((style) => [locale, style]));
  const seconds = fc.sample(fc.noBias(fc.integer({ min: 1e9, max: 1.9e9 })), all.length);
  const [refused, misread] = [[], []];
  for (const [index, [locale, style]] of all.entries()) {
    const [ms, options] = [
      seconds[index] * 1000,
      { ...style, timeZone: ZONES[seconds[index] % ZONES.length] },
    ];
    const text = new Intl.DateTimeFormat(locale, options).format(ms);
    const fields = unlessRefused(() => parseFields(text, undefined, { locale, timeZone: 'UTC' }));
    if (!fields) refused.push(`${locale} ${text}`);
    else if (Object.entries(shownFields(ms, options)).some(([name, value]) => fields[name] !== value))
      misread.push(`${locale} ${text}`);
  }
  expect(LOCALES).toHaveLength(40);
  expect(misread).toEqual([]);
  expect(refused.length, refused.join('\n')).toBeLessThan(all.length * 0.02);
});
