import { DateError } from '../../errors.js';
import { describe } from '../../quoting.js';
import { STAMP } from '../calendar/stamp.js';
import type { LocaleDefinition } from '../caller-types.js';
import type { Locale, Pattern } from './locale.js';

const LIST_LENGTHS = {
  months: 12,
  monthsInDate: 12,
  monthAbbrs: 12,
  monthAbbrsInDate: 12,
  days: 7,
  dayAbbrs: 7,
  meridians: 2,
  digits: 10,
};
type ListName = keyof typeof LIST_LENGTHS;

export const invalidSetting = (key: string, expected: string, value: unknown) =>
  new DateError('INVALID_LOCALE', `locale.${key} must be ${expected}, not ${describe(value)}`);

function checkedLists(definition: LocaleDefinition): Partial<Record<ListName, string[]>> {
  const lists: Partial<Record<ListName, string[]>> = {};
  for (const [key, list] of Object.entries(definition)) {
    if (list === undefined || ['tag', 'ordinal', 'formats', 'weekStart', 'minimalDays'].includes(key))
      continue;
    if (!Object.hasOwn(LIST_LENGTHS, key)) {
      throw new DateError('INVALID_LOCALE', `A locale has no setting named ${describe(key)}`);
    }
    const length = LIST_LENGTHS[key as ListName];
    const names: unknown[] = Array.isArray(list) ? [...list] : [];
    if (names.length !== length || !names.every((name) => typeof name === 'string')) {
      throw invalidSetting(key, `a list of ${length} strings`, list);
    }
    lists[key as ListName] = names;
  }
  return lists;
}

function checkedOrdinal(ordinal: Locale['ordinal']): Locale['ordinal'] {
  if (typeof ordinal !== 'function') throw invalidSetting('ordinal', 'a function', ordinal);
  return (value, isDayOfMonth) => {
    const suffix: unknown = ordinal(value, isDayOfMonth);
    if (typeof suffix !== 'string') throw invalidSetting(`ordinal(${value})`, 'a string', suffix);
    return suffix;
  };
}

function checkedPatterns(
  { formats = {}, ...withoutFormats }: LocaleDefinition,
  locale: Locale,
): Record<string, Pattern> {
  const patterns: Record<string, Pattern> = {};
  for (const [key, formatter] of Object.entries(formats ?? {})) {
    if (!['date', 'time', 'dateTime'].includes(key))
      throw invalidSetting('formats', 'keyed date, time or dateTime', key);
    if (typeof formatter?.with !== 'function')
      throw invalidSetting(`formats.${key}`, 'made by compile()', formatter);
    const print = formatter.with({ locale: withoutFormats });
    patterns[key] = {
      parts: { template: formatter.template, locale },
      print: (t) => print({ [STAMP]: t }),
    };
  }
  return patterns;
}

export function customLocale(definition: LocaleDefinition, base: Locale): Locale {
  const lists = checkedLists(definition);
  const locale = {
    ...base,
    monthsInDate: lists.months ?? base.monthsInDate,
    monthAbbrsInDate: lists.monthAbbrs ?? base.monthAbbrsInDate,
    ...lists,
    weekStart: definition.weekStart,
    minimalDays: definition.minimalDays,
    ordinal: definition.ordinal === undefined ? base.ordinal : checkedOrdinal(definition.ordinal),
  };
  return { ...locale, formats: checkedPatterns(definition, locale) };
}
