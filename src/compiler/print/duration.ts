// A template as the printer of a duration: the same parts, counting units and not reading a clock.

import {
  allParts,
  type DialectName,
  type NumberField,
  type NumberPart,
  type Part,
  type SourcedTemplate,
} from '../../grammar/ast.js';
import { DAY } from '../../runtime/calendar/stamp.js';
import * as durationHelpers from '../../runtime/print/duration-helpers.js';
import * as printHelpers from '../../runtime/print/helpers.js';
import { resolveTemplate } from '../resolve/resolver.js';
import { dialectOf } from '../tokens/dialects/dialects.js';
import { call, LOCALE, type Plan, STAMP } from '../tokens/expression.js';
import { WORDS } from '../tokens/field-meanings.js';
import type { Registry } from '../tokens/registry.js';
import { lower } from './lower.js';
import { isDurationWord, libraryOf, refuseParts } from './plan.js';

const SECONDS: Partial<Record<NumberField, number>> = {
  week: 7 * DAY,
  day: DAY,
  hour: 3600,
  minute: 60,
  second: 1,
};
const DIGITS: Partial<Record<NumberField, number>> = { msec: 3, usec: 6, nsec: 9 };

const WITH_WEEKS = 'weeks (w), days (d), hours (h), minutes (m), seconds (s) and milliseconds (SSS)';
const UNITS_IN = {
  eztime: 'days, hours, minutes, seconds and fractions',
  moment: WITH_WEEKS,
  luxon: WITH_WEEKS,
  'date-fns': 'weeks (w), days (d), hours (H), minutes (m), seconds (s) and fractions (S)',
};

const secondsIn = (part: Part) => (part.type === 'number' ? SECONDS[part.field] : undefined);
const digitsIn = (part: Part) =>
  part.type === 'number' ? DIGITS[part.field] : part.type === 'fraction' ? part.digits : undefined;
const isCount = (part: Part) => isDurationWord(part) || (secondsIn(part) ?? digitsIn(part)) !== undefined;

function reasonAgainst(part: Part, typed: string, library: DialectName | undefined): string | false {
  // Only a library's `w` counts weeks. The token `:week` is the week of the year.
  const isWeekOfYear = !library && part.type === 'number' && part.field === 'week';
  if ((isCount(part) && !isWeekOfYear) || part.type === 'text' || part.type === 'styled') return false;
  if (part.type === 'number' && part.field === 'hour12')
    return `is the hour of a 12-hour clock. A duration takes that of the 24-hour clock: ${library ? 'H' : typed.startsWith('%') ? '%H' : ':hour'}`;
  return `has no meaning in a duration, which has ${UNITS_IN[library ?? 'eztime']}`;
}

/** A library may give its letters other meanings in a duration than in a date. */
function asDuration(template: SourcedTemplate, registry: Registry): SourcedTemplate {
  const { source, library } = template;
  const symbols = library && dialectOf(library)?.duration;
  return symbols ? resolveTemplate(source, library, registry, symbols) : template;
}

/** The seconds in the next larger unit that a template prints, or 0 if this one takes the overflow. */
export type UnitAbove = (unit: number) => number;

/** A template as a duration has it. It throws at a part that has no meaning there. */
export function durationTemplate(
  written: SourcedTemplate,
  registry: Registry,
): { template: SourcedTemplate; unitAbove: UnitAbove } {
  const template = asDuration(written, registry);
  refuseParts(template, (part, typed) => reasonAgainst(part, typed, template.library));
  const units = allParts(template.nodes)
    .flatMap((part) => secondsIn(part) ?? [])
    .sort((a, b) => a - b);
  return { template, unitAbove: (unit) => units.find((other) => other > unit) ?? 0 };
}

/** A number in a duration: units of so many seconds, or with none, so many digits of a fraction. */
interface Count extends Pick<NumberPart, 'width' | 'pad'> {
  unit: number;
  digits: number;
  above: number;
}

export function countOf(part: Part, unitAbove: UnitAbove): Count | undefined {
  const [unit = 0, digits = 0] = [secondsIn(part), digitsIn(part)];
  if (!unit && !digits) return undefined;
  const { width, pad } = part.type === 'number' ? part : { width: digits, pad: '0' as const };
  return { unit, digits, above: unitAbove(unit), width, pad };
}

export function durationPlan(written: SourcedTemplate, registry: Registry): Plan {
  const { template, unitAbove } = durationTemplate(written, registry);
  const parts = allParts(template.nodes);
  const mostDigits = Math.max(0, ...parts.map((part) => digitsIn(part) ?? 0));
  const leastSeconds = parts.some(isDurationWord) ? 1 : unitAbove(0) || 1;
  const isMinus = call('showsMinus', STAMP, leastSeconds, Math.min(mostDigits, 9));

  let isFirst = true;
  const override = (part: Part) => {
    if (!isCount(part)) return undefined;
    const sign = isFirst ? isMinus : false;
    isFirst = false;
    if (part.type === 'word') return call('durationText', WORDS[part.field].text, STAMP, sign);
    const { unit, digits, above, width, pad } = countOf(part, unitAbove) as Count;
    const count = unit ? call('wholeUnits', STAMP, unit, above) : call('fractionUnits', STAMP, digits, above);
    return call('numerals', LOCALE, call('countText', count, width, pad, sign));
  };
  return {
    expression: lower(template.nodes, registry, { override }),
    library: libraryOf(template),
    dimensions: 0,
    helpers: { ...printHelpers, ...durationHelpers },
  };
}
