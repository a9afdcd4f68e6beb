// Asks `Intl` for each value, where no learnt pattern could be exact: names of zones, and other calendars.

import { Cache } from '../../cache.js';
import { clampInstant, DATE_ALONE, DAY, type Stamp } from '../calendar/stamp.js';
import { epochMilliseconds, subsecondOf } from '../calendar/stamp-fields.js';
import { plainSpaces } from '../text.js';
import { zoneName } from '../zones/id.js';
import { dateFormat } from './host-intl.js';
import { partOf, sample } from './samples.js';
import { keywordIn } from './tags.js';

export type IntlOptions = Intl.DateTimeFormatOptions;

export { plainSpaces };

/** As an option of `Intl`: Latin digits, unless the tag names others. */
export const digitsOf = (tag: string): { numberingSystem: string } => ({
  numberingSystem: keywordIn(tag, 'nu') ?? 'latn',
});

/** Latin digits and the Gregorian calendar, unless the tag or the options name others. */
export function createIntl(tag: string, options: IntlOptions, timeZone = 'UTC'): Intl.DateTimeFormat {
  const calendar = keywordIn(tag, 'ca') ?? 'gregory';
  return dateFormat(tag, { ...digitsOf(tag), calendar, timeZone, ...options });
}

const formats = /* @__PURE__ */ new Cache<string, Intl.DateTimeFormat>(128);

/** Gives a locale's format in each zone, made once. */
export function intlByZone(tag: string, options: IntlOptions): (zone: string) => Intl.DateTimeFormat {
  const stem = tag + JSON.stringify(options);
  let last: [zone: string, format: Intl.DateTimeFormat] | undefined;
  return (zone) => {
    if (last?.[0] !== zone)
      last = [zone, formats.get(stem + zone) ?? formats.add(stem + zone, createIntl(tag, options, zone))];
    return last[1];
  };
}

export const wallMilliseconds = (t: Stamp): number =>
  clampInstant(t.days * DAY + t.seconds) * 1000 + subsecondOf(t, 1e6);

/** `offset` as a locale writes one. Node 20 takes no offset for a zone, so a real zone's has its digits changed. */
function offsetName(tag: string, inZone: (zone: string) => Intl.DateTimeFormat, offset: number): string {
  const size = Math.abs(offset);
  const nameIn = (zone: string, instant: number) => partOf(inZone(zone), instant, 'timeZoneName');
  // In 1900 these had no names: +09:00, -09:00, +05:21:10, and -03:30:52. In 1960: +05:30 and -03:30.
  const [whole, part] = offset > 0 ? ['Etc/GMT-9', 'Asia/Kolkata'] : ['Etc/GMT+9', 'America/St_Johns'];
  const model = nameIn(size % 3600 ? part : whole, Date.UTC(size % 60 ? 1900 : 1960, 0));

  const values = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60];
  // Amharic has no mark between the hours and the minutes.
  return model.replace(/\p{Nd}{1,2}(?=(?:\p{Nd}{2})*(?!\p{Nd}))/gu, (digits) =>
    (values.shift() ?? 0).toLocaleString(tag, {
      ...digitsOf(tag),
      minimumIntegerDigits: [...digits].length,
    }),
  );
}

/** How the options name the zone, if they do. */
export const zoneStyleOf = ({ timeStyle, timeZoneName }: IntlOptions): IntlOptions['timeZoneName'] =>
  timeZoneName ?? (timeStyle === 'full' ? 'long' : timeStyle === 'long' ? 'short' : undefined);

/** ICU 78 has `GMT+0` where the versions before it have `GMT`. */
const ZERO_OFFSET = /\u200e?\+[\p{Nd}:.]+\u200e?/u;

/** Puts an offset in the place of UTC's name, in a text that was made by a fixed offset's clock. */
export function offsetNamer(tag: string, options: IntlOptions): (text: string, offset: number) => string {
  const { timeStyle } = options;
  const timeZoneName = zoneStyleOf(options);
  if (!timeZoneName) return (text) => text;
  const utcNameBy = (style: IntlOptions) => partOf(createIntl(tag, style), sample({}), 'timeZoneName');
  const utcName = utcNameBy(timeStyle ? { timeStyle } : { timeZoneName, second: 'numeric' });
  if (!utcName) return (text) => text;
  const isLong = timeStyle
    ? utcName !== utcNameBy({ timeZoneName: 'short', second: 'numeric' })
    : timeZoneName.startsWith('long');
  const inZone = intlByZone(tag, { timeZoneName: isLong ? 'longOffset' : 'shortOffset', second: 'numeric' });
  const names = new Cache<number, string>(64);
  // `Intl` takes a zero offset for Greenwich, whose time Abidjan keeps all year.
  const style = timeZoneName.endsWith('Offset') ? timeZoneName : isLong ? 'long' : 'short';
  const nameOf = (offset: number) =>
    offset
      ? offsetName(tag, inZone, offset)
      : partOf(
          createIntl(tag, { timeZoneName: style, second: 'numeric' }, 'Africa/Abidjan'),
          1e12,
          'timeZoneName',
        )
          .replace(ZERO_OFFSET, '')
          .trim();
  return (text, offset) =>
    text.replaceAll(utcName, () => names.get(offset) ?? names.add(offset, nameOf(offset)));
}

/** The zone to ask `Intl` for, if it has a name. No zone shifts a date alone. */
export const intlZoneOf = (t: Stamp, { timeZone }: IntlOptions): string | undefined =>
  timeZone && t.zone !== DATE_ALONE ? timeZone : zoneName(t);

/** With `only`, that part of the text alone. Options that name no zone need no `namer`. */
export function intlPrinter(
  tag: string,
  options: IntlOptions,
  only: string | undefined,
  namer: typeof offsetNamer | undefined,
): (t: Stamp) => string {
  const inZone = intlByZone(tag, options);
  const withOffset = namer?.(tag, options) ?? ((text: string) => text);
  const print = (zone: string, instant: number) =>
    only ? partOf(inZone(zone), instant, only) : inZone(zone).format(instant);
  return (t) => {
    const zone = intlZoneOf(t, options);
    return plainSpaces(
      zone ? print(zone, epochMilliseconds(t)) : withOffset(print('UTC', wallMilliseconds(t)), t.offset),
    );
  };
}
