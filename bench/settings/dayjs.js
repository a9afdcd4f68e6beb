// The helpers of examples/settings, in English, German, French and Japanese.
import dayjs from 'dayjs';
import 'dayjs/locale/de.js';
import 'dayjs/locale/fr.js';
import 'dayjs/locale/ja.js';
import localizedFormat from 'dayjs/plugin/localizedFormat.js';
import relativeTime from 'dayjs/plugin/relativeTime.js';
import timezone from 'dayjs/plugin/timezone.js';
import utc from 'dayjs/plugin/utc.js';

for (const plugin of [utc, timezone, localizedFormat, relativeTime]) dayjs.extend(plugin);

const DATE_FORMATS = {
  iso: 'YYYY-MM-DD',
  european: 'DD.MM.YYYY',
  american: 'MM/DD/YYYY',
  words: 'D MMMM YYYY',
};
const CLOCK_FORMATS = { 24: 'HH:mm', 12: 'h:mm A' };

const show = (pattern, value, { timeZone, locale }) =>
  dayjs(value).tz(timeZone).locale(locale).format(pattern);

export const showDate = (value, settings) => show(DATE_FORMATS[settings.date], value, settings);
export const showClock = (value, settings) => show(CLOCK_FORMATS[settings.clock], value, settings);
export const showLocal = (value, settings) => show('LL', value, settings);
export const showAge = (value, { locale }, now) => dayjs(value).locale(locale).from(now);

export const dueDate = (value, { timeZone }) => dayjs(value).tz(timeZone).add(14, 'days').startOf('day');
