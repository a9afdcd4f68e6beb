export {
  DateError,
  type DateErrorCode,
  EZTimeError,
  TemplateError,
  type TemplateErrorCode,
} from '../errors.js';
export type {
  DateValue,
  DurationFormatter,
  DurationValue,
  FallbackFormatter,
  FormatOptions,
  Formatter,
  LocaleDefinition,
  NowOptions,
  ParseOptions,
  ReadOptions,
  Units,
  ZoneOptions,
} from './caller-types.js';
export type { StartOptions } from './classes/classes.js';
export { ABBR_DAY_NAMES, ABBR_MONTH_NAMES, DAY_NAMES, MONTH_NAMES } from './locales/english.js';
export type { FallbackParser, Parser } from './parser.js';
export {
  definePlugin,
  type IntlToken,
  type Plugin,
  type TokenDefinition,
  type TokenFunction,
  type TokenInput,
  type TokenObject,
  type TokenParser,
} from './print/plugin.js';
export { CivilDate, Time } from './statics/attached.js';

export type { DateFields } from './values/stated-fields.js';
export type { TimeFields } from './values/wall-clock.js';
