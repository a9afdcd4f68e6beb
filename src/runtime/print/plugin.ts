import type { HasStamp } from '../calendar/stamp.js';
import type { DateFields } from '../values/stated-fields.js';
import type { SpanUnit, WordStyle } from './english-units.js';

/** What a token is given. It is itself a value that `format` takes. */
export interface TokenInput extends HasStamp {
  readonly year: number;
  /** 1 to 12. */
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly nsec: number;
  /** 0 for Sunday to 6. */
  readonly wday: number;
  readonly yday: number;
  /** Seconds east of UTC. */
  readonly utcOffset: number;
  readonly epochMilliseconds: number;
  readonly zoneId: string;
  /** The language tag, if one was given. */
  readonly locale: string | undefined;
}

/** Must give a string or a number; `undefined` is typed only so that `list[index]` needs no assertion. */
export type TokenFunction = (t: TokenInput) => string | number | undefined;

/** How to read a token back. */
export interface TokenParser {
  /** Matches the token's text, in any letter case. */
  pattern: RegExp;
  /** What that text says of the date. `stated` holds the built-in fields, and those of earlier tokens. */
  fields(text: string, stated: Readonly<DateFields>): DateFields;
}

export interface TokenObject {
  value: TokenFunction;
  /** Makes it a number of this natural width, for the `z` prefix and for directives. */
  width?: number;
  /** For the `s` prefix. Default: the first letter of text, the last two digits of a number. */
  short?: TokenFunction;
  parse?: TokenParser;
}

/** A local format. */
export interface IntlToken {
  intl: Intl.DateTimeFormatOptions;
}

/** The distance from the present. */
export interface RelativeToken {
  relative: {
    /** The one unit to count in. Default: the largest that fits. */
    unit?: SpanUnit | `${SpanUnit}s` | undefined;
    /** Goes to the nearest count, where the default cuts off. */
    round?: boolean | undefined;
    style?: WordStyle | undefined;
    /** `'auto'` says `last month` too, and `'always'` not even `yesterday`. Default: names for days and for now. */
    numeric?: 'auto' | 'always' | undefined;
  };
}

/** A function, an object, a local format, relative time, or a template that is expanded when compiling. */
export type TokenDefinition = TokenFunction | TokenObject | IntlToken | RelativeToken | string;

export const isRelativeToken = (definition: object): definition is RelativeToken =>
  'relative' in definition && !('value' in definition);

export const isIntlToken = (definition: object): definition is IntlToken =>
  'intl' in definition && !('value' in definition);

export interface Plugin<Name extends string = string> {
  name: string;
  tokens?: Record<Name, TokenDefinition>;
  /** By letter: `q` defines `%q`. */
  directives?: Record<string, TokenDefinition>;
}

/** Types a plugin, keeping its token names for `createEZTime`. It is checked when it is used. */
export const definePlugin = <Name extends string = never>(plugin: Plugin<Name>): Plugin<Name> => plugin;

/** A plugin's function or object, and its name with the sigil. */
export interface CustomToken extends TokenObject {
  name: string;
}

export const toCustomToken = (name: string, definition: TokenFunction | TokenObject): CustomToken =>
  typeof definition === 'function' ? { name, value: definition } : { ...definition, name };

const used = /* @__PURE__ */ new WeakSet<Plugin>();

/**
 * For the bundler plugins, which give a build's tokens to each file that has a dynamic call. A second `use` would
 * empty the caches, and undo what the app has redefined since. A module stands for its default export.
 */
export function useOnce(use: (plugin: Plugin) => void, modules: (Plugin | { default: Plugin })[]): void {
  for (const plugin of modules.map((each) => ('default' in each ? each.default : each))) {
    if (!used.has(plugin)) use(plugin);
    used.add(plugin);
  }
}
