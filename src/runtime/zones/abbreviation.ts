import { Cache } from '../../cache.js';
import { epochSeconds, type Stamp } from '../calendar/stamp.js';
import { ABBREVIATIONS } from './abbreviations.generated.js';
import { zoneName } from './id.js';
import { offsetText } from './offset.js';

/** What a zone calls one of its offsets, from `since` until a later label for the same offset. */
interface Label {
  offset: number;
  abbreviation: string;
  isDst: boolean;
  since: number;
}

function readLabels(zone: string): Label[] {
  const wanted = ` ${zone.toLowerCase()} `;
  const row = ABBREVIATIONS.find(([names]) => ` ${names.toLowerCase()} `.includes(wanted));
  return (row?.[1].split(' ') ?? []).map((label) => {
    const [offset, abbreviation = '', isDst, since = -Infinity] = label.split(',');
    return { offset: Number(offset), abbreviation, isDst: isDst === '1', since: Number(since) };
  });
}

const labelsByZone = /* @__PURE__ */ new Cache<string, Label[]>(640);

function labelOf(t: Stamp, zone: string): Label | undefined {
  const labels = labelsByZone.get(zone) ?? labelsByZone.add(zone, readLabels(zone));
  const epoch = epochSeconds(t);
  return labels.findLast((label) => label.offset === t.offset && label.since <= epoch);
}

/** The tz database's abbreviation, which for many zones is the offset: `CEST`, `-03`, `+0530`. */
export function zoneAbbreviation(t: Stamp): string {
  const zone = zoneName(t);
  if (!zone) return offsetText(t.offset, 1);
  return labelOf(t, zone)?.abbreviation || offsetText(t.offset, 3).replaceAll(':', '');
}

export function isDst(t: Stamp): boolean {
  const zone = zoneName(t);
  return zone !== undefined && labelOf(t, zone)?.isDst === true;
}
