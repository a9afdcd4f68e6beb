// A statement as the plain object of `parseFields`, `fromFields` and a plugin's `parse.fields`.

import { invalidArgument } from '../../errors.js';
import { wholeNumber } from '../arguments.js';
import type { Zone } from '../calendar/stamp.js';
import type { NowOptions } from '../caller-types.js';
import type { DateFields } from '../values/stated-fields.js';
import { checkZoneName, statedStamp } from './assemble.js';
import { statesDay } from './stated-day.js';
import { FIELD_RANGES, type Slot, Statement, unlessRefused } from './statement.js';
import { fixZoneName, stateZoneName } from './zone-text.js';

export function stateFields(statement: Statement, fields: DateFields, position: number): void {
  if (typeof fields !== 'object' || !fields) throw invalidArgument('fields', 'an object', fields);
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    if (name === 'zone' && typeof value === 'string') {
      if (value.includes('/')) statement.stateZone(value, position, true);
      else stateZoneName(statement, value, position);
    } else if (Object.hasOwn(FIELD_RANGES, name))
      statement.state(name as Slot, wholeNumber(name, value), position);
    else throw invalidArgument('A field', `zone, or one of ${Object.keys(FIELD_RANGES).join(', ')}`, name);
  }
}

export function statementOf(fields: DateFields): Statement {
  const statement = new Statement();
  statement.checksWeekday = true;
  stateFields(statement, fields, 0);
  return statement;
}

export function fieldsOf({ values, zone }: Statement): DateFields {
  const fields = Object.entries(values).filter(([slot]) => Object.hasOwn(FIELD_RANGES, slot));
  return { ...Object.fromEntries(fields), ...(zone === undefined ? {} : { zone }) };
}

/** What `parseFields` gives. A short year comes with its century, and a zone's name with the offset that it has then. */
export function statedFields(
  statement: Statement,
  options: NowOptions | undefined,
  usual?: Zone,
): DateFields {
  checkZoneName(statement, options, usual);
  const isOpen = !!statement.soleZoneName || statement.century !== 'fixed';
  const isPlaced = isOpen && (statesDay(statement) || statement.values.hour !== undefined);
  const t = isPlaced ? unlessRefused(() => statedStamp(statement, options, usual)) : undefined;
  if (t && statement.soleZoneName && !statement.shownIn) statement.values.utcOffset = t.offset;
  return fieldsOf(fixZoneName(statement));
}
