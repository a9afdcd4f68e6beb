// The helpers of examples/settings.
import { DateTime } from 'luxon';

const DATE_FORMATS = {
  iso: 'yyyy-MM-dd',
  european: 'dd.MM.yyyy',
  american: 'MM/dd/yyyy',
  words: 'd MMMM yyyy',
};
const CLOCK_FORMATS = { 24: 'HH:mm', 12: 'h:mm a' };

const seen = (value, { timeZone, locale }) => DateTime.fromMillis(+value, { zone: timeZone, locale });

export const showDate = (value, settings) => seen(value, settings).toFormat(DATE_FORMATS[settings.date]);
export const showClock = (value, settings) => seen(value, settings).toFormat(CLOCK_FORMATS[settings.clock]);
export const showLocal = (value, settings) => seen(value, settings).toFormat('DDD');
export const showAge = (value, settings, now) =>
  seen(value, settings).toRelative({ base: seen(now, settings) });

export const dueDate = (value, settings) => seen(value, settings).plus({ days: 14 }).startOf('day');
