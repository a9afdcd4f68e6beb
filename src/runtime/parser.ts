// What a template's reader is wrapped in, live and precompiled alike.

import { invalidArgument } from '../errors.js';
import { yearOf } from './calendar/days.js';
import type { Stamp } from './calendar/stamp.js';
import { dateOf } from './calendar/stamp-fields.js';
import type { Fallback, FormatOptions, Maybe, ParseOptions } from './caller-types.js';
import { Time } from './classes/classes.js';
import { perLocale } from './locales/find.js';
import type { Locale } from './locales/locale.js';
import { statedStamp } from './read/assemble.js';
import { checkText, directionOf } from './read/options.js';
import { readByAny, type TemplateReader } from './read/template/reader.js';
import { resolverOption } from './values/disambiguation.js';
import { fallbackFor } from './values/fallback.js';
import {
  DEFAULT_SETTINGS,
  localeOption,
  type Settings,
  settle,
  zoneNameIn,
  zoneOption,
} from './values/options.js';
import { toStamp } from './values/to-stamp.js';
import { HOST } from './zones/host.js';

/** Reads text by a template. It reads only its first argument, so it is safe in `array.map`. */
export interface Parser<Template = string> {
  (text: string): Time;
  readonly template: Template;
  /** The same template with other options, and no recompiling. */
  with<Else>(options: ParseOptions & Fallback<Else>): FallbackParser<Template, Else>;
  with(options?: ParseOptions): Parser<Template>;
}

/** A parser with a `fallback`. */
export interface FallbackParser<Template, Else> {
  (text: Maybe<string>): Time | Else;
  readonly template: Template;
  with<Other>(options: ParseOptions & Fallback<Other>): FallbackParser<Template, Other>;
  with(options?: ParseOptions): FallbackParser<Template, Else>;
}

/** A compiled template: given a locale, it gives a function that gives the reader. */
export type ReadProgram = (locale: Locale) => () => TemplateReader;

function exactReaders(
  programs: readonly ReadProgram[],
  options: ParseOptions | undefined,
  settings: Settings,
): TemplateReader[] {
  const locale = localeOption(options) ?? settings.locale;
  return programs.map((program) => program(locale)());
}

/** In the order to try them: every template as it prints, and only then as another library words it. */
const inOrder = (readers: TemplateReader[], isStrict: boolean): TemplateReader[] =>
  isStrict ? readers : [...readers, ...readers.flatMap(({ looser }) => looser ?? [])];

export const readersOf = (
  programs: readonly ReadProgram[],
  options: ParseOptions | undefined,
  settings: Settings,
): TemplateReader[] => inOrder(exactReaders(programs, options, settings), isStrictIn(options));

export function isStrictIn(options: ParseOptions | undefined): boolean {
  const strict = options?.strict ?? false;
  if (typeof strict !== 'boolean') throw invalidArgument('strict', 'true or false', strict);
  return strict;
}

/** `parse` makes one of these for each call, so whatever only the full readers need is left until they do. */
export function readFunction(
  programs: readonly ReadProgram[],
  options: ParseOptions | undefined,
  settings: Settings,
): (text: unknown) => Time {
  const zone = zoneOption(options) ?? settings.zone ?? HOST;
  const exact = exactReaders(programs, options, settings);
  const isStrict = isStrictIn(options);
  const {
    now = settings.now,
    disambiguation = settings.disambiguation,
    prefer,
    limit = Infinity,
  } = options ?? {};
  const first = exact[0];
  const placing = { now, prefer, disambiguation };
  // A bad option is refused before any text is read.
  directionOf(prefer);
  resolverOption(options, settings);
  const shortcut = first?.shortcutFor(placing, isStrict);
  const thisYear = first?.hasShortYear ? () => yearOf(dateOf(toStamp(now ?? Date.now(), zone))) : undefined;
  let readers: TemplateReader[] | undefined;
  return (input) => {
    let t: Stamp | undefined;
    try {
      const text = checkText(input, limit);
      t = shortcut?.(text, zone, thisYear);
      if (!t) {
        readers ??= inOrder(exact, isStrict);
        t = readByAny(readers, text, isStrict, (statement) => statedStamp(statement, placing, zone));
      }
    } catch (error) {
      return fallbackFor(error, options, settings);
    }
    // Inside a `try`, V8 does not inline the constructors of a derived class.
    return Time.fromStamp(t);
  };
}

/** Later options win, but one that is unset changes nothing. */
function merged(earlier: ParseOptions | undefined, later: ParseOptions | undefined): ParseOptions {
  const locale = localeOption(later) && later?.locale;
  const given = Object.entries({ ...later, timeZone: zoneNameIn(later), locale }).filter(
    ([key, value]) => value !== undefined || key === 'fallback',
  );
  return { ...earlier, ...Object.fromEntries(given) };
}

export function createParser<Template>(
  template: Template,
  programs: readonly ReadProgram[],
  options: ParseOptions | undefined,
  settings: Settings,
): Parser<Template> {
  return Object.assign(readFunction(programs, options, settings), {
    template,
    with: (later?: ParseOptions) => createParser(template, programs, merged(options, later), settings),
  }) as Parser<Template>;
}

// The two ways in which a precompiled module wraps programs.

export const parser = <Template>(
  template: Template,
  programs: ReadProgram[],
  options?: ParseOptions,
): Parser<Template> => createParser(template, programs.map(perLocale), options, DEFAULT_SETTINGS);

export function parseWithOptions(
  programs: ReadProgram[],
  defaults?: FormatOptions,
): (text: string, options?: ParseOptions) => Time {
  const [remembered, settings] = [programs.map(perLocale), settle(defaults)];
  return (text, options) => readFunction(remembered, options, settings)(text);
}
