// What stands for `mends.ts` in a bundle for browsers, which all have sound parts and `Intl.Locale`.

import type * as mends from './mends.js';

export const dateFormat: typeof mends.dateFormat = (tag, options) => new Intl.DateTimeFormat(tag, options);
export const plainDateFormat = dateFormat;
export const isTwoLetterCode: typeof mends.isTwoLetterCode = () => false;
export const firstDayHome: typeof mends.firstDayHome = () => undefined;
export const fourDayHome = firstDayHome;
