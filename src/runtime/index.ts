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
  FormatOptions,
  Formatter,
  LocaleDefinition,
  Units,
  ZoneOptions,
} from './caller-types.js';
export { CivilDate, type StartOptions } from './civil-date.js';
export { ABBR_DAY_NAMES, ABBR_MONTH_NAMES, DAY_NAMES, MONTH_NAMES } from './locales/english.js';
export type { Parser } from './parser.js';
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
export type { NowOptions, ParseOptions, ReadOptions } from './read/options.js';
export { Time } from './time.js';
export type { DateFields } from './values/stated-fields.js';
export type { TimeFields } from './values/wall-clock.js';
