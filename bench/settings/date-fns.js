// The helpers of examples/settings, in English, German, French and Japanese.
import { TZDate } from '@date-fns/tz';
import { addDays } from 'date-fns/addDays';
import { format } from 'date-fns/format';
import { formatDistanceStrict } from 'date-fns/formatDistanceStrict';
import { de } from 'date-fns/locale/de';
import { enUS } from 'date-fns/locale/en-US';
import { fr } from 'date-fns/locale/fr';
import { ja } from 'date-fns/locale/ja';
import { startOfDay } from 'date-fns/startOfDay';

const LOCALES = { en: enUS, de, fr, ja };
const DATE_FORMATS = {
  iso: 'yyyy-MM-dd',
  european: 'dd.MM.yyyy',
  american: 'MM/dd/yyyy',
  words: 'd MMMM yyyy',
};
const CLOCK_FORMATS = { 24: 'HH:mm', 12: 'h:mm a' };

const show = (pattern, value, { timeZone, locale }) =>
  format(new TZDate(value, timeZone), pattern, { locale: LOCALES[locale] });

export const showDate = (value, settings) => show(DATE_FORMATS[settings.date], value, settings);
export const showClock = (value, settings) => show(CLOCK_FORMATS[settings.clock], value, settings);
export const showLocal = (value, settings) => show('PPP', value, settings);
export const showAge = (value, { locale }, now) =>
  formatDistanceStrict(value, now, { addSuffix: true, locale: LOCALES[locale] });

export const dueDate = (value, { timeZone }) => startOfDay(addDays(new TZDate(value, timeZone), 14));
