// Temporal's choices for a wall clock that a zone skips or shows twice.

import { DateError, invalidArgument } from '../../errors.js';
import { clampInstant, DAY, IN_HOST_ZONE, type Resolver } from '../calendar/stamp.js';
import type { ZoneOptions } from '../caller-types.js';

const resolver =
  (choose?: (...instants: number[]) => number): Resolver =>
  (zone, wall) => {
    const offsetAt = (epoch: number) => zone.offsetAt(clampInstant(epoch));
    const instants = [wall - offsetAt(wall - DAY), wall - offsetAt(wall + DAY)];
    const [first, ...others] = new Set(instants.filter((epoch) => epoch + offsetAt(epoch) === wall));
    if (first !== undefined && !others.length) return first;
    if (choose) return choose(...instants);
    const clock = new Date(wall * 1000).toISOString().slice(0, -5);
    const where = zone.id === IN_HOST_ZONE ? "the host's zone" : zone.id;
    throw first === undefined
      ? new DateError('NO_SUCH_DATE', `The clock skips ${clock} in ${where}`)
      : new DateError('AMBIGUOUS_DATE', `The clock shows ${clock} twice in ${where}`);
  };

const RESOLVERS: Record<string, Resolver | undefined> = {
  // The default, which has short ways.
  compatible: undefined,
  earlier: /* @__PURE__ */ resolver(Math.min),
  later: /* @__PURE__ */ resolver(Math.max),
  reject: /* @__PURE__ */ resolver(),
};

/** Undefined for `compatible`. */
export function resolverOption(
  options: ZoneOptions | undefined,
  defaults?: ZoneOptions,
): Resolver | undefined {
  const name = options?.disambiguation ?? defaults?.disambiguation;
  if (name === undefined) return undefined;
  if (Object.hasOwn(RESOLVERS, name)) return RESOLVERS[name];
  throw invalidArgument('disambiguation', `one of ${Object.keys(RESOLVERS).join(', ')}`, name);
}
