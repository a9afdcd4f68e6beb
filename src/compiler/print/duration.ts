// A template as the printer of a duration: the same parts, counting units and not reading a clock.

import { allParts, type NumberField, type Part, type Template } from '../../grammar/ast.js';
import { DAY } from '../../runtime/calendar/stamp.js';
import * as durationHelpers from '../../runtime/print/duration-helpers.js';
import * as printHelpers from '../../runtime/print/helpers.js';
import { call, LOCALE, type Plan, STAMP } from '../tokens/expression.js';
import { WORDS } from '../tokens/field-meanings.js';
import type { Registry } from '../tokens/registry.js';
import { lower } from './lower.js';
import { isDurationWord, refuseParts } from './plan.js';

const SECONDS: Partial<Record<NumberField, number>> = { day: DAY, hour: 3600, minute: 60, second: 1 };
const DIGITS: Partial<Record<NumberField, number>> = { msec: 3, usec: 6, nsec: 9 };

const secondsIn = (part: Part) => (part.type === 'number' ? SECONDS[part.field] : undefined);
const digitsIn = (part: Part) =>
  part.type === 'number' ? DIGITS[part.field] : part.type === 'fraction' ? part.digits : undefined;
const isCount = (part: Part) => isDurationWord(part) || (secondsIn(part) ?? digitsIn(part)) !== undefined;

function reasonAgainst(part: Part): string | false {
  if (isCount(part) || part.type === 'text' || part.type === 'styled') return false;
  return part.type === 'number' && part.field === 'hour12'
    ? 'is the hour of a 12-hour clock. A duration takes that of the 24-hour clock'
    : 'has no meaning in a duration, which has days, hours, minutes, seconds and fractions';
}

export function durationPlan(template: Template, registry: Registry): Plan {
  refuseParts(template, reasonAgainst);
  const counts = allParts(template.nodes).filter(isCount);
  const units = [...new Set(counts.flatMap((part) => secondsIn(part) ?? []))].sort((a, b) => a - b);
  const digits = Math.max(0, ...counts.map((part) => digitsIn(part) ?? 0));
  const leastSeconds = counts.some(isDurationWord) ? 1 : (units[0] ?? 1);
  const isMinus = call('showsMinus', STAMP, leastSeconds, Math.min(digits, 9));
  /** The next larger unit that is printed, or 0 if this one takes the overflow. */
  const unitAbove = (unit: number) => units.find((other) => other > unit) ?? 0;

  let isFirst = true;
  const override = (part: Part) => {
    if (!isCount(part)) return undefined;
    const sign = isFirst ? isMinus : false;
    isFirst = false;
    if (part.type === 'word') return call('durationText', WORDS[part.field].text, STAMP, sign);
    const [unit, places = 0] = [secondsIn(part), digitsIn(part)];
    const count = unit
      ? call('wholeUnits', STAMP, unit, unitAbove(unit))
      : call('fractionUnits', STAMP, places, unitAbove(0));
    const { width, pad } = part.type === 'number' ? part : { width: places, pad: '0' };
    return call('numerals', LOCALE, call('countText', count, width, pad, sign));
  };
  return {
    expression: lower(template.nodes, registry, override),
    dimensions: 0,
    helpers: { ...printHelpers, ...durationHelpers },
  };
}
