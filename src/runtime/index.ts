export {
  DateError,
  type DateErrorCode,
  EZTimeError,
  TemplateError,
  type TemplateErrorCode,
} from '../errors.js';
export { CivilDate, type StartOptions } from './civil-date.js';
export type { Formatter } from './formatter.js';
export type { LocaleDefinition } from './locales/custom.js';
export { ABBR_DAY_NAMES, ABBR_MONTH_NAMES, DAY_NAMES, MONTH_NAMES } from './locales/english.js';
export type { FormatOptions, ZoneOptions } from './options.js';
export {
  definePlugin,
  type Plugin,
  type TokenDefinition,
  type TokenFunction,
  type TokenInput,
  type TokenObject,
  type TokenParser,
} from './plugin.js';
export type { DateFields } from './reading/date-fields.js';
export type { NowOptions, ReadOptions } from './reading/options.js';
export { Time } from './time.js';
export type { DateValue } from './value.js';
export type { TimeFields } from './wall-clock.js';
