// The units that the classes' methods take: by name, and as amounts.

import { invalidArgument } from '../../errors.js';
import { isRecord } from '../../quoting.js';
import { DATE_ALONE, STAMP, type Stamp } from '../calendar/stamp.js';
import type { Units } from '../caller-types.js';
import { isPlainObject, libraryUnits, UNITS, type Unit, unitNamed } from '../values/amounts.js';

/** A date alone has none below days, and a time none below `smallest`. */
export function unitOf(t: Stamp, name: unknown, smallest = UNITS.nanoseconds): Unit {
  const isAllowed = (unit: Unit | undefined): unit is Unit =>
    !!unit && (unit[0] !== 'nanoseconds' || (t.zone !== DATE_ALONE && unit[1] >= smallest[1]));
  const unit = unitNamed(name);
  if (isAllowed(unit)) return unit;
  const allowed = Object.entries(UNITS).flatMap(([plural, each]) =>
    isAllowed(each) ? plural.slice(0, -1) : [],
  );
  throw invalidArgument('unit', `one of ${allowed.join(', ')}`, name);
}

const isDate = (value: object) =>
  STAMP in value ||
  'toDate' in value ||
  'toJSDate' in value ||
  'epochNanoseconds' in value ||
  'calendarId' in value;

/** The units that the arguments of `plus` or `minus` hold. Undefined for a bare number, and for a date. */
export function unitsIn(t: Stamp, amount: unknown, unit: unknown): Units | undefined {
  if (typeof unit === 'string') {
    unitOf(t, unit);
    if (typeof amount === 'number' || typeof amount === 'bigint') return { [unit]: Number(amount) };
    throw invalidArgument(
      'An amount with a unit',
      'a number; diff() gives the units between two dates',
      amount,
    );
  }
  if (!isRecord(amount)) return undefined;
  return libraryUnits(amount) ?? (isPlainObject(amount) && !isDate(amount) ? amount : undefined);
}
