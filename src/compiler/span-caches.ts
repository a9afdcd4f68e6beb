// The caches of the live functions that print durations and ranges.

import { perLocale } from '../runtime/locales/find.js';
import type { DurationProgram } from '../runtime/print/duration-formatter.js';
import type { JoinerProgram } from '../runtime/print/range.js';
import { perCompiler } from './compiler.js';
import { toClosures } from './emit/closures.js';
import { compileProgram } from './emit/live.js';
import { durationPlan } from './print/duration.js';
import { joinerPlan } from './print/range.js';

export const durationPrograms = /* @__PURE__ */ perCompiler((template, registry) =>
  perLocale(compileProgram(durationPlan(template, registry)) as unknown as DurationProgram),
);

export const joinerPrograms = /* @__PURE__ */ perCompiler((template, registry) =>
  perLocale(toClosures(joinerPlan(template, registry)) as JoinerProgram),
);
