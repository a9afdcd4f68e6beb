// Makes Node's `Intl` into the one that Hermes has, by its doc/IntlAPIs.md and, for parts, its lib/Platform/Intl.
// Not every edition of that page lists `formatToParts`, so one platform here has none.

const { DateTimeFormat: RealDates, NumberFormat: RealNumbers, Collator, getCanonicalLocales } = Intl;

const without = (object, keys) =>
  Object.fromEntries(Object.entries(object ?? {}).filter(([key]) => !keys.includes(key)));

/** On iOS each run of letters and digits is taken for the pattern's next field, and each other character is a literal. */
function cutAtMarks(parts) {
  const types = parts.map(({ type }) => type).filter((type) => type !== 'literal');
  const text = parts.map(({ value }) => value).join('');
  return text
    .match(/[\p{L}\p{M}\p{N}]+|./gu)
    .map((value) => ({ type: (/[\p{L}\p{N}]/u.test(value) && types.shift()) || 'literal', value }));
}

/** Android knows only the field of `AM` and `PM`, and not that of the parts of the day. */
const withoutPartsOfDay = (parts) =>
  parts.map((part) => (/^(凌晨|清晨|中午|晚上)$/.test(part.value) ? { ...part, type: 'literal' } : part));

const IOS = {
  dateOptions: ['numberingSystem', 'formatMatcher', 'dayPeriod'],
  numberOptions: ['compactDisplay', 'signDisplay'],
  unresolved: ['numberingSystem', 'calendar'],
};

const ANDROID = {
  dateOptions: ['dayPeriod', 'fractionalSecondDigits', 'formatMatcher'],
  numberOptions: [],
  unresolved: [],
  parts: withoutPartsOfDay,
};

export const WITHOUT_STYLES = { ...ANDROID, dateOptions: [...ANDROID.dateOptions, 'dateStyle', 'timeStyle'] };

export const PLATFORMS = {
  Android: ANDROID,
  iOS: { ...IOS, parts: cutAtMarks },
  'a platform with no formatToParts': IOS,
};

/** `language` is the device's, which stands in for one that it lacks. */
export function hermesIntl({ dateOptions, numberOptions, unresolved, parts }, language) {
  const orOwn = (tags) => [tags ?? [], language].flat();

  class DateTimeFormat {
    static supportedLocalesOf = RealDates.supportedLocalesOf;
    #real;
    #unresolved;
    constructor(tags, options) {
      // An offset is no zone to either platform.
      if (/^[+-]/.test(options?.timeZone)) throw new RangeError('Invalid timezone name!');
      this.#real = new RealDates(orOwn(tags), without(options, dateOptions));
      this.#unresolved = unresolved.filter((key) => key !== 'calendar' || !options?.calendar);
    }
    get format() {
      return this.#real.format;
    }
    formatToParts(instant) {
      return parts(this.#real.formatToParts(instant));
    }
    resolvedOptions() {
      return without(this.#real.resolvedOptions(), this.#unresolved);
    }
  }
  if (!parts) delete DateTimeFormat.prototype.formatToParts;

  class NumberFormat {
    static supportedLocalesOf = RealNumbers.supportedLocalesOf;
    constructor(tags, options) {
      const real = new RealNumbers(orOwn(tags), without(options, numberOptions));
      this.format = real.format;
      this.resolvedOptions = () => without(real.resolvedOptions(), unresolved);
    }
  }

  return { Collator, DateTimeFormat, NumberFormat, getCanonicalLocales };
}
