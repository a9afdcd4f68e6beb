// The classes as they are exported: the same two objects, with their static methods attached.
// A bundler drops each call below, and the readers with it, unless the app names that class.

import * as bare from '../classes/classes.js';
import * as dateMakers from './civil-date.js';
import * as dateReaders from './civil-date-readers.lazy.js';
import * as timeMakers from './time.js';
import * as timeReaders from './time-readers.lazy.js';

// The published types leave out what is marked as internal below, and so show the classes themselves.
export * from '../classes/classes.js';

/** The methods that a class declares, less the one that it has itself. */
type Declared<Class> = {
  [Name in Exclude<keyof Class, 'fromStamp'> as Class[Name] extends CallableFunction
    ? Name
    : never]: Class[Name];
};

function attach<Class extends object, Some extends object>(
  target: Class,
  some: Some,
  rest: Omit<Declared<Class>, keyof Some>,
): Class {
  for (const [name, value] of Object.entries({ ...some, ...rest }))
    Object.defineProperty(target, name, { value, writable: true, configurable: true });
  return target;
}

/** @internal */
export const Time = /* @__PURE__ */ attach(bare.Time, timeMakers, timeReaders);
/** @internal */
export type Time = bare.Time;

/** @internal */
export const CivilDate = /* @__PURE__ */ attach(bare.CivilDate, dateMakers, dateReaders);
/** @internal */
export type CivilDate = bare.CivilDate;
