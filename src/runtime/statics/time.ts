// The static methods of `Time` that read no text. `classes/classes.ts` declares and describes them.

import { invalidArgument } from '../../errors.js';
import { splitSeconds } from '../arguments.js';
import { stampWithin, type Zone } from '../calendar/stamp.js';
import { compareStamps } from '../classes/arithmetic.js';
import { Time } from '../classes/classes.js';
import { stampFromJson } from '../classes/json.js';
import { resolverOption } from '../values/disambiguation.js';
import { fallbackForArgument, fallbackForValue, maker } from '../values/fallback.js';
import { zoneOption } from '../values/options.js';
import { splitNanoseconds } from '../values/to-stamp.js';
import { instantOf, stampOfFields } from '../values/wall-clock.js';
import { UTC } from '../zones/basic.js';
import { HOST } from '../zones/host.js';
import { timeOf } from './time-of.js';

export const from: typeof Time.from = /* @__PURE__ */ maker(fallbackForValue, timeOf);

export const now: typeof Time.now = (options) => from(Date.now(), options);

export const at: typeof Time.at = /* @__PURE__ */ maker(fallbackForArgument, (seconds, options) =>
  Time.fromStamp(stampWithin(zoneOption(options) ?? HOST, ...splitSeconds('seconds', seconds))),
);

export const fromEpochNanoseconds: typeof Time.fromEpochNanoseconds = /* @__PURE__ */ maker(
  fallbackForArgument,
  (nanoseconds, options) => {
    if (typeof nanoseconds !== 'bigint') throw invalidArgument('nanoseconds', 'a bigint', nanoseconds);
    return Time.fromStamp(stampWithin(zoneOption(options) ?? HOST, ...splitNanoseconds(nanoseconds)));
  },
);

const byClockIn =
  (zone: Zone): typeof Time.utc =>
  (year, month, day, hour, minute, second) =>
    Time.fromStamp(stampOfFields({ year, month, day, hour, minute, second }, zone));

export const utc = /* @__PURE__ */ byClockIn(UTC);
export const local = /* @__PURE__ */ byClockIn(HOST);

export const of: typeof Time.of = /* @__PURE__ */ maker(fallbackForArgument, (fields, options) =>
  Time.fromStamp(stampOfFields(fields, zoneOption(options) ?? HOST, resolverOption(options))),
);

export const fromJSON: typeof Time.fromJSON = /* @__PURE__ */ maker(fallbackForArgument, (json) =>
  Time.fromStamp(stampFromJson(json)),
);

export const compare: typeof Time.compare = (a, b) => compareStamps(instantOf(a), instantOf(b));
