// Dates to show Intl, so as to learn a locale's words from what it prints.

export type CreateFormat = (options: Intl.DateTimeFormatOptions) => Intl.DateTimeFormat;

/** 2001-01-07 was a Sunday. Every number has one digit, which shows whether the locale pads it. */
export const sample = ({ month = 1, wday = 0, hour = 3 }): number =>
  Date.UTC(2001, month - 1, 7 + wday, hour, 4, 5);

export const times = <Item>(count: number, itemAt: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => itemAt(index));

export const partOf = (format: Intl.DateTimeFormat, instant: number, type: string): string =>
  format.formatToParts(instant).find((part) => part.type === type)?.value ?? '';

export const isNumeral = (text: string): boolean => /^[\p{Nd}〇一二三四五六七八九]+$/u.test(text);

/**
 * Whether a format's year is its week's, as in a few locales' patterns. V8 ends the process when it is
 * asked for the parts of one. 2001-12-31 lies in the first week of 2002.
 */
export function hasWeekYear(format: Intl.DateTimeFormat): boolean {
  const { locale, numberingSystem } = format.resolvedOptions();
  const [late, early] = [31, 2].map((day) => format.format(Date.UTC(2001, 11, day, 15, 15, 15))) as [
    string,
    string,
  ];
  const digits = new Intl.NumberFormat(locale, { numberingSystem, minimumIntegerDigits: 2 });
  return (
    late.includes(digits.format(2)) && early.includes(digits.format(1)) && !late.includes(digits.format(1))
  );
}
