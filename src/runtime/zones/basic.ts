// Zones that cost little code, since every precompiled app carries them. A named one asks `Intl` each time.

import { MAX_ZONES } from '../../limits.js';
import { AT_FIXED_OFFSET, clampInstant, IN_UTC, type Zone } from '../calendar/stamp.js';
import { readOffset } from './offset.js';

export const UTC: Zone = { id: IN_UTC, offsetAt: () => 0 };

export const fixedZone = (offset: number): Zone => ({ id: AT_FIXED_OFFSET, offsetAt: () => offset });

function createZone(timeZone: string): Zone | undefined {
  const offset = readOffset(timeZone);
  if (offset !== undefined) return fixedZone(offset);
  if (/^(UTC|Z)$/i.test(timeZone)) return UTC;
  // ICU also takes three-letter names that IANA lacks, and by them `BST` is Bangladesh.
  if (/^(?![CEMW]ET|[EHM]ST|GMT|PRC|RO[CK]|UCT)[A-Z]{3}$/i.test(timeZone)) return undefined;
  try {
    const intl = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset', weekday: 'narrow' });
    return {
      id: timeZone,
      intl,
      // A zero offset may be a bare "GMT".
      offsetAt: (epoch) =>
        readOffset(
          intl
            .format(clampInstant(epoch) * 1000)
            .split('GMT')[1]
            ?.replace('−', '-'),
        ) ?? 0,
    };
  } catch {
    return undefined;
  }
}

const known = /* @__PURE__ */ new Map<string, Zone | undefined>();

/** By `UTC`, an offset or an IANA name. */
export function basicZone(name: string | undefined): Zone | undefined {
  if (!name) return undefined;
  if (known.size > MAX_ZONES) known.clear();
  return (known.has(name) ? known : known.set(name, createZone(name))).get(name);
}
