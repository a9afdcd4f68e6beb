import { expect, test } from 'vitest';
import { parse, Time } from '../../../src/index.js';
import { unlessRefused } from '../../support/errors.js';
import { EVERY_LANGUAGE } from '../../support/locales.js';

test.each([
  ['오전 4:05', 'ko', 4],
  ['오전 12:05', 'ko', 0],
  ['오후 11:05', 'ko', 23],
  ['아침 9:05', 'ko', 9],
  ['새벽 2:05', 'ko', 2],
  ['낮 2:05', 'ko', 14],
  ['10:40 вечера', 'ru', 22],
  ['5:40 вечера', 'ru', 17],
  ['1:40 утра', 'ru', 1],
  ['0:40 утра', 'ru', 0],
  ['11:40 дня', 'ru', 11],
  ['4:40 ночи', 'ru', 4],
  ['11:40 ночі', 'uk', 23],
  ['11:40 nachts', 'de', 23],
  ['5:40 abends', 'de', 17],
  ['中午11:40', 'zh', 11],
  ['晚上6:40', 'zh', 18],
  ['2:40 de la noche', 'es', 2],
  ['15:40 утра', 'ru', undefined],
  ['14:40 ночи', 'ru', undefined],
  ['오전 15:05', 'ko', undefined],
  ['11:40 nachmittags', 'de', undefined],
])('%s in %s is at hour %s', (text, locale, hour) => {
  const template = /^\d/.test(text) ? '%H:%M %p' : '%p%H:%M';
  expect(unlessRefused(() => parse(text, template, { locale }).hour)).toBe(hour);
  expect(unlessRefused(() => Time.parse(text, { locale }).hour)).toBe(hour);
});

test('each hour is read beside the word that Intl has for it, in every language', () => {
  const wrong = EVERY_LANGUAGE.flatMap((locale) => {
    const format = new Intl.DateTimeFormat(locale, {
      hour: 'numeric',
      minute: 'numeric',
      hourCycle: 'h12',
      dayPeriod: 'long',
    });
    const wordAt = (hour) =>
      format.formatToParts(Date.UTC(2001, 0, 1, hour, 5)).find(({ type }) => type === 'dayPeriod')?.value;
    return Array.from({ length: 24 }, (_, hour) => hour)
      .filter((hour) => wordAt(hour) && wordAt(hour) !== wordAt((hour + 12) % 24))
      .filter(
        (hour) =>
          unlessRefused(() => parse(`${hour % 12 || 12}|${wordAt(hour)}`, '%I|%p', { locale }).hour) !== hour,
      )
      .map((hour) => `${locale} ${hour} ${wordAt(hour)}`);
  });
  expect(wrong).toEqual([]);
});
