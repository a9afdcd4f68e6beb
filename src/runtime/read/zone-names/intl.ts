// The names that `Intl` gives zones in a language. Learning them means asking about every zone, so it waits
// until a text has a word that nothing else explains.

import { Cache } from '../../../cache.js';
import { clampInstant, epochSeconds, type Zone } from '../../calendar/stamp.js';
import { dateFormat, listedZones } from '../../locales/host-intl.js';
import { partOf } from '../../locales/samples.js';
import { basicZone, fixedZone } from '../../zones/basic.js';
import { findZone } from '../../zones/find.js';
import { HOST, hostZoneName } from '../../zones/host.js';
import { winterOffset } from '../../zones/seasons.js';
import { findWallClock } from '../assemble.js';
import { findZoneName, namedZones, ZoneName, zoneInSeason } from './table.js';

type Style = 'long' | 'short' | 'longGeneric';

/** Winter and summer, the latest first, since some names have gone out of use. */
const SAMPLES = /* @__PURE__ */ [2025, 2016, 2009, 1998, 1987].flatMap((year) => [
  Date.UTC(year, 0, 15),
  Date.UTC(year, 6, 15),
]);
/** Zones of one name agree but for a few years, so a few of them are enough to ask. */
const MAX_ASKED = 12;

/** With those of the table, they bear the names of the most peopled zones. */
const MORE_ZONES = {
  Africa: 'Abidjan Johannesburg Lagos Maputo Nairobi',
  America: 'Bogota Buenos_Aires Havana La_Paz Lima Manaus Montevideo',
  Asia: 'Bangkok Calcutta Hong_Kong Jakarta Kabul Karachi Katmandu Manila Riyadh Seoul Shanghai Taipei Tashkent Tokyo',
  Australia: 'Perth',
  Pacific: 'Honolulu',
};

/** For a host that does not list its zones. */
function mainZones(): string[] {
  const more = Object.entries(MORE_ZONES).flatMap(([area, cities]) =>
    cities.split(' ').map((city) => `${area}/${city}`),
  );
  return [...new Set([...namedZones(), ...more, hostZoneName() ?? ''])].filter(
    (zone) => basicZone(zone)?.intl,
  );
}

const createFormat = (tag: string, timeZoneName: Style, timeZone: string) =>
  dateFormat(tag, { timeZone, timeZoneName, second: 'numeric' });

const formats = /* @__PURE__ */ new Cache<string, Intl.DateTimeFormat>(64);

function nameAt(tag: string, style: Style, zone: string, epoch: number): string {
  const key = `${tag} ${style} ${zone}`;
  const format = formats.get(key) ?? formats.add(key, createFormat(tag, style, zone));
  return partOf(format, clampInstant(epoch) * 1000, 'timeZoneName');
}

interface Bearer {
  zone: string;
  /** The latest sample at which it has the name, and at how many it does. */
  epoch: number;
  count: number;
}

function namedZone(tag: string, style: Style, name: string, bearers: Bearer[]): ZoneName {
  if (bearers.some(({ zone }) => zone === 'UTC'))
    return name === 'UTC'
      ? findZoneName(name)
      : Object.assign(new ZoneName(name), findZoneName('UT'), { name });
  const asked = bearers.sort((a, b) => b.count - a.count).slice(0, MAX_ASKED);
  const { zone: first, epoch: sampled } = asked[0] as Bearer;
  const usual = (wall: number, home: Zone) => {
    const own = home === HOST ? hostZoneName() : home.id.includes('/') ? home.id : undefined;
    for (const id of [...(own ? [own] : []), ...asked.map(({ zone }) => zone)]) {
      const zone = findZone(id);
      const t = findWallClock(zone, wall, 0, (at) => nameAt(tag, style, id, epochSeconds(at)) === name);
      if (t) return style === 'longGeneric' ? zone : fixedZone(t.offset);
    }
    // No zone has the name then, as with a standard time in summer.
    const isSummer = winterOffset(findZone(first), sampled) < findZone(first).offsetAt(sampled);
    return zoneInSeason(first, style === 'longGeneric' ? 'any' : isSummer ? 'summer' : 'standard', wall);
  };
  return new ZoneName(name, usual);
}

export function intlZoneNames(tag: string, styles: Style[]): ZoneName[] {
  return styles.flatMap((style) => {
    const bearers = new Map<string, Bearer[]>();
    for (const zone of ['UTC', ...(listedZones() ?? mainZones())]) {
      const format = createFormat(tag, style, zone);
      for (const instant of SAMPLES) {
        const name = partOf(format, instant, 'timeZoneName');
        const known = bearers.get(name) ?? [];
        const last = known.at(-1);
        if (last?.zone === zone) last.count++;
        else bearers.set(name, [...known, { zone, epoch: instant / 1000, count: 1 }]);
      }
    }
    // A name with a number in it is an offset, which the rules read.
    return [...bearers]
      .filter(([name]) => !/\p{Nd}/u.test(name))
      .map(([name, zones]) => namedZone(tag, style, name, zones));
  });
}
