// For a host that ignores `dateStyle` and `timeStyle`, as Hermes does on older Androids: the fields that come nearest.

type Options = Intl.DateTimeFormatOptions;

const DATE = { year: 'numeric', day: 'numeric' } as const;
const CLOCK = { hour: 'numeric', minute: '2-digit', second: '2-digit' } as const;

const DATES = {
  short: { ...DATE, year: '2-digit', month: 'numeric' },
  medium: { ...DATE, month: 'short' },
  long: { ...DATE, month: 'long' },
  full: { ...DATE, month: 'long', weekday: 'long' },
} as const;

const CLOCKS = {
  short: { hour: 'numeric', minute: '2-digit' },
  medium: CLOCK,
  long: { ...CLOCK, timeZoneName: 'short' },
  full: { ...CLOCK, timeZoneName: 'long' },
} as const;

let hasStyles: boolean | undefined;

export function withKnownStyles(options: Options): Options {
  hasStyles ??= new Intl.DateTimeFormat('en', { timeStyle: 'short' }).format(0).includes(':');
  if (hasStyles) return options;
  const { dateStyle, timeStyle, ...rest } = options;
  return { ...rest, ...(dateStyle && DATES[dateStyle]), ...(timeStyle && CLOCKS[timeStyle]) };
}
