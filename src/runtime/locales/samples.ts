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
