// The names of a zone and of an era, for `mended-format.ts`: what a text loses when they are left out.

import { type Namer, type Printer, printerOf } from './mended-format.js';

type Options = Intl.DateTimeFormatOptions;

/** What a text of some fields gains by a name. */
function gainOf(tag: string, fields: Options, name: Options): Printer {
  const [plain, named] = [printerOf(tag, fields), printerOf(tag, { ...fields, ...name })];
  return (instant) =>
    named(instant)
      .replace(plain(instant), '')
      .replace(/^[\s,]+|[\s,]+$/g, '')
      .replace(/^[([](.*)[)\]]$/, '$1');
}

export function namersOf(tag: string, options: Options): Namer[] {
  const { timeZone, calendar, numberingSystem, timeZoneName, timeStyle, era } = options;
  const clock: Options = { timeZone, numberingSystem, minute: '2-digit', second: '2-digit' };
  const year: Options = { timeZone, numberingSystem, calendar, year: 'numeric' };
  const styles = timeZoneName ? [timeZoneName] : timeStyle ? (['long', 'short'] as const) : [];
  const beforeYear: Printer = (instant) =>
    printerOf(tag, { ...year, era })(instant).replace(/\s*\p{Nd}.*/u, '');
  return [
    ['timeZoneName', styles.map((style) => gainOf(tag, clock, { timeZoneName: style }))],
    [
      'era',
      era
        ? [
            gainOf(tag, { ...year, month: 'long', day: 'numeric' }, { era }),
            gainOf(tag, year, { era }),
            beforeYear,
          ]
        : [],
    ],
  ];
}
