/** Only for the code that the bundler plugins of this same version generate. Any release may change any of it. */
export * from './functions.js';
// The classes without their static methods, and each of those under a name of its own: not all bundlers shake a namespace.
export { CivilDate, Time } from './runtime/classes/classes.js';
export {
  civil as CivilDate$civil,
  commercial as CivilDate$commercial,
  compare as CivilDate$compare,
  from as CivilDate$from,
  fromJSON as CivilDate$fromJSON,
  isGregorianLeap as CivilDate$isGregorianLeap,
  isJulianLeap as CivilDate$isJulianLeap,
  isValidCivil as CivilDate$isValidCivil,
  isValidCommercial as CivilDate$isValidCommercial,
  isValidJd as CivilDate$isValidJd,
  isValidOrdinal as CivilDate$isValidOrdinal,
  jd as CivilDate$jd,
  ordinal as CivilDate$ordinal,
  today as CivilDate$today,
} from './runtime/statics/civil-date.js';
export {
  fromFields as CivilDate$fromFields,
  httpdate as CivilDate$httpdate,
  iso8601 as CivilDate$iso8601,
  jisx0301 as CivilDate$jisx0301,
  parse as CivilDate$parse,
  rfc2822 as CivilDate$rfc2822,
  rfc3339 as CivilDate$rfc3339,
  xmlschema as CivilDate$xmlschema,
} from './runtime/statics/civil-date-readers.lazy.js';
export {
  at as Time$at,
  compare as Time$compare,
  from as Time$from,
  fromEpochNanoseconds as Time$fromEpochNanoseconds,
  fromJSON as Time$fromJSON,
  local as Time$local,
  now as Time$now,
  of as Time$of,
  utc as Time$utc,
} from './runtime/statics/time.js';
export {
  fromFields as Time$fromFields,
  httpdate as Time$httpdate,
  iso8601 as Time$iso8601,
  jisx0301 as Time$jisx0301,
  parse as Time$parse,
  rfc2822 as Time$rfc2822,
  rfc3339 as Time$rfc3339,
  xmlschema as Time$xmlschema,
} from './runtime/statics/time-readers.lazy.js';
export { instanceMaker, optionsOf, siblings } from './scope/table-instance.js';
