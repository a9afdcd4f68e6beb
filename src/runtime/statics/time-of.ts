import type { ZoneOptions } from '../caller-types.js';
import { Time } from '../classes/classes.js';
import { resolverOption } from '../values/disambiguation.js';
import { inPlaceOf } from '../values/fallback.js';
import { type Settings, zoneOption } from '../values/options.js';
import { stampIfAny } from '../values/to-stamp.js';
import { instantOfStamp } from '../values/wall-clock.js';

/** What `Time.from` and `time` make of a value. */
export function timeOf(value: unknown, options: ZoneOptions | undefined, defaults?: Settings): Time {
  const zone = zoneOption(options) ?? defaults?.zone;
  const t = stampIfAny(value, zone, resolverOption(options, defaults));
  return t ? Time.fromStamp(instantOfStamp(t, zone)) : inPlaceOf(value, options, defaults);
}
