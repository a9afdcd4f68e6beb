// The app's own date helpers. `settings` are the user's: a zone, a locale and two formats.
import { format, time } from 'eztime';
import { CLOCK_FORMATS, DATE_FORMATS } from './formats.js';

const show = (template, value, { timeZone, locale }) => format(template, value, { timeZone, locale });

export const showDate = (value, settings) => show(DATE_FORMATS[settings.date], value, settings);
export const showClock = (value, settings) => show(CLOCK_FORMATS[settings.clock], value, settings);
export const showLocal = (value, { timeZone, locale }) => format(':date_long', value, { timeZone, locale });
export const showAge = (value, { locale }, now) => format(':relative_rounded', value, { locale, now });

export const dueDate = (value, { timeZone }) => time(value, { timeZone }).plus(14, 'days').startOf('day');
