import { TemplateError } from '../../errors.js';
import { describe, messageOf } from '../../quoting.js';
import { STAMP, type Stamp } from '../calendar/stamp.js';
import { epochMilliseconds, hourOf, minuteOf, secondOf, shortYearOf } from '../calendar/stamp-fields.js';
import { type Locale, numerals, ordinal } from '../locales/locale.js';
import { initial, type Pad, padNumber } from '../text.js';
import { DayGetters } from '../values/day-getters.js';
import { zoneId } from '../zones/id.js';
import {
  type CustomToken,
  isIntlToken,
  isRelativeToken,
  type Plugin,
  type TokenFunction,
  type TokenInput,
  toCustomToken,
} from './plugin.js';

/** Getters, so that it is read-only and computes only what a token asks for. */
class Input extends DayGetters implements TokenInput {
  readonly #locale: Locale;

  constructor(t: Stamp, locale: Locale) {
    super(t);
    this.#locale = locale;
  }

  get hour() {
    return hourOf(this[STAMP]);
  }
  get minute() {
    return minuteOf(this[STAMP]);
  }
  get second() {
    return secondOf(this[STAMP]);
  }
  get nsec() {
    return this[STAMP].nsec;
  }
  get utcOffset() {
    return this[STAMP].offset;
  }
  get epochMilliseconds() {
    return epochMilliseconds(this[STAMP]);
  }
  get zoneId() {
    return zoneId(this[STAMP]);
  }
  get locale() {
    return this.#locale.tag;
  }
}

type TokenValue = string | number;

export const tokenFailed = (name: string, what: string, cause?: unknown): TemplateError =>
  new TemplateError('TOKEN_FAILED', `Token ${name} ${what}`, undefined, cause ? { cause } : undefined);

/** A token that formats itself would otherwise repeat its name for every level of the stack. */
export const tokenThrew = (name: string, error: unknown): TemplateError =>
  error instanceof TemplateError && error.message.startsWith(`Token ${name} `)
    ? error
    : tokenFailed(name, `threw: ${messageOf(error).slice(0, 500)}`, error);

function evaluate(name: string, compute: TokenFunction, t: Stamp, locale: Locale): TokenValue {
  let value: unknown;
  try {
    value = compute(new Input(t, locale));
  } catch (error) {
    throw tokenThrew(name, error);
  }
  if (typeof value === 'string' || Number.isFinite(value)) return value as TokenValue;
  throw tokenFailed(name, `gave ${describe(value)}; expected a string or a finite number`);
}

export const tokenValue = (token: CustomToken, t: Stamp, locale: Locale): TokenValue =>
  evaluate(token.name, token.value, t, locale);

export function tokenShortValue(token: CustomToken, t: Stamp, locale: Locale): TokenValue {
  if (token.short) return evaluate(token.name, token.short, t, locale);
  const value = tokenValue(token, t, locale);
  return typeof value === 'string'
    ? initial(value)
    : numerals(locale, padNumber(shortYearOf(Math.trunc(value)), 2));
}

export function tokenText(
  token: CustomToken,
  value: TokenValue,
  width: number,
  pad: Pad | 'auto' | 'digits',
  locale: Locale,
): string {
  if (typeof value === 'number') {
    return numerals(locale, width > 1 ? padNumber(value, width, pad === ' ' ? ' ' : '0') : value);
  }
  if (pad === 'digits') throw tokenFailed(token.name, `gave the text ${describe(value)}, but z pads numbers`);
  return width > 1 ? value.padStart(width, pad === '0' ? '0' : ' ') : value;
}

export const tokenOrdinal = (locale: Locale, value: TokenValue, day: number): string =>
  typeof value === 'number' ? ordinal(locale, value, false) : ordinal(locale, day, true);

/** Finds `:name` or `%x` in the plugin that a precompiled module imports. */
export function importToken(plugin: Plugin, name: string): CustomToken {
  const definition = (name.startsWith(':') ? plugin.tokens : plugin.directives)?.[name.slice(1)];
  if (
    definition &&
    typeof definition !== 'string' &&
    !isIntlToken(definition) &&
    !isRelativeToken(definition)
  )
    return toCustomToken(name, definition);
  throw tokenFailed(name, `is no longer a function in plugin ${describe(plugin.name)}; precompile again`);
}
